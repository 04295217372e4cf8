#include "fit/stray/cubic_sags.hpp"

#include "spline/lanes/widest_lanes.hpp"

namespace batten {
namespace {

struct CubicSags {
  /// How far a Bézier point at so many thirds of a chord is past its ends, in thirds.
  template <class Lanes>
  BATTEN_INLINE static Lanes outside(const Lanes& thirds) {
    return larger(larger(Lanes(thirds - 3.0), Lanes(-thirds)), in_all_lanes<Lanes>(0));
  }

  /// s (1 − s) is at most 1/4, and that times 1 − 2 s at most 0.0963.
  template <class Lanes>
  BATTEN_INLINE static Lanes largest_offset(const Triple<Lanes>& mean, const Triple<Lanes>& skew) {
    return 0.25 * square_root(mean.dot(mean)) + 0.0963 * square_root(skew.dot(skew));
  }

  /// A third of the first control point of C′ on the span that starts at `t`.
  template <class Lanes>
  BATTEN_INLINE static Triple<Lanes> slope(const double* t, const Point* acting) {
    return (points_in_lanes<Lanes>(acting + 1) - points_in_lanes<Lanes>(acting)) *
           (1.0 / (load_lanes<Lanes>(t + 1) - load_lanes<Lanes>(t - 2)));
  }

  /// A cubic is s (1 − s) (mean + (1 − 2 s) skew) off its chord, where those two come from its
  /// second derivatives at the ends. The part that runs along the chord counts only where it passes
  /// an end. `t` is at the span's first knot, and `acting` at its first control point.
  template <class Lanes>
  BATTEN_INLINE static Lanes bound(const double* t, const Point* acting, const Point* ends) {
    const std::array slopes{slope<Lanes>(t, acting), slope<Lanes>(t + 1, acting + 1),
                            slope<Lanes>(t + 2, acting + 2)};
    // C″ at each end, times −h² / 12.
    const Lanes h = load_lanes<Lanes>(t + 1) - load_lanes<Lanes>(t);
    const Triple<Lanes> start =
        (slopes[1] - slopes[0]) *
        (h / (load_lanes<Lanes>(t - 1) - load_lanes<Lanes>(t + 1)) * h * 0.5);
    const Triple<Lanes> end =
        (slopes[2] - slopes[1]) * (h / (load_lanes<Lanes>(t) - load_lanes<Lanes>(t + 2)) * h * 0.5);
    const Triple<Lanes> mean = (start + end) * in_all_lanes<Lanes>(3);
    const Triple<Lanes> skew = start - end;
    if (!ends) return largest_offset(mean, skew);

    const Triple<Lanes> chord = points_in_lanes<Lanes>(ends + 1) - points_in_lanes<Lanes>(ends);
    const Lanes squared_chord = chord.dot(chord);
    const Lanes reciprocal = 1.0 / (squared_chord + std::numeric_limits<double>::min());
    const Lanes mean_along = mean.dot(chord) * reciprocal;
    const Lanes skew_along = skew.dot(chord) * reciprocal;
    // An inner Bézier point has at most 4/9 of the say.
    const Lanes along = 4.0 / 27 *
                        (outside<Lanes>(1.0 + mean_along + skew_along) +
                         outside<Lanes>(2.0 + mean_along - skew_along));
    const Lanes across = largest_offset(mean - chord * mean_along, skew - chord * skew_along);
    return square_root(Lanes(across * across + along * along * squared_chord));
  }

  template <class Lanes>
  BATTEN_INLINE static size_t run(const Curve& curve, int span, std::span<const double> tos,
                                  const Point* ends, double* bounds) {
    const double* const t = &curve.knots().values()[span];
    const Point* const acting = &curve.points()[span - 3];
    const size_t most = std::min(tos.size(), curve.points().size() - span);
    size_t i = 0;
    for (; i + lane_count <= most; i += lane_count) {
      const auto from = load_lanes<Lanes>(t + i);
      const auto to = load_lanes<Lanes>(t + i + 1);
      if (!all_equal(load_lanes<Lanes>(&tos[i]), to) || !all_less(from, to)) break;
      store_lanes(bound<Lanes>(t + i, acting + i, ends ? ends + i : nullptr), bounds + i);
    }
    if (i > 0) return i;
    bounds[0] = bound<double>(t, acting, ends);
    return 1;
  }
};

}  // namespace

size_t cubic_span_sags(const Curve& curve, int span, std::span<const double> tos, const Point* ends,
                       double* bounds) {
  return on_widest_lanes<CubicSags>(curve, span, tos, ends, bounds);
}

}  // namespace batten
