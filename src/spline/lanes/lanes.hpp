#pragma once

// Four numbers worked side by side. A loop is written once, as a template on its type of lanes,
// with + − * / and the functions here; `on_widest_lanes` runs it. Most of the functions take a
// double too, so that one formula can serve a loop and its remainder.

#include <Eigen/Core>
#include <algorithm>
#include <cmath>
#include <cstring>
#include <type_traits>

#include "batten/point.hpp"

#if defined(__GNUC__)
/// Marks all that handles lanes, which must be compiled as a part of its caller, and so with the
/// caller's instructions. No vector is then passed in a call, which is what the warning is about.
#define BATTEN_INLINE [[gnu::always_inline]] inline
#pragma GCC diagnostic ignored "-Wpsabi"
#else
#define BATTEN_INLINE inline
#endif

#if defined(__clang__) || (defined(__GNUC__) && __GNUC__ >= 12)
#define BATTEN_HAS_VECTOR_LANES
#endif

namespace batten {

inline constexpr int lane_count = 4;

template <class Lanes>
BATTEN_INLINE Lanes in_all_lanes(double value) {
  if constexpr (std::is_same_v<Lanes, double>)
    return value;
  else
    return Lanes{value, value, value, value};
}

template <class Lanes>
BATTEN_INLINE Lanes load_lanes(const double* from) {
  if constexpr (std::is_same_v<Lanes, Eigen::Array4d>) {
    return Lanes::Map(from);
  } else {
    Lanes lanes;
    std::memcpy(&lanes, from, sizeof lanes);
    return lanes;
  }
}

/// A point or a vector in each lane.
template <class Lanes>
struct Triple {
  Lanes x;
  Lanes y;
  Lanes z;

