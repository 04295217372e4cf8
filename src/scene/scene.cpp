#include "scene/scene.hpp"

#include <fmt/format.h>

#include <map>

#include "batten/error.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

/// Hands out names that differ from one another, and from those that it starts with.
class NamePool {
 public:
  NamePool(const std::vector<Item>& items, std::string ItemMarks::*field) {
    for (const Item& item : items) last_numbers_.emplace(item.marks().*field, 1);
  }

  std::string take(const std::string& wanted) {
    // Beside "Keel", "Keel 2" is a copy, and its own copy is "Keel 3".
    std::string stem = unnumbered_name(wanted);
    if (!last_numbers_.contains(stem)) stem = wanted;
    std::string name = wanted;
    while (!last_numbers_.emplace(name, 1).second)
      name = fmt::format("{} {}", stem, ++last_numbers_[stem]);
    return name;
  }

 private:
  /// For each name in use, the highest number that has been tried after it.
  std::map<std::string, int> last_numbers_;
};

}  // namespace

std::string Scene::label(int index) const {
  return items[index].name().empty() ? fmt::format("{} {}", default_name("Item"), index)
                                     : items[index].name();
}

std::string Scene::shown_label(int index) const { return shown_text(label(index)); }

void Scene::insert(int index, const std::vector<Item>& added) {
  NamePool names(items, &ItemMarks::name);
  std::vector<Item> renamed = added;
  for (Item& item : renamed) item = item.renamed(names.take(item.name()));
  items.insert(items.begin() + index, renamed.begin(), renamed.end());
}

std::string Scene::unused_group(const std::string& wanted) const {
  return NamePool(items, &ItemMarks::group).take(wanted);
}

std::pair<int, int> Scene::group_round(int index) const {
  const auto is_member = [&](int other) {
    return other >= 0 && other < count_of(items) &&
           items[other].marks().group == items[index].marks().group;
  };
  std::pair ends{index, index};
  while (is_member(ends.first - 1)) --ends.first;
  while (is_member(ends.second + 1)) ++ends.second;
  return ends;
}

void Scene::mark(int index, const std::function<void(ItemMarks&)>& change) {
  ItemMarks marks = items[index].marks();
  change(marks);
  items[index] = items[index].marked(std::move(marks));
}
void Scene::check_unlocked(int index) const {
  if (items[index].marks().is_locked)
    throw Error(Fault::conflict, tr("{} is locked; to change it, press its padlock in the list",
                                    in_quotes(shown_label(index))));
}

Scene Scene::with_curves(int index, const std::vector<CurveDefinition>& curves) const {
  NamePool names(items, &ItemMarks::name);
  std::vector<Item> made;
  made.reserve(curves.size());
  for (const CurveDefinition& curve : curves) {
    const Item part = items[index].edited(curve);
    made.push_back(curves.size() == 1
                       ? part
                       : part.renamed(names.take(made_name(NameForm::part, label(index),
                                                           std::to_string(made.size() + 1)))));
  }
  Scene result = *this;
  result.items.insert(result.items.erase(result.items.begin() + index), made.begin(), made.end());
  return result;
}

}  // namespace batten
