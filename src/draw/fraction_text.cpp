#include "draw/fraction_text.hpp"

#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

std::optional<std::string> fraction_within(const Fraction& value, size_t digits_above,
                                           size_t digits_below) {
  if (!value.is_known()) return std::nullopt;
  const std::string text = value.text();
  const size_t slash = std::min(text.find('/'), text.size());
  const size_t above = slash - (text.starts_with('-') ? 1 : 0);
  if (above > digits_above || text.size() > slash + 1 + digits_below) return std::nullopt;
  return replace_all(text, "-", "−");
}

}  // namespace

std::optional<std::string> fraction_text(const Fraction& value) {
  return fraction_within(value, 9, 5);
}

std::optional<std::string> brief_fraction_text(const Fraction& value) {
  return fraction_within(value, 5, 3);
}

std::string given_text(double value, double resolution, const Notation& notation) {
  return brief_fraction_text(notation.exact ? Fraction::of(value) : Fraction())
      .value_or(text_to_resolution(value, resolution));
}

}  // namespace batten
