#include "app/editing/scene_list.hpp"

#include <fmt/format.h>

#include "app/editing/context_menu.hpp"
#include "app/editing/list_controls.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "spline/messages.hpp"
#include "view/editor/item_commands.hpp"

namespace batten {
namespace {

/// With more rows than this, they are closer together and can be searched.
constexpr int most_roomy_rows = 4;
constexpr int least_searched_items = 9;
/// Half a row showing says that there are more.
constexpr float most_usual_rows = 7.5F;
constexpr double lead_width = 22;
constexpr double member_indent = 12;

bool is_selected(const Editor& editor, const ListRow& row) {
  const std::set<int>& selected = editor.selected_items();
  return std::distance(selected.lower_bound(row.first), selected.upper_bound(row.last)) >
         row.last - row.first;
}

}  // namespace

void SceneList::refresh_rows(const Scene& scene) {
  if (count_of(scene.items) < least_searched_items && !search_.empty()) {
    search_.clear();
    listed_.reset();
  }
  if (listed_ == scene.items) return;
  listed_ = scene.items;
  rows_ = list_rows(scene, search_, folded_);
}

void SceneList::show(Ui& ui) {
  show_list_heading(ui);
  if (ui.editor.scene().items.empty()) {
    paragraph(ui,
              tr("Nothing here yet. Double-click the canvas, choose from Add, or drop a table of "
                 "points on the window."),
              ui.theme->muted);
    return;
  }
  if (count_of(ui.editor.scene().items) >= least_searched_items) show_search(ui);
  refresh_rows(ui.editor.scene());
  if (rows_.empty()) return paragraph(ui, tr("No name has that in it."), ui.theme->muted);
  show_rows(ui);
}

void SceneList::show_search(Ui& ui) {
  const auto search_for = [&](const std::string& text) {
    search_ = text;
    listed_.reset();
  };
  const bool has_search = !search_.empty();
  const float all_width = width_for(ui, tr("All"), 34, 6);
  text_field(ui, {.id = "search",
                  .shown = has_search ? search_ : tr("Search"),
                  .exact = [&] { return search_; },
                  .apply = search_for,
                  .width = shared_width(1) - (has_search ? 52 + all_width : 26.0F),
                  .height = 26,
                  .colour = has_search ? ui.theme->text : ui.theme->curve});
  // A field does not apply the text that it started with.
  if (ImGui::IsItemEdited() && ui.field.text != search_) search_for(ui.field.text);
  if (has_search) {
    ImGui::SameLine(0, 0);
    if (button(ui, {.id = "clear-search",
                    .look = ButtonLook::quiet,
                    .icon = Icon::cross,
                    .height = 26,
                    .tip = tr("Stop searching")}))
      search_for("");
    ImGui::SameLine(0, 0);
    if (button(ui, {.id = "select-found",
                    .text = tr("All"),
                    .look = ButtonLook::quiet,
                    .width = all_width,
                    .height = 26,
                    .tip = tr("Select all that were found")})) {
      refresh_rows(ui.editor.scene());
      std::set<int> found;
      for (const ListRow& row : rows_) {
        if (!row.is_group) found.insert(row.first);
      }
      ui.editor.select(std::move(found), ui.editor.selected());
    }
  }
  ImGui::SameLine(0, 0);
  if (button(ui, {.id = "tall-list",
                  .look = ButtonLook::quiet,
                  .icon = is_tall_ ? Icon::rise : Icon::chevron,
                  .height = 26,
                  .tip = is_tall_ ? tr("A shorter list") : tr("A longer list")}))
    is_tall_ = !is_tall_;
}

void SceneList::show_rows(Ui& ui) {
  const int count = count_of(rows_);
  const bool is_long = count_of(ui.editor.scene().items) >= least_searched_items;
  const float row_height = is_long || count > most_roomy_rows ? 25 : 30;
  const float most_height = is_tall_ && is_long ? std::max(ImGui::GetWindowHeight() - 110, 200.0F)
                                                : most_usual_rows * row_height;
  ImGui::SetCursorPosX(panel_padding - 8);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  ImGui::BeginChild("items", {ImGui::GetContentRegionAvail().x + 8,
                              std::min(static_cast<float>(count) * row_height, most_height)});
  const double top = ImGui::GetCursorScreenPos().y;
  const auto chosen = std::find_if(rows_.rbegin(), rows_.rend(), [&](const ListRow& row) {
    return row.first <= ui.editor.selected() && ui.editor.selected() <= row.last;
  });
  if (chosen != rows_.rend() && !is_dragging_) {
    const int place = static_cast<int>(rows_.rend() - chosen) - 1;
    scroll_to_row(place, row_height, place > 0 && rows_[place - 1].is_group ? 1 : 0);
  }
  ImGuiListClipper clipper;
  clipper.Begin(count, row_height);
  while (clipper.Step()) {
    for (int place = clipper.DisplayStart; place < clipper.DisplayEnd; ++place)
      show_row(ui, place, row_height);
  }
  if (is_dragging_) follow_drag(ui, top, row_height);
  ImGui::PopStyleVar();
  ImGui::EndChild();
}

void SceneList::show_row(Ui& ui, int place, float height) {
  const ListRow row = rows_[place];
  Editor& editor = ui.editor;
  // Typing in a row may have put back an earlier scene.
  if (row.last >= count_of(editor.scene().items)) return space(height);
  const Pixel corner = to_pixel(ImGui::GetCursorScreenPos());
  const Rect box = Rect::spanning(corner, corner + Pixel(ImGui::GetContentRegionAvail().x, height));
  const bool is_pointed_at =
      ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem) &&
      box.grown(-0.01).contains(to_pixel(ImGui::GetIO().MousePos) + Pixel(0.5, 0.5));
  const bool is_chosen = is_selected(editor, row);
  const bool is_lit = is_pointed_at || (!row.is_group && editor.highlight.item == row.first);
  if (is_chosen || is_lit)
    paint_box(box, is_chosen ? ui.theme->accent.faded(0.12) : ui.theme->text.faded(0.06), {},
              editor.has_several_selected() ? 0 : control_rounding);
  ImGui::PushID(2 * row.first + (row.is_group ? 1 : 0));
  const bool is_member = !row.is_group && !editor.scene().items[row.first].marks().group.empty();
  const double left = box.left + (is_member ? member_indent : 0);
  show_lead(ui, row, {left, box.top, left + lead_width, box.bottom});
  const double right = show_row_switches(
      ui, row, box, is_pointed_at || ImGui::GetIO().MouseSource == ImGuiMouseSource_TouchScreen);
  show_row_name(ui, row, {left + lead_width, box.top, right, box.bottom}, is_chosen);
  // It comes last, since of controls in one place the first takes the pointer.
  ImGui::SetCursorScreenPos(to_imgui(corner));

