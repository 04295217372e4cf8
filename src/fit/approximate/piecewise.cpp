#include "fit/approximate/piecewise.hpp"

#include <Eigen/LU>

#include "batten/error.hpp"
#include "batten/evaluate.hpp"
#include "fit/approximate/foot.hpp"
#include "fit/interpolate/local.hpp"
#include "fit/smooth/track.hpp"
#include "fit/stray/stray.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr size_t most_told_pieces = 200;

/// Arcs from one sample to a later one, with the parameters of the samples between.
struct Stretch {
  std::vector<Arc> arcs;
  std::vector<double> parameters;
  double error = 0;
};

/// The weight that takes the conic through all of `inner` on average. Each point's own conic
/// crosses the line from the chord's middle to the corner somewhere; those places are averaged.
std::optional<double> conic_weight(const Hermite& ends, const Point& corner,
                                   std::span<const Point> inner) {
  const double area = cross(corner - ends.from, ends.to - ends.from).z();
  if (area == 0) return 1;
  double sum = 0;
  int count = 0;
  for (const Point& point : inner) {
    // With barycentric coordinates τ in the triangle, its conic has the weight τ₁ / (2 √(τ₀ τ₂)),
    // and crosses that line w / (1 + w) of the way along.
    const double first = cross(corner - point, ends.to - point).z() / area;
    const double last = cross(ends.from - point, corner - point).z() / area;
    const double middle = 1 - first - last;
    if (first <= 0 || last <= 0 || middle <= 0) continue;
    sum += middle / (middle + 2 * std::sqrt(first * last));
    ++count;
  }
  const double shoulder = count > 0 ? sum / count : 0.5;
  const bool is_sensible = shoulder > 0.05 && shoulder < 0.95;
  if (!is_sensible) return std::nullopt;
  return shoulder / (1 - shoulder);
}

/// The lengths of the two end legs that bring the cubic nearest to `inner` at `parameters`. With
/// the unit tangents T, it is linear in those lengths a and b:
///   C(s) = P₀ + s² (3 − 2 s) (P₃ − P₀) + 3 s (1 − s)² a T₀ − 3 s² (1 − s) b T₃.
std::optional<Arc> cubic_by_least_squares(const Hermite& ends, std::span<const Point> inner,
                                          const std::vector<double>& parameters) {
  Eigen::Matrix2d normal = Eigen::Matrix2d::Zero();
  Eigen::Vector2d right = Eigen::Vector2d::Zero();
  for (size_t i = 0; i < inner.size(); ++i) {
    const double s = ends.part.ratio_of(parameters[i]);
    Eigen::Matrix<double, 3, 2> columns;
    columns << 3 * s * (1 - s) * (1 - s) * ends.leaving, -3 * s * s * (1 - s) * ends.arriving;
    normal += columns.transpose() * columns;
    right += columns.transpose() * (inner[i] - mix(ends.from, ends.to, s * s * (3 - 2 * s)));
  }
  // A light pull towards even speed settles what the data leaves open, as on a straight line.
  const double chord = (ends.to - ends.from).norm();
  const double pull = 1e-6 * normal.trace();
  const Eigen::Vector2d legs = (normal + pull * Eigen::Matrix2d::Identity()).inverse() *
                               (right + Eigen::Vector2d::Constant(pull * chord / 3));
  if (!(legs.minCoeff() > 0.02 * chord && legs.maxCoeff() < 2 * chord)) return std::nullopt;
  return Arc{
      {ends.from, ends.from + legs[0] * ends.leaving, ends.to - legs[1] * ends.arriving, ends.to},
      {},
      ends.part};
}

/// A tangent that a short leg gives can throw the piece on a long one far out. It is turned towards
/// the long leg: not at all while that piece would keep to the corridor, and more the further out.
void tame_tangents(IntervalTangents& tangents, const Corridor& corridor, double tolerance) {
  const Samples& line = corridor.line();
  const int legs = line.interval_count();
  const auto run_of = [&](int leg) {
    return line.is_graph ? line.step(leg) : (line.after(leg) - line.points[leg]).norm();
  };
  const auto tamed = [&](int leg, const Point& tangent) -> Point {
    const Point along = (line.after(leg) - line.points[leg]) / run_of(leg);
    // Between what one such tangent gives a cubic, 4/27, and what two do, 1/4.
    const double sag = (tangent - along).norm() * run_of(leg) / 5;
    if (sag <= tolerance || corridor.surely_allows(leg, sag)) return tangent;
    const double share_kept = std::pow(std::max(corridor.width(leg), tolerance) / sag, 2);
    if (share_kept >= 1) return tangent;
    Point turned = mix(along, tangent, share_kept);
    if (line.is_graph) return turned;
    return turned.isZero(0) ? along : turned.normalized();
  };
  for (int leg = 0; leg < legs; ++leg) {
    const int before = (leg + legs - 1) % legs;
    const bool is_smooth = (leg > 0 || line.closed) && !tangents.is_corner(leg);
    const int longer = run_of(leg) > run_of(before) ? leg : before;
    tangents.leaving[leg] = tamed(is_smooth ? longer : leg, tangents.leaving[leg]);
    tangents.arriving[before] = tamed(is_smooth ? longer : before, tangents.arriving[before]);
  }
}

