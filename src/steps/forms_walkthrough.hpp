#pragma once

#include <array>

#include "spline/messages.hpp"
#include "steps/walkthrough.hpp"
#include "steps/weighted_sum.hpp"

namespace batten {

/// The cubic on the span that holds u, in B-spline, Bézier, Hermite and power form, with the
/// matrices between them. Each form is in t, which runs from 0 to 1 over the span.
class FormsWalkthrough : public Walkthrough {
 public:
  /// Throws `Error` unless the curve is a cubic with equal weights.
  FormsWalkthrough(Item item, double u, const Notation& notation);

  int step_count() const override;
  StepText text(int step, int digits) const override;
  /// The four coefficients of each form.
  std::vector<Level> levels() const override;
  std::optional<KnotRange> knot_range(int step) const override;
  void draw_lines(DrawingBuilder& builder, const Moment& moment) const override;
  void draw_points(DrawingBuilder& builder, const Moment& moment) const override;
  bool draw_basis(Drawing& drawing, const ParameterAxis& axis, const Moment& moment,
                  const Look& look) const override;
  bool has_other_basis(const Moment& moment) const override;
  std::string diagram_title() const override { return tr("The matrix"); }
  Diagram diagram(const Rect& frame, const Moment& moment, const Look& look) const override;

  enum Form { b_spline, bezier, hermite, power };
  using Matrix = std::array<std::array<Worked, 4>, 4>;

 private:
  const Curve& curve() const { return *item_.curve(); }
  Interval span_interval() const { return curve().knots().span_interval(span_); }
  Term term(Form form, int index) const;
  /// That of a step: each of its rows makes one coefficient from those of another form.
  Matrix matrix(int step) const;
  std::array<Summand, 4> row_of(const Matrix& matrix, int row, Form from) const;
  /// From a₀ to C(u), by each term of the power form in turn.
  std::vector<Point> power_path() const;

  Item item_;
  double u_;
  int span_;
  Notation notation_;
  Matrix to_bezier_;
  std::array<std::array<Point, 4>, 4> coefficients_;
  std::array<std::array<ExactPoint, 4>, 4> exact_;
};

}  // namespace batten
