#include "app/inspectors/points_grid.hpp"

#include <fmt/format.h>

#include <numeric>
#include <utility>

#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "draw/fraction_text.hpp"
#include "scene/edits/point_edits.hpp"
#include "spline/messages.hpp"
#include "text/expression.hpp"
#include "text/numbers.hpp"
#include "view/editor/commands.hpp"
#include "view/surface/surface_commands.hpp"

namespace batten {
namespace {

constexpr float point_row_height = 25;
constexpr int least_point_rows = 4;

struct Columns {
  float name_width;
  std::vector<float> widths;
  TextStyle style;

  float total() const { return std::accumulate(widths.begin(), widths.end(), name_width); }
};

/// Nothing unless the notation asks for fractions and the value is a short one.
std::optional<std::string> cell_fraction(const Ui& ui, double value) {
  return ui.editor.notation.exact ? fraction_text(Fraction::of(value)) : std::nullopt;
}

/// Wide enough for each of the first rows' numbers in full, if it is one that a person might have
/// typed. That may take smaller type, and then a scroll bar.
Columns lay_out_columns(const Ui& ui, const PointsGrid& grid, float room) {
  Columns columns;
  for (const TextStyle style : {TextStyle::body, TextStyle::small}) {
    columns = {24 + ui.fonts.width(
                        point_term(*ui.editor.subject(), grid.count - 1, ui.editor.notation).text,
                        TextStyle::body),
               {},
               style};
    for (int column = 0; column < count_of(grid.headers); ++column) {
      float width = ui.fonts.width(tr(grid.headers[column].c_str()), TextStyle::small) - 4;
      for (int row = 0; row < std::min(grid.count, 40); ++row) {
        const double value = grid.value(row, column);
        const std::string exact = rounded_text(value, 15);
        width =
            std::max(width, ui.fonts.width(cell_fraction(ui, value).value_or(
                                               exact.size() <= 11 ? exact : rounded_text(value)),
                                           style));
      }
      columns.widths.push_back(std::max(std::ceil(width) + 10, 36.0F));
    }
    if (columns.total() <= room) break;
  }
  // Even columns stay still as numbers change, so use them where they will do.
  const float even =
      std::floor((room - columns.name_width) / static_cast<float>(columns.widths.size()));
  const float spare = std::floor(std::max(room - columns.total(), 0.0F) /
                                 static_cast<float>(columns.widths.size()));
  const bool all_fit = *std::max_element(columns.widths.begin(), columns.widths.end()) <= even;
  for (float& width : columns.widths) width = all_fit ? even : width + spare;
  return columns;
}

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

void show_cell(Ui& ui, TextField field, double value, const std::function<void(double)>& apply) {
  const std::optional<std::string> fraction = cell_fraction(ui, value);
  if (!fraction || ui.fonts.width(*fraction, field.style) > field.width - 8)
    return number_field(ui, field, value, apply);
  field.shown = *fraction;
  field.exact = [value] { return Fraction::of(value).text(); };
  field.apply = [&](const std::string& text) { apply(parse_typed_number(text)); };
  text_field(ui, field);
}

void show_row(Ui& ui, const PointsGrid& grid, int row, const Columns& columns) {
  const Theme& theme = *ui.theme;
  const auto [name, ink] = point_term(*ui.editor.subject(), row, ui.editor.notation);
  const bool is_data = ui.editor.subject()->has_data();
  const Pixel corner = to_pixel(ImGui::GetCursorScreenPos());
  const Rect box = Rect::spanning(corner, corner + Pixel(columns.total(), point_row_height));
  if (ImGui::IsWindowHovered() && box.contains(to_pixel(ImGui::GetIO().MousePos)))
    (is_data ? ui.hovered.datum : ui.hovered.point) = row;
  if (ui.editor.selected_points.contains(row)) {
    paint_box(box, theme.accent.faded(0.12), {}, 0);
  } else if ((is_data ? ui.editor.highlight.datum : ui.editor.highlight.point) == row) {
    paint_box(box, (is_data ? theme.curve : ink.marker_colour(theme)).faded(0.14), {}, 0);
  }
  paint_rule({box.left, box.top, box.right, box.top}, theme.border);

  if (hit_area(ui, fmt::format("row:{}", row), {columns.name_width, point_row_height}))
    select_row(ui.editor, row);
  if (is_data) {
    paint_box(Rect::around({box.left + 8, box.top + 13}, {4, 4}), theme.canvas, theme.accent, 0);
  } else {
    paint_dot({box.left + 8, box.centre().y()}, 5.5F, ink.marker_colour(theme));
  }
  paint_label(ui,
              {name, {box.left + 19, box.centre().y()}, theme.text, TextStyle::body, Align::left});
  for (int column = 0; column < count_of(grid.headers); ++column) {
    ImGui::SameLine(0, 0);
    show_cell(ui,
              {.id = fmt::format("{}:{}", grid.headers[column], row),
               .width = columns.widths[column],
               .height = point_row_height,
               .align = Align::right,
               .bare = true,
               .style = columns.style},
              grid.value(row, column), [&](double value) { grid.preview(row, column, value); });
  }
}

void show_point_buttons(Ui& ui) {
  const size_t selected = ui.editor.selected_points.size();
  const float width = shared_width(2);
  if (button(ui, {.id = "add-point",
                  .text = selected > 0 ? tr("Insert after") : tr("Add point"),
                  .width = width,
                  .height = 28,
                  .tip = tr("Or double-click the canvas")})) {
    ui.attempt([&] { insert_point_after_selection(ui.editor); });
  }
  ImGui::SameLine();
  if (button(ui, {.id = "delete-points",
                  .text = selected > 1 ? tr("Delete {}", selected) : tr("Delete point"),
                  .width = width,
                  .height = 28,
                  .enabled = selected > 0,
                  .tip = selected > 0 ? "" : tr("Select a point first")})) {
    ui.attempt([&] { delete_selected_points(ui.editor); });
  }
}

}  // namespace

PointsGrid grid_of_points(Ui& ui) {
  const int dimension = ui.editor.subject()->dimension();
  PointsGrid grid{.count = ui.editor.point_count(), .headers = {"x", "y", "z"}};
  grid.headers.resize(dimension);
  if (ui.editor.subject()->has_weights()) grid.headers.emplace_back(tr_later("weight"));
  grid.value = [&ui, dimension](int row, int column) {
    return column == dimension ? ui.editor.subject()->weight(row)
                               : (*ui.editor.subject()->points())[row][column];
  };
  grid.preview = [&ui, dimension](int row, int column, double value) {
    Recipe recipe = ui.editor.subject()->recipe();
    if (column < dimension) (*points_of(recipe))[row][column] = value;
    ui.editor.preview(column < dimension ? std::move(recipe)
                                         : with_weight(std::move(recipe), row, value));
  };
  return grid;
}

void show_points_grid(Ui& ui, const PointsGrid& grid, float most_height) {
  constexpr float header_height = 16;
  constexpr float buttons_height = 40;
  const float bar = ImGui::GetStyle().ScrollbarSize;
  const int room =
      std::max(static_cast<int>((most_height - header_height - buttons_height) / point_row_height),
               least_point_rows);
  const float width = ImGui::GetContentRegionAvail().x - (grid.count > room ? bar : 0);
  const Columns columns = lay_out_columns(ui, grid, width);

  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  ImGui::Dummy({width, header_height});
  const Rect header = last_item_box();
  const float height = static_cast<float>(std::min(grid.count, room)) * point_row_height +
                       (columns.total() > width ? bar : 0);
  ImGui::BeginChild("points", {0, std::max(height, 1.0F)}, 0,
                    ImGuiWindowFlags_NavFlattened | ImGuiWindowFlags_HorizontalScrollbar);
  if (ui.editor.selected_points.size() == 1 ||
      (ui.editor.net_size() && whole_selected_lines(ui.editor)))
    scroll_to_row(*ui.editor.selected_points.begin(), point_row_height);
  ImGuiListClipper clipper;
  clipper.Begin(grid.count, point_row_height);
  while (clipper.Step()) {
    for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row)
      show_row(ui, grid, row, columns);
  }
  double x = header.left + columns.name_width - ImGui::GetScrollX();
  ImGui::PopStyleVar();
  ImGui::EndChild();
  for (size_t column = 0; column < grid.headers.size(); ++column) {
    x += columns.widths[column];
    if (x > header.left && x <= header.right + 1) {
      paint_label(ui, {tr(grid.headers[column].c_str()),
                       {x - 4, header.top + 5},
                       ui.theme->muted,
                       TextStyle::small,
                       Align::right});
    }
  }
  if (ui.editor.subject()->has_chain()) show_point_buttons(ui);
}

}  // namespace batten
