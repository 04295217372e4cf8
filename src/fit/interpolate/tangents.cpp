#include "fit/interpolate/tangents.hpp"

#include "batten/error.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// The intervals from `first` on, going round a closed curve, between two corners or ends.
class Run {
 public:
  Run(const Samples& samples, int first, int count, bool wraps)
      : samples_(samples), first_(first), count_(count), wraps_(wraps) {}

  int interval(int k) const {
    return ((first_ + k) % samples_.interval_count() + samples_.interval_count()) %
           samples_.interval_count();
  }

  /// The derivative of the parabola through three points. With the steps h and the slopes d, it is
  /// (hₖ dₖ₋₁ + hₖ₋₁ dₖ) / (hₖ₋₁ + hₖ).
  Point bessel(int k) const {
    if (count_ == 1 && !wraps_) return slope(0);
    if (!wraps_ && k == 0) return 2 * slope(0) - bessel(1);
    if (!wraps_ && k == count_) return 2 * slope(k - 1) - bessel(k - 1);
    const double before = samples_.step(interval(k - 1));
    return mix(slope(k - 1), slope(k), before / (before + samples_.step(interval(k))));
  }

  /// Leans to the side that is straighter, so that three points in line give a straight stretch.
  /// With the chords q it is (1 − α) qₖ₋₁ + α qₖ, where α is the share that the bend from qₖ₋₂ to
  /// qₖ₋₁ has of itself and the bend from qₖ to qₖ₊₁.
  Point akima(int k) const {
    const auto bend = [&](int i) {
      return samples_.is_graph ? (chord(i + 1) - chord(i)).norm()
                               : cross(chord(i), chord(i + 1)).norm();
    };
    const double before = bend(k - 2);
    const double after = bend(k);
    const double noise =
        1e-12 * (samples_.is_graph ? chord(k).norm() : chord(k).norm() * chord(k - 1).norm());
    return mix(chord(k - 1), chord(k), before + after > noise ? before / (before + after) : 0.5);
  }

  Point slope(int k) const { return samples_.slope(interval(k)); }

 private:
  /// Past the run's ends the chords go on changing as they were.
  Point chord(int k) const {
    if (!wraps_ && (k < 0 || k >= count_)) {
      const int inward = k < 0 ? 1 : -1;
      return count_ == 1 ? chord(0) : Point(2 * chord(k + inward) - chord(k + 2 * inward));
    }
    return samples_.is_graph ? slope(k) : Point(slope(k) * samples_.step(interval(k)));
  }

  const Samples& samples_;
  int first_;
  int count_;
  bool wraps_;
};

/// The samples at which a run starts.
std::vector<int> run_starts(const Samples& samples, const FitDefinition& fit) {
  const int intervals = samples.interval_count();
  std::set<int> starts;
  if (!samples.closed) starts.insert(0);
  for (const int row : fit.corners.value_or(std::set<int>{}))
    starts.insert(samples.of_row[row] % intervals);
  for (int i = 0; i < intervals && !samples.is_graph; ++i) {
    const Point before = samples.slope(i == 0 ? intervals - 1 : i - 1);
    if (samples.slope(i).isZero(0)) {
      throw Error(Fault::conflict, tr("rows {} and {} are the same point at different parameters, "
                                      "which leaves no direction between them",
                                      samples.row_of(i), samples.row_of(i + 1)));
    }
    const bool doubles_back = before.normalized().dot(samples.slope(i).normalized()) < -1 + 1e-12;
    if (doubles_back) starts.insert(i);
  }
  return {starts.begin(), starts.end()};
}

}  // namespace

IntervalTangents estimate_tangents(const Samples& samples, const FitDefinition& fit,
                                   bool circular_ends) {
  const int intervals = samples.interval_count();
  IntervalTangents result{std::vector<Point>(intervals), std::vector<Point>(intervals)};
  std::vector<int> starts = run_starts(samples, fit);
  const bool wraps = starts.empty();
  if (wraps) starts.push_back(0);
  for (size_t r = 0; r < starts.size(); ++r) {
    const int count = (r + 1 < starts.size() ? starts[r + 1] : starts[0] + intervals) - starts[r];
    const Run run(samples, starts[r], count, wraps);
    const auto direction = [&](int k) -> Point {
      Point estimate = fit.tangents == Tangents::akima ? run.akima(k) : run.bessel(k);
      if (samples.is_graph) return estimate;
      if (estimate.isZero(0)) return run.slope(std::min(k, count - 1)).normalized();
      return estimate.normalized();
    };
    for (int k = 0; k <= count; ++k) {
      Point tangent = direction(wraps ? k % count : k);
      const bool is_end = !wraps && (k == 0 || k == count);
      if (is_end && !samples.is_graph && count > 1) {
        const Point chord = run.slope(k == 0 ? 0 : count - 1).normalized();
        const Point neighbour = direction(k == 0 ? 1 : count - 1);
        // Where the spacing is very uneven, a parabola can set off backwards.
        if (circular_ends || tangent.dot(chord) <= 0)
          tangent = 2 * neighbour.dot(chord) * chord - neighbour;
      }
      if (k < count) result.leaving[run.interval(k)] = tangent;
      if (k > 0) result.arriving[run.interval(k - 1)] = tangent;
    }
  }
  return result;
}

}  // namespace batten
