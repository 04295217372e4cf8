#include "fit/samples.hpp"

#include <numeric>

#include "batten/detail/fit_methods.hpp"
#include "batten/error.hpp"
#include "batten/refine.hpp"
#include "fit/smooth/track.hpp"
#include "spline/fresh_memory.hpp"
#include "spline/greville.hpp"
#include "spline/lanes/scans.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// The parameters that each row brings with it, if it does.
std::vector<double> own_parameters(const FitDefinition& fit) {
  std::vector<double> t;
  if (fit.spacing == Spacing::given) {
    reserve_to_fill(t, fit.parameters.size());
    t = fit.parameters;
  } else if (fit.is_graph()) {
    reserve_to_fill(t, fit.data.size());
    t.resize(fit.data.size());
    for (size_t row = 0; row < t.size(); ++row) t[row] = fit.data[row].x();
  }
  return t;
}

void check_distinct(const Samples& samples, const FitDefinition& fit) {
  if (rises_by_more_than(0, samples.t)) return;
  for (int i = 0; i < samples.interval_count(); ++i) {
    if (samples.step(i) > 0) continue;
    const int row = samples.row_of(i);
    const int next = samples.row_of((i + 1) % samples.count());
    if (fit.spacing != Spacing::given && !fit.is_graph())
      throw Error(
          Fault::conflict,
          tr("rows {} and {} are too close together to get different parameters", row, next));
    throw Error(Fault::conflict,
                tr("rows {} and {} give two values at {} = {}, and no curve passes through both; "
                   "smoothing and least squares take such data",
                   row, next, fit.is_graph() ? "x" : "u", samples.t[i]));
  }
}

/// Whether a closed fit's last sample stands for its first, and is no data of its own.
bool ends_on_a_repeat(const Samples& samples, const FitDefinition& fit, bool distinct) {
  if (fit.spacing == Spacing::given && fit.parameters.size() > fit.data.size()) return false;
  const std::vector<double>& t = samples.t;
  const bool has_replicated_end =
      !distinct && t.size() > 2 && (t[0] == t[1] || t.back() == t[t.size() - 2]);
  return !(fit.is_graph() && has_replicated_end) && repeats_first_point(samples.points);
}

/// Drops a last point that only repeats the first. A periodic graph's last rows are otherwise more
/// measurements of its start, which no curve through the points can have.
void close_period(Samples& samples, const FitDefinition& fit, bool distinct) {
  const int last = samples.count() - 1;
  if (ends_on_a_repeat(samples, fit, distinct)) {
    samples.closing_gap = (samples.points[last] - samples.points[0]).norm();
    if (samples.closing_gap > 1e-9 * bounds_of(samples.points).diagonal()) {
      samples.notes.push_back(tr("Row {} is only {:.3g} from row {}, and was taken to repeat it.",
                                 samples.row_of(last), samples.closing_gap, samples.row_of(0)));
    }
    samples.points.pop_back();
  } else if (fit.is_graph() && distinct) {
    throw Error(Fault::conflict,
                tr("a periodic function must end as it starts, but row {} has y = {} and row {} "
                   "has y = {}; smoothing and least squares take such data",
                   samples.row_of(0), samples.points[0].y(), samples.row_of(last),
                   samples.points[last].y()));
  } else if (!samples.t.empty()) {
    samples.t.push_back(fit.is_graph() ? samples.t[last] : fit.parameters.back());
  }
  if (!std::is_sorted(samples.t.begin(), samples.t.end()))
    throw Error(Fault::knot_order, tr("the last parameter of a closed fit must be its largest"));
  if (samples.count() < 2)
    throw Error(Fault::point_count, tr("a closed fit needs at least 2 different points"));
}

/// Values that differ by this share of their size count as equal, or their slope would be enormous.
constexpr double equal_but_for_rounding = 8 * std::numeric_limits<double>::epsilon();

double noise_between(double first, double last) {
  return equal_but_for_rounding * std::max(std::abs(first), std::abs(last));
}

bool rises_clearly(std::span<const double> t) {
  return rises_by_more_than(noise_between(t.front(), t.back()), t);
}

