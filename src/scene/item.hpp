#pragma once

#include <memory>

#include "scene/recipes.hpp"
#include "spline/spline_space.hpp"

namespace batten {

/// A named recipe with its solution. The recipe never changes, and copies share both, so a copy
/// costs nothing and an undo snapshot keeps its solution.
///
/// A fit that takes more than a moment stays pending until `work` has finished it. Meanwhile its
/// solution is a stand-in from `previous`, the item that it was edited from, or else empty.
class Item {
 public:
  /// Throws `Error` if the recipe is malformed.
  Item(std::string name, Recipe recipe, const Item* previous = nullptr);

  const std::string& name() const { return name_; }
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
  std::shared_ptr<const Solution> shared_solution() const { return state_->solution; }

  /// From 0 to 1 while it is pending.
  std::optional<double> progress() const;
  /// Works for about that long. Returns whether that ended the work.
  bool work(double seconds) const;
  void finish() const { work(std::numeric_limits<double>::infinity()); }
  void cancel() const;
  bool is_cancelled() const { return state_->is_cancelled; }
  void restart() const;

  /// The curve that the recipe solves to, if it solves to one.
  const Curve* curve() const { return solution().curve ? &*solution().curve : nullptr; }
  const Surface* surface() const { return solution().surface ? &*solution().surface : nullptr; }
  const HullSolution* hull() const { return solution().hull ? &*solution().hull : nullptr; }
  /// Its degree and knots, if it has any.
  std::optional<SplineSpace> space(Along along = along_u) const;
  /// The values that a parameter can take, if it has that one.
  std::optional<Interval> range(Along along = along_u) const;

  /// The points that the user gave: control points or a fit's data. Null for other kinds.
  const std::vector<Point>* points() const;
  int point_count() const { return points() ? count_of(*points()) : 0; }
  /// How those points are laid out, if they are a surface's.
  std::optional<NetSize> net_size() const;
  /// Whether they are data to fit, and not control points.
  bool has_data() const { return as<FitDefinition>() || as<SurfaceFitDefinition>(); }
  /// Whether they are control points, each with a weight.
  bool has_weights() const { return weights_of(state_->recipe) != nullptr; }
  double weight(int point) const;
  /// Whether its curve or surface has weights that differ.
  bool is_rational() const {
    return curve() ? curve()->is_rational() : surface() && surface()->is_rational();
  }
  int dimension() const;
  /// Whether its last point leads back to its first.
  bool is_closed() const;
  /// Whether it is a function y(x), whose two axes need not have one scale.
  bool is_graph() const;
  /// Adds points whose bounds hold all of it.
  void add_extent(std::vector<Point>& points) const;

  bool operator==(const Item& other) const;

 private:
  struct State {
    Recipe recipe;
    std::shared_ptr<const Solution> solution;
    /// Set while pending. It refers to `recipe`.
    std::unique_ptr<Solver> solver;
    /// Whether it needed more than a moment, as its next edit probably will too.
    bool was_slow = false;
    bool is_cancelled = false;
  };

  void begin_work(const Item* previous);

  std::string name_;
  std::shared_ptr<State> state_;
};

}  // namespace batten
