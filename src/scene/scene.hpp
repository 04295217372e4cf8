#pragma once

#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "spline/curve.hpp"

namespace batten {

/// What the user gave. A scene holds these, never results.
using Recipe = std::variant<CurveDefinition>;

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
  const Curve* curve() const { return solved_->curve ? &*solved_->curve : nullptr; }

  Item renamed(std::string name) const;

  bool operator==(const Item& other) const;

 private:
  struct Solved {
    Recipe recipe;
    std::optional<Curve> curve;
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

  bool operator==(const Scene&) const = default;
};

}  // namespace batten
