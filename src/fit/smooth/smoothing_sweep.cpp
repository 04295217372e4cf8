#include "fit/smooth/smoothing_sweep.hpp"

#include "spline/lanes/widest_lanes.hpp"

namespace batten {
namespace {

template <class Number>
Number number_of(double value) {
  if constexpr (std::is_same_v<Number, double>)
    return value;
  else
    return Number::Constant(value);
}

bool is_finite_number(double value) { return std::isfinite(value); }
bool is_finite_number(const NumberPair& pair) { return pair.allFinite(); }

template <class Number>
typename SmoothingSweep<Number>::Row zero_row() {
  const auto zero = number_of<Number>(0);
  return {{zero, zero, zero, zero}, zero, zero, {zero, zero, zero}, {zero, zero, zero}};
}

}  // namespace

// With the blocks of `SmoothingSystem::blocks`, written out without their zeros:
//   pivot = own − before · upper′,  upper = pivot⁻¹ · after,  x = pivot⁻¹ (right − before · x′),
// where a prime marks the row above. Each row waits for the last one's division, so that is put off
// as long as it can be. It has no use for lanes, but gains by the instructions that come with them.
template <class Number>
struct SmoothingSweep<Number>::Elimination {
  /// An interval's factors in Q and in R.
  struct Factors {
    double q;
    Number r;
  };

  /// An end's row has a right side of its own, and at a natural end the second equation is γ = 0.
  template <bool MayBeEnd>
  BATTEN_INLINE static void eliminate(const SmoothingSweep& sweep, int i, const Point& point,
                                      const Number& s, const Factors& before, const Factors& after,
                                      const Row& above, Row& row) {
    const auto [u00, u01, u10, u11] = above.upper;
    const Number s_before = s * before.q;
    const Number s_after = s * after.q;
    const Number p00 = 1.0 - s_before * u10 * above.over_determinant;
    const Number p01 = -(s_before + s_after) - s_before * u11 * above.over_determinant;
    Number p10 = -(before.q + after.q) - (before.q * u00 - before.r * u10) * above.over_determinant;
    Number p11 =
        -2.0 * (before.r + after.r) - (before.q * u01 - before.r * u11) * above.over_determinant;
    const bool is_natural = MayBeEnd && !sweep.system_.is_free(i);
    if (is_natural) {
      p10 = number_of<Number>(0);
      p11 = number_of<Number>(1);
    }
    const Factors next = is_natural ? Factors{0, number_of<Number>(0)} : after;
    row.determinant = p00 * p11 - p01 * p10;
    const Number over = 1.0 / row.determinant;
    row.over_determinant = over;
    row.upper[0] = -next.q * p01;
    row.upper[1] = p11 * s_after + p01 * next.r;
    row.upper[2] = next.q * p00;
    row.upper[3] = -(p10 * s_after + p00 * next.r);
    for (int axis = sweep.axes_[0]; axis < sweep.axes_[1]; ++axis) {
      const Number top = point[axis] - s_before * above.moment[axis];
      Number bottom = before.r * above.moment[axis] - before.q * above.value[axis];
      if (is_natural) bottom = number_of<Number>(0);
      if (MayBeEnd) bottom += sweep.system_.end_slope(i)[axis];
      row.value[axis] = (p11 * top - p01 * bottom) * over;
      row.moment[axis] = (p00 * bottom - p10 * top) * over;
    }
  }

  template <class Lanes>
  BATTEN_INLINE static void run(SmoothingSweep& sweep) {
    // Copies, which the compiler knows that writing a row cannot change.
    const SmoothingSystem system = sweep.system_;
    const Number stiffness = sweep.stiffness_;
    const Number gram_factor = 1.0 / (6 * system.unit() * sweep.balance_);
    const double* const t = system.data().t.data();
    const Point* const points = system.data().points.data();
    const Point origin = points[0];
    const int last = system.data().count() - 1;
    const int end = sweep.first_ + sweep.count_;
    const auto factors_of = [&](double step) {
      return Factors{system.unit() / step, gram_factor * step};
    };
    const Factors none{0, number_of<Number>(0)};
    Factors before = sweep.first_ > 0 ? factors_of(system.data().step(sweep.first_ - 1)) : none;
    Row* row = sweep.rows_.data();
    for (int i = sweep.first_; i < end; ++i, ++row) {
      const Number s = stiffness * system.share(i);
      const Factors after = i < last ? factors_of(t[i + 1] - t[i]) : none;
      if (i == 0 || i == last)
        eliminate<true>(sweep, i, points[i] - origin, s, before, after, row[0], row[1]);
      else
        eliminate<false>(sweep, i, points[i] - origin, s, before, after, row[0], row[1]);
      before = after;
    }
  }
};

template <class Number>
SmoothingSweep<Number>::SmoothingSweep(const SmoothingSystem& system, const Number& stiffness,
                                       const Number& balance)
    : system_(system),
      stiffness_(stiffness),
      balance_(balance),
      axes_{system.data().is_graph ? 1 : 0, system.data().dimension} {
  const int n = system.data().count();
  rows_.assign(std::min(n, stretch) + 2, zero_row<Number>());
  kept_.reserve(n / stretch + 1);
  kept_.push_back(rows_[0]);
  for (count_ = stretch; first_ + stretch < n; first_ += stretch) {
    on_widest_lanes<Elimination>(*this);
    rows_[0] = rows_[stretch];
    kept_.push_back(rows_[0]);
  }
  rows_[1] = zero_row<Number>();
}

// x −= upper · x″, where x″ is of the row below.
template <class Number>
bool SmoothingSweep<Number>::back() {
  if (kept_.empty()) return false;
  first_ = (count_of(kept_) - 1) * stretch;
  count_ = std::min(stretch, system_.data().count() - first_);
  const Row below = rows_[1];
  rows_[0] = kept_.back();
  kept_.pop_back();
  on_widest_lanes<Elimination>(*this);
  for (int axis = axes_[0]; axis < axes_[1]; ++axis) {
    Number value = below.value[axis];
    Number moment = below.moment[axis];
    for (int k = count_; k > 0; --k) {
      Row& row = rows_[k];
      const Number& over = row.over_determinant;
      row.value[axis] -= (row.upper[0] * value + row.upper[1] * moment) * over;
      moment = row.moment[axis] - (row.upper[2] * value + row.upper[3] * moment) * over;
      row.moment[axis] = moment;
      value = row.value[axis];
    }
    // Anything that is not finite has been carried along to here.
    if (!is_finite_number(value) || !is_finite_number(moment)) SmoothingSystem::refuse_rho();
  }
  return true;
}

template class SmoothingSweep<double>;
template class SmoothingSweep<NumberPair>;

}  // namespace batten
