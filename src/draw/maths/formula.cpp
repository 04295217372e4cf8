#include "draw/maths/formula.hpp"

#include <fmt/format.h>

#include <charconv>

#include "draw/maths/constructs.hpp"
#include "draw/maths/signs.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr int deepest_formula = 24;

struct MathsStyle {
  double size;
  bool is_displayed = false;
  /// Scripts are set close, with no space round their signs.
  bool is_script = false;
  bool is_upright = false;
  bool is_bold = false;
  int depth = 0;

  MathsStyle smaller(bool as_script) const {
    return {std::max(0.76 * size, 8.0), false, is_script || as_script, is_upright, is_bold, depth};
  }
};

struct MathsAtom {
  TypeBox box;
  SignRole role = SignRole::ordinary;
  bool takes_limits = false;
  /// Before it.
  double gap = 0;
};

std::optional<int> as_numeral(std::string_view text) {
  int value = 0;
  const char* const end = text.data() + text.size();
  const bool is_whole = !text.empty() && text.size() < 6 && text[0] != '-' &&
                        std::from_chars(text.data(), end, value).ptr == end;
  return is_whole ? std::optional(value) : std::nullopt;
}

std::optional<IndexedSymbol> indexed_symbol(const TypeBox& base, const TypeBox& lower,
                                            const TypeBox& upper) {
  const std::string_view indices = lower.spoken;
  const size_t comma = indices.find(',');
  const std::optional<int> index = as_numeral(indices.substr(0, comma));
  if (base.spoken.size() != 1 || !index || (upper.width > 0 && !as_numeral(upper.spoken)))
    return std::nullopt;
  return IndexedSymbol{
      base.spoken[0], *index,
      comma == std::string_view::npos ? std::nullopt : as_numeral(indices.substr(comma + 1)),
      as_numeral(upper.spoken)};
}

/// In ems.
double space_between(const MathsAtom& before, const MathsAtom& after) {
  const auto either = [&](SignRole role) { return before.role == role || after.role == role; };
  if (either(SignRole::relation)) return before.role == after.role ? 0 : 0.3;
  if (either(SignRole::binary)) return 0.23;
  if (before.role == SignRole::punctuation) return 0.24;
  if (before.role == SignRole::function) return after.role == SignRole::opening ? 0.04 : 0.18;
  return after.role == SignRole::function && before.role != SignRole::opening ? 0.18 : 0;
}

class FormulaSetter {
 public:
  FormulaSetter(TexScanner& source, const TypeWidth& width_of)
      : source_(source), width_of_(width_of) {}

  /// Up to whatever ends a list. One that `continues` a row may start with a relation.
  std::vector<MathsAtom> atoms(const MathsStyle& style, bool continues = false) {
    std::vector<MathsAtom> list;
    if (continues) list.emplace_back();
    for (source_.skip_spaces(); !is_at_list_end(); source_.skip_spaces()) {
      if (skip_fine_tuning()) continue;
      MathsAtom atom = scripted(style);
      const bool follows_operand = !list.empty() && list.back().role == SignRole::ordinary;
      if (atom.role == SignRole::binary && !follows_operand) atom.role = SignRole::opening;
      if (!list.empty() && !style.is_script)
        atom.gap = style.size * space_between(list.back(), atom);
      list.push_back(std::move(atom));
    }
    return list;
  }

  TypeRows rows(const MathsStyle& style, bool aligns) {
    TypeRows all(1);
    for (;;) {
      all.back().push_back(joined(style, aligns && all.back().size() == 1));
      if (source_.skip("\\\\")) {
        all.emplace_back();
      } else if (!source_.skip("&")) {
        return all;
      }
    }
  }

  void close(std::string_view closing) {
    if (source_.skip(closing)) return;
    if (source_.is_at_end() || source_.peek() == "$")
      source_.refuse(tr("a closing {} is missing", closing));
    source_.refuse(tr("the {} is out of place", source_.take()));
  }

 private:
  bool is_at_list_end() const {
    const std::string_view next = source_.peek();
    return next.empty() || next == "}" || next == "$" || next == "&" || next == "\\\\" ||
           next == "\\right" || next == "\\end" || next == "\\)" || next == "\\]";
  }

  bool skip_fine_tuning() {
    const std::string_view next = source_.peek();
    if (next != "\\label" && !(next.starts_with('\\') && is_ignored_command(next.substr(1))))
      return false;
    if (source_.take() == "\\label") source_.take_group();
    return true;
  }

