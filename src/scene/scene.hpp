#pragma once

#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "scene/recipes.hpp"
#include "spline/spline_space.hpp"

namespace batten {

/// A named recipe with its solution. Immutable and shared, so a copy costs nothing and an undo
/// snapshot keeps its solution.
class Item {
 public:
  /// Throws `Error` if the recipe is malformed.
  Item(std::string name, Recipe recipe);

  const std::string& name() const { return name_; }
  const Recipe& recipe() const { return solved_->recipe; }
  /// The recipe, if it is of this kind.
  template <class Kind>
  const Kind* as() const {
    return std::get_if<Kind>(&solved_->recipe);
  }
  /// The curve that the recipe solves to, if it solves to one.
  const Curve* curve() const { return solution().curve ? &*solution().curve : nullptr; }
  const Solution& solution() const { return solved_->solution; }
  /// Its degree and knots, if it has any. Valid while the item is.
  std::optional<SplineSpace> space() const;
  /// The values that u can take, if it has a parameter.
  std::optional<Interval> range() const;
  /// How many points the user can select.
  int point_count() const;
  /// Whether it is a function y(x), whose two axes need not have one scale.
  bool is_graph() const { return as<WeierstrassDefinition>() != nullptr; }
  /// Adds points whose bounds hold all of it.
  void add_extent(std::vector<Point>& points) const;

  Item renamed(std::string name) const;

  bool operator==(const Item& other) const;

 private:
  struct Solved {
    Recipe recipe;
    Solution solution;
  };

  std::string name_;
  std::shared_ptr<const Solved> solved_;
};

struct Scene {
  std::string title;
  /// "m", "mm", "in", "ft", or empty.
  std::string units;
  /// Whom the data is from. Shown with the scene.
  std::string credit;
  std::vector<Item> items;

  /// The item's name, or a stand-in if it has none.
  std::string label(int index) const;
  /// `wanted`, with a number after it if an item already has that name.
  std::string unused_name(const std::string& wanted) const;

  /// With `curves` in place of an item. Several are numbered after it.
  Scene with_curves(int index, const std::vector<CurveDefinition>& curves) const;

  bool operator==(const Scene&) const = default;
};

}  // namespace batten
