#include "app/lessons/writer/goal_offers.hpp"

#include <fmt/format.h>

#include <cmath>

#include "scene/file/json.hpp"
#include "scene/file/scene_file.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr size_t most_goal_offers = 40;

/// A round bound between the two values, near the new one, which a student can reach by hand.
GoalCondition bounded(GoalCondition condition, double before, double now) {
  const double slack = std::abs(now - before) / 10;
  const bool is_whole = now == std::round(now) && before == std::round(before);
  const double bound =
      is_whole ? now : round_to_decimal(now + (now > before ? -slack : slack) / 2, slack);
  (now > before ? condition.at_least : condition.at_most) = bound;
  return condition;
}

double value_or_nan(const Measure& measure, const Editor& editor) {
  return editor.subject() ? measure.of(editor).value_or(std::nan("")) : std::nan("");
}

std::string value_words(const Json& value) {
  if (value.is_number()) return rounded_text(value.get<double>());
  if (value.is_boolean()) return value.get<bool>() ? tr_as("value", "on") : tr_as("value", "off");
  return value.is_string() ? shortened(value.get<std::string>(), 18) : tr_as("value", "usual");
}

/// Not habits, nor what a measure says better.
bool is_worth_a_goal(const std::string& path) {
  for (const char* start : {"/view/camera", "/view/replay", "/view/selected", "/view/speed",
                            "/view/notation", "/view/step", "/view/heel"}) {
    if (path.starts_with(start)) return false;
  }
  return path != "/view/u" && path != "/view/v" && !path.ends_with("/name");
}

void add_changed_fields(std::vector<GoalOffer>& offers, const Json& before, const Json& now,
                        const std::string& path) {
  if (before == now || offers.size() >= most_goal_offers || !is_worth_a_goal(path)) return;
  if (now.is_array()) {
    for (size_t i = 0; i < now.size(); ++i) {
      const bool was_there = before.is_array() && i < before.size();
      // Save leaves out weights that are all 1.
      const Json unwritten = path.find("/weights") == std::string::npos ? Json() : Json(1);
      add_changed_fields(offers, was_there ? before[i] : unwritten, now[i],
                         fmt::format("{}/{}", path, i));
    }
  } else if (now.is_object() || before.is_object()) {
    Json keys = before.is_object() ? before : now;
    if (now.is_object()) keys.update(now);
    const auto member = [](const Json& object, const std::string& key) {
      return object.contains(key) ? object[key] : Json();
    };
    for (const auto& entry : keys.items())
      add_changed_fields(offers, member(before, entry.key()), member(now, entry.key()),
                         path + "/" + entry.key());
  } else {
    const GoalCondition condition =
        now.is_number() && before.is_number()
            ? bounded({.pointer = path}, before.get<double>(), now.get<double>())
            : GoalCondition{.pointer = path, .equals = json_text(now)};
    offers.push_back({condition, value_words(before) + " → " + value_words(now)});
  }
}

std::vector<std::string> path_steps(const std::string& path) {
  std::vector<std::string> steps;
  for (const char letter : path) {
    if (letter == '/') {
      steps.emplace_back();
    } else {
      steps.back() += letter;
    }
  }
  return steps;
}

}  // namespace

std::vector<GoalOffer> goal_offers(const Document& start, const Editor& editor) {
  for (const Item& item : start.scene.items) item.finish();
  const Editor begun(start);
  std::vector<GoalOffer> offers;
  for (const Measure& measure : all_measures()) {
    const double now = value_or_nan(measure, editor);
    const double then = value_or_nan(measure, begun);
    const double from = std::isnan(then) ? 0 : then;
    if (std::isnan(now) || std::abs(now - from) <= 1e-9 * std::max(1.0, std::abs(from))) continue;
    offers.push_back({bounded({&measure}, from, now),
                      (std::isnan(then) ? "–" : rounded_text(then)) + " → " + rounded_text(now)});
  }
  Json before = parse_json(write_scene(begun.document()));
  const Json after = parse_json(write_scene(editor.document()));
  const Json::json_pointer knots_path(fmt::format("/items/{}/knots", begun.selected()));
  // Save leaves out a curve's knots while they are the usual ones.
  if (begun.recipe<CurveDefinition>() && !begun.edits_part() && after.contains(knots_path)) {
    const std::span<const double> knots = begun.space()->listed_knots();
    before[knots_path] = std::vector(knots.begin(), knots.end());
  }
  add_changed_fields(offers, before, after, "");
  return offers;
}

std::string condition_title(const GoalCondition& condition) {
  if (condition.measure) return tr(condition.measure->title);
  const std::vector<std::string> steps = path_steps(condition.pointer);
  for (const ShownName& name : shown_names) {
    if (condition.pointer == fmt::format("/view/show/{}", name.key))
      return tr("Show: {}", tr(name.title));
  }
  if (steps.size() < 4 || steps[0] != "items" || steps[1] != "0") return condition.pointer;
  const bool is_coordinate = steps.size() == 5 && steps[4].size() == 1 && steps[4] >= "0" &&
                             steps[4] <= "2" && (steps[2] == "points" || steps[2] == "data");
  if (is_coordinate) return tr("{} of point {}", "xyz"[steps[4][0] - '0'], steps[3]);
  if (steps.size() == 4 && steps[2] == "weights") return tr("Weight of point {}", steps[3]);
  if (steps.size() == 4 && steps[2] == "knots") return tr("Knot {}", steps[3]);
  return condition.pointer;
}

}  // namespace batten
