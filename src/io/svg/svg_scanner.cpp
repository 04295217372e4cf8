#include "io/svg/svg_scanner.hpp"

#include <algorithm>
#include <optional>

#include "batten/error.hpp"
#include "batten/limits.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {

void SvgScanner::skip_blanks() {
  at_ = std::min(text_.find_first_not_of(" \t\n\r\f", at_), text_.size());
}

bool SvgScanner::at_number() const {
  return (peek() >= '0' && peek() <= '9') || peek() == '.' || peek() == '-' || peek() == '+';
}

bool SvgScanner::take(std::string_view word) {
  if (!text_.substr(at_).starts_with(word)) return false;
  at_ += word.size();
  skip_blanks();
  return true;
}

std::string_view SvgScanner::letters() {
  const size_t start = at_;
  while ((peek() >= 'a' && peek() <= 'z') || (peek() >= 'A' && peek() <= 'Z')) ++at_;
  const std::string_view word = text_.substr(start, at_ - start);
  skip_blanks();
  return word;
}

double SvgScanner::number() {
  const auto is_one_of = [&](size_t at, char one, char other) {
    return at < text_.size() && (text_[at] == one || text_[at] == other);
  };
  const auto after_sign = [&](size_t at) { return is_one_of(at, '+', '-') ? at + 1 : at; };
  const auto after_digits = [&](size_t at) {
    while (at < text_.size() && text_[at] >= '0' && text_[at] <= '9') ++at;
    return at;
  };
  size_t end = after_digits(after_sign(at_));
  if (is_one_of(end, '.', '.')) end = after_digits(end + 1);
  // An e with no digits after it starts a unit, as in "2em".
  if (const size_t exponent = after_sign(end + 1);
      is_one_of(end, 'e', 'E') && after_digits(exponent) > exponent)
    end = after_digits(exponent);
  const std::optional<double> value = parse_decimal(text_.substr(at_, end - at_));
  if (!value || !is_usable(*value)) refuse(value ? tr("a usable number") : tr("a number"));
  at_ = end;
  skip_blanks();
  take(",");
  return *value;
}

bool SvgScanner::flag() {
  const bool is_set = take("1");
  if (!is_set && !take("0")) refuse(tr("an arc's flag, 0 or 1,"));
  take(",");
  return is_set;
}

void SvgScanner::refuse(std::string_view expected) const {
  if (at_end()) throw Error(Fault::syntax, tr("{} ends where {} should be", what_, expected));
  throw Error(Fault::syntax, tr("{} has {} at character {}, where {} should be", what_,
                                in_quotes(shortened(text_.substr(at_), 12)), at_ + 1, expected));
}

}  // namespace batten
