#include "view/triangle/triangle_map_pane.hpp"

#include <fmt/format.h>

#include <numbers>

#include "draw/label_layout.hpp"
#include "draw/notation.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten {

Rect TriangleMapPane::map_box() const {
  const double side = std::max(
      std::min((frame().height() - 66) * 2 / std::numbers::sqrt3, frame().width() * 0.42), 10.0);
  const Pixel corner(frame().left + 34, frame().top + 42);
  return Rect::spanning(corner, corner + side * Pixel(1, std::numbers::sqrt3 / 2));
}

Rect TriangleMapPane::bars_box() const {
  const Rect map = map_box();
  return {map.right + 44, map.top + 14, std::max(frame().right - 16, map.right + 45), map.bottom};
}

std::array<Pixel, 3> TriangleMapPane::corners() const {
  const Rect map = map_box();
  return {{{map.right, map.bottom}, {map.centre().x(), map.top}, {map.left, map.bottom}}};
}

Pixel TriangleMapPane::to_pixel(const Place& place) const {
  const auto [u, v, w] = corners();
  return w + place[along_u] * (u - w) + place[along_v] * (v - w);
}

Place TriangleMapPane::to_place(const Pixel& at) const {
  const Rect map = map_box();
  const double v = std::clamp((map.bottom - at.y()) / map.height(), 0.0, 1.0);
  return {std::clamp((at.x() - map.left) / map.width() - v / 2, 0.0, 1 - v), v};
}

void TriangleMapPane::draw_map(Drawing& drawing) const {
  const Theme& theme = look().theme;
  const std::array<Pixel, 3> ends = corners();
  const std::array<double, 3> shares = barycentric_of(editor().place());
  const Pixel at = to_pixel(editor().place());
  std::vector<Label> values;
  for (int k = 0; k < 3; ++k) {
    const Colour colour = theme.level(k + 1);
    // A corner's coordinate is the share of the area that lies across from it.
    drawing.fill({at, ends[(k + 1) % 3], ends[(k + 2) % 3]}, colour.faded(0.2));
    drawing.line(at, ends[k], {theme.muted});
    const std::array beside{Pixel(0, 12), Pixel(26, 2), Pixel(0, 12)};
    drawing.labels.push_back(
        {fmt::format("{} = 1", "uvw"[k]), ends[k] + beside[k], colour, TextStyle::small_bold});
    values.push_back({fmt::format("    {} = {}", "uvw"[k], text_to_resolution(shares[k], 0.001)),
                      {},
                      colour,
                      TextStyle::small_bold});
  }
  drawing.outline({ends.begin(), ends.end()}, {theme.muted, 1.3});
  add_label_row(drawing, std::move(values),
                {frame().left + 70, frame().top, frame().right - 14, frame().top + 38}, look());

  const Item& item = *editor().subject();
  const TriangleSize size = *item.triangle_size();
  for (const auto& [i, j, k] : size.powers()) {
    const int index = size.index(i, j);
    drawing.marker(to_pixel({1.0 * i / size.degree, 1.0 * j / size.degree}),
                   {.radius = editor().highlight.point == index ? 6
                              : size.degree > 8                 ? 1.5
                                                                : 3.25,
                    .fill = point_ink(item, index).marker_colour(theme)});
  }
  drawing.marker(at, {Shape::round, 6, theme.text, theme.canvas, 1.5});
}

void TriangleMapPane::draw_shares(Drawing& drawing) const {
  const Theme& theme = look().theme;
  const Item& item = *editor().subject();
  const std::vector<double> shares = bernstein_shares(*item.triangle_size(), editor().place());
  const Rect box = bars_box();
  const double pitch = box.width() / count_of(shares);
  const double top = std::max(*std::max_element(shares.begin(), shares.end()), 0.3);
  drawing.line({box.left, box.bottom}, {box.right, box.bottom}, {theme.faint});
  for (int index = 0; index < count_of(shares); ++index) {
    const Ink ink = point_ink(item, index);
    const bool is_lit = editor().highlight.point == index;
    const Pixel tip(box.left + (index + 0.5) * pitch,
                    box.bottom - shares[index] / top * box.height());
    drawing.fill(
        Rect{tip.x() - 0.35 * pitch, tip.y(), tip.x() + 0.35 * pitch, box.bottom}.corners(),
        ink.marker_colour(theme).faded(is_lit ? 1 : 0.7));
    if (pitch < 36 && !is_lit) continue;
    drawing.labels.push_back({point_term(item, index).text,
                              {tip.x(), box.bottom + 12},
                              ink.text_colour(theme),
                              TextStyle::small_bold});
    drawing.labels.push_back(
        {text_to_resolution(shares[index], 0.001), tip - Pixel(0, 9), theme.muted});
  }
}

Drawing TriangleMapPane::draw() const {
  Drawing drawing{frame()};
  drawing.labels.push_back(title());
  draw_map(drawing);
  draw_shares(drawing);
  return drawing;
}

Hover TriangleMapPane::hover(const Pixel& at) const {
  if (is_on_map(at)) return PlaceMapPane::hover(at);
  const Rect box = bars_box();
  if (!box.contains(at)) return {};
  const int count = editor().point_count();
  return {
      .highlight = {.point = std::min(static_cast<int>((at.x() - box.left) / box.width() * count),
                                      count - 1)},
      .hint = tr("This point’s share in S(u, v): its Bernstein polynomial")};
}

}  // namespace batten
