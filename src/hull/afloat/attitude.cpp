#include "hull/afloat/attitude.hpp"

#include <algorithm>
#include <cmath>

namespace batten {

WaterAxes water_axes(double heel, double pitch) {
  const double angle = heel * radians_in_a_degree;
  const Point across{0, std::cos(angle), -std::sin(angle)};
  const Point up_in_section{0, std::sin(angle), std::cos(angle)};
  return {.along = std::cos(pitch) * Point::UnitX() - std::sin(pitch) * up_in_section,
          .across = across,
          .up = std::sin(pitch) * Point::UnitX() + std::cos(pitch) * up_in_section};
}

Interval perpendiculars(const HullShape& shape, const Loading& loading) {
  const Bounds& hull = shape.bounds();
  if (loading.lpp) {
    const double half = *loading.lpp / 2;
    // Offsets are usually measured from the aft perpendicular, and otherwise from amidships.
    for (const double middle : {half, 0.0}) {
      if (std::abs(middle - hull.centre().x()) < 0.2 * half) return {middle - half, middle + half};
    }
    return {hull.centre().x() - half, hull.centre().x() + half};
  }
  Bounds waterline;
  for (const std::vector<Point>& line : shape.plating().closed_cut({Point::UnitZ(), loading.draft}))
    waterline.extend(bounds_of(line));
  const Bounds& ends = waterline.low.x() < waterline.high.x() ? waterline : hull;
  return {ends.low.x(), ends.high.x()};
}

// On the centre plane the water's slope is trim / L, which is tan(pitch) / cos(heel).
double pitch_of(const Loading& loading, double length) {
  return std::atan(loading.trim / length * std::cos(loading.heel * radians_in_a_degree));
}

Plane water_plane(const Loading& loading, Interval perpendiculars) {
  const Point up = water_axes(loading.heel, pitch_of(loading, perpendiculars.length())).up;
  return {up, up.dot(Point(perpendiculars.at(0.5), 0, loading.draft))};
}

Loading with_water(const HullShape& shape, Loading loading, const Plane& water) {
  const auto draft_at = [&](double x) {
    return (water.offset - water.normal.x() * x) / water.normal.z();
  };
  const auto read_drafts = [&] {
    const Interval ends = perpendiculars(shape, loading);
    loading.draft = draft_at(ends.at(0.5));
    loading.trim = ends.length() * water.normal.x() / water.normal.z();
    return ends.length();
  };
  // The draft is read amidships, which itself moves a little with the draft.
  loading.draft = draft_at(shape.bounds().centre().x());
  double length = 0;
  for (int round = 0; round < 20; ++round) {
    const double before = loading.draft;
    length = read_drafts();
    if (std::abs(loading.draft - before) <= 1e-10 * shape.heights().length()) return loading;
  }
  loading.lpp = length;
  read_drafts();
  return loading;
}

double lowest_deck(const HullShape& shape) {
  double lowest = shape.heights().to;
  if (!shape.survey()) {
    for (const Station& station : shape.form().stations) {
      const std::vector<Point>& points = station.section.data;
      if (!points.empty() && points.back().x() > 0.5 * shape.bounds().high.y())
        lowest = std::min(lowest, points.back().y());
    }
    return lowest;
  }
  for (const std::vector<Point>& line : shape.plating().shell().sheer) {
    for (const Point& point : line) {
      if (point.y() > 0.5 * shape.bounds().high.y()) lowest = std::min(lowest, point.z());
    }
  }
  return lowest;
}

std::optional<double> freeboard(const Plating& plating, const Plane& water) {
  const Plane low_side = water.normal.y() > 0 ? water.mirrored() : water;
  std::optional<double> least;
  for (const std::vector<Point>& line : plating.shell().sheer) {
    for (const Point& point : line) {
      const double height = low_side.height_of(point);
      if (point.y() > 0) least = std::min(least.value_or(height), height);
    }
  }
  return least;
}

}  // namespace batten
