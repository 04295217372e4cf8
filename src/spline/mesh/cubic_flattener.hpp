#pragma once

#include "batten/tessellate.hpp"

namespace batten {

/// Halves cubic Bézier pieces just as `flatten` does, but a level at a time and four at once, so
/// that no piece waits for the verdict on another.
class CubicFlattener {
 public:
  /// `detail_of` must outlive this.
  CubicFlattener(double tolerance, const DetailOf& detail_of)
      : tolerance_(tolerance), detail_of_(detail_of) {}

  /// Whether it can take a piece within `bounds`. It makes no allowance for rounding, and holds a
  /// whole level in memory, so the tolerance must not be minute.
  bool suits(const Bounds& bounds) const;

  /// Takes the piece that follows the last. Its points reach `polyline` by the next `flush`.
  void add(const SpanPoints& points, Interval part, Polyline& polyline);
  void flush(Polyline& polyline);

 private:
  struct HalveLevel;

  /// Four pieces once they are halved: for each of seven points, of which the halves share the
  /// middle one, and for each homogeneous coordinate, a number for each piece.
  struct Halves {
    Halves() {}  // So that a list of them is not zeroed.
    std::array<double, 7 * 4 * 4> numbers;
  };

  /// A piece that is to be halved.
  struct Piece {
    /// Its 16 coordinates are every fourth number from here.
    const double* numbers;
    /// The link at its start.
    int start;
  };

  /// The polyline so far is a chain, into which a middle is put without moving any other point.
  struct Link {
    Link() {}  // As for `Halves`.
    CurveSample sample;
    int next;
  };

  /// Enough to keep the lanes full, and few enough to stay in the cache.
  static constexpr int most_added = 8;

  bool wants_detail(const Piece& piece) const;

  double tolerance_;
  const DetailOf& detail_of_;
  std::array<Halves, most_added / 4> added_;
  /// This level's and the next one's.
  std::array<std::vector<Halves>, 2> halves_;
  std::array<std::vector<Piece>, 2> pieces_;
  std::vector<Link> links_;
};

}  // namespace batten
