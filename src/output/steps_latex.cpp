#include "output/steps_latex.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>

#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr std::u32string_view lower_script = U"₀₁₂₃₄₅₆₇₈₉₋₊ᵢⱼₖₙ";
constexpr std::u32string_view upper_script = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁱᵀ";

const std::map<char32_t, std::string_view>& latex_symbols() {
  static const std::map<char32_t, std::string_view> symbols{
      {U'α', "\\alpha "}, {U'ρ', "\\rho "},    {U'κ', "\\kappa "}, {U'Σ', "\\sum "},
      {U'∑', "\\sum "},   {U'−', "-"},         {U'×', "\\times "}, {U'·', "\\cdot "},
      {U'′', "'"},        {U'″', "''"},        {U'‴', "'''"},      {U'≤', "\\le "},
      {U'≥', "\\ge "},    {U'≈', "\\approx "}, {U'→', "\\to "},    {U'‖', "\\|"},
      {U'√', "\\surd "},  {U'<', "<"},         {U'>', ">"},        {U'|', "|"}};
  return symbols;
}

bool is_lower_script(char32_t code) { return lower_script.find(code) != std::u32string_view::npos; }
bool is_upper_script(char32_t code) { return upper_script.find(code) != std::u32string_view::npos; }
bool is_ascii_letter(char32_t code) {
  return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z');
}

/// For text or for mathematics. Nothing in it can act as a command.
std::string latex_character(char32_t code) {
  if (std::u32string_view(U"#$%&_{}").find(code) != std::u32string_view::npos)
    return "\\" + utf8_of(code);
  if (code == '\\' || code == '^' || code == '~')
    return code == '\\'  ? "\\textbackslash{}"
           : code == '^' ? "\\textasciicircum{}"
                         : "\\textasciitilde{}";
  if (code == U'’' || code == U'–' || code == U'…')
    return code == U'’' ? "'" : code == U'–' ? "--" : "\\dots{}";
  return code < ' ' ? " "
         : code < 0x7F || (code >= 0xC0 && code <= 0xFF && in_ascii(utf8_of(code)) != "_")
             ? utf8_of(code)
             : "?";
}

std::string latex_maths(std::u32string_view text) {
  std::string latex;
  for (size_t i = 0; i < text.size();) {
    std::string run;
    if (is_lower_script(text[i])) {
      // The comma of "N₂,₃" belongs to the subscript.
      for (; i < text.size() &&
             (is_lower_script(text[i]) ||
              (text[i] == ',' && i + 1 < text.size() && is_lower_script(text[i + 1])));
           ++i) {
        run += text[i] == ',' ? ',' : "0123456789-+ijkn"[lower_script.find(text[i])];
      }
      latex += (latex.ends_with('}') ? "{}_{" : "_{") + run + "}";
    } else if (is_upper_script(text[i])) {
      for (; i < text.size() && is_upper_script(text[i]); ++i)
        run += "0123456789-+iT"[upper_script.find(text[i])];
      latex += "^{" + run + "}";
    } else if (text[i] == 'e' && i > 0 && text[i - 1] >= '0' && text[i - 1] <= '9' &&
               i + 1 < text.size()) {
      for (run = text[++i] == '+' ? "" : "-", ++i;
           i < text.size() && text[i] >= '0' && text[i] <= '9'; ++i)
        run += static_cast<char>(text[i]);
      latex += "\\times 10^{" + run + "}";
    } else if (is_ascii_letter(text[i])) {
      for (; i < text.size() && is_ascii_letter(text[i]); ++i) run += static_cast<char>(text[i]);
      latex += run.size() > 1 ? "\\text{ " + run + " }" : run;
    } else {
      const auto symbol = latex_symbols().find(text[i]);
      const std::string plain = latex_character(text[i]);
      latex += symbol != latex_symbols().end()       ? std::string(symbol->second)
               : text[i] < 0x7F && plain.size() <= 2 ? plain
                                                     : "\\text{" + plain + "}";
      ++i;
    }
  }
  return latex;
}

/// Words that have scripts or symbols, and lone letters, are set as mathematics.
std::string latex_prose(const std::string& text) {
  const std::u32string codes = code_points(text + ' ');
  std::string latex;
  for (size_t start = 0, end = 0; start < codes.size(); start = end + 1) {
    end = codes.find(' ', start);
    const std::u32string_view word = std::u32string_view(codes).substr(start, end - start);
    const bool is_variable =
        word == U"u" || word == U"v" || word == U"t" || word == U"x" || word == U"y";
    if (is_variable || std::any_of(word.begin(), word.end(), [](char32_t code) {
          return is_lower_script(code) || is_upper_script(code) || latex_symbols().contains(code);
        })) {
      latex += '$' + latex_maths(word) + '$';
    } else {
      for (const char32_t code : word) latex += latex_character(code);
    }
    latex += ' ';
  }
  return std::string(trimmed(latex));
}

}  // namespace

std::string worked_solution_latex(const Walkthrough& walkthrough, const std::string& title,
                                  int digits) {
  std::string latex =
      "\\documentclass{article}\n\\usepackage{amsmath}\n\\allowdisplaybreaks\n\\begin{document}"
      "\n\\section*{";
  for (const char32_t code : code_points(title)) latex += latex_character(code);
  latex += "}\n";
  for (int step = 0; step < walkthrough.step_count(); ++step) {
    const StepText text = walkthrough.text(step, digits);
    latex +=
        fmt::format("\n\\paragraph{{Step {} of {}: {}.}}\n{}\n", step + 1, walkthrough.step_count(),
                    latex_prose(text.heading), latex_prose(text.caption));
    std::vector<std::string> lines;
    for (const FormulaLine& line : text.formula) {
      const std::string formula =
          replace_all(latex_maths(code_points(plain_text(line))), "  w", " \\quad w");
      const size_t equals = formula.find('=');
      lines.push_back(equals == std::string::npos
                          ? "&" + formula
                          : formula.substr(0, equals) + "&" + formula.substr(equals));
    }
    if (!lines.empty())
      latex += fmt::format("\\begin{{align*}}\n{}\n\\end{{align*}}\n", fmt::join(lines, " \\\\\n"));
  }
  return latex + "\n\\end{document}\n";
}

}  // namespace batten