/// Where the tolerance takes in a path's scatter, the directions to its next points are only noise.
/// The track's own take their place, except at given corners. Returns whether they did.
bool take_track_headings(IntervalTangents& tangents, const Samples& samples,
                         const FitDefinition& fit) {
  if (samples.is_graph || !is_noisy_path(samples)) return false;
  const Track track = track_of(samples);
  if (fit.tolerance < track.blur / 2) return false;
  const int legs = samples.interval_count();
  std::set<int> corners;
  for (const int row : fit.corners.value_or(std::set<int>{}))
    corners.insert(samples.of_row[row] % legs);
  if (!samples.closed) corners.insert(0);
  for (int leg = 0; leg < legs; ++leg) {
    const int before = (leg + legs - 1) % legs;
    const Point both = track.headings[before] + track.headings[leg];
    if (track.headings[before].isZero(0) || track.headings[leg].isZero(0) || both.isZero(0))
      continue;
    tangents.leaving[leg] = corners.contains(leg) ? track.headings[leg] : both.normalized();
    tangents.arriving[before] = corners.contains(leg) ? track.headings[before] : both.normalized();
  }
  return true;
}

class PiecewiseJob : public FitJob {
 public:
  PiecewiseJob(const Samples& samples, const FitDefinition& fit)
      : samples_(samples),
        corridor_(samples),
        conic_(fit.method == Method::piecewise_conic),
        tolerance_(fit.tolerance.value_or(0)),
        most_points_(fit.max_points.value_or(count_of(samples.t))),
        tangents_(estimate_tangents(samples, fit, conic_)) {
    if (most_points_ < 2)
      throw Error(Fault::point_count,
                  tr("max_points is {}; a piece has at least its 2 ends", most_points_));
    // A piece that went all the way round would have no chord.
    if (samples.closed) most_points_ = std::min(most_points_, (samples.count() + 1) / 2 + 1);
    is_noisy_ = take_track_headings(tangents_, samples, fit);
    if (!is_noisy_) tame_tangents(tangents_, corridor_, tolerance_);
    fitted_.parameters = samples.t;
  }

  /// One try at the present piece's length, which doubles until it fails and is then bisected.
  std::optional<Fitted> step() override {
    if (failed_ - reached_ > 1) {
      try_next_length();
      return std::nullopt;
    }
    if (reached_ > first_) keep_piece();
    if (first_ == samples_.interval_count()) {
      fitted_.curve = joined_arcs(arcs_);
      return std::move(fitted_);
    }
    failed_ = first_ + std::min(most_points_, count_of(samples_.t) - first_);
    is_doubling_ = true;
    tried_ = first_;
    return std::nullopt;
  }

  double progress() const override { return static_cast<double>(reached_) / samples_.count(); }

 private:
  void try_next_length() {
    if (is_doubling_)
      tried_ = std::min(first_ + std::max(2 * (tried_ - first_), 1), failed_ - 1);
    else
      tried_ = (reached_ + failed_) / 2;
    if (std::optional<Stretch> stretch = stretch_to(tried_)) {
      best_ = std::move(*stretch);
      reached_ = tried_;
      return;
    }
    const bool doubles_again = is_doubling_ && tried_ + 1 != failed_ && is_lost_in_scatter(tried_);
    if (doubles_again) return;
    failed_ = tried_;
    is_doubling_ = false;
  }

  /// A piece that short may fail by the scatter of its ends where a longer one would not.
  bool is_lost_in_scatter(int last) const {
    return is_noisy_ && last - first_ < 64 * (reached_ - first_) &&
           (samples_.after(last - 1) - samples_.points[first_]).norm() < 6 * tolerance_;
  }

  void keep_piece() {
    drift_.add(best_.arcs[0]);
    std::copy(best_.parameters.begin(), best_.parameters.end(),
              fitted_.parameters.begin() + first_ + 1);
    arcs_.insert(arcs_.end(), best_.arcs.begin(), best_.arcs.end());
    if (fitted_.rounds.size() < most_told_pieces) {
      const CurveDefinition curve = joined_arcs(best_.arcs);
      fitted_.rounds.push_back({curve, count_of(curve.points), best_.error, reached_ - first_ + 1});
    }
    first_ = reached_;
  }

