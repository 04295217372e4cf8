#include "app/panels/note_band.hpp"

#include "app/widgets/widgets.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr float band_padding = 8;
constexpr float band_button = 28;

std::string shown_note(const Ui& ui) { return shortened(shown_text(ui.editor.scene().note), 400); }

}  // namespace

double NoteBand::height(const Ui& ui, double width) const {
  const std::string note = shown_note(ui);
  if (note.empty() || note == dismissed_note_ || ui.is_presenting || ui.workspace.is_embedded())
    return 0;
  return 2 * band_padding +
         paragraph_height(ui, note, TextStyle::caption, width - 2 * panel_padding - band_button);
}

void NoteBand::show(Ui& ui, const Rect& box) {
  begin_panel("note", box, ui.theme->panel, {panel_padding, band_padding},
              ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
  paint_paragraph(ui, shown_note(ui), {box.left + panel_padding, box.top + band_padding},
                  box.width() - 2 * panel_padding - band_button, ui.theme->text,
                  TextStyle::caption);
  ImGui::SetCursorScreenPos(to_imgui(box.right - band_button - 8, box.top + 3));
  if (button(ui, {.id = "dismiss-note",
                  .look = ButtonLook::quiet,
                  .icon = Icon::cross,
                  .height = band_button,
                  .tip = tr("Hide this note")}))
    dismissed_note_ = shown_note(ui);
  ImGui::End();
}

}  // namespace batten
