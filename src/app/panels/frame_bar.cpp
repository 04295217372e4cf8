#include "app/panels/frame_bar.hpp"

#include "app/widgets/widgets.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"

namespace batten {

void show_frame_bar(Ui& ui, const Rect& box) {
  constexpr float height = 26;
  Workspace& workspace = ui.workspace;
  begin_panel("frame bar", box, ui.theme->canvas, {12, 4},
              ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
  const float undo_width = width_for(ui, tr("Undo"), 52, 10);
  const float redo_width = width_for(ui, tr("Redo"), 52, 10);
  const float open_width = width_for(ui, tr("Open full size"), 112);
  ImGui::Dummy({shared_width(1) - undo_width - redo_width - open_width - 6, height});
  const Rect row = last_item_box();
  const std::string title = shown_text(ui.editor.scene().title);
  paint_label(ui,
              {fitted_text(ui, title.empty() ? "Batten" : title, TextStyle::medium, row.width()),
               {row.left, row.centre().y()},
               ui.theme->muted,
               TextStyle::medium,
               Align::left});
  const auto offer = [&](Button look) {
    look.height = height;
    ImGui::SameLine(0, 2);
    return button(ui, look);
  };
  if (offer({.id = "undo",
             .text = tr("Undo"),
             .look = ButtonLook::quiet,
             .width = undo_width,
             .enabled = workspace.can_undo()}))
    workspace.undo();
  if (offer({.id = "redo",
             .text = tr("Redo"),
             .look = ButtonLook::quiet,
             .width = redo_width,
             .enabled = ui.editor.history().can_redo()}))
    ui.editor.redo();
  if (offer({.id = "full-size",
             .text = tr("Open full size"),
             .width = open_width,
             .tip = tr("In a new tab, as it is now, with all the controls")}) &&
      !workspace.host().open_address(workspace.link())) {
    workspace.host().copy_text(workspace.link());
    workspace.tell({tr("A new tab cannot be opened from here, so the link has been copied.")});
  }
  ImGui::End();
}

}  // namespace batten
