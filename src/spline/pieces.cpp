#include "spline/pieces.hpp"

#include <fmt/format.h>

#include <boost/multiprecision/cpp_int.hpp>
#include <optional>

#include "spline/error.hpp"

namespace batten {
namespace {

namespace mp = boost::multiprecision;
using Integer = mp::number<mp::cpp_int_backend<>, mp::et_off>;
using Fraction = mp::number<mp::cpp_rational_backend, mp::et_off>;

/// The short decimal or simple fraction whose nearest double is `value`, if there is one.
std::optional<Fraction> simple_fraction(double value) {
  constexpr int short_digits = 11;
  const std::string text = fmt::format("{:.{}e}", std::abs(value), short_digits - 1);
  if (std::strtod(text.c_str(), nullptr) == std::abs(value)) {
    const int exponent = std::stoi(text.substr(short_digits + 2)) - (short_digits - 1);
    const Fraction digits(std::stoll(text[0] + text.substr(2, short_digits - 1)) *
                          (value < 0 ? -1 : 1));
    const Fraction power(mp::pow(Integer(10), std::abs(exponent)));
    return exponent < 0 ? digits / power : digits * power;
  }
  if (value == std::floor(value) && std::abs(value) < 1e15)
    return Fraction(static_cast<long long>(value));
  // The convergents of its continued fraction, while they are too small to match by chance.
  std::array<double, 2> numerator{0, 1};
  std::array<double, 2> denominator{1, 0};
  for (double rest = value; std::isfinite(rest); rest = 1 / (rest - std::floor(rest))) {
    numerator = {numerator[1], std::floor(rest) * numerator[1] + numerator[0]};
    denominator = {denominator[1], std::floor(rest) * denominator[1] + denominator[0]};
    if (std::max(std::abs(numerator[1]), 1.0) * denominator[1] > 1e11) break;
    if (numerator[1] / denominator[1] == value) {
      return Fraction(static_cast<long long>(numerator[1])) /
             Fraction(static_cast<long long>(denominator[1]));
    }
  }
  return std::nullopt;
}

/// The span's 2p + 2 knots, where they exist, and its p + 1 homogeneous points, if it has any.
template <class Number>
struct SpanData {
  std::vector<std::optional<Number>> knots;
  std::vector<std::array<Number, 4>> points;
};

struct SpanSource {
  std::span<const double> knots;
  int degree;
  int span;
  const Curve* curve;
};

template <class Number, class Convert>
SpanData<Number> gather(const SpanSource& source, const Convert& convert) {
  const int p = source.degree;
  const int last = count_of(source.knots) - 1;
  const Curve* curve = source.curve;
  SpanData<Number> data;
  for (int i = source.span - p; i <= source.span + p + 1; ++i) {
    if (i < 0 || i > last) {
      data.knots.emplace_back();
    } else if (curve && curve->is_closed() && (i < p || i > last - p)) {
      // The wrapped knots were summed in doubles, so sum them again exactly.
      const Number period = convert(source.knots[last - p]) - convert(source.knots[p]);
      const int n = curve->listed_count();
      data.knots.emplace_back(i < p ? convert(source.knots[i + n]) - period
                                    : convert(source.knots[i - n]) + period);
    } else {
      data.knots.emplace_back(convert(source.knots[i]));
    }
  }
  for (int i = source.span - p; curve && i <= source.span; ++i) {
    const Number weight = convert(curve->is_rational() ? curve->weights()[i] : 1.0);
    const Point& point = curve->points()[i];
    data.points.push_back({weight * convert(point.x()), weight * convert(point.y()),
                           weight * convert(point.z()), weight});
  }
  return data;
}

/// Cox–de Boor on polynomials in u − `origin`, from the span's indicator function. Entry j is
/// function `span` − p + j, or empty where the knots run out.
template <class Number>
std::vector<std::vector<Number>> basis_polynomials(const std::vector<std::optional<Number>>& t,
                                                   int p, const Number& origin) {
  std::vector<std::vector<Number>> functions(p + 1);
  functions[p] = {Number(1)};
  for (int d = 1; d <= p; ++d) {
    for (int j = p - d; j <= p; ++j) {
      std::vector<Number> sum(t[j] && t[j + d + 1] ? d + 1 : 0, Number(0));
      // Adds (u − zero) / (one − zero) times a function of the level before.
      const auto add = [&](const std::vector<Number>& lower, const Number& zero,
                           const Number& one) {
        for (int k = 0; k < count_of(lower); ++k) {
          const Number scaled = lower[k] / (one - zero);
          sum[k + 1] += scaled;
          sum[k] += scaled * (origin - zero);
        }
      };
      if (!sum.empty()) add(functions[j], *t[j], *t[j + d]);
      if (!sum.empty() && j < p) add(functions[j + 1], *t[j + d + 1], *t[j + 1]);
      functions[j] = std::move(sum);
    }
  }
  return functions;
}

std::string number_text(const Fraction& value) { return value.str(); }

std::string number_text(double value) {
  if (!std::isfinite(value))
    throw Error(Fault::too_large, "a coefficient is too large to represent; try powers of u − uᵢ");
  return fmt::format("{}", value + 0.0);
}

template <class Number>
Polynomial polynomial_text(std::vector<Number> coefficients) {
  while (coefficients.size() > 1 && coefficients.back() == 0) coefficients.pop_back();
  Polynomial text;
  for (const Number& coefficient : coefficients) text.push_back(number_text(coefficient));
  return text;
}

template <class Number>
Polynomial coordinate_text(const std::vector<std::vector<Number>>& functions,
                           const SpanData<Number>& data, int axis) {
  std::vector<Number> sums(functions.size(), Number(0));
  for (size_t k = 0; k < sums.size(); ++k) {
    double size = 0;
    for (size_t j = 0; j < functions.size(); ++j) {
      const Number term = functions[j][k] * data.points[j][axis];
      sums[k] += term;
      if constexpr (std::is_same_v<Number, double>) size += std::abs(term);
    }
    if constexpr (std::is_same_v<Number, double>) {
      if (std::isfinite(size) && std::abs(sums[k]) < 2e-15 * size)
        sums[k] = 0;  // Only rounding is left.
    }
  }
  return polynomial_text(std::move(sums));
}

template <class Number>
Piece piece_from(const SpanSource& source, const SpanData<Number>& data, Powers powers) {
  const int p = source.degree;
  const auto functions =
      basis_polynomials(data.knots, p, powers == Powers::of_u ? Number(0) : *data.knots[p]);
  Piece piece{number_text(*data.knots[p]), number_text(*data.knots[p + 1]),
              !std::is_same_v<Number, double>};
  for (int j = 0; j <= p; ++j) {
    if (!functions[j].empty())
      piece.functions.emplace_back(source.span - p + j, polynomial_text(functions[j]));
  }
  if (!source.curve) return piece;
  for (int axis = 0; axis < source.curve->dimension(); ++axis)
    piece.coordinates.push_back(coordinate_text(functions, data, axis));
  if (source.curve->is_rational()) piece.denominator = coordinate_text(functions, data, 3);
  return piece;
}

Piece make_piece(const SpanSource& source, Powers powers) {
  bool is_exact = true;
  const SpanData<Fraction> exact = gather<Fraction>(source, [&](double value) {
    const std::optional<Fraction> fraction = simple_fraction(value);
    is_exact = is_exact && fraction;
    return fraction.value_or(Fraction(0));
  });
  if (is_exact) return piece_from(source, exact, powers);
  return piece_from(source, gather<double>(source, [](double value) { return value; }), powers);
}

}  // namespace

Piece basis_piece(std::span<const double> knots, int degree, int span, Powers powers) {
  return make_piece({knots, degree, span, nullptr}, powers);
}

Piece curve_piece(const Curve& curve, int span, Powers powers) {
  return make_piece({curve.knots().values(), curve.degree(), span, &curve}, powers);
}

}  // namespace batten
