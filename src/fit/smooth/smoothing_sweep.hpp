#pragma once

#include "fit/smooth/smoothing_system.hpp"

namespace batten {

/// Solves an open `SmoothingSystem` by Thomas's algorithm on its 2 × 2 blocks. Scaled by rows the
/// system is quasi-definite, so no block pivot vanishes.
///
/// New memory costs more than arithmetic does. So the way down keeps only every so many rows, and
/// the way back works each stretch again from the row before it, in room that stays in the cache.
///
/// `Number` is a double, or a `NumberPair` for two systems that differ only in ρ.
template <class Number>
class SmoothingSweep {
 public:
  /// A point's row. After `back`, `value` and `moment` are its unknowns for each coordinate.
  struct Row {
    /// The factors of the next point's unknowns, once the pivot is divided out, are these over
    /// `determinant`.
    std::array<Number, 4> upper;
    Number determinant;
    Number over_determinant;
    std::array<Number, 3> value;
    std::array<Number, 3> moment;
  };

  /// Goes down. The stiffness and the balance are those of `system`, or of it and another. It must
  /// outlive this.
  SmoothingSweep(const SmoothingSystem& system, const Number& stiffness, const Number& balance);

  /// Solves the stretch of points before the last one solved. False if there is none left. Throws
  /// `Error` if the numbers grow too large.
  bool back();
  /// The index of that stretch's first point, and its rows.
  int first() const { return first_; }
  std::span<const Row> rows() const { return std::span(rows_).subspan(1, count_); }

  /// The coordinates in which the data can vary: from the first, and up to the second. The
  /// unknowns of the others are zero.
  std::array<int, 2> axes() const { return axes_; }

  static constexpr int stretch = 128;

 private:
  /// Goes down a stretch from the row before it, which is the first of `rows_`.
  struct Elimination;

  const SmoothingSystem& system_;
  Number stiffness_;
  Number balance_;
  std::array<int, 2> axes_;
  /// The row before each stretch that is still to be solved.
  std::vector<Row> kept_;
  std::vector<Row> rows_;
  int first_ = 0;
  int count_ = 0;
};

using NumberPair = Eigen::Array2d;

extern template class SmoothingSweep<double>;
extern template class SmoothingSweep<NumberPair>;

}  // namespace batten
