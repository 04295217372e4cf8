#pragma once

#include <boost/rational.hpp>
#include <cstdint>
#include <string>
#include <vector>

#include "batten/point.hpp"

namespace batten::exercises {

/// The problems' numbers are too small to overflow it. Compare it only with another: under C++20,
/// Boost 1.74's == with an integer calls itself for ever.
using Ratio = boost::rational<int64_t>;
using Ratios = std::vector<Ratio>;

inline constexpr Ratio zero{0};
inline constexpr Ratio one{1};

struct ExactPoint {
  Ratio x;
  Ratio y;

  bool operator==(const ExactPoint&) const = default;
};
using ExactPoints = std::vector<ExactPoint>;

inline ExactPoint operator+(const ExactPoint& a, const ExactPoint& b) {
  return {a.x + b.x, a.y + b.y};
}
inline ExactPoint operator-(const ExactPoint& a, const ExactPoint& b) {
  return {a.x - b.x, a.y - b.y};
}
inline ExactPoint operator*(const Ratio& factor, const ExactPoint& a) {
  return {factor * a.x, factor * a.y};
}
inline ExactPoint blend(const ExactPoint& from, const ExactPoint& to, const Ratio& ratio) {
  return (one - ratio) * from + ratio * to;
}
inline Ratio cross_of(const ExactPoint& a, const ExactPoint& b) { return a.x * b.y - a.y * b.x; }

inline double value_of(const Ratio& ratio) { return boost::rational_cast<double>(ratio); }
inline Point point_of(const ExactPoint& point) { return {value_of(point.x), value_of(point.y), 0}; }
std::vector<double> values_of(const Ratios& ratios);
inline std::vector<double> values_of(const ExactPoint& point) {
  return values_of(Ratios{point.x, point.y});
}

/// The least common one.
int64_t denominator_of(const Ratios& ratios);

// These read the same as LaTeX and as typed text.

/// "-17/6".
std::string written(const Ratio& ratio);
/// "1/2, 3".
std::string written(const Ratios& ratios);
/// "(17/6, 7/3)".
std::string written(const ExactPoint& point);

/// A ratio that is not negative, as LaTeX's \frac unless it is whole.
std::string stacked(const Ratio& ratio);

}  // namespace batten::exercises
