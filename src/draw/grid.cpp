#include "draw/grid.hpp"

#include <cmath>

#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

/// The lines across which `direction`, a coordinate axis or its opposite, counts.
void draw_grid_lines(DrawingBuilder& builder, const Point& direction, bool vertical) {
  const Projection& projection = builder.projection();
  const Rect& frame = projection.frame();
  int index = 0;
  direction.cwiseAbs().maxCoeff(&index);
  const double step = projection.grid_step(index);
  const Point axis = direction.cwiseAbs();
  const double middle = projection.camera().centre.dot(axis);
  const double reach = (vertical ? frame.width() : frame.height()) / 2 / projection.scale(index);
  const double first = std::ceil((middle - reach) / step);
  const int count = static_cast<int>(2 * reach / step) + 1;

  const double widest =
      builder.look().text_width(text_to_resolution(first * step, step), TextStyle::small);
  const double every =
      vertical ? std::max(2.0, std::ceil((widest + 24) / (step * projection.scale(index)))) : 2;
  for (int i = 0; i < count; ++i) {
    const double value = (first + i) * step;
    const Pixel at = projection.to_pixel(projection.camera().centre + (value - middle) * axis);
    const Pixel sharp = at.array().floor() + 0.5;
    const Pen pen{first + i == 0 ? builder.theme().border : builder.theme().grid};
    builder.drawing().line(
        vertical ? Pixel(sharp.x(), frame.top) : Pixel(frame.left, sharp.y()),
        vertical ? Pixel(sharp.x(), frame.bottom) : Pixel(frame.right, sharp.y()), pen);
    if (std::fmod(first + i, every) != 0) continue;
    const Label label{
        text_to_resolution(value, step),
        vertical ? Pixel(at.x() + 4, frame.bottom - 10) : Pixel(frame.left + 8, at.y() - 8),
        builder.theme().curve, TextStyle::small, Align::left};
    const Rect room{frame.left, frame.top + tool_strip_height, frame.right,
                    frame.bottom - (vertical ? 0 : 20)};
    if (room.contains(label_box(label, builder.look()))) builder.drawing().labels.push_back(label);
  }
}

void draw_floor(DrawingBuilder& builder) {
  constexpr int half_count = 6;
  const Projection& projection = builder.projection();
  const double step = round_step(44 / projection.scale());
  const Point centre = (projection.camera().centre / step).array().round();
  const Point middle(centre.x(), centre.y(), 0);
  builder.drawing().labels.push_back(
      {tr("Grid spacing {}", rounded_text(step)),
       {projection.frame().left + 12, projection.frame().bottom - 14},
       builder.theme().curve,
       TextStyle::small,
       Align::left});
  for (int axis = 0; axis < 2; ++axis) {
    const Point along = half_count * Point::Unit(1 - axis);
    for (int i = -half_count; i <= half_count; ++i) {
      const Point through = middle + i * Point::Unit(axis);
      const Colour colour = through[axis] == 0 ? builder.theme().faint : builder.theme().border;
      builder.line((through - along) * step, (through + along) * step, {colour.faded(0.6)});
    }
  }
}

void draw_tripod(DrawingBuilder& builder, std::string_view names) {
  const Projection& projection = builder.projection();
  const Pixel origin(projection.frame().right - 48, projection.frame().bottom - 60);
  for (int axis = 0; axis < 3; ++axis) {
    const Pixel direction(projection.right()[axis], -projection.up()[axis]);
    if (direction.norm() < 0.15) continue;
    builder.drawing().line(origin, origin + 26 * direction, {builder.theme().muted, 1.5});
    builder.drawing().labels.push_back({std::string{names[axis]},
                                        origin + 26 * direction + 9 * direction.normalized(),
                                        builder.theme().muted, TextStyle::small_bold});
  }
}

}  // namespace

void draw_grid(DrawingBuilder& builder, std::string_view axis_names) {
  if (builder.projection().is_square_on()) {
    draw_grid_lines(builder, builder.projection().right(), true);
    draw_grid_lines(builder, builder.projection().up(), false);
    // No line runs through a number.
    for (const Label& label : builder.drawing().labels) {
      builder.drawing().fill(label_box(label, builder.look()).corners(), builder.theme().canvas);
    }
  } else {
    draw_floor(builder);
  }
  if (!axis_names.empty()) draw_tripod(builder, axis_names);
}

void draw_value_axis(Drawing& drawing, const Rect& box, Interval values, const Look& look,
                     double pitch) {
  const double step = round_step(values.length() * pitch / std::max(box.height(), pitch));
  const double first = std::ceil(values.from / step);
  for (int i = 0; i <= box.height() / pitch + 1 && (first + i) * step <= values.to; ++i) {
    const double value = (first + i) * step;
    const double y = std::floor(box.bottom - values.ratio_of(value) * box.height()) + 0.5;
    drawing.line({box.left, y}, {box.right, y}, {look.theme.text.faded(value == 0 ? 0.3 : 0.06)});
    const Label label{text_to_resolution(value, step),
                      {box.left - 6, y},
                      look.theme.curve,
                      TextStyle::small,
                      Align::right};
    if (drawing.frame.contains(label_box(label, look))) drawing.labels.push_back(label);
  }
}

}  // namespace batten
