#pragma once

#include <Eigen/Core>
#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numbers>
#include <span>

#include "spline/limits.hpp"

namespace batten {

/// A position or a vector. Plane curves keep z = 0.
using Point = Eigen::Vector3d;

/// (w·x, w·y, w·z, w): the space in which a rational curve is a polynomial one.
using Homogeneous = Eigen::Vector4d;

inline Homogeneous lift(const Point& point, double weight) {
  return {weight * point.x(), weight * point.y(), weight * point.z(), weight};
}

inline Point project(const Homogeneous& point) { return point.head<3>() / point.w(); }

/// Whether each coordinate is a number within `max_magnitude`.
inline bool is_usable(const Point& point) {
  return is_usable(point.x()) && is_usable(point.y()) && is_usable(point.z());
}

/// Whether any of them lies off the plane z = 0.
inline bool leaves_the_plane(std::span<const Point> points) {
  return std::any_of(points.begin(), points.end(), [](const Point& one) { return one.z() != 0; });
}

/// Eigen's own is in its Geometry module, which is slow to compile.
inline Point cross(const Point& a, const Point& b) {
  return {a.y() * b.z() - a.z() * b.y(), a.z() * b.x() - a.x() * b.z(),
          a.x() * b.y() - a.y() * b.x()};
}

/// (1 − ratio)·from + ratio·to, which is exact at both ends.
template <class Value>
Value mix(const Value& from, const Value& to, double ratio) {
  return (1 - ratio) * from + ratio * to;
}

/// Cosine and sine, exact at right angles.
inline Eigen::Vector2d direction_at(double degrees) {
  const double radians = std::fmod(degrees, 360) * std::numbers::pi / 180;
  const Eigen::Vector2d direction(std::cos(radians), std::sin(radians));
  return std::fmod(degrees, 90) == 0 ? Eigen::Vector2d(direction.array().round() + 0.0) : direction;
}

/// A container's size as an int, the type of every index in the formulas.
template <class Container>
int count_of(const Container& container) {
  return static_cast<int>(container.size());
}

/// How far along the segment from `from` to `to` its point nearest to `target` lies, in [0, 1].
template <class Vector>
double nearest_ratio(const Vector& from, const Vector& to, const Vector& target) {
  const double squared_length = (to - from).squaredNorm();
  if (squared_length == 0) return 0;
  return std::clamp((target - from).dot(to - from) / squared_length, 0.0, 1.0);
}

template <class Vector>
double distance_to_segment(const Vector& from, const Vector& to, const Vector& target) {
  return (target - from - nearest_ratio(from, to, target) * (to - from)).norm();
}

/// An axis-aligned box, empty until it is extended.
struct Bounds {
  Point low = Point::Constant(std::numeric_limits<double>::infinity());
  Point high = Point::Constant(-std::numeric_limits<double>::infinity());

  void extend(const Point& point) {
    low = low.cwiseMin(point);
    high = high.cwiseMax(point);
  }
  void extend(const Bounds& other) {
    low = low.cwiseMin(other.low);
    high = high.cwiseMax(other.high);
  }
  bool empty() const { return low.x() > high.x(); }
  Point centre() const { return (low + high) / 2; }
  double diagonal() const { return (high - low).norm(); }
  double distance_to(const Point& point) const {
    return (point.cwiseMax(low).cwiseMin(high) - point).norm();
  }
  /// The largest coordinate in size, which sets the scale of rounding errors.
  double magnitude() const { return low.cwiseAbs().cwiseMax(high.cwiseAbs()).maxCoeff(); }
};

inline Bounds bounds_of(std::span<const Point> points) {
  // As plain numbers they stay in registers.
  constexpr double endless = std::numeric_limits<double>::infinity();
  std::array low{endless, endless, endless};
  std::array high{-endless, -endless, -endless};
  for (const Point& point : points) {
    low = {std::min(low[0], point.x()), std::min(low[1], point.y()), std::min(low[2], point.z())};
    high = {std::max(high[0], point.x()), std::max(high[1], point.y()),
            std::max(high[2], point.z())};
  }
  return {Point(low.data()), Point(high.data())};
}

}  // namespace batten
