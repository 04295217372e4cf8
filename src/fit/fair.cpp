#include "fit/fair.hpp"

#include <fmt/format.h>

#include "fit/arcs.hpp"
#include "fit/cubic_spline.hpp"
#include "fit/global.hpp"
#include "fit/smoothing.hpp"
#include "spline/derivatives.hpp"
#include "spline/error.hpp"
#include "spline/refine.hpp"

namespace batten {
namespace {

/// How the offsets' polygon bends, from which corners and flats are told.
class OffsetPolygon {
 public:
  explicit OffsetPolygon(const Samples& samples) : samples_(samples), turns_(samples.count()) {
    const double height = std::max(bounds_of(samples.points).diagonal(), 1 / max_magnitude);
    for (int i = 0; i < samples.interval_count(); ++i) {
      const Point leg = samples.points[i + 1] - samples.points[i];
      legs_.push_back(samples.is_graph
                          ? Point(samples.step(i) / samples.domain().length(), leg.y() / height, 0)
                          : leg);
      if (i > 0)
        turns_[i] = std::atan2(cross(legs_[i - 1], legs_[i]).norm(), legs_[i - 1].dot(legs_[i])) *
                    180 / std::numbers::pi;
    }
  }

  /// A sharp turn, a turn that stands alone, any real turn among four points, or where it leaves x
  /// = 0.
  std::set<int> corners() const {
    std::set<int> found;
    for (int i = 1; i + 1 < samples_.count() && !samples_.is_graph; ++i) {
      const bool stands_alone =
          samples_.count() <= 4 || turns_[i] > 4 * std::max(turns_[i - 1], turns_[i + 1]);
      if (turns_[i] > 60 || (turns_[i] > 15 && stands_alone) || is_on_axis(i - 1) != is_on_axis(i))
        found.insert(i);
    }
    return found;
  }

  /// A leg that is level or upright, in line with a neighbour, or far longer than both.
  bool is_flat(int i, const std::set<int>& corners) const {
    constexpr double straight = 1e-4;
    const int last = count_of(legs_) - 1;
    const bool has_before = i > 0 && !corners.contains(i);
    const bool has_after = i < last && !corners.contains(i + 1);
    if ((has_before && turns_[i] < straight) || (has_after && turns_[i + 1] < straight))
      return true;
    if (legs_[i].norm() >
        5 * std::max(has_before ? legs_[i - 1].norm() : 0, has_after ? legs_[i + 1].norm() : 0))
      return true;
    for (int axis = 0; axis < 2; ++axis) {
      // Two equal values may also stand either side of a peak.
      const bool straddles_peak =
          has_before && has_after && legs_[i - 1][axis] * legs_[i + 1][axis] < 0 && !is_on_axis(i);
      if (std::abs(legs_[i][axis]) <= 1e-9 * legs_[i].norm() && !straddles_peak) return true;
    }
    return false;
  }

 private:
  bool is_on_axis(int leg) const {
    return samples_.points[leg].x() == 0 && samples_.points[leg + 1].x() == 0;
  }

