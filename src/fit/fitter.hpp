#pragma once

#include "fit/job.hpp"

namespace batten {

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
  /// Uses up the samples.
  FitResult finish(Fitted fitted);

  const FitDefinition& fit_;
  Samples samples_;
  std::unique_ptr<FitJob> job_;
};

}  // namespace batten
