#include "output/kinds/lines_dxf.hpp"

#include "spline/messages.hpp"
#include "view/hull/plans.hpp"

namespace batten {

double add_lines_plan(DxfWriter& writer, const HullShape& shape, double scale, double rise) {
  const InEnglish as_any_file;
  const HullLines lines = lines_of(shape);
  const Bounds& bounds = shape.bounds();
  const double letters = bounds.diagonal() / 220;
  const double drop = bounds.high.y() - std::min(bounds.low.z(), 0.0) + 10 * letters;
  const Point body_shift(bounds.low.x() - 1.04 * bounds.high.y() - 16 * letters, 0, 0);
  const auto add_plan = [&](const Plan& plan, HullView view, const Point& shift) {
    const auto placed = [&](const Point& point) -> Point {
      return scale * (point + shift + Point(0, rise, 0));
    };
    for (Plan::Line line : plan.lines) {
      std::transform(line.points.begin(), line.points.end(), line.points.begin(), placed);
      if (line.ink != Plan::Ink::station && line.points.size() > 1)
        writer.add_polyline(Plan::ink_names[static_cast<size_t>(line.ink)], line.points);
    }
    for (const Plan::Name& name : plan.names) {
      const Point away(name.away.x() * (1 + 0.45 * count_of(name.text)), name.away.y() * 1.5, 0);
      if (!name.places.empty())
        writer.add_text("Text", name.text, placed(name.places[0] + letters * away),
                        scale * letters);
    }
    const Bounds extent = bounds_of(hull_extent(shape, view));
    writer.add_text("Text", plan.title,
                    placed({extent.centre().x(), extent.high.y() + 3 * letters, 0}),
                    1.5 * scale * letters);
  };
  add_plan(profile_plan(shape, lines), HullView::profile, Point::Zero());
  add_plan(half_breadth_plan(shape, lines), HullView::half_breadth, {0, -drop, 0});
  add_plan(body_plan(shape, lines), HullView::body, body_shift);
  for (int i = 0; i < count_of(shape.sections()); ++i) {
    for (const std::optional<Curve>* curve :
         {&shape.sections()[i].curve, &shape.sections()[i].bulb}) {
      if (!*curve) continue;
      CurveDefinition section = (*curve)->definition();
      for (Point& point : section.points)
        point = scale * (Point(side_of(shape, i) * point.x(), point.y() + rise, 0) + body_shift);
      writer.add_spline("Stations", Curve(section));
    }
  }
  return 3 * (drop + bounds.high.z());
}

}  // namespace batten
