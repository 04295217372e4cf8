#include "scene/scene.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace batten {

Item::Item(std::string name, Recipe recipe) : name_(std::move(name)) {
  Curve curve(std::get<CurveDefinition>(recipe));
  solved_ = std::make_shared<const Solved>(Solved{std::move(recipe), std::move(curve)});
}

Item Item::renamed(std::string name) const {
  Item item = *this;
  item.name_ = std::move(name);
  return item;
}

bool Item::operator==(const Item& other) const {
  return name_ == other.name_ && (solved_ == other.solved_ || recipe() == other.recipe());
}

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

}  // namespace batten
