#include "hull/mesh/surface_facets.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "batten/error.hpp"
#include "batten/evaluate.hpp"
#include "hull/mesh/model.hpp"
#include "spline/mesh/mesh_samples.hpp"
#include "spline/mesh/trimmed_grid.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// Past this many cells in all, the tolerance gives way.
constexpr double most_fine_cells = 120'000;
constexpr int trim_segments = 256;

using GridLines = std::array<std::vector<MeshSample>, 2>;

std::vector<Point> points_on_lines(const Surface& surface, const GridLines& lines) {
  std::array<std::vector<SpanParameter>, 2> parameters;
  for (const Along along : both_directions) {
    for (const MeshSample& line : lines[along]) parameters[along].push_back({line.span, line.at});
  }
  std::vector<Point> points(lines[along_u].size() * lines[along_v].size());
  grid_on_spans(surface, parameters[along_u], parameters[along_v], points, {});
  return points;
}

/// With the stretch that ends at line k parted into `steps[k]`.
std::vector<MeshSample> parted_lines(const KnotVector& knots, const std::vector<MeshSample>& lines,
                                     const std::vector<int>& steps) {
  std::vector<MeshSample> parted;
  for (size_t k = 0; k < lines.size(); ++k) {
    for (int step = 1; k > 0 && lines[k].joins_last && step < steps[k]; ++step) {
      const double ratio = 1.0 * step / steps[k];
      const double at = mix(lines[k - 1].at, lines[k].at, ratio);
      parted.push_back({knots.span_at(at), at,
                        static_cast<float>(mix<double>(lines[k - 1].grid, lines[k].grid, ratio)),
                        true});
    }
    parted.push_back(lines[k]);
  }
  return parted;
}

/// A coarse grid on a surface, with how far the surface sags from each stretch of it.
struct CoarseGrid {
  GridLines lines;
  std::array<std::vector<double>, 2> sags;

  /// A sag falls as the square of the number of steps.
  std::vector<int> steps(Along along, double tolerance) const {
    std::vector<int> counts;
    for (const double sag : sags[along])
      counts.push_back(1 + static_cast<int>(std::min(std::sqrt(sag / tolerance), 200.0)));
    return counts;
  }
  double cells(double tolerance) const {
    std::array<double, 2> totals{};
    for (const Along along : both_directions) {
      for (const int count : steps(along, tolerance)) totals[along] += count;
    }
    return totals[along_u] * totals[along_v];
  }
};

/// Each cell is sampled at its thirds, which shows an S-bend as well as a bow.
void measure_sags(const Surface& surface, CoarseGrid& grid) {
  GridLines thirds;
  std::array<std::vector<int>, 2> places;
  for (const Along along : both_directions) {
    const std::vector<MeshSample>& lines = grid.lines[along];
    thirds[along] = parted_lines(surface.knots(along), lines, std::vector(lines.size(), 3));
    grid.sags[along].resize(lines.size());
    for (const MeshSample& line : lines)
      places[along].push_back(
          places[along].empty() ? 0 : places[along].back() + (line.joins_last ? 3 : 1));
  }
  const std::vector<Point> points = points_on_lines(surface, thirds);
  const NetSize size{count_of(thirds[along_u]), count_of(thirds[along_v])};
  for (int i = 1; i < count_of(places[along_u]); ++i) {
    for (int j = 1; j < count_of(places[along_v]); ++j) {
      if (!grid.lines[along_u][i].joins_last || !grid.lines[along_v][j].joins_last) continue;
      const auto at = [&](int row, int column) -> const Point& {
        return points[size.index(places[along_u][i - 1] + row, places[along_v][j - 1] + column)];
      };
      const Point normal = cross(at(3, 3) - at(0, 0), at(0, 3) - at(3, 0)).normalized();
      const double twist = std::abs(normal.dot(at(0, 0) + at(3, 3) - at(0, 3) - at(3, 0))) / 4;
      double& in_u = grid.sags[along_u][i];
      double& in_v = grid.sags[along_v][j];
      for (int line = 0; line <= 3; ++line) {
        for (const int k : {1, 2}) {
          in_u = std::max(
              {in_u, twist / 2, distance_to_segment(at(0, line), at(3, line), at(k, line))});
          in_v = std::max(
              {in_v, twist / 2, distance_to_segment(at(line, 0), at(line, 3), at(line, k))});
        }
      }
    }
  }
}

