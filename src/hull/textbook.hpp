#pragma once

#include "hull/hydrostatics.hpp"

namespace batten {

/// The calculation that students do by hand: trapezoids across each section's offsets, and then
/// Simpson's rules along the length.
struct Textbook : Buoyancy {
  struct Row {
    std::string name;
    double x;
    /// Its weight in the sum, in thirds of `spacing`.
    double multiplier;
    /// From `origin`, in spacings.
    double lever;
    Immersed section;
  };

  std::vector<Row> rows;
  double spacing = 0;
  double origin = 0;
  /// Whether the stations do not fall into even runs, so that the rows are even sections of the
  /// surface.
  bool is_resampled = false;
};

/// The weights of Simpson's first rule over each run of even spacing, with the second rule on the
/// last three intervals of an odd run. Nothing if a run has only one interval.
std::optional<std::vector<double>> simpson_weights(const std::vector<double>& x);

/// Upright. With a trim between those perpendiculars, each section is taken to its own draft.
Textbook textbook(const HullShape& shape, double draft, double trim = 0,
                  Interval perpendiculars = {});

}  // namespace batten
