#include "exercises/sheet.hpp"

#include <fmt/format.h>

#include "exercises/plain_text.hpp"
#include "exercises/problem.hpp"
#include "text/unicode.hpp"

namespace batten::exercises {
namespace {

std::string step_text(const Step& step, int index, bool with_solution) {
  std::string text =
      fmt::format("  ({}) {}", static_cast<char>('a' + index), as_plain_text(step.question));
  for (const Choice& choice : step.choices) text += fmt::format("  [{}]", choice.title);
  if (!with_solution) return text + '\n';
  return fmt::format("{}\n      {}\n      Answer: {}\n", text,
                     replace_all(as_plain_text(step.working), "\n\n", "\n      "), step.answer);
}

}  // namespace

std::string sheet_text(const ExerciseSet& set, std::string_view student, bool with_solutions) {
  std::string text = set.title + '\n';
  if (!student.empty()) text += fmt::format("For {}\n", student);
  int number = 0;
  for (const Problem& problem : problems_of(set, student)) {
    text += fmt::format("\n{}. {} ({} marks)\n{}\n", ++number, problem.title, problem.steps.size(),
                        replace_all(as_plain_text(problem.statement), "\n\n", "\n"));
    for (int i = 0; i < count_of(problem.steps); ++i)
      text += step_text(problem.steps[i], i, with_solutions);
  }
  return text;
}

}  // namespace batten::exercises
