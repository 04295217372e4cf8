#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "scene/bounds_tree.hpp"
#include "scene/type_key.hpp"
#include "spline/mesh/faceted.hpp"
#include "spline/spline_space.hpp"

namespace batten {

/// What a recipe solves to. Each kind of item has a class of its own, derived from `SolutionOf`;
/// this is what may be asked of any.
class Solution {
 public:
  virtual ~Solution() = default;

  virtual const Curve* curve() const { return nullptr; }
  virtual const Surface* surface() const { return nullptr; }
  /// Whether it is a surface of another sort than NURBS, and then its triangles. They are made
  /// afresh for each call, since undo keeps solutions and they are large.
  virtual bool has_facets() const { return false; }
  virtual Faceted facets() const { return {}; }
  /// Its degree and knots. By default, those of its curve or its surface.
  virtual std::optional<SplineSpace> space(Along along) const;
  /// The values that a parameter can take. By default, those of its space.
  virtual std::optional<Interval> range(Along along) const;
  /// `place`, which is within both ranges, brought into the domain by its other parameter.
  virtual Place in_domain(const Place& place, Along /*kept*/) const { return place; }
  /// Round the control points of its shape, and so round all of that. Empty if it has none.
  virtual Bounds control_bounds() const;
  /// Of an approximation.
  virtual std::optional<double> max_error() const { return std::nullopt; }
  /// What was merged or left unused.
  virtual std::vector<std::string> notes() const { return {}; }

  /// Whether it holds any text, which is in the language that it was solved in.
  virtual bool has_words() const { return !problem.empty() || !notes().empty(); }
  /// Of its curve's control points. Made when first asked for.
  const BoundsTree& curve_bounds() const;

  /// Null unless it is of that class.
  template <class Derived>
  const Derived* as() const {
    return type() == type_key<Derived>() ? static_cast<const Derived*>(this) : nullptr;
  }

  /// Why a well-formed recipe did not solve, or did not reach what it asked for.
  std::string problem;

 private:
  virtual const void* type() const = 0;

  mutable std::shared_ptr<const BoundsTree> curve_bounds_;
};

using SharedSolution = std::shared_ptr<const Solution>;

template <class Derived>
class SolutionOf : public Solution {
  const void* type() const final { return type_key<Derived>(); }
};

/// Of an item of any kind that failed, was cancelled, or is still being solved.
class Unsolved : public SolutionOf<Unsolved> {
 public:
  explicit Unsolved(std::string reason = "") { problem = std::move(reason); }
  // Each shows the shape from before an edit, while the new one is worked out.
  explicit Unsolved(const Curve& before) : curve_(before) {}
  explicit Unsolved(const Surface& before) : surface_(before) {}

  const Curve* curve() const override { return curve_ ? &*curve_ : nullptr; }
  const Surface* surface() const override { return surface_ ? &*surface_ : nullptr; }

 private:
  std::optional<Curve> curve_;
  std::optional<Surface> surface_;
};

/// A recipe being solved a step at a time.
class Solver {
 public:
  virtual ~Solver() = default;

  /// Null until it is done. A failure gives `Unsolved`.
  SharedSolution step();
  /// From 0 to 1, roughly.
  virtual double progress() const = 0;
  /// Whether its method repeats its work, and so may take long.
  virtual bool takes_many_steps() const = 0;
  /// What to show meanwhile, given the solution of the item that this one was edited from.
  virtual SharedSolution stand_in(const Solution& previous) const = 0;
  /// Whether its last step did all that one frame should, as when the work goes on elsewhere.
  virtual bool needs_pause() const { return false; }
  /// From now on it does all its work itself, and needs no pauses.
  virtual void work_alone() {}

 private:
  /// `step`, except that a failure throws `Error`.
  virtual SharedSolution advance() = 0;
};

}  // namespace batten
