#include "exercises/exercise_file.hpp"

#include <algorithm>

#include "scene/file/json.hpp"
#include "scene/file/link.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten::exercises {
namespace {

constexpr std::string_view set_link_start = "#exercises=";
constexpr std::string_view hand_in_link_start = "#hand-in=";

bool has(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

bool is_json(std::string_view text) { return trimmed(text).starts_with('{'); }

/// A scene or a lesson may have any text in it.
bool is_exercise_json(std::string_view text) {
  return is_json(text) && has(text, R"("edition")") && has(text, R"("exercises")") &&
         !has(text, R"("items":)") && !has(text, R"("pages":)");
}

/// From the first `start` to the end of the base 64 after it. Empty if there is none.
std::string_view link_in(std::string_view text, std::string_view start) {
  text.remove_prefix(std::min(text.find(start), text.size()));
  const auto is_digit = [](char sign) {
    return (sign >= 'a' && sign <= 'z') || (sign >= 'A' && sign <= 'Z') ||
           (sign >= '0' && sign <= '9') || sign == '-' || sign == '_';
  };
  size_t length = start.size();
  while (length < text.size() && is_digit(text[length])) ++length;
  return text.substr(0, length);
}

/// Of a file, or of the link in some text.
Json json_in(std::string_view text) {
  if (is_json(text)) return parse_json(text);
  for (const std::string_view start : {hand_in_link_start, set_link_start}) {
    const std::string_view link = link_in(text, start);
    if (link.empty()) continue;
    try {
      return parse_json(unpacked_from_link(link.substr(start.size())));
    } catch (const Error& error) {
      throw Error(error.fault(), tr("the link is damaged or cut short; copy the whole link again"));
    }
  }
  throw Error(Fault::syntax, tr("it holds neither a set of exercises nor a hand-in"));
}

Json set_json(const ExerciseSet& set) {
  Json counts = Json::object();
  for (size_t kind = 0; kind < set.counts.size(); ++kind) {
    if (set.counts[kind] > 0) counts[std::string(kind_names[kind].key)] = set.counts[kind];
  }
  Json json{{"edition", latest_edition},
            {"title", set.title},
            {"seed", set.seed},
            {"varied", set.is_varied},
            {"problems", counts}};
  if (set.notation.by_order) json["by_order"] = true;
  if (set.notation.first_index != 0) json["first_index"] = set.notation.first_index;
  return json;
}

ExerciseSet set_in(const Field& file) {
  const std::optional<Field> found = file.find("exercises");
  if (!found) throw Error(Fault::missing, tr("it holds neither a set of exercises nor a hand-in"));
  const Field& fields = *found;
  const int edition = fields["edition"].integer();
  if (edition > latest_edition) {
    throw Error(Fault::newer_format, tr("its exercises are of edition {}, and this Batten knows "
                                        "them up to edition {}; use a newer one",
                                        edition, latest_edition));
  }
  if (edition < 1) fields["edition"].refuse(tr("it must be at least 1"));
  fields.allow_only({"edition", "title", "seed", "varied", "problems", "by_order", "first_index"});
  ExerciseSet set{.title = tidy_name(fields["title"].text()),
                  .seed = fields["seed"].integer(),
                  .counts = {},
                  .is_varied = fields["varied"].boolean()};
  if (const auto by_order = fields.find("by_order")) set.notation.by_order = by_order->boolean();
  if (const auto first = fields.find("first_index")) {
    set.notation.first_index = first->integer();
    if (set.notation.first_index != 0 && set.notation.first_index != 1)
      first->refuse(tr("it must be 0 or 1"));
  }
  const Field counts = fields["problems"];
  if (!counts.json().is_object()) counts.refuse(tr("it must be an object"));
  for (const auto& member : counts.json().items())
    set.counts[static_cast<size_t>(kind_named(member.key()))] = counts[member.key()].integer();
  set.check();
  return set;
}

StepWork step_work_in(const Field& fields) {
  fields.allow_only({"tries", "shown"});
  StepWork work;
  const std::vector<Field> tries = fields["tries"].elements();
  if (count_of(tries) > max_tries)
    fields["tries"].refuse(tr("it must be a list of at most {}", max_tries), Fault::too_large);
  for (const Field& typed : tries) work.tries.push_back(typed.text());
  if (const std::optional<Field> shown = fields.find("shown")) work.is_shown = shown->boolean();
  return work;
}

Json hand_in_json(const HandIn& hand_in) {
  Json answers = Json::array();
  for (const std::vector<StepWork>& problem : hand_in.answers) {
    Json steps = Json::array();
    for (const StepWork& work : problem) {
      steps.push_back({{"tries", work.tries}});
      if (work.is_shown) steps.back()["shown"] = true;
    }
    answers.push_back(std::move(steps));
  }
  return {{"exercises", set_json(hand_in.set)},
          {"student", hand_in.student},
          {"restarts", hand_in.restarts},
          {"answers", answers}};
}

std::string packed(const Json& json) {
  return packed_for_link(json.dump(-1, ' ', false, Json::error_handler_t::replace));
}

}  // namespace

std::string set_fragment(const ExerciseSet& set) {
  return std::string(set_link_start) + packed({{"exercises", set_json(set)}});
}

ExerciseSet read_set(std::string_view text) {
  const Json json = json_in(text);
  return set_in(Field(json));
}

std::string write_hand_in(const HandIn& hand_in) { return json_text(hand_in_json(hand_in)); }

std::string hand_in_fragment(const HandIn& hand_in) {
  return std::string(hand_in_link_start) + packed(hand_in_json(hand_in));
}

HandIn read_hand_in(std::string_view text) {
  const Json json = json_in(text);
  const Field file(json);
  HandIn hand_in{set_in(file)};
  if (!file.find("student") && !file.find("answers"))
    throw Error(Fault::missing, tr("it is the set of exercises itself, with no answers"));
  file.allow_only({"exercises", "student", "restarts", "answers"});
  hand_in.student = tidy_name(file["student"].text());
  hand_in.restarts = file["restarts"].integer();
  if (hand_in.restarts < 0) file["restarts"].refuse(tr("it must be at least 0"));
  for (const Field& problem : file["answers"].elements()) {
    hand_in.answers.emplace_back();
    for (const Field& step : problem.elements())
      hand_in.answers.back().push_back(step_work_in(step));
  }
  return hand_in;
}

std::vector<std::string_view> hand_in_links(std::string_view text) {
  std::vector<std::string_view> links;
  if (is_json(text)) return links;
  for (;;) {
    const std::string_view link = link_in(text, hand_in_link_start);
    if (link.empty()) return links;
    links.push_back(link);
    text.remove_prefix(link.data() + link.size() - text.data());
  }
}

bool holds_hand_in(std::string_view text) {
  return is_json(text) ? is_exercise_json(text) && has(text, R"("student")")
                       : has(text, hand_in_link_start);
}

bool holds_set(std::string_view text) {
  if (is_json(text)) return is_exercise_json(text) && !holds_hand_in(text);
  // A table may name its source in a comment.
  return has(text, set_link_start) && !has(trimmed(text), "\n");
}

}  // namespace batten::exercises
