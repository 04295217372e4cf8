#include "app/points_grid.hpp"

#include <fmt/format.h>

#include <utility>

#include "app/text_field.hpp"

namespace batten {
namespace {

constexpr float point_row_height = 25;
constexpr int least_point_rows = 4;

void select_row(Editor& editor, int row) {
  std::set<int>& selected = editor.selected_points;
  const ImGuiIO& io = ImGui::GetIO();
  if (io.KeyShift && !selected.empty()) {
    const int anchor = *selected.begin();
    for (int i = std::min(anchor, row); i <= std::max(anchor, row); ++i) selected.insert(i);
  } else if (!io.KeyCtrl && !io.KeySuper) {
    selected = {row};
  } else if (selected.erase(row) == 0) {
    selected.insert(row);
  }
}

void show_row(Ui& ui, const PointsGrid& grid, int row, float name_width, float cell_width) {
  const Theme& theme = *ui.theme;
  const Pixel corner = to_pixel(ImGui::GetCursorScreenPos());
  const Rect box =
      Rect::spanning(corner, corner + Pixel(ImGui::GetContentRegionAvail().x, point_row_height));
  if (ImGui::IsWindowHovered() && box.contains(to_pixel(ImGui::GetIO().MousePos)))
    ui.hovered = {.point = row};
  if (ui.editor.selected_points.contains(row))
    paint_box(box, theme.accent.faded(0.12), {}, 0);
  else if (ui.editor.highlight.point == row)
    paint_box(box, theme.point(row).faded(0.14), {}, 0);
  paint_rule({box.left, box.top, box.right, box.top}, theme.border);

  if (hit_area(ui, fmt::format("row:{}", row), {name_width, point_row_height}))
    select_row(ui.editor, row);
  paint_dot({box.left + 8, box.centre().y()}, 5.5F, theme.point(row));
  paint_label(ui, {point_name(row),
                   {box.left + 19, box.centre().y()},
                   theme.text,
                   TextStyle::body,
                   Align::left});
  for (int column = 0; column < count_of(grid.headers); ++column) {
    ImGui::SameLine(0, 0);
    number_field(ui,
                 {.id = fmt::format("{}:{}", grid.headers[column], row),
                  .width = cell_width,
                  .height = point_row_height,
                  .align = Align::right,
                  .bare = true,
                  .style = cell_width < 52 ? TextStyle::small : TextStyle::body},
                 grid.value(row, column), [&](double value) { grid.preview(row, column, value); });
  }
}

/// Brings a newly selected point's row into view.
void follow_selection(const Editor& editor) {
  if (editor.selected_points.size() != 1) return;
  const int row = *editor.selected_points.begin();
  int& followed = *ImGui::GetStateStorage()->GetIntRef(ImGui::GetID("followed row"), -1);
  if (std::exchange(followed, row) == row) return;
  const float top = static_cast<float>(row) * point_row_height;
  ImGui::SetScrollY(std::clamp(
      ImGui::GetScrollY(), std::min(top + point_row_height - ImGui::GetWindowHeight(), top), top));
}

}  // namespace

void show_points_grid(Ui& ui, const PointsGrid& grid, float most_height) {
  constexpr float header_height = 16;
  const int room = std::max(static_cast<int>((most_height - header_height) / point_row_height),
                            least_point_rows);
  const bool scrolls = grid.count > room;
  const float name_width = 24 + ui.fonts.width(point_name(grid.count - 1), TextStyle::body);
  const float width =
      ImGui::GetContentRegionAvail().x - (scrolls ? ImGui::GetStyle().ScrollbarSize : 0);
  const float cell_width =
      std::floor((width - name_width) / static_cast<float>(grid.headers.size()));

  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  ImGui::Dummy({width, header_height});
  const Rect header = last_item_box();
  for (int column = 0; column < count_of(grid.headers); ++column) {
    paint_label(ui, {grid.headers[column],
                     {header.left + name_width + static_cast<double>(cell_width) * (column + 1) - 4,
                      header.top + 5},
                     ui.theme->muted,
                     TextStyle::small,
                     Align::right});
  }
  ImGui::BeginChild("points",
                    {0, static_cast<float>(std::min(grid.count, room)) * point_row_height}, 0,
                    ImGuiWindowFlags_NavFlattened);
  follow_selection(ui.editor);
  ImGuiListClipper clipper;
  clipper.Begin(grid.count, point_row_height);
  while (clipper.Step()) {
    for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row)
      show_row(ui, grid, row, name_width, cell_width);
  }
  ImGui::PopStyleVar();
  ImGui::EndChild();
}

}  // namespace batten
