#include "view/hull/leak_drawing.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr int most_drawn_leaks = 200;

Point leak_in_view(const Point& point, HullView view, bool is_aft) {
  if (view == HullView::body) return {(is_aft ? -1 : 1) * std::abs(point.y()), point.z(), 0};
  if (view == HullView::half_breadth) return {point.x(), std::abs(point.y()), 0};
  return view == HullView::profile ? Point(point.x(), point.z(), 0) : point;
}

}  // namespace

void draw_leaks(DrawingBuilder& builder, const HullSolution& solved, HullView view) {
  const Colour red = builder.theme().danger;
  const Polylines& leaks = solved.faults.leaks;
  for (int k = 0; k < std::min(count_of(leaks), most_drawn_leaks); ++k) {
    const bool is_aft = bounds_of(leaks[k]).centre().x() < solved.shape->bounds().centre().x();
    std::vector<Point> line = leaks[k];
    for (Point& point : line) point = leak_in_view(point, view, is_aft);
    builder.polyline(line, {red, 2.6});
    const Bounds bounds = bounds_of(line);
    if (bounds.diagonal() * builder.projection().scale() < 16)
      builder.marker(bounds.centre(), {.radius = 11, .outline = red, .outline_width = 1.8});
    if (k == 0) builder.label(tr("Leak"), bounds.centre(), red, LabelNeed::essential);
  }
}

}  // namespace batten
