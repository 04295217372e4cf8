#pragma once

#include <memory>

#include "fit/surface_stray.hpp"
#include "fit/surface_tolerance.hpp"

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
  /// As for a curve.
  SurfaceStray stray;
  bool is_held = false;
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
  double progress() const { return job_ ? job_->progress() : 0; }

 private:
  /// Gives the surface of a method that needs only one step.
  std::optional<SurfaceDefinition> begin();
  int degree_along(Along along) const;
  SurfaceDefinition least_squares_along(const SurfaceDefinition& lines, Along along);
  SurfaceFitResult finish(SurfaceDefinition fitted) const;

  const SurfaceFitDefinition& fit_;
  std::optional<GridSamples> grid_;
  std::unique_ptr<SurfaceFitJob> job_;
  bool is_held_ = false;
};

/// All the steps at once.
SurfaceFitResult fit_surface(const SurfaceFitDefinition& fit);

}  // namespace batten
