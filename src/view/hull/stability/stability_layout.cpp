#include "view/hull/stability/stability_layout.hpp"

#include <algorithm>
#include <cmath>

#include "draw/label_layout.hpp"

namespace batten {
namespace {

constexpr double gap_between_parts = 14;

// Each takes a part from one side of `rest`.

Rect part_from_left(Rect& rest, double width) {
  const Rect part{rest.left, rest.top, rest.left + std::round(width), rest.bottom};
  rest.left = std::min(part.right + gap_between_parts, rest.right);
  return part;
}

Rect part_from_top(Rect& rest, double height, double gap = 10) {
  const Rect part{rest.left, rest.top, rest.right, rest.top + std::round(height)};
  rest.top = std::min(part.bottom + gap, rest.bottom);
  return part;
}

void lay_out_two_rows(StabilityLayout& layout, Rect rest) {
  Rect upper = part_from_top(rest, 0.63 * rest.height());
  const double left = std::min(0.47 * upper.width(), 1.25 * upper.height());
  layout.section = part_from_left(upper, left);
  layout.gz = upper;
  layout.lever = part_from_left(rest, std::min(0.25 * rest.width(), rest.height()));
  layout.solid = part_from_left(rest, 0.45 * rest.width());
  layout.cross_curves = rest;
}

void lay_out_one_row(StabilityLayout& layout, Rect rest) {
  const double height = rest.height();
  layout.section = part_from_left(rest, std::min(0.42 * rest.width(), height + 10));
  if (rest.width() > 470) {
    Rect column = part_from_left(rest, std::min(0.3 * rest.width(), height));
    if (height > 280) layout.lever = part_from_top(column, 0.55 * height);
    layout.solid = column;
  } else if (height > layout.section.width() + 100) {
    Rect column = layout.section;
    layout.section = part_from_top(column, column.width() + 6, 4);
    layout.solid = column;
  }
  layout.gz = rest;
}

void lay_out_upright(StabilityLayout& layout, Rect rest) {
  const bool is_tall = rest.height() > 640;
  Rect upper = part_from_top(rest, (is_tall ? 0.36 : 0.5) * rest.height(), 4);
  layout.section = part_from_left(upper, 0.56 * upper.width());
  if (upper.height() > 230) layout.lever = part_from_top(upper, 0.55 * upper.height());
  layout.solid = upper;
  layout.gz = is_tall ? part_from_top(rest, 0.6 * rest.height()) : rest;
  if (is_tall) layout.cross_curves = rest;
}

void lay_out_brief(StabilityLayout& layout, Rect rest) {
  const bool is_roomy = rest.width() >= 540 && rest.height() >= 400;
  Rect upper = part_from_top(rest, 0.55 * rest.height(), 4);
  layout.section = is_roomy ? part_from_left(upper, 0.58 * upper.width()) : upper;
  if (is_roomy) layout.lever = upper;
  layout.gz = rest;
}

}  // namespace

StabilityLayout lay_out_stability(const Rect& frame, bool is_figure, bool is_brief) {
  const double top = frame.top + tool_strip_height + 3;
  Rect rest{frame.left + 14, top, std::max(frame.right - 12, frame.left + 60),
            std::max(frame.bottom - 8, top + 60)};
  StabilityLayout layout{.is_brief = is_brief};
  if (is_brief) {
    lay_out_brief(layout, rest);
    return layout;
  }
  layout.verdict = part_from_top(rest, 22, rest.height() > 400 ? 6 : 0);
  if (is_figure && rest.width() > 900) {
    layout.facts = Rect{rest.right - 270, rest.top, rest.right - 4, rest.bottom};
    rest.right -= 290;
  }
  if (rest.width() >= 540 && rest.height() >= 400) {
    lay_out_two_rows(layout, rest);
  } else if (rest.width() > 1.45 * rest.height()) {
    lay_out_one_row(layout, rest);
  } else {
    lay_out_upright(layout, rest);
  }
  return layout;
}

}  // namespace batten
