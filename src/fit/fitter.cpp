#include "fit/fitter.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "batten/detail/fit_methods.hpp"
#include "batten/error.hpp"
#include "batten/evaluate.hpp"
#include "batten/measure.hpp"
#include "fit/approximate/least_squares.hpp"
#include "fit/approximate/piecewise.hpp"
#include "fit/approximate/tolerance.hpp"
#include "fit/interpolate/cubic_spline.hpp"
#include "fit/interpolate/fair.hpp"
#include "fit/interpolate/global.hpp"
#include "fit/interpolate/local.hpp"
#include "fit/interpolate/monotone.hpp"
#include "fit/row_errors.hpp"
#include "fit/smooth/smoothing.hpp"
#include "fit/stray/remedy.hpp"
#include "fit/stray/stray.hpp"
#include "spline/fresh_memory.hpp"
#include "spline/lanes/scans.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

void check_suits_method(const FitDefinition& fit) {
  const MethodName& method = name_of(fit.method);
  if (method.is_planar && (fit.dimension == 3 || leaves_the_plane(fit.data))) {
    throw Error(Fault::conflict,
                tr("the {} method works in the plane only, and this data has three coordinates",
                   method.key));
  }
  if (fit.closed && !method.takes(option::closed))
    throw Error(Fault::conflict, tr("the {} method cannot make a closed curve; leave it open, or "
                                    "choose another, such as cubic",
                                    method.key));
  if (fit.closed && method.takes(option::ends) && (fit.start || fit.end))
    throw Error(Fault::conflict, tr("a closed curve has no ends to give conditions to"));
  if (!method.takes(option::tolerance)) return;
  if (!fit.tolerance)
    throw Error(Fault::missing, tr("the {} method needs a tolerance", method.key));
  check_tolerance(*fit.tolerance);
}

