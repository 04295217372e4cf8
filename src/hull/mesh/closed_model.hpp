#pragma once

#include <Eigen/Core>
#include <vector>

#include "hull/mesh/closed_side.hpp"
#include "hull/mesh/placed_model.hpp"
#include "hull/shell.hpp"

namespace batten {

/// What was found and done in making a model into a hull. Lengths are in the ship's axes.
struct ModelSurvey {
  /// A point p of the model is at `axes` p + `shift`.
  Eigen::Matrix3d axes;
  Point shift;
  /// The model's coordinate across the ship at the centre plane.
  double centre_plane = 0;
  bool has_both_sides = false;
  bool uses_starboard = false;
  /// The most that the sides' volumes below a plane differ, as a share of one side's whole volume.
  double asymmetry = 0;
  /// Each is on the side where it was found, and the largest come first.
  std::vector<Opening> openings;
  int parts_left_out = 0;
  double overlapping_volume = 0;
  /// The share of its sections' area that their offsets leave out, where bodies lie side by side.
  double lost_in_offsets = 0;
};

struct ClosedModel {
  Shell shell;
  ModelSurvey survey;
};

/// Of two sides, it takes the one with less missing. Throws `Error` if the model is no hull.
ClosedModel close_model(const PlacedModel& placed);

}  // namespace batten
