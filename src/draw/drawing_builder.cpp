#include "draw/drawing_builder.hpp"

#include <array>
#include <utility>

#include "batten/evaluate.hpp"
#include "batten/tessellate.hpp"
#include "draw/clip.hpp"
#include "draw/solids.hpp"
#include "spline/measure/convex_hull.hpp"

namespace batten {
namespace {

/// Collects a line's vertices, keeping only the first, highest, lowest and last of a run that stays
/// within half a pixel across. Dense data then costs no more to draw than the frame is wide.
class Thinner {
 public:
  void add(const Pixel& at) {
    if (run_length_ > 0 && std::abs(at.x() - run_[0].x()) > 0.5) end_run();
    if (run_length_ < 4) {
      run_[run_length_++] = at;
      return;
    }
    // A long upright run is real shape, such as a ship's side, unless it doubles back.
    const bool doubles_back =
        (at.y() - run_[3].y()) * (run_[3].y() - run_[0].y()) < 0 || is_zigzag_;
    if (!doubles_back && (at - run_[0]).norm() > 1) {
      end_run();
      run_[run_length_++] = at;
      return;
    }
    is_zigzag_ = true;
    const auto [low, high] = std::minmax(
        {run_[1], run_[2], run_[3]}, [](const Pixel& a, const Pixel& b) { return a.y() < b.y(); });
    run_ = {run_[0], low, high, at};
  }

  std::vector<Pixel> finish() {
    end_run();
    return std::move(vertices_);
  }

 private:
  void end_run() {
    vertices_.insert(vertices_.end(), run_.begin(), run_.begin() + run_length_);
    run_length_ = 0;
    is_zigzag_ = false;
  }