void sort_and_merge(Samples& samples, const FitDefinition& fit, const std::vector<double>& own,
                    bool distinct) {
  const int n = count_of(fit.data);
  std::vector<int> order(n);
  std::iota(order.begin(), order.end(), 0);
  if (!own.empty() && !std::is_sorted(own.begin(), own.begin() + n)) {
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return own[a] < own[b]; });
    if (distinct)
      samples.notes.emplace_back(fit.is_graph()
                                     ? tr("The rows were put in order of x.")
                                     : tr("The rows were put in order of their parameters."));
  }
  const double parameter_noise =
      own.empty() ? 0 : noise_between(own[order.front()], own[order.back()]);
  const Point sizes = samples.bounds.low.cwiseAbs().cwiseMax(samples.bounds.high.cwiseAbs());
  const double point_noise =
      equal_but_for_rounding * (fit.is_graph() ? sizes.tail<2>().maxCoeff() : sizes.maxCoeff());
  reserve_to_fill(samples.points, n);
  std::vector<int> merged;
  for (const int row : order) {
    const Point point(fit.is_graph() ? 0 : fit.data[row].x(), fit.data[row].y(), fit.data[row].z());
    const bool same_parameter =
        !samples.t.empty() && own[row] - samples.t.back() <= parameter_noise;
    const bool may_merge = distinct && !samples.points.empty() && (own.empty() || same_parameter);
    if (may_merge && (point - samples.points.back()).cwiseAbs().maxCoeff() <= point_noise) {
      merged.push_back(row);
    } else {
      samples.points.push_back(point);
      if (!own.empty()) samples.t.push_back(same_parameter ? samples.t.back() : own[row]);
    }
    samples.of_row[row] = samples.count() - 1;
  }
  if (!merged.empty()) {
    samples.notes.push_back(
        merged.size() > 1
            ? tr("Row {} repeats the point before it, and was merged with it; so were {} more.",
                 merged[0], merged.size() - 1)
            : tr("Row {} repeats the point before it, and was merged with it.", merged[0]));
  }
}

/// Chords that follow the noise hide it from cross-validation, which would then hardly smooth.
void leave_noisy_chords(Samples& samples) {
  if (samples.spacing != Spacing::chord || !is_noisy_path(samples)) return;
  samples.spacing = Spacing::track;
  samples.notes.emplace_back(
      tr("The chords zigzag with the noise, so the parameters go by distance along the track."));
}

void space_out(Samples& samples) {
  if (samples.spacing != Spacing::track) {
    samples.t = spaced_parameters(samples, samples.spacing);
    return;
  }
  Track track = track_of(samples);
  samples.t = std::move(track.t);
  samples.resolution = track.resolution;
}

bool goes_by_distance(Spacing spacing) {
  return spacing == Spacing::chord || spacing == Spacing::centripetal || spacing == Spacing::track;
}

/// A row of no weight is no part of the path, so the detour to it must not count. It takes the
/// parameter of the row before.
void give_parameters(Samples& samples, const FitDefinition& fit) {
  const std::vector<double> weights = sample_weights(samples, fit);
  const auto counts = [&](int i) {
    return weights[i] > 0 || (fit.pinned && fit.pinned->contains(i));
  };
  Samples path{.closed = samples.closed, .spacing = samples.spacing};
  for (int i = 0; i < count_of(weights) && goes_by_distance(samples.spacing); ++i) {
    if (counts(i)) path.points.push_back(samples.points[i]);
  }
  if (path.count() < 2 || path.count() == samples.count()) {
    space_out(samples);
    return;
  }
  space_out(path);
  for (int i = 0, passed = 0; i < samples.count(); ++i) {
    passed += counts(i) ? 1 : 0;
    samples.t.push_back(path.t[std::max(passed - 1, 0)]);
  }
  if (samples.closed) samples.t.push_back(path.t.back());
}

}  // namespace

bool repeats_first_point(std::span<const Point> points) {
  const auto gap = [&](size_t a, size_t b) { return (points[a] - points[b]).norm(); };
  const size_t last = points.size() - 1;
  const Bounds bounds = bounds_of(points);
  const double rounding = equal_but_for_rounding * bounds.magnitude() + 1e-12 * bounds.diagonal();
  return last > 0 &&
         gap(0, last) <= std::max(rounding, 0.01 * std::min(gap(0, 1), gap(last - 1, last)));
}

int Samples::row_of(int index) const {
  return static_cast<int>(std::find(of_row.begin(), of_row.end(), index) - of_row.begin());
}

Point Samples::derivative(const Point& given, int order, bool is_one_number) const {
  Point value(given.x(), given.y(), dimension == 3 ? given.z() : 0);
  if (!is_graph) return value;
  // A graph's tangent may be given at any length.
  if (order == 1 && !is_one_number && value.x() != 0) value /= value.x();
  return {0, value.y(), value.z()};
}

