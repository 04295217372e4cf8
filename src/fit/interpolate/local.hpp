#pragma once

#include "fit/interpolate/arcs.hpp"
#include "fit/interpolate/tangents.hpp"
#include "fit/job.hpp"

namespace batten {

// Interpolation piece by piece. The samples are distinct.

/// C¹ cubics with this derivative at each sample.
Fitted hermite_spline(const Samples& samples, std::vector<Point> tangents);

/// The same with the fit's derivatives. A row that has none gets Bessel's.
Fitted given_hermite_spline(const Samples& samples, const FitDefinition& fit);

/// With a tension, Barry and Goldman's curve, whose tangents are Bessel's, times 1 − `tension`.
/// With none, each tangent is the slope from the point before to the point after.
Fitted catmull_rom(const Samples& samples, std::optional<double> tension);

/// The parabolic, conic or cubic method of Piegl and Tiller, section 9.3. The cubic one makes
/// parameters of its own, for a nearly even speed.
Fitted local_interpolation(const Samples& samples, const FitDefinition& fit);

/// The ends of the stretch from sample `first` to sample `last`.
Hermite ends_of(const Samples& samples, const IntervalTangents& tangents, int first, int last);

/// The cubic between two points with unit tangents whose speed is the same at its ends and middle.
Arc even_speed_cubic(const Hermite& ends);

/// Keeps a graph's chain of conics from multiplying its weights out of range.
class WeightDrift {
 public:
  /// `graph_quadratic_arcs`, with parabolas in place of a conic that would take them too far.
  std::vector<Arc> next_arcs(const Hermite& ends, bool conic) const;
  void add(const Arc& arc);

 private:
  double product_ = 1;
};

}  // namespace batten
