#include "hull/plating.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "batten/detail/point_helpers.hpp"
#include "hull/segment_chain.hpp"

namespace batten {
namespace {

constexpr size_t triangles_in_a_plate = 6;
constexpr size_t parts_of_a_plate = 4;

/// A triangle that a plane cuts, turned so that its first corner is alone on its side.
struct CutTriangle {
  Shell::Triangle corners;
  bool is_first_below;
  /// On the sides from the first corner to the second, and to the third.
  std::array<Point, 2> crossings;
};

/// `heights` are its corners' over the plane, and some but not all are negative.
CutTriangle cut_triangle(const std::vector<Point>& vertices, const Shell::Triangle& triangle,
                         const std::array<double, 3>& heights) {
  const auto is_below = [&](int corner) { return heights[corner] < 0; };
  const int first = is_below(1) == is_below(2) ? 0 : is_below(0) == is_below(2) ? 1 : 2;
  const int second = (first + 1) % 3;
  const int third = (first + 2) % 3;
  const auto crossing = [&](int other) -> Point {
    const Point& from = vertices[triangle[first]];
    return from +
           heights[first] / (heights[first] - heights[other]) * (vertices[triangle[other]] - from);
  };
  return {{triangle[first], triangle[second], triangle[third]},
          is_below(first),
          {crossing(second), crossing(third)}};
}

std::array<double, 3> corner_heights(const std::vector<Point>& vertices,
                                     const Shell::Triangle& triangle, const Plane& plane) {
  return {plane.height_of(vertices[triangle[0]]), plane.height_of(vertices[triangle[1]]),
          plane.height_of(vertices[triangle[2]])};
}

int count_below(const std::array<double, 3>& heights) {
  return (heights[0] < 0 ? 1 : 0) + (heights[1] < 0 ? 1 : 0) + (heights[2] < 0 ? 1 : 0);
}

Point mirror_image(const Point& point) { return {point.x(), -point.y(), point.z()}; }

}  // namespace

// The tetrahedron from the origin has the volume a · (b × c) / 6, and its centroid at (a + b +
// c)/4.
void Plating::Cone::add_face(const Point& a, const Point& b, const Point& c) {
  const Point normal = cross(b - a, c - a);
  const double own = a.dot(normal);
  volume += own;
  moment += own * (a + b + c);
  area += normal.norm();
}

Plating::Cone& Plating::Cone::operator+=(const Cone& other) {
  volume += other.volume;
  moment += other.moment;
  area += other.area;
  return *this;
}

/// What one side has below a plane. The waterplane is a fan of triangles from the origin's foot on
/// the plane; those of the two sides together close it.
class Plating::Wetted {
 public:
  Wetted(const Plating& plating, const Plane& water)
      : vertices_(plating.shell_.vertices),
        origin_(plating.origin_),
        normal_(water.normal),
        foot_(-water.height_of(origin_) * normal_) {
    const Plane plane = plating.slackened(water);
    const Point spread = normal_.cwiseAbs();
    for (size_t i = 0; i < plating.plates_.size();) {
      const Plate& plate = plating.plates_[i];
      const double height = plane.height_of(plate.centre);
      if (std::abs(height) > spread.dot(plate.half_size)) {
        if (height < 0) skin += plate.cone;
        i = plate.after;
        continue;
      }
      for (const Shell::Triangle& triangle : plate.triangles) add(triangle, plane);
      ++i;
    }
  }

  Cone skin;
  /// Of the waterplane, with r from the foot: ∫ dA, ∫ r dA and ∫ r rᵀ dA.
  double area = 0;
  Point first = Point::Zero();
  Eigen::Matrix3d second = Eigen::Matrix3d::Zero();

 private:
  Point corner(int vertex) const { return vertices_[vertex] - origin_; }

