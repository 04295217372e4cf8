#include "steps/walkthrough.hpp"

#include <fmt/format.h>

#include "steps/triangle_walkthrough.hpp"

namespace batten {

std::unique_ptr<Walkthrough> make_walkthrough(const Item& item, Algorithm algorithm, double u) {
  if (!item.curve()) return nullptr;
  return std::make_unique<TriangleWalkthrough>(item, algorithm, u);
}

Algorithm default_algorithm(const Item& item) {
  const Curve* curve = item.curve();
  const bool is_bezier =
      curve && curve->knots().is_clamped() && count_of(curve->points()) == curve->degree() + 1;
  return is_bezier ? Algorithm::de_casteljau : Algorithm::de_boor;
}

std::string worked_solution(const Walkthrough& walkthrough, int digits) {
  std::string result;
  for (int step = 0; step < walkthrough.step_count(); ++step) {
    const StepText text = walkthrough.text(step, digits);
    result += fmt::format("{}Step {} of {} · {}\n{}\n", step == 0 ? "" : "\n", step + 1,
                          walkthrough.step_count(), text.stage, text.caption);
    for (const FormulaLine& line : text.formula) {
      const std::string formula = plain_text(line);
      result += fmt::format("  {}{}\n", formula.starts_with('=') ? "  " : "", formula);
    }
  }
  return result;
}

}  // namespace batten