/// The largest errors may be only local minima of the distance. Searching the whole curve for those
/// alone gives the true largest, without a search for every point.
void settle_largest_errors(const Curve& curve, const FitDefinition& fit, FitReport& report) {
  const size_t most_searches = std::clamp<size_t>(200'000 / curve.points().size(), 1, 64);
  double settled = 0;
  for (size_t search = 0; search < most_searches; ++search) {
    const auto row =
        std::max_element(report.errors.begin(), report.errors.end()) - report.errors.begin();
    if (report.errors[row] <= settled) return;
    const Nearest found = nearest(curve, fit.data[row]);
    if (found.distance < report.errors[row]) {
      report.errors[row] = found.distance;
      report.parameters[row] = found.u;
    }
    settled = std::max(settled, report.errors[row]);
  }
}

/// Whether sample i stands for row i, and for no other.
bool rows_are_samples(const Samples& samples) {
  return samples.of_row.back() + 1 == count_of(samples.of_row) &&
         std::is_sorted(samples.of_row.begin(), samples.of_row.end());
}

/// Whether the curve cannot overshoot its data, so that there is no better to offer.
bool cannot_swing(const FitDefinition& fit) {
  return fit.method == Method::linear || (fit.method == Method::monotone && fit.is_graph());
}

/// Whether a path's rows come in runs of one x, which rises from run to run.
bool looks_like_replicates(const FitDefinition& fit) {
  size_t repeats = 0;
  for (size_t row = 1; row < fit.data.size(); ++row) {
    if (fit.data[row].x() < fit.data[row - 1].x()) return false;
    repeats += fit.data[row].x() == fit.data[row - 1].x() ? 1 : 0;
  }
  return !fit.is_graph() && fit.dimension == 2 && 2 * repeats >= fit.data.size();
}

/// After the errors are measured, and before any parameter has moved to another branch of the
/// curve.
void measure_stray(const Curve& curve, const FitDefinition& fit, const Samples& samples,
                   const Fitted& fitted, FitReport& report) {
  const Corridor corridor(samples, sample_weights(samples, fit));
  if (corridor.leg_count() < 1) return;
  const std::vector<double> moved =
      fitted.parameters.empty() ? fitted.parameters : corridor.at_vertices(fitted.parameters);
  const StrayGauge gauge(curve, corridor, moved.empty() ? corridor.line().t : moved);
  const bool rows_are_vertices = corridor.is_plain() && rows_are_samples(samples);
  const Stray stray = gauge.stray(rows_are_vertices ? report.errors : std::span<double>());
  report.stray = stray.distance;
  if (fitted.held_leg) {
    const auto [first, second] = corridor.rows_of(*fitted.held_leg);
    report.is_held = true;
    report.notes.push_back(
        tr("Plain least squares would swing away between rows {} and {}, so the curve is held near "
           "the data's polyline.",
           first, second));
  }
  if (!cannot_swing(fit)) report.swing = stray.swing;
  if (report.swing && name_of(fit.method).aim == Aim::within &&
      report.swing->distance <= fit.tolerance)
    report.swing.reset();
  if (!report.swing) return;
  if (looks_like_replicates(fit))
    report.notes.emplace_back(
        tr("Most rows share their x with another. If they are measurements of a function y(x), "
           "choose x for the parameters."));
  report.swing->note = swing_note(fit, *report.swing);
  report.notes.push_back(report.swing->note);
}

void sum_up_errors(const Curve& curve, const FitDefinition& fit, FitReport& report) {
  if (name_of(fit.method).aim == Aim::within && !fit.is_graph())
    settle_largest_errors(curve, fit, report);
  // Rows of no weight have been left out.
  std::vector<double> weighted;
  if (name_of(fit.method).takes(option::count)) {
    for (size_t row = 0; row < fit.data_weights.size(); ++row) {
      if (fit.data_weights[row] > 0) weighted.push_back(report.errors[row]);
    }
  }
  const std::vector<double>& counted = weighted.empty() ? report.errors : weighted;
  const auto errors = Eigen::VectorXd::Map(counted.data(), count_of(counted));
  report.max_error = errors.maxCoeff();
  report.rms_error = std::sqrt(errors.squaredNorm() / static_cast<double>(counted.size()));
}

std::vector<double> parameters_by_row(const FitDefinition& fit, const Samples& samples,
                                      const Fitted& fitted) {
  const std::vector<double>& t = fitted.parameters.empty() ? samples.t : fitted.parameters;
  std::vector<double> parameters;
  reserve_to_fill(parameters, samples.of_row.size() + 1);
  for (const int sample : samples.of_row) parameters.push_back(t[sample]);
  const bool lacks_closing_row =
      fit.closed && !fit.is_graph() &&
      *std::max_element(samples.of_row.begin(), samples.of_row.end()) < samples.count();
  if (lacks_closing_row) parameters.push_back(t.back());
  return parameters;
}

/// Gives the report each row's tangent, and the rows that were taken for corners.
void report_by_row(const FitDefinition& fit, const Samples& samples, const Fitted& fitted,
                   FitReport& report) {
  // A graph's x is u, whose derivative the samples leave out.
  const Point along_x(fit.is_graph() ? 1 : 0, 0, 0);
  if (!fitted.tangents.empty()) {
    for (const int sample : samples.of_row)
      report.tangents.emplace_back(fitted.tangents[sample % samples.count()] + along_x);
  }
  // Of rows that were merged, the first stands for the corner.
  std::set<int> corners = fitted.found_corners;
  for (int row = 0; !corners.empty(); ++row) {
    if (!corners.contains(samples.of_row[row])) continue;
    corners.erase(samples.of_row[row]);
    report.found_corners.insert(row);
  }
}

}  // namespace

