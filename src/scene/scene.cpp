#include "scene/scene.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace batten {

std::string Scene::label(int index) const {
  return items[index].name().empty() ? fmt::format("Item {}", index) : items[index].name();
}

std::string Scene::unused_name(const std::string& wanted) const {
  std::string name = wanted;
  const auto has_name = [&](const Item& item) { return item.name() == name; };
  for (int number = 2; std::any_of(items.begin(), items.end(), has_name); ++number) {
    name = fmt::format("{} {}", wanted, number);
  }
  return name;
}

Scene Scene::with_curves(int index, const std::vector<CurveDefinition>& curves) const {
  std::vector<Item> made;
  made.reserve(curves.size());
  for (const CurveDefinition& curve : curves) {
    made.emplace_back(curves.size() == 1
                          ? items[index].name()
                          : unused_name(fmt::format("{}, part {}", label(index), made.size() + 1)),
                      curve);
  }
  Scene result = *this;
  result.items.insert(result.items.erase(result.items.begin() + index), made.begin(), made.end());
  return result;
}

}  // namespace batten
