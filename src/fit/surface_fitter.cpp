#include "fit/surface_fitter.hpp"

#include <fmt/format.h>

#include <numeric>

#include "fit/least_squares.hpp"
#include "fit/local.hpp"
#include "spline/de_boor.hpp"
#include "spline/error.hpp"
#include "spline/surface_derivatives.hpp"
#include "spline/surface_nearest.hpp"

namespace batten {
namespace {

/// For each position along a direction, the largest error in the line across it.
std::vector<double> worst_across(NetSize size, const std::vector<double>& errors, Along along) {
  std::vector<double> worst(size.count(along));
  for (int k = 0; k < size.total(); ++k)
    worst[size.position(along, k)] = std::max(worst[size.position(along, k)], errors[k]);
  return worst;
}

Surface surface_in_range(SurfaceDefinition fitted) {
  for (const Point& point : fitted.points) {
    if (!is_usable(point))
      throw Error(
          Fault::too_large,
          "the surface swings too far to represent; try a lower degree or other parameters");
  }
  return Surface(std::move(fitted));
}

void note_unused_options(const SurfaceFitDefinition& fit, std::vector<std::string>& notes) {
  const SurfaceMethodName& method = name_of(fit.method);
  std::vector<std::string_view> unused;
  if (fit.degree && !method.takes(option::degree)) unused.emplace_back("degree");
  if (fit.count && !method.takes(option::count)) unused.emplace_back("count");
  if (fit.tolerance && !method.takes(option::tolerance)) unused.emplace_back("tolerance");
  if (!unused.empty())
    notes.push_back(
        fmt::format("The {} method makes no use of {}.", method.key, fmt::join(unused, ", ")));
}

}  // namespace

int SurfaceFitter::degree_along(Along along, int freedom) const {
  try {
    return degree_for({.degree = fit_.degree ? std::optional((*fit_.degree)[along]) : std::nullopt},
                      freedom);
  } catch (const Error& error) {
    throw error.within(fmt::format("along {}", letter_of(along)));
  }
}

KnotVector SurfaceFitter::counted_knots(Along along) const {
  const std::vector<double>& sites = grid_->t[along];
  try {
    FitDefinition line;
    if (fit_.degree) line.degree = (*fit_.degree)[along];
    if (fit_.count) line.count = (*fit_.count)[along];
    return knots_for({.t = sites}, line, sites);
  } catch (const Error& error) {
    throw error.within(fmt::format("along {}", letter_of(along)));
  }
}

/// Pinning each line's ends makes the corners exact.
SurfaceDefinition SurfaceFitter::least_squares_along(const SurfaceDefinition& lines, Along along,
                                                     const KnotVector& knots) const {
  return grid_->fitted(lines, along, [&](const Samples& line) {
    return constrained_least_squares(
               line, knots, {},
               {{0, 0, line.points.front()}, {line.count() - 1, 0, line.points.back()}})
        .curve;
  });
}

std::optional<SurfaceDefinition> SurfaceFitter::begin() {
  const SurfaceMethodName& method = name_of(fit_.method);
  if (method.takes(option::tolerance)) {
    if (!fit_.tolerance)
      throw Error(Fault::missing, fmt::format("the {} method needs a tolerance", method.key));
    check_tolerance(*fit_.tolerance);
  }
  grid_ = prepare_grid(fit_);
  SurfaceDefinition surface = grid_->net;
  for (const Along along : both_directions) {
    const std::vector<double>& sites = grid_->t[along];
    if (fit_.method == SurfaceMethod::least_squares) {
      surface = least_squares_along(surface, along, counted_knots(along));
    } else if (fit_.method == SurfaceMethod::local_bicubic) {
      // As a graph, a line keeps its parameters and takes Bessel's slopes. Those slopes of the
      // slopes are Bessel's twists.
      surface = grid_->fitted(surface, along, [](Samples& line) {
        line.is_graph = true;
        return local_interpolation(line, {.method = Method::local_cubic}).curve;
      });
    } else if (const int degree = degree_along(along, count_of(sites));
               fit_.method == SurfaceMethod::global) {
      surface = grid_->fitted(surface, along, [&](const Samples& line) {
        return global_interpolation(line, {.degree = degree}).curve;
      });
    } else if (fit_.method == SurfaceMethod::tolerance_insert) {
      insertions_.emplace_back(degree, sites);
    } else {
      removals_.emplace_back(degree, sites);
    }
  }
  return method.aim == Aim::within ? std::nullopt : std::optional(std::move(surface));
}

std::vector<double> SurfaceFitter::line_errors(const SurfaceDefinition& lines, Along along) const {
  const SurfaceDefinition& data = grid_->net;
  std::vector<double> errors(data.points.size());
  for (int line = 0; line < data.size.count(across(along)); ++line) {
    const Curve curve(lines.line(along, line));
    for (int k = 0; k < data.size.count(along); ++k) {
      const int index = data.size.index(along, line, k);
      errors[index] = (de_boor(curve, grid_->t[along][k]) - data.points[index]).norm();
    }
  }
  return errors;
}

std::vector<double> SurfaceFitter::distances(const SurfaceDefinition& fitted) const {
  const Surface surface = surface_in_range(fitted);
  const SurfaceDefinition& data = grid_->net;
  std::vector<double> errors;
  for (const double u : grid_->t[along_u]) {
    const Curve row(isocurve(surface, along_v, u));
    for (const double v : grid_->t[along_v]) {
      const Point& target = data.points[errors.size()];
      const double miss = (de_boor(row, v) - target).norm();
      // A point very far off would hardly come within the tolerance by sliding along the surface.
      const bool may_slide = miss > fit_.tolerance && miss / 30 < fit_.tolerance;
      errors.push_back(may_slide ? walk_to_foot(surface, {u, v}, target).distance : miss);
    }
  }
  return errors;
}

std::optional<SurfaceDefinition> SurfaceFitter::insert_knots() {
  const NetSize size = grid_->net.size;
  const std::array knots{insertions_[along_u].knots(), insertions_[along_v].knots()};
  const SurfaceDefinition columns = least_squares_along(grid_->net, along_u, knots[along_u]);
  SurfaceDefinition surface = least_squares_along(columns, along_v, knots[along_v]);
  const std::vector<double> errors = distances(surface);
  const std::array is_full{insertions_[along_u].has_all(), insertions_[along_v].has_all()};
  if (*std::max_element(errors.begin(), errors.end()) <= fit_.tolerance ||
      (is_full[0] && is_full[1]))
    return surface;

  // Each miss is laid to the direction that does worse there on its own, so that a surface which
  // is plain one way gets no knots that way.
  const std::vector<double> by_u = line_errors(columns, along_u);
  const std::vector<double> by_v =
      line_errors(least_squares_along(grid_->net, along_v, knots[along_v]), along_v);
  for (const Along along : both_directions) {
    std::vector<double> blamed = errors;
    for (int k = 0; k < size.total(); ++k) {
      if (!is_full[across(along)] && (is_full[along] || (by_u[k] >= by_v[k]) != (along == along_u)))
        blamed[k] = 0;
    }
    insertions_[along].split(
        insertions_[along].misses(worst_across(size, blamed, along), fit_.tolerance.value_or(0)));
  }
  return std::nullopt;
}

/// The directions take turns, so that neither uses up the whole tolerance.
std::optional<SurfaceDefinition> SurfaceFitter::remove_knots() {
  SurfaceDefinition surface = grid_->net;
  for (const Along along : both_directions)
    surface = least_squares_along(surface, along, removals_[along].knots());
  KnotRemoval& removal = removals_[trying_];
  const std::vector<Miss> misses = removal.misses(
      worst_across(grid_->net.size, distances(surface), trying_), fit_.tolerance.value_or(0));
  if (!misses.empty()) {
    if (!removal.is_trying()) return surface;
    removal.take_back(misses);
    return std::nullopt;
  }
  removal.keep();
  for (const Along along : {across(trying_), trying_}) {
    trying_ = along;
    if (removals_[along].propose()) return std::nullopt;
  }
  return surface;
}

std::optional<SurfaceFitResult> SurfaceFitter::step() {
  std::optional<SurfaceDefinition> surface = !grid_                ? begin()
                                             : insertions_.empty() ? remove_knots()
                                                                   : insert_knots();
  return surface ? std::optional(finish(std::move(*surface))) : std::nullopt;
}

double SurfaceFitter::progress() const {
  if (!removals_.empty())
    return (removals_[along_u].progress() + removals_[along_v].progress()) / 2;
  const int rounds = insertions_.empty() ? 0
                                         : std::max(insertions_[along_u].round_count(),
                                                    insertions_[along_v].round_count());
  return rounds / (rounds + 4.0);
}

SurfaceFitResult SurfaceFitter::finish(SurfaceDefinition fitted) const {
  SurfaceFitResult result{surface_in_range(std::move(fitted)), {.notes = grid_->notes}};
  SurfaceFitReport& report = result.report;
  note_unused_options(fit_, report.notes);
  for (const Along along : both_directions) {
    for (const int line : grid_->of_line[along])
      report.parameters[along].push_back(grid_->t[along][line]);
  }
  const Aim aim = name_of(fit_.method).aim;
  for (const double u : report.parameters[along_u]) {
    const Curve row(isocurve(result.surface, along_v, u));
    for (const double v : report.parameters[along_v]) {
      const Point& target = fit_.data[report.feet.size()];
      report.feet.push_back(aim == Aim::within ? walk_to_foot(result.surface, {u, v}, target).point
                                               : de_boor(row, v));
      report.errors.push_back((report.feet.back() - target).norm());
    }
  }
  report.max_error = *std::max_element(report.errors.begin(), report.errors.end());
  report.rms_error = std::sqrt(
      std::inner_product(report.errors.begin(), report.errors.end(), report.errors.begin(), 0.0) /
      count_of(report.errors));
  report.converged = aim != Aim::within || report.max_error <= fit_.tolerance;
  const Bounds bounds = bounds_of(fit_.data);
  if (aim == Aim::through &&
      report.max_error > 1e-6 * bounds.diagonal() + 1e-12 * bounds.magnitude()) {
    throw Error(Fault::too_large, fmt::format("rounding errors take this surface {:.3g} from its "
                                              "data; try a lower degree or other parameters",
                                              report.max_error));
  }
  return result;
}

SurfaceFitResult fit_surface(const SurfaceFitDefinition& fit) {
  check_net(fit.size, fit.data);
  SurfaceFitter fitter(fit);
  for (;;) {
    if (std::optional<SurfaceFitResult> result = fitter.step()) return std::move(*result);
  }
}

}  // namespace batten
