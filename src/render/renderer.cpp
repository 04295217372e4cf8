#include "render/renderer.hpp"

#include <cmath>

#include "draw/clip.hpp"

namespace batten {
namespace {

std::array<float, 4> floats(double a, double b, double c, double d) {
  return {static_cast<float>(a), static_cast<float>(b), static_cast<float>(c),
          static_cast<float>(d)};
}

/// The line's direction at vertex i, or zero at an end or a sharp corner, which gets round caps.
Pixel joint_direction(const std::vector<Pixel>& points, size_t i) {
  if (i == 0 || i + 1 == points.size()) return Pixel::Zero();
  const Pixel before = (points[i] - points[i - 1]).normalized();
  const Pixel after = (points[i + 1] - points[i]).normalized();
  return before.dot(after) > 0.7 ? Pixel(before + after) : Pixel::Zero();
}

}  // namespace

void Screen::begin_frame(Colour colour) const {
  glViewport(0, 0, width, height);
  glDisable(GL_SCISSOR_TEST);
  const std::array<float, 4> channels =
      floats(colour.red / 255.0, colour.green / 255.0, colour.blue / 255.0, 1);
  glClearColor(channels[0], channels[1], channels[2], channels[3]);
  glClear(GL_COLOR_BUFFER_BIT);
  glEnable(GL_SCISSOR_TEST);
  glEnable(GL_BLEND);
  glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
}

void Screen::clip_to(const Rect& clip) const {
  const auto device = [&](double length) {
    return static_cast<GLint>(std::lround(length * ratio));
  };
  glScissor(device(clip.left), height - device(clip.bottom),
            std::max(device(clip.right) - device(clip.left), 0),
            std::max(device(clip.bottom) - device(clip.top), 0));
}

void Renderer::draw(const Drawing& drawing, const Rect& clip, const Screen& screen) {
  screen_ = screen;
  bounds_ = clip.grown(32);
  // A run of shapes of one kind is one draw call.
  size_t kind = 0;
  for (const auto& shape : drawing.shapes) {
    if (shape.index() != kind) flush();
    kind = shape.index();
    std::visit([this](const auto& one) { this->add(one); }, shape);
  }
  flush();
}

Renderer::Vector Renderer::on_device(const Pixel& first, const Pixel& second) const {
  const double ratio = screen_.ratio;
  return floats(first.x() * ratio, screen_.height - first.y() * ratio, second.x() * ratio,
                screen_.height - second.y() * ratio);
}

void Renderer::add(const Stroke& stroke) {
  const std::vector<Pixel>& points = stroke.points;
  const Pen& pen = stroke.pen;
  double travelled = 0;
  for (size_t i = 1; i < points.size(); ++i) {
    const Pixel& from = points[i - 1];
    const Pixel& to = points[i];
    const double length = (to - from).norm();
    if (const std::optional<Interval> part = clip_segment(from, to, bounds_)) {
      const Pixel start_cut = joint_direction(points, i - 1);
      const Pixel end_cut = joint_direction(points, i);
      const double phase = pen.dash > 0 ? std::fmod(travelled + part->from * length, pen.dash) : 0;
      segments_.push_back({on_device(mix(from, to, part->from), mix(from, to, part->to)),
                           floats(start_cut.x(), -start_cut.y(), end_cut.x(), -end_cut.y()),
                           floats(pen.width / 2 * screen_.ratio, pen.dash * screen_.ratio,
                                  phase * screen_.ratio, 0),
                           pen.colour});
    }
    travelled += length;
  }
}

void Renderer::add(const Fill& fill) {
  const std::vector<Pixel> corners = clip_polygon(fill.corners, bounds_);
  for (size_t i = 2; i < corners.size(); ++i) {
    triangles_.push_back(
        {on_device(corners[0], corners[i - 1]), on_device(corners[i]), fill.colour});
  }
}

void Renderer::add(const Marker& marker) {
  const MarkerStyle& style = marker.style;
  const double ratio = screen_.ratio;
  stamps_.push_back({on_device(marker.centre),
                     floats(static_cast<int>(style.shape), style.radius * ratio,
                            style.stretch * ratio, style.outline_width * ratio),
                     style.fill, style.outline});
}

void Renderer::flush() {
  const auto width = static_cast<float>(screen_.width);
  const auto height = static_cast<float>(screen_.height);
  stroke_program_.draw(segments_, 4, width, height);
  fill_program_.draw(triangles_, 3, width, height);
  marker_program_.draw(stamps_, 4, width, height);
  segments_.clear();
  triangles_.clear();
  stamps_.clear();
}

}  // namespace batten