  std::vector<Pixel> vertices_;
  std::array<Pixel, 4> run_;
  int run_length_ = 0;
  bool is_zigzag_ = false;
};

/// With more spans than this, each is too small for its own curvature to show, unless zoomed in on.
constexpr int many_spans = 1500;

}  // namespace

void DrawingBuilder::solid(const SurfaceMesh& mesh, const SolidStyle& style) {
  drawing_.shapes.emplace_back(solid_of(mesh, projection_, style));
  lift_ = std::max(lift_, 0.001 * mesh.unit() * projection_.scale());
}

void DrawingBuilder::solid(const ShellMesh& mesh, const SolidStyle& style) {
  Solid solid = solid_of(mesh, projection_, style);
  drawing_.shapes.emplace_back(solid);
  solid.rotation.col(1) *= -1;
  solid.style.water_normal.y() *= -1;
  drawing_.shapes.emplace_back(std::move(solid));
  lift_ = std::max(lift_, 0.001 * mesh.unit * projection_.scale());
}

void DrawingBuilder::solid(const MergedMesh& mesh, const SolidStyle& style, const Point& shift) {
  drawing_.shapes.emplace_back(solid_of(mesh, projection_.of_moved(shift), style));
  lift_ = std::max(lift_, 0.001 * mesh.largest_part * projection_.scale());
}

void DrawingBuilder::solid(const Faceted& facets, const SolidStyle& style, const Point& shift) {
  solid(MergedMesh{facets.strip, facets.origin, facets.unit, facets.unit}, style, shift);
}

void DrawingBuilder::lines(const IndexPairs& ends, const std::function<Point(int)>& point_at,
                           const Pen& pen) {
  const Rect room = projection_.frame().grown(16);
  std::vector<WireVertex> vertices(1);
  vertices.reserve(2 * ends.size() + 2);
  for (const std::array<int, 2>& pair : ends) {
    const std::array points{point_at(pair[0]), point_at(pair[1])};
    const std::array pixels{projection_.to_pixel(points[0]), projection_.to_pixel(points[1])};
    const std::optional<Interval> part = clip_segment(pixels[0], pixels[1], room);
    if (!part) continue;
    for (const double ratio : {part->from, part->to}) {
      const Pixel at = mix(pixels[0], pixels[1], ratio);
      const double depth = projection_.depth_of(mix(points[0], points[1], ratio));
      vertices.push_back({Point(at.x(), at.y(), std::clamp(depth, -1e20, 1e20)).cast<float>()});
    }
    vertices[vertices.size() - 2].colour = pen.colour;
  }
  vertices.emplace_back();
  wires({std::make_shared<const std::vector<WireVertex>>(std::move(vertices)),
         Eigen::Matrix3d::Identity(), Point::Zero(), pen.width});
}

void DrawingBuilder::face(std::span<const Point> corners, Colour colour) {
  // A fan, since a face that is seen from the side may cross itself.
  for (size_t k = 2; k < corners.size(); ++k)
    drawing_.fill({projection_.to_pixel(corners[0]), projection_.to_pixel(corners[k - 1]),
                   projection_.to_pixel(corners[k])},
                  colour);
}

void DrawingBuilder::wires(Wires wires) {
  if (wires.vertices->size() <= 2) return;
  wires.shift.z() += lift_;
  wires.hidden_opacity = hidden_opacity_;
  drawing_.shapes.emplace_back(std::move(wires));
}

void DrawingBuilder::edges(const SurfaceMesh& mesh, const Pen& pen) {
  const Surface& surface = mesh.surface();
  for (const Along along : both_directions) {
    const Interval other = surface.domain(across(along));
    for (const double at : {other.from, other.to}) {
      if (!surface.is_closed(across(along)) && mesh.trim_edges().empty())
        curve(Curve(isocurve(surface, along, at)), pen);
    }
  }
  for (const std::vector<Point>& edge : mesh.trim_edges()) polyline(edge, pen);
}

void DrawingBuilder::silhouette(const SurfaceMesh& mesh, const Pen& pen) {
  for (const std::array<Point, 2>& ends : batten::silhouette(mesh, projection_.towards()))
    polyline(ends, pen);
}

void DrawingBuilder::polyline(std::span<const Point> points, const Pen& pen) {
  if (hidden_opacity_) {
    Stroke stroke{.pen = pen, .hidden_opacity = *hidden_opacity_};
    stroke.points.reserve(points.size());
    stroke.depths.reserve(points.size());
    for (const Point& point : points) {
      stroke.points.push_back(projection_.to_pixel(point));
      stroke.depths.push_back(projection_.depth_of(point) + lift_ + pen.width);
    }
    drawing_.shapes.emplace_back(std::move(stroke));
    return;
  }
  Thinner line;
  for (const Point& point : points) line.add(projection_.to_pixel(point));
  drawing_.stroke(line.finish(), pen);
}

void DrawingBuilder::line(const Point& from, const Point& to, const Pen& pen) {
  polyline(std::array{from, to}, pen);
}

void DrawingBuilder::curve(const Curve& curve, Interval part, const Pen& pen) {
  const bool is_dense =
      curve.knots().span_at(part.to) - curve.knots().span_at(part.from) > many_spans;
  const DetailOf detail_of = [&](const Bounds& bounds) {
    const Rect box = projection_.box_of(bounds);
    if (!box.overlaps(projection_.frame().grown(16)) ||
        (is_dense && std::max(box.width(), box.height()) < 3))
      return Detail::none;
    return is_dense && std::min(box.width(), box.height()) < 2 ? Detail::chord_for_each_span
                                                               : Detail::full;
  };
  const double tolerance =
      (is_dense ? 4 : 1) * curve_tolerance / std::max(projection_.scale(0), projection_.scale(1));
  std::vector<Point> points;
  for (const Polyline& run : tessellate(curve, part, tolerance, detail_of)) {
    points.resize(run.size());
    std::transform(run.begin(), run.end(), points.begin(),
                   [](const CurveSample& sample) { return sample.point; });
    polyline(points, pen);
  }
}

void DrawingBuilder::shade_convex_hull(std::span<const Point> points, Colour fill,
                                       const Pen& edge) {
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

void DrawingBuilder::arrow(const Point& from, const Point& direction, double pixels,
                           std::string name, Colour colour) {
  const double stretched = direction.cwiseProduct(Point(1, projection_.camera().stretch, 1)).norm();
  if (stretched == 0) return;
  const Point to = from + direction * pixels / stretched / projection_.scale();
  const Pixel tip = projection_.to_pixel(to);
  const Pixel run = tip - projection_.to_pixel(from);
  line(from, to, {colour, 2});
  if (run.norm() < 8) return;
  const Pixel back = -8 * run.normalized();
  const Pixel side(-back.y() / 2, back.x() / 2);
  drawing_.stroke({tip + back + side, tip, tip + back - side}, {colour, 2});
  if (!name.empty()) label(std::move(name), to, colour, LabelNeed::essential);
}

void DrawingBuilder::marker(const Point& point, const MarkerStyle& style) {
  const Pixel at = projection_.to_pixel(point);
  if (!drawing_.frame.grown(style.radius).contains(at)) return;
  // A marker stands for a ball, whose front is what a solid must pass to hide it.
  const double depth = projection_.depth_of(point) + lift_ + 2 * style.radius;
  drawing_.shapes.emplace_back(Marker{at, style,
                                      hidden_opacity_ ? std::optional(depth) : std::nullopt,
                                      hidden_opacity_.value_or(0)});
}

void DrawingBuilder::label(std::string text, const Point& point, Colour colour, LabelNeed need,
                           TextStyle style) {
  const Pixel at = projection_.to_pixel(point);
  if (drawing_.frame.contains(at))
    requests_.push_back({{std::move(text), at, colour, style}, need});
}

Drawing DrawingBuilder::finish(double top_margin) {
  place_labels(drawing_, background_count_, std::move(requests_), look_, top_margin);
  return std::move(drawing_);
}

}  // namespace batten
