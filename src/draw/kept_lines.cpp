#include "draw/kept_lines.hpp"

#include "draw/clip.hpp"

namespace batten {
namespace {

/// In pixels. This far out, a float is still good to a hundredth of a pixel.
constexpr double widest_whole_reach = 20'000;
/// Closer, chords would show. Further, there would be far more of them than are needed.
constexpr Interval served_zooms{0.25, 2};

/// How far the box reaches from the middle of the view, in pixels, from whatever direction.
double reach_of(const Bounds& bounds, const Projection& view) {
  const Point& centre = view.camera().centre;
  return (bounds.high - centre)
      .cwiseMax(centre - bounds.low)
      .cwiseProduct(Point(view.scale(0), view.scale(1), view.scale(2)))
      .norm();
}

void add_wire(std::vector<WireVertex>& vertices, const Stroke& stroke, const Rect& frame) {
  const auto vertex_at = [&](size_t end, double ratio) {
    const Pixel at = mix(stroke.points[end - 1], stroke.points[end], ratio) - frame.centre();
    // A builder brings a line forward by its width, and so does the shader.
    const double depth =
        stroke.depths.empty()
            ? 0
            : mix(stroke.depths[end - 1], stroke.depths[end], ratio) - stroke.pen.width;
    return WireVertex{Point(at.x(), at.y(), std::clamp(depth, -1e20, 1e20)).cast<float>()};
  };
  bool goes_on = false;
  for (size_t end = 1; end < stroke.points.size(); ++end) {
    const auto part = clip_segment(stroke.points[end - 1], stroke.points[end], frame);
    if (part) {
      if (!goes_on) vertices.push_back(vertex_at(end, part->from));
      vertices.back().colour = stroke.pen.colour;
      vertices.push_back(vertex_at(end, part->to));
    }
    goes_on = part && part->to == 1;
  }
}

}  // namespace

std::vector<Stroke> Wires::strokes() const {
  std::vector<Stroke> all;
  for (size_t k = 1; k + 1 < vertices->size(); ++k) {
    const WireVertex& vertex = (*vertices)[k];
    if ((*vertices)[k - 1].colour.alpha == 0)
      all.push_back({.pen = {vertex.colour, width}, .hidden_opacity = hidden_opacity.value_or(0)});
    const Point seen = turn * vertex.place.cast<double>() + shift;
    all.back().points.emplace_back(seen.head<2>());
    if (hidden_opacity) all.back().depths.push_back(seen.z() + width);
  }
  return all;
}

KeptLines::KeptLines(const Projection& view, const Look& look, const Bounds& bounds, bool in_space,
                     const std::function<void(DrawingBuilder&)>& draw)
    : view_(view), is_whole_(reach_of(bounds, view) < widest_whole_reach), in_space_(in_space) {
  view_ = view.widened(is_whole_ ? widest_whole_reach
                                 : std::max(view.frame().width(), view.frame().height()));
  DrawingBuilder builder(view_, look);
  if (in_space) builder.hide_behind_solids(0);
  draw(builder);
  std::vector<WireVertex> vertices(1);
  for (const auto& shape : builder.drawing().shapes) {
    add_wire(vertices, std::get<Stroke>(shape), view_.frame());
    width_ = std::get<Stroke>(shape).pen.width;
  }
  vertices.emplace_back();
  vertices_ = std::make_shared<const std::vector<WireVertex>>(std::move(vertices));
}

bool KeptLines::has_direction_of(const Projection& view) const {
  return view.right() == view_.right() && view.up() == view_.up();
}

bool KeptLines::serves(const Projection& view) const {
  const double zoom = view.scale() / view_.scale();
  if (!served_zooms.contains(zoom) || view.camera().stretch != view_.camera().stretch) return false;
  if (is_whole_) return in_space_ || has_direction_of(view);
  const Pixel half(view.frame().width() / 2, view.frame().height() / 2);
  return has_direction_of(view) &&
         view_.frame().contains(
             Rect::around(view_.to_pixel(view.camera().centre), half / zoom).grown(32));
}

Wires KeptLines::seen_by(const Projection& view) const {
  const Eigen::Matrix3d y_down = Point(1, -1, 1).asDiagonal();
  const Eigen::Matrix3d turn =
      has_direction_of(view) ? Eigen::Matrix3d(Eigen::Matrix3d::Identity())
                             : y_down * view.rotation() * view_.rotation().transpose() * y_down;
  const Point& origin = view_.camera().centre;
  const Pixel at = view.to_pixel(origin);
  return {vertices_,
          view.scale() / view_.scale() * turn,
          {at.x(), at.y(), view.depth_of(origin)},
          width_};
}

}  // namespace batten
