#include "app/lessons/lesson_goal.hpp"

#include <cmath>

#include "batten/evaluate.hpp"
#include "batten/measure.hpp"
#include "hull/hydrostatics.hpp"
#include "scene/file/json.hpp"
#include "scene/file/scene_file.hpp"
#include "scene/kinds/fit_solution.hpp"
#include "scene/kinds/hull_solution.hpp"
#include "spline/measure/inflections.hpp"
#include "view/hull/stability/stability_study.hpp"

namespace batten {
namespace {

using Measured = std::optional<double>;

template <auto Member>
Measured afloat(const Editor& editor) {
  const auto* hull = editor.item()->solution().as<HullSolution>();
  if (!hull || !hull->hydrostatics) return std::nullopt;
  return (*hull->hydrostatics).*Member;
}

/// At the heel that the Stability view shows, while it does.
Measured lever_on_show(const Editor& editor) {
  if (!is_hull(*editor.item()) || editor.choices.hull_view != HullView::stability)
    return std::nullopt;
  const Heeled* now = stability_study(editor).now();
  return now ? Measured(righting_arm(*now)) : std::nullopt;
}

Measured heel_on_show(const Editor& editor) {
  return lever_on_show(editor) ? Measured(std::abs(editor.choices.heel)) : std::nullopt;
}

Measured highest_inner_multiplicity(const Editor& editor) {
  const std::optional<SplineSpace> space = editor.space();
  if (!space) return std::nullopt;
  const Interval ends = space->domain.value_or(editor.range());
  int most = 0;
  for (int i = 0, run = 0; i < count_of(space->knots); ++i) {
    run = i > 0 && space->knots[i] == space->knots[i - 1] ? run + 1 : 1;
    if (space->knots[i] > ends.from && space->knots[i] < ends.to) most = std::max(most, run);
  }
  return most;
}

Measured gap_at_ends(const Editor& editor) {
  const Curve* curve = editor.curve();
  if (!curve) return std::nullopt;
  return std::max((de_boor(*curve, curve->domain().from) - curve->points().front()).norm(),
                  (de_boor(*curve, curve->domain().to) - curve->points().back()).norm());
}

Measured largest_error(const Editor& editor) { return editor.subject()->solution().max_error(); }

Measured rms_error(const Editor& editor) {
  const FitReport* report = fit_report(*editor.subject());
  return report ? Measured(report->rms_error) : std::nullopt;
}

Measured gaussian_curvature_here(const Editor& editor) {
  const auto frame = editor.surface() ? frame_at(*editor.surface(), editor.place()) : std::nullopt;
  return frame ? Measured(frame->gaussian_curvature) : std::nullopt;
}

struct Measure {
  std::string_view key;
  Measured (*of)(const Editor&);
};

// clang-format off
constexpr std::array measures{
    Measure{"u", [](const Editor& editor) -> Measured { return editor.u(); }},
    Measure{"steps_left", [](const Editor& editor) -> Measured { return editor.steps.player.step_count() - 1 - editor.steps.player.step(); }},
    Measure{"practised", [](const Editor& editor) -> Measured { return count_of(editor.steps.practice.found); }},
    Measure{"degree", [](const Editor& editor) { return editor.space() ? Measured(editor.space()->degree) : std::nullopt; }},
    Measure{"control_points", [](const Editor& editor) { return editor.curve() ? Measured(editor.curve()->listed_count()) : std::nullopt; }},
    Measure{"inflections", [](const Editor& editor) { return editor.curve() ? Measured(inflections(*editor.curve()).size()) : std::nullopt; }},
    Measure{"rms_error", rms_error},
    Measure{"multiplicity", highest_inner_multiplicity},
    Measure{"end_gap", gap_at_ends},
    Measure{"max_error", largest_error},
    Measure{"gaussian_curvature", gaussian_curvature_here},
    Measure{"displacement", afloat<&Hydrostatics::displacement>},
    Measure{"kmt", afloat<&Hydrostatics::kmt>},
    Measure{"gm", afloat<&Hydrostatics::gm>},
    Measure{"heel", heel_on_show},
    Measure{"gz", lever_on_show},
};
// clang-format on

/// Null if there is nothing there.
Json value_for(const GoalCondition& condition, const Editor& editor) {
  if (condition.measure) {
    const Measured value = condition.measure(editor);
    return value ? Json(*value) : Json();
  }
  try {
    return parse_json(write_scene(editor.document())).at(Json::json_pointer(condition.pointer));
  } catch (const Json::exception&) {
    return {};
  }
}

/// Spaces in a text do not count, so that "x ^ 2" is "x^2".
Json without_spaces(const Json& value) {
  if (!value.is_string()) return value;
  std::string text = value.get<std::string>();
  std::erase(text, ' ');
  return text;
}

}  // namespace

GoalCondition read_condition(const Field& field) {
  field.allow_only({"measure", "field", "is", "at_least", "at_most"});
  GoalCondition condition;
  if (field.find("measure").has_value() == field.find("field").has_value())
    field.refuse(R"(a condition with either "measure" or "field")");
  if (const auto measure = field.find("measure")) {
    std::array<std::string_view, measures.size()> keys;
    std::transform(measures.begin(), measures.end(), keys.begin(),
                   [](const Measure& one) { return one.key; });
    condition.measure = measures[measure->one_of(keys)].of;
  } else {
    condition.pointer = field["field"].text();
    if (!condition.pointer.starts_with('/'))
      field["field"].refuse(R"(a path such as "/items/0/degree")");
  }
  if (field.json().contains("is")) condition.equals = json_text(field.json()["is"]);
  if (const auto least = field.find("at_least")) condition.at_least = least->number();
  if (const auto most = field.find("at_most")) condition.at_most = most->number();
  if (condition.equals.empty() && !condition.at_least && !condition.at_most)
    field.refuse(R"(a condition with "is", "at_least" or "at_most")");
  return condition;
}

bool all_hold(std::span<const GoalCondition> conditions, const Editor& editor) {
  return editor.subject() && !editor.pending_item() &&
         std::all_of(conditions.begin(), conditions.end(), [&](const GoalCondition& condition) {
           const Json value = value_for(condition, editor);
           if (!condition.equals.empty() &&
               without_spaces(value) != without_spaces(parse_json(condition.equals)))
             return false;
           if (!value.is_number()) return !condition.at_least && !condition.at_most;
           const double number = value.get<double>();
           return number >= condition.at_least.value_or(number) &&
                  number <= condition.at_most.value_or(number);
         });
}

}  // namespace batten
