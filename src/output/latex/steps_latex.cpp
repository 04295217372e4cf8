#include "output/latex/steps_latex.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "output/latex/typesetter.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {

Exported worked_solution_latex(const Walkthrough& walkthrough, const std::string& title,
                               int digits) {
  Typesetter typesetter;
  std::string body = "\\section*{" + typesetter.text(title) + "}\n";
  for (int step = 0; step < walkthrough.step_count(); ++step) {
    const StepText text = walkthrough.text(step, digits);
    body += fmt::format(
        "\n\\paragraph{{{}.}}\n{}\n",
        typesetter.prose(tr("Step {} of {}: {}", step + 1, walkthrough.step_count(), text.heading)),
        typesetter.prose(text.caption));
    std::vector<std::string> lines;
    for (const FormulaLine& line : text.formula) {
      const std::string formula =
          replace_all(typesetter.maths(plain_text(line)), "  w", " \\quad w");
      const size_t equals = formula.find('=');
      lines.push_back(equals == std::string::npos
                          ? "&" + formula
                          : formula.substr(0, equals) + "&" + formula.substr(equals));
    }
    if (!lines.empty())
      body += fmt::format("\\begin{{align*}}\n{}\n\\end{{align*}}\n", fmt::join(lines, " \\\\\n"));
  }
  return {
      "\\documentclass{article}\n\\usepackage{amsmath}\n\\allowdisplaybreaks\n"
      "\\begin{document}\n" +
          typesetter.definitions() + body + "\n\\end{document}\n",
      typesetter.notes()};
}

}  // namespace batten
