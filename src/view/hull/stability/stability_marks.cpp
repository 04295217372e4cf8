#include "view/hull/stability/stability_marks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "draw/clip.hpp"
#include "draw/wrap.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {

std::string fixed_text_to(double value, double resolution) {
  const int decimals = std::max(static_cast<int>(std::lround(-std::log10(resolution))), 0);
  const double shown = std::abs(value) < resolution / 2 ? 0 : value;
  return replace_all(with_decimal_mark(fmt::format("{:.{}f}", shown, decimals)), "-", "−");
}

std::string angle_text(double degrees) {
  return replace_all(fixed_text_to(degrees, 0.1), with_decimal_mark(".0"), "") + "°";
}

std::string first_that_fits(std::initializer_list<std::string> texts, TextStyle style, double width,
                            const Look& look) {
  for (const std::string& text : texts) {
    if (look.text_width(text, style) <= width) return text;
  }
  return "";
}

void add_part_title(Drawing& part, std::initializer_list<std::string> titles, const Look& look) {
  part.labels.push_back(
      {first_that_fits(titles, TextStyle::small_bold, part.frame.width() - 2, look),
       {part.frame.left + 1, part.frame.top + 9},
       look.theme.muted,
       TextStyle::small_bold,
       Align::left});
}

void add_wait_notice(Drawing& part, const Look& look) {
  add_if_free(part, {tr("Working it out…"), part.frame.centre(), look.theme.muted, TextStyle::body},
              look);
}

bool add_if_free(Drawing& part, const Label& label, const Look& look) {
  const Rect box = label_box(label, look);
  const Rect spaced{box.left - 2, box.top + 1, box.right + 2, box.bottom - 1};
  const auto is_touched = [&](const Label& other) {
    return label_box(other, look).overlaps(spaced);
  };
  if (!part.frame.contains(box) || std::any_of(part.labels.begin(), part.labels.end(), is_touched))
    return false;
  part.labels.push_back(label);
  return true;
}

double add_paragraph(Drawing& part, const Label& text, const Rect& room, const Look& look) {
  const double pitch = font_size(text.style) + 5;
  double height = 0;
  for (const std::string_view line : wrapped(text.text, room.width(), [&](std::string_view words) {
         return look.text_width(words, text.style);
       })) {
    if (height + pitch > room.height()) break;
    part.labels.push_back(
        {std::string(line),
         {text.align == Align::left ? room.left : room.centre().x(), room.top + height + pitch / 2},
         text.colour,
         text.style,
         text.align});
    height += pitch;
  }
  return height;
}

void stroke_inside(Drawing& part, const std::vector<Pixel>& points, const Pen& pen) {
  std::vector<Pixel> run;
  const auto end_run = [&] {
    if (!run.empty()) part.stroke(std::exchange(run, {}), pen);
  };
  for (size_t i = 1; i < points.size(); ++i) {
    const std::optional<Interval> inside = clip_segment(points[i - 1], points[i], part.frame);
    if (inside && run.empty()) run.push_back(mix(points[i - 1], points[i], inside->from));
    if (inside) run.push_back(mix(points[i - 1], points[i], inside->to));
    if (!inside || inside->to < 1) end_run();
  }
  end_run();
}

void draw_arrow(Drawing& part, const Pixel& from, const Pixel& tip, const Pen& pen) {
  const Pixel back = 9 * (from - tip).normalized();
  const Pixel side(-0.45 * back.y(), 0.45 * back.x());
  stroke_inside(part, {from, tip}, pen);
  stroke_inside(part, {tip + back + side, tip, tip + back - side}, pen);
}

}  // namespace batten
