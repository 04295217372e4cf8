#pragma once

// Questions asked of curves: blossoms, places by length or by coordinate, crossings, parallel
// curves and frames. A parameter that is outside the domain, or is NaN, throws `Error`.

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "batten/curve.hpp"
#include "batten/trace.hpp"

namespace batten {

/// The blossom, or polar form, of the span that holds the mean of the p `arguments`: the one
/// function that is symmetric, affine in each argument, and C(u) where all are u. A rational curve
/// is blossomed in homogeneous coordinates. The arguments may lie outside the span. Throws `Error`
/// unless there are p of them, or if the point is at infinity.
Point blossom(const Curve& curve, std::span<const double> arguments);

/// The same on `span`, a non-empty span of the domain, which is not checked. Level r of `trace`, if
/// one is given, takes argument r.
Point blossom_on_span(const Curve& curve, int span, std::span<const double> arguments,
                      Trace* trace = nullptr);

/// The parameter at which the curve has gone `length` on from the parameter `from`, or the
/// domain's end if it is not so long. Throws `Error` if `length` is negative.
double parameter_after(const Curve& curve, double from, double length);

/// The parameters of `count` points that part the curve into equal lengths, both ends included.
/// Throws `Error` if `count` is less than 2.
std::vector<double> evenly_by_length(const Curve& curve, int count);

/// Every parameter, ascending, at which coordinate `axis` (0, 1 or 2) has that value. An interval
/// has length only where the curve keeps to the value all along it.
std::vector<Interval> parameters_where(const Curve& curve, int axis, double value);

/// Where two curves meet, or one meets itself.
struct Intersection {
  enum class Kind {
    crossing,
    /// Their tangents are parallel there.
    tangent,
    /// They run together from `u` to `u_end`.
    overlap
  };
  Kind kind = Kind::crossing;
  /// On the first curve and on the second. On one curve, the smaller is first.
  std::array<double, 2> u{};
  Point point = Point::Zero();
  /// The same as `u` unless they overlap.
  std::array<double, 2> u_end{};
};

// Both give all of them, in order along the first curve. Curves meet where they come within 1e-9
// of the smaller one's size, in the plane or in space. Each throws `Error` if millions of pieces
// lie so close together that the search would not end in good time.

std::vector<Intersection> intersections(const Curve& first, const Curve& second);

/// Ends that meet do not count, nor does a loop of less than 1e-5 of the curve's size.
std::vector<Intersection> self_intersections(const Curve& curve);

/// The parallel curve, `distance` to the left of a plane curve, or to its right if negative. It is
/// exact along lines and circles, and elsewhere within `tolerance`. It keeps the cusps and loops
/// that it has where the curve bends more tightly than `distance`, and goes round each corner on an
/// arc. It is open and clamped; without corners it has the curve's own parameter. Throws `Error` if
/// the curve is not level or has no length, or if the tolerance is too small for its numbers.
CurveDefinition offset_curve(const Curve& curve, double distance, double tolerance);

/// How fast the plane of the bend turns about the tangent, for each unit of length. It is positive
/// on a right-handed helix. Nothing where the curve is straight or stands still.
std::optional<double> torsion_at(const Curve& curve, double u);

/// Two perpendicular unit vectors at a point of a curve.
struct MovingFrame {
  Point point;
  Point tangent;
  Point normal;

  Point binormal() const { return cross(tangent, normal); }
};

/// The frame that never turns about the tangent, at each of the ascending `parameters`. At the
/// first it is Frenet's, if the curve bends there. Throws `Error` if they do not ascend, or if the
/// curve has no length.
std::vector<MovingFrame> rotation_minimising_frames(const Curve& curve,
                                                    std::span<const double> parameters);

}  // namespace batten
