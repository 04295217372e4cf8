#include "exercises/sheet.hpp"

#include <fmt/format.h>

#include "exercises/plain_text.hpp"
#include "exercises/problem.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten::exercises {
namespace {

std::string step_text(const Step& step, int index, bool with_solution) {
  std::string text =
      fmt::format("  ({}) {}", static_cast<char>('a' + index), as_plain_text(step.question));
  for (const Choice& choice : step.choices) text += fmt::format("  [{}]", choice.title);
  if (!with_solution) return text + '\n';
  return fmt::format("{}\n      {}\n      {}\n", text,
                     replace_all(as_plain_text(step.working), "\n\n", "\n      "),
                     tr("Answer: {}", step.answer));
}

}  // namespace

std::string sheet_text(const ExerciseSet& set, std::string_view student, bool with_solutions) {
  std::string text = shown_text(set.title) + '\n';
  if (!student.empty()) text += tr("For {}", student) + '\n';
  int number = 0;
  for (const Problem& problem : problems_of(set, student)) {
    text += fmt::format("\n{}. {} ({})\n{}\n", ++number, problem.title,
                        tr_count(problem.steps.size(), "{} mark", "{} marks", problem.steps.size()),
                        replace_all(as_plain_text(problem.statement), "\n\n", "\n"));
    for (int i = 0; i < count_of(problem.steps); ++i)
      text += step_text(problem.steps[i], i, with_solutions);
  }
  return text;
}

}  // namespace batten::exercises
