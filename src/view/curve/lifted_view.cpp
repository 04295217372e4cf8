#include "view/curve/lifted_view.hpp"

#include "batten/evaluate.hpp"
#include "draw/notation.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

/// Under x = y = 0 if the curve is near there, and otherwise under the curve. It moves in round
/// steps, so that it stands still during a drag.
Point lifting_origin(const Curve& curve) {
  const Bounds bounds = bounds_of(curve.points());
  const double unit = round_step(std::max(bounds.diagonal(), 1e-90) / 4);
  const Point under = bounds.distance_to(Point::Zero()) < 2 * unit
                          ? Point::Zero()
                          : Point((bounds.centre() / unit).array().round() * unit);
  return under - unit * Point::UnitZ();
}

Curve lifted_curve(const Curve& curve, const Point& origin) {
  CurveDefinition definition{
      .degree = curve.degree(), .dimension = 3, .knots = curve.knots().values()};
  for (int i = 0; i < count_of(curve.points()); ++i) {
    const Point lifted = origin + curve.weights()[i] * (curve.points()[i] - origin);
    definition.points.emplace_back(lifted.cwiseMax(-max_magnitude).cwiseMin(max_magnitude));
  }
  return Curve(definition);
}

}  // namespace

LiftedView::LiftedView(const Curve& curve)
    : curve_(curve), origin_(lifting_origin(curve)), lifted_(lifted_curve(curve, origin_)) {}

void LiftedView::add_extent(std::vector<Point>& points) const {
  points.push_back(origin_);
  points.insert(points.end(), lifted_.points().begin(), lifted_.points().end());
}

void LiftedView::draw(DrawingBuilder& builder, double u, bool with_labels,
                      const Notation& notation) const {
  const Theme& theme = builder.theme();
  const Colour colour = theme.level(3);
  const auto ray = [&](const Point& flat, const Point& lifted, const Pen& pen) {
    builder.line(origin_, lifted.z() > 0 ? lifted : flat, pen);
  };
  for (int i = 0; i < std::min(curve_.listed_count(), 100); ++i)
    ray(curve_.points()[i], lifted_.points()[i], {theme.point(i).faded(0.45), 1});
  builder.polyline(lifted_.points(), {colour.faded(0.7), 1.2, 7});
  builder.curve(lifted_, {colour, 3});
  ray(de_boor(curve_, u), de_boor(lifted_, u), {theme.text, 1.4});
  for (int i = 0; i < std::min(curve_.listed_count(), 100); ++i) {
    if (curve_.weights()[i] == 1) continue;
    builder.marker(lifted_.points()[i], {Shape::square, 5.5, theme.point(i), theme.canvas, 1.2});
    if (with_labels)
      builder.label("w" + index_subscript(i, notation) + point_name(i, notation),
                    lifted_.points()[i], theme.point_ink(i), LabelNeed::wanted);
  }
  builder.marker(de_boor(lifted_, u), {Shape::square, 5.5, colour, theme.canvas, 1.2});
  builder.marker(origin_, {Shape::round, 4.5, theme.text, theme.canvas, 1});
  builder.label("w = 0", origin_, theme.muted, LabelNeed::essential, TextStyle::small_bold);
  builder.label("(wx, wy, w)", de_boor(lifted_, u), colour, LabelNeed::essential,
                TextStyle::small_bold);
  builder.label("(x, y, 1)", de_boor(curve_, u), theme.text, LabelNeed::wanted,
                TextStyle::small_bold);
}

}  // namespace batten
