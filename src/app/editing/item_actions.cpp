#include "app/editing/item_actions.hpp"

#include <fmt/format.h>

#include "app/widgets/widgets.hpp"
#include "draw/projection.hpp"
#include "io/clipboard.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"
#include "view/editor/commands.hpp"
#include "view/editor/item_commands.hpp"
#include "view/editor/shape_commands.hpp"
#include "view/kind_view.hpp"
#include "view/surface/construction_commands.hpp"

namespace batten {
namespace {

bool all_selected(const Editor& editor, const std::function<bool(const Item&)>& holds) {
  const std::set<int>& items = editor.selected_items();
  return std::all_of(items.begin(), items.end(),
                     [&](int index) { return holds(editor.scene().items[index]); });
}

int main_axis(const Point& direction) {
  int axis = 0;
  direction.cwiseAbs().maxCoeff(&axis);
  return axis;
}

void mark_selected(Editor& editor, const std::function<void(ItemMarks&)>& change) {
  mark_items(editor, std::set(editor.selected_items()), change);
}

/// Turns it on, unless it is on for all of them.
Action switch_action(Editor& editor, bool ItemMarks::*flag, const Action& on, const Action& off) {
  const bool is_on = all_selected(editor, [&](const Item& item) { return item.marks().*flag; });
  Action action = is_on ? off : on;
  action.run = [&editor, flag, is_on] {
    mark_selected(editor, [&](ItemMarks& marks) { marks.*flag = !is_on; });
  };
  return action;
}

}  // namespace

bool has_locked_selected(const Editor& editor) {
  return !all_selected(editor, [](const Item& item) { return !item.marks().is_locked; });
}

std::vector<Action> shape_actions(Ui& ui) {
  Editor& editor = ui.editor;
  std::vector<Action> actions;
  for (size_t k = 0; k < making_keys.size(); ++k) {
    const auto method = static_cast<Making>(k);
    // With two curves, a loft is the ruled surface.
    if (can_make(editor, method) && (method != Making::loft || editor.selected_items().size() > 2))
      actions.push_back(
          {fmt::format("make-{}", making_keys[k]), shown_text(making_titles[k]),
           [&ui, method] { ui.workspace.tell({make_from_selection(ui.editor, method)}); }});
  }
  if (has_locked_selected(editor) ||
      !all_selected(editor, [](const Item& item) { return item.has_control_polygon(); }))
    return actions;
  if (editor.has_several_selected())
    actions.push_back({"join", tr("Join"), [&] { ui.workspace.tell({join_curves(editor)}); }});
  else if (editor.scene().items.size() > 1)
    actions.push_back({"join", tr("Join to others…"), [&] { editor.picking.gathers = true; }});
  actions.push_back({"reverse", tr("Reverse"), [&] { reverse_curves(editor); }});
  return actions;
}

std::vector<Action> mirror_actions(Ui& ui) {
  Editor& editor = ui.editor;
  if (!all_selected(editor, [](const Item& item) { return item.has_control_points(); })) return {};
  const bool is_plane =
      all_selected(editor, [](const Item& item) { return item.dimension() == 2; });
  const Projection view(editor.camera, {});
  const int across = main_axis(view.right());
  const int upright = is_plane ? 1 - across : main_axis(view.up());
  std::vector<Action> actions{
      {"flip-across", tr("Flip left to right"), [&editor, across] { flip_items(editor, across); }},
      {"flip-upright", tr("Flip top to bottom"),
       [&editor, upright] { flip_items(editor, upright); }}};
  for (int axis = 0; axis < (is_plane ? 2 : 3); ++axis)
    actions.push_back({fmt::format("mirror-{}", "xyz"[axis]),
                       tr("A copy, mirrored in {} = 0", "xyz"[axis]),
                       [&editor, axis] { add_mirrored_copies(editor, axis); }});
  return actions;
}

std::vector<Action> marking_actions(Ui& ui) {
  Editor& editor = ui.editor;
  std::vector<Action> actions;
  if (editor.item()->has_shape() || editor.has_several_selected())
    actions.push_back(switch_action(editor, &ItemMarks::is_hidden, {"hide", tr("Hide")},
                                    {"unhide", tr_as("hidden item", "Show")}));
  actions.push_back(
      switch_action(editor, &ItemMarks::is_locked, {"lock", tr("Lock")}, {"unlock", tr("Unlock")}));
  const auto [first, last] = editor.scene().group_round(editor.selected());
  const std::set<int>& items = editor.selected_items();
  const bool is_grouped = !editor.item()->marks().group.empty();
  const bool is_whole_group = is_grouped && count_of(items) == last - first + 1 &&
                              *items.begin() == first && *items.rbegin() == last;
  if (is_whole_group) {
    actions.push_back({"ungroup", tr("Ungroup"), [&] {
                         mark_selected(editor, [](ItemMarks& marks) { marks.group.clear(); });
                       }});
  } else if (editor.has_several_selected()) {
    actions.push_back({"group", tr("Group"), [&] { group_items(editor); }});
  }
  return actions;
}

bool show_colour_choices(Ui& ui) {
  constexpr std::array titles{
      tr_later("Blue"), tr_later("Orange"),   tr_later("Green"),  tr_later("Pink"),
      tr_later("Red"),  tr_later("Sky blue"), tr_later("Purple"), tr_later("The usual colour")};
  const Theme& theme = *ui.theme;
  const float width = std::floor(ImGui::GetContentRegionAvail().x / titles.size());
  bool was_pressed = false;
  for (int k = 0; k < count_of(titles); ++k) {
    const std::optional<int> colour = k < count_of(colour_keys) ? std::optional(k) : std::nullopt;
    if (k > 0) ImGui::SameLine(0, 0);
    if (hit_area(ui, fmt::format("colour:{}", colour ? colour_keys[k] : "usual"),
                 {width, control_height}, tr(titles[k]))) {
      mark_selected(ui.editor, [&](ItemMarks& marks) { marks.colour = colour; });
      was_pressed = true;
    }
    const Pixel centre = last_item_box().centre();
    const bool is_current = ui.editor.item()->marks().colour == colour;
    if (is_current || ImGui::IsItemHovered())
      paint_box(Rect::around(centre, {12, 12}), {}, is_current ? theme.text : theme.faint, 12);
    paint_dot(centre, 8.5F, colour ? theme.point(k) : theme.border);
    if (!colour) paint_line(centre + Pixel(-5, 5), centre + Pixel(5, -5), theme.muted, 1.4F);
    tooltip(ui, tr(titles[k]));
  }
  return was_pressed;
}

void copy_selection(Ui& ui) {
  const Editor& editor = ui.editor;
  if (!editor.item()) return;
  const bool takes_points = !editor.selected_points.empty();
  ui.workspace.host().copy_text(
      takes_points ? points_for_clipboard(*editor.subject(), editor.selected_points)
                   : items_for_clipboard(editor.scene(), editor.selected_items()));
  ui.workspace.host().announce(
      takes_points ? tr("The selected points are copied.") : tr("The selected items are copied."),
      false);
}

void cut_selection(Ui& ui) {
  copy_selection(ui);
  ui.editor.selected_points.empty() ? delete_items(ui.editor) : delete_selected_points(ui.editor);
}

void copy_items_as_table(Ui& ui) {
  ui.workspace.host().copy_text(
      item_table_for_clipboard(ui.editor.scene(), ui.editor.selected_items()));
  ui.workspace.tell({tr("The points are copied, ready to paste into a spreadsheet.")});
}

}  // namespace batten
