#include "fit/interpolate/cubic_points.hpp"

#include "spline/fresh_memory.hpp"
#include "spline/lanes/widest_lanes.hpp"

namespace batten {
namespace {

struct InnerCubicPoints {
  /// The blossom at a knot and its two neighbours, which are l before it and r after it:
  ///   Pᵢ₊₁ = yᵢ + (r − l) S′(tᵢ) / 3 − l r Mᵢ / 6.
  /// Each side gives S′(tᵢ), and the longer with less rounding, so they count by their lengths:
  ///   (l + r) S′(tᵢ) = yᵢ₊₁ − yᵢ₋₁ + l² (2 Mᵢ + Mᵢ₋₁) / 6 − r² (2 Mᵢ + Mᵢ₊₁) / 6.
  template <class Lanes>
  BATTEN_INLINE static Triple<Lanes> at(const double* t, const Point* values,
                                        const Point* moments) {
    constexpr double sixth = 1.0 / 6;
    const Lanes l = load_lanes<Lanes>(t) - load_lanes<Lanes>(t - 1);
    const Lanes r = load_lanes<Lanes>(t + 1) - load_lanes<Lanes>(t);
    const Triple<Lanes> moment = points_in_lanes<Lanes>(moments);
    const Triple<Lanes> rise =
        points_in_lanes<Lanes>(values + 1) - points_in_lanes<Lanes>(values - 1) +
        (moment + moment + points_in_lanes<Lanes>(moments - 1)) * (l * l * sixth) -
        (moment + moment + points_in_lanes<Lanes>(moments + 1)) * (r * r * sixth);
    return points_in_lanes<Lanes>(values) + rise * ((r - l) / (3.0 * (l + r))) -
           moment * (l * r * sixth);
  }

  /// From the last down, so that no moment is written over before its last use.
  template <class Lanes>
  BATTEN_INLINE static void run(std::span<const double> t, const Point* values,
                                const Point* moments, Point* points) {
    size_t i = t.size() - 1;
    while (i > lane_count) {
      i -= lane_count;
      store_points(at<Lanes>(&t[i], values + i, moments + i), points + i + 1);
    }
    while (i-- > 1) store_points(at<double>(&t[i], values + i, moments + i), points + i + 1);
  }
};

}  // namespace

void write_inner_cubic_points(std::span<const double> t, const Point* values, const Point* moments,
                              Point* points) {
  on_widest_lanes<InnerCubicPoints>(t, values, moments, points);
}

std::vector<double> clamped_knots_at(std::span<const double> t, int degree,
                                     std::vector<double> spare) {
  spare.clear();
  reserve_to_fill(spare, t.size() + 2 * static_cast<size_t>(degree));
  spare.insert(spare.end(), degree, t.front());
  spare.insert(spare.end(), t.begin(), t.end());
  spare.insert(spare.end(), degree, t.back());
  return spare;
}

}  // namespace batten
