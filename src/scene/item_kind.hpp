#pragma once

#include <functional>
#include <set>
#include <string_view>

#include "scene/file/json.hpp"
#include "scene/file/json_names.hpp"
#include "scene/item.hpp"

namespace batten {

using LineEdit = std::function<CurveDefinition(CurveDefinition)>;

/// All that a scene knows about one kind of item. It is given only recipes and items of its kind.
class ItemKind {
 public:
  virtual ~ItemKind() = default;

  /// Its `type` in a scene file.
  virtual std::string_view key() const = 0;
  /// Throws `Error`, naming the field at fault.
  virtual Recipe read(const Field& item) const = 0;
  /// Adds all its fields but `type` and `name`.
  virtual void write(Json& json, const Recipe& recipe) const = 0;

  /// The solution or, if that may take long, a solver, which `recipe` must outlive.
  using Solving = std::variant<SharedSolution, std::unique_ptr<Solver>>;
  /// A pure function of the recipe, though it may share work with `previous`, which is null or of
  /// any kind. Throws `Error` if the recipe is malformed.
  virtual Solving solve(const Recipe& recipe, const Solution* previous) const = 0;

  /// A rough solution for a frame of a drag, if the kind has one that is much quicker. Otherwise
  /// null.
  virtual SharedSolution sketch(const Recipe& /*recipe*/, const Solution& /*previous*/) const {
    return nullptr;
  }

  /// Asked once, as the item is made. It may be unsolved.
  virtual ItemTraits traits(const Item& item) const = 0;
  /// Adds points whose bounds hold all of it.
  virtual void add_extent(const Item& item, std::vector<Point>& points) const = 0;

  // What the user can edit of it. By default, none of these.

  /// See `points_of` and `weights_of`.
  virtual std::vector<Point>* points(Recipe& /*recipe*/) const { return nullptr; }
  virtual std::vector<double>* weights(Recipe& /*recipe*/) const { return nullptr; }
  /// The knots as its definition lists them.
  virtual std::vector<double>* knots(Recipe& /*recipe*/, Along /*along*/) const { return nullptr; }

  // Each throws `Error`, or returns a recipe for `Item` to validate.

  virtual std::optional<Recipe> with_point(const Recipe& /*recipe*/, int /*index*/,
                                           const Point& /*point*/) const {
    return std::nullopt;
  }
  virtual std::optional<Recipe> without(const Recipe& /*recipe*/,
                                        const std::set<int>& /*points*/) const {
    return std::nullopt;
  }
  /// Of a net: with each line that runs `along` put through `change`.
  virtual Recipe with_lines(const Recipe& recipe, Along /*along*/,
                            const LineEdit& /*change*/) const {
    return recipe;
  }
};

const ItemKind& kind_of(const Recipe& recipe);

/// In the order of `Recipe`.
std::span<const ItemKind* const> all_kinds();

}  // namespace batten
