#include "output/latex/typesetter.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "output/latex/letters.hpp"
#include "spline/messages.hpp"
#include "text/language/language.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

using Codes = std::u32string_view;

constexpr Codes lower_script = U"₀₁₂₃₄₅₆₇₈₉₋₊ᵢⱼₖₙ";
constexpr Codes upper_script = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁱᵀ";

// TeX builds an accented letter from two glyphs, and its Greek and Cyrillic fonts do not say what
// theirs mean. So a PDF is told how the word is spelt, for searching, copying and reading aloud.
constexpr std::string_view spelling_macros =
    R"(\providecommand\battenmark[1]{\ifdefined\pdfliteral\ifnum\pdfoutput>0 \pdfliteral page{#1}\fi\fi}
\providecommand\battenword[2]{\mbox{\battenmark{/Span<</ActualText<FEFF#1>>>BDC}#2\battenmark{EMC}}}
)";

constexpr std::string_view cyrillic_macros = R"(\DeclareFontFamily{U}{battencyr}{}
\DeclareFontShape{U}{battencyr}{m}{n}{<->wncyr10}{}
\DeclareFontShape{U}{battencyr}{b}{n}{<->wncyb10}{}
\DeclareFontShape{U}{battencyr}{bx}{n}{<->wncyb10}{}
\providecommand\battencyr[1]{\mbox{\usefont{U}{battencyr}{\csname f@series\endcsname}{n}\symbol{#1}}}
)";

struct LatexOf {
  char32_t code;
  const char* latex;
};

constexpr LatexOf maths_signs[]{
    {U'Σ', "\\sum "},  {U'∑', "\\sum "},      {U'−', "-"},          {U'×', "\\times "},
    {U'·', "\\cdot "}, {U'′', "'"},           {U'″', "''"},         {U'‴', "'''"},
    {U'≤', "\\le "},   {U'≥', "\\ge "},       {U'≈', "\\approx "},  {U'≠', "\\ne "},
    {U'→', "\\to "},   {U'←', "\\gets "},     {U'↑', "\\uparrow "}, {U'↓', "\\downarrow "},
    {U'‖', "\\|"},     {U'√', "\\surd "},     {U'<', "<"},          {U'>', ">"},
    {U'|', "|"},       {U'°', "{}^{\\circ}"}, {U'±', "\\pm "},      {U'∞', "\\infty "},
    {U'∈', "\\in "},   {U'∂', "\\partial "},  {U'∫', "\\int "},     {U'∇', "\\nabla "}};

constexpr LatexOf text_signs[]{{'\\', "\\textbackslash{}"},
                               {'^', "\\textasciicircum{}"},
                               {'~', "\\textasciitilde{}"},
                               {'<', "\\textless{}"},
                               {'>', "\\textgreater{}"},
                               {'|', "\\textbar{}"},
                               {'"', "\\texttt{\\symbol{34}}"},
                               {'`', "{}`"},
                               {U'’', "'"},
                               {U'–', "--"},
                               {U'…', "\\dots{}"},
                               {0xA0, "~"}};

template <size_t Count>
std::optional<std::string> look_up(const LatexOf (&table)[Count], char32_t code) {
  for (const LatexOf& entry : table) {
    if (entry.code == code) return entry.latex;
  }
  return std::nullopt;
}

bool is_among(Codes codes, char32_t code) { return codes.find(code) != Codes::npos; }
bool is_script(char32_t code) {
  return is_among(lower_script, code) || is_among(upper_script, code);
}
bool is_ascii_digit(char32_t code) { return code >= '0' && code <= '9'; }
bool is_ascii_letter(char32_t code) {
  return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z');
}

/// Takes from the start of `rest` the ASCII characters that pass the test.
std::string take_while(Codes& rest, bool (*passes)(char32_t)) {
  std::string run;
  for (; !rest.empty() && passes(rest[0]); rest.remove_prefix(1)) run += static_cast<char>(rest[0]);
  return run;
}

/// Whether `rest` starts with one of these signs and then a digit.
bool leads_digit(Codes rest, Codes signs) {
  return rest.size() > 1 && is_among(signs, rest[0]) && is_ascii_digit(rest[1]);
}

/// The subscript or superscript at the start of `rest`, in ASCII.
std::string take_script(Codes& rest) {
  const bool is_lower = is_among(lower_script, rest[0]);
  const Codes script = is_lower ? lower_script : upper_script;
  std::string run;
  for (; !rest.empty(); rest.remove_prefix(1)) {
    if (is_among(script, rest[0])) {
      run += (is_lower ? "0123456789-+ijkn" : "0123456789-+iT")[script.find(rest[0])];
    } else if (is_lower && rest[0] == ',' && rest.size() > 1 && is_among(script, rest[1])) {
      run += ',';  // As in "N₂,₃".
    } else {
      break;
    }
  }
  return run;
}

/// The number at the start of `rest`: "0.5", "2e−9" or "17/6".
std::string take_number(Codes& rest) {
  const Codes decimal_mark = has_decimal_comma() ? U"," : U".";
  std::string number = take_while(rest, is_ascii_digit);
  if (leads_digit(rest, U"/")) {
    Codes after = rest.substr(1);
    const std::string denominator = take_while(after, is_ascii_digit);
    if (!leads_digit(after, decimal_mark) && (after.empty() || !is_script(after[0]))) {
      rest = after;
      return fmt::format("\\frac{{{}}}{{{}}}", number, denominator);
    }
  }
  if (leads_digit(rest, decimal_mark)) {
    rest.remove_prefix(1);
    number += (has_decimal_comma() ? "{,}" : ".") + take_while(rest, is_ascii_digit);
  }
  const bool has_sign = rest.starts_with('e') && leads_digit(rest.substr(1), U"+-−");
  if (!has_sign && !leads_digit(rest, U"e")) return number;
  const char* const sign = has_sign && rest[1] != '+' ? "-" : "";
  rest.remove_prefix(has_sign ? 2 : 1);
  return fmt::format("{}\\times 10^{{{}{}}}", number, sign, take_while(rest, is_ascii_digit));
}

/// Makes each pair of brackets as tall as the fractions in it. A pair round "=" stays as it is,
/// since lines are aligned there.
std::string with_tall_brackets(std::string latex) {
  std::vector<size_t> open;
  for (size_t i = 0; i < latex.size(); ++i) {
    if (latex[i] == '(') open.push_back(i);
    if (latex[i] == '=') open.clear();
    if (latex[i] != ')' || open.empty()) continue;
    if (latex.find("\\frac", open.back()) < i) {
      latex.insert(i, "\\right").insert(open.back(), "\\left");
      i += std::string_view("\\right\\left").size();
    }
    open.pop_back();
  }
  return latex;
}

bool is_maths_word(Codes word) {
  // Translators: the letters that stand alone as variables. Leave out any that is a common word.
  const char* const variables = tr_as("variables", "uvwtxyz");
  if (word.size() == 1 && is_among(code_points(variables), word[0])) return true;
  bool has_sign = word.size() > 2 && is_ascii_letter(word[0]) && word[1] == '(';  // As "C(u)".
  int greek_run = 0;
  for (size_t i = 0; i < word.size(); ++i) {
    const bool is_sign = look_up(maths_signs, word[i]).has_value();
    greek_run = latex_of_greek(word[i]) ? greek_run + 1 : 0;
    // Such letters are a name's.
    if (greek_run > 1 || cyrillic_slot(word[i]) || (latex_of_latin(word[i]) && !is_sign))
      return false;
    if (word[i] == U'·') continue;  // It also joins units, and parts a title.
    const bool is_fraction =
        i > 0 && is_ascii_digit(word[i - 1]) && leads_digit(word.substr(i), U"/");
    has_sign = has_sign || is_sign || is_fraction || greek_run > 0 || is_script(word[i]);
  }
  return has_sign;
}

std::string utf16_in_hex(Codes word) {
  std::string hex;
  for (const uint32_t code : word) {
    hex += code < 0x10000
               ? fmt::format("{:04X}", code)
               : fmt::format("{:04X}{:04X}", 0xD7C0 + (code >> 10U), 0xDC00 + (code & 0x3FFU));
  }
  return hex;
}

/// `words` with each one passed through `set`.
template <class Set>
std::string word_by_word(std::string_view words, const Set& set) {
  const std::u32string codes = code_points(words) + U' ';
  std::string latex;
  for (size_t start = 0, end = 0; start < codes.size(); start = end + 1) {
    end = codes.find(' ', start);
    latex += set(Codes(codes).substr(start, end - start)) + ' ';
  }
  return std::string(trimmed(latex));
}

}  // namespace

std::string Typesetter::character(char32_t code) {
  if (is_among(U"#$%&_{}", code)) return "\\" + utf8_of(code);
  if (const auto sign = look_up(text_signs, code)) return *sign;
  if (code < 0x7F) return utf8_of(std::max(code, U' '));
  if (const auto greek = latex_of_greek(code))
    return "\\ensuremath{" + std::string(trimmed(*greek)) + "}";
  if (look_up(maths_signs, code) || is_script(code))
    return "\\ensuremath{{" + formula({&code, 1}) + "}}";
  if (const auto latin = latex_of_latin(code)) return *latin;
  if (const auto slot = cyrillic_slot(code)) {
    has_cyrillic_ = true;
    return fmt::format("\\battencyr{{{}}}", *slot);
  }
  lacking_.insert(code);
  return "?";
}

std::string Typesetter::word(Codes codes) {
  std::string latex;
  bool needs_spelling = false;
  for (size_t i = 0; i < codes.size(); ++i) {
    // Two of these would join, into a dash or a quotation mark.
    if (i > 0 && codes[i] == codes[i - 1] && is_among(U"-'", codes[i])) latex += "{}";
    latex += character(codes[i]);
    needs_spelling = needs_spelling || is_among(U"_^~`", codes[i]) ||
                     (codes[i] > 0xA0 && !is_among(U"’–…", codes[i]));
  }
  if (!needs_spelling) return latex;
  has_spelt_words_ = true;
  return fmt::format("\\battenword{{{}}}{{{}}}", utf16_in_hex(codes), latex);
}

std::string Typesetter::take_atom(Codes& rest) {
  if (is_ascii_digit(rest[0])) return take_number(rest);
  if (is_ascii_letter(rest[0])) {
    const std::string run = take_while(rest, is_ascii_letter);
    return run.size() > 1 ? "\\text{ " + run + " }" : run;
  }
  const char32_t code = rest[0];
  rest.remove_prefix(1);
  if (const auto sign = look_up(maths_signs, code)) return *sign;
  if (const auto greek = latex_of_greek(code)) return *greek;
  const std::string plain = character(code);
  return code < 0x7F && plain.size() <= 2 ? plain : "\\text{" + plain + "}";
}

std::string Typesetter::formula(Codes codes) {
  std::string latex;
  // TeX refuses a second script of one sort on a letter, and a prime is a superscript.
  bool has_lower = false;
  bool has_upper = false;
  while (!codes.empty()) {
    if (is_among(lower_script, codes[0])) {
      latex += (has_lower || latex.ends_with('}') ? "{}_{" : "_{") + take_script(codes) + "}";
      has_lower = true;
    } else if (is_among(upper_script, codes[0])) {
      latex += (has_upper ? "{}^{" : "^{") + take_script(codes) + "}";
      has_upper = true;
    } else {
      const std::string atom = take_atom(codes);
      const bool is_prime = atom.starts_with('\'');
      latex += has_upper && is_prime ? "{}" + atom : atom;
      if (atom == " ") continue;
      has_lower = has_lower && is_prime;
      has_upper = is_prime || atom.find('^') != std::string::npos;
    }
  }
  return with_tall_brackets(std::move(latex));
}

std::string Typesetter::text(std::string_view words) {
  return word_by_word(words, [this](Codes codes) { return word(codes); });
}

std::string Typesetter::maths(std::string_view line) { return formula(code_points(line)); }

std::string Typesetter::prose(std::string_view words) {
  return word_by_word(words, [this](Codes codes) {
    return is_maths_word(codes) ? '$' + formula(codes) + '$' : word(codes);
  });
}

std::string Typesetter::definitions() const {
  return std::string(has_spelt_words_ ? spelling_macros : "") +
         std::string(has_cyrillic_ ? cyrillic_macros : "");
}

std::vector<std::string> Typesetter::notes() const {
  if (lacking_.empty()) return {};
  std::string codes;
  for (const char32_t code : lacking_) codes += utf8_of(code);
  return {tr("LaTeX’s own fonts lack {}, so a question mark stands for each.", in_quotes(codes))};
}

}  // namespace batten
