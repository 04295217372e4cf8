#include "scene/formulas.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "spline/messages.hpp"

namespace batten {
namespace {

std::string number_in(const std::string& number, Markup markup) {
  if (markup == Markup::text) return number;
  if (number.starts_with('-')) return '-' + number_in(number.substr(1), markup);
  if (const size_t slash = number.find('/'); slash != std::string::npos) {
    return fmt::format(R"(\frac{{{}}}{{{}}})", number.substr(0, slash), number.substr(slash + 1));
  }
  if (const size_t e = number.find('e'); e != std::string::npos) {
    return fmt::format(R"({} \times 10^{{{}}})", number.substr(0, e),
                       std::stoi(number.substr(e + 1)));
  }
  return number;
}

std::string variable_in(const Piece& piece, Powers powers, Markup markup) {
  if (powers == Powers::of_u || piece.from == "0") return "u";
  const bool negative = piece.from.starts_with('-');
  const std::string difference = fmt::format(
      "u {} {}", negative ? '+' : '-', number_in(piece.from.substr(negative ? 1 : 0), markup));
  return markup == Markup::text ? '(' + difference + ')' : R"(\left()" + difference + R"(\right))";
}

std::string polynomial_in(const Polynomial& polynomial, const std::string& variable,
                          Markup markup) {
  std::string text;
  for (int power = 0; power < count_of(polynomial); ++power) {
    if (polynomial[power] == "0") continue;
    const bool negative = polynomial[power].starts_with('-');
    const std::string size = polynomial[power].substr(negative ? 1 : 0);
    text += text.empty() ? (negative ? "-" : "") : (negative ? " - " : " + ");
    if (size != "1" || power == 0)
      text += number_in(size, markup) + (power == 0 ? "" : markup == Markup::text ? "*" : " ");
    if (power > 0) text += variable;
    if (power > 1)
      text += markup == Markup::text ? fmt::format("^{}", power) : fmt::format("^{{{}}}", power);
  }
  return text.empty() ? "0" : text;
}

std::string name_in(const Equation& equation, int degree, const Notation& notation, Markup markup) {
  if (!equation.index) return equation.symbol + "(u)";
  const std::string indices =
      fmt::format("{},{}", notation.shown_index(*equation.index), notation.shown_degree(degree));
  return markup == Markup::text ? fmt::format("N_{}(u)", indices)
                                : fmt::format("N_{{{}}}(u)", indices);
}

std::string range_in(const Piece& piece, bool is_last, Markup markup) {
  const char* const at_most = markup == Markup::text ? "<=" : R"(\le)";
  return fmt::format("{} {} u {} {}", number_in(piece.from, markup), at_most,
                     is_last ? at_most : "<", number_in(piece.to, markup));
}

}  // namespace

std::vector<int> formula_spans(const Item& item) {
  if (item.curve()) return item.curve()->knots().spans();
  std::vector<int> spans;
  if (item.has_only_basis()) {
    for (const DistinctKnot& knot : distinct_knots(item.space()->knots)) {
      if (knot.first > 0) spans.push_back(knot.first - 1);
    }
  }
  return spans;
}

Piece piece_of(const Item& item, int span, Powers powers) {
  if (item.curve()) return curve_piece(*item.curve(), span, powers);
  return basis_piece(item.space()->knots, item.space()->degree, span, powers);
}

std::vector<Equation> equations_of(const Item& item, const Piece& piece, bool basis) {
  std::vector<Equation> equations;
  if (basis || !item.curve()) {
    for (const auto& [index, polynomial] : piece.functions)
      equations.push_back({"N", index, polynomial});
    return equations;
  }
  const bool rational = !piece.denominator.empty();
  for (const Polynomial& polynomial : piece.coordinates) {
    equations.push_back({{(rational ? "XYZ" : "xyz")[equations.size()]}, std::nullopt, polynomial});
  }
  if (rational) equations.push_back({"w", std::nullopt, piece.denominator});
  return equations;
}

std::string formulas_text(const Item& item, const FormulaOptions& options, Markup markup) {
  const bool latex = markup == Markup::latex;
  const std::vector<int> spans = formula_spans(item);
  std::vector<std::string> blocks;
  bool is_exact = true;
  for (const int span : spans) {
    const Piece piece = piece_of(item, span, options.powers);
    is_exact = is_exact && piece.is_exact;
    std::vector<std::string> lines;
    for (const Equation& equation : equations_of(item, piece, options.basis)) {
      lines.push_back(fmt::format(
          "  {} {} {}", name_in(equation, item.space()->degree, options.notation, markup),
          latex ? "&=" : "=",
          polynomial_in(equation.polynomial, variable_in(piece, options.powers, markup), markup)));
    }
    const std::string range = range_in(piece, span == spans.back(), markup);
    const std::string heading = tr("For {}:", latex ? '$' + range + '$' : range);
    blocks.push_back(latex ? fmt::format("{}\n\\begin{{align*}}\n{}\n\\end{{align*}}\n", heading,
                                         fmt::join(lines, " \\\\\n"))
                           : fmt::format("{}\n{}\n", heading, fmt::join(lines, "\n")));
  }
  if (!options.basis && item.curve() && item.curve()->is_rational()) {
    const std::string quotients =
        item.curve()->dimension() == 3 ? "x = X/w, y = Y/w, z = Z/w" : "x = X/w, y = Y/w";
    blocks.insert(blocks.begin(),
                  tr("The curve is {}.", latex ? '$' + quotients + '$' : quotients) + '\n');
  }
  if (!is_exact)
    blocks.emplace_back(tr("Decimals are rounded, since not every input is a simple fraction.") +
                        std::string("\n"));
  return fmt::format("{}", fmt::join(blocks, "\n"));
}

}  // namespace batten
