#pragma once

#include "app/lessons/lesson.hpp"

namespace batten {

/// A student's way through a lesson.
class LessonRun {
 public:
  LessonRun(Lesson lesson, int page_index);

  const Lesson& lesson() const { return lesson_; }
  int page_index() const { return page_index_; }
  const LessonPage& page() const { return lesson_.pages[page_index_]; }
  bool is_on_last_page() const { return page_index_ + 1 == count_of(lesson_.pages); }
  /// A task stays done whatever is looked at afterwards, but not if an edit or an undo spoils it.
  bool is_done() const { return done_with_.has_value(); }
  /// The link to this page.
  std::string fragment() const;

  /// Puts that page's scene in the editor, with its task undone. Turning to the present page starts
  /// it again.
  void turn_to(int page_index, Editor& editor);
  /// Returns whether the task has just been done.
  bool check(const Editor& editor);

 private:
  Lesson lesson_;
  int page_index_;
  /// The latest scene for which the goal held.
  std::optional<Scene> done_with_;
  /// What the goal was last tried on, with the count of points practised.
  std::optional<std::pair<Document, int>> checked_;
};

}  // namespace batten
