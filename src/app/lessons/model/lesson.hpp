#pragma once

#include "app/lessons/catalogue.hpp"
#include "app/lessons/model/lesson_goal.hpp"
#include "app/lessons/model/question.hpp"

namespace batten {

/// What to say while the student is on a wrong way to a goal.
struct WrongWay {
  std::vector<GoalCondition> when;
  std::string reply;
};

/// What a page adds to the picture: a dot or, with several points, a thin line.
struct PageMark {
  std::vector<Point> points;
  std::string text;
};

/// All its texts but the title are markup.
struct LessonPage {
  std::string title;
  std::string text;
  /// What to do or to answer, and what to say then. Both are empty on a page that only tells.
  std::string task;
  std::string done;
  /// A task has a goal or a question.
  std::vector<GoalCondition> goal;
  std::vector<WrongWay> wrong_ways;
  std::optional<Question> question;
  std::vector<std::string> hints;
  /// By the names of `Control`. Unset, the page has the whole interface.
  std::optional<std::vector<std::string>> controls;
  /// The ids of handles to ring.
  std::vector<std::string> point_at;
  std::vector<PageMark> marks;
  /// Its own scene, or else that of the page before.
  Document start;
  /// Whether it has none of its own, and so goes on from where the student got to.
  bool continues = false;

  bool brings(std::string_view control) const {
    return controls && std::find(controls->begin(), controls->end(), control) != controls->end();
  }
};

/// See docs/writing-lessons.md.
struct Lesson {
  std::string title;
  std::string summary;
  std::vector<LessonPage> pages;
  /// Empty unless it is one of Batten's own.
  std::string name;
  /// The link that opens it.
  std::string fragment;
  /// A checksum of its file, so that work is never taken for work on another wording.
  std::string edition;
};

inline constexpr int max_lesson_pages = 200;

std::vector<CatalogueEntry> lesson_catalogue();
/// Throws `Error` if there is none of that name.
Lesson built_in_lesson(std::string_view name);
/// Empty after the last, and for a lesson from a file.
std::string name_of_lesson_after(const Lesson& lesson);

/// The lesson that an address opens, if it opens one. Throws `Error`.
std::optional<Lesson> linked_lesson(std::string_view address);

}  // namespace batten
