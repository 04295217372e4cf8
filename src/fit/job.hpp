#pragma once

#include <memory>
#include <set>

#include "fit/banded.hpp"
#include "fit/samples.hpp"

namespace batten {

/// A method's curve, with what the player needs to tell how it was made.
struct Fitted {
  CurveDefinition curve;
  /// The parameter on the curve of each sample, where the method changed them.
  std::vector<double> parameters;
  std::optional<SystemPicture> system;
  /// The direction at each sample, for the methods that go by those.
  std::vector<Point> tangents;
  std::vector<FitRound> rounds;
  std::optional<double> rho;
  std::optional<double> degrees_of_freedom;
  /// Samples that the method itself took for corners.
  std::set<int> found_corners;
  std::optional<Interval> rho_range;
  /// The leg of the data's polyline on which least squares was held most firmly, if it was held.
  std::optional<int> held_leg;
  std::vector<std::string> notes;
};

/// A method at work. The page has no threads, so a long one is done in steps, each linear in the
/// data.
class FitJob {
 public:
  virtual ~FitJob() = default;
  /// Gives the result once it is done. Throws `Error` if it cannot be.
  virtual std::optional<Fitted> step() = 0;
  /// From 0 to 1, roughly.
  virtual double progress() const = 0;
};

}  // namespace batten
