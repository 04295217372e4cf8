#include "scene/units.hpp"

namespace batten {

std::optional<double> metres_in(std::string_view unit) {
  for (const auto& [name, metres] :
       {std::pair("m", 1.0), {"mm", 0.001}, {"in", 0.0254}, {"ft", 0.3048}}) {
    if (unit == name) return metres;
  }
  return std::nullopt;
}

double conversion_factor(std::string_view from, std::string_view to) {
  return metres_in(from) && metres_in(to) ? *metres_in(from) / *metres_in(to) : 1;
}

Item scaled(const Item& item, double factor) {
  if (factor == 1 || !item.has_control_points()) return item;
  Recipe recipe = item.recipe();
  for (Point& point : *points_of(recipe)) point *= factor;
  return item.edited(std::move(recipe));
}

}  // namespace batten
