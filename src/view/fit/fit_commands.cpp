#include "view/fit/fit_commands.hpp"

#include "batten/evaluate.hpp"
#include "scene/edits/fit_edits.hpp"
#include "scene/kinds/fit_solution.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "view/dense/dense_items.hpp"
#include "view/editor/commands.hpp"

namespace batten {

void start_fit(Editor& editor, Tool tool) {
  const bool sketches = tool == Tool::sketch;
  add_items(editor, {{sketches ? default_name("Sketch") : default_name("Fitted curve"),
                      with_method({}, sketches ? Method::tolerance_insert : Method::cubic)}});
  editor.tool = tool;
}

void fit_to_control_points(Editor& editor) {
  const CurveDefinition& curve = *editor.recipe<CurveDefinition>();
  editor.apply(Recipe(fit_of(curve, {.closed = curve.closed})));
}

bool selected_rows_have(const Editor& editor, RowProperty property) {
  if (editor.selected_points.empty()) return false;
  const FitDefinition& fit = *editor.recipe<FitDefinition>();
  std::set<int> rows = property == RowProperty::pinned   ? kept_row_marks(editor).pinned
                       : property == RowProperty::corner ? corner_rows(*editor.subject())
                                                         : std::set<int>{};
  if (property == RowProperty::tangent) {
    for (const auto& tangent : given_tangents(fit)) rows.insert(tangent.first);
  }
  const std::set<int>& selected = editor.selected_points;
  return std::includes(rows.begin(), rows.end(), selected.begin(), selected.end());
}

void toggle_selected_rows(Editor& editor, RowProperty property) {
  const bool gives = !selected_rows_have(editor, property);
  FitDefinition fit = *editor.recipe<FitDefinition>();
  if (property == RowProperty::pinned) fit.pinned = pinned_rows(fit);
  if (property == RowProperty::corner) fit.corners = corner_rows(*editor.subject());
  for (const int row : editor.selected_points) {
    if (property == RowProperty::tangent) {
      fit = with_tangent(std::move(fit), row,
                         gives ? std::optional(present_derivative(editor, row, 1)) : std::nullopt);
      continue;
    }
    std::set<int>& rows = property == RowProperty::pinned ? *fit.pinned : *fit.corners;
    if (rows.erase(row); gives) rows.insert(row);
  }
  editor.apply(Recipe(std::move(fit)));
}

Point present_derivative(const Editor& editor, int row, int order) {
  const FitReport* report = fit_report(*editor.subject());
  if (!report) return order == 1 ? Point::UnitX() : Point(Point::Zero());
  Point value = derivatives(*editor.curve(), report->parameters[row], order)[order];
  const double natural_size = editor.subject()->point_bounds().bounds().diagonal() /
                              std::pow(editor.range().length(), order);
  const double resolution = std::max(value.norm() / 1000, 1e-9 * natural_size);
  for (double& coordinate : value)
    coordinate =
        round_to_decimal(coordinate, editor.subject()->is_graph()
                                         ? std::max(std::abs(coordinate) / 1000, resolution / 1e6)
                                         : resolution);
  return value;
}

}  // namespace batten
