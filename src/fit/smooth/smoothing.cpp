#include "fit/smooth/smoothing.hpp"

#include "batten/error.hpp"
#include "fit/interpolate/cubic_spline.hpp"
#include "fit/smooth/rho_search.hpp"
#include "fit/smooth/smoothing_solution.hpp"
#include "spline/lanes/scans.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

using Kind = EndCondition::Kind;

/// One sample for each distinct parameter, at the weighted mean of those there.
struct Merged {
  Samples samples;
  /// Each one's ρ, as a multiple of the common factor. Zero pins it.
  std::vector<double> shares;
  /// Σ ‖yᵢ − mean‖², which no curve can remove.
  double scatter = 0;
};

/// A row's ρ, as a multiple of the common factor.
double share_of_row(const FitDefinition& fit, int row) {
  if (fit.pinned && fit.pinned->contains(row)) return 0;
  if (fit.rho.size() > 1) return fit.rho[row];
  const bool pins_all = fit.rho.size() == 1 && fit.rho[0] == 0;
  return pins_all ? 0 : 1;
}

/// Whether each sample has a parameter of its own, and all have the same ρ.
bool needs_no_merging(const Samples& all, const FitDefinition& fit) {
  const bool has_one_rho = !fit.pinned && fit.rho.size() <= 1 && fit.rho != std::vector{0.0};
  return !all.closed && has_one_rho && rises_by_more_than(0, all.t);
}

/// Rows at one parameter act as one at their mean weighted by 1 / ρᵢ, with 1 / ρ = Σ 1 / ρᵢ. A
/// pinned row overrules the others.
Merged merge_equal_parameters(const Samples& all, const FitDefinition& fit) {
  const std::vector<int> starts = distinct_starts(all);
  const int n = count_of(starts) - (all.closed ? 1 : 0);
  Merged merged{{.points = std::vector<Point>(n, Point::Zero()),
                 .dimension = all.dimension,
                 .closed = all.closed,
                 .is_graph = all.is_graph,
                 .resolution = all.resolution},
                std::vector<double>(n)};
  std::vector<int> group(all.t.size());
  for (int i = 1; i < count_of(group); ++i)
    group[i] = group[i - 1] + (all.t[i] > all.t[i - 1] ? 1 : 0);
  merged.samples.t.reserve(starts.size());
  for (const int start : starts) merged.samples.t.push_back(all.t[start]);

  std::vector<double> weights(n);
  std::vector<int> pinned_row(n, -1);
  for (int row = 0; row < count_of(all.of_row); ++row) {
    const int index = all.of_row[row];
    const int site = group[index] % n;
    const Point& point = all.points[index % all.count()];
    const double share = share_of_row(fit, row);
    const bool is_pinned_already = pinned_row[site] >= 0;
    // A closing repeat of the first point is not more data.
    const bool is_closing_repeat = index >= all.count();
    Point& mean = merged.samples.points[site];
    if (share == 0 && is_pinned_already && mean != point) {
      throw Error(Fault::conflict, tr("rows {} and {} are both pinned, with different values at {}",
                                      pinned_row[site], row, all.t[index]));
    }
    if (share == 0) {
      pinned_row[site] = row;
      mean = point;
    } else if (!is_pinned_already && !is_closing_repeat) {
      weights[site] += 1 / share;
      mean += (point - mean) / share / weights[site];
    }
  }
  for (int site = 0; site < n; ++site)
    merged.shares[site] = pinned_row[site] >= 0 ? 0 : 1 / weights[site];
  for (int i = 0; i < all.count(); ++i)
    merged.scatter += (all.points[i] - merged.samples.points[group[i] % n]).squaredNorm();
  return merged;
}