  const Samples& samples_;
  std::vector<Point> legs_;
  /// At each point, in degrees.
  std::vector<double> turns_;
};

Samples samples_between(const Samples& all, int first, int last) {
  Samples part{.points = {all.points.begin() + first, all.points.begin() + last + 1},
               .t = {all.t.begin() + first, all.t.begin() + last + 1},
               .is_graph = all.is_graph};
  for (int i = 0; i <= last - first; ++i) part.of_row.push_back(i);
  return part;
}

/// The cubic with its slopes limited, as Hermite pieces if any had to be.
CurveDefinition without_overshoot(const CurveDefinition& cubic, const Samples& run,
                                  const FitDefinition& options) {
  const Curve curve(cubic);
  std::vector<std::vector<Point>> nodes;
  nodes.reserve(run.t.size());
  for (const double t : run.t) nodes.push_back(derivatives(curve, t, 1));
  bool is_cut = false;
  for (int axis = 0; axis < 2; ++axis) {
    std::vector<double> values(nodes.size());
    std::vector<double> slopes(nodes.size());
    for (size_t i = 0; i < nodes.size(); ++i) {
      values[i] = options.rho.empty() ? run.points[i][axis] : nodes[i][0][axis];
      slopes[i] = nodes[i][1][axis];
    }
    is_cut = limit_slopes(run.t, values, slopes, false) || is_cut;
    for (size_t i = 0; i < nodes.size(); ++i) {
      const std::optional<EndCondition>& given = i == 0 ? options.start : options.end;
      const bool is_given = (i == 0 || i + 1 == nodes.size()) && given &&
                            given->kind == EndCondition::Kind::first_derivative;
      if (!is_given) nodes[i][1][axis] = slopes[i];
      nodes[i][0][axis] = values[i];
    }
  }
  if (!is_cut) return cubic;
  std::vector<Arc> arcs;
  for (size_t i = 1; i < nodes.size(); ++i) {
    arcs.push_back(hermite_cubic(
        {nodes[i - 1][0], nodes[i - 1][1], nodes[i][0], nodes[i][1], {run.t[i - 1], run.t[i]}}));
    arcs.back().is_c1 = i > 1;
  }
  return joined_arcs(arcs);
}

/// One stretch between corners and flats, of at most the wanted degree.
CurveDefinition fair_run(const Samples& run, FitDefinition options, int degree) {
  if (degree == 1) return linear_spline(run).curve;
  if (!options.rho.empty() && run.count() > 2) {
    options.pinned = {0, run.count() - 1};
    for (std::optional<EndCondition>* end : {&options.start, &options.end}) {
      if (*end && (*end)->kind == EndCondition::Kind::not_a_knot) end->reset();
    }
    const std::unique_ptr<FitJob> job = start_smoothing(run, options);
    for (;;) {
      if (const std::optional<Fitted> fitted = job->step())
        return without_overshoot(fitted->curve, run, options);
    }
  }
  if (degree == 3) {
    for (std::optional<EndCondition>* end : {&options.start, &options.end})
      *end = end->value_or(EndCondition{EndCondition::Kind::not_a_knot});
    return without_overshoot(cubic_spline(run, options).curve, run, options);
  }
  const auto is_condition = [](const std::optional<EndCondition>& end) {
    return end && end->kind != EndCondition::Kind::not_a_knot ? 1 : 0;
  };
  options.degree =
      std::min(degree, run.count() - 1 + is_condition(options.start) + is_condition(options.end));
  return global_interpolation(run, options).curve;
}

/// Adds a clamped stretch that starts where `whole` ends.
void append_stretch(CurveDefinition& whole, CurveDefinition stretch, const Point& from,
                    const Point& to) {
  stretch.dimension = 2;
  while (stretch.degree < whole.degree) stretch = elevate_degree(Curve(stretch)).result;
  stretch.points.front() = from;
  stretch.points.back() = to;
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
    throw Error(Fault::degree, fmt::format("the degree is {}; a fair curve takes 1 to {}", degree,
                                           max_fair_degree));
  if (fit.rho.size() > 1)
    throw Error(Fault::conflict, "a fair curve takes one ρ for all its points");
  if (!fit.rho.empty() && degree != 3)
    throw Error(Fault::conflict,
                fmt::format("a smoothed curve is a cubic, and the degree is {}", degree));
  return degree;
}

}  // namespace

bool limit_slopes(std::span<const double> t, std::span<const double> values,
                  std::span<double> slopes, bool flattens_peaks) {
  const int last = count_of(t) - 2;
  const auto chord = [&](int i) {
    return i < 0 || i > last ? 0 : (values[i + 1] - values[i]) / (t[i + 1] - t[i]);
  };
  bool is_cut = false;
  for (int i = 0; i <= last; ++i) {
    const bool is_beside_peak = chord(i - 1) * chord(i) < 0 || chord(i) * chord(i + 1) < 0 ||
                                chord(i - 1) * chord(i + 1) < 0;
    if (is_beside_peak && !flattens_peaks) continue;
    for (double& slope : slopes.subspan(i, 2)) {
      const double limited =
          std::clamp(slope, std::min(3 * chord(i), 0.0), std::max(3 * chord(i), 0.0));
      is_cut = is_cut || limited != slope;
      slope = limited;
    }
  }
  return is_cut;
}

Fitted fair_curve(const Samples& samples, const FitDefinition& fit) {
  const OffsetPolygon polygon(samples);
  Fitted fitted{.curve = {.degree = fair_degree(fit)}};
  if (!fit.rho.empty()) fitted.rho = fit.rho[0];
  std::set<int> corners =
      fit.corners ? std::set<int>{} : (fitted.found_corners = polygon.corners());
  for (const int row : fit.corners.value_or(std::set<int>{})) corners.insert(samples.of_row[row]);
  const int count = samples.interval_count();
  std::vector<bool> flats(count);
  for (int i = 0; i < count; ++i)
    flats[i] =
        polygon.is_flat(i, corners) && !(i == 0 && fit.start) && !(i == count - 1 && fit.end);

  const auto along_flat = [&](int joint, int leg) {
    return corners.contains(joint) ? std::nullopt
                                   : std::optional(EndCondition{
                                         EndCondition::Kind::first_derivative, samples.slope(leg)});
  };
  for (int first = 0, last = 1; first < count; first = last++) {
    while (!flats[first] && last < count && !flats[last] && !corners.contains(last)) ++last;
    const Samples run = samples_between(samples, first, last);
    const FitDefinition options{.start = first == 0 ? fit.start : along_flat(first, first - 1),
                                .end = last == count ? fit.end : along_flat(last, last),
                                .rho = fit.rho};
    append_stretch(fitted.curve, fair_run(run, options, flats[first] ? 1 : fitted.curve.degree),
                   run.points.front(), run.points.back());
  }
  fitted.curve = kept_off_axis(fitted.curve, samples);
  return fitted;
}

}  // namespace batten
