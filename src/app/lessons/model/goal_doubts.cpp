#include "app/lessons/model/goal_doubts.hpp"

#include "batten/limits.hpp"
#include "scene/file/json.hpp"
#include "scene/file/scene_file.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

// A path may name a field that Save leaves out for now. Whether there is such a field is asked of
// the scene's own reader, so that no second list of fields can fall behind it.

namespace batten {
namespace {

using JsonPath = Json::json_pointer;

struct Reading {
  std::optional<Document> document;
  std::string complaint;
};

Reading read_with(Json scene, const JsonPath& path, Json value) {
  scene[path] = std::move(value);
  try {
    return {read_scene(json_text(scene))};
  } catch (const Error& error) {
    return {std::nullopt, error.what()};
  }
}

/// A field that exists may be null, and may not be nonsense. One that does not is refused either
/// way, or ignored either way.
bool is_field_known(const Json& scene, const JsonPath& path) {
  return read_with(scene, path, nullptr).document &&
         !read_with(scene, path, Json::array({Json::array({Json::object()})})).document;
}

bool is_list_index(const std::string& step) {
  return !step.empty() && step.size() < 10 && (step == "0" || step[0] != '0') &&
         step.find_first_not_of("0123456789") == std::string::npos;
}

std::string doubt_of_value(const Json& scene, const JsonPath& path,
                           const GoalCondition& condition) {
  if (condition.equals.empty()) {
    const bool is_number = !scene.contains(path) || scene[path].is_number() ||
                           path.back() == "rho";  // Which is "auto" until it is set.
    return is_number ? "" : tr("{} is not a number", in_quotes(condition.pointer));
  }
  const Json wanted = parse_json(condition.equals);
  if (!wanted.is_string() && !wanted.is_boolean()) return "";
  const Reading reading = read_with(scene, path, wanted);
  if (!reading.document)
    return has_words_of(reading.complaint, tr_later("it must be one of {}")) ? reading.complaint
                                                                             : "";
  // The editor names some choices even when they are the usual ones.
  const bool is_written =
      !condition.pointer.starts_with("/view/") ||
      parse_json(write_scene(Editor(*reading.document).document())).contains(path);
  return is_written || path.back() == "algorithm"
             ? ""
             : tr("Save leaves {} out when it has that value, so the goal must ask for null",
                  in_quotes(condition.pointer));
}

std::string doubt_of_field(Json scene, const GoalCondition& condition) {
  std::string no_such = tr("a scene has no field {}", in_quotes(condition.pointer));
  JsonPath path;
  for (size_t start = 1; start <= condition.pointer.size();) {
    const size_t end = std::min(condition.pointer.find('/', start), condition.pointer.size());
    const std::string step = condition.pointer.substr(start, end - start);
    start = end + 1;
    const Json& parent = scene[path];
    if (parent.is_array() ? !is_list_index(step) : !parent.is_object()) return no_such;
    path /= step;
    if (scene.contains(path)) continue;
    // The student may add to a list, and nothing is known of what they will add.
    if (parent.is_array()) return "";
    if (!is_field_known(scene, path)) return no_such;
    if (start > condition.pointer.size()) break;
    if (!read_with(scene, path, Json::object()).document) return "";
    scene[path] = Json::object();
  }
  return doubt_of_value(scene, path, condition);
}

/// What all the conditions on one measure or field leave of the number line.
bool is_range_empty(std::span<const GoalCondition> goal, const GoalCondition& one) {
  Interval range{-max_magnitude, max_magnitude};
  for (const GoalCondition& other : goal) {
    if (other.measure != one.measure || other.pointer != one.pointer) continue;
    const Json equals = other.equals.empty() ? Json() : parse_json(other.equals);
    const auto exactly = equals.is_number() ? std::optional(equals.get<double>()) : std::nullopt;
    range = {
        std::max({range.from, other.at_least.value_or(range.from), exactly.value_or(range.from)}),
        std::min({range.to, other.at_most.value_or(range.to), exactly.value_or(range.to)})};
  }
  return range.from > range.to;
}

std::string doubt_of(const GoalCondition& condition, const LessonPage& page) {
  const std::string name =
      in_quotes(condition.measure ? condition.measure->key : condition.pointer);
  if (is_range_empty(page.goal, condition))
    return tr("no number is within the bounds for {}", name);
  if (!condition.measure) return doubt_of_field(parse_json(write_scene(page.start)), condition);
  const std::vector<Item>& items = page.start.scene.items;
  // With the whole interface, the student can add an item of any kind.
  const bool may_be_added = !page.controls && items.empty();
  if (may_be_added || std::any_of(items.begin(), items.end(), condition.measure->suits)) return "";
  return tr("no item in the page’s scene has the measure {}", name);
}

}  // namespace

std::string goal_doubt(const LessonPage& page) {
  for (const GoalCondition& condition : page.goal) {
    if (const std::string cause = doubt_of(condition, page); !cause.empty())
      return tr("This goal can never hold: {}.", cause);
  }
  return "";
}

}  // namespace batten
