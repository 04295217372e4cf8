#pragma once

// A curve through data, near it, or within a tolerance of it. Fill in a `FitDefinition`, of which
// only `data` is required, and call `fit_curve`. docs/fitting.md describes the methods in full.

#include <array>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "batten/curve.hpp"
#include "batten/detail/fit_working.hpp"
#include "batten/point.hpp"

namespace batten {

enum class Method {
  linear,            ///< The polyline through the points.
  quadratic,         ///< C¹ parabolas through them, set off by one end's slope.
  cubic,             ///< The C² cubic spline through them: the usual choice.
  catmull_rom,       ///< C¹ cubics through them; a point moves only the curve near it.
  global,            ///< A spline of any degree through them.
  local_parabolic,   ///< G¹ parabolas through them, in the plane.
  local_conic,       ///< G¹ conic arcs through them, in the plane.
  local_cubic,       ///< C¹ cubics through them, at a nearly even speed.
  fair,              ///< Through them in the plane, keeping flats and corners.
  smoothing,         ///< Near them, trading nearness for smoothness by `rho`.
  least_squares,     ///< Nearest to them with `count` control points.
  tolerance_insert,  ///< Within `tolerance`, by adding knots where it misses.
  tolerance_remove,  ///< Within `tolerance`, by dropping the knots it can spare.
  piecewise_conic,   ///< Within `tolerance`, by G¹ conic arcs in the plane.
  piecewise_cubic,   ///< Within `tolerance`, by G¹ cubics.
  monotone,          ///< C¹ cubics through them, rising and falling only where they do.
  hermite,           ///< C¹ cubics through them, with the `derivatives` that are given.
};

/// How the data points get their parameters.
enum class Spacing {
  chord,        ///< By the distances between them.
  centripetal,  ///< By the square roots of those distances.
  uniform,      ///< Evenly, from 0 to 1.
  index,        ///< 1, 2, 3 and so on.
  x,            ///< u = x: the data is the graph of a function y(x).
  given,        ///< From `FitDefinition::parameters`.
  track,        ///< By the distance along a noisy path, without the zigzags of its chords.
};

/// How local methods estimate a tangent: Bessel's from three points, Akima's from five.
enum class Tangents { bessel, akima };

/// What a spline does at one of its ends.
struct EndCondition {
  /// A natural end has no second derivative. At a not-a-knot end the last two pieces are one
  /// polynomial.
  enum class Kind { natural, not_a_knot, first_derivative, second_derivative };
  Kind kind = Kind::natural;
  /// The derivative, for the kinds that give one.
  Point value = Point::Zero();
  /// Whether it was given as one number for all coordinates.
  bool is_one_number = false;

  bool operator==(const EndCondition&) const = default;
};

/// The data, and how to fit it. A row is an index into `data`, and a list for each row may be left
/// empty. An option that the method does not take is left unused, and the report's notes say so.
struct FitDefinition {
  /// In their order along the curve.
  std::vector<Point> data;
  /// 2 or 3. Data with a z other than 0 is in space, whatever this says.
  int dimension = 2;
  Method method = Method::cubic;
  Spacing spacing = Spacing::chord;
  /// With `Spacing::given`: one for each row, and for a closed fit one more.
  std::vector<double> parameters;
  /// Whether the curve is to be a loop.
  bool closed = false;
  std::optional<EndCondition> start;
  std::optional<EndCondition> end;
  /// How much to smooth, from 0 up: one for all rows, one for each, or none to have it chosen. The
  /// fair method then does not smooth.
  std::vector<double> rho;
  /// Rows that a curve near the data must pass through. Least squares pins an open curve's ends if
  /// this is not given.
  std::optional<std::set<int>> pinned;
  std::optional<int> degree;
  /// For each row, the first derivative there, or nothing to leave it free.
  std::vector<std::optional<Point>> derivatives;
  Tangents tangents = Tangents::bessel;
  /// Rows at which the curve may turn sharply. The fair method finds its own if this is not given.
  std::optional<std::set<int>> corners;
  /// Of least squares: the number of control points.
  std::optional<int> count;
  /// Of least squares: how much each row counts.
  std::vector<double> data_weights;
  /// Of least squares: the knots to use, which are one period if it is closed.
  std::vector<double> knots;
  /// How far the curve may be from a data point. The methods that take it need it, and positive.
  std::optional<double> tolerance;
  /// Of the piecewise methods: the most data points that one piece may cover.
  std::optional<int> max_points;
  /// From 0, which is Barry and Goldman's Catmull–Rom curve, to 1, which is the polyline. With
  /// none, each tangent is the slope between the point's neighbours.
  std::optional<double> tension;
  /// False leaves least squares free to swing away from the data between the points.
  bool hold = true;

  /// Whether the data is a function y(x).
  bool is_graph() const { return spacing == Spacing::x; }

  bool operator==(const FitDefinition&) const = default;
};

/// Where a curve goes further from the data's polyline than the data gives it reason to.
struct Swing {
  /// It lies between these two rows of the data.
  std::array<int, 2> rows{};
  /// Its furthest point, and the point of the polyline that this is measured from.
  Point point = Point::Zero();
  Point foot = Point::Zero();
  double distance = 0;
  /// Where it is, how wide, and the remedy. It is one of the report's notes too.
  std::string note;
};

/// What a fit found, besides its curve. The errors are at the data alone: `stray` and `swing` tell
/// what the curve does between the points.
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
  /// Of smoothing: the ρ that was used, and the effective number of parameters that it leaves.
  std::optional<double> rho;
  std::optional<double> degrees_of_freedom;
  /// Sentences for the user, on anything that the fit changed, left unused or could not do.
  std::vector<std::string> notes;
  /// Rows that the method itself took for corners.
  std::set<int> found_corners;

  // These three are the method's working, for showing it step by step.
  std::optional<SystemPicture> system;
  /// The tangent at each row, or empty.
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

/// Fits a curve to the data. Throws `Error`, naming the cause and the rows, if the definition is
/// illegal or no curve meets it. A tolerance that is not met is no error: see `converged`.
FitResult fit_curve(const FitDefinition& fit);

}  // namespace batten