  TypeBox joined(const MathsStyle& style, bool continues = false) {
    TypeBox box;
    for (const MathsAtom& atom : atoms(style, continues)) box.append(atom.box, atom.gap);
    return box;
  }

  TypeBox argument(const MathsStyle& style) {
    source_.skip_spaces();
    if (is_at_list_end()) source_.refuse(tr("an argument is missing"));
    return nucleus(style).box;
  }

  MathsAtom scripted(const MathsStyle& style) {
    const bool has_base = source_.peek() != "^" && source_.peek() != "_";
    MathsAtom atom = has_base ? nucleus(style) : MathsAtom{};
    TypeBox lower;
    TypeBox upper;
    std::string primes;
    for (source_.skip_spaces();; source_.skip_spaces()) {
      if (skip_fine_tuning()) continue;
      if (source_.skip("'")) {
        primes += "′";
      } else if (source_.skip("^\\circ") || source_.skip("^{\\circ}")) {
        primes += "°";
      } else if (source_.peek() == "_" || source_.peek() == "^") {
        TypeBox& script = source_.take() == "_" ? lower : upper;
        if (script.width > 0) source_.refuse(tr("a second script needs braces"));
        script = argument(style.smaller(true));
      } else {
        break;
      }
    }
    const std::optional<IndexedSymbol> symbol = indexed_symbol(atom.box, lower, upper);
    if (!primes.empty()) {
      atom.box.width += 0.06 * style.size;
      atom.box.append(TypeBox::of_text(primes, {style.size}, width_of_));
    }
    if (lower.width == 0 && upper.width == 0) return atom;
    atom.box = (atom.takes_limits && style.is_displayed ? with_limits : with_scripts)(
        atom.box, lower, upper, style.size);
    if (symbol) atom.box.mark_as(*symbol);
    return atom;
  }

  MathsAtom nucleus(MathsStyle style) {
    if (++style.depth > deepest_formula) source_.refuse(tr("the formula is nested too deeply"));
    const std::string_view token = source_.take();
    if (token == "{") {
      MathsAtom group{joined(style)};
      close("}");
      return group;
    }
    if (token == "~") return {{0.28 * style.size}};
    if (token.starts_with('\\')) return command(token.substr(1), style);
    return sign(sign_of_character(token), style);
  }

