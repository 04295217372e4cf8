#include "hull/afloat/section_areas.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace batten {
namespace {

/// Sums what is under water of the strips between a section's side and its mirror image.
class WetStrips {
 public:
  WetStrips(double x, const Plane& water)
      : up_(water.normal.y(), water.normal.z()), level_(water.offset - water.normal.x() * x) {}

  /// A strip counts negatively where the side runs down.
  void add(const Eigen::Vector2d& from, const Eigen::Vector2d& to) {
    const std::array<Eigen::Vector2d, 4> corners{from, to, Eigen::Vector2d(-to.x(), to.y()),
                                                 Eigen::Vector2d(-from.x(), from.y())};
    const std::array heights{height(corners[0]), height(corners[1]), height(corners[2]),
                             height(corners[3])};
    std::array<Eigen::Vector2d, 8> wet;
    size_t count = 0;
    for (size_t i = 0; i < 4; ++i) {
      const size_t next = (i + 1) % 4;
      if (heights[i] < 0) wet[count++] = corners[i];
      if ((heights[i] < 0) == (heights[next] < 0)) continue;
      wet[count] =
          corners[i] + heights[i] / (heights[i] - heights[next]) * (corners[next] - corners[i]);
      if (i % 2 == 0) sum_.reach = std::max(sum_.reach, std::abs(wet[count].x()));
      if (i == 0 && up_.x() == 0) sum_.add_crossing(wet[count].x(), heights[i] < 0);
      ++count;
    }
    // By Green's theorem, A = ∮ y dz and M = ∮ y z dz.
    for (size_t i = 0; i < count; ++i) {
      const Eigen::Vector2d& a = wet[i];
      const Eigen::Vector2d& b = wet[(i + 1) % count];
      const double rise = b.y() - a.y();
      sum_.area += rise * (a.x() + b.x()) / 2;
      sum_.moment += rise * (a.x() * (2 * a.y() + b.y()) + b.x() * (a.y() + 2 * b.y())) / 6;
    }
  }

  const Immersed& sum() const { return sum_; }

 private:
  double height(const Eigen::Vector2d& point) const { return up_.dot(point) - level_; }

  Eigen::Vector2d up_;
  double level_;
  Immersed sum_;
};

}  // namespace

Immersed immersed(const Outline& section, double x, const Plane& water) {
  if (water.normal.y() == 0)
    return section.below((water.offset - water.normal.x() * x) / water.normal.z());
  WetStrips strips(x, water);
  // A sloping waterline can cross a piece more than once, so it is cut as some 100 chords.
  const int steps = 2 + 100 / std::max(1, count_of(section.pieces()));
  for (const Outline::Piece& piece : section.pieces()) {
    Eigen::Vector2d from = piece.start();
    for (int k = 1; k <= steps; ++k) {
      const Eigen::Vector2d to = piece.at(1.0 * k / steps);
      strips.add(from, to);
      from = to;
    }
  }
  return strips.sum();
}

Immersed immersed(const Polylines& section, double x, const Plane& water) {
  WetStrips strips(x, water);
  for (const std::vector<Point>& line : section) {
    for (size_t i = 1; i < line.size(); ++i) strips.add(line[i - 1].head<2>(), line[i].head<2>());
  }
  return strips.sum();
}

SectionAreas::SectionAreas(const HullShape& shape) {
  constexpr int steps = 64;
  const Interval length{shape.bounds().low.x(), shape.bounds().high.x()};
  for (int k = 0; k <= steps; ++k) {
    // Closest at the ends, where the area changes fastest, and just inside a flat end.
    const double even = 1.0 * k / steps;
    const double ratio = (even + even * even * (3 - 2 * even)) / 2;
    places_.push_back(length.at(std::clamp(ratio, 1e-7, 1 - 1e-7)));
    sections_.push_back(shape.plating().section_at(places_.back()));
  }
}

std::vector<Point> SectionAreas::curve(const Plane& water) const {
  std::vector<Point> points(places_.size());
  for (size_t i = 0; i < points.size(); ++i)
    points[i] = {places_[i], immersed(sections_[i], places_[i], water).area, 0};
  return points;
}

}  // namespace batten
