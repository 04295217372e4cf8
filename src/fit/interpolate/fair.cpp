#include "fit/interpolate/fair.hpp"

#include "batten/error.hpp"
#include "batten/refine.hpp"
#include "fit/interpolate/fair_run.hpp"
#include "fit/interpolate/offset_polygon.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// Adds a clamped stretch that starts where `whole` ends.
void append_stretch(CurveDefinition& whole, CurveDefinition stretch, const Point& from,
                    const Point& to) {
  stretch.points.front() = from;
  stretch.points.back() = to;
  // The two share a point, at a knot whose multiplicity is the degree.
  const int shared = whole.points.empty() ? 0 : 1;
  whole.knots.resize(whole.knots.size() - shared);
  whole.knots.insert(whole.knots.end(), stretch.knots.begin() + shared * (whole.degree + 1),
                     stretch.knots.end());
  whole.points.insert(whole.points.end(), stretch.points.begin() + shared, stretch.points.end());
}

/// Where it would cross x = 0, its Bézier points there are brought back, which leaves its joints
/// alone.
CurveDefinition kept_off_axis(const CurveDefinition& curve, const Samples& samples) {
  if (samples.is_graph || bounds_of(samples.points).low.x() < 0 ||
      bounds_of(curve.points).low.x() >= 0)
    return curve;
  const std::vector<double> joints(samples.t.begin() + 1, samples.t.end() - 1);
  CurveDefinition pieces = clamp_to(Curve(curve), samples.domain(), joints).result;
  for (Point& point : pieces.points) point.x() = std::max(point.x(), 0.0);
  return pieces;
}

int fair_degree(const FitDefinition& fit) {
  const int degree = fit.degree.value_or(3);
  if (degree < 1 || degree > max_fair_degree)
    throw Error(Fault::degree,
                tr("the degree is {}; a fair curve takes 1 to {}", degree, max_fair_degree));
  if (fit.rho.size() > 1)
    throw Error(Fault::conflict, tr("a fair curve takes one ρ for all its points"));
  if (!fit.rho.empty() && degree != 3)
    throw Error(Fault::conflict, tr("a smoothed curve is a cubic, and the degree is {}", degree));
  return degree;
}

/// The corners and flats that count for more than some level.
struct Features {
  std::set<int> corners;
  std::vector<bool> flats;
  /// The least that any of them counts for.
  double weakest = 1;
};

Features features_above(double level, const OffsetPolygon& polygon, const Samples& samples,
                        const FitDefinition& fit) {
  const int count = samples.interval_count();
  Features features{.flats = std::vector<bool>(count)};
  const auto counts = [&](double degree) {
    if (degree > level) features.weakest = std::min(features.weakest, degree);
    return degree > level;
  };
  if (fit.corners) {
    for (const int row : *fit.corners) features.corners.insert(samples.of_row[row]);
  } else {
    for (int i = 0; i < count; ++i) {
      if (counts(polygon.cornerness(i))) features.corners.insert(i);
    }
  }
  for (int i = 0; i < count; ++i) {
    const bool has_condition = (i == 0 && fit.start) || (i == count - 1 && fit.end);
    features.flats[i] = !has_condition && counts(polygon.flatness(i, features.corners));
  }
  return features;
}

CurveDefinition curve_with(const Features& features, const Corridor& corridor,
                           const FitDefinition& fit) {
  const auto& [corners, flats, weakest] = features;
  const Samples& samples = corridor.line();
  const int count = samples.interval_count();
  CurveDefinition whole{.degree = fair_degree(fit)};
  // A flat is a run of its own. Any other goes on to the next flat or corner.
  for (int first = 0; first < count;) {
    int last = first + 1;
    while (!flats[first] && last < count && !flats[last] && !corners.contains(last)) ++last;
    append_stretch(whole,
                   fair_run(corridor, fit, corners, {first, last, flats[first]}, whole.degree),
                   samples.points[first], samples.points[last]);
    first = last;
  }
  return whole;
}

}  // namespace

// The mean, over all levels from 0 to 1, of the curves with the features above each level. Most
// offsets have no borderline feature, and so only one such curve.
Fitted fair_curve(const Samples& samples, const FitDefinition& fit) {
  const OffsetPolygon polygon(samples);
  const Corridor corridor(samples);
  Fitted fitted;
  if (!fit.rho.empty()) fitted.rho = fit.rho[0];
  // Past so many levels the rest are taken in even steps. Among thousands of points, one corner
  // more or less hardly shows.
  const int exact_levels = std::min(1000 / samples.count(), 8);
  double level = 0;
  for (int done = 0; level < 1; ++done) {
    const double skipped = done < exact_levels ? 0 : 1.0 / std::max(exact_levels, 1);
    const Features features =
        features_above(std::min(level + skipped, std::nextafter(1.0, 0.0)), polygon, samples, fit);
    CurveDefinition curve = curve_with(features, corridor, fit);
    fitted.curve = done == 0 ? std::move(curve)
                             : mixed_curves(fitted.curve, curve, 1 - level / features.weakest);
    if (!fit.corners && level <= 0.5) fitted.found_corners = features.corners;
    level = features.weakest;
  }
  fitted.curve = kept_off_axis(fitted.curve, samples);
  return fitted;
}

}  // namespace batten