  const bool clicked =
      hit_area(ui, fmt::format("{}:{}", row.is_group ? "group" : "item", row.first),
               to_imgui(box.width(), height), tr("Select {}", shown_name(editor.scene(), row)));
  if (clicked && !is_dragging_) select_row(editor, place);
  const bool starts_drag =
      !is_dragging_ && ImGui::IsItemActive() && ImGui::IsMouseDragging(ImGuiMouseButton_Left, 8);
  const bool opens_menu = is_pointed_at && is_right_click();
  if ((starts_drag || opens_menu) && !is_chosen)
    editor.select(index_run(row.first, row.last), row.first);
  is_dragging_ = is_dragging_ || starts_drag;
  if (opens_menu) open_item_menu(ui, to_pixel(ImGui::GetIO().MousePos));
  if (is_pointed_at && !row.is_group) ui.hovered.item = row.first;
  ui.menu.is_offered = ui.menu.is_offered || is_pointed_at;
  ImGui::PopID();
}

void SceneList::show_lead(Ui& ui, const ListRow& row, const Rect& box) {
  const Item& item = ui.editor.scene().items[row.first];
  if (!row.is_group) {
    const std::optional<int> own = item.marks().colour;
    const Colour colour = own || (!item.surface() && !item.has_facets())
                              ? ui.theme->point(colour_of_item(ui.editor.scene(), row.first))
                              : ui.theme->faint;
    return paint_dot(box.centre() + Pixel(3, 0), 4, colour.faded(item.marks().is_hidden ? 0.3 : 1));
  }
  const std::string& group = item.marks().group;
  const bool is_folded = folded_.contains(group) && search_.empty();
  ImGui::SetCursorScreenPos(to_imgui(box.left, box.top));
  if (!button(ui, {.id = fmt::format("fold:{}", row.first),
                   .look = ButtonLook::quiet,
                   .icon = is_folded ? Icon::fold : Icon::chevron,
                   .width = static_cast<float>(box.width()),
                   .height = static_cast<float>(box.height()),
                   .tip = is_folded ? tr("List its items") : tr("Fold the group")}))
    return;
  if (folded_.erase(group) == 0) folded_.insert(group);
  listed_.reset();
}

