#include "app/inspectors/inspector.hpp"

#include "app/hull/model_panel.hpp"
#include "app/kind_panels.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "text/unicode.hpp"
#include "view/curve/refine_commands.hpp"
#include "view/editor/commands.hpp"
#include "view/kind_view.hpp"

namespace batten {
namespace {

constexpr float item_row_height = 30;
constexpr int most_item_rows = 4;

void show_selected_item(Ui& ui) {
  Editor& editor = ui.editor;
  const Pixel corner = to_pixel(ImGui::GetCursorScreenPos());
  const float width = ImGui::GetContentRegionAvail().x;
  paint_box(Rect::spanning(corner, corner + Pixel(width, item_row_height)),
            ui.theme->accent.faded(0.12));
  ImGui::SetCursorPosX(4);
  text_field(ui, {.id = "name",
                  .shown = editor.scene().label(editor.selected()),
                  .exact = [&] { return editor.item()->name(); },
                  .apply =
                      [&](const std::string& name) {
                        Scene scene = editor.scene();
                        scene.items[editor.selected()] = editor.item()->renamed(name);
                        editor.preview(std::move(scene));
                      },
                  .width = width - 4 - 2 * 28,
                  .bare = true,
                  .style = TextStyle::medium,
                  .colour = ui.theme->accent,
                  .tip = "Click to rename"});
  ImGui::SameLine(0, 0);
  const bool duplicate = button(ui, {.id = "duplicate",
                                     .look = ButtonLook::quiet,
                                     .icon = Icon::copy,
                                     .width = 28,
                                     .tip = "Duplicate, to compare (Ctrl+D)"});
  ImGui::SameLine(0, 0);
  const bool remove = button(ui, {.id = "delete-item",
                                  .look = ButtonLook::quiet,
                                  .icon = Icon::cross,
                                  .width = 28,
                                  .tip = "Delete"});
  if (duplicate) duplicate_item(editor);
  if (remove) delete_item(editor);
}

void show_other_item(Ui& ui, int index) {
  const bool clicked = hit_area(ui, "item:" + std::to_string(index),
                                {ImGui::GetContentRegionAvail().x, item_row_height},
                                "Select " + ui.editor.scene().label(index));
  const Rect box = last_item_box();
  if (ImGui::IsItemHovered()) paint_box(box, ui.theme->text.faded(0.06));
  paint_label(ui,
              {fitted_text(ui, ui.editor.scene().label(index), TextStyle::body, box.width() - 46),
               {box.left + 8, box.centre().y()},
               ui.theme->text,
               TextStyle::body,
               Align::left});
  paint_line({box.right - 26, box.centre().y()}, {box.right - 8, box.centre().y()},
             ui.theme->point(index).faded(0.7), 2.5F);
  if (clicked) ui.editor.select(index);
}

void show_items(Ui& ui) {
  heading(ui, "Scene");
  const int count = count_of(ui.editor.scene().items);
  if (count == 0) {
    paragraph(ui,
              "Nothing here yet. Double-click the canvas, choose from Add, or drop a table of "
              "points on the window.",
              ui.theme->muted);
    return;
  }
  ImGui::SetCursorPosX(panel_padding - 8);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  // Half a row showing says that there are more.
  const float rows = std::min(static_cast<float>(count), most_item_rows + 0.5F);
  ImGui::BeginChild("items", {ImGui::GetContentRegionAvail().x + 8, rows * item_row_height});
  scroll_to_row(ui.editor.selected(), item_row_height);
  ImGuiListClipper clipper;
  clipper.Begin(count, item_row_height);
  while (clipper.Step()) {
    for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) {
      if (i >= count_of(ui.editor.scene().items))
        space(item_row_height);
      else if (i == ui.editor.selected())
        show_selected_item(ui);
      else
        show_other_item(ui, i);
    }
  }
  ImGui::PopStyleVar();
  ImGui::EndChild();
}

}  // namespace

void show_inspector(Ui& ui, const Rect& box) {
  begin_panel("inspector", box, ui.theme->panel, {panel_padding, 14});
  show_items(ui);
  const std::string& credit = ui.editor.scene().credit;
  if (!credit.empty()) paragraph(ui, shortened(credit, 400), ui.theme->muted, TextStyle::small);
  offer_surfaces_as_hull(ui);
  if (ui.editor.item()) panels_of(*ui.editor.item()).show_inspector(ui);
  if ((ui.editor.curve() || ui.editor.surface()) && !ui.editor.subject()->has_weights() &&
      !own_views(ui.editor) &&
      button(ui, {.id = "editable-copy",
                  .text = ui.editor.curve() ? "Make an editable curve" : "Make an editable surface",
                  .width = shared_width(1),
                  .height = 28,
                  .tip = "Adds a copy whose control points and knots can be dragged"})) {
    ui.attempt([&] { add_editable_copy(ui.editor); });
  }
  ImGui::End();
}

}  // namespace batten
