#include "fit/approximate/span_sums.hpp"

#include "batten/basis.hpp"
#include "spline/lanes/widest_lanes.hpp"

namespace batten {
namespace {

/// Cox and de Boor's recursion on one span of a cubic, with its divisions done once.
class CubicBasis {
 public:
  CubicBasis(const KnotVector& knots, int span) {
    std::copy_n(&knots.values()[span - 2], 6, t_.begin());
    over_ = {1 / (t_[3] - t_[2]), 1 / (t_[3] - t_[1]), 1 / (t_[4] - t_[2]),
             1 / (t_[3] - t_[0]), 1 / (t_[4] - t_[1]), 1 / (t_[5] - t_[2])};
  }

  template <class Lanes>
  BATTEN_INLINE std::array<Lanes, 4> at(const Lanes& u) const {
    const Lanes falling = (t_[3] - u) * over_[0] * over_[1];
    const Lanes rising = (u - t_[2]) * over_[0] * over_[2];
    const Lanes left = (t_[3] - u) * falling * over_[3];
    const Lanes middle = ((u - t_[1]) * falling + (t_[4] - u) * rising) * over_[4];
    const Lanes right = (u - t_[2]) * rising * over_[5];
    return {(t_[3] - u) * left, (u - t_[0]) * left + (t_[4] - u) * middle,
            (u - t_[1]) * middle + (t_[5] - u) * right, (u - t_[2]) * right};
  }

 private:
  std::array<double, 6> t_{};
  std::array<double, 6> over_{};
};

/// A sample in each lane.
struct CubicSpanSums {
  /// Fewer samples than there are lanes, made up with ones of no weight.
  struct Remainder {
    std::array<double, lane_count> t;
    std::array<double, lane_count> weights;
    std::array<Point, lane_count> points;

    Remainder(const WeightedSamples& data, SampleRange range) {
      for (int lane = 0; lane < lane_count; ++lane) {
        const int k = std::min(range.first + lane, range.end - 1);
        t[lane] = data.samples.t[k];
        weights[lane] = data.weights.empty() ? data.heaviest : data.weights[k];
        if (range.first + lane >= range.end) weights[lane] = 0;
        points[lane] = data.samples.points[k];
      }
    }
  };

  template <class Lanes>
  BATTEN_INLINE static void run(const CubicBasis& basis, const WeightedSamples& data,
                                SampleRange range, SpanSums& sums) {
    const int whole_end = range.end - (range.end - range.first) % lane_count;
    const Remainder remainder(data, {whole_end, range.end});
    const auto origin = Triple<Lanes>::of(data.origin);
    const auto zero = in_all_lanes<Lanes>(0);
    std::array<std::array<Lanes, 4>, 4> products;
    std::array<Triple<Lanes>, 4> sides;
    for (int i = 0; i < 4; ++i) {
      products[i] = {zero, zero, zero, zero};
      sides[i] = {zero, zero, zero};
    }
    for (int k = range.first; k < range.end; k += lane_count) {
      const bool is_whole = k < whole_end;
      const std::array<Lanes, 4> values =
          basis.at(load_lanes<Lanes>(is_whole ? &data.samples.t[k] : remainder.t.data()));
      const Triple<Lanes> point =
          points_in_lanes<Lanes>(is_whole ? &data.samples.points[k] : remainder.points.data()) -
          origin;
      std::array<Lanes, 4> weighted = values;
      if (!is_whole || !data.weights.empty()) {
        const Lanes weight =
            load_lanes<Lanes>(is_whole ? &data.weights[k] : remainder.weights.data()) /
            data.heaviest;
        for (Lanes& value : weighted) value *= weight;
      }
      for (int i = 0; i < 4; ++i) {
        for (int j = 0; j <= i; ++j) products[i][j] += weighted[i] * values[j];
        sides[i] = sides[i] + point * weighted[i];
      }
    }
    for (int i = 0; i < 4; ++i) {
      for (int j = 0; j <= i; ++j)
        sums.products(i, j) = sums.products(j, i) = sum_of_lanes(products[i][j]);
      sums.sides(i, 0) = sum_of_lanes(sides[i].x);
      sums.sides(i, 1) = sum_of_lanes(sides[i].y);
      sums.sides(i, 2) = sum_of_lanes(sides[i].z);
    }
  }
};

}  // namespace

void sum_over_span(const KnotVector& knots, int span, const WeightedSamples& data,
                   SampleRange range, SpanSums& sums) {
  sums.products.setZero();
  sums.sides.setZero();
  for (int k = range.first; k < range.end; ++k) {
    const BasisValues values = basis_functions(knots, span, data.samples.t[k]);
    const BasisValues weighted =
        (data.weights.empty() ? 1 : data.weights[k] / data.heaviest) * values;
    sums.products += weighted.lazyProduct(values.transpose());
    sums.sides += weighted.lazyProduct((data.samples.points[k] - data.origin).transpose());
  }
}

void sum_over_cubic_span(const KnotVector& knots, int span, const WeightedSamples& data,
                         SampleRange range, SpanSums& sums) {
  on_widest_lanes<CubicSpanSums>(CubicBasis(knots, span), data, range, sums);
}

}  // namespace batten
