#pragma once

#include "app/lessons/model/progress.hpp"

namespace batten {

/// A student's way through a lesson.
class LessonRun {
 public:
  /// It takes up the progress in `storage`, and keeps it there. With none, as for an author's
  /// trial, it starts afresh. Without a page, it is at the one that was last open. Call `arrive`
  /// next.
  LessonRun(Lesson lesson, std::optional<int> page_index, Storage* storage, const Notation& own);

  const Lesson& lesson() const { return lesson_; }
  const Progress& progress() const { return progress_; }
  int page_index() const { return progress_.page_index; }
  const LessonPage& page() const { return lesson_.pages[page_index()]; }
  const PageWork& work() const { return progress_.pages[page_index()]; }
  bool is_on_last_page() const { return page_index() + 1 == count_of(lesson_.pages); }
  /// A task stays done whatever is looked at afterwards, but not if an edit or an undo spoils it.
  bool is_done() const { return work().is_done && !page().task.empty(); }
  /// The link to this page.
  std::string fragment() const;

  /// What the page opens with: the student's work on it or on the page that it continues, or else
  /// its start.
  Document opening() const;
  /// Call once the editor has that.
  void arrive(Editor& editor);
  /// Turning to the present page starts it again.
  void turn_to(int page_index, Editor& editor);
  void restart(Editor& editor);
  /// After a change of language, which one of Batten's own lessons follows.
  void reword();
  /// Whether undo would bring back another page's scene.
  bool is_as_opened(const Editor& editor) const { return editor.scene() == opened_with_; }
  /// The user's own, to go back to. A lesson's text has its own way of counting.
  const Notation& own_notation() const { return own_notation_; }

  /// Tries the goal. Returns whether what there is to say has changed.
  bool check(const Editor& editor);
  /// To the page's question. See `judge`.
  void answer(const std::string& given, double allowance = 0);
  void show_another_hint();
  /// What to say of the student's last answer or present state, if anything.
  std::optional<AnswerVerdict> verdict() const;
  /// The choice that was made, if the page before asked for a prediction.
  const std::string* recalled_prediction() const;
  /// See `goal_doubt`.
  const std::string& doubt() const { return doubt_; }

  /// Keeps the progress, with the editor's scene as this page's work.
  void keep(const Editor& editor);

 private:
  PageWork& own_work() { return progress_.pages[page_index()]; }
  void store() const;
  void recall_replies();

  Lesson lesson_;
  Storage* storage_;
  Progress progress_;
  Notation own_notation_;
  Scene opened_with_;
  /// The view too, as the editor completed it.
  Document last_kept_;
  /// The latest scene for which the goal held.
  std::optional<Scene> done_with_;
  /// Since the page was turned to.
  bool was_ever_done_ = false;
  /// What the goal was last tried on, with the count of points practised.
  std::optional<std::pair<Document, int>> checked_;
  /// To a wrong answer or a wrong way, or a right answer's own.
  std::string reply_;
  std::string doubt_;
};

}  // namespace batten
