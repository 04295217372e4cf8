#include "app/lessons/model/lesson_file.hpp"

#include <fmt/format.h>

#include "app/lessons/controls.hpp"
#include "app/lessons/examples.hpp"
#include "draw/maths/markup.hpp"
#include "scene/file/json.hpp"
#include "scene/file/link.hpp"
#include "scene/file/scene_file.hpp"
#include "spline/messages.hpp"
#include "text/hash.hpp"

namespace batten {
namespace {

constexpr size_t longest_lesson_text = 2000;
/// Of conditions, hints, controls and the like.
constexpr size_t longest_page_list = 20;

class PageReader {
 public:
  int version;
  bool has_markup;
  bool is_finished;

  std::string plain_text(const Field& field) const {
    // Markup has room for the longest plain text, with every character escaped.
    const size_t longest = longest_lesson_text * (has_markup ? 16 : 1);
    if (is_finished && field.text().size() > longest)
      field.refuse(tr("it must be a text of at most {} bytes", longest));
    return field.text();
  }

  std::string title(const Field& owner, const char* key) const {
    return owner.find(key) ? plain_text(owner[key]) : "";
  }

  LessonPage page(const Field& field, const LessonPage* before) const {
    field.allow_only({"title", "text", "task", "goal", "ask", "mistakes", "hints", "done",
                      "controls", "point_at", "marks", "scene", "example"});
    LessonPage page{.title = title(field, "title"),
                    .text = markup(field, "text"),
                    .task = markup(field, "task"),
                    .done = markup(field, "done"),
                    .goal = conditions(field, "goal"),
                    .continues = before && !field.find("scene") && !field.find("example")};
    if (field.find("scene") && field.find("example"))
      throw Error(Fault::conflict, tr(R"(it has both a "scene" and an "example")"));
    if (const auto ask = field.find("ask"))
      page.question = read_question(
          *ask, [this](const Field& owner, const char* key) { return markup(owner, key); });
    for (const Field& mistake : list(field, "mistakes")) {
      mistake.allow_only({"when", "reply"});
      page.wrong_ways.push_back({conditions(mistake, "when"), markup(mistake, "reply")});
    }
    for (const Field& hint : list(field, "hints")) page.hints.push_back(markup(hint));
    for (const Field& handle : list(field, "point_at")) page.point_at.push_back(handle.text());
    for (const Field& mark : list(field, "marks")) {
      mark.allow_only({"points", "text"});
      page.marks.push_back({mark["points"].points().points, markup(mark, "text")});
      if (list(mark, "points").empty())
        mark["points"].refuse(tr("it must be a list of at least one point"));
    }
    if (field.find("controls")) page.controls.emplace();
    for (const Field& control : list(field, "controls")) {
      if (!find_control(control.text()))
        control.refuse(tr("it must be the name of a control, such as \"degree\""));
      if (!page.brings(control.text())) page.controls->push_back(control.text());
    }
    if (is_finished) check_page(page);
    page.start = before && page.continues ? before->start : scene(field);
    page.start.scene.note.clear();
    return page;
  }

 private:
  std::string markup(const Field& field) const {
    return has_markup ? plain_text(field) : as_markup(plain_text(field));
  }
  std::string markup(const Field& owner, const char* key) const {
    return owner.find(key) ? markup(owner[key]) : "";
  }

  std::vector<Field> list(const Field& owner, const char* key) const {
    if (!owner.find(key)) return {};
    std::vector<Field> elements = owner[key].elements();
    if (is_finished && elements.size() > longest_page_list)
      owner[key].refuse(tr("it must be a list of at most {}", longest_page_list));
    return elements;
  }

  std::vector<GoalCondition> conditions(const Field& owner, const char* key) const {
    std::vector<GoalCondition> all;
    for (const Field& condition : list(owner, key)) all.push_back(read_condition(condition));
    return all;
  }

