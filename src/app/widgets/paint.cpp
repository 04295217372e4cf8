#include "app/widgets/paint.hpp"

#include <imgui_internal.h>

#include <numbers>

#include "text/unicode.hpp"

namespace batten {
namespace {

/// Dear ImGui's anti-aliasing is one CSS pixel wide unless told otherwise, which blurs at ratio 2.
ImDrawList& sharp_list() {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list._FringeScale = 1 / ImGui::GetIO().DisplayFramebufferScale.x;
  return list;
}
void add_to_audit(TextAudit& audit, const std::string& text, const Rect& box) {
  const ImGuiWindow& window = *ImGui::GetCurrentWindow();
  const bool passes_side =
      box.left < window.ClipRect.Min.x - 1 || box.right > window.ClipRect.Max.x + 1;
  audit.painted.push_back({text, box, passes_side && !window.ScrollbarX, window.ID});
}

}  // namespace

void paint_path(const Pixel& centre, const std::vector<Pixel>& offsets, Colour colour,
                float width) {
  ImDrawList& list = sharp_list();
  for (const Pixel& offset : offsets) list.PathLineTo(to_imgui(centre + offset));
  list.PathStroke(to_imgui(colour), ImDrawFlags_None, width);
}

void paint_box(const Rect& box, Colour fill, Colour edge, float rounding) {
  const ImVec2 low = to_imgui(box.left, box.top);
  const ImVec2 high = to_imgui(box.right, box.bottom);
  sharp_list().AddRectFilled(low, high, to_imgui(fill), rounding);
  sharp_list().AddRect(low, high, to_imgui(edge), rounding);
}

void paint_line(const Pixel& from, const Pixel& to, Colour colour, float width) {
  paint_path(Pixel::Zero(), {from, to}, colour, width);
}

void paint_rule(const Rect& line, Colour colour) {
  paint_box({line.left, line.top, std::max(line.right, line.left + 1),
             std::max(line.bottom, line.top + 1)},
            colour, {}, 0);
}

void paint_dot(const Pixel& centre, float radius, Colour colour) {
  sharp_list().AddCircleFilled(to_imgui(centre), radius, to_imgui(colour));
}

void paint_label(const Ui& ui, const Label& label) {
  const ImFont* font = ui.fonts[label.style];
  const double width = ui.fonts.width(label.text, label.style);
  const double before = label.align == Align::left    ? 0
                        : label.align == Align::right ? width
                                                      : width / 2;
  const Pixel corner = (label.at - Pixel(before, font->FontSize / 2 + 0.01)).array().round();
  if (ui.audit && !label.text.empty())
    add_to_audit(*ui.audit, label.text,
                 Rect::spanning(corner, corner + Pixel(width, font->FontSize)));
  sharp_list().AddText(font, font->FontSize, to_imgui(corner), to_imgui(label.colour),
                       label.text.data(), label.text.data() + label.text.size());
}

std::string fitted_text(const Ui& ui, std::string_view text, TextStyle style, double width) {
  const int most = static_cast<int>(width / 3);  // No glyph is narrower.
  std::string fitted = shortened(text, most);
  for (int length = most; length > 0 && ui.fonts.width(fitted, style) > width; --length) {
    fitted = shortened(text, length - 1);
  }
  if (ui.audit && fitted != text && fitted.ends_with("…")) ui.audit->cut.emplace_back(text);
  return fitted;
}
TextStyle fitting_style(const Ui& ui, std::string_view text, TextStyle style, double width) {
  return ui.fonts.width(text, style) <= width ? style : TextStyle::small;
}

namespace {
/// It points left, or with a `side` of −1 right.
void paint_turning_arrow(const Pixel& centre, double side, Colour colour) {
  paint_path(centre, {{-2.5 * side, -6}, {-6 * side, -2.5}, {-2.5 * side, 1}}, colour, 1.5F);
  paint_path(centre,
             {{-6 * side, -2.5},
              {2 * side, -2.5},
              {4.8 * side, -1.3},
              {6 * side, 1.5},
              {4.8 * side, 4.3},
              {2 * side, 5.5},
              {-2 * side, 5.5}},
             colour, 1.5F);
}
void paint_globe(const Pixel& centre, Colour colour) {
  sharp_list().AddCircle(to_imgui(centre), 7.5F, to_imgui(colour), 0, 1.3F);
  paint_path(centre, {{-7, 0}, {7, 0}}, colour, 1.1F);
  for (const double x : {-1.0, 1.0})
    paint_path(centre, {{0, -7}, {2.5 * x, -4}, {3.3 * x, 0}, {2.5 * x, 4}, {0, 7}}, colour, 1.1F);
}
}  // namespace
void paint_icon(Icon icon, const Pixel& centre, Colour colour) {
  switch (icon) {
    case Icon::none:
      break;
    case Icon::plus:
      paint_path(centre, {{0, -5}, {0, 5}}, colour, 1.5F);
      [[fallthrough]];
    case Icon::minus:
      paint_path(centre, {{-5, 0}, {5, 0}}, colour, 1.5F);
      break;
    case Icon::copy:
      paint_box(Rect::around(centre + Pixel(1, 1), {5, 5}), {}, colour, 2);
      paint_path(centre, {{-6.5, 3}, {-6.5, -6.5}, {3, -6.5}}, colour, 1);
      break;
    case Icon::cross:
      paint_path(centre, {{-4, -4}, {4, 4}}, colour, 1.4F);
      paint_path(centre, {{-4, 4}, {4, -4}}, colour, 1.4F);
      break;
    case Icon::chevron:
      paint_path(centre, {{-4, -2}, {0, 2}, {4, -2}}, colour, 1.5F);
      break;
    case Icon::fold:
      paint_path(centre, {{-2, -4}, {2, 0}, {-2, 4}}, colour, 1.5F);
      break;
    case Icon::rise:
      paint_path(centre, {{-4, 2}, {0, -2}, {4, 2}}, colour, 1.5F);
      break;
    case Icon::more:
      for (const double x : {-5.0, 0.0, 5.0}) paint_dot(centre + Pixel(x, 0), 1.4F, colour);
      break;
    case Icon::closed_eye:
      paint_path(centre, {{-5, 5.5}, {5, -5.5}}, colour, 1.3F);
      [[fallthrough]];
    case Icon::eye:
      for (const double y : {-1.0, 1.0})
        paint_path(centre, {{-7, 0}, {-4, 3 * y}, {0, 4.2 * y}, {4, 3 * y}, {7, 0}}, colour, 1.2F);
      if (icon == Icon::eye) paint_dot(centre, 1.9F, colour);
      break;
    case Icon::padlock:
      paint_box(Rect::around(centre + Pixel(0, 2), {5, 4}), colour, {}, 1.5F);
      paint_path(centre, {{-3, -2}, {-3, -4.5}, {-1.5, -6}, {1.5, -6}, {3, -4.5}, {3, -2}}, colour,
                 1.3F);
      break;
    case Icon::open_padlock:
      paint_box(Rect::around(centre + Pixel(0, 2), {5, 4}), {}, colour, 1.5F);
      paint_path(centre, {{-3, -2}, {-3, -5.5}, {-1.5, -7}, {1.5, -7}, {3, -5.5}}, colour, 1.2F);
      break;
    case Icon::undo:
    case Icon::redo:
      paint_turning_arrow(centre, icon == Icon::undo ? 1 : -1, colour);
      break;
    case Icon::globe:
      paint_globe(centre, colour);
      break;
    case Icon::tick:
      paint_path(centre, {{-4.5, 0}, {-1.5, 3.5}, {4.5, -4}}, colour, 2);
      break;
    case Icon::contrast:
      sharp_list().AddCircle(to_imgui(centre), 7.5F, to_imgui(colour), 0, 1.4F);
      sharp_list().PathArcTo(to_imgui(centre), 7, -std::numbers::pi_v<float> / 2,
                             std::numbers::pi_v<float> / 2);
      sharp_list().PathFillConvex(to_imgui(colour));
      break;
  }
}

}  // namespace batten
