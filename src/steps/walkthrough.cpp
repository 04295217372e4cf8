#include "steps/walkthrough.hpp"

#include <fmt/format.h>

#include "spline/messages.hpp"

namespace batten {

std::string worked_solution(const Walkthrough& walkthrough, int digits) {
  std::string result;
  for (int step = 0; step < walkthrough.step_count(); ++step) {
    const StepText text = walkthrough.text(step, digits);
    result += fmt::format(
        "{}{}\n{}\n", step == 0 ? "" : "\n",
        tr("Step {} of {} · {}", step + 1, walkthrough.step_count(), text.heading), text.caption);
    for (const FormulaLine& line : text.formula) {
      const std::string formula = plain_text(line);
      result += fmt::format("  {}{}\n", formula.starts_with('=') ? "  " : "", formula);
    }
  }
  return result;
}

}  // namespace batten
