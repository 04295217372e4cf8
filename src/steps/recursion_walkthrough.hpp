#pragma once

#include "spline/messages.hpp"
#include "steps/numerals.hpp"

namespace batten {

/// The Cox–de Boor recursion at u, from the step functions up, one function to a step.
class RecursionWalkthrough : public Walkthrough {
 public:
  /// The item has knots, and u is within their range.
  RecursionWalkthrough(Item item, double u, const Notation& notation = {});

  int step_count() const override { return count_of(functions_) + 1; }
  StepText text(int step, int digits) const override;
  std::vector<Level> levels() const override;
  std::optional<KnotRange> knot_range(int step) const override;
  bool draw_basis(Drawing& drawing, const ParameterAxis& axis, const Moment& moment,
                  const Look& look) const override;
  std::string diagram_title() const override { return tr("The functions"); }
  std::vector<LatticeNode> lattice(int step) const override;

 private:
  /// N_(index, degree), and its value at u.
  struct Function {
    int index;
    int degree;
    Worked value;
  };
  /// One of a function's two terms: a ramp from 0 at one knot to 1 at another, times a parent.
  struct Ramp {
    int parent;
    int zero;
    int one;
  };

  static std::array<Ramp, 2> ramps_of(const Function& function);
  Worked ramp_at(const Ramp& ramp) const;
  /// Zero if no step makes it.
  Worked value_of(int index, int degree) const;
  /// From the functions of the degree below.
  Fraction exact_value(const Function& function) const;
  StepText function_text(const Function& function, Numerals& numerals) const;
  /// The step that made a function, if it is not zero all over the span.
  std::optional<int> step_of(int index, int degree) const;
  Ink ink_of(int index, int degree) const;
  Term term_of(int index, int degree) const;

  Item item_;
  SplineSpace space_;
  Notation notation_;
  Arithmetic arithmetic_;
  Worked u_;
  /// In the order of the steps, from step 1. Step 0 shows where they lead.
  std::vector<Function> functions_;
};

}  // namespace batten
