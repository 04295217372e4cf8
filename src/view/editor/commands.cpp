#include "view/editor/commands.hpp"

#include <cmath>

#include "batten/error.hpp"
#include "scene/edits/point_edits.hpp"
#include "scene/item_kind.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "view/kind_view.hpp"
#include "view/surface/surface_commands.hpp"

namespace batten {

void add_items(Editor& editor, const std::vector<Item>& items) {
  Scene scene = editor.scene();
  const int first = count_of(scene.items);
  scene.insert(first, items);
  editor.apply(std::move(scene), false);
  editor.select(first);
  if (editor.item()) view_of(*editor.item()).welcome(editor);
}

void insert_point(Editor& editor, int index, const Point& point, bool by_pointer) {
  if (!editor.subject()) return;
  const Recipe& recipe = editor.subject()->recipe();
  std::optional<Recipe> longer = kind_of(recipe).with_point(recipe, index, point);
  if (!longer) return;
  editor.apply(std::move(*longer), !by_pointer);
  editor.selected_points = {index};
}

void insert_point_after_selection(Editor& editor) {
  const int count = editor.point_count();
  if (count == 0) return;
  if (editor.net_size()) return insert_line(editor, whole_selected_lines(editor).value_or(along_u));
  if (!editor.subject()->has_chain()) return;
  const std::set<int>& selected = editor.selected_points;
  const int after = selected.empty() ? count - 1 : *selected.rbegin();
  insert_point(editor, after + 1,
               place_after(*editor.subject()->points(), editor.subject()->is_closed(), after),
               false);
}

void delete_selected_points(Editor& editor) {
  if (editor.selected_points.empty()) return;
  if (editor.net_size()) {
    const std::optional<Along> along = whole_selected_lines(editor);
    if (!along)
      throw Error(Fault::point_count,
                  tr("a net loses only whole rows or columns; select one with R or C first"));
    delete_lines(editor, *along);
  } else {
    const Recipe& recipe = editor.subject()->recipe();
    if (std::optional<Recipe> shorter = kind_of(recipe).without(recipe, editor.selected_points))
      editor.apply(std::move(*shorter));
  }
  editor.selected_points.clear();
}

void select_all_points(Editor& editor) {
  editor.select(editor.selected());
  for (int i = 0; i < editor.point_count(); ++i) editor.selected_points.insert(i);
}

void select_neighbouring_point(Editor& editor, int offset) {
  const int count = editor.point_count();
  if (count == 0) return;
  editor.select(editor.selected());
  std::set<int>& selected = editor.selected_points;
  const int from = selected.empty() ? (offset > 0 ? -1 : 0) : *selected.begin();
  selected = {(from + offset + count) % count};
}

void nudge_selected_points(Editor& editor, const Point& shift) {
  if (editor.selected_points.empty()) return;
  Recipe moved = editor.subject()->recipe();
  for (const int index : editor.selected_points) {
    for (int axis = 0; axis < editor.subject()->dimension(); ++axis) {
      // Rounding far below the step removes only the noise of the sum, as in 0.1 + 0.2.
      double& value = (*points_of(moved))[index][axis];
      if (shift[axis] != 0) value = round_to_decimal(value + shift[axis], shift.norm() * 1e-9);
    }
  }
  editor.preview(std::move(moved));
}

void scale_selected_weights(Editor& editor, double factor) {
  if (editor.selected_points.empty() || !editor.subject()->has_weights()) return;
  Recipe scaled = editor.subject()->recipe();
  for (const int index : editor.selected_points) {
    scaled = with_weight(std::move(scaled), index,
                         tidy_weight(editor.subject()->weight(index) * factor));
  }
  editor.preview(std::move(scaled));
}

double tidy_weight(double weight) {
  return std::abs(std::log(weight)) < 0.06 ? 1 : round_to_decimal(weight, weight / 100);
}

}  // namespace batten