CurveDefinition Samples::finished(CurveDefinition curve) const {
  curve.dimension = dimension;
  if (!is_graph || !curve.weights.empty()) return curve;
  if (curve.closed) curve = clamp_to(Curve(curve), domain()).result;
  for (int i = 0; i < count_of(curve.points); ++i)
    curve.points[i].x() = greville_abscissa(curve.knots, curve.degree, i);
  return curve;
}

std::vector<double> spaced_parameters(const Samples& samples, Spacing spacing) {
  const int count = samples.count() + (samples.closed ? 1 : 0);
  if (spacing == Spacing::uniform) return evenly_spaced({0, 1}, count);
  if (spacing == Spacing::index) return evenly_spaced({1, static_cast<double>(count)}, count);
  // tᵢ − tᵢ₋₁ is the chord ‖Dᵢ − Dᵢ₋₁‖, or for centripetal parameters its square root.
  std::vector<double> t(count);
  for (int i = 1; i < count; ++i) {
    const double chord = (samples.after(i - 1) - samples.points[i - 1]).norm();
    t[i] = t[i - 1] + (spacing == Spacing::chord ? chord : std::sqrt(chord));
  }
  const double total = t.back();
  if (total == 0)
    throw Error(Fault::point_count,
                tr("the data points are too close together for their distances to be measured"));
  for (double& value : t) value /= total;
  return t;
}

Samples prepare_samples(const FitDefinition& fit, bool distinct) {
  const int n = count_of(fit.data);
  if (n < 2)
    throw Error(Fault::point_count, n == 1
                                        ? tr("a fit needs at least 2 data points; there is 1")
                                        : tr("a fit needs at least 2 data points; there are none"));
  const Bounds bounds = bounds_of(fit.data);
  if (bounds.diagonal() == 0 && (distinct || goes_by_distance(fit.spacing) || fit.is_graph())) {
    throw Error(Fault::point_count,
                tr("rows 0 to {} are all the same point; a fit needs 2 different ones", n - 1));
  }
  Samples samples{.dimension = bounds.low.z() == 0 && bounds.high.z() == 0 ? fit.dimension : 3,
                  .closed = fit.closed,
                  .is_graph = fit.is_graph(),
                  .bounds = bounds,
                  .spacing = fit.spacing};
  reserve_to_fill(samples.of_row, n);
  samples.of_row.resize(n);
  std::vector<double> own = own_parameters(fit);
  const bool has_own = !own.empty();
  if (has_own && rises_clearly(std::span(own).first(n))) {
    reserve_to_fill(samples.points, n);
    samples.points = fit.data;
    if (fit.is_graph()) {
      for (Point& point : samples.points) point.x() = 0;
    }
    own.resize(n);
    samples.t = std::move(own);
    std::iota(samples.of_row.begin(), samples.of_row.end(), 0);
  } else {
    sort_and_merge(samples, fit, own, distinct);
  }
  if (fit.closed) close_period(samples, fit, distinct);
  if (samples.count() < 2)
    throw Error(Fault::point_count,
                tr("rows 0 to {} differ only by rounding; a fit needs 2 different points", n - 1));
  if (fit.method == Method::smoothing && fit.rho.empty()) leave_noisy_chords(samples);
  if (!has_own) give_parameters(samples, fit);
  if (distinct) check_distinct(samples, fit);
  if (samples.domain().length() == 0) {
    throw Error(
        Fault::empty_domain,
        fit.is_graph()
            ? tr("rows 0 to {} all have x = {}; a fit needs 2 different ones", n - 1, samples.t[0])
            : tr("rows 0 to {} all have the parameter = {}; a fit needs 2 different ones", n - 1,
                 samples.t[0]));
  }
  return samples;
}

std::vector<double> sample_weights(const Samples& samples, const FitDefinition& fit) {
  if (fit.data_weights.empty() || !name_of(fit.method).takes(option::count)) return {};
  std::vector<double> weights(samples.count());
  for (size_t row = 0; row < fit.data_weights.size(); ++row) {
    // A closing repeat of the first point is not more data.
    if (samples.of_row[row] < samples.count()) weights[samples.of_row[row]] = fit.data_weights[row];
  }
  return weights;
}

std::vector<int> distinct_starts(const Samples& samples) {
  std::vector<int> starts{0};
  starts.reserve(samples.t.size());
  for (int i = 1; i < count_of(samples.t); ++i) {
    if (samples.t[i] > samples.t[i - 1]) starts.push_back(i);
  }
  return starts;
}

}  // namespace batten
