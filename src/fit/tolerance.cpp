#include "fit/tolerance.hpp"

#include "fit/foot.hpp"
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
        places_(knot_places(degree_, count_of(starts_), count_of(starts_))),
        feet_(samples.count()) {}

 protected:
  struct Miss {
    /// The sites that the span covers, and the one that it misses most.
    Interval sites;
    int worst_site;
  };

  /// Fits with the chosen candidates, and returns the spans that miss.
  std::vector<Miss> fit_with(const std::vector<bool>& chosen) {
    std::vector<double> sites;
    for (const int start : starts_) sites.push_back(samples_.t[start]);
    std::vector<double> places;
    for (size_t i = 0; i < chosen.size(); ++i) {
      if (chosen[i]) places.push_back(places_[i]);
    }
    latest_ =
        constrained_least_squares(samples_, knots_at(degree_, places, sites), {}, end_conditions());
    latest_.curve.dimension = 3;
    const Curve curve(latest_.curve);

    std::vector<Miss> misses;
    round_ = {.control_points = count_of(latest_.curve.points)};
    places.push_back(count_of(sites) - 1);
    double worst = 0;
    for (int site = 0, span = 0; site < count_of(sites); ++site) {
      while (site > places[span]) ++span;
      const double distance = measure_site(curve, site);
      round_.error = std::max(round_.error, distance);
      if (distance <= tolerance_) continue;
      const Interval covered{span == 0 ? 0 : places[span - 1], places[span]};
      if (misses.empty() || misses.back().sites != covered) {
        misses.push_back({covered, site});
        worst = 0;
      }
      if (distance > worst) misses.back().worst_site = site;
      worst = std::max(worst, distance);
    }
    return misses;
  }

  /// The candidate nearest to a place among the sites for which `is_wanted` holds.
  template <class Wanted>
  std::optional<int> nearest_candidate(double place, const Wanted& is_wanted) const {
    int above =
        static_cast<int>(std::lower_bound(places_.begin(), places_.end(), place) - places_.begin());
    for (int below = above - 1; below >= 0 || above < candidate_count();) {
      const bool goes_up = below < 0 || (above < candidate_count() &&
                                         places_[above] - place < place - places_[below]);
      const int candidate = goes_up ? above++ : below--;
      if (is_wanted(candidate)) return candidate;
    }
    return std::nullopt;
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

  int candidate_count() const { return count_of(places_); }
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
  std::vector<double> places_;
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
    const std::vector<Miss> misses = fit_with(chosen_);
    keep_latest();
    ++round_count_;
    const std::vector<bool> before = chosen_;
    for (const Miss& miss : misses) {
      // A span too short to split takes a knot from beside it, looking further in each round.
      const double middle = miss.sites.at(0.5);
      int looked_at = 0;
      const auto candidate = nearest_candidate(
          middle, [&](int i) { return !before[i] || ++looked_at > 4 * round_count_; });
      if (candidate) chosen_[*candidate] = true;
    }
    if (!misses.empty() && round_count_ >= most_rounds) chosen_.assign(chosen_.size(), true);
    if (misses.empty() || std::find(before.begin(), before.end(), false) == before.end())
      return result();

    return std::nullopt;
  }

  double progress() const override {
    return std::max(round_count_ == 0 ? 0 : 0.9 - 0.9 * missed_points() / sample_count(),
                    round_count_ / (round_count_ + 12.0));
  }

 private:
  static constexpr int most_rounds = 50;

  std::vector<bool> chosen_ = std::vector<bool>(candidate_count());
  int round_count_ = 0;
};

/// Each round proposes every second knot that has not yet proved needed, so their number halves. A
/// second pass tries them all again, one in three at a time, now that their neighbours have gone.
class RemovalJob : public KnotChoiceJob {
 public:
  using KnotChoiceJob::KnotChoiceJob;

  std::optional<Fitted> step() override {
    const std::vector<Miss> misses = fit_with(trial_);
    if (!misses.empty() && trial_ != kept_choice_) {
      take_back(misses);
      return std::nullopt;
    }
    if (rounds_done_++ == 0 || trial_ != kept_choice_) keep_latest();
    kept_choice_ = trial_;
    if (!misses.empty() || !propose()) return result();
    return std::nullopt;
  }

  double progress() const override {
    return std::min(rounds_done_ / (std::log2(candidate_count() + 2.0) + 8), 0.95);
  }

 private:
  void take_back(const std::vector<Miss>& misses) {
    const std::vector<bool> tried = trial_;
    for (const Miss& miss : misses) {
      const auto candidate =
          nearest_candidate(miss.worst_site, [&](int i) { return kept_choice_[i] && !tried[i]; });
      if (candidate) trial_[*candidate] = needed_[*candidate] = true;
    }
    // Misses that keep moving on are not worth chasing one knot at a time.
    if (++retries_ < 12) return;
    for (size_t i = 0; i < tried.size(); ++i)
      needed_[i] = needed_[i] || (kept_choice_[i] && !tried[i]);
    trial_ = kept_choice_;
  }

  bool propose() {
    retries_ = 0;
    int free_count = 0;
    for (size_t i = 0; i < trial_.size(); ++i) {
      if (trial_[i] && !needed_[i] && free_count++ % stride_ == 0) trial_[i] = false;
    }
    if (free_count > 0 || stride_ == 3) return free_count > 0;
    stride_ = 3;
    needed_.assign(needed_.size(), false);
    return propose();
  }

  std::vector<bool> kept_choice_ = std::vector<bool>(candidate_count(), true);
  std::vector<bool> trial_ = kept_choice_;
  std::vector<bool> needed_ = std::vector<bool>(candidate_count());
  int stride_ = 2;
  int retries_ = 0;
  int rounds_done_ = 0;
};

}  // namespace

std::unique_ptr<FitJob> start_knot_insertion(const Samples& samples, const FitDefinition& fit) {
  return std::make_unique<InsertionJob>(samples, fit);
}

std::unique_ptr<FitJob> start_knot_removal(const Samples& samples, const FitDefinition& fit) {
  return std::make_unique<RemovalJob>(samples, fit);
}

}  // namespace batten