  std::optional<Stretch> stretch_to(int last) const {
    for (int i = first_ + 1; i < last; ++i) {
      if (tangents_.is_corner(i)) return std::nullopt;
    }
    const Hermite ends = ends_of(samples_, tangents_, first_, last);
    const std::span<const Point> inner =
        std::span(samples_.points).subspan(first_ + 1, last - first_ - 1);
    Stretch stretch{.parameters = {samples_.t.begin() + first_ + 1, samples_.t.begin() + last}};
    if (samples_.is_graph) {
      stretch.arcs = conic_ ? drift_.next_arcs(ends, true) : std::vector{hermite_cubic(ends)};
    } else if (inner.empty()) {
      stretch.arcs = arcs_on_one_leg(ends);
    } else if (conic_) {
      const std::optional<Point> corner = ends.from == ends.to ? std::nullopt : tangents_meet(ends);
      const std::optional<double> weight =
          corner ? conic_weight(ends, *corner, inner) : std::nullopt;
      if (!weight) return std::nullopt;
      stretch.arcs = {{{ends.from, *corner, ends.to}, {1, *weight, 1}, ends.part}};
    } else {
      return cubic_stretch(ends, inner, std::move(stretch));
    }
    return fits(stretch, inner) ? std::optional(std::move(stretch)) : std::nullopt;
  }

  /// With no point between to go by, its handles are shortened until it keeps to the corridor.
  std::vector<Arc> arcs_on_one_leg(const Hermite& ends) const {
    std::vector<Arc> arcs =
        conic_ ? quadratic_arcs(ends, true) : std::vector{even_speed_cubic(ends)};
    for (const double share : {0.7, 0.5, 0.35, 0.2, 0.1}) {
      if (keeps_to_corridor(Curve(joined_arcs(arcs)), {})) break;
      if (conic_) {
        arcs = arc_pair(ends, true, share);
      } else {
        Arc cubic = even_speed_cubic(ends);
        cubic.points[1] = mix(ends.from, cubic.points[1], share);
        cubic.points[2] = mix(ends.to, cubic.points[2], share);
        arcs = {std::move(cubic)};
      }
    }
    return arcs;
  }

  /// Of a piece from the present start, with these parameters at its inner points.
  bool keeps_to_corridor(const Curve& piece, std::span<const double> inner) const {
    std::vector<double> parameters{piece.domain().from};
    parameters.insert(parameters.end(), inner.begin(), inner.end());
    parameters.push_back(piece.domain().to);
    return StrayGauge(piece, corridor_, parameters, first_).swings(tolerance_).empty();
  }

  /// Fitting the legs and moving the parameters to their feet improve each other in turn.
  std::optional<Stretch> cubic_stretch(const Hermite& ends, std::span<const Point> inner,
                                       Stretch stretch) const {
    constexpr int most_passes = 5;
    for (int pass = 0; pass < most_passes; ++pass) {
      stretch.arcs = {
          cubic_by_least_squares(ends, inner, stretch.parameters).value_or(even_speed_cubic(ends))};
      if (fits(stretch, inner)) return stretch;
      const bool is_hopeless = stretch.error > 30 * tolerance_;
      if (is_hopeless) break;
    }
    return std::nullopt;
  }

  /// Measures it, moving the parameters to their feet. Returns whether it is within the tolerance
  /// at the points, and within the corridor between them.
  bool fits(Stretch& stretch, std::span<const Point> inner) const {
    stretch.error = 0;
    if (inner.empty()) return true;
    const Curve curve(joined_arcs(stretch.arcs));
    for (size_t i = 0; i < inner.size(); ++i) {
      double& u = stretch.parameters[i];
      const Foot foot = samples_.is_graph ? Foot{u, (de_boor(curve, u) - inner[i]).tail<2>().norm()}
                                          : walk_to_foot(curve, u, inner[i]);
      u = foot.u;
      stretch.error = std::max(stretch.error, foot.distance);
    }
    return stretch.error <= tolerance_ && keeps_to_corridor(curve, stretch.parameters);
  }

  const Samples& samples_;
  Corridor corridor_;
  bool conic_;
  double tolerance_;
  int most_points_;
  IntervalTangents tangents_;
  WeightDrift drift_;
  /// The present piece starts at `first_`, is known to reach `reached_`, and not to reach
  /// `failed_`.
  int first_ = 0;
  int reached_ = 0;
  int failed_ = 0;
  int tried_ = 0;
  bool is_noisy_ = false;
  bool is_doubling_ = true;
  Stretch best_;
  std::vector<Arc> arcs_;
  Fitted fitted_;
};

}  // namespace

std::unique_ptr<FitJob> start_piecewise(const Samples& samples, const FitDefinition& fit) {
  return std::make_unique<PiecewiseJob>(samples, fit);
}

}  // namespace batten
