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

struct RatioPoint {
  Ratio x;
  Ratio y;

  bool operator==(const RatioPoint&) const = default;
};
using RatioPoints = std::vector<RatioPoint>;

inline RatioPoint operator+(const RatioPoint& a, const RatioPoint& b) {
  return {a.x + b.x, a.y + b.y};
}
inline RatioPoint operator-(const RatioPoint& a, const RatioPoint& b) {
  return {a.x - b.x, a.y - b.y};
}
inline RatioPoint operator*(const Ratio& factor, const RatioPoint& a) {
  return {factor * a.x, factor * a.y};
}
inline RatioPoint blend(const RatioPoint& from, const RatioPoint& to, const Ratio& ratio) {
  return (one - ratio) * from + ratio * to;
}
inline Ratio cross_of(const RatioPoint& a, const RatioPoint& b) { return a.x * b.y - a.y * b.x; }

inline double value_of(const Ratio& ratio) { return boost::rational_cast<double>(ratio); }
inline Point point_of(const RatioPoint& point) { return {value_of(point.x), value_of(point.y), 0}; }
std::vector<double> values_of(const Ratios& ratios);
inline std::vector<double> values_of(const RatioPoint& point) {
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
std::string written(const RatioPoint& point);

/// A ratio that is not negative, as LaTeX's \frac unless it is whole.
std::string stacked(const Ratio& ratio);

}  // namespace batten::exercises