  BATTEN_INLINE static Triple of(const Point& point) {
    return {in_all_lanes<Lanes>(point.x()), in_all_lanes<Lanes>(point.y()),
            in_all_lanes<Lanes>(point.z())};
  }
  BATTEN_INLINE Triple operator+(const Triple& b) const { return {x + b.x, y + b.y, z + b.z}; }
  BATTEN_INLINE Triple operator-(const Triple& b) const { return {x - b.x, y - b.y, z - b.z}; }
  BATTEN_INLINE Triple operator*(const Lanes& k) const { return {x * k, y * k, z * k}; }
  BATTEN_INLINE Triple operator/(const Lanes& k) const { return {x / k, y / k, z / k}; }
  BATTEN_INLINE Lanes dot(const Triple& b) const { return x * b.x + y * b.y + z * b.z; }
  BATTEN_INLINE Triple cross(const Triple& b) const {
    return {y * b.z - z * b.y, z * b.x - x * b.z, x * b.y - y * b.x};
  }
};

// One lane.

inline void store_lanes(double value, double* to) { *to = value; }
inline double square_root(double a) { return std::sqrt(a); }
inline double larger(double a, double b) { return a > b ? a : b; }
inline double smaller(double a, double b) { return a < b ? a : b; }
inline void load_points(const Point* from, Triple<double>& to) { to = Triple<double>::of(*from); }
inline void store_points(const Triple<double>& from, Point* to) { *to = {from.x, from.y, from.z}; }

// Eigen's lanes, which any compiler has.

inline void store_lanes(const Eigen::Array4d& lanes, double* to) {
  Eigen::Array4d::Map(to) = lanes;
}
inline Eigen::Array4d square_root(const Eigen::Array4d& a) { return a.sqrt(); }
inline Eigen::Array4d larger(const Eigen::Array4d& a, const Eigen::Array4d& b) { return b.max(a); }
inline Eigen::Array4d smaller(const Eigen::Array4d& a, const Eigen::Array4d& b) { return b.min(a); }

inline bool all_less(const Eigen::Array4d& a, const Eigen::Array4d& b) { return (a < b).all(); }
inline bool all_equal(const Eigen::Array4d& a, const Eigen::Array4d& b) { return (a == b).all(); }

inline void load_points(const Point* from, Triple<Eigen::Array4d>& to) {
  to = {{from[0].x(), from[1].x(), from[2].x(), from[3].x()},
        {from[0].y(), from[1].y(), from[2].y(), from[3].y()},
        {from[0].z(), from[1].z(), from[2].z(), from[3].z()}};
}

inline void store_points(const Triple<Eigen::Array4d>& from, Point* to) {
  for (int k = 0; k < lane_count; ++k) to[k] = {from.x[k], from.y[k], from.z[k]};
}

#ifdef BATTEN_HAS_VECTOR_LANES

// The compiler's own, which fill the widest registers that the enclosing function may use.

using VectorLanes = double __attribute__((vector_size(32)));
using HalfLanes = double __attribute__((vector_size(16)));

BATTEN_INLINE void store_lanes(const VectorLanes& lanes, double* to) {
  std::memcpy(to, &lanes, sizeof lanes);
}
BATTEN_INLINE VectorLanes square_root(const VectorLanes& a) {
  return VectorLanes{std::sqrt(a[0]), std::sqrt(a[1]), std::sqrt(a[2]), std::sqrt(a[3])};
}
BATTEN_INLINE VectorLanes larger(const VectorLanes& a, const VectorLanes& b) {
  return a > b ? a : b;
}
BATTEN_INLINE VectorLanes smaller(const VectorLanes& a, const VectorLanes& b) {
  return a < b ? a : b;
}

template <class Mask>
BATTEN_INLINE bool all_set(const Mask& mask) {
  using HalfMask = long long __attribute__((vector_size(16)));
  const HalfMask both = HalfMask{mask[0], mask[1]} & HalfMask{mask[2], mask[3]};
  return (both[0] & both[1]) != 0;
}
BATTEN_INLINE bool all_less(const VectorLanes& a, const VectorLanes& b) { return all_set(a < b); }
BATTEN_INLINE bool all_equal(const VectorLanes& a, const VectorLanes& b) { return all_set(a == b); }

// Two points are three pairs, xy zx yz. Pairs keep every shuffle within half of a register.

BATTEN_INLINE VectorLanes load_pairs(const double* from) {
  return __builtin_shufflevector(load_lanes<HalfLanes>(from), load_lanes<HalfLanes>(from + 6), 0, 1,
                                 2, 3);
}

BATTEN_INLINE void load_points(const Point* from, Triple<VectorLanes>& to) {
  const VectorLanes xy = load_pairs(from->data());
  const VectorLanes zx = load_pairs(from->data() + 2);
  const VectorLanes yz = load_pairs(from->data() + 4);
  to = {__builtin_shufflevector(xy, zx, 0, 5, 2, 7), __builtin_shufflevector(xy, yz, 1, 4, 3, 6),
        __builtin_shufflevector(zx, yz, 0, 5, 2, 7)};
}

BATTEN_INLINE void store_pairs(const VectorLanes& pairs, double* to) {
  // With `memcpy`, GCC would take them by way of the stack.
  struct __attribute__((packed, may_alias)) Unaligned {
    HalfLanes pair;
  };
  reinterpret_cast<Unaligned*>(to)->pair = HalfLanes{pairs[0], pairs[1]};
  reinterpret_cast<Unaligned*>(to + 6)->pair = HalfLanes{pairs[2], pairs[3]};
}

BATTEN_INLINE void store_points(const Triple<VectorLanes>& from, Point* to) {
  store_pairs(__builtin_shufflevector(from.x, from.y, 0, 4, 2, 6), to->data());
  store_pairs(__builtin_shufflevector(from.z, from.x, 0, 5, 2, 7), to->data() + 2);
  store_pairs(__builtin_shufflevector(from.y, from.z, 1, 5, 3, 7), to->data() + 4);
}

#endif

/// Four points, or one if the lanes are a double.
template <class Lanes>
BATTEN_INLINE Triple<Lanes> points_in_lanes(const Point* from) {
  Triple<Lanes> points;
  load_points(from, points);
  return points;
}

template <class Lanes>
BATTEN_INLINE double sum_of_lanes(const Lanes& lanes) {
  if constexpr (std::is_same_v<Lanes, double>)
    return lanes;
  else
    return (lanes[0] + lanes[2]) + (lanes[1] + lanes[3]);
}

/// Whether every lane is strictly between the two. False for NaN.
template <class Lanes>
BATTEN_INLINE bool all_between(double low, const Lanes& lanes, double high) {
  return all_less(in_all_lanes<Lanes>(0), smaller(Lanes(lanes - low), Lanes(high - lanes)));
}

}  // namespace batten
