#include "view/hull/stability/stability_study.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <utility>

#include "batten/error.hpp"
#include "hull/lines.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"
#include "view/hull/hull_selection.hpp"

namespace batten {
namespace {

/// In seconds.
constexpr double least_slice_after_change = 0.002;

/// One that leaves a GM of a twentieth of the beam, but is well below the deck.
double likely_kg(const HullShape& shape, double km) {
  const Interval heights = shape.heights();
  const double kg = std::min(km - 0.1 * shape.bounds().high.y(), heights.at(0.7));
  return round_to_decimal(std::max(kg, heights.at(0.05)), heights.length() / 200);
}

}  // namespace

void StabilityStudy::update(const Editor& editor) {
  const bool is_same_shape = shape_ == hull_solution(editor).shape;
  if (!is_same_shape) {
    *this = {};
    shape_ = hull_solution(editor).shape;
    cut_section();
  }
  const bool is_same_condition = is_same_shape && loading_ == hull_loading(editor);
  if (!is_same_condition) {
    loading_ = hull_loading(editor);
    find_condition();
    judge();
    has_just_changed_ = true;
  }
  const double heel = editor.choices.heel;
  if (!floats_) return now_.reset();
  if (is_same_condition && now_ && now_->heel == heel) return;
  const Heeled* near = now_ && std::abs(now_->heel - heel) < 15 ? &*now_ : nullptr;
  now_ = heeled(shape_->plating(), condition_, heel, near);
}

void StabilityStudy::cut_section() {
  const Bounds& hull = shape_->bounds();
  section_x_ = hull.centre().x();
  for (const std::vector<Point>& cut : shape_->plating().section_at(section_x_)) {
    std::vector<Point> port = simplified(cut, 5e-4 * hull.high.y());
    if (port.size() < 2) continue;
    for (Point& point : port) point = {section_x_, point.x(), point.y()};
    std::vector<Point> starboard(port.rbegin(), port.rend());
    for (Point& point : starboard) point.y() = -point.y();
    const bool is_one_loop = std::max(port.front().y(), port.back().y()) < 1e-9 * hull.high.y();
    if (is_one_loop) port.insert(port.end(), starboard.begin() + 1, starboard.end() - 1);
    section_.push_back(std::move(port));
    if (!is_one_loop) section_.push_back(std::move(starboard));
  }
}

void StabilityStudy::find_condition() {
  floats_ = false;
  try {
    condition_ = condition_of(*shape_, loading_);
  } catch (const Error& error) {
    verdict_ = as_sentence(error.what());
    return;
  }
  if (condition_.sinks) {
    verdict_ = verdict_text({}, condition_);
    return;
  }
  floats_ = true;
  if (assumes_kg()) {
    LoadCondition level = condition_;
    level.fixed_trim = true;
    Loading likely = loading_;
    likely.kg = likely_kg(*shape_, heeled(shape_->plating(), level, 0).metacentre.z());
    condition_ = condition_of(*shape_, likely);
  }
  const Heeled* near = shown_.nearest(0);
  const Heeled upright = heeled(shape_->plating(), condition_, 0, near);
  metacentre_ = {upright.metacentre.x(), 0, upright.kn_slope};
  cross_curves_.set(shape_, loading_.fixed_trim);
}

void StabilityStudy::judge() {
  stability_.reset();
  if (!floats_) return;
  shown_.set(shape_, condition_);
  if (shown_.is_whole()) stability_ = stability_of(shown_);
  verdict_ = stability_ ? verdict_text(*stability_, condition_) : "";
}

bool StabilityStudy::work(double seconds) {
  // In a drag, a frame that brought a new condition has had its share of time.
  if (std::exchange(has_just_changed_, false) && seconds < least_slice_after_change) return true;
  const auto start = std::chrono::steady_clock::now();
  while (floats_) {
    // In a long drag each round is finished for the condition that it began with.
    if (working_.is_finished()) working_.set(shape_, condition_);
    if (!working_.is_finished()) {
      working_.advance(1);
      if (working_.is_finished()) {
        shown_ = working_;
        shown_volume_ = working_.condition().volume;
        judge();
      }
    } else if (!cross_curves_.is_finished()) {
      cross_curves_.advance(1);
    } else {
      break;
    }
    if (std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() >= seconds)
      return true;
  }
  return false;
}

double StabilityStudy::resolution() const { return shape_->bounds().high.y() < 0.5 ? 1e-4 : 1e-3; }

bool StabilityStudy::is_righted() const { return now_ && righting_arm(*now_) > -resolution() / 2; }

bool StabilityStudy::is_lost() const {
  return !floats_ || (stability_ && stability_->verdict >= Verdict::capsizes);
}

StabilityStudy& stability_study(const Editor& editor) {
  auto& study = editor.kept<StabilityStudy>();
  study.update(editor);
  return study;
}

void show_heel(Editor& editor, double heel) {
  editor.choices.heel = std::clamp(heel, -180.0, 180.0) + 0.0;
}

void preview_gravity(Editor& editor, double kg, double tcg) {
  HullDefinition hull = *editor.item()->as<HullDefinition>();
  hull.loading.kg = kg + 0.0;
  hull.loading.tcg = tcg + 0.0;
  editor.preview(Recipe(std::move(hull)));
}

}  // namespace batten
