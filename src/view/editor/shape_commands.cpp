#include "view/editor/shape_commands.hpp"

#include "batten/error.hpp"
#include "scene/edits/curve_edits.hpp"
#include "scene/edits/item_moves.hpp"
#include "scene/edits/point_edits.hpp"
#include "scene/item_kind.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"
#include "view/editor/item_commands.hpp"

namespace batten {
namespace {

/// Each insertion follows the knots through, which takes a pass over the whole curve.
constexpr size_t most_pasted_points = 2000;

void check_has_control_points(const Scene& scene, int index) {
  if (!scene.items[index].has_control_points())
    throw Error(Fault::conflict,
                tr("{} has no control points of its own; make an editable copy of it first",
                   in_quotes(scene.shown_label(index))));
}

const CurveDefinition& unlocked_curve(const Scene& scene, int index) {
  scene.check_unlocked(index);
  check_has_control_points(scene, index);
  const auto* curve = scene.items[index].as<CurveDefinition>();
  if (!curve)
    throw Error(Fault::conflict, tr("{} is not a curve", in_quotes(scene.shown_label(index))));
  return *curve;
}

const CurveDefinition& joinable_curve(const Scene& scene, int index) {
  const CurveDefinition& curve = unlocked_curve(scene, index);
  const std::string name = in_quotes(scene.shown_label(index));
  if (curve.closed)
    throw Error(Fault::conflict, tr("{} is closed, and so has no ends to join", name));
  if (curve.degree == 0)
    throw Error(Fault::degree, tr("{} has degree 0, and so cannot be joined", name));
  return curve;
}

std::string join_report(int count, const JoinedCurves& joined) {
  const std::vector<double>& bridges = joined.bridges;
  std::string report = tr("Joined {} curves into {}.", count, joined.curves.size());
  if (bridges.empty()) return report;
  const std::string longest = rounded_text(*std::max_element(bridges.begin(), bridges.end()), 3);
  return report + ' ' +
         (bridges.size() == 1
              ? tr("A straight line crosses a gap of {}.", longest)
              : tr("Straight lines cross {} gaps of up to {}.", bridges.size(), longest));
}

Recipe with_points_replaced(const Editor& editor, const PointTable& table) {
  if (table.points.size() != editor.selected_points.size())
    throw Error(Fault::point_count, tr("in a net or a cage, pasted points replace as many selected "
                                       "ones; the clipboard has {}, and the selection {}",
                                       table.points.size(), editor.selected_points.size()));
  Recipe recipe = editor.subject()->recipe();
  for (int k = 0; const int index : editor.selected_points) {
    (*points_of(recipe))[index] = table.points[k];
    if (editor.subject()->has_weights())
      recipe = with_weight(std::move(recipe), index, table.weights.empty() ? 1 : table.weights[k]);
    ++k;
  }
  return recipe;
}

}  // namespace

void reverse_curves(Editor& editor) {
  Scene scene = editor.scene();
  for (const int index : editor.selected_items())
    scene.items[index] = scene.items[index].edited(reversed(unlocked_curve(scene, index)));
  editor.selected_points.clear();
  editor.apply(std::move(scene));
}

void flip_items(Editor& editor, int axis) {
  Scene scene = editor.scene();
  const Bounds bounds = bounds_of_items(items_at(scene, editor.selected_items()));
  for (const int index : editor.selected_items()) {
    scene.check_unlocked(index);
    check_has_control_points(scene, index);
    scene.items[index] = mirrored(scene.items[index], axis, bounds.centre()[axis]);
  }
  editor.apply(std::move(scene));
}

void add_mirrored_copies(Editor& editor, int axis) {
  std::vector<Item> copies;
  for (const int index : editor.selected_items()) {
    check_has_control_points(editor.scene(), index);
    const Item& item = editor.scene().items[index];
    copies.push_back(
        mirrored(item, axis, 0)
            .marked({.name = made_name(NameForm::mirrored, editor.scene().label(index)),
                     .colour = item.marks().colour}));
  }
  if (copies.empty()) return;
  Scene scene = editor.scene();
  const int first = count_of(scene.items);
  scene.insert(first, copies);
  editor.apply(std::move(scene));
  editor.select(index_run(first, first + count_of(copies) - 1), first);
}

std::string join_curves(Editor& editor) {
  const std::set<int> selected = editor.selected_items();
  if (selected.size() < 2) throw Error(Fault::missing, tr("select two curves or more to join"));
  const Scene& old = editor.scene();
  std::vector<CurveDefinition> curves;
  curves.reserve(selected.size());
  for (const int index : selected) curves.push_back(joinable_curve(old, index));
  const JoinedCurves joined = joined_curves(curves);
  const int first = *selected.begin();
  Scene scene = old;
  scene.items.clear();
  for (int index = 0; index < count_of(old.items); ++index) {
    if (index == first || !selected.contains(index)) scene.items.push_back(old.items[index]);
  }
  scene = scene.with_curves(first, joined.curves);
  editor.select(first);
  editor.picking = {};
  editor.apply(std::move(scene));
  return join_report(count_of(curves), joined);
}

void paste_points(Editor& editor, const PointTable& table) {
  if (table.points.empty()) throw Error(Fault::missing, tr("there are no points under the header"));
  if (editor.subject()->dimension() == 2 && leaves_the_plane(table.points))
    throw Error(Fault::conflict, tr("these points are in space, and the curve is plane; press Esc "
                                    "and paste again, to make a new curve of them"));
  if (!editor.subject()->has_chain()) return editor.apply(with_points_replaced(editor, table));
  if (table.points.size() > most_pasted_points)
    throw Error(Fault::too_large, tr("up to {} points can be pasted into a curve; press Esc and "
                                     "paste again, to make a new curve of them",
                                     most_pasted_points));
  const std::set<int>& selected = editor.selected_points;
  const int first = selected.empty() ? editor.point_count() : *selected.rbegin() + 1;
  Recipe recipe = editor.subject()->recipe();
  for (int k = 0; k < count_of(table.points); ++k) {
    recipe = kind_of(recipe).with_point(recipe, first + k, table.points[k]).value_or(recipe);
    if (!table.weights.empty() && editor.subject()->has_weights())
      recipe = with_weight(std::move(recipe), first + k, table.weights[k]);
  }
  editor.apply(std::move(recipe));
  editor.selected_points = index_run(first, first + count_of(table.points) - 1);
}

}  // namespace batten
