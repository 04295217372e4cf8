#pragma once

#include "app/exercises/problem_page.hpp"
#include "app/input/pane_host.hpp"

namespace batten {

/// What fills the window while the exercises are open: the column, and beside it a problem's
/// picture, the list of problems or the table of marks.
class ExerciseWindows {
 public:
  ExerciseWindows(Editor& editor, const Look& look) : pane_(editor, look) {}

  void show(Ui& ui, PaneHost& panes, const Rect& canvas, const Rect& column);
  /// On show while the desk is at a problem.
  Pane& pane() { return pane_; }

 private:
  /// Changes whenever the column shows another page.
  static std::string page_key(const ExerciseDesk& desk);

  void show_body(Ui& ui);
  void show_canvas(Ui& ui, PaneHost& panes, const Rect& box);
  void update_pane(const ExerciseDesk& desk);

  ProblemPane pane_;
  ProblemPage problem_page_;
};

}  // namespace batten
