#include "fit/surface/grid_samples.hpp"

#include "batten/detail/direction_names.hpp"
#include "batten/error.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

std::string repeat_note(Along along, int first, int more) {
  if (more == 0)
    return along == along_u
               ? tr("Row {} repeats the one before it, and was merged with it.", first)
               : tr("Column {} repeats the one before it, and was merged with it.", first);
  return along == along_u
             ? tr("Row {} repeats the one before it, and was merged with it; so were {} more.",
                  first, more)
             : tr("Column {} repeats the one before it, and was merged with it; so were {} more.",
                  first, more);
}

/// For each line across `along`, its index once identical neighbours count as one.
std::vector<int> merged_lines(const SurfaceFitDefinition& fit, Along along) {
  const double noise = 8 * std::numeric_limits<double>::epsilon() * bounds_of(fit.data).magnitude();
  std::vector<int> merged{0};
  for (int k = 1; k < fit.size.count(along); ++k) {
    bool moves = false;
    for (int line = 0; line < fit.size.count(across(along)) && !moves; ++line) {
      const Point step =
          fit.data[fit.size.index(along, line, k)] - fit.data[fit.size.index(along, line, k - 1)];
      moves = step.cwiseAbs().maxCoeff() > noise;
    }
    merged.push_back(merged.back() + (moves ? 1 : 0));
  }
  return merged;
}

std::vector<double> averaged_parameters(const SurfaceDefinition& net, Along along, Spacing spacing,
                                        bool closed) {
  const int count = net.size.count(along) + (closed ? 1 : 0);
  if (spacing == Spacing::uniform) return evenly_spaced({0, 1}, count);
  const double negligible = 1e-11 * bounds_of(net.points).diagonal();
  std::vector<double> sum(count);
  for (int line = 0; line < net.size.count(across(along)); ++line) {
    const Samples samples{.points = net.size.line_of(net.points, along, line), .closed = closed};
    if (bounds_of(samples.points).diagonal() <= negligible) continue;
    const std::vector<double> own = spaced_parameters(samples, spacing);
    for (int k = 0; k < count; ++k) sum[k] += own[k];
  }
  const double total = sum.back();
  for (double& value : sum) value = total > 0 ? value / total : 0;
  return sum;
}

double gap_between_ends(const std::vector<Point>& line) {
  return (line.back() - line.front()).norm();
}

/// Of the lines that run `along`, the one whose ends are furthest apart.
std::vector<Point> least_closed_line(const SurfaceDefinition& net, Along along) {
  std::vector<Point> widest = net.size.line_of(net.points, along, 0);
  for (int index = 1; index < net.size.count(across(along)); ++index) {
    std::vector<Point> line = net.size.line_of(net.points, along, index);
    if (gap_between_ends(line) > gap_between_ends(widest)) widest = std::move(line);
  }
  return widest;
}

void close_grid(GridSamples& grid, Along along) {
  if (const std::vector<Point> widest = least_closed_line(grid.net, along);
      repeats_first_point(widest)) {
    grid.closing_gap += gap_between_ends(widest);
    grid.net = with_lines_changed(grid.net, along, [](CurveDefinition line) {
      line.points.pop_back();
      return line;
    });
  }
  if (grid.net.size.count(along) >= 3) return;
  throw Error(Fault::point_count, along == along_u
                                      ? tr("a surface that is closed along u needs at least 3 "
                                           "different rows of data; it has {}",
                                           grid.net.size.rows)
                                      : tr("a surface that is closed along v needs at least 3 "
                                           "different columns of data; it has {}",
                                           grid.net.size.columns));
}

}  // namespace

Samples GridSamples::samples_along(Along along, std::vector<Point> points) const {
  return {.points = std::move(points),
          .t = t[along],
          .of_row = of_line[along],
          .dimension = 3,
          .closed = is_closed(along)};
}

SurfaceDefinition GridSamples::fitted(const SurfaceDefinition& lines, Along along,
                                      const std::function<CurveDefinition(Samples&)>& fit) const {
  Samples samples = samples_along(along, {});
  return with_lines_changed(lines, along, [&](CurveDefinition line) {
    samples.points = std::move(line.points);
    return fit(samples);
  });
}

GridSamples prepare_grid(const SurfaceFitDefinition& fit) {
  GridSamples grid{.net = {.degree = {1, 1}, .size = fit.size, .points = fit.data}};
  for (const Along along : both_directions) {
    grid.of_line[along] = merged_lines(fit, along);
    const std::vector<int>& merged = grid.of_line[along];
    if (merged.back() == 0) {
      throw Error(Fault::point_count,
                  along == along_u
                      ? tr("a surface needs at least 2 different rows of data; there is 1")
                      : tr("a surface needs at least 2 different columns of data; there is 1"));
    }
    const auto repeat = std::adjacent_find(merged.begin(), merged.end());
    if (repeat == merged.end()) continue;
    const int more = count_of(merged) - merged.back() - 2;
    grid.notes.push_back(
        repeat_note(along, static_cast<int>(repeat - merged.begin()) + 1, static_cast<int>(more)));
    grid.net = with_lines_changed(grid.net, along, [&](CurveDefinition line) {
      for (size_t k = 0; k < merged.size(); ++k) line.points[merged[k]] = line.points[k];
      line.points.resize(merged.back() + 1);
      return line;
    });
  }
  for (const Along along : both_directions) {
    if (fit.closed[along]) close_grid(grid, along);
  }
  for (const Along along : both_directions) {
    grid.t[along] = averaged_parameters(grid.net, along, fit.spacing, fit.closed[along]);
    const std::vector<double>& t = grid.t[along];
    const auto tie = std::adjacent_find(t.begin(), t.end(), std::greater_equal());
    if (tie == t.end()) continue;
    const std::vector<int>& merged = grid.of_line[along];
    const auto second =
        std::upper_bound(merged.begin(), merged.end(), tie - t.begin()) - merged.begin();
    throw Error(Fault::conflict,
                along == along_u
                    ? tr("rows {} and {} are too close together to get different parameters",
                         second - 1, second)
                    : tr("columns {} and {} are too close together to get different parameters",
                         second - 1, second));
  }
  return grid;
}

std::array<bool, 2> likely_closed_directions(const SurfaceFitDefinition& fit) {
  std::array<bool, 2> closed{};
  std::array<double, 2> openness{};
  for (const Along along : both_directions) {
    const std::vector<Point> line =
        least_closed_line({.size = fit.size, .points = fit.data}, along);
    closed[along] = repeats_first_point(line);
    double length = 0;
    for (size_t k = 1; k < line.size(); ++k) length += (line[k] - line[k - 1]).norm();
    openness[along] = length > 0 ? gap_between_ends(line) / length : 1;
  }
  if (!closed[along_u] && !closed[along_v])
    closed[openness[along_u] < openness[along_v] ? along_u : along_v] = true;
  return closed;
}

Surface surface_in_range(SurfaceDefinition fitted) {
  for (const Point& point : fitted.points) {
    if (!is_usable(point))
      throw Error(
          Fault::too_large,
          tr("the surface swings too far to represent; try a lower degree or other parameters"));
  }
  return Surface(std::move(fitted));
}

}  // namespace batten
