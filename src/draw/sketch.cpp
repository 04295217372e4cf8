#include "draw/sketch.hpp"

#include "spline/convex_hull.hpp"
#include "spline/tessellate.hpp"

namespace batten {
namespace {

/// Leaves out a vertex that adds nothing visible, so that dense data stays cheap to draw.
void add_vertex(std::vector<Pixel>& vertices, const Pixel& at) {
  const size_t count = vertices.size();
  if (count >= 2 && (vertices[count - 1] - vertices[count - 2]).squaredNorm() < 0.1) {
    vertices.back() = at;
  } else {
    vertices.push_back(at);
  }
}

}  // namespace

void Sketch::polyline(std::span<const Point> points, const Pen& pen) {
  std::vector<Pixel> vertices;
  for (const Point& point : points) add_vertex(vertices, projection_.to_pixel(point));
  drawing_.stroke(std::move(vertices), pen);
}

void Sketch::line(const Point& from, const Point& to, const Pen& pen) {
  drawing_.line(projection_.to_pixel(from), projection_.to_pixel(to), pen);
}

void Sketch::curve(const Curve& curve, Interval part, const Pen& pen) {
  const IsHidden is_hidden = [&](const Bounds& bounds) { return projection_.hides(bounds); };
  for (const Polyline& run :
       tessellate(curve, part, curve_tolerance / projection_.scale(), is_hidden)) {
    std::vector<Pixel> vertices;
    for (const CurveSample& sample : run) add_vertex(vertices, projection_.to_pixel(sample.point));
    drawing_.stroke(std::move(vertices), pen);
  }
}

void Sketch::hull(std::span<const Point> points, Colour fill, const Pen& edge) {
  std::vector<Point> seen;
  for (const Point& point : points) {
    const Pixel at = projection_.to_pixel(point);
    seen.emplace_back(at.x(), at.y(), 0);
  }
  std::vector<Pixel> corners;
  for (const int index : convex_hull(seen)) corners.emplace_back(seen[index].head<2>());
  if (corners.size() >= 3) {
    drawing_.fill(corners, fill);
    drawing_.outline(std::move(corners), edge);
  } else if (!corners.empty()) {
    drawing_.line(corners.front(), corners.back(), {fill.faded(2), 12});
  }
}

void Sketch::marker(const Point& point, const MarkerStyle& style) {
  const Pixel at = projection_.to_pixel(point);
  if (drawing_.frame.grown(style.radius).contains(at)) drawing_.marker(at, style);
}

void Sketch::label(std::string text, const Point& point, Colour colour, LabelNeed need,
                   TextStyle style) {
  const Pixel at = projection_.to_pixel(point);
  if (drawing_.frame.contains(at))
    requests_.push_back({{std::move(text), at, colour, style}, need});
}

Drawing Sketch::finish() {
  place_labels(drawing_, background_count_, std::move(requests_), look_);
  return std::move(drawing_);
}

}  // namespace batten
