#include "scene/item.hpp"

#include <chrono>
#include <utility>

#include "spline/de_boor.hpp"
#include "spline/error.hpp"

namespace batten {
namespace {

/// How long an edit may work before it leaves the rest for later frames.
constexpr double moment_seconds = 0.004;

Solution stand_in_for(const FitDefinition& fit, const Solution& previous) {
  // Choosing ρ is the slow part of smoothing, and a small edit hardly changes it.
  if (fit.method == Method::smoothing && previous.fit && previous.fit->rho) {
    FitDefinition fixed = fit;
    fixed.rho = {*previous.fit->rho};
    return solve(Recipe(std::move(fixed)));
  }
  return {.curve = previous.curve && previous.curve->dimension() == fit.dimension ? previous.curve
                                                                                  : std::nullopt};
}

}  // namespace

Item::Item(std::string name, Recipe recipe, const Item* previous)
    : name_(std::move(name)), state_(std::make_shared<State>(State{std::move(recipe)})) {
  if (const auto* fit = as<FitDefinition>()) {
    begin_fit(*fit, previous);
  } else {
    state_->solution = std::make_shared<const Solution>(solve(state_->recipe));
  }
}

void Item::begin_fit(const FitDefinition& fit, const Item* previous) {
  check_well_formed(fit);
  state_->fitter = std::make_unique<Fitter>(fit);
  const bool follows_slow_one = previous && previous->state_->was_slow && takes_many_steps(fit) &&
                                previous->curve() &&
                                2 * count_of(fit.data) > previous->point_count();
  if (!follows_slow_one && work(moment_seconds)) return;
  state_->was_slow = !follows_slow_one || fit.data.size() > 200;
  state_->solution = std::make_shared<const Solution>(
      previous ? stand_in_for(fit, previous->solution()) : Solution{});
}

Item Item::renamed(std::string name) const {
  Item item = *this;
  item.name_ = std::move(name);
  return item;
}

std::optional<double> Item::progress() const {
  return state_->fitter ? std::optional(state_->fitter->progress()) : std::nullopt;
}

bool Item::work(double seconds) const {
  const auto start = std::chrono::steady_clock::now();
  while (state_->fitter) {
    if (std::optional<Solution> solution = step_fit(*state_->fitter, *as<FitDefinition>())) {
      state_->solution = std::make_shared<const Solution>(std::move(*solution));
      state_->fitter.reset();
      return true;
    }
    if (std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() >= seconds)
      break;
  }
  return false;
}

void Item::cancel() const {
  if (!state_->fitter) return;
  state_->fitter.reset();
  state_->is_cancelled = true;
  state_->solution = std::make_shared<const Solution>(Solution{.problem = "the fit was cancelled"});
}

void Item::restart() const {
  if (!std::exchange(state_->is_cancelled, false)) return;
  state_->fitter = std::make_unique<Fitter>(*as<FitDefinition>());
  state_->solution = std::make_shared<const Solution>();
}

std::optional<SplineSpace> Item::space() const {
  if (curve()) return SplineSpace::of(*curve());
  if (const auto* basis = as<BasisDefinition>())
    return SplineSpace::of(basis->degree, basis->knots);
  return std::nullopt;
}

std::optional<Interval> Item::range() const {
  if (const auto* asked = as<WeierstrassDefinition>()) return asked->interval;
  if (const std::optional<SplineSpace> own = space()) return own->range;
  return std::nullopt;
}

const std::vector<Point>* Item::points() const { return points_of(state_->recipe); }

int Item::dimension() const {
  if (const auto* fit = as<FitDefinition>()) return fit->dimension;
  return curve() ? curve()->dimension() : 2;
}

bool Item::is_closed() const {
  const auto* fit = as<FitDefinition>();
  return fit ? fit->closed && !fit->is_graph() : curve() && curve()->is_closed();
}

bool Item::is_graph() const {
  const auto* fit = as<FitDefinition>();
  return fit ? fit->is_graph() && fit->dimension == 2 : as<WeierstrassDefinition>() != nullptr;
}

void Item::add_extent(std::vector<Point>& points) const {
  if (const auto* fit = as<FitDefinition>()) {
    // A fit's control points can lie far from anything of interest.
    points.insert(points.end(), fit->data.begin(), fit->data.end());
    for (int i = 0; curve() && i <= 200; ++i)
      points.push_back(de_boor(*curve(), curve()->domain().at(i / 200.0)));
  } else if (curve()) {
    points.insert(points.end(), curve()->points().begin(), curve()->points().end());
  }
  if (const std::optional<WeierstrassSolution>& solved = solution().weierstrass) {
    const std::vector<double>& values = solved->approximation.sample_values();
    const auto [low, high] = std::minmax_element(values.begin(), values.end());
    points.emplace_back(solved->polynomial.interval.from, *low - solved->max_error / 2, 0);
    points.emplace_back(solved->polynomial.interval.to, *high + solved->max_error / 2, 0);
  }
}

bool Item::operator==(const Item& other) const {
  return name_ == other.name_ && (state_ == other.state_ || recipe() == other.recipe());
}

}  // namespace batten
