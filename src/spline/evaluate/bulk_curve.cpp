#include "batten/evaluate.hpp"
#include "spline/evaluate/bulk_parts.hpp"
#include "spline/lanes/widest_lanes.hpp"

namespace batten {
namespace {

/// The power form loses a digit or so at this degree, and more with uneven weights.
constexpr int highest_power_degree = 7;
constexpr double widest_power_weights = 30;
/// With fewer points in a span, converting it costs more than it saves.
constexpr size_t least_run = 6;

/// One span as a polynomial in s, which runs from −1 to 1, measured from one of its control points.
struct PowerSpan {
  std::array<Homogeneous, highest_power_degree + 1> coefficients;
  Point origin;
  Interval span;
  /// ds / du.
  double scale;

  static bool suits(const Curve& curve, int span) {
    const auto weights =
        std::span(curve.weights()).subspan(span - curve.degree(), curve.degree() + 1);
    const auto [least, most] = std::minmax_element(weights.begin(), weights.end());
    const bool has_even_weights = *most <= widest_power_weights * *least;
    const bool has_length = curve.knots().span_interval(span).length() > 1 / max_magnitude;
    return curve.degree() <= highest_power_degree && has_even_weights && has_length;
  }

  /// De Boor's triangle, with polynomials in place of numbers: `level[j][d]` is the coefficient of
  /// s^d in point j, and the ratio α is `middle` + s · `half` / `support`.
  PowerSpan(const Curve& curve, int k)
      : origin(curve.points()[k]), span(curve.knots().span_interval(k)), scale(2 / span.length()) {
    const KnotVector& knots = curve.knots();
    const int p = curve.degree();
    const double half = span.length() / 2;
    std::array<decltype(coefficients), highest_power_degree + 1> level;
    for (int j = 0; j <= p; ++j)
      level[j][0] =
          lift(curve.points()[k - p + j] - origin, curve.weights()[k - p + j] / curve.weights()[k]);
    for (int r = 1; r <= p; ++r) {
      for (int j = 0; j <= p - r; ++j) {
        const double from = knots[k - p + r + j];
        const double support = knots[k + 1 + j] - from;
        const double middle = (span.from - from + half) / support;
        level[j][r].setZero();
        for (int d = r - 1; d >= 0; --d) {
          const Homogeneous leg = level[j + 1][d] - level[j][d];
          level[j][d + 1] += half / support * leg;
          level[j][d] += middle * leg;
        }
      }
    }
    std::copy_n(level[0].begin(), p + 1, coefficients.begin());
  }

  bool holds(double u) const { return u > span.from && u < span.to; }

  /// Horner's rule. `Degree` is an int, or a constant that lets the compiler unroll the loop.
  template <class Degree>
  Point at(Degree p, double u) const {
    const double s = (u - span.from) * scale - 1;
    Homogeneous sum = coefficients[p];
    for (int d = p - 1; d >= 0; --d) sum = sum * s + coefficients[d];
    return origin + sum.head<3>() * (1 / sum.w());
  }
};

/// Horner's rule on a cubic, with a parameter in each lane, for as long as they all stay strictly
/// inside the span. Gives how many did.
struct CubicRun {
  template <class Lanes>
  BATTEN_INLINE static size_t run(const PowerSpan& power, std::span<const double> parameters,
                                  Point* points) {
    // Copies, which the compiler knows that writing a point cannot change.
    std::array<Triple<Lanes>, 4> terms;
    std::array<Lanes, 4> weights;
    for (int d = 0; d <= 3; ++d) {
      terms[d] = Triple<Lanes>::of(power.coefficients[d].head<3>());
      weights[d] = in_all_lanes<Lanes>(power.coefficients[d].w());
    }
    const auto origin = Triple<Lanes>::of(power.origin);
    const Interval span = power.span;
    const double scale = power.scale;
    size_t i = 0;
    for (; i + lane_count <= parameters.size(); i += lane_count) {
      const auto u = load_lanes<Lanes>(&parameters[i]);
      if (!all_between(span.from, u, span.to)) break;
      const Lanes s = (u - span.from) * scale - 1.0;
      const Triple<Lanes> sum = ((terms[3] * s + terms[2]) * s + terms[1]) * s + terms[0];
      const Lanes weight = ((weights[3] * s + weights[2]) * s + weights[1]) * s + weights[0];
      store_points(origin + sum * (1.0 / weight), points + i);
    }
    return i;
  }
};

/// Evaluates for as long as the parameters stay strictly inside the span. Gives how many did.
size_t evaluate_run(const PowerSpan& power, int p, std::span<const double> parameters,
                    Point* points) {
  size_t i = p == 3 ? on_widest_lanes<CubicRun>(power, parameters, points) : 0;
  for (; i < parameters.size() && power.holds(parameters[i]); ++i)
    points[i] = power.at(p, parameters[i]);
  return i;
}

/// A polynomial cubic at the start of span k, which is not empty, and at those of the spans after
/// it, for as long as they are the parameters. Gives how many were.
struct KnotRun {
  /// At a span's own start, half of de Boor's triangle has the ratio 0.
  template <class Lanes>
  BATTEN_INLINE static Triple<Lanes> at_knots(const double* t, const Point* acting) {
    const auto u = load_lanes<Lanes>(t);
    const auto first = load_lanes<Lanes>(t - 2);
    const auto before = load_lanes<Lanes>(t - 1);
    const auto after = load_lanes<Lanes>(t + 1);
    const Lanes left = (u - first) / (after - first);
    const Lanes right = (u - before) / (load_lanes<Lanes>(t + 2) - before);
    const Lanes across = (u - before) / (after - before);
    const Triple<Lanes> middle = points_in_lanes<Lanes>(acting + 1);
    return (points_in_lanes<Lanes>(acting) * (1.0 - left) + middle * left) * (1.0 - across) +
           (middle * (1.0 - right) + points_in_lanes<Lanes>(acting + 2) * right) * across;
  }

