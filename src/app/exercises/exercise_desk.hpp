#pragma once

#include <functional>
#include <set>

#include "app/exercises/kept_exercises.hpp"
#include "app/host.hpp"

namespace batten {

/// The state of the exercises, with their links and what is kept of them. While it is open it
/// takes the place of the editor, whose scene it leaves alone. Methods throw `Error` on bad input,
/// and then change nothing.
class ExerciseDesk {
 public:
  /// `reviewing` is looking through one row of the marks.
  enum class Task { none, making, working, marking, reviewing };

  explicit ExerciseDesk(Host& host) : host_(host), kept_(host.storage()) {}

  Task task() const { return task_; }
  bool is_open() const { return task_ != Task::none; }
  void close() { task_ = Task::none; }
  /// Writes the problems again, after a change of language.
  void reword();

  /// Whether `address` is one for `open_link`, broken or not.
  static bool takes_link(std::string_view address);
  void open_link(const std::string& address);
  /// While marking it takes any file, so that a stray one in a class's folder is only listed.
  bool takes_file(std::string_view bytes) const;
  void open_file(const std::string& name, std::string_view bytes);
  /// For the address bar, so that a reload comes back here.
  std::string own_fragment() const;
  /// For others: the set, never anyone's answers.
  std::string shared_fragment() const;

  void make_set();
  const exercises::ExerciseSet& draft() const { return draft_; }
  void change_draft(const exercises::ExerciseSet& set);
  /// Gives the draft the editor's notation, once for each `make_set`, and only if that has changed
  /// since the last time: a choice made in the form outlasts a reload.
  void follow_notation(const Notation& editors);
  /// One that the draft does not have.
  int fresh_seed() const;
  /// The sets that have been worked on here, as of the last `make_set`.
  const std::vector<exercises::HandIn>& begun() const { return begun_; }

  /// With any answers that are kept for it.
  void work_on(const exercises::ExerciseSet& set);
  void resume(const exercises::HandIn& hand_in);
  /// Of the draft while making, and otherwise of the student. Null while marking.
  const exercises::Attempt* attempt() const { return attempt_ ? &*attempt_ : nullptr; }
  /// 0 is the front page, then comes a page for each problem, and last the one for handing in.
  int page() const { return page_; }
  int last_page() const { return count_of(attempt_->problems()) + 1; }
  std::optional<int> problem() const;
  void turn_to(int page);
  /// Whether the problems wait for a name, on which they depend.
  bool needs_name() const;
  /// A name that has answers here gets them back, with its restarts, and the result is then true.
  /// A new name takes over the present answers, unless the set is varied or the name is empty.
  /// What is kept under another name is never changed.
  bool rename(std::string_view typed);
  /// Whether the name came with kept answers. It is then not to be typed over by a newcomer.
  bool is_name_locked() const { return is_name_locked_; }
  void unlock_name() { is_name_locked_ = false; }
  /// Goes to the front page with no name, and leaves the answers kept under theirs.
  void change_student();
  void note_copied() { copied_ = attempt_->hand_in(); }
  /// Whether the link last copied has the answers as they are now.
  bool is_copied() const { return copied_ == attempt_->hand_in(); }
  /// These act on the page's next step. There is no ruling if another window has settled it.
  std::optional<exercises::Ruling> answer(const std::string& typed);
  void show_step();
  void start_again();
  bool has_unkept_answers() const { return has_unkept_answers_; }

  void mark();
  const exercises::MarkBook& book() const { return book_; }
  /// The book's, kept since a class is too large to sort in every frame.
  const std::vector<exercises::MarkRow>& rows() const { return rows_; }
  const std::vector<exercises::Unmarked>& unmarked() const { return unmarked_; }
  void choose_marked_set(const exercises::ExerciseSet& set);
  void clear_marks();
  void review(const exercises::HandIn& hand_in);
  /// Makes the answers under review the user's own, in place of any kept for their set and name.
  void carry_on();

 private:
  void add_hand_ins(const std::string& source, std::string_view bytes);
  void recall_hand_ins(const std::string& problems_key);
  /// Takes in what another window has answered. Returns whether the page is still at its step.
  bool catch_up();
  void keep_answers();

  Host& host_;
  KeptExercises kept_;
  Task task_ = Task::none;
  exercises::ExerciseSet draft_;
  std::vector<exercises::HandIn> begun_;
  std::optional<exercises::Attempt> attempt_;
  int page_ = 0;
  bool has_unkept_answers_ = false;
  bool has_followed_notation_ = false;
  bool is_name_locked_ = false;
  std::optional<exercises::HandIn> copied_;
  exercises::MarkBook book_;
  std::vector<exercises::MarkRow> rows_;
  std::vector<exercises::Unmarked> unmarked_;
  /// The keys of the sets whose kept hand-ins are in the book.
  std::set<std::string> recalled_;
};

}  // namespace batten