  void add(const Shell::Triangle& triangle, const Plane& plane) {
    std::array<double, 3> heights = corner_heights(vertices_, triangle, plane);
    const int below = count_below(heights);
    if (below == 0) return;
    if (below == 3) {
      skin.add_face(corner(triangle[0]), corner(triangle[1]), corner(triangle[2]));
      return;
    }
    // The slack settles only which side a corner is on.
    const double slack = plane.height_of(origin_ + foot_);
    for (double& height : heights)
      height = height < 0 ? height - slack : std::max(height - slack, 0.0);
    const CutTriangle cut = cut_triangle(vertices_, triangle, heights);
    const Point p = cut.crossings[0] - origin_;
    const Point q = cut.crossings[1] - origin_;
    if (cut.is_first_below) {
      skin.add_face(corner(cut.corners[0]), p, q);
      add_to_waterplane(q - foot_, p - foot_);
    } else {
      skin.add_face(p, corner(cut.corners[1]), corner(cut.corners[2]));
      skin.add_face(p, corner(cut.corners[2]), q);
      add_to_waterplane(p - foot_, q - foot_);
    }
  }

  // For the triangle (0, a, b), ∫ r rᵀ dA = A (a aᵀ + b bᵀ + (a + b)(a + b)ᵀ) / 12.
  void add_to_waterplane(const Point& a, const Point& b) {
    const double own = cross(a, b).dot(normal_) / 2;
    const Point sum = a + b;
    area += own;
    first += own / 3 * sum;
    second += own / 12 * (a * a.transpose() + b * b.transpose() + sum * sum.transpose());
  }

