#include "spline/lanes/scans.hpp"

#include "batten/limits.hpp"
#include "spline/lanes/widest_lanes.hpp"

namespace batten {
namespace {

/// Gives a sum of squares, which is NaN if any number is.
struct SumOfSquares {
  template <class Lanes>
  BATTEN_INLINE static double run(std::span<const double> numbers) {
    // Several sums, so that an addition need not wait for the one before.
    std::array<Lanes, 4> sums;
    for (Lanes& sum : sums) sum = in_all_lanes<Lanes>(0);
    size_t i = 0;
    while (i + sums.size() * lane_count <= numbers.size()) {
      for (Lanes& sum : sums) {
        const auto lanes = load_lanes<Lanes>(&numbers[i]);
        sum += lanes * lanes;
        i += lane_count;
      }
    }
    double total = sum_of_lanes<Lanes>(sums[0] + sums[1] + sums[2] + sums[3]);
    for (; i < numbers.size(); ++i) total += numbers[i] * numbers[i];
    return total;
  }
};

struct RiseScan {
  template <class Lanes>
  BATTEN_INLINE static bool run(double least, std::span<const double> numbers, size_t stride) {
    const auto floor = in_all_lanes<Lanes>(least);
    size_t i = stride;
    for (; i + lane_count <= numbers.size(); i += lane_count) {
      const Lanes rises = load_lanes<Lanes>(&numbers[i]) - load_lanes<Lanes>(&numbers[i - stride]);
      if (!all_less(floor, rises)) return false;
    }
    for (; i < numbers.size(); ++i) {
      if (!(numbers[i] - numbers[i - stride] > least)) return false;
    }
    return true;
  }
};

}  // namespace

bool are_usable(std::span<const double> numbers) {
  return on_widest_lanes<SumOfSquares>(numbers) < max_magnitude * max_magnitude / 2 ||
         std::all_of(numbers.begin(), numbers.end(), [](double one) { return is_usable(one); });
}

bool are_usable(std::span<const Point> points) {
  return points.empty() || are_usable(std::span(points[0].data(), 3 * points.size()));
}

bool rises_by_more_than(double least, std::span<const double> numbers, size_t stride) {
  return on_widest_lanes<RiseScan>(least, numbers, stride);
}

}  // namespace batten
