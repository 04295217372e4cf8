#include "text/numbers.hpp"

#include <fast_float/fast_float.h>
#include <fmt/format.h>

#include <array>
#include <cmath>

#include "spline/exact/fraction.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

int decimal_exponent(double value) {
  return static_cast<int>(std::floor(std::log10(std::abs(value))));
}

std::string in_script(int number, const std::array<std::string_view, 11>& digits_then_minus) {
  std::string text;
  for (const char digit : std::to_string(number)) {
    text += digits_then_minus[digit == '-' ? 10 : digit - '0'];
  }
  return text;
}

}  // namespace

// Adding zero turns −0 into 0.
std::string exact_text(double value) { return fmt::format("{}", value + 0.0); }

std::string typed_text(double value) {
  std::string decimal = with_decimal_mark(exact_text(value));
  constexpr size_t longest_short_text = 12;
  if (decimal.size() <= longest_short_text) return decimal;
  const Fraction fraction = Fraction::of(value);
  return fraction.is_known() && fraction.text().size() <= longest_short_text ? fraction.text()
                                                                             : decimal;
}

std::string rounded_text(double value, int digits) {
  if (value == 0) return "0";
  if (std::abs(value) < 1e9 && std::abs(value) >= std::pow(10.0, digits) - 0.5) {
    value = std::round(value);
    digits = 10;
  }
  return replace_all(with_decimal_mark(fmt::format("{:.{}g}", value, digits)), "-", "−");
}

std::string text_to_resolution(double value, double resolution) {
  return rounded_text(round_to_decimal(value, resolution), 15);
}

double round_to_decimal(double value, double resolution) {
  if (!(resolution > 0) || std::abs(value) > resolution * 1e14) return value;
  // Going through text gives the double that a person typing this decimal would get.
  const int exponent = decimal_exponent(resolution * (1 + 1e-9));
  const double multiple = std::round(value / std::pow(10.0, exponent));
  return parse_decimal(fmt::format("{:.0f}e{}", multiple, exponent)).value_or(value) + 0.0;
}

double round_step(double least) {
  const double power = std::pow(10.0, decimal_exponent(least));
  for (const double factor : {1.0, 2.0, 5.0}) {
    if (factor * power >= least) return factor * power;
  }
  return 10 * power;
}

std::string subscript(int number) {
  return in_script(number, {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉", "₋"});
}

std::string superscript(int number) {
  return in_script(number, {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹", "⁻"});
}

std::optional<double> parse_decimal(std::string_view text) {
  if (text.find("−") != std::string_view::npos) return parse_decimal(replace_all(text, "−", "-"));
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  double value = 0;
  const char* const end = text.data() + text.size();
  const auto [stop, error] = fast_float::from_chars(text.data(), end, value);
  if (error != std::errc() || stop != end) return std::nullopt;
  return value;
}

std::vector<double> in_steps(Interval interval, double step) {
  std::vector<double> values{interval.from};
  // A last step that is only rounding error would give the end twice.
  for (int i = 1; i * step < interval.length() - 1e-9 * step; ++i) {
    const double value = interval.from + i * step;
    const double tidy = round_to_decimal(value, std::max(std::abs(value), step) * 1e-13);
    const bool is_same =
        std::abs(tidy - value) <= 4e-16 * std::max(std::abs(value), std::abs(interval.from));
    values.push_back(interval.clamp(is_same ? tidy : value));
  }
  values.push_back(interval.to);
  return values;
}

}  // namespace batten
