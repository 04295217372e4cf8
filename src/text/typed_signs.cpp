#include "text/typed_signs.hpp"

#include <algorithm>

#include "text/unicode.hpp"

namespace batten {
namespace {

/// A dead ^ key gives the raised form of the next key, where there is one.
constexpr std::u32string_view raised_signs = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿˣâĉêŝŷ";
constexpr std::u32string_view lowered_signs = U"0123456789+-()nxacesy";

bool is_among(char32_t sign, std::u32string_view signs) {
  return signs.find(sign) != std::u32string_view::npos;
}

bool is_part_of_number(char32_t sign) { return is_among(sign, U"0123456789."); }
bool is_part_of_name(char32_t sign) { return sign >= 'a' && sign <= 'z'; }

/// One sign for each meaning.
char32_t usual_form(char32_t sign) {
  constexpr char32_t full_width_offset = U'！' - U'!';
  if (sign >= U'！' && sign <= U'～') sign -= full_width_offset;
  if (sign >= 'A' && sign <= 'Z') return sign + ('a' - 'A');
  constexpr std::u32string_view others = U"−–×·⋅÷ˆº˚\u00A0\u3000";
  constexpr std::u32string_view usual = U"--***/^°°  ";
  return is_among(sign, others) ? usual[others.find(sign)] : sign;
}

class Respeller {
 public:
  Respeller(std::string_view text, AngleUnit unit) : signs_(code_points(text)), unit_(unit) {
    std::transform(signs_.begin(), signs_.end(), signs_.begin(), usual_form);
    // Many keyboards have no degree sign. The spaces keep the places that messages name.
    for (const std::u32string_view word : {U"degrees", U"deg"}) {
      for (size_t at = signs_.find(word); at != std::u32string::npos; at = signs_.find(word))
        signs_.replace(at, word.size(), U'°' + std::u32string(word.size() - 1, U' '));
    }
    // A comma is a decimal mark, unless a function that takes several arguments may need it.
    const auto has = [&](const char32_t* name) {
      return signs_.find(name) != std::u32string::npos;
    };
    if (!has(U"min") && !has(U"max") && !has(U"atan2"))
      std::replace(signs_.begin(), signs_.end(), U',', U'.');
  }

  Respelt run() {
    for (; at_ < signs_.size(); ++at_) {
      spell_sign();
      for (; !root_ends_.empty() && root_ends_.back() <= at_ + 1; root_ends_.pop_back()) put(")");
    }
    return result_;
  }

 private:
  char32_t sign(size_t index) const { return index < signs_.size() ? signs_[index] : 0; }

  void put(std::string_view text) {
    result_.formula += text;
    result_.origins.resize(result_.formula.size(), at_);
  }

  void spell_sign() {
    const char32_t here = sign(at_);
    if (is_among(here, raised_signs)) return spell_exponent();
    if (is_among(here, U"π√") && follows_factor()) put("*");
    if (here == U'π') return put("pi");
    if (here == U'√') {
      root_ends_.push_back(end_of_operand(at_ + 1));
      return put("sqrt(");
    }
    if (here == U'°')
      return put(unit_ == AngleUnit::degrees && !is_in_function() ? "" : degree_operator);
    if (here == '*' && sign(at_ + 1) == '*') {
      put("^");
      ++at_;
      return;
    }
    if (here == '.' && sign(at_ + 1) == '^') return;
    if (here == '(') open_brackets_.push_back(at_ > 0 && is_end_of_name(at_ - 1));
    if (here == ')' && !open_brackets_.empty()) open_brackets_.pop_back();
    put(utf8_of(here));
  }

  bool is_end_of_name(size_t index) const {
    while (index > 0 && is_among(sign(index), U"0123456789 ")) --index;
    return is_part_of_name(sign(index));
  }

  bool is_in_function() const {
    return std::find(open_brackets_.begin(), open_brackets_.end(), true) != open_brackets_.end();
  }

  /// Plain signs may go on with it, since a dead key raises only the first: `2¹0` is 2^10.
  void spell_exponent() {
    std::string exponent;
    put("^");
    for (; is_among(sign(at_), raised_signs); ++at_)
      exponent += utf8_of(lowered_signs[raised_signs.find(sign(at_))]);
    --at_;
    const bool is_sum = exponent.find_first_of("+-", 1) != std::string::npos;
    put(is_sum ? "(" + exponent + ")" : exponent);
  }

  /// Whether a product is meant, as in `2π` and `3√2`. People disagree on `1/2π`, `2^3π` and `√2π`,
  /// so those are left for the parser to refuse.
  bool follows_factor() const {
    size_t start = at_;
    if (start > 0 && sign(start - 1) == U'π') --start;
    while (start > 0 && is_part_of_number(sign(start - 1))) --start;
    if (start == at_) return false;
    while (start > 0 && is_among(sign(start - 1), U" +-")) {
      const bool is_unary = start < 2 || is_among(sign(start - 2), U"/^√ ");
      if (sign(start - 1) != ' ' && !is_unary) return true;
      --start;
    }
    return start == 0 ||
           !(is_among(sign(start - 1), U"/^√") || is_among(sign(start - 1), raised_signs));
  }

  /// Of the number, name, call or bracket that a root sign stands before.
  size_t end_of_operand(size_t end) const {
    while (is_among(sign(end), U" √")) ++end;
    if (sign(end) == U'π') return end + 1;
    if (is_part_of_number(sign(end))) {
      while (is_part_of_number(sign(end))) ++end;
      const size_t digits = end + (is_among(sign(end + 1), U"+-") ? 2 : 1);
      if (sign(end) != 'e' || !is_part_of_number(sign(digits))) return end;
      for (end = digits; is_part_of_number(sign(end));) ++end;
      return end;
    }
    while (is_part_of_name(sign(end)) || is_part_of_number(sign(end))) ++end;
    if (sign(end) != '(') return end;
    for (int depth = 0; end < signs_.size();) {
      depth += sign(end) == '(' ? 1 : sign(end) == ')' ? -1 : 0;
      ++end;
      if (depth == 0) break;
    }
    return end;
  }

  std::u32string signs_;
  AngleUnit unit_;
  size_t at_ = 0;
  /// Where each root that is open must be closed, the innermost last.
  std::vector<size_t> root_ends_;
  /// For each bracket that is open, whether it is a function's.
  std::vector<bool> open_brackets_;
  Respelt result_;
};

}  // namespace

Respelt in_parser_spelling(std::string_view text, AngleUnit unit) {
  return Respeller(text, unit).run();
}

}  // namespace batten
