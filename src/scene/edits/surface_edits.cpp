#include "scene/edits/surface_edits.hpp"

#include "batten/detail/fit_methods.hpp"
#include "batten/error.hpp"
#include "fit/stray/remedy.hpp"
#include "fit/surface/surface_methods.hpp"
#include "scene/edits/fit_edits.hpp"
#include "scene/edits/point_edits.hpp"
#include "scene/item_kind.hpp"
#include "spline/messages.hpp"
#include "text/expression.hpp"
#include "text/numbers.hpp"

namespace batten {

Recipe with_line_inserted(const Recipe& recipe, Along along, int after) {
  return kind_of(recipe).with_lines(recipe, along, [&](const CurveDefinition& line) {
    CurveDefinition longer =
        with_point_inserted(line, after + 1, place_after(line.points, line.closed, after));
    // A pole stays one, and a line that has been given weights goes on like its neighbours.
    if (bounds_of(line.points).diagonal() == 0 && line.points.size() > 1)
      longer.points[after + 1] = line.points[0];
    if (!line.weights.empty())
      longer.weights[after + 1] =
          (line.weights[after] + line.weights[std::min(after + 1, count_of(line.points) - 1)]) / 2;
    return longer;
  });
}

Recipe without_lines(const Recipe& recipe, Along along, const std::set<int>& positions) {
  return kind_of(recipe).with_lines(recipe, along, [&](CurveDefinition line) {
    if (const int left = count_of(line.points) - count_of(positions); left < 2) {
      throw Error(Fault::point_count,
                  along == along_u
                      ? tr("a surface needs 2 rows, and deleting {} of {} would leave {}",
                           positions.size(), line.points.size(), left)
                      : tr("a surface needs 2 columns, and deleting {} of {} would leave {}",
                           positions.size(), line.points.size(), left));
    }
    return without_points(std::move(line), positions);
  });
}

SurfaceDefinition surface_on_net(NetSize size, std::vector<Point> points) {
  return {{std::min(3, size.rows - 1), std::min(3, size.columns - 1)}, size, std::move(points)};
}

SurfaceFitDefinition with_method(SurfaceFitDefinition fit, SurfaceMethod method) {
  fit.method = method;
  if (name_of(method).takes(option::tolerance) && !fit.tolerance)
    fit.tolerance = with_method({.data = fit.data}, Method::tolerance_insert).tolerance;
  return fit;
}

SurfaceFitDefinition without_swing(SurfaceFitDefinition fit, const SurfaceFitReport& report) {
  const Remedy remedy = remedy_for(fit);
  fit.method = SurfaceMethod::tolerance_insert;
  fit.count.reset();
  fit.hold = true;
  if (remedy == Remedy::straight_pieces) {
    fit.degree = {1, 1};
  } else {
    // As near to the points as the surface now is.
    const double tolerance = std::max(report.max_error, bounds_of(fit.data).diagonal() / 1000);
    fit.tolerance = round_to_decimal(tolerance, tolerance / 10);
    if (fit.degree) {
      for (const Along along : both_directions)
        (*fit.degree)[along] =
            std::min((*fit.degree)[along], fit.size.count(along) - (fit.closed[along] ? 2 : 1));
    }
  }
  return fit;
}

SurfaceDefinition graph_surface(std::string_view function, std::array<Interval, 2> intervals,
                                NetSize size) {
  constexpr int most_samples = 200;
  const auto height = parse_function(function, true);
  for (const Along along : both_directions) {
    if (!(intervals[along].length() > 0) || !is_usable(intervals[along].length())) {
      throw Error(Fault::empty_domain,
                  tr("{} runs from {} to {}; it must run from a number to a larger one",
                     "xy"[along], intervals[along].from, intervals[along].to));
    }
    if (size.count(along) < 2 || size.count(along) > most_samples) {
      throw Error(Fault::point_count, tr("there are {} samples of {}; there must be from 2 to {}",
                                         size.count(along), "xy"[along], most_samples));
    }
  }
  SurfaceFitDefinition fit{.size = size, .spacing = Spacing::uniform};
  for (const double x : evenly_spaced(intervals[along_u], size.rows)) {
    for (const double y : evenly_spaced(intervals[along_v], size.columns)) {
      if (is_usable(fit.data.emplace_back(x, y, height(x, y)).z())) continue;
      throw Error(Fault::not_finite,
                  tr("the function has no finite value at x = {:.6g}, y = {:.6g}", x, y));
    }
  }
  return fit_surface(fit).surface.definition();
}

}  // namespace batten
