#include "scene/scene.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace batten {

Item::Item(std::string name, Recipe recipe) : name_(std::move(name)) {
  Solution solution = solve(recipe);
  solved_ = std::make_shared<const Solved>(Solved{std::move(recipe), std::move(solution)});
}

std::optional<SplineSpace> Item::space() const {
  if (curve()) return SplineSpace::of(*curve());
  if (const auto* basis = as<BasisDefinition>())
    return SplineSpace::of(basis->degree, basis->knots);
  return std::nullopt;
}

std::optional<Interval> Item::range() const {
  if (const auto* asked = as<WeierstrassDefinition>()) return asked->interval;
  if (const std::optional<SplineSpace> own = space()) return own->range;
  return std::nullopt;
}

int Item::point_count() const { return as<CurveDefinition>() ? curve()->listed_count() : 0; }

void Item::add_extent(std::vector<Point>& points) const {
  if (curve()) points.insert(points.end(), curve()->points().begin(), curve()->points().end());
  if (const std::optional<WeierstrassSolution>& solved = solution().weierstrass) {
    const std::vector<double>& values = solved->approximation.sample_values();
    const auto [low, high] = std::minmax_element(values.begin(), values.end());
    points.emplace_back(solved->polynomial.interval.from, *low - solved->max_error / 2, 0);
    points.emplace_back(solved->polynomial.interval.to, *high + solved->max_error / 2, 0);
  }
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

Scene Scene::with_curves(int index, const std::vector<CurveDefinition>& curves) const {
  std::vector<Item> made;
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