void SceneList::select_row(Editor& editor, int place) {
  const ListRow& row = rows_[place];
  const ImGuiIO& io = ImGui::GetIO();
  const bool adds = io.KeyCtrl || io.KeySuper || editor.picking.gathers;
  std::set<int> items = adds ? editor.selected_items() : std::set<int>{};
  if (!editor.selected_items().contains(anchor_)) anchor_ = editor.selected();
  if (io.KeyShift) {
    const int from = std::min(anchor_, row.first);
    const int to = std::max(anchor_, row.last);
    // In a search, only the rows that were found.
    for (const ListRow& other : search_.empty() ? std::vector<ListRow>{{from, to}} : rows_) {
      if (!other.is_group && other.first >= from && other.last <= to)
        items.merge(index_run(other.first, other.last));
    }
  } else if (adds && is_selected(editor, row)) {
    items.erase(items.lower_bound(row.first), items.upper_bound(row.last));
  } else {
    items.merge(index_run(row.first, row.last));
    anchor_ = row.first;
  }
  pick_items(editor, std::move(items), row.first);
}

void SceneList::follow_drag(Ui& ui, double top, float row_height) {
  const Pixel corner = to_pixel(ImGui::GetWindowPos());
  const Rect list = Rect::spanning(corner, corner + to_pixel(ImGui::GetWindowSize()));
  const Pixel at = to_pixel(ImGui::GetIO().MousePos);
  const bool is_over_list = list.grown(30).contains(at);
  is_dragging_ = ImGui::IsMouseDown(ImGuiMouseButton_Left) && !ImGui::IsKeyPressed(ImGuiKey_Escape);
  if (!is_over_list || ImGui::IsKeyPressed(ImGuiKey_Escape)) return;
  const double y = std::clamp(at.y(), list.top, list.bottom);
  ImGui::SetScrollY(ImGui::GetScrollY() + static_cast<float>(at.y() - y));
  const int gap =
      std::clamp(static_cast<int>(std::round((y - top) / row_height)), 0, count_of(rows_));
  const Scene& scene = ui.editor.scene();
  const int index = gap < count_of(rows_) ? rows_[gap].first : rows_.back().last + 1;
  // A drop just above an item of a group is a drop into that group.
  const std::string group =
      gap < count_of(rows_) && !rows_[gap].is_group ? scene.items[index].marks().group : "";
  const double line = std::clamp(top + gap * row_height, list.top + 1, list.bottom - 1);
  paint_line({list.left + (group.empty() ? 2 : 2 + member_indent), line}, {list.right - 2, line},
             ui.theme->accent, 2);
  if (is_dragging_) return;
  const bool has_whole_group = std::any_of(rows_.begin(), rows_.end(), [&](const ListRow& row) {
    return row.is_group && is_selected(ui.editor, row);
  });
  reorder_items(ui.editor, index,
                group.empty() && has_whole_group ? std::nullopt : std::optional(group));
}

}  // namespace batten
