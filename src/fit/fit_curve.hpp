#pragma once

#include <string>

#include "fit/definition.hpp"
#include "spline/curve.hpp"

namespace batten {

/// The top left corner of a linear system, for showing.
struct SystemPicture {
  static constexpr int most_rows = 14;

  int size = 0;
  /// The most entries in a row.
  int width = 0;
  Eigen::MatrixXd corner;
  std::vector<Point> right_sides;
};

/// One round of a method that works towards a tolerance, or one piece of a piecewise one.
struct FitRound {
  /// Left out of a fit too large to keep a curve for each round.
  std::optional<CurveDefinition> curve;
  int control_points = 0;
  double error = 0;
  /// How many data points it misses, or for a piece how many it covers.
  int points = 0;
  /// How many points of the data's polyline it follows besides, to keep from swinging.
  int guides = 0;
};

/// Where a curve goes further from the data's polyline than the data gives it reason to.
struct Swing {
  /// It lies between these two.
  std::array<int, 2> rows{};
  /// Its furthest point, and the point of the polyline that this is measured from.
  Point point = Point::Zero();
  Point foot = Point::Zero();
  double distance = 0;
};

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

  /// The curve's largest distance from the data's polyline between the same parameters. For a graph
  /// it is vertical.
  double stray = 0;
  /// The widest, if there is one. `notes` then tell of it too.
  std::optional<Swing> swing;
  /// How the parameters were spaced. Automatic smoothing takes `track` for the chords of a noisy
  /// path.
  Spacing spacing = Spacing::chord;
  /// Of smoothing: the values of ρ over which it goes from almost none to almost a straight line.
  std::optional<Interval> rho_range;
  /// Whether least squares was held near the polyline, and so is not the plain minimiser.
  bool is_held = false;
};

struct FitResult {
  Curve curve;
  FitReport report;
};

/// Fits a curve to data by any method. Throws `Error`, with the cause and the rows, if there is
/// none.
FitResult fit_curve(const FitDefinition& fit);

}  // namespace batten
