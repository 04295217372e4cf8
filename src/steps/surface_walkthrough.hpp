#pragma once

#include "spline/messages.hpp"
#include "steps/triangle_walkthrough.hpp"

namespace batten {

/// De Boor's or de Casteljau's algorithm on a surface: each acting row collapses to a point, those
/// points form a curve, and that curve collapses to S(u, v). Columns can go first instead. Every
/// part is the curve's own walkthrough.
class SurfaceWalkthrough : public Walkthrough {
 public:
  /// Its triangles take memory as the cube of the degree.
  static constexpr int max_degree = 40;
  /// Lower than a curve's, since it has a triangle for every line.
  static constexpr int max_degree_in_fractions = 6;

  /// The item has a surface. Throws `Error` outside its domain, or past `max_degree`.
  SurfaceWalkthrough(Item item, Algorithm algorithm, const Place& place, bool columns_first,
                     const Notation& notation = {});

  int step_count() const override { return curve_step() + last_->step_count(); }
  StepText text(int step, int digits) const override;
  /// Of the last curve.
  std::vector<Level> levels() const override { return last_->levels(); }
  std::optional<KnotRange> knot_range(int step) const override;
  std::optional<Exercise> exercise(int step) const override;
  bool is_evaluation() const override { return true; }
  void draw_lines(DrawingBuilder& builder, const Moment& moment) const override;
  void draw_points(DrawingBuilder& builder, const Moment& moment) const override;
  std::vector<std::pair<int, Point>> made_points(const Moment& moment) const override;
  std::string diagram_title() const override { return tr("The triangle"); }
  Diagram diagram(const Rect& frame, const Moment& moment, const Look& look) const override;

  struct Line {
    /// In the definition.
    int index;
    TriangleWalkthrough triangle;
  };
  /// The rows or the columns that collapse first.
  const std::vector<Line>& lines() const { return lines_; }

 private:
  /// A triangle, with the step here that is its step 0.
  struct Part {
    const TriangleWalkthrough& triangle;
    int offset;

    Moment own(Moment moment) const;
  };

  int steps_per_line() const { return lines_[0].triangle.step_count() - 1; }
  /// The step at which the lines' points form their curve.
  int curve_step() const { return 1 + count_of(lines_) * steps_per_line(); }
  /// How many lines are finished before `step`.
  int lines_done(int step) const;
  Part part_at(int step) const;
  std::string opening_caption(int digits, Numerals& numerals) const;
  /// Turns the words of a part's step into the surface's.
  void reword(StepText& text, int step) const;
  /// What the lines have collapsed to.
  std::vector<ExactPoint> exact_results() const;

  Item item_;
  Place place_;
  Notation notation_;
  /// The direction in which the lines run.
  Along first_;
  std::vector<Line> lines_;
  std::optional<TriangleWalkthrough> last_;
};

}  // namespace batten
