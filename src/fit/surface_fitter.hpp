#pragma once

#include <memory>

#include "fit/grid_samples.hpp"
#include "fit/knot_choice.hpp"

namespace batten {

/// What a fit to a grid found, besides its surface.
struct SurfaceFitReport {
  /// Of each row and of each column of the data.
  std::array<std::vector<double>, 2> parameters;
  /// For each data point, its point of the surface and the distance to it. That is the one at its
  /// parameters, or for a method with a tolerance the nearest one round there.
  std::vector<Point> feet;
  std::vector<double> errors;
  double max_error = 0;
  double rms_error = 0;
  /// False if a tolerance was not met.
  bool converged = true;
  std::vector<std::string> notes;
};

struct SurfaceFitResult {
  Surface surface;
  SurfaceFitReport report;
};

/// Fits a surface to a grid of data by any method, a step at a time, after Piegl and Tiller,
/// chapter 9. Each step is linear in the data.
class SurfaceFitter {
 public:
  /// The data is a net that `check_net` accepts. `fit` must outlive this.
  explicit SurfaceFitter(const SurfaceFitDefinition& fit) : fit_(fit) {}

  /// Gives the result once it is done. Throws `Error`, naming the direction, if there is none.
  std::optional<SurfaceFitResult> step();
  double progress() const;

 private:
  /// Gives the surface of a method that needs only one step.
  std::optional<SurfaceDefinition> begin();
  std::optional<SurfaceDefinition> insert_knots();
  std::optional<SurfaceDefinition> remove_knots();
  int degree_along(Along along, int freedom) const;
  KnotVector counted_knots(Along along) const;
  SurfaceDefinition least_squares_along(const SurfaceDefinition& lines, Along along,
                                        const KnotVector& knots) const;
  /// For each point of the grid, a bound on its distance that is tight where that matters.
  std::vector<double> distances(const SurfaceDefinition& fitted) const;
  /// For each point of the grid, how far a fit along one direction alone leaves it.
  std::vector<double> line_errors(const SurfaceDefinition& lines, Along along) const;
  SurfaceFitResult finish(SurfaceDefinition fitted) const;

  const SurfaceFitDefinition& fit_;
  std::optional<GridSamples> grid_;
  /// One for each direction, for the method that uses them.
  std::vector<KnotInsertion> insertions_;
  std::vector<KnotRemoval> removals_;
  Along trying_ = along_v;
};

/// All the steps at once.
SurfaceFitResult fit_surface(const SurfaceFitDefinition& fit);

}  // namespace batten
