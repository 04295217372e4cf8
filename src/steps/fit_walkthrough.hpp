#pragma once

#include "batten/detail/fit_methods.hpp"
#include "scene/kinds/fit_solution.hpp"
#include "steps/walkthrough.hpp"

namespace batten {

/// How a fit was made: its parameters and knots, then its system or its tangents and the solution,
/// or, for a tolerance, each round or piece with its error.
class FitWalkthrough : public Walkthrough {
 public:
  /// Throws `Error` unless the item is a solved fit.
  explicit FitWalkthrough(Item item, const Notation& notation = {});

  int step_count() const override { return count_of(steps_); }
  StepText text(int step, int digits) const override;
  std::vector<Level> levels() const override;
  void draw_lines(DrawingBuilder& builder, const Moment& moment) const override;
  void draw_points(DrawingBuilder& builder, const Moment& moment) const override;
  std::string diagram_title() const override;
  Diagram diagram(const Rect& frame, const Moment& moment, const Look& look) const override;

 private:
  enum class Kind { data, parameters, knots, system, tangents, round, solution };
  struct Step {
    Kind kind;
    int round = 0;
  };

  const FitDefinition& fit() const { return *item_.as<FitDefinition>(); }
  const FitReport& report() const { return solution_->as<FitSolution>()->report(); }
  const Curve& curve() const { return *solution_->curve(); }
  bool is_piecewise() const { return name_of(fit().method).takes(option::max_points); }
  StepText solution_text(int digits) const;
  StepText round_text(int round, const Precision& precision) const;
  void draw_round(DrawingBuilder& builder, const FitRound& round, Colour colour) const;

  Item item_;
  Notation notation_;
  std::shared_ptr<const Solution> solution_;
  std::vector<Step> steps_;
};

}  // namespace batten
