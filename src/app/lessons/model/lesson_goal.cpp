#include "app/lessons/model/lesson_goal.hpp"

#include "scene/file/json.hpp"
#include "scene/file/scene_file.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// Null if there is nothing there.
Json value_for(const GoalCondition& condition, const Editor& editor) {
  if (condition.measure) {
    const std::optional<double> value = condition.measure->of(editor);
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
    field.refuse(tr("it must be a condition with either \"measure\" or \"field\""));
  if (const auto measure = field.find("measure")) {
    std::vector<std::string_view> keys;
    for (const Measure& one : all_measures()) keys.push_back(one.key);
    condition.measure = &all_measures()[measure->one_of(keys)];
  } else {
    condition.pointer = field["field"].text();
    if (!condition.pointer.starts_with('/'))
      field["field"].refuse(tr("it must be a path such as \"/items/0/degree\""));
  }
  if (field.json().contains("is")) condition.equals = json_text(field.json()["is"]);
  if (const auto least = field.find("at_least")) condition.at_least = least->number();
  if (const auto most = field.find("at_most")) condition.at_most = most->number();
  if (condition.equals.empty() && !condition.at_least && !condition.at_most)
    field.refuse(tr("it must be a condition with \"is\", \"at_least\" or \"at_most\""));
  return condition;
}

Json condition_json(const GoalCondition& condition) {
  Json json = condition.measure ? Json{{"measure", condition.measure->key}}
                                : Json{{"field", condition.pointer}};
  if (!condition.equals.empty()) json["is"] = parse_json(condition.equals);
  if (condition.at_least) json["at_least"] = *condition.at_least;
  if (condition.at_most) json["at_most"] = *condition.at_most;
  return json;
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
