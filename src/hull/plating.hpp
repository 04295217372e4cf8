#pragma once

#include <span>

#include "batten/interval.hpp"
#include "hull/shell.hpp"

namespace batten {

/// The points p with normal · p = offset. The normal is a unit vector; for water, it points up.
struct Plane {
  Point normal = Point::UnitZ();
  double offset = 0;

  double height_of(const Point& point) const { return normal.dot(point) - offset; }
  /// Its image in the ship's centre plane.
  Plane mirrored() const { return {{normal.x(), -normal.y(), normal.z()}, offset}; }
};

/// What lies below a plane, of both sides of the ship, in the ship's axes.
struct Submerged {
  double volume = 0;
  Point centre = Point::Zero();
  double wetted_area = 0;
  double waterplane_area = 0;
  Point waterplane_centre = Point::Zero();
  /// ∫ r rᵀ dA over the waterplane, with r from its centre. So the second moment of its distances
  /// along a unit vector e is eᵀ M e.
  Eigen::Matrix3d waterplane_moments = Eigen::Matrix3d::Zero();
};

/// A hull's closed form, for cutting and measuring. A face that lies in a plane counts as above it.
class Plating {
 public:
  explicit Plating(Shell shell);
  Plating(const Plating&) = delete;
  Plating& operator=(const Plating&) = delete;

  const Shell& shell() const { return shell_; }
  /// Of the side with y ≥ 0.
  const Bounds& bounds() const { return bounds_; }

  /// Where the plane cuts that side's skin.
  Polylines cut(const Plane& plane) const;
  /// The same with the lids, so that each line is closed or has both ends on the centre plane. What
  /// is inside the hull lies to the left, as seen from above the plane.
  Polylines closed_cut(const Plane& plane) const;
  /// The lines (y, z) of a section, with its deck. Each runs upwards on the ship's side.
  Polylines section_at(double x) const;

  /// By the divergence theorem. Its time goes mostly by the triangles that the plane cuts.
  Submerged below(const Plane& water) const;
  /// The least and the greatest of normal · p over both sides.
  Interval reach(const Point& normal) const;

 private:
  /// Six times the volume, and 24 times the moment, of the cone from `origin_` to some faces, with
  /// twice their area.
  struct Cone {
    double volume = 0;
    Point moment = Point::Zero();
    double area = 0;

    void add_face(const Point& a, const Point& b, const Point& c);
    Cone& operator+=(const Cone& other);
  };

  /// Some consecutive triangles, which a cut can pass over together. A large one is followed in
  /// the list by those that it divides into.
  struct Plate {
    Point centre;
    Point half_size;
    Cone cone;
    /// Of a plate that does not divide; otherwise empty.
    std::span<const Shell::Triangle> triangles;
    /// The index of the first plate that is no part of it.
    size_t after = 0;
  };

  class Wetted;

  /// Returns their bounds.
  Bounds add_plates(std::span<const Shell::Triangle> triangles);
  Polylines cut(const Plane& plane, bool with_lids) const;
  /// Lowered by a rounding error, so that a face in the plane is above it.
  Plane slackened(const Plane& plane) const;

  Shell shell_;
  Bounds bounds_;
  /// On the centre plane, so that the two sides' cones meet.
  Point origin_;
  /// The skin's, and then from `first_lid_` the lids'.
  std::vector<Plate> plates_;
  size_t first_lid_ = 0;
};

}  // namespace batten
