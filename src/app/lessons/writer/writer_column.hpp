#pragma once

#include "app/layout.hpp"
#include "app/lessons/writer/task_form.hpp"

namespace batten {

/// The form in which a lesson is written, a page at a time, beside the whole interface.
class WriterColumn {
 public:
  // A draft is open for both.

  static ColumnNeeds needs(const Ui& ui);
  void show(Ui& ui, const Rect& box);

 private:
  void show_tools(Ui& ui, LessonDraft& draft);
  void show_menu(Ui& ui, LessonDraft& draft);
  void show_form(Ui& ui, LessonDraft& draft);
  void show_scene_rows(Ui& ui, LessonDraft& draft);
  void show_control_rows(Ui& ui, LessonPage& page);
  void show_foot(Ui& ui, LessonDraft& draft);
  void title_field(Ui& ui, const std::string& id, std::string& title, const std::string& prompt);
  /// Runs after the form has been drawn, and then opens the present page's scene.
  void turn_after(Ui& ui, std::function<void()> change, const char* outcome = nullptr);

  TaskForm task_form_;
  std::function<void()> action_;
  bool has_changed_ = false;
  /// What is wrong with the page, and which page and goal that was worked out for.
  std::string warning_;
  std::string warning_key_;
};

}  // namespace batten
