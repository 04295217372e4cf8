#include "view/editor/item_commands.hpp"

#include <map>

#include "draw/projection.hpp"
#include "scene/edits/item_moves.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "view/editor/framing.hpp"
#include "view/kind_view.hpp"

namespace batten {
namespace {

/// A round step to the right and down the screen, a good part of the items' size.
Point step_aside(const Editor& editor, const std::vector<Item>& items) {
  const Bounds bounds = bounds_of_items(items);
  const double size = bounds.empty() ? 0 : bounds.diagonal();
  const double step = round_step(size > 0 ? size / 20 : editor.camera.width / 20);
  const Projection view(editor.camera, {});
  const Point shift = (view.right() - view.up()).array().round();
  return step * (shift.head<2>().isZero(0) ? Point::UnitX() : shift);
}

void put_aside(std::vector<Item>& items, const Point& shift) {
  for (Item& item : items) {
    if (item.has_control_points()) item = moved(item, shift);
  }
}

bool covers_its_like(const Scene& scene, const std::vector<Item>& items) {
  const auto first = std::find_if(items.begin(), items.end(),
                                  [](const Item& item) { return item.has_control_points(); });
  return first != items.end() &&
         std::any_of(scene.items.begin(), scene.items.end(),
                     [&](const Item& other) { return other.recipe() == first->recipe(); });
}

/// Adds them unlocked and in sight, and selects them.
void add_copies(Editor& editor, int index, std::vector<Item> copies,
                const std::function<std::string(const std::string&)>& group_for) {
  for (Item& copy : copies) {
    ItemMarks marks = copy.marks();
    marks.is_locked = marks.is_hidden = false;
    marks.group = group_for(marks.group);
    copy = copy.marked(std::move(marks));
  }
  Scene scene = editor.scene();
  scene.insert(index, copies);
  editor.apply(std::move(scene));
  editor.selected_points.clear();
  editor.select(index_run(index, index + count_of(copies) - 1), index);
  view_of(*editor.item()).welcome(editor);
}

/// Gives each group another, unused name.
std::function<std::string(const std::string&)> new_groups(const Scene& scene) {
  return [&scene,
          names = std::map<std::string, std::string>{{"", ""}}](const std::string& group) mutable {
    const auto [entry, is_new] = names.try_emplace(group);
    if (is_new) entry->second = scene.unused_group(group);
    return entry->second;
  };
}

}  // namespace

std::vector<Item> items_at(const Scene& scene, const std::set<int>& indices) {
  std::vector<Item> items;
  items.reserve(indices.size());
  for (const int index : indices) items.push_back(scene.items[index]);
  return items;
}

std::set<int> index_run(int first, int last) {
  std::set<int> run;
  for (int index = std::min(first, last); index <= std::max(first, last); ++index)
    run.insert(run.end(), index);
  return run;
}

void toggle_selected(Editor& editor, int item) {
  std::set<int> items = editor.selected_items();
  if (items.erase(item) == 0) items.insert(item);
  editor.select(std::move(items), editor.selected());
}

void pick_items(Editor& editor, std::set<int> items, int first) {
  editor.select(std::move(items), first);
  editor.selected_points.clear();
  editor.picking.is_whole_item = true;
}

void select_all_items(Editor& editor) {
  std::set<int> items;
  for (int index = 0; index < count_of(editor.scene().items); ++index) {
    const ItemMarks& marks = editor.scene().items[index].marks();
    if (!marks.is_hidden && !marks.is_locked) items.insert(index);
  }
  editor.select(std::move(items), editor.selected());
}

void duplicate_items(Editor& editor) {
  const Scene scene = editor.scene();
  const std::set<int>& selected = editor.selected_items();
  if (selected.empty()) return;
  std::vector<Item> copies;
  copies.reserve(selected.size());
  for (const int index : selected) copies.push_back(scene.items[index].renamed(scene.label(index)));
  const Point aside = step_aside(editor, copies);
  put_aside(copies, aside);
  // Part of a group is copied within it. Anything more goes after the group, in groups of its own.
  const int last = *selected.rbegin();
  const auto [from, to] = scene.group_round(last);
  const bool is_grouped = !scene.items[last].marks().group.empty();
  if (is_grouped && *selected.begin() >= from && count_of(selected) <= to - from)
    return add_copies(editor, last + 1, copies, [](const std::string& group) { return group; });
  add_copies(editor, (is_grouped ? to : last) + 1, copies, new_groups(scene));
}

void paste_items(Editor& editor, std::vector<Item> items) {
  constexpr int most_steps = 50;
  if (items.empty()) return;
  const Scene scene = editor.scene();
  const Point aside = step_aside(editor, items);
  for (int step = 0; step < most_steps && covers_its_like(scene, items); ++step)
    put_aside(items, aside);
  add_copies(editor, count_of(scene.items), std::move(items), new_groups(scene));
  if (scene.items.empty()) fit_view(editor);
}

void delete_items(Editor& editor) {
  const std::set<int> selected = editor.selected_items();
  if (selected.empty()) return;
  for (const int index : selected) editor.scene().check_unlocked(index);
  Scene scene = editor.scene();
  scene.items.clear();
  for (int index = 0; index < count_of(editor.scene().items); ++index) {
    if (!selected.contains(index)) scene.items.push_back(editor.scene().items[index]);
  }
  editor.select(*selected.begin());
  editor.selected_points.clear();
  editor.picking = {};
  editor.apply(std::move(scene));
}

void move_items(Editor& editor, const Point& shift) {
  Scene scene = editor.scene();
  for (const int index : editor.selected_items()) {
    if (!shares_canvas(editor, scene.items[index])) continue;
    scene.check_unlocked(index);
    scene.items[index] = moved(scene.items[index], shift);
  }
  editor.apply(std::move(scene), false);
}

void mark_items(Editor& editor, const std::set<int>& items,
                const std::function<void(ItemMarks&)>& change) {
  Scene scene = editor.scene();
  for (const int index : items) scene.mark(index, change);
  editor.apply(std::move(scene), false);
}

void group_items(Editor& editor) {
  if (editor.selected_items().empty()) return;
  const Scene& scene = editor.scene();
  const int first = *editor.selected_items().begin();
  const bool is_grouped = !scene.items[first].marks().group.empty();
  reorder_items(editor, is_grouped ? scene.group_round(first).first : first,
                scene.unused_group(default_name("Group")));
}

void reorder_items(Editor& editor, int index, const std::optional<std::string>& group) {
  const std::set<int> selected = editor.selected_items();
  if (selected.empty()) return;
  const std::vector<Item>& old = editor.scene().items;
  Scene scene = editor.scene();
  scene.items.clear();
  int first = 0;
  for (int k = 0; k < count_of(old); ++k) {
    if (selected.contains(k)) continue;
    scene.items.push_back(old[k]);
    if (k < index) ++first;
  }
  std::vector<Item> taken = items_at(editor.scene(), selected);
  for (Item& item : taken) {
    ItemMarks marks = item.marks();
    marks.group = group.value_or(marks.group);
    item = item.marked(std::move(marks));
  }
  scene.items.insert(scene.items.begin() + first, taken.begin(), taken.end());
  const auto rank = std::distance(selected.begin(), selected.find(editor.selected()));
  editor.rearrange(std::move(scene), index_run(first, first + count_of(taken) - 1),
                   first + static_cast<int>(rank));
}

void shift_in_list(Editor& editor, bool is_up) {
  const Scene& scene = editor.scene();
  const std::set<int>& selected = editor.selected_items();
  if (selected.empty()) return;
  const int edge = is_up ? *selected.begin() : *selected.rbegin();
  const int neighbour = edge + (is_up ? -1 : 1);
  if (neighbour < 0 || neighbour >= count_of(scene.items)) return;
  const std::string own = scene.items[edge].marks().group;
  const std::string other = scene.items[neighbour].marks().group;
  const auto [from, to] = scene.group_round(edge);
  const bool is_whole_group = !own.empty() && selected == index_run(from, to);
  // Part of a group first leaves it. Another group is passed as a whole.
  if (own != other && !own.empty() && !is_whole_group) return reorder_items(editor, edge, "");
  const auto [first, last] = own == other || other.empty() ? std::pair(neighbour, neighbour)
                                                           : scene.group_round(neighbour);
  reorder_items(editor, is_up ? first : last + 1, std::nullopt);
}

}  // namespace batten
