#pragma once

#include "app/layout.hpp"
#include "app/ui.hpp"

namespace batten {

/// A lesson's page, as the student has it: its text, its task, and the controls for that.
class LessonColumn {
 public:
  // A lesson is open for both.

  ColumnNeeds needs(const Ui& ui) const;
  void show(Ui& ui, const Rect& box);

 private:
  void show_tools(Ui& ui, const LessonRun& run);
  void show_page(Ui& ui, LessonRun& run);
  void show_question(Ui& ui, LessonRun& run);
  void show_foot(Ui& ui, const LessonRun& run);

  /// Whether the student has asked for the whole interface.
  bool wants_all_controls_ = false;
  /// The answer being typed, and the page and last answer that it began from.
  std::string typed_;
  std::string typed_key_;
  /// What was pressed acts only after the page has been drawn, since it may close the lesson.
  std::function<void()> action_;
};

}  // namespace batten
