#include "fit/banded.hpp"

#include <cmath>

#include "batten/error.hpp"
#include "spline/messages.hpp"

namespace batten {

BandedSystem::BandedSystem(int size, int reach, bool cyclic)
    : size_(size),
      cyclic_(cyclic),
      reach_(std::min(cyclic ? 2 * reach : reach, size - 1)),
      stride_(3 * reach_ + 1) {
  constexpr double most_entries = 6e7;
  if (static_cast<double>(size) * stride_ > most_entries) {
    throw Error(Fault::too_large,
                tr("{} equations of width {} are too many; use a lower degree or fewer points",
                   size, 2 * reach + 1));
  }
  entries_.resize(static_cast<size_t>(size + reach_) * stride_);
  right_.resize(size + 2 * reach_, Point::Zero());
}

SystemPicture BandedSystem::picture() const {
  const int shown = std::min(size_, SystemPicture::most_rows);
  SystemPicture result{size_, 0, Eigen::MatrixXd::Zero(shown, shown), {}};
  for (int row = 0; row < shown; ++row) {
    result.right_sides.push_back(right_[place(row)]);
    const auto first = entries_.begin() + static_cast<ptrdiff_t>(place(row)) * stride_;
    result.width =
        std::max(result.width, stride_ - static_cast<int>(std::count(first, first + stride_, 0.0)));
    for (int column = 0; column < shown; ++column) {
      if (std::abs(place(row) - place(column)) <= reach_)
        result.corner(row, column) = entries_[offset(place(row), place(column))];
    }
  }
  return result;
}

template <class Reach>
bool BandedSystem::eliminate(Reach reach) {
  const int stride = 3 * reach + 1;
  double* const diagonal = entries_.data() + reach;

  // Each row is scaled to a largest entry of 1, so that its units do not choose the pivots.
  row_sizes_.resize(size_);
  for (int row = 0; row < size_; ++row) {
    double* const middle = diagonal + static_cast<ptrdiff_t>(row) * stride;
    double largest = 0;
    for (int j = -reach; j <= reach; ++j) largest = std::max(largest, std::abs(middle[j]));
    if (!(largest > 0)) return false;
    const double factor = 1 / largest;
    for (int j = -reach; j <= reach; ++j) middle[j] *= factor;
    right_[row] *= factor;
    row_sizes_[row] = largest;
  }

  // Column k is cleared below its largest entry: rowᵢ −= (aᵢₖ / aₖₖ) rowₖ.
  const int down = stride - 1;  // From an entry to the one below it.
  for (int k = 0; k < size_; ++k) {
    double* const top = diagonal + static_cast<ptrdiff_t>(k) * stride;
    int pivot = 0;
    for (int i = 1; i <= reach; ++i)
      pivot = std::abs(top[i * down]) > std::abs(top[pivot * down]) ? i : pivot;
    if (pivot != 0) {
      for (int j = 0; j <= 2 * reach; ++j) std::swap(top[j], top[pivot * down + j]);
      std::swap(right_[k], right_[k + pivot]);
    }
    if (top[0] == 0) return false;
    for (int i = 1; i <= reach; ++i) {
      double* const lower = top + i * down;
      if (lower[0] == 0) continue;
      const double factor = lower[0] / top[0];
      for (int j = 1; j <= 2 * reach; ++j) lower[j] -= factor * top[j];
      right_[k + i] -= factor * right_[k];
    }
  }

  // Back substitution: xₖ = (bₖ − Σ aₖⱼ xⱼ) / aₖₖ, over j > k.
  for (int k = size_ - 1; k >= 0; --k) {
    const double* const top = diagonal + static_cast<ptrdiff_t>(k) * stride;
    Point sum = right_[k];
    for (int j = 1; j <= 2 * reach; ++j) sum -= top[j] * right_[k + j];
    right_[k] = sum / top[0];
    if (!std::isfinite(right_[k].sum())) return false;
  }
  return true;
}

std::optional<std::vector<Point>> BandedSystem::solve() {
  // A closed or not-a-knot cubic's reach, which must keep up with a drag.
  const bool solved = reach_ == 2 ? eliminate(std::integral_constant<int, 2>()) : eliminate(reach_);
  if (!solved) return std::nullopt;
  right_.resize(size_);
  if (!cyclic_) return std::move(right_);
  std::vector<Point> unfolded(size_);
  for (int i = 0; i < size_; ++i) unfolded[i] = right_[place(i)];
  return unfolded;
}

double BandedSystem::log_determinant() const {
  double sum = 0;
  for (int k = 0; k < size_; ++k) sum += std::log(std::abs(entries_[offset(k, k)]) * row_sizes_[k]);
  return sum;
}

}  // namespace batten
