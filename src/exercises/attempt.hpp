#pragma once

#include "exercises/answers.hpp"

namespace batten::exercises {

inline constexpr int max_tries = 10;

/// What a student did at one step.
struct StepWork {
  /// As typed, in order.
  std::vector<std::string> tries;
  /// Whether the solution was shown, after those tries.
  bool is_shown = false;

  bool operator==(const StepWork&) const = default;
};

/// A student's answers to a set. It holds no marks, which are always worked out afresh.
struct HandIn {
  ExerciseSet set;
  std::string student;
  /// By problem and by step, as far as the student has come.
  std::vector<std::vector<StepWork>> answers;
  /// How often the answers were cleared.
  int restarts = 0;

  bool operator==(const HandIn&) const = default;
};

struct StepMark {
  bool is_right = false;
  /// Right or shown, so that the next step may be asked.
  bool is_settled = false;
  /// The wrong tries that count.
  std::vector<std::string> wrong;

  /// What a right answer earns after those: see `marking_rule`.
  double worth() const { return wrong.empty() ? 1 : wrong.size() == 1 ? 0.5 : 0; }
  double mark() const { return is_right ? worth() : 0; }
};

/// A hand-in with its problems and its marks.
class Attempt {
 public:
  /// Throws `Error` if there are answers to problems or steps that the set lacks.
  explicit Attempt(HandIn hand_in);

  const HandIn& hand_in() const { return hand_in_; }
  const std::vector<Problem>& problems() const { return problems_; }

  const StepMark& mark_of(int problem, int step) const { return marks_[problem][step]; }
  /// The index of the step to answer next, or the number of steps when all are settled.
  int settled_count(int problem) const;
  bool is_finished(int problem) const {
    return settled_count(problem) == count_of(problems_[problem].steps);
  }
  bool has_begun() const;
  double marks(int problem) const;
  double total() const;
  int out_of() const;

  // These act on the next step of a problem that is not finished.

  /// Records the answer if it counts. The last wrong try that is allowed shows the solution.
  Ruling answer(int problem, std::string_view typed);
  void show_step(int problem);

 private:
  StepWork& next_work(int problem);
  void mark_problem(int problem);

  HandIn hand_in_;
  std::vector<Problem> problems_;
  std::vector<std::vector<StepMark>> marks_;
};

}  // namespace batten::exercises