  const std::vector<Point>& vertices_;
  Point origin_;
  Point normal_;
  Point foot_;
};

Plating::Plating(Shell shell) : shell_(std::move(shell)) {
  const Bounds all =
      shell_.vertices.empty() ? Bounds{Point::Zero(), Point::Zero()} : bounds_of(shell_.vertices);
  origin_ = {all.centre().x(), 0, all.low.z()};
  plates_.reserve((shell_.skin.size() + shell_.lids.size()) / 4);
  bounds_ = add_plates(shell_.skin);
  first_lid_ = plates_.size();
  bounds_.extend(add_plates(shell_.lids));
  if (bounds_.empty()) bounds_.extend(Point::Zero());
}

Bounds Plating::add_plates(std::span<const Shell::Triangle> triangles) {
  Bounds box;
  if (triangles.empty()) return box;
  const size_t own = plates_.size();
  plates_.emplace_back();
  Plate plate;
  if (triangles.size() <= triangles_in_a_plate) {
    plate.triangles = triangles;
    const std::vector<Point>& vertices = shell_.vertices;
    for (const auto& [a, b, c] : triangles) {
      for (const int vertex : {a, b, c}) box.extend(vertices[vertex]);
      plate.cone.add_face(vertices[a] - origin_, vertices[b] - origin_, vertices[c] - origin_);
    }
  } else {
    size_t step = triangles_in_a_plate;
    while (step * parts_of_a_plate < triangles.size()) step *= parts_of_a_plate;
    for (size_t first = 0; first < triangles.size(); first += step) {
      const size_t part = plates_.size();
      box.extend(add_plates(triangles.subspan(first, std::min(step, triangles.size() - first))));
      plate.cone += plates_[part].cone;
    }
  }
  plate.centre = box.centre();
  plate.half_size = (box.high - box.low) / 2 + Point::Constant(1e-14 * box.magnitude());
  plate.after = plates_.size();
  plates_[own] = plate;
  return box;
}

Plane Plating::slackened(const Plane& plane) const {
  return {plane.normal, plane.offset - 1e-12 * bounds_.magnitude()};
}

Polylines Plating::cut(const Plane& plane) const { return cut(plane, false); }

Polylines Plating::closed_cut(const Plane& plane) const { return cut(plane, true); }

Polylines Plating::cut(const Plane& plane, bool with_lids) const {
  const Plane lowered = slackened(plane);
  const Point spread = plane.normal.cwiseAbs();
  SegmentChain chain;
  for (size_t i = 0; i < (with_lids ? plates_.size() : first_lid_);) {
    const Plate& plate = plates_[i];
    const bool misses = std::abs(lowered.height_of(plate.centre)) > spread.dot(plate.half_size);
    i = misses ? plate.after : i + 1;
    if (misses) continue;
    for (const Shell::Triangle& triangle : plate.triangles) {
      const std::array<double, 3> heights = corner_heights(shell_.vertices, triangle, lowered);
      if (count_below(heights) % 3 == 0) continue;
      const CutTriangle cut = cut_triangle(shell_.vertices, triangle, heights);
      const int from = cut.is_first_below ? 1 : 0;
      const int to = 1 - from;
      chain.add({cut.corners[0], cut.corners[1 + from]}, {cut.corners[0], cut.corners[1 + to]},
                cut.crossings[from], cut.crossings[to]);
    }
  }
  return chain.lines();
}

Polylines Plating::section_at(double x) const {
  // An end of the ship is cut just inside it.
  const double inside = bounds_.low.x() + 1e-10 * bounds_.magnitude();
  Polylines lines = closed_cut({Point::UnitX(), x >= bounds_.low.x() ? std::max(x, inside) : x});
  for (std::vector<Point>& line : lines) {
    for (Point& point : line) point = {point.y(), point.z(), 0};
  }
  return lines;
}

// The starboard side under a plane is the image of the port side under the plane's image.
Submerged Plating::below(const Plane& water) const {
  const Wetted port(*this, water);
  const Wetted image = water.normal.y() == 0 ? port : Wetted(*this, water.mirrored());
  const Eigen::Matrix3d flip = Point(1, -1, 1).asDiagonal();
  const double area = port.area + image.area;
  const Point first = port.first + mirror_image(image.first);
  const Eigen::Matrix3d second = port.second + flip * image.second * flip;

  // The waterplane's cone has the volume A h / 3, and its centroid at ¾ of the way to its own.
  const double depth = -water.height_of(origin_);
  const Point foot = depth * water.normal;
  const double volume = (port.skin.volume + image.skin.volume) / 6 + area * depth / 3;
  const Point moment =
      (port.skin.moment + mirror_image(image.skin.moment)) / 24 + depth / 4 * (area * foot + first);

  Submerged result{.volume = std::max(volume, 0.0),
                   .centre = origin_ + (volume > 0 ? Point(moment / volume) : foot),
                   .wetted_area = (port.skin.area + image.skin.area) / 2,
                   .waterplane_centre = origin_ + foot};
  if (area > 0) {
    result.waterplane_area = area;
    result.waterplane_centre += first / area;
    result.waterplane_moments = second - first * first.transpose() / area;
  }
  return result;
}

Interval Plating::reach(const Point& normal) const {
  const auto furthest = [&](Point way) {
    way.y() = std::abs(way.y());
    double most = -std::numeric_limits<double>::infinity();
    const Point spread = way.cwiseAbs();
    // A few vertices first, so that most plates cannot reach further and are passed over.
    for (size_t k = 0; k < shell_.skin.size(); k += 97)
      most = std::max(most, way.dot(shell_.vertices[shell_.skin[k][0]]));
    for (size_t i = 0; i < plates_.size();) {
      const Plate& plate = plates_[i];
      const bool falls_short = way.dot(plate.centre) + spread.dot(plate.half_size) <= most;
      i = falls_short ? plate.after : i + 1;
      if (falls_short) continue;
      for (const Shell::Triangle& triangle : plate.triangles) {
        for (const int vertex : triangle) most = std::max(most, way.dot(shell_.vertices[vertex]));
      }
    }
    return most;
  };
  return plates_.empty() ? Interval{0, 0} : Interval{-furthest(-normal), furthest(normal)};
}

}  // namespace batten
