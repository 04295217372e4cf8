#include "fit/surface/surface_fitter.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <numeric>

#include "batten/detail/checks.hpp"
#include "batten/detail/direction_names.hpp"
#include "batten/error.hpp"
#include "batten/evaluate.hpp"
#include "batten/measure.hpp"
#include "fit/approximate/knot_placement.hpp"
#include "fit/interpolate/local.hpp"
#include "fit/stray/hold.hpp"
#include "fit/stray/remedy.hpp"
#include "fit/surface/surface_methods.hpp"
#include "spline/measure/surface_walk.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

FitDefinition line_options(const SurfaceFitDefinition& fit, Along along) {
  FitDefinition line;
  if (fit.degree) line.degree = (*fit.degree)[along];
  if (fit.count) line.count = (*fit.count)[along];
  return line;
}

/// A surface whose lines were held, with the `cramped` legs of them all.
struct HeldLines {
  SurfaceDefinition surface;
  std::vector<double> cramped;
};

template <class Work>
auto naming_direction(Along along, const Work& work) {
  try {
    return work();
  } catch (const Error& error) {
    throw error.within(tr("along {}", letter_of(along)));
  }
}

void check_surface_options(const SurfaceFitDefinition& fit) {
  if (fit.spacing != Spacing::chord && fit.spacing != Spacing::centripetal &&
      fit.spacing != Spacing::uniform)
    throw Error(Fault::conflict,
                tr("a surface's parameters must be chord, centripetal or uniform"));
  const SurfaceMethodName& method = name_of(fit.method);
  if (!method.takes(option::tolerance)) return;
  if (!fit.tolerance)
    throw Error(Fault::missing, tr("the {} method needs a tolerance", method.key));
  check_tolerance(*fit.tolerance);
}

void note_swing(const SurfaceFitDefinition& fit, SurfaceFitReport& report) {
  std::optional<SurfaceSwing>& swing = report.stray.swing;
  const bool has_tolerance = name_of(fit.method).aim == Aim::within;
  if (swing && has_tolerance && swing->place.distance <= fit.tolerance) swing.reset();
  if (!swing) return;
  swing->place.note = swing_note(fit, *swing);
  report.notes.push_back(swing->place.note);
}

void note_unused_options(const SurfaceFitDefinition& fit, std::vector<std::string>& notes) {
  const SurfaceMethodName& method = name_of(fit.method);
  std::vector<std::string_view> unused;
  if (fit.degree && !method.takes(option::degree)) unused.emplace_back("degree");
  if (fit.count && !method.takes(option::count)) unused.emplace_back("count");
  if (fit.tolerance && !method.takes(option::tolerance)) unused.emplace_back("tolerance");
  if (!fit.hold && !method.takes(option::hold)) unused.emplace_back("hold");
  if (!unused.empty())
    notes.push_back(tr("The {} method makes no use of {}.", method.key, fmt::join(unused, ", ")));
}

}  // namespace

int SurfaceFitter::degree_along(Along along) const {
  const FitDefinition line = line_options(fit_, along);
  const int sites = count_of(grid_->t[along]);
  return naming_direction(along, [&] {
    return fit_.method == SurfaceMethod::global
               ? degree_for(line, sites)
               : degree_for_sites(line, sites, grid_->is_closed(along));
  });
}

/// Pinning each open line's ends makes the corners exact.
SurfaceDefinition SurfaceFitter::least_squares_along(const SurfaceDefinition& lines, Along along) {
  const std::vector<double>& sites = grid_->t[along];
  const bool closed = grid_->is_closed(along);
  const auto held_on = [&](const KnotVector& knots) {
    HeldLines all;
    all.surface = grid_->fitted(lines, along, [&](const Samples& line) {
      std::vector<Condition> ends;
      if (!closed) ends = {{0, 0, line.points.front()}, {line.count() - 1, 0, line.points.back()}};
      const auto solve = [&](const Pulls& pulls) {
        return constrained_least_squares(line, knots, {}, ends, pulls);
      };
      Held held = fit_.hold ? held_in_corridor(Corridor(line), solve) : Held{solve({})};
      if (held.fitted.held_leg) is_held_ = true;
      all.cramped.insert(all.cramped.end(), held.cramped.begin(), held.cramped.end());
      return std::move(held.fitted.curve);
    });
    return all;
  };
  KnotVector first_knots =
      naming_direction(along, [&] { return knots_for(line_options(fit_, along), sites, closed); });
  const bool may_add_knots = !fit_.count;
  return fit_making_room(std::move(first_knots), sites, closed, may_add_knots, held_on).surface;
}

std::optional<SurfaceDefinition> SurfaceFitter::begin() {
  check_surface_options(fit_);
  grid_ = prepare_grid(fit_);
  if (name_of(fit_.method).aim == Aim::within) {
    job_ = start_surface_tolerance(*grid_, {degree_along(along_u), degree_along(along_v)},
                                   fit_.tolerance.value_or(0),
                                   fit_.method == SurfaceMethod::tolerance_remove);
    return std::nullopt;
  }
  SurfaceDefinition surface = grid_->net;
  for (const Along along : both_directions) {
    if (fit_.method == SurfaceMethod::least_squares) {
      surface = least_squares_along(surface, along);
    } else if (fit_.method == SurfaceMethod::local_bicubic) {
      // As a graph, a line keeps its parameters and takes Bessel's slopes. Those slopes of the
      // slopes are Bessel's twists.
      surface = grid_->fitted(surface, along, [](Samples& line) {
        line.is_graph = true;
        return local_interpolation(line, {.method = Method::local_cubic}).curve;
      });
    } else {
      const int degree = degree_along(along);
      surface = grid_->fitted(surface, along, [&](const Samples& line) {
        return global_interpolation(line, {.degree = degree}).curve;
      });
    }
  }
  return surface;
}

std::optional<SurfaceFitResult> SurfaceFitter::step() {
  std::optional<SurfaceDefinition> surface = job_ ? job_->step() : begin();
  return surface ? std::optional(finish(std::move(*surface))) : std::nullopt;
}

SurfaceFitResult SurfaceFitter::finish(SurfaceDefinition fitted) const {
  SurfaceFitResult result{surface_in_range(std::move(fitted)),
                          {.notes = grid_->notes, .is_held = is_held_}};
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
  if (is_held_) {
    report.notes.emplace_back(
        tr("Plain least squares would swing away between the points, so the surface is held near "
           "them."));
  }
  report.stray = surface_stray(result.surface, *grid_, aim == Aim::within);
  note_swing(fit_, report);
  if (aim == Aim::through &&
      report.max_error > interpolation_slack(bounds_of(fit_.data)) + grid_->closing_gap) {
    throw Error(Fault::too_large, tr("rounding errors take this surface {:.3g} from its data; try "
                                     "a lower degree or other parameters",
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
