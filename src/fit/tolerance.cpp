#include "fit/tolerance.hpp"

#include "fit/foot.hpp"
#include "fit/knot_choice.hpp"
#include "fit/least_squares.hpp"
#include "spline/de_boor.hpp"

namespace batten {
namespace {

constexpr int most_points_in_a_kept_round = 2000;
constexpr size_t most_kept_rounds = 60;

/// What the two methods share: least squares on a choice of the candidate knots, and its misses.
/// The parameters stay as they are: moving them to their feet on an early, poor fit bunches them
/// up, and leaves gaps in which later fits loop.
class KnotChoiceJob : public FitJob {
 public:
  KnotChoiceJob(const Samples& samples, const FitDefinition& fit)
      : samples_(samples),
        starts_(distinct_starts(samples)),
        tolerance_(fit.tolerance.value_or(0)),
        degree_(degree_for(fit, count_of(starts_))),
        feet_(samples.count()) {}

 protected:
  template <class Choice>
  Choice first_choice() const {
    std::vector<double> sites(starts_.size());
    for (size_t i = 0; i < sites.size(); ++i) sites[i] = samples_.t[starts_[i]];
    return {degree_, std::move(sites)};
  }

  /// Fits with the chosen knots, and returns the spans that miss.
  std::vector<Miss> fit_with(const KnotChoice& choice) {
    latest_ = constrained_least_squares(samples_, choice.knots(), {}, end_conditions());
    latest_.curve.dimension = 3;
    const Curve curve(latest_.curve);
    round_ = {.control_points = count_of(latest_.curve.points)};
    std::vector<double> errors(starts_.size());
    for (int site = 0; site < count_of(errors); ++site) errors[site] = measure_site(curve, site);
    round_.error = *std::max_element(errors.begin(), errors.end());
    return choice.misses(errors, tolerance_);
  }

  /// Makes the latest fit the one to return, and a round for the player.
  void keep_latest() {
    kept_ = latest_;
    for (const Foot& foot : feet_) kept_.parameters.push_back(foot.u);
    if (round_.control_points <= most_points_in_a_kept_round) round_.curve = latest_.curve;
    if (rounds_.size() == most_kept_rounds) rounds_.pop_back();
    rounds_.push_back(round_);
  }

  Fitted result() {
    kept_.rounds = std::move(rounds_);
    kept_.system.reset();
    return std::move(kept_);
  }

  bool has_kept_one() const { return !rounds_.empty(); }
  int missed_points() const { return round_.points; }
  int sample_count() const { return samples_.count(); }

 private:
  int end_of_site(int site) const {
    return site + 1 < count_of(starts_) ? starts_[site + 1] : samples_.count();
  }

  /// The ends are pinned, unless several values share one.
  std::vector<Condition> end_conditions() const {
    std::vector<Condition> conditions;
    for (const int site : {0, count_of(starts_) - 1}) {
      const auto first = samples_.points.begin() + starts_[site];
      if (std::all_of(first, samples_.points.begin() + end_of_site(site),
                      [&](const Point& point) { return point == *first; })) {
        conditions.push_back({starts_[site], 0, *first});
      }
    }
    return conditions;
  }

  double measure_site(const Curve& curve, int site) {
    double largest = 0;
    for (int i = starts_[site]; i < end_of_site(site); ++i) {
      feet_[i] =
          samples_.is_graph
              ? Foot{samples_.t[i], (de_boor(curve, samples_.t[i]) - samples_.points[i]).norm()}
              : walk_to_foot(curve, samples_.t[i], samples_.points[i]);
      round_.points += feet_[i].distance > tolerance_ ? 1 : 0;
      largest = std::max(largest, feet_[i].distance);
    }
    return largest;
  }

  const Samples& samples_;
  std::vector<int> starts_;
  double tolerance_;
  int degree_;

  std::vector<Foot> feet_;
  Fitted latest_;
  FitRound round_;
  Fitted kept_;
  std::vector<FitRound> rounds_;
};

class InsertionJob : public KnotChoiceJob {
 public:
  using KnotChoiceJob::KnotChoiceJob;

  std::optional<Fitted> step() override {
    const std::vector<Miss> misses = fit_with(choice_);
    keep_latest();
    if (misses.empty() || choice_.has_all()) return result();
    choice_.split(misses);
    return std::nullopt;
  }

  double progress() const override {
    const int rounds = choice_.round_count();
    return std::max(rounds == 0 ? 0 : 0.9 - 0.9 * missed_points() / sample_count(),
                    rounds / (rounds + 12.0));
  }

 private:
  KnotInsertion choice_ = first_choice<KnotInsertion>();
};

class RemovalJob : public KnotChoiceJob {
 public:
  using KnotChoiceJob::KnotChoiceJob;

  std::optional<Fitted> step() override {
    const std::vector<Miss> misses = fit_with(choice_);
    if (!misses.empty() && choice_.is_trying()) {
      choice_.take_back(misses);
      return std::nullopt;
    }
    if (!has_kept_one() || choice_.is_trying()) keep_latest();
    choice_.keep();
    if (!misses.empty() || !choice_.propose()) return result();
    return std::nullopt;
  }

  double progress() const override { return choice_.progress(); }

 private:
  KnotRemoval choice_ = first_choice<KnotRemoval>();
};

}  // namespace

std::unique_ptr<FitJob> start_knot_insertion(const Samples& samples, const FitDefinition& fit) {
  return std::make_unique<InsertionJob>(samples, fit);
}

std::unique_ptr<FitJob> start_knot_removal(const Samples& samples, const FitDefinition& fit) {
  return std::make_unique<RemovalJob>(samples, fit);
}

}  // namespace batten
