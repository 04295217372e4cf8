#include "scene/item.hpp"

#include <chrono>
#include <cmath>
#include <utility>

#include "scene/item_kind.hpp"
#include "scene/kinds/fit_job.hpp"
#include "spline/messages.hpp"
#include "text/language/language.hpp"

namespace batten {
namespace {

/// How long an edit may work before it leaves the rest for later frames.
constexpr double moment_seconds = 0.004;

}  // namespace

Item::Item(std::string name, Recipe recipe, const Item* previous)
    : marks_(std::make_shared<const ItemMarks>(ItemMarks{std::move(name)})),
      state_(std::make_shared<State>(State{std::move(recipe)})) {
  if (solve(previous ? &previous->solution() : nullptr)) begin_work(previous);
  state_->traits = kind_of(state_->recipe).traits(*this);
}

Item Item::edited(Recipe recipe) const {
  return {marks_, Item("", std::move(recipe), this).state_};
}

Item Item::sketched(Recipe recipe) const {
  SharedSolution rough = kind_of(recipe).sketch(recipe, solution());
  if (!rough) return edited(std::move(recipe));
  Item item(marks_,
            std::make_shared<State>(State{
                .recipe = std::move(recipe), .solution = std::move(rough), .is_rough = true}));
  item.state_->traits = kind_of(item.recipe()).traits(item);
  return item;
}

bool Item::complete() const {
  if (!std::exchange(state_->is_rough, false)) return false;
  const SharedSolution rough = state_->solution;
  solve(rough.get());
  return true;
}

bool Item::solve(const Solution* previous) const {
  state_->wording_edition = wording_edition();
  ItemKind::Solving solving = kind_of(recipe()).solve(recipe(), previous);
  if (auto* solver = std::get_if<std::unique_ptr<Solver>>(&solving)) {
    state_->solver = std::move(*solver);
    state_->solution = std::make_shared<Unsolved>();
    return true;
  }
  state_->solution = std::get<SharedSolution>(std::move(solving));
  return false;
}

void Item::begin_work(const Item* previous) {
  const bool follows_slow_one = previous && previous->state_->was_slow &&
                                state_->solver->takes_many_steps() && previous->space() &&
                                2 * point_count() > previous->point_count();
  if (!follows_slow_one && work(moment_seconds)) return;
  state_->was_slow = !follows_slow_one || point_count() > 200;
  if (previous) state_->solution = state_->solver->stand_in(previous->solution());
}

Item Item::marked(ItemMarks marks) const {
  return {std::make_shared<const ItemMarks>(std::move(marks)), state_};
}

Item Item::renamed(std::string name) const {
  ItemMarks changed = marks();
  changed.name = std::move(name);
  return marked(std::move(changed));
}

std::optional<double> Item::progress() const {
  return state_->solver ? std::optional(state_->solver->progress()) : std::nullopt;
}

bool Item::work(double seconds) const {
  const auto start = std::chrono::steady_clock::now();
  if (state_->solver && std::isinf(seconds)) state_->solver->work_alone();
  while (state_->solver) {
    if (SharedSolution solution = state_->solver->step()) {
      state_->solution = std::move(solution);
      state_->solver.reset();
      return true;
    }
    if (state_->solver->needs_pause()) break;
    if (std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() >= seconds)
      break;
  }
  return false;
}

void Item::cancel() const {
  if (!state_->solver) return;
  state_->solver.reset();
  state_->is_cancelled = true;
  state_->solution = std::make_shared<Unsolved>(tr("the fit was cancelled"));
}

void Item::restart() const {
  if (std::exchange(state_->is_cancelled, false)) solve(nullptr);
}

void Item::reword() const {
  if (state_->is_rough ||
      std::exchange(state_->wording_edition, wording_edition()) == wording_edition())
    return;
  if (is_cancelled()) {
    state_->solution = std::make_shared<Unsolved>(tr("the fit was cancelled"));
  } else if (solution().has_words()) {
    solve(nullptr);
  }
}
void Item::set_aside() const {
  const auto* fit = as<FitDefinition>();
  if (fit && suits_background(*fit) && !is_cancelled()) solve(nullptr);
}

const BoundsTree& Item::point_bounds() const {
  if (has_control_polygon() && !is_closed() && curve()) return solution().curve_bounds();
  if (!state_->point_bounds) state_->point_bounds = std::make_unique<BoundsTree>(*points());
  return *state_->point_bounds;
}

bool Item::has_given_knots() const {
  return kind_of(recipe()).knots(state_->recipe, along_u) != nullptr;
}

void Item::add_extent(std::vector<Point>& points) const {
  kind_of(recipe()).add_extent(*this, points);
}

double Item::weight(int point) const {
  const std::vector<double>* weights = weights_of(state_->recipe);
  return weights && !weights->empty() ? (*weights)[point] : 1;
}

bool Item::operator==(const Item& other) const {
  return (marks_ == other.marks_ || marks() == other.marks()) &&
         (state_ == other.state_ || recipe() == other.recipe());
}

}  // namespace batten
