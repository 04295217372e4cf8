#include "render/renderer.hpp"

#include <cmath>
#include <utility>

#include "draw/clip.hpp"

namespace batten {
namespace {

std::array<float, 4> floats(double a, double b, double c, double d) {
  return {static_cast<float>(a), static_cast<float>(b), static_cast<float>(c),
          static_cast<float>(d)};
}

/// The line's direction between two unit ones, or zero at an end or a sharp corner, which gets
/// round caps.
Pixel joint_direction(const Pixel& before, const Pixel& after) {
  return before.dot(after) > 0.7 ? Pixel(before + after) : Pixel::Zero();
}

}  // namespace

void Renderer::draw(const Drawing& drawing, const Rect& clip, const Screen& screen) {
  screen_ = screen;
  bounds_ = clip.grown(32);
  depths_ = DepthRange::of(drawing);
  solids_.sweep();
  if (wires_) wires_->sweep();
  // A run of shapes of one kind is one draw call.
  size_t kind = 0;
  for (const auto& shape : drawing.shapes) {
    if (shape.index() != kind) flush();
    kind = shape.index();
    std::visit([this](const auto& one) { this->add(one); }, shape);
  }
  flush();
  glDisable(GL_DEPTH_TEST);
}

Renderer::Vector Renderer::on_device(const Pixel& first, const Pixel& second) const {
  const double ratio = screen_.ratio;
  return floats(first.x() * ratio, screen_.height - first.y() * ratio, second.x() * ratio,
                screen_.height - second.y() * ratio);
}

void Renderer::add(const Stroke& stroke) {
  const std::vector<Pixel>& points = stroke.points;
  const Pen& pen = stroke.pen;
  const auto depth_at = [&](size_t end, double ratio) {
    return stroke.depths.empty()
               ? -1
               : depths_.to_clip(mix(stroke.depths[end - 1], stroke.depths[end], ratio));
  };
  shows_behind_ = shows_behind_ || stroke.hidden_opacity > 0;
  // A leg's unit direction, and its length. Past the last there is none.
  const auto leg_to = [&](size_t end) {
    const Pixel run = end < points.size() ? Pixel(points[end] - points[end - 1]) : Pixel::Zero();
    const double length = run.norm();
    return std::pair(Pixel(run * (length > 0 ? 1 / length : 0)), length);
  };
  double travelled = 0;
  auto next = leg_to(1);
  Pixel end_cut = Pixel::Zero();
  for (size_t i = 1; i < points.size(); ++i) {
    const Pixel& from = points[i - 1];
    const Pixel& to = points[i];
    const auto [direction, length] = std::exchange(next, leg_to(i + 1));
    const Pixel start_cut = std::exchange(end_cut, joint_direction(direction, next.first));
    if (const std::optional<Interval> part = clip_segment(from, to, bounds_)) {
      const double phase = pen.dash > 0 ? std::fmod(travelled + part->from * length, pen.dash) : 0;
      segments_.push_back(
          {on_device(mix(from, to, part->from), mix(from, to, part->to)),
           floats(start_cut.x(), -start_cut.y(), end_cut.x(), -end_cut.y()),
           floats(pen.width / 2 * screen_.ratio, pen.dash * screen_.ratio, phase * screen_.ratio,
                  0),
           floats(depth_at(i, part->from), depth_at(i, part->to), stroke.hidden_opacity, 0),
           pen.colour});
    }
    travelled += length;
  }
}

void Renderer::add(const Fill& fill) {
  for (const std::vector<Pixel>& corners : convex_parts(clip_polygon(fill.corners, bounds_))) {
    for (size_t i = 2; i < corners.size(); ++i) {
      triangles_.push_back(
          {on_device(corners[0], corners[i - 1]), on_device(corners[i]), fill.colour});
    }
  }
}

void Renderer::add(const Marker& marker) {
  const MarkerStyle& style = marker.style;
  const double ratio = screen_.ratio;
  Vector centre = on_device(marker.centre);
  centre[2] = static_cast<float>(marker.depth ? depths_.to_clip(*marker.depth) : -1);
  centre[3] = static_cast<float>(marker.hidden_opacity);
  shows_behind_ = shows_behind_ || marker.hidden_opacity > 0;
  stamps_.push_back({centre,
                     floats(static_cast<int>(style.shape), style.radius * ratio,
                            style.stretch * ratio, style.outline_width * ratio),
                     style.fill, style.outline});
}

void Renderer::add(const Solid& solid) { solids_.draw(solid, depths_, screen_); }

void Renderer::add(const Wires& wires) {
  if (!wires_) wires_.emplace();
  wires_->draw(wires, depths_, screen_);
}

void Renderer::add(const Backdrop& backdrop) {
  if (!backdrops_) backdrops_.emplace();
  backdrops_->draw(backdrop, screen_);
}

void Renderer::flush() {
  const auto width = static_cast<float>(screen_.width);
  const auto height = static_cast<float>(screen_.height);
  stroke_program_.draw(segments_, 4, width, height, shows_behind_);
  fill_program_.draw(triangles_, 3, width, height, false);
  marker_program_.draw(stamps_, 4, width, height, shows_behind_);
  shows_behind_ = false;
  segments_.clear();
  triangles_.clear();
  stamps_.clear();
}

}  // namespace batten
