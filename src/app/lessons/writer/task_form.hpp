#pragma once

#include "app/lessons/writer/goal_offers.hpp"
#include "app/ui.hpp"

namespace batten {

/// A text area with its markup set under it while it is typed in, or its fault. Returns whether the
/// text has just changed.
bool markup_area(Ui& ui, const std::string& id, std::string& markup, const std::string& prompt,
                 int least_lines = 1);

/// The part of the writer's form for what a page asks of the student.
class TaskForm {
 public:
  /// Returns whether the page has just changed.
  bool show(Ui& ui, LessonPage& page);

 private:
  void show_kinds(Ui& ui, LessonPage& page);
  void show_goal(Ui& ui, LessonPage& page);
  void show_condition(Ui& ui, std::vector<GoalCondition>& goal, int index);
  void show_choices(Ui& ui, Question& question);
  void show_value_question(Ui& ui, Question& question);
  void show_hints(Ui& ui, LessonPage& page);
  void text(Ui& ui, const std::string& id, std::string& markup, const std::string& prompt);
  /// A cross at the end of a row, which removes that entry. Returns whether it did.
  template <class Entry>
  bool offer_removal(Ui& ui, const std::string& id, std::vector<Entry>& list, int index);

  bool has_changed_ = false;
  /// As the menu opened.
  std::vector<GoalOffer> offers_;
  /// The page that has been given a task, while it has neither words nor a goal to show for it.
  const LessonPage* awaiting_goal_ = nullptr;
};

}  // namespace batten
