#include "view/surface/construction_commands.hpp"

#include "fit/construct/construction_parts.hpp"
#include "scene/edits/curve_edits.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"
#include "view/editor/commands.hpp"
#include "view/editor/framing.hpp"

namespace batten {

bool can_make(const Editor& editor, Making method) {
  const std::set<int>& items = editor.selected_items();
  return takes_count(method, count_of(items)) &&
         std::all_of(items.begin(), items.end(),
                     [&](int index) { return editor.scene().items[index].curve() != nullptr; });
}

std::string make_from_selection(Editor& editor, Making method) {
  Scene scene = editor.scene();
  std::vector order(editor.selected_items().begin(), editor.selected_items().end());
  if (method == Making::sweep &&
      looks_like_path(*scene.items[order[0]].curve(), *scene.items[order[1]].curve()))
    std::swap(order[0], order[1]);
  std::vector<CurveDefinition> curves;
  for (const int index : order) {
    Item& item = scene.items[index];
    std::optional<CurveDefinition> turned;
    if ((method == Making::ruled || method == Making::loft) && !curves.empty())
      turned = untwisted(*item.curve(), Curve(curves.back()));
    curves.push_back(turned.value_or(item.curve()->definition()));
    ItemMarks marks = item.marks();
    marks.is_hidden = true;
    item = item.marked(std::move(marks));
  }
  const Item made(making_titles[static_cast<size_t>(method)],
                  ConstructionDefinition::of(method, curves));
  if (!made.surface()) throw Error(Fault::conflict, made.solution().problem);
  const int place = count_of(scene.items);
  scene.insert(place, {made});
  editor.apply(std::move(scene), false);
  editor.select(place);
  frame_afresh(editor);
  std::string told = tr("The surface follows its own copies of the curves, so yours are hidden.");
  if (method == Making::sweep)
    add_sentence(told, tr("{} is the path.", in_quotes(editor.scene().shown_label(order[1]))));
  return told;
}

void take_curves_out(Editor& editor) {
  std::vector<Item> items;
  for (CurveDefinition& curve : editor.recipe<ConstructionDefinition>()->curves())
    items.emplace_back(made_name(NameForm::curve, editor.scene().label(editor.selected()),
                                 std::to_string(editor.notation.shown_index(count_of(items)))),
                       std::move(curve));
  add_items(editor, items);
}

}  // namespace batten
