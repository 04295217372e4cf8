#pragma once

// The search behind `intersections`, with its working and its limits.

#include <array>
#include <vector>

#include "batten/queries.hpp"

namespace batten {

/// What one round of halving left.
struct SearchRound {
  struct Piece {
    Interval part;
    Bounds bounds;
  };
  int tested_pairs = 0;
  /// Those that may still meet. The first is of the first curve.
  std::vector<std::array<Piece, 2>> pairs;
};

struct SearchOptions {
  /// How near the curves must come, as a share of the smaller one's size.
  double closeness = 1e-9;
  /// Past this many pairs of pieces it throws `Error`.
  int most_pairs = 8'000'000;
  /// Filled, if it is given.
  std::vector<SearchRound>* rounds = nullptr;
};

/// Given one curve twice, as the same object, it finds where that meets itself.
std::vector<Intersection> find_meetings(const Curve& first, const Curve& second,
                                        const SearchOptions& options = {});

/// Whether it is closed, or ends where it starts.
bool ends_meet(const Curve& curve);

}  // namespace batten
