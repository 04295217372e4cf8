#include "app/editing/context_menu.hpp"

#include <utility>

#include "app/editing/item_actions.hpp"
#include "app/editing/note_form.hpp"
#include "app/panels/canvas_overlays.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/widgets.hpp"
#include "spline/messages.hpp"
#include "view/canvas/canvas_drags.hpp"
#include "view/canvas/notes.hpp"
#include "view/editor/commands.hpp"
#include "view/editor/framing.hpp"
#include "view/editor/item_commands.hpp"

namespace batten {
namespace {

using MenuKind = MenuSubject::Kind;

constexpr float context_menu_width = 244;

void show_entry(Ui& ui, const Action& action) {
  const bool has_keys = ImGui::GetIO().MouseSource != ImGuiMouseSource_TouchScreen;
  if (menu_entry(ui, action.id, action.title, has_keys ? action.keys : "")) perform(ui, action);
}

void show_entries(Ui& ui, const std::vector<Action>& actions) {
  for (const Action& action : actions) show_entry(ui, action);
}

Action paste_action(Ui& ui) {
  return {"paste", tr("Paste"), [&] { ui.workspace.ask_for_paste(); }, tr("Ctrl+V")};
}

void show_clipboard_entries(Ui& ui, bool can_cut) {
  if (can_cut) show_entry(ui, {"cut", tr("Cut"), [&] { cut_selection(ui); }, tr("Ctrl+X")});
  show_entries(ui,
               {{"copy", tr("Copy"), [&] { copy_selection(ui); }, tr("Ctrl+C")}, paste_action(ui)});
}

void show_pull_entry(Ui& ui) {
  Editor& editor = ui.editor;
  if (!shows_subject(editor) || !editor.subject()->has_control_polygon()) return;
  const bool is_on = editor.tool == Tool::pull;
  show_entry(ui, {"pull", is_on ? tr("Stop pulling the curve") : tr("Pull the curve"),
                  [&] { editor.tool = is_on ? Tool::edit : Tool::pull; },
                  is_on ? tr("Esc") : tr("Ctrl+drag")});
}

void show_point_entries(Ui& ui) {
  Editor& editor = ui.editor;
  show_clipboard_entries(ui, true);
  menu_rule(ui);
  if (editor.net_size() || editor.subject()->has_chain())
    show_entry(ui, {"insert-point", tr("Insert after"),
                    [&] { insert_point_after_selection(editor); }, "I"});
  show_entries(ui, {{"delete-points", tr("Delete"), [&] { delete_selected_points(editor); },
                     tr_as("key", "Delete")},
                    {"all-points", tr("Select all its points"), [&] { select_all_points(editor); },
                     tr("Ctrl+A")}});
}

void show_item_entries(Ui& ui) {
  Editor& editor = ui.editor;
  if (ui.menu.shows_mirrors) return show_entries(ui, mirror_actions(ui));
  // They are gathered first, since one that runs may leave nothing selected.
  const std::vector<Action> shapes = shape_actions(ui);
  const std::vector<Action> marks = marking_actions(ui);
  const bool is_free = !has_locked_selected(editor);
  const bool can_mirror = is_free && !mirror_actions(ui).empty();
  const bool has_points = editor.item()->points() != nullptr;
  if (show_colour_choices(ui)) ImGui::CloseCurrentPopup();
  menu_rule(ui);
  show_clipboard_entries(ui, is_free);
  if (has_points)
    show_entry(ui, {"copy-table", tr("Copy for a spreadsheet"), [&] { copy_items_as_table(ui); }});
  show_entry(ui, {"duplicate", tr("Duplicate"), [&] { duplicate_items(editor); }, tr("Ctrl+D")});
  if (is_free) show_entry(ui, {"delete", tr("Delete"), [&] { delete_items(editor); }});
  if (can_mirror || !shapes.empty()) {
    menu_rule(ui);
    show_pull_entry(ui);
    show_entries(ui, shapes);
    if (can_mirror && menu_entry(ui, "mirror", tr("Mirror…")))
      ui.menu.opens = ui.menu.shows_mirrors = true;
  }
  menu_rule(ui);
  show_entries(ui, marks);
  if (editor.scene().items.size() > editor.selected_items().size())
    show_entries(
        ui,
        {{"gather", tr("Select more…"), [&] { editor.picking.gathers = true; }, tr("Ctrl-click")},
         {"move-up", tr("Move up the list"), [&] { shift_in_list(editor, true); }},
         {"move-down", tr("Move down the list"), [&] { shift_in_list(editor, false); }}});
}

/// If any item has that mark, an entry that takes it from all.
void show_unmarking_entry(Ui& ui, bool ItemMarks::*flag, const char* id, const char* title) {
  Editor& editor = ui.editor;
  const std::vector<Item>& items = editor.scene().items;
  if (std::none_of(items.begin(), items.end(), [&](const Item& one) { return one.marks().*flag; }))
    return;
  show_entry(ui, {id, title, [&] {
                    mark_items(editor, index_run(0, count_of(items) - 1),
                               [&](ItemMarks& marks) { marks.*flag = false; });
                  }});
}

void show_canvas_entries(Ui& ui) {
  Editor& editor = ui.editor;
  show_entry(ui, paste_action(ui));
  if (editor.scene().items.size() > 1)
    show_entry(ui, {"all-items", tr("Select all the items"), [&] { select_all_items(editor); }});
  show_unmarking_entry(ui, &ItemMarks::is_hidden, "unhide-all", tr("Show the hidden items"));
  show_unmarking_entry(ui, &ItemMarks::is_locked, "unlock-all", tr("Unlock all the items"));
  show_pull_entry(ui);
  menu_rule(ui);
  show_entries(ui,
               {{"add-note", tr("Add a note here…"), [&] { begin_note(ui, ui.menu.place); }},
                {"add-picture", tr("Trace a picture…"), [&] { ui.workspace.host().choose_file(); }},
                {"fit", tr("Show everything"), [&] { fit_view(editor); }, "F"}});
}

void show_note_entries(Ui& ui) {
  const int index = ui.menu.subject.index;
  show_entries(ui,
               {{"edit-note", tr("Change the text…"), [&] { edit_note(ui, index); }},
                {"delete-note", tr("Delete the note"), [&] { set_note(ui.editor, index, {}); }}});
}

/// A change from outside, such as a dropped file, may have taken it away.
bool has_subject(const Ui& ui) {
  switch (ui.menu.subject.kind) {
    case MenuKind::points:
      return !ui.editor.selected_points.empty();
    case MenuKind::items:
      return ui.editor.item() != nullptr;
    case MenuKind::note:
      return ui.menu.subject.index < count_of(ui.editor.scene().canvas_notes);
    case MenuKind::canvas:
      break;
  }
  return true;
}

}  // namespace

bool is_right_click() {
  constexpr float slop = 4;
  return ImGui::IsMouseReleased(ImGuiMouseButton_Right) &&
         ImGui::GetIO().MouseDragMaxDistanceSqr[ImGuiMouseButton_Right] < slop * slop;
}

void take_canvas_clicks(Ui& ui, CanvasPane& canvas) {
  // A lesson's page has brought the controls that it wants.
  if (ui.workspace.lesson() || !ImGui::IsItemHovered()) return;
  const Pixel at = to_pixel(ImGui::GetIO().MousePos);
  // A finger may rest before it draws or aims.
  ui.menu.is_offered = ui.editor.tool != Tool::sketch && !ui.editor.picture_points;
  if (is_right_click() && !canvas.is_pressed()) {
    const Projection view = canvas.projection();
    const Point place =
        view.to_point(at, is_spatial(ui.editor) ? view.camera().centre : Point::Zero());
    ui.menu.open(canvas.select_for_menu(at), at, settled(place, view, false));
  }
  const bool ends_double_click = ImGui::IsMouseReleased(ImGuiMouseButton_Left) &&
                                 ImGui::GetIO().MouseClickedLastCount[ImGuiMouseButton_Left] == 2;
  if (const auto note = ends_double_click ? canvas.note_under(at) : std::nullopt)
    edit_note(ui, *note);
}

void open_selection_menu(Ui& ui) {
  const MenuKind kind = !ui.editor.selected_points.empty() ? MenuKind::points
                        : ui.editor.item()                 ? MenuKind::items
                                                           : MenuKind::canvas;
  ui.menu.open({kind}, {ui.canvas.left + 12, ui.canvas.top + 44}, ui.editor.camera.centre);
}

void show_context_menu(Ui& ui) {
  if (ui.editor.picking.gathers && !ui.editor.picture_points)
    show_prompt(ui, tr("Press more items, here or in the list. Then open the menu of any of them."),
                [&] { ui.editor.picking.gathers = false; });
  if (ui.menu.opens) ui.editor.picking.gathers = false;
  const Rect anchor = Rect::around(ui.menu.at + Pixel(2, 0), Pixel::Zero());
  if (!begin_menu_at("context", std::exchange(ui.menu.opens, false), context_menu_width, anchor))
    return;
  if (has_subject(ui)) {
    constexpr std::array entries{show_canvas_entries, show_point_entries, show_item_entries,
                                 show_note_entries};
    entries[static_cast<size_t>(ui.menu.subject.kind)](ui);
  } else {
    ImGui::CloseCurrentPopup();
  }
  end_menu();
}

}  // namespace batten
