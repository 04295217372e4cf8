#include "app/widgets/formula_card.hpp"

#include "app/widgets/paint.hpp"

namespace batten {
namespace {

/// A term that could not fit a line even alone is broken at its spaces.
FormulaLine broken_to_fit(const Ui& ui, const FormulaLine& line, double width) {
  FormulaLine terms;
  for (Term term : line) {
    for (size_t gap = term.text.find(' ', 2);
         gap != std::string::npos && ui.fonts.width(term.text, TextStyle::bold) > width;
         gap = term.text.find(' ', 2)) {
      terms.push_back({term.text.substr(0, gap), term.ink});
      term.text.erase(0, gap + 1);
    }
    terms.push_back(std::move(term));
  }
  return terms;
}

}  // namespace

void formula_card(Ui& ui, const std::vector<FormulaLine>& lines) {
  constexpr double padding = 12;
  constexpr double line_height = 21;
  constexpr double indent = 12;
  const Pixel origin = to_pixel(ImGui::GetCursorScreenPos());
  const double width = ImGui::GetContentRegionAvail().x;
  std::vector<Label> labels;
  double y = padding - 3;
  for (const FormulaLine& line : lines) {
    const bool continues = line.front().text.starts_with('=');
    if (!continues && !labels.empty() && lines.size() <= 8) y += 4;
    double x = padding + (continues ? indent : 0);
    const FormulaLine terms = broken_to_fit(ui, line, width - padding - 2 * indent - 8);
    for (const Term& term : terms) {
      const bool is_answer = term.ink.kind != Ink::Kind::plain;
      const TextStyle style = is_answer ? TextStyle::bold : TextStyle::body;
      const double gap = &term == terms.data() || term.text.starts_with(')') ? 0 : 4;
      if (&term != terms.data() &&
          x + gap + ui.fonts.width(term.text, style) > width - padding + 4) {
        x = padding + 2 * indent - gap;
        y += line_height;
      }
      const std::string text = fitted_text(ui, term.text, style, width - x - gap - 4);
      labels.push_back({text, origin + Pixel(x + gap, y + line_height / 2),
                        term.ink.text_colour(*ui.theme), style, Align::left});
      x += gap + ui.fonts.width(text, style);
    }
    y += line_height;
  }
  ImGui::Dummy(to_imgui(width, y + padding - 3));
  paint_box(last_item_box(), ui.theme->control, ui.theme->border, 8);
  for (const Label& label : labels) paint_label(ui, label);
}

}  // namespace batten
