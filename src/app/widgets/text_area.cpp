#include "app/widgets/text_area.hpp"

#include <imgui_internal.h>
#include <misc/cpp/imgui_stdlib.h>

#include "app/widgets/widgets.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

// Dear ImGui's editor does not wrap. So while a text is in it, the space at the end of each line is
// a lone line end. That keeps its length, and with it the caret and the selection.

namespace batten {
namespace {

bool is_beside_line_end(std::string_view text, size_t i) {
  return (i > 0 && text[i - 1] == '\n') || (i + 1 < text.size() && text[i + 1] == '\n');
}

std::string unwrapped(std::string text) {
  for (size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\n' && !is_beside_line_end(text, i)) text[i] = ' ';
  }
  return text;
}

struct Wrapping {
  const Fonts& fonts;
  float width;

  std::string of(std::string_view given) const {
    std::string text = unwrapped(std::string(given));
    size_t start = 0;
    size_t last_space = 0;
    for (size_t i = 0; i <= text.size(); ++i) {
      if (i < text.size() && text[i] != ' ' && text[i] != '\n') continue;
      if (last_space > start && !is_beside_line_end(text, last_space) &&
          fonts.width(std::string_view(text).substr(start, i - start), TextStyle::body) > width) {
        text[last_space] = '\n';
        start = last_space + 1;
      }
      last_space = i;
      if (i < text.size() && text[i] == '\n') start = i + 1;
    }
    return text;
  }
};

int rewrap(ImGuiInputTextCallbackData* data) {
  const int caret = data->CursorPos;
  const bool is_entered =
      ImGui::IsKeyPressed(ImGuiKey_Enter) || ImGui::IsKeyPressed(ImGuiKey_KeypadEnter);
  if (is_entered && caret > 0 && data->Buf[caret - 1] == '\n') data->InsertChars(caret, "\n");
  const std::string text = static_cast<const Wrapping*>(data->UserData)
                               ->of({data->Buf, static_cast<size_t>(data->BufTextLen)});
  std::copy(text.begin(), text.end(), data->Buf);
  data->BufDirty = true;
  return 0;
}

}  // namespace

bool text_area(Ui& ui, const std::string& id, std::string& text, const std::string& prompt,
               int least_lines) {
  const Theme& theme = *ui.theme;
  const std::string label = "##" + id;
  const ImGuiID own = ImGui::GetID(label.c_str());
  const ImVec2 padding = ImGui::GetStyle().FramePadding;
  const float width = shared_width(1);
  Wrapping wrapping{ui.fonts, width - 2 * padding.x - 14};
  std::string lines = wrapping.of(text);
  const auto count = std::max<float>(std::count(lines.begin(), lines.end(), '\n') + 1, least_lines);
  const ImVec2 size(width, count * ImGui::GetFontSize() + 2 * padding.y + 1);
  const Pixel corner = to_pixel(ImGui::GetCursorScreenPos());
  const Rect box = Rect::spanning(corner, corner + to_pixel(size));
  const bool is_active = ImGui::GetActiveID() == own;
  paint_box(box, theme.control, is_active ? theme.accent : theme.border);
  if (text.empty())
    paint_label(ui, {fitted_text(ui, prompt, TextStyle::body, wrapping.width),
                     corner + Pixel(padding.x, control_height / 2), theme.curve, TextStyle::body,
                     Align::left});
  // Esc would otherwise throw away all that has been typed. On a phone, Enter is Done.
  const bool is_by_touch = ImGui::GetIO().MouseSource == ImGuiMouseSource_TouchScreen;
  if (is_active && (ImGui::IsKeyPressed(ImGuiKey_Escape) ||
                    (is_by_touch && ImGui::IsKeyPressed(ImGuiKey_Enter))))
    ImGui::ClearActiveID();
  const bool is_edited = ImGui::InputTextMultiline(
      label.c_str(), &lines, size, ImGuiInputTextFlags_CallbackEdit, rewrap, &wrapping);
  if (is_edited) text = unwrapped(lines);
  list_target(ui, "field:" + id);
  if (ui.focus.stop(ui, tr("{}, {}, field", prompt, text))) {
    ImGui::ActivateItemByID(own);
    ImGui::GetCurrentContext()->NavNextActivateFlags = ImGuiActivateFlags_PreferInput;
  }
  // A phone's own field has one line.
  if (ImGui::GetActiveID() == own)
    ui.field = {
        .id = own, .text = replace_all(text, "\n\n", " \\par "), .box = box, .has_lines = true};
  return is_edited;
}

}  // namespace batten
