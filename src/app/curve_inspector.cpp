#include "app/curve_inspector.hpp"

#include <fmt/format.h>

#include "app/points_grid.hpp"
#include "app/text_field.hpp"
#include "scene/knot_edits.hpp"
#include "scene/point_edits.hpp"
#include "text/expression.hpp"
#include "text/numbers.hpp"
#include "view/commands.hpp"

namespace batten {
namespace {

constexpr float label_width = 62;

/// Each edit replaces the recipe, so it is looked up afresh every time.
const CurveDefinition& definition(const Ui& ui) { return *ui.editor.recipe<CurveDefinition>(); }

int whole_number(double value) {
  if (value != std::floor(value) || std::abs(value) > 1e6) {
    throw Error(
        Fault::degree,
        fmt::format("the degree is {}; it must be a whole number from 0 to {}", value, max_degree));
  }
  return static_cast<int>(value);
}

void show_degree(Ui& ui) {
  const int degree = definition(ui).degree;
  const bool can_raise = degree < highest_degree(definition(ui));
  const auto set = [&](int to) {
    ui.attempt([&] { ui.editor.apply(with_degree(definition(ui), to)); });
  };
  row_label(ui, "Degree", label_width);
  if (button(ui, {.id = "degree-down", .icon = Icon::minus, .enabled = degree > 1}))
    set(degree - 1);
  ImGui::SameLine(0, 2);
  number_field(
      ui,
      {.id = "degree", .width = 36, .align = Align::centre, .bare = true, .style = TextStyle::bold},
      degree,
      [&](double typed) { ui.editor.preview(with_degree(definition(ui), whole_number(typed))); });
  ImGui::SameLine(0, 2);
  if (button(ui, {.id = "degree-up",
                  .icon = Icon::plus,
                  .enabled = can_raise,
                  .tip = can_raise ? "" : "A higher degree needs another point"})) {
    set(degree + 1);
  }
  const Rect box = last_item_box();
  paint_label(ui, {fmt::format("order {}", degree + 1),
                   {box.right + 9, box.centre().y()},
                   ui.theme->muted,
                   TextStyle::small,
                   Align::left});
}

std::string exact_knots_text(const Curve& curve) {
  std::string text;
  for (const double knot : editable_knots(curve))
    text += (text.empty() ? "" : " ") + typed_text(knot);
  return text;
}

/// As many knots as fit in `width`, well spaced if there is room.
std::string brief_knots_text(const Ui& ui, const Curve& curve, float width) {
  std::vector<std::string> texts;
  for (const double knot : editable_knots(curve)) {
    const std::string exact = typed_text(knot);
    texts.push_back(exact.size() <= 8 ? exact : rounded_text(knot));
    if (texts.size() == 40) break;
  }
  std::string text = fmt::format("{}", fmt::join(texts, "  "));
  if (ui.fonts.width(text, TextStyle::body) > width)
    text = fmt::format("{}", fmt::join(texts, " "));
  while (ui.fonts.width(text, TextStyle::body) > width && texts.size() > 1) {
    texts.pop_back();
    text = fmt::format("{} …", fmt::join(texts, " "));
  }
  return text;
}

void show_knots(Ui& ui) {
  row_label(ui, "Knots", label_width);
  const std::vector<std::string> styles(knot_style_titles.begin(), knot_style_titles.end() - 1);
  const std::string style = knot_style_titles[static_cast<size_t>(knot_style(definition(ui)))];
  if (const std::optional<int> chosen =
          dropdown(ui, "knot-style", style, styles, shared_width(1))) {
    ui.attempt(
        [&] { ui.editor.apply(with_knot_style(definition(ui), static_cast<KnotStyle>(*chosen))); });
  }
  text_field(ui, {.id = "knots",
                  .shown = brief_knots_text(ui, *ui.editor.curve(), shared_width(1) - 16),
                  .exact = [&] { return exact_knots_text(*ui.editor.curve()); },
                  .apply =
                      [&](const std::string& text) {
                        CurveDefinition curve = definition(ui);
                        curve.knots = parse_typed_list(text);
                        if (curve.knots.empty())
                          throw Error(Fault::knot_count, "type the knots, parted by spaces");
                        ui.editor.preview(std::move(curve));
                      },
                  .width = shared_width(1),
                  .tip = definition(ui).closed ? "The knots of one period. Click to type them."
                                               : "The knot vector. Click to type it."});
}

void show_points(Ui& ui, float height_to_leave) {
  heading(ui, "Control points");
  const int dimension = definition(ui).dimension;
  PointsGrid grid{.count = count_of(definition(ui).points), .headers = {"x", "y"}};
  if (dimension == 3) grid.headers.emplace_back("z");
  grid.headers.emplace_back("weight");
  grid.value = [&](int row, int column) {
    return column == dimension ? weight_of(definition(ui), row)
                               : definition(ui).points[row][column];
  };
  grid.preview = [&](int row, int column, double value) {
    CurveDefinition curve = definition(ui);
    if (column < dimension) curve.points[row][column] = value;
    ui.editor.preview(column < dimension ? std::move(curve)
                                         : with_weight(std::move(curve), row, value));
  };
  show_points_grid(ui, grid,
                   ImGui::GetContentRegionAvail().y - height_to_leave - control_height - 12);

  const size_t selected = ui.editor.selected_points.size();
  const float width = shared_width(2);
  if (button(ui, {.id = "add-point",
                  .text = selected > 0 ? "Insert after" : "Add point",
                  .width = width,
                  .tip = "Or double-click the canvas"})) {
    ui.attempt([&] { insert_point_after_selection(ui.editor); });
  }
  ImGui::SameLine();
  if (button(ui, {.id = "delete-points",
                  .text = selected > 1 ? fmt::format("Delete {}", selected) : "Delete point",
                  .width = width,
                  .enabled = selected > 0,
                  .tip = selected > 0 ? "" : "Select a point first"})) {
    ui.attempt([&] { delete_selected_points(ui.editor); });
  }
}

}  // namespace

void show_curve_inspector(Ui& ui, float height_to_leave) {
  heading(ui, "Curve");
  show_degree(ui);
  show_knots(ui);
  show_points(ui, height_to_leave);
}

}  // namespace batten
