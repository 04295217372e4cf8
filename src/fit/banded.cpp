#include "fit/banded.hpp"

#include <fmt/format.h>

#include <cmath>

#include "spline/error.hpp"

namespace batten {

BandedSystem::BandedSystem(int size, int reach, bool cyclic)
    : size_(size),
      cyclic_(cyclic),
      reach_(std::min(cyclic ? 2 * reach : reach, size - 1)),
      stride_(3 * reach_ + 1) {
  constexpr double most_entries = 6e7;
  if (static_cast<double>(size) * stride_ > most_entries) {
    throw Error(
        Fault::too_large,
        fmt::format("{} equations of width {} are too many; use a lower degree or fewer points",
                    size, 2 * reach + 1));
  }
  entries_.resize(static_cast<size_t>(size) * stride_);
  right_.resize(size, Point::Zero());
}

SystemPicture BandedSystem::picture() const {
  const int shown = std::min(size_, SystemPicture::most_rows);
  SystemPicture result{size_, 0, Eigen::MatrixXd::Zero(shown, shown)};
  for (int row = 0; row < shown; ++row) {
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

bool BandedSystem::scale_rows() {
  row_sizes_.resize(size_);
  for (int row = 0; row < size_; ++row) {
    double* const first = &entry(row, row - reach_);
    double largest = 0;
    for (int j = 0; j <= 2 * reach_; ++j) largest = std::max(largest, std::abs(first[j]));
    if (!(largest > 0)) return false;
    const double factor = 1 / largest;
    for (int j = 0; j <= 2 * reach_; ++j) first[j] *= factor;
    right_[row] *= factor;
    row_sizes_[row] = largest;
  }
  return true;
}

std::optional<std::vector<Point>> BandedSystem::solve() {
  if (!scale_rows()) return std::nullopt;
  for (int k = 0; k < size_; ++k) {
    const int last_row = std::min(k + reach_, size_ - 1);
    const int length = std::min(2 * reach_, size_ - 1 - k) + 1;
    int pivot = k;
    for (int row = k + 1; row <= last_row; ++row)
      pivot = std::abs(entry(row, k)) > std::abs(entry(pivot, k)) ? row : pivot;
    double* const top = &entry(k, k);
    if (pivot != k) {
      std::swap_ranges(top, top + length, &entry(pivot, k));
      std::swap(right_[k], right_[pivot]);
    }
    if (top[0] == 0) return std::nullopt;
    for (int row = k + 1; row <= last_row; ++row) {
      double* const lower = &entry(row, k);
      if (lower[0] == 0) continue;
      const double factor = lower[0] / top[0];
      for (int j = 1; j < length; ++j) lower[j] -= factor * top[j];
      right_[row] -= factor * right_[k];
    }
  }
  for (int k = size_ - 1; k >= 0; --k) {
    const double* const top = &entry(k, k);
    Point sum = right_[k];
    for (int j = 1; j <= std::min(2 * reach_, size_ - 1 - k); ++j) sum -= top[j] * right_[k + j];
    right_[k] = sum / top[0];
    if (!std::isfinite(right_[k].sum())) return std::nullopt;
  }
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