std::optional<Fitted> Fitter::begin() {
  check_suits_method(fit_);
  const bool takes_repeats = name_of(fit_.method).aim == Aim::near ||
                             fit_.method == Method::tolerance_insert ||
                             fit_.method == Method::tolerance_remove;
  samples_ = prepare_samples(fit_, !takes_repeats);
  switch (fit_.method) {
    case Method::linear:
      return linear_spline(samples_);
    case Method::quadratic:
      return quadratic_spline(samples_, fit_);
    case Method::cubic:
      return cubic_spline(samples_, fit_);
    case Method::catmull_rom:
      return catmull_rom(samples_, fit_.tension);
    case Method::monotone:
      return monotone_cubic(samples_);
    case Method::hermite:
      return given_hermite_spline(samples_, fit_);
    case Method::global:
      return global_interpolation(samples_, fit_);
    case Method::local_parabolic:
    case Method::local_conic:
    case Method::local_cubic:
      return local_interpolation(samples_, fit_);
    case Method::fair:
      return fair_curve(samples_, fit_);
    case Method::least_squares:
      return least_squares(samples_, fit_);
    case Method::smoothing:
      job_ = start_smoothing(samples_, fit_);
      break;
    case Method::tolerance_insert:
      job_ = start_knot_insertion(samples_, fit_);
      break;
    case Method::tolerance_remove:
      job_ = start_knot_removal(samples_, fit_);
      break;
    case Method::piecewise_conic:
    case Method::piecewise_cubic:
      job_ = start_piecewise(samples_, fit_);
      break;
  }
  return takes_many_steps(fit_) ? std::nullopt : job_->step();
}

std::optional<FitResult> Fitter::step() {
  std::optional<Fitted> fitted = job_ ? job_->step() : begin();
  if (!fitted) return std::nullopt;
  return finish(std::move(*fitted));
}

FitResult Fitter::finish(Fitted fitted) {
  if (!are_usable(fitted.curve.points)) {
    throw Error(
        Fault::too_large,
        tr("the curve swings too far to represent; try a lower degree or other parameters"));
  }
  FitResult result{Curve(samples_.finished(std::move(fitted.curve))),
                   {.rho = fitted.rho,
                    .degrees_of_freedom = fitted.degrees_of_freedom,
                    .notes = samples_.notes,
                    .system = std::move(fitted.system),
                    .rounds = std::move(fitted.rounds),
                    .spacing = samples_.spacing,
                    .rho_range = fitted.rho_range}};
  FitReport& report = result.report;
  report.notes.insert(report.notes.end(), fitted.notes.begin(), fitted.notes.end());
  if (const auto unused = unused_options(fit_); !unused.empty()) {
    report.notes.push_back(
        tr("The {} method makes no use of {}.", name_of(fit_.method).key, fmt::join(unused, ", ")));
  }
  report_by_row(fit_, samples_, fitted, report);
  for (FitRound& round : report.rounds) {
    if (round.curve) round.curve = samples_.finished(std::move(*round.curve));
  }
  // Mostly the report can have the samples' own list, once they have no more need of it.
  const bool takes_list = !fit_.closed && fitted.parameters.empty() && rows_are_samples(samples_);
  if (!takes_list) report.parameters = parameters_by_row(fit_, samples_, fitted);
  report.errors = row_errors(result.curve, fit_, takes_list ? samples_.t : report.parameters);
  measure_stray(result.curve, fit_, samples_, fitted, report);
  if (takes_list) report.parameters = std::move(samples_.t);
  sum_up_errors(result.curve, fit_, report);

  const Aim aim = name_of(fit_.method).aim;
  report.converged = aim != Aim::within || report.max_error <= fit_.tolerance;
  const bool must_pass_through = aim == Aim::through && !report.rho;
  if (must_pass_through &&
      report.max_error > interpolation_slack(samples_.bounds) + samples_.closing_gap) {
    const auto worst =
        std::max_element(report.errors.begin(), report.errors.end()) - report.errors.begin();
    throw Error(Fault::too_large, tr("rounding errors take this curve {:.3g} from row {}; try a "
                                     "lower degree or other parameters",
                                     report.max_error, worst));
  }
  return result;
}

FitResult fit_curve(const FitDefinition& fit) {
  check_well_formed(fit);
  Fitter fitter(fit);
  for (;;) {
    if (std::optional<FitResult> result = fitter.step()) return std::move(*result);
  }
}

}  // namespace batten
