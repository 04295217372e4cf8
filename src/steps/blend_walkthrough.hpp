#pragma once

#include <map>

#include "batten/refine.hpp"
#include "spline/messages.hpp"
#include "steps/numerals.hpp"

namespace batten {

/// Knot insertion or degree elevation: one new control point to a step, then the new polygon.
class BlendWalkthrough : public Walkthrough {
 public:
  /// Inserts the knot u if one is given, and otherwise elevates.
  /// In a replay the new points are already the scene's, so they are P and the old ones are A.
  BlendWalkthrough(Item item, std::optional<double> u, bool is_replay,
                   const Notation& notation = {});

  int step_count() const override { return count_of(made_) + 2; }
  StepText text(int step, int digits) const override;
  std::vector<Level> levels() const override;
  std::optional<KnotRange> knot_range(int step) const override;
  std::optional<Exercise> exercise(int step) const override;
  void draw_lines(DrawingBuilder& builder, const Moment& moment) const override;
  void draw_points(DrawingBuilder& builder, const Moment& moment) const override;
  std::string diagram_title() const override {
    return made_.empty() ? "" : tr("Old points and new");
  }
  std::vector<LatticeNode> lattice(int step) const override;

 private:
  const Curve& old() const { return *item_.curve(); }
  bool makes_point(int step) const { return step > 0 && step <= count_of(made_); }
  /// Where a step's point is at `moment`.
  Point place(int step, const Moment& moment) const;
  bool is_polar() const { return notation_.polar && u_ && !is_replay_; }
  /// The name of a step's point as a value of the blossom.
  std::string polar_form(int step) const;
  Term old_term(int index) const;
  Term new_term(int index) const;
  StepText insertion_opening(Numerals& numerals) const;
  StepText point_text(int step, Numerals& numerals) const;

  struct ExactStep {
    /// One for each share of the step's `Blend`.
    std::vector<Fraction> shares;
    ExactPoint point;
  };
  /// Worked out when first shown, since a drag makes a new walkthrough in every frame. Unknown
  /// unless the arithmetic is in fractions.
  const ExactStep& exact_step(int step) const;

  Item item_;
  std::optional<double> u_;
  bool is_replay_;
  Notation notation_;
  Arithmetic arithmetic_;
  Refinement refinement_;
  /// The indices of the new points that are not just old ones, in the order of the steps.
  std::vector<int> made_;
  mutable std::map<int, ExactStep> exact_steps_;
  /// The result, once an exact step has needed its knots.
  mutable std::optional<Curve> elevated_;
};

}  // namespace batten
