#include "app/input/shortcuts.hpp"

#include <utility>

#include "app/editing/context_menu.hpp"
#include "app/editing/item_actions.hpp"
#include "app/widgets/text_field.hpp"
#include "spline/messages.hpp"
#include "view/canvas/notes.hpp"
#include "view/editor/commands.hpp"
#include "view/editor/framing.hpp"
#include "view/editor/item_commands.hpp"
#include "view/editor/step_commands.hpp"
#include "view/kind_view.hpp"
#include "view/surface/surface_commands.hpp"

namespace batten {
namespace {

bool pressed(ImGuiKey key) { return ImGui::IsKeyPressed(key); }

void handle_command_keys(Ui& ui) {
  Editor& editor = ui.editor;
  const bool shift = ImGui::GetIO().KeyShift;
  if (pressed(ImGuiKey_Z) && !shift) ui.workspace.undo();
  if ((pressed(ImGuiKey_Z) && shift) || pressed(ImGuiKey_Y)) editor.redo();
  if (pressed(ImGuiKey_A) && editor.has_several_selected()) {
    select_all_items(editor);
  } else if (pressed(ImGuiKey_A)) {
    select_all_points(editor);
  }
  if (ImGui::IsKeyPressed(ImGuiKey_C, false)) copy_selection(ui);
  if (ImGui::IsKeyPressed(ImGuiKey_X, false)) cut_selection(ui);
  if (ImGui::IsKeyPressed(ImGuiKey_D, false)) duplicate_items(editor);
  if (ImGui::IsKeyPressed(ImGuiKey_S, false)) ui.workspace.save_scene();
  if (ImGui::IsKeyPressed(ImGuiKey_O, false)) ui.workspace.host().choose_file();
  // A browser sends a paste event in place of this key.
  if (ImGui::IsKeyPressed(ImGuiKey_V, false))
    ui.workspace.open_pasted(ui.workspace.host().clipboard_text());
}

/// A presenter's page keys go on through a lesson, from either end of the player's steps.
bool turns_page(Ui& ui) {
  const LessonRun* run = ui.workspace.lesson();
  const Player& player = ui.editor.steps.player;
  if (!run || !ui.is_presenting) return false;
  const bool has_steps =
      !own_views(ui.editor) && (!run->page().controls || run->page().brings("steps"));
  const bool goes_on = pressed(ImGuiKey_PageDown) && !run->is_on_last_page() &&
                       (!has_steps || player.step() + 1 == player.step_count());
  const bool goes_back =
      pressed(ImGuiKey_PageUp) && run->page_index() > 0 && (!has_steps || player.step() == 0);
  if (goes_on || goes_back) ui.workspace.turn_to_page(run->page_index() + (goes_on ? 1 : -1));
  return goes_on || goes_back;
}

void shift_parameter(Editor& editor, Along along, double share) {
  Place place = editor.place();
  place[along] += share * editor.range(along).length();
  editor.point_at(place);
}

void handle_player_keys(Editor& editor, bool with_space, bool with_arrows) {
  Player& player = editor.steps.player;
  const int before = player.step();
  if (with_space && ImGui::IsKeyPressed(ImGuiKey_Space, false)) player.play_or_pause();
  if (pressed(ImGuiKey_PageDown) || (with_arrows && pressed(ImGuiKey_RightArrow))) player.next();
  if (pressed(ImGuiKey_PageUp) || (with_arrows && pressed(ImGuiKey_LeftArrow))) player.back();
  if (pressed(ImGuiKey_Home)) player.go_to(0);
  if (pressed(ImGuiKey_End)) player.go_to(player.step_count() - 1);
  for (const ImWchar typed : ImGui::GetIO().InputQueueCharacters) {
    if (typed == '.') player.next();
    if (typed == ',') player.back();
    if (typed == '>') player.set_speed_index(player.speed_index() + 1);
    if (typed == '<') player.set_speed_index(player.speed_index() - 1);
    if (typed == 's' || typed == 'S') toggle_sweep(editor);
    if (typed == '[' || typed == ']') shift_parameter(editor, along_u, typed == ']' ? 0.02 : -0.02);
    if (typed == '{' || typed == '}') shift_parameter(editor, along_v, typed == '}' ? 0.02 : -0.02);
  }
  if (player.step() != before) editor.show.construction = true;
}

void handle_nudge(Editor& editor, const Projection& projection) {
  const auto along = [](ImGuiKey less, ImGuiKey more) {
    return pressed(more) ? 1.0 : pressed(less) ? -1.0 : 0.0;
  };
  const Pixel arrow(along(ImGuiKey_LeftArrow, ImGuiKey_RightArrow),
                    along(ImGuiKey_DownArrow, ImGuiKey_UpArrow));
  const OwnViews* views = own_views(editor);
  const double steps = ImGui::GetIO().KeyShift ? 10 : 1;
  if (arrow.isZero(0) || (views && views->take_arrows(editor, steps * arrow)) ||
      editor.selected_points.empty())
    return;
  const Point direction = arrow.x() * projection.right() + arrow.y() * projection.up();
  const double step =
      projection.grid_step(direction.x() == 0 ? 1 : 0) / (editor.snap_to_grid ? 1 : 10);
  const Point shift = views ? views->nudge(editor, arrow) : Point(direction * step);
  nudge_selected_points(editor, shift * steps);
}

/// Letters and signs go by the character typed, so that they work on any keyboard layout.
void handle_editing_character(Ui& ui, const Projection& projection, ImWchar typed) {
  Editor& editor = ui.editor;
  const Pixel centre = projection.frame().centre();
  if (typed == 'n' || typed == 'N') {
    ui.focus.clear();
    select_neighbouring_point(editor, typed == 'n' ? 1 : -1);
    if (!editor.selected_points.empty())
      ui.workspace.host().announce(tr("Point {}", *editor.selected_points.begin()), false);
  }
  if (typed == 'w' || typed == 'W') scale_selected_weights(editor, typed == 'w' ? 1.25 : 0.8);
  if (typed == 'i' || typed == 'I') insert_point_after_selection(editor);
  if (typed == 'r' || typed == 'R') select_line(editor, along_u);
  if (typed == 'c' || typed == 'C') select_line(editor, along_v);
  if (typed == 'f' || typed == 'F') fit_view(editor);
  if (typed == 'g' || typed == 'G') editor.snap_to_grid = !editor.snap_to_grid;
  if (typed == '+' || typed == '=') editor.camera = projection.zoomed(1.5, centre);
  if (typed == '-') editor.camera = projection.zoomed(1 / 1.5, centre);
  if (typed == 'm' || typed == 'M') open_selection_menu(ui);
  if (typed == '?') ui.show_help = true;
  if (typed == 'p' || typed == 'P') ui.present(!ui.is_presenting);
}

void delete_selection(Editor& editor) {
  const Picking picked = std::exchange(editor.picking, {});
  if (!editor.selected_points.empty()) return delete_selected_points(editor);
  if (picked.note) return set_note(editor, *picked.note, {});
  if (picked.is_whole_item || editor.has_several_selected()) delete_items(editor);
}

void handle_editing_keys(Ui& ui, const Projection& projection) {
  Editor& editor = ui.editor;
  if (!ui.focus.is_shown()) handle_nudge(editor, projection);
  if (pressed(ImGuiKey_Delete) || pressed(ImGuiKey_Backspace)) delete_selection(editor);
  if (pressed(ImGuiKey_Insert)) insert_point_after_selection(editor);
  if (pressed(ImGuiKey_F1)) ui.show_help = true;
  if (pressed(ImGuiKey_Escape)) {
    if (ui.is_presenting) ui.present(false);
    editor.selected_points.clear();
    editor.select(editor.selected());
    editor.picking = {};
    editor.picture_points.reset();
    editor.tool = Tool::edit;
    ui.workspace.dismiss_message();
  }
  for (const ImWchar typed : ImGui::GetIO().InputQueueCharacters)
    handle_editing_character(ui, projection, typed);
}

}  // namespace

void handle_shortcuts(Ui& ui, PaneHost& panes, const Projection& projection) {
  const ImGuiIO& io = ImGui::GetIO();
  if (!ui.editor.selected_points.empty()) ui.editor.picking = {};
  if (is_typing() || ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)) return;
  // AltGr, which some layouts need for signs, arrives as Ctrl and Alt.
  const bool command = (io.KeyCtrl || io.KeySuper) && !io.KeyAlt;
  // A control that Tab has reached takes Space and the arrows for itself.
  const bool has_all_keys = !ui.focus.is_shown();
  if (!command && !turns_page(ui))
    handle_player_keys(ui.editor, has_all_keys, has_all_keys && ui.editor.selected_points.empty());
  if (ImGui::IsAnyItemActive()) {
    if (pressed(ImGuiKey_Escape)) panes.cancel_drag();
    return;
  }
  ui.attempt([&] { command ? handle_command_keys(ui) : handle_editing_keys(ui, projection); });
  if (!is_key_held()) ui.editor.commit();
}

bool is_key_held() {
  for (int key = ImGuiKey_NamedKey_BEGIN; key < ImGuiKey_GamepadStart; ++key) {
    const bool is_modifier = key >= ImGuiKey_LeftCtrl && key <= ImGuiKey_RightSuper;
    if (!is_modifier && ImGui::IsKeyDown(static_cast<ImGuiKey>(key))) return true;
  }
  return false;
}

}  // namespace batten
