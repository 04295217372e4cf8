#include "app/panels/frame_bar.hpp"

#include "app/widgets/widgets.hpp"

namespace batten {

void show_frame_bar(Ui& ui, const Rect& box) {
  constexpr float height = 26;
  Workspace& workspace = ui.workspace;
  begin_panel("frame bar", box, ui.theme->canvas, {12, 4},
              ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
  ImGui::Dummy({shared_width(1) - 222, height});
  const Rect row = last_item_box();
  const std::string& title = ui.editor.scene().title;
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
             .text = "Undo",
             .look = ButtonLook::quiet,
             .width = 52,
             .enabled = workspace.can_undo()}))
    workspace.undo();
  if (offer({.id = "redo",
             .text = "Redo",
             .look = ButtonLook::quiet,
             .width = 52,
             .enabled = ui.editor.history().can_redo()}))
    ui.editor.redo();
  if (offer({.id = "full-size",
             .text = "Open full size",
             .width = 112,
             .tip = "In a new tab, as it is now, with all the controls"}) &&
      !workspace.host().open_address(workspace.link())) {
    workspace.host().copy_text(workspace.link());
    workspace.tell({"A new tab cannot be opened from here, so the link has been copied."});
  }
  ImGui::End();
}

}  // namespace batten
