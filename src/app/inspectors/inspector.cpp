#include "app/inspectors/inspector.hpp"

#include "app/editing/item_actions.hpp"
#include "app/editing/list_controls.hpp"
#include "app/editing/picture_panel.hpp"
#include "app/hull/model_panel.hpp"
#include "app/inspectors/shared_parts.hpp"
#include "app/kind_panels.hpp"
#include "app/widgets/widgets.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"
#include "view/curve/refine_commands.hpp"
#include "view/editor/item_commands.hpp"
#include "view/kind_view.hpp"

namespace batten {
namespace {

void show_several(Ui& ui) {
  heading(ui, tr_count(ui.editor.selected_items().size(), "{} selected", "{} selected",
                       ui.editor.selected_items().size()));
  paragraph(ui, tr("Drag one on the canvas to move them all. Esc lets go of them."),
            ui.theme->muted, TextStyle::caption);
  show_colour_choices(ui);
  std::vector<Action> actions = shape_actions(ui);
  for (Action& action : marking_actions(ui)) actions.push_back(std::move(action));
  actions.push_back({"more", tr("More…"), [&] {
                       open_item_menu(ui, {last_item_box().left, last_item_box().bottom});
                     }});
  const float half = shared_width(2);
  const float whole = shared_width(1);
  bool has_room_beside = false;
  for (const Action& action : actions) {
    const bool fits_half = width_for(ui, action.title, half, 6) <= half;
    const bool goes_beside = has_room_beside && fits_half;
    if (goes_beside) ImGui::SameLine();
    has_room_beside = fits_half && !goes_beside;
    if (button(ui, {.id = action.id,
                    .text = action.title,
                    .width = fits_half ? half : whole,
                    .height = 28}))
      perform(ui, action);
  }
}

/// Says why the item cannot be seen or changed, over the button that mends that.
void show_obstacle(Ui& ui, bool ItemMarks::*flag, const char* reason, const Button& remedy) {
  if (!(ui.editor.item()->marks().*flag)) return;
  paragraph(ui, reason, ui.theme->muted, TextStyle::caption);
  if (button(ui, remedy))
    mark_items(ui.editor, {ui.editor.selected()}, [&](ItemMarks& marks) { marks.*flag = false; });
}

void show_selected(Ui& ui) {
  const float width = shared_width(1);
  if (!view_of(*ui.editor.item()).stands_alone())
    show_obstacle(ui, &ItemMarks::is_hidden, tr("This item is hidden."),
                  {.id = "unhide", .text = tr("Show it"), .width = width, .height = 28});
  show_obstacle(ui, &ItemMarks::is_locked, tr("This item is locked, so it cannot be changed."),
                {.id = "unlock", .text = tr("Unlock it"), .width = width, .height = 28});
  panels_of(*ui.editor.item()).show_inspector(ui);
  if ((ui.editor.curve() || ui.editor.has_v()) && !ui.editor.subject()->has_weights() &&
      !own_views(ui.editor) &&
      button(ui, {.id = "editable-copy",
                  .text = ui.editor.curve() ? tr("Make an editable curve")
                                            : tr("Make an editable surface"),
                  .width = shared_width(1),
                  .height = 28,
                  .tip = tr("Adds a copy whose control points and knots can be dragged")})) {
    ui.attempt([&] { add_editable_copy(ui.editor); });
  }
  if (ui.editor.curve() && !ui.editor.edits_part()) show_questions(ui);
}

}  // namespace

void show_inspector(Ui& ui, SceneList& list, const Rect& box) {
  begin_panel("inspector", box, ui.theme->panel, {panel_padding, 14});
  list.show(ui);
  const std::string& credit = ui.editor.scene().credit;
  if (!credit.empty())
    paragraph(ui, shortened(shown_text(credit), 400), ui.theme->muted, TextStyle::small);
  offer_surfaces_as_hull(ui);
  show_picture_panel(ui);
  if (ui.editor.has_several_selected()) {
    show_several(ui);
  } else if (ui.editor.item()) {
    show_selected(ui);
  }
  ImGui::End();
}

}  // namespace batten
