#include "spline/exact/fraction.hpp"

#include <fmt/format.h>

#include <array>
#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>
#include <optional>

namespace batten {
namespace {

namespace mp = boost::multiprecision;
using BigInteger = mp::number<mp::cpp_int_backend<>, mp::et_off>;
using BigRatio = mp::number<mp::cpp_rational_backend, mp::et_off>;

std::optional<BigRatio> short_decimal(double value) {
  constexpr int short_digits = 11;
  const std::string text = fmt::format("{:.{}e}", std::abs(value), short_digits - 1);
  if (std::strtod(text.c_str(), nullptr) != std::abs(value)) return std::nullopt;
  const int exponent = std::stoi(text.substr(short_digits + 2)) - (short_digits - 1);
  const BigRatio digits(std::stoll(text[0] + text.substr(2, short_digits - 1)) *
                        (value < 0 ? -1 : 1));
  const BigRatio power(mp::pow(BigInteger(10), std::abs(exponent)));
  return exponent < 0 ? digits / power : digits * power;
}

/// Tries the convergents of its continued fraction, while they are too small to match by chance.
std::optional<BigRatio> simple_ratio(double value) {
  std::array<double, 2> numerator{0, 1};
  std::array<double, 2> denominator{1, 0};
  for (double rest = value; std::isfinite(rest); rest = 1 / (rest - std::floor(rest))) {
    numerator = {numerator[1], std::floor(rest) * numerator[1] + numerator[0]};
    denominator = {denominator[1], std::floor(rest) * denominator[1] + denominator[0]};
    if (std::max(std::abs(numerator[1]), 1.0) * denominator[1] > 1e11) break;
    if (numerator[1] / denominator[1] == value) {
      return BigRatio(static_cast<long long>(numerator[1])) /
             BigRatio(static_cast<long long>(denominator[1]));
    }
  }
  return std::nullopt;
}

bool has_too_many_bits(const BigInteger& whole) {
  return whole != 0 && mp::msb(mp::abs(whole)) >= Fraction::most_bits;
}

}  // namespace

struct Fraction::Value {
  BigRatio ratio;
};

Fraction::Fraction(Value value)
    : state_(State::known), value_(std::make_shared<const Value>(std::move(value))) {}

Fraction::Fraction(int whole) : Fraction(Value{BigRatio(whole)}) {}

Fraction Fraction::of(double value) {
  if (!std::isfinite(value)) return {};
  if (value == std::floor(value) && std::abs(value) < 1e15)
    return Fraction(Value{BigRatio(static_cast<long long>(value))});
  std::optional<BigRatio> ratio = short_decimal(value);
  if (!ratio) ratio = simple_ratio(value);
  return ratio ? Fraction(Value{std::move(*ratio)}) : Fraction();
}

bool Fraction::is_zero() const { return is_known() && value_->ratio.is_zero(); }

std::string Fraction::text() const { return value_->ratio.str(); }

double Fraction::nearest_double() const { return value_->ratio.convert_to<double>(); }

template <class Operation>
Fraction Fraction::combine(const Fraction& a, const Fraction& b, const Operation& operation) {
  if (a.state_ == State::inexact || b.state_ == State::inexact) return {};
  if (a.is_known() && b.is_known()) {
    BigRatio result = operation(a.value_->ratio, b.value_->ratio);
    if (!has_too_many_bits(numerator(result)) && !has_too_many_bits(denominator(result)))
      return Fraction(Value{std::move(result)});
  }
  Fraction unknown;
  unknown.state_ = State::too_long;
  return unknown;
}

Fraction operator+(const Fraction& a, const Fraction& b) {
  return Fraction::combine(a, b, std::plus<BigRatio>());
}

Fraction operator-(const Fraction& a, const Fraction& b) {
  return Fraction::combine(a, b, std::minus<BigRatio>());
}

Fraction operator*(const Fraction& a, const Fraction& b) {
  return Fraction::combine(a, b, std::multiplies<BigRatio>());
}

Fraction operator/(const Fraction& a, const Fraction& b) {
  return b.is_zero() ? Fraction() : Fraction::combine(a, b, std::divides<BigRatio>());
}

}  // namespace batten