  MathsAtom sign(const MathsSign& one, const MathsStyle& style) const {
    const std::u32string codes = code_points(one.text);
    const char32_t code = codes.size() == 1 ? codes[0] : 0;
    const bool is_variable = (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z') ||
                             (code >= U'α' && code <= U'ω');
    const TypeFace face{style.size, is_variable && !style.is_upright, style.is_bold};
    MathsAtom atom{TypeBox::of_text(std::string(one.text), face, width_of_), one.role,
                   one.text == "max" || one.text == "min" || one.text == "lim"};
    // A slanted letter leans into what follows it.
    if (face.is_slanted) atom.box.width += 0.04 * style.size;
    if (code == 'I') atom.box = with_serifs(atom.box, face);
    return atom;
  }

  MathsAtom command(std::string_view name, MathsStyle style) {
    if (const std::optional<MathsSign> known = sign_of_command(name)) return sign(*known, style);
    if (const std::optional<double> ems = space_of_command(name))
      return {{.width = *ems * style.size, .spoken = " "}};
    if (name == "frac" || name == "tfrac" || name == "dfrac" || name == "binom")
      return {fraction(name, style)};
    if (name == "sum" || name == "prod" || name == "int") {
      const char* const glyph = name == "sum" ? "∑" : name == "prod" ? "∏" : "∫";
      return {large_operator(glyph, style.is_displayed, style.size), SignRole::function,
              name != "int"};
    }
    if (name == "sqrt") {
      if (source_.skip("[")) source_.refuse(tr("only square roots can be set"));
      return {under_root(argument(style), style.size)};
    }
    if (name == "mathrm" || name == "mathbf" || name == "operatorname") {
      style.is_upright = true;
      style.is_bold = name == "mathbf";
      return {argument(style), name == "operatorname" ? SignRole::function : SignRole::ordinary};
    }
    if (name == "boldsymbol") {
      style.is_bold = true;
      return {argument(style)};
    }
    if (name == "bar" || name == "overline" || name == "hat" || name == "vec")
      return {under_accent(name, argument(style), style.size)};
    if (name == "text" || name == "textrm" || name == "mbox") return {words(style)};
    if (name == "mathbb") return sign({number_set()}, style);
    if (name == "left") return {between_fences(style)};
    if (name == "begin") return {environment(style)};
    source_.refuse(tr("there is no command \\{} in formulas", name));
  }

  TypeBox fraction(std::string_view name, const MathsStyle& style) {
    const bool is_large = name == "dfrac" || (style.is_displayed && name != "tfrac");
    MathsStyle inner = is_large ? style : style.smaller(false);
    inner.is_displayed = false;
    const TypeBox top = argument(inner);
    const TypeBox box = stacked_fraction(top, argument(inner), name != "binom", style.size);
    return name == "binom" ? fenced("(", box, ")", style.size) : box;
  }

  TypeBox words(const MathsStyle& style) {
    std::string text;
    for (TexScanner inside(source_.take_group()); !inside.is_at_end();) {
      const std::string_view token = inside.take();
      if (token.size() > 2 && token[0] == '\\')
        source_.refuse(tr("there is no command {} in \\text", token));
      text += token == "\n" ? " " : token.substr(token.size() == 2 && token[0] == '\\' ? 1 : 0);
    }
    return TypeBox::of_text(text, {style.size}, width_of_);
  }

  std::string_view number_set() {
    constexpr std::array signs{"ℂ", "ℕ", "ℚ", "ℝ", "ℤ"};
    const std::string_view letter = source_.take_group();
    const size_t index = std::string_view("CNQRZ").find(letter);
    if (letter.size() != 1 || index == std::string_view::npos)
      source_.refuse(tr("the letter of \\mathbb must be C, N, Q, R or Z"));
    return signs[index];
  }

  std::string_view fence() {
    source_.skip_spaces();
    const std::string_view token = source_.take();
    if (token == "\\|" || token.ends_with("Vert")) return "‖";
    if (token == "\\{" || token == "\\}") return token.substr(1);
    if (token.size() != 1 || token.find_first_of("()[]|.") != 0)
      source_.refuse(tr("a fence must be one of {} or a full stop", R"(( ) [ ] | \| \{ \})"));
    return token;
  }

  TypeBox between_fences(const MathsStyle& style) {
    const std::string_view left = fence();
    const TypeBox inside = joined(style);
    close("\\right");
    return fenced(left, inside, fence(), style.size);
  }

  TypeBox environment(MathsStyle style) {
    const std::string_view name = source_.take_group();
    const bool is_cases = name == "cases";
    const bool is_matrix = name == "pmatrix" || name == "bmatrix";
    if (!is_cases && !is_matrix && name != "aligned" && name != "split")
      source_.refuse(
          tr("in a formula, the environments are aligned, split, cases, pmatrix and bmatrix"));
    style.is_displayed = style.is_displayed && !is_cases && !is_matrix;
    const TypeRows all = rows(style, !is_cases && !is_matrix);
    close(fmt::format("\\end{{{}}}", name));
    if (is_matrix) return as_matrix(all, name == "pmatrix", style.size);
    return (is_cases ? as_cases : aligned_rows)(all, style.size);
  }

  TexScanner& source_;
  const TypeWidth& width_of_;
};

}  // namespace

std::vector<std::pair<double, TypeBox>> set_inline_formula(TexScanner& source,
                                                           std::string_view closing, double size,
                                                           const TypeWidth& width_of) {
  FormulaSetter setter(source, width_of);
  std::vector<std::pair<double, TypeBox>> pieces;
  bool may_break = true;
  for (const MathsAtom& atom : setter.atoms({size})) {
    if (may_break) pieces.emplace_back(atom.gap, TypeBox{});
    TypeBox& piece = pieces.back().second;
    piece.append(atom.box, may_break ? 0 : atom.gap);
    // A short formula reads better whole.
    const bool is_sign = atom.role == SignRole::relation || atom.role == SignRole::binary;
    may_break = is_sign && piece.width > 6 * size;
  }
  setter.close(closing);
  return pieces;
}

TypeBox set_displayed_formula(TexScanner& source, std::string_view closing, double size,
                              const TypeWidth& width_of) {
  FormulaSetter setter(source, width_of);
  const TypeRows rows = setter.rows({size, true}, true);
  setter.close(closing);
  return aligned_rows(rows, size);
}

}  // namespace batten
