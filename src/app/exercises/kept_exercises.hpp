#pragma once

#include "exercises/mark_book.hpp"
#include "scene/file/autosave.hpp"

namespace batten {

/// What the browser or the desktop keeps of exercises: a student's answers, and a lecturer's draft
/// and hand-ins. What cannot be read is taken as not there.
class KeptExercises {
 public:
  explicit KeptExercises(Storage& storage) : storage_(storage) {}

  /// To `set`. Each name has its own, and so has the empty one.
  std::optional<exercises::HandIn> answers(const exercises::ExerciseSet& set,
                                           const std::string& student) const;
  /// False if the storage is full or blocked.
  bool keep_answers(const exercises::HandIn& hand_in);
  void forget_answers(const exercises::ExerciseSet& set, const std::string& student);
  std::vector<exercises::HandIn> all_answers() const;

  /// Who last worked on `set`, and at which page.
  std::pair<std::string, int> place(const exercises::ExerciseSet& set) const;
  void keep_place(const exercises::ExerciseSet& set, const std::string& student, int page);

  std::optional<exercises::ExerciseSet> draft() const;
  void keep_draft(const exercises::ExerciseSet& set);
  /// Notes the editor's notation. Returns whether it differs from the one noted before.
  bool note_notation(const Notation& notation);

  // Hand-ins are kept by their set's key, so that links opened one by one make one table.

  void keep_hand_in(const exercises::MarkedHandIn& marked);
  void add_hand_ins(const std::string& problems_key, exercises::MarkBook& book) const;
  void forget_hand_ins(const std::string& problems_key);

 private:
  std::vector<std::string> keys_from(const std::string& start) const;

  Storage& storage_;
};

}  // namespace batten
