#pragma once

#include "fit/job.hpp"

namespace batten {

/// What a fit found, besides its curve.
struct FitReport {
  /// Each row's parameter on the curve. A closed fit whose data does not repeat its first point has
  /// one more, the period's end.
  std::vector<double> parameters;
  /// Each row's distance from its point of the curve. For a method with a tolerance that is its
  /// nearest point, or for a graph the one straight above or below.
  std::vector<double> errors;
  double max_error = 0;
  double rms_error = 0;
  /// False if a tolerance was not met.
  bool converged = true;
  std::optional<double> rho;
  std::optional<double> degrees_of_freedom;
  std::vector<std::string> notes;
  /// Rows that the method itself took for corners.
  std::set<int> found_corners;

  // For telling how it was made.
  std::optional<SystemPicture> system;
  /// For each row, or empty.
  std::vector<Point> tangents;
  std::vector<FitRound> rounds;
};

struct FitResult {
  Curve curve;
  FitReport report;
};

/// Fits a curve to data by any method, a step at a time.
class Fitter {
 public:
  /// `fit` is well formed, and must outlive this.
  explicit Fitter(const FitDefinition& fit) : fit_(fit) {}
  Fitter(const Fitter&) = delete;
  Fitter& operator=(const Fitter&) = delete;

  /// Gives the result once it is done. Throws `Error`, with the cause and the rows, if there is
  /// none.
  std::optional<FitResult> step();
  double progress() const { return job_ ? job_->progress() : 0; }

 private:
  /// Gives the result of a method that needs only one step, and otherwise starts its job.
  std::optional<Fitted> begin();
  FitResult finish(Fitted fitted) const;

  const FitDefinition& fit_;
  Samples samples_;
  std::unique_ptr<FitJob> job_;
};

/// All the steps at once.
FitResult fit_curve(const FitDefinition& fit);

}  // namespace batten
