#include "hull/lines.hpp"

#include <map>
#include <set>

#include "batten/tessellate.hpp"
#include "hull/loft/slope.hpp"
#include "hull/mesh/cut_offsets.hpp"

namespace batten {
namespace {

/// Those at which more than two thirds of the stations have an offset.
std::vector<double> shared_heights(const HullForm& form) {
  std::map<double, int> counts;
  for (const Station& station : form.stations) {
    std::set<double> own;
    for (const Point& point : station.section.data) own.insert(point.y());
    for (const double z : own) ++counts[z];
  }
  std::vector<double> heights;
  for (const auto& [z, count] : counts) {
    if (3 * count > 2 * count_of(form.stations)) heights.push_back(z);
  }
  return heights;
}

/// Up to a dozen multiples of a round step, inside `range`.
std::vector<double> round_heights(Interval range) {
  const double step = drawing_step(range.length() / 12);
  std::vector<double> heights;
  for (double k = std::floor(range.from / step) + 1; k * step < range.to; ++k)
    heights.push_back(k * step);
  return heights;
}

Polylines all_simplified(Polylines lines, double tolerance) {
  for (std::vector<Point>& line : lines) line = simplified(line, tolerance);
  return lines;
}

/// The surface only touches the keel's own level, so cutting it there would give a ragged line.
Polylines flat_of_bottom(const HullShape& shape) {
  std::vector<Point> edge;
  const Interval heights = shape.heights();
  for (const HullShape::Section& section : shape.sections())
    edge.emplace_back(section.x, section.outline.below(heights.at(1e-9)).reach, heights.from);
  const auto slope = [&](int i) {
    HullTrack track(edge[i]);
    if (i > 0) track.add(0, edge[i - 1]);
    if (i + 1 < count_of(edge)) track.add(1, edge[i + 1]);
    return Point(1, track.slope({1, 0}), 0);
  };
  Polylines lines(1, {edge[0]});
  for (int i = 1; i < count_of(edge); ++i) {
    const double third = (edge[i].x() - edge[i - 1].x()) / 3;
    const Stringer cubic{edge[i - 1], edge[i - 1] + third * slope(i - 1),
                         edge[i] - third * slope(i), edge[i]};
    for (int k = 1; k <= 12; ++k) lines[0].push_back(stringer_point(cubic, k / 12.0));
  }
  return lines;
}

/// Tables often pad a section with zeros, down to the base line or up to the deck.
void drop_padding(std::vector<Point>& line) {
  while (line.size() > 2 && line.back().y() == 0 && line[line.size() - 2].y() == 0) line.pop_back();
  while (line.size() > 2 && line[0].y() == 0 && line[1].y() == 0) line.erase(line.begin());
}

/// A section's curve in space, from the centre line. A bulb's goes back to it too.
std::vector<Point> section_line(const Curve& curve, double x, bool is_bulb, double tolerance) {
  std::vector<Point> line{Point(x, 0, curve.points()[0].y())};
  const auto runs = tessellate(curve, curve.domain(), tolerance);
  for (const CurveSample& sample : runs.front())
    line.emplace_back(x, sample.point.x(), sample.point.y());
  if (is_bulb) line.emplace_back(x, 0, line.back().z());
  line = simplified(line, tolerance);
  drop_padding(line);
  return line;
}

}  // namespace

double drawing_step(double least) {
  const double power = std::pow(10.0, std::floor(std::log10(least)));
  for (const double factor : {1.0, 2.0, 2.5, 5.0}) {
    if (factor * power >= least) return factor * power;
  }
  return 10 * power;
}

std::vector<double> waterline_heights(const HullShape& shape) {
  const std::vector<Waterline>& given = shape.form().waterlines;
  std::vector<double> heights;
  if (std::all_of(given.begin(), given.end(),
                  [](const Waterline& waterline) { return !waterline.measured.data.empty(); })) {
    heights = shared_heights(shape.form());
    const bool suit_a_drawing = heights.size() >= 4 && heights.size() <= 16;
    if (!suit_a_drawing) heights = round_heights(shape.heights());
  }
  for (const Waterline& waterline : given) heights.push_back(waterline.z);
  std::sort(heights.begin(), heights.end());
  heights.erase(
      std::unique(heights.begin(), heights.end(),
                  [&](double a, double b) { return b - a <= 1e-9 * shape.heights().length(); }),
      heights.end());
  return heights;
}

HullLines lines_of(const HullShape& shape, double accuracy) {
  const Plating& plating = shape.plating();
  const Interval heights = shape.heights();
  const double half_beam = shape.bounds().high.y();
  const double tolerance = accuracy * std::max(half_beam, heights.length());
  HullLines result{.centre_line = all_simplified(plating.shell().profile, tolerance),
                   .sheer = all_simplified(plating.shell().sheer, tolerance)};
  for (const HullShape::Section& section : shape.sections()) {
    Polylines& lines = result.sections.emplace_back();
    if (shape.survey()) {
      lines = all_simplified(skin_at_station(plating, section.x), tolerance);
      continue;
    }
    if (section.curve) lines.push_back(section_line(*section.curve, section.x, false, tolerance));
    if (section.bulb) lines.push_back(section_line(*section.bulb, section.x, true, tolerance));
  }
  for (const double z : waterline_heights(shape)) {
    const bool is_at_keel = std::abs(z - heights.from) < 1e-7 * heights.length();
    result.waterlines.push_back(
        {z, all_simplified(is_at_keel ? flat_of_bottom(shape) : plating.cut({Point::UnitZ(), z}),
                           tolerance)});
  }
  const double step = drawing_step(half_beam / 6.5);
  for (int k = 1; k * step < 0.98 * half_beam; ++k)
    result.buttocks.push_back(
        {k * step, all_simplified(plating.cut({Point::UnitY(), k * step}), tolerance)});
  // Each diagonal's height at the centre line and at the half-beam, as shares of the depth.
  for (const auto& [start, end] : {std::pair(0.55, 0.0), {0.85, 0.4}}) {
    const Point from(0, heights.at(start), 0);
    const Point to(half_beam, heights.at(end), 0);
    const Point normal = Point(0, from.y() - to.y(), to.x()).normalized();
    result.diagonals.push_back(
        {from, to, all_simplified(plating.cut({normal, normal.z() * from.y()}), tolerance)});
  }
  return result;
}

// A stretch gives way to its chord if all its points are near that, and is otherwise split at the
// furthest. `ends` is the stack of the stretches that wait.
std::vector<Point> simplified(std::span<const Point> line, double tolerance) {
  if (line.size() < 3) return {line.begin(), line.end()};
  std::vector<Point> kept{line.front()};
  std::vector<size_t> ends{line.size() - 1};
  for (size_t from = 0; !ends.empty();) {
    const Point chord = line[ends.back()] - line[from];
    const double over_length = chord.isZero(0) ? 0 : 1 / chord.squaredNorm();
    size_t furthest = from;
    double most = tolerance * tolerance;
    for (size_t i = from + 1; i < ends.back(); ++i) {
      const Point arm = line[i] - line[from];
      const double squared =
          (arm - std::clamp(arm.dot(chord) * over_length, 0.0, 1.0) * chord).squaredNorm();
      if (squared > most) furthest = i;
      most = std::max(most, squared);
    }
    if (furthest > from) {
      ends.push_back(furthest);
    } else {
      from = ends.back();
      kept.push_back(line[from]);
      ends.pop_back();
    }
  }
  return kept;
}

}  // namespace batten
