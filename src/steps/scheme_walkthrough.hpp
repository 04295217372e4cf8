#pragma once

#include <vector>

#include "spline/messages.hpp"
#include "steps/walkthrough.hpp"
#include "steps/weighted_sum.hpp"

namespace batten {

/// A subdivision curve: the first new points one at a time, and then a rule to a step.
class SchemeWalkthrough : public Walkthrough {
 public:
  /// Throws `Error` if it has too many points.
  SchemeWalkthrough(Item item, const Notation& notation);

  int step_count() const override { return count_of(steps_); }
  StepText text(int step, int digits) const override;
  std::vector<Level> levels() const override;
  std::optional<Exercise> exercise(int step) const override;
  void draw_lines(DrawingBuilder& builder, const Moment& moment) const override;
  void draw_points(DrawingBuilder& builder, const Moment& moment) const override;
  std::string diagram_title() const override { return tr("The mask"); }
  Diagram diagram(const Rect& frame, const Moment& moment, const Look& look) const override;

 private:
  /// One rule applied to the whole polygon. The first pass is only the given points.
  struct Pass {
    int level = 0;
    /// Among the rules of its level.
    int rule = 0;
    bool ends_level = true;
    Masks masks;
    std::vector<Point> points;
  };
  struct Step {
    int pass = 0;
    /// The point whose working is shown.
    int point = 0;
    /// Whether it makes that point alone.
    bool is_single = false;
  };

  const SubdivisionDefinition& definition() const { return *item_.as<SubdivisionDefinition>(); }
  void add_steps_of_last_pass();
  Term term(int pass, int point) const;
  std::vector<Summand> summands(const Step& step) const;
  const char* caption(const Step& step) const;
  /// The points that have been made, on their way from where they come.
  std::vector<Point> places(const Moment& moment) const;

  Item item_;
  Notation notation_;
  std::vector<Pass> passes_;
  std::vector<Step> steps_;
};

}  // namespace batten