void add_surface_facets(Facets& facets, const Surface& surface, const GridLines& lines) {
  const int first = count_of(facets.points);
  const std::vector<Point> points = points_on_lines(surface, lines);
  facets.points.insert(facets.points.end(), points.begin(), points.end());
  if (is_trimmed(surface)) {
    const TrimmedGrid grid =
        trimmed_grid(surface, lines,
                     trim_polygons(surface.definition().trim, domain_box(surface), trim_segments));
    for (const auto& [row, column] : grid.rim)
      facets.points.push_back(
          derivatives_on_spans(surface, {row.span, column.span}, {row.at, column.at}, 0)[0]);
    for (const auto& [row, corners] : grid.triangles)
      facets.faces.push_back({first + corners[0], first + corners[1], first + corners[2]});
    return;
  }
  const NetSize size{count_of(lines[along_u]), count_of(lines[along_v])};
  for (int i = 1; i < size.rows; ++i) {
    for (int j = 1; j < size.columns; ++j) {
      if (!lines[along_u][i].joins_last || !lines[along_v][j].joins_last) continue;
      std::array cell{size.index(i - 1, j - 1), size.index(i, j - 1), size.index(i, j),
                      size.index(i - 1, j)};
      // On a twisted cell one diagonal gains the volume that the other loses, so they alternate.
      if ((i + j) % 2 == 1) cell = {cell[1], cell[2], cell[3], cell[0]};
      facets.faces.push_back({first + cell[0], first + cell[1], first + cell[2]});
      facets.faces.push_back({first + cell[0], first + cell[2], first + cell[3]});
    }
  }
}

void check_facet_count(double triangles) {
  if (triangles > max_model_triangles)
    throw Error(Fault::too_large,
                tr("its surfaces need more than {} triangles", max_model_triangles));
}

}  // namespace

Facets facets_of(std::span<const Surface> surfaces) {
  std::vector<CoarseGrid> grids;
  Bounds bounds;
  double coarse_cells = 0;
  for (const Surface& surface : surfaces) {
    CoarseGrid grid{{mesh_samples(surface, along_u, 1), mesh_samples(surface, along_v, 1)}};
    coarse_cells += 1.0 * count_of(grid.lines[along_u]) * count_of(grid.lines[along_v]);
    check_facet_count(2 * coarse_cells);
    measure_sags(surface, grid);
    bounds.extend(bounds_of(points_on_lines(surface, grid.lines)));
    grids.push_back(std::move(grid));
  }
  const Point size = bounds.high - bounds.low;
  const double middle_size = size.sum() - size.minCoeff() - size.maxCoeff();
  double tolerance = std::max(1e-4 * middle_size, 1e-7 * size.norm() + 1 / max_magnitude);
  const auto cells = [&] {
    double total = 0;
    for (const CoarseGrid& grid : grids) total += grid.cells(tolerance);
    return total;
  };
  while (cells() > coarse_cells + most_fine_cells) tolerance *= 1.5;
  Facets facets;
  for (size_t k = 0; k < grids.size(); ++k) {
    GridLines lines;
    for (const Along along : both_directions)
      lines[along] = parted_lines(surfaces[k].knots(along), grids[k].lines[along],
                                  grids[k].steps(along, tolerance));
    add_surface_facets(facets, surfaces[k], lines);
    check_facet_count(count_of(facets.faces));
  }
  return facets;
}

}  // namespace batten