  template <class Lanes>
  BATTEN_INLINE static size_t run(const Curve& curve, int k, std::span<const double> parameters,
                                  Point* points) {
    const double* const t = &curve.knots().values()[k];
    const Point* const acting = &curve.points()[k - 3];
    const size_t most = std::min(parameters.size(), curve.points().size() - k);
    size_t i = 0;
    for (; i + lane_count <= most; i += lane_count) {
      const auto starts = load_lanes<Lanes>(t + i);
      const auto ends = load_lanes<Lanes>(t + i + 1);
      if (!all_equal(load_lanes<Lanes>(&parameters[i]), starts)) break;
      if (!all_less(starts, ends)) break;
      store_points(at_knots<Lanes>(t + i, acting + i), points + i);
    }
    if (i > 0) return i;
    store_points(at_knots<double>(t, acting), points);
    return 1;
  }
};

/// Every span in powers, with an index that mostly finds a parameter's span without a search.
class PowerTable {
 public:
  /// Whether it pays to make one for the parameters that are `left`, when so many have needed a
  /// search. A larger table would not stay in the processor's cache.
  static bool pays(const Curve& curve, size_t searches, size_t left) {
    const size_t size = curve.points().size();
    return searches > size && left > least_run * size && size <= 4096 &&
           curve.degree() <= highest_power_degree;
  }

  explicit PowerTable(const Curve& curve) : curve_(curve) {
    for (int k = curve.degree(); k < count_of(curve.points()); ++k) {
      if (PowerSpan::suits(curve, k)) powers_.emplace_back(curve, k);
    }
    if (powers_.empty()) return;
    first_in_cell_.resize(cells_for_each_span * powers_.size());
    for (int cell = 0, entry = 0; cell < count_of(first_in_cell_); ++cell) {
      const double start = curve.domain().at(1.0 * cell / count_of(first_in_cell_));
      while (entry + 1 < count_of(powers_) && powers_[entry].span.to <= start) ++entry;
      first_in_cell_[cell] = entry;
    }
    // So that every entry has a next one.
    powers_.push_back(powers_.back());
  }

  template <class Degree>
  void evaluate(Degree p, std::span<const double> parameters, Point* points) const {
    const Interval domain = curve_.domain();
    const double cells = count_of(first_in_cell_);
    const double cells_in_unit = cells / domain.length();
    for (size_t i = 0; i < parameters.size(); ++i) {
      const double u = parameters[i];
      const double cell = (u - domain.from) * cells_in_unit;
      if (cell >= 0 && cell < cells) {
        const PowerSpan* power = &powers_[first_in_cell_[static_cast<int>(cell)]];
        power += static_cast<int>(u > power->span.to);
        if (power->holds(u)) {
          points[i] = power->at(p, u);
          continue;
        }
      }
      points[i] = de_boor(curve_, u);
    }
  }

 private:
  static constexpr size_t cells_for_each_span = 16;

  const Curve& curve_;
  std::vector<PowerSpan> powers_;
  /// For each of some equal parts of the domain, the first of `powers_` that reaches it.
  std::vector<int> first_in_cell_;
};

}  // namespace

// Many parameters in one span are worth turning that span into powers, after which a point costs
// p steps and not the p (p + 1) / 2 of de Boor's triangle.
void points_at(const Curve& curve, std::span<const double> parameters, std::span<Point> points) {
  check_room(parameters.size(), points.size());
  const KnotVector& knots = curve.knots();
  const int p = curve.degree();
  const double end = curve.domain().to;
  int span = p;
  size_t searches = 0;
  for (size_t i = 0; i < parameters.size();) {
    const std::span<const double> rest = parameters.subspan(i);
    const double u = rest[0];
    // Ascending parameters are mostly in the same span or the next, which saves the search.
    if (u >= knots[span + 1] && u < end) ++span;
    if (!(u >= knots[span] && u < knots[span + 1])) {
      if (PowerTable::pays(curve, ++searches, rest.size())) {
        const PowerTable table(curve);
        if (p == 3) return table.evaluate(cubic_degree, rest, &points[i]);
        return table.evaluate(p, rest, &points[i]);
      }
      span = knots.span_at(u);
    }
    const Interval ends = knots.span_interval(span);
    const auto is_inside = [&](size_t k) {
      return k < rest.size() && rest[k] > ends.from && rest[k] < ends.to;
    };
    const bool starts_run = is_inside(0) && is_inside(1) && is_inside(least_run);
    if (starts_run && PowerSpan::suits(curve, span)) {
      i += evaluate_run(PowerSpan(curve, span), p, rest, &points[i]);
    } else if (p == 3 && u == ends.from && !curve.is_rational()) {
      const size_t done = on_widest_lanes<KnotRun>(curve, span, rest, &points[i]);
      i += done;
      span += static_cast<int>(done) - 1;
    } else {
      points[i++] = de_boor_on_span(curve, span, u);
    }
  }
}

}  // namespace batten
