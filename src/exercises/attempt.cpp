#include "exercises/attempt.hpp"

#include <algorithm>

#include "batten/error.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten::exercises {
namespace {

StepMark marked(const Step& step, const StepWork& work) {
  StepMark mark;
  for (const std::string& typed : work.tries) {
    const Ruling::Outcome outcome = judge(step, typed, mark.wrong).outcome;
    mark.is_right = outcome == Ruling::Outcome::right;
    if (mark.is_right) break;
    if (outcome == Ruling::Outcome::wrong) mark.wrong.push_back(typed);
  }
  mark.is_settled = mark.is_right || work.is_shown;
  return mark;
}

}  // namespace

Attempt::Attempt(HandIn hand_in)
    : hand_in_(std::move(hand_in)),
      problems_(problems_of(hand_in_.set, hand_in_.student)),
      marks_(problems_.size()) {
  if (hand_in_.answers.size() > problems_.size()) {
    throw Error(Fault::conflict, tr_count(hand_in_.answers.size(),
                                          "it has answers to {} problem, but its set has {}",
                                          "it has answers to {} problems, but its set has {}",
                                          hand_in_.answers.size(), problems_.size()));
  }
  hand_in_.answers.resize(problems_.size());
  for (int problem = 0; problem < count_of(problems_); ++problem) {
    const size_t given = hand_in_.answers[problem].size();
    if (given > problems_[problem].steps.size()) {
      throw Error(Fault::conflict,
                  tr_count(given, "it has answers to {} step of problem {}, which has {}",
                           "it has answers to {} steps of problem {}, which has {}", given,
                           problem + 1, problems_[problem].steps.size()));
    }
    mark_problem(problem);
  }
}

void Attempt::mark_problem(int problem) {
  const std::vector<Step>& steps = problems_[problem].steps;
  const std::vector<StepWork>& work = hand_in_.answers[problem];
  marks_[problem].resize(steps.size());
  for (size_t i = 0; i < work.size(); ++i) marks_[problem][i] = marked(steps[i], work[i]);
}

int Attempt::settled_count(int problem) const {
  const std::vector<StepMark>& steps = marks_[problem];
  const auto is_open = [](const StepMark& step) { return !step.is_settled; };
  return static_cast<int>(std::find_if(steps.begin(), steps.end(), is_open) - steps.begin());
}

bool Attempt::has_begun() const {
  return std::any_of(hand_in_.answers.begin(), hand_in_.answers.end(),
                     [](const std::vector<StepWork>& work) { return !work.empty(); });
}

double Attempt::marks(int problem) const {
  double sum = 0;
  for (const StepMark& step : marks_[problem]) sum += step.mark();
  return sum;
}

double Attempt::total() const {
  double sum = 0;
  for (int problem = 0; problem < count_of(problems_); ++problem) sum += marks(problem);
  return sum;
}

int Attempt::out_of() const {
  int sum = 0;
  for (const Problem& problem : problems_) sum += count_of(problem.steps);
  return sum;
}

StepWork& Attempt::next_work(int problem) {
  std::vector<StepWork>& work = hand_in_.answers[problem];
  const size_t step = settled_count(problem);
  work.resize(std::max(work.size(), step + 1));
  return work[step];
}

Ruling Attempt::answer(int problem, std::string_view typed) {
  const int step = settled_count(problem);
  Ruling ruling = judge(problems_[problem].steps[step], typed, marks_[problem][step].wrong);
  if (ruling.outcome == Ruling::Outcome::uncounted) return ruling;
  StepWork& work = next_work(problem);
  work.tries = marks_[problem][step].wrong;
  work.tries.emplace_back(trimmed(typed));
  work.is_shown = ruling.outcome == Ruling::Outcome::wrong && count_of(work.tries) >= max_tries;
  mark_problem(problem);
  return ruling;
}

void Attempt::show_step(int problem) {
  next_work(problem).is_shown = true;
  mark_problem(problem);
}

}  // namespace batten::exercises