class SmoothingJob : public FitJob {
 public:
  SmoothingJob(const Samples& samples, const FitDefinition& fit)
      : fit_(fit),
        merged_(needs_no_merging(samples, fit) ? Merged{} : merge_equal_parameters(samples, fit)),
        sites_(merged_.shares.empty() ? samples : merged_.samples),
        observations_(samples.count()) {
    for (const std::optional<EndCondition>& end : {fit.start, fit.end}) {
      if (end && end->kind == Kind::not_a_knot)
        throw Error(Fault::conflict, tr("a smoothing spline's end is natural, or has a first or "
                                        "second derivative; not-a-knot is for interpolation"));
    }
    if (samples.closed && merged_.samples.count() < 3)
      throw Error(Fault::point_count, tr("a closed cubic needs at least 3 different points"));
    if (fit.rho.empty()) search_.emplace(sites_, observations_);
  }

  std::optional<Fitted> step() override {
    if (!search_) return fitted(fit_.rho.size() == 1 ? fit_.rho[0] : 1);
    if (const std::optional<double> log_rho = search_->next()) {
      search_->record(trial_at(*log_rho));
      return std::nullopt;
    }
    Fitted result = fitted(std::exp(search_->best().log_rho));
    result.degrees_of_freedom = search_->best().freedom;
    if (search_->passed_over_a_fluke()) {
      result.notes.emplace_back(
          tr("A curve through every point scores lower, but only by the chance agreement of the "
             "closest points, so it was passed over."));
    }
    return result;
  }

  double progress() const override { return search_ ? search_->progress() : 0; }

 private:
  /// Of log ρ, either side of a trial, for a central difference.
  static constexpr double half_step = 2e-3;

  /// The score of generalised cross-validation is Σ ‖gᵢ − yᵢ‖² / (n − tr A)², where A is the matrix
  /// that takes the data y to the curve's values g. Its trace is n less the slope of log det
  /// against log ρ, which needs only the same banded elimination, whatever the ends and pins.
  RhoSearch::Trial trial_at(double log_rho) const {
    const SmoothingBracket bracket = bracket_of(system_for(std::exp(log_rho - half_step)),
                                                system_for(std::exp(log_rho + half_step)));
    const double freedom = sites_.count() - bracket.log_determinant_rise / (2 * half_step);
    const double left = observations_ - freedom;
    return {log_rho, (merged_.scatter + bracket.squares) / std::max(left * left, 1e-12), freedom,
            left};
  }

  SmoothingSystem system_for(double rho) const { return {sites_, merged_.shares, fit_, rho}; }

  /// A second derivative at an end leaves the minimiser's values as they are with a natural end. It
  /// only adds the spline that is zero at every knot and has that second derivative. These are that
  /// spline's at the knots, or none if it is zero.
  std::vector<Point> moments_from_ends() const {
    const auto has_moment = [](const std::optional<EndCondition>& end) {
      return end && end->kind == Kind::second_derivative;
    };
    if (sites_.closed || !(has_moment(fit_.start) || has_moment(fit_.end))) return {};
    FitDefinition ends{.start = fit_.start, .end = fit_.end};
    for (std::optional<EndCondition>* end : {&ends.start, &ends.end}) {
      if (*end && !has_moment(*end)) (*end)->value.setZero();
    }
    return cubic_moments({.points = std::vector<Point>(sites_.count(), Point::Zero()),
                          .t = sites_.t,
                          .dimension = sites_.dimension,
                          .is_graph = sites_.is_graph},
                         ends);
  }

  Fitted fitted(double rho) const {
    const SmoothingSystem system = system_for(rho);
    Fitted result{.curve = smoothed_curve(system, moments_from_ends()),
                  .system = system.picture(),
                  .rho_range = useful_rho_range(sites_, observations_)};
    if (fit_.rho.size() <= 1) result.rho = rho;
    return result;
  }

  const FitDefinition& fit_;
  /// Empty if the samples need no merging.
  Merged merged_;
  /// One for each distinct parameter.
  const Samples& sites_;
  int observations_;
  std::optional<RhoSearch> search_;
};

}  // namespace

std::unique_ptr<FitJob> start_smoothing(const Samples& samples, const FitDefinition& fit) {
  return std::make_unique<SmoothingJob>(samples, fit);
}

}  // namespace batten
