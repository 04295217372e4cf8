#pragma once

#include <memory>

#include "scene/item_marks.hpp"
#include "scene/recipe.hpp"
#include "scene/solution.hpp"

namespace batten {

/// What an item is like, so that code which serves several kinds need not ask which it has.
struct ItemTraits {
  int dimension = 2;
  /// How its points are laid out, if they are a surface's.
  std::optional<NetSize> net_size;
  /// Whether its last point leads back to its first.
  bool is_closed = false;
  /// Whether it is a function y(x), whose two axes need not have one scale.
  bool is_graph = false;
  /// Whether its points are data to fit, and not control points.
  bool has_data = false;
  /// Whatever the scene's units are.
  bool is_in_metres = false;
  /// Whether its points, though no net, are not one sequence: they are a cage's, or several
  /// curves'.
  bool has_web = false;
  /// How its points are laid out, if they are a Bézier triangle's.
  std::optional<TriangleSize> triangle_size;
};

/// A named recipe with its solution. The recipe never changes, and copies share both, so a copy
/// costs nothing and an undo snapshot keeps its solution.
///
/// A fit that takes more than a moment stays pending until `work` has finished it. Meanwhile its
/// solution is a stand-in from `previous`, the item that it was edited from, or else empty.
class Item {
 public:
  /// Throws `Error` if the recipe is malformed.
  Item(std::string name, Recipe recipe, const Item* previous = nullptr);

  /// This one with another recipe. Throws `Error` if that is malformed.
  Item edited(Recipe recipe) const;
  /// The same for a frame of a drag: it may be solved only roughly.
  Item sketched(Recipe recipe) const;
  /// Gives a rough one its true solution. Returns whether it was rough.
  bool complete() const;

  const ItemMarks& marks() const { return *marks_; }
  Item marked(ItemMarks marks) const;
  const std::string& name() const { return marks_->name; }
  Item renamed(std::string name) const;
  const Recipe& recipe() const { return state_->recipe; }
  /// The recipe, if it is of this kind.
  template <class Kind>
  const Kind* as() const {
    return std::get_if<Kind>(&state_->recipe);
  }

  /// What refers into it, such as `curve` and `space`, is valid until the work next moves on.
  const Solution& solution() const { return *state_->solution; }
  /// The same, for a holder that wants to tell when it has been replaced.
  SharedSolution shared_solution() const { return state_->solution; }
  /// False if it failed, or is pending with nothing better to show than its old shape.
  bool is_solved() const { return !solution().as<Unsolved>(); }

  /// From 0 to 1 while it is pending.
  std::optional<double> progress() const;
  /// Works for about that long. Returns whether that ended the work.
  bool work(double seconds) const;
  void finish() const { work(std::numeric_limits<double>::infinity()); }
  void cancel() const;
  bool is_cancelled() const { return state_->is_cancelled; }
  void restart() const;
  /// Solves it again if it holds text in a language that the reader has left.
  void reword() const;
  /// For one that has left the scene for the history. A fit that takes the background stops, frees
  /// its solution, and is pending again.
  void set_aside() const;
  /// Whether the two are copies of one item.
  bool shares_recipe(const Item& other) const { return state_ == other.state_; }

  /// The curve that the recipe solves to, if it solves to one.
  const Curve* curve() const { return solution().curve(); }
  const Surface* surface() const { return solution().surface(); }
  /// Its degree and knots, if it has any.
  std::optional<SplineSpace> space(Along along = along_u) const { return solution().space(along); }
  /// The values that a parameter can take, if it has that one.
  std::optional<Interval> range(Along along = along_u) const { return solution().range(along); }
  /// Whether it has the two parameters of a surface.
  bool has_v() const { return range(along_v).has_value(); }
  bool has_facets() const { return solution().has_facets(); }
  /// Whether it has a curve or a surface of any sort.
  bool has_shape() const { return curve() || surface() || has_facets(); }
  /// Whether it has knots, but no shape on them.
  bool has_only_basis() const { return !curve() && !surface() && space(); }
  /// Whether its curve or surface has weights that differ.
  bool is_rational() const {
    return curve() ? curve()->is_rational() : surface() && surface()->is_rational();
  }

  /// The points that the user gave: control points or a fit's data. Null for other kinds.
  const std::vector<Point>* points() const { return points_of(state_->recipe); }
  int point_count() const { return points() ? count_of(*points()) : 0; }
  /// Of those points, which it must have. Made when first asked for.
  const BoundsTree& point_bounds() const;
  bool has_control_points() const { return points() && !has_data(); }
  /// Whether they are one sequence, into which a point can be put.
  bool has_chain() const { return points() && !net_size() && !state_->traits.has_web; }
  /// Whether they are control points, each with a weight.
  bool has_weights() const { return weights_of(state_->recipe) != nullptr; }
  /// Whether they are a curve's control points.
  bool has_control_polygon() const { return has_weights() && !net_size(); }
  double weight(int point) const;
  /// Whether its knots are the user's to edit.
  bool has_given_knots() const;

  // See `ItemTraits`.
  int dimension() const { return state_->traits.dimension; }
  std::optional<NetSize> net_size() const { return state_->traits.net_size; }
  std::optional<TriangleSize> triangle_size() const { return state_->traits.triangle_size; }
  bool is_closed() const { return state_->traits.is_closed; }
  bool is_graph() const { return state_->traits.is_graph; }
  bool has_data() const { return state_->traits.has_data; }
  bool is_in_metres() const { return state_->traits.is_in_metres; }

  /// Adds points whose bounds hold all of it.
  void add_extent(std::vector<Point>& points) const;

  bool operator==(const Item& other) const;

 private:
  struct State {
    Recipe recipe;
    ItemTraits traits;
    SharedSolution solution;
    /// Set while pending. It refers to `recipe`.
    std::unique_ptr<Solver> solver;
    /// Whether it needed more than a moment, as its next edit probably will too.
    bool was_slow = false;
    bool is_cancelled = false;
    bool is_rough = false;
    int wording_edition = 0;
    std::unique_ptr<BoundsTree> point_bounds;
  };

  Item(std::shared_ptr<const ItemMarks> marks, std::shared_ptr<State> state)
      : marks_(std::move(marks)), state_(std::move(state)) {}

  /// Returns whether that left it pending.
  bool solve(const Solution* previous) const;
  void begin_work(const Item* previous);

  std::shared_ptr<const ItemMarks> marks_;
  std::shared_ptr<State> state_;
};

}  // namespace batten