  Document scene(const Field& page) const {
    if (const auto example = page.find("example")) return read_example(example->text());
    Json json = page["scene"].json();
    if (!json.is_object()) page["scene"].refuse(tr("it must be a scene"));
    if (!json.contains("batten")) json["batten"] = version;
    return read_scene(json_text(json));
  }
};

Lesson read_any_lesson(std::string_view text, bool is_finished) {
  const Json json = parse_json(text);
  const Field root(json);
  const int version = root["batten"].integer();
  if (version < 1 || version > format_version)
    root["batten"].refuse(
        tr("it must be a format version that this Batten reads, up to {}", format_version),
        Fault::newer_format);
  root.allow_only({"batten", "title", "summary", "latex", "pages"});
  const PageReader reader{version, root.find("latex") && root["latex"].boolean(), is_finished};
  const std::string tidied = json_text(json);
  Lesson lesson{.title = reader.title(root, "title"),
                .summary = reader.title(root, "summary"),
                .fragment = "#lesson-file=" + packed_for_link(tidied),
                .edition = fmt::format("{:016x}", hash_of(tidied))};
  const std::vector<Field> pages = root["pages"].elements();
  if (pages.empty() || count_of(pages) > max_lesson_pages)
    root["pages"].refuse(tr("it must be a list of 1 to {} pages", max_lesson_pages));
  for (const Field& page : pages) {
    try {
      lesson.pages.push_back(
          reader.page(Field(page.json()), lesson.pages.empty() ? nullptr : &lesson.pages.back()));
    } catch (const Error& error) {
      throw error.within(tr("page {}", lesson.pages.size() + 1));
    }
  }
  return lesson;
}

void check_markup(const std::string& markup, const char* place) {
  try {
    spoken_markup(markup);
  } catch (const Error& error) {
    throw error.within(place);
  }
}

Json conditions_json(std::span<const GoalCondition> conditions) {
  Json json = Json::array();
  for (const GoalCondition& condition : conditions) json.push_back(condition_json(condition));
  return json;
}

Json page_json(const LessonPage& page) {
  Json json = Json::object();
  const auto add_text = [&](const char* key, const std::string& text) {
    if (!text.empty()) json[key] = text;
  };
  add_text("title", page.title);
  add_text("text", page.text);
  add_text("task", page.task);
  if (!page.goal.empty()) json["goal"] = conditions_json(page.goal);
  if (page.question) json["ask"] = question_json(*page.question);
  for (const WrongWay& way : page.wrong_ways)
    json["mistakes"].push_back({{"when", conditions_json(way.when)}, {"reply", way.reply}});
  if (!page.hints.empty()) json["hints"] = page.hints;
  add_text("done", page.done);
  if (page.controls) json["controls"] = *page.controls;
  if (!page.point_at.empty()) json["point_at"] = page.point_at;
  for (const PageMark& mark : page.marks)
    json["marks"].push_back({{"points", json_of(mark.points, 3)}, {"text", mark.text}});
  if (!page.continues) json["scene"] = parse_json(write_scene(page.start));
  return json;
}

}  // namespace

Lesson read_lesson(std::string_view text) { return read_any_lesson(text, true); }
Lesson read_unfinished_lesson(std::string_view text) { return read_any_lesson(text, false); }

void check_page(const LessonPage& page) {
  const bool has_aim = !page.goal.empty() || page.question;
  if (page.text.empty() && page.task.empty())
    throw Error(Fault::missing, tr("it needs a text or a task"));
  if (!page.goal.empty() && page.question)
    throw Error(Fault::conflict, tr("it has both a goal and a question to ask"));
  if (has_aim && page.task.empty())
    throw Error(Fault::missing, tr("it has a goal or a question, but no task to tell the student"));
  if (!has_aim && !page.task.empty())
    throw Error(Fault::missing, tr("its task needs a goal, or a question to ask"));
  check_markup(page.text, "text");
  check_markup(page.task, "task");
  check_markup(page.done, "done");
  for (const std::string& hint : page.hints) check_markup(hint, "hints");
  for (const PageMark& mark : page.marks) check_markup(mark.text, "marks");
  for (const WrongWay& way : page.wrong_ways) {
    if (way.when.empty() || page.goal.empty())
      throw Error(Fault::missing, tr("a page’s mistakes need a goal, and conditions of their own"));
    check_markup(way.reply, "mistakes");
  }
  if (!page.question) return;
  for (const Question::Choice& choice : page.question->choices) {
    if (choice.text.empty()) throw Error(Fault::missing, tr("one of its choices has no text"));
    check_markup(choice.text, "choices");
    check_markup(choice.reply, "choices");
  }
  for (const Question::Mistake& mistake : page.question->mistakes)
    check_markup(mistake.reply, "mistakes");
}

std::string write_lesson(const Lesson& lesson) {
  Json json{{"batten", format_version}, {"title", lesson.title}};
  if (!lesson.summary.empty()) json["summary"] = lesson.summary;
  json["latex"] = true;
  for (const LessonPage& page : lesson.pages) json["pages"].push_back(page_json(page));
  return json_text(json);
}

}  // namespace batten
