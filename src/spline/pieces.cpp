#include "spline/pieces.hpp"

#include <fmt/format.h>

#include <boost/multiprecision/cpp_dec_float.hpp>
#include <boost/multiprecision/cpp_int.hpp>
#include <optional>

#include "batten/error.hpp"
#include "spline/exact/fraction.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

namespace mp = boost::multiprecision;
/// Unlike a `Fraction`, it may grow to any length.
using Rational = mp::number<mp::cpp_rational_backend, mp::et_off>;
/// Powers of u cancel heavily at a high degree or far from zero, so doubles will not do.
using Decimal = mp::number<mp::cpp_dec_float<120>, mp::et_off>;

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
  if (!curve) return data;
  for (int i = source.span - p; i <= source.span; ++i) {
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
      const bool has_knots = t[j] && t[j + d + 1];
      std::vector<Number> sum(has_knots ? d + 1 : 0, Number(0));
      // Adds (u − zero) / (one − zero) times a function of the level before.
      const auto add = [&](const std::vector<Number>& lower, const Number& zero,
                           const Number& one) {
        for (int k = 0; k < count_of(lower); ++k) {
          const Number scaled = lower[k] / (one - zero);
          sum[k + 1] += scaled;
          sum[k] += scaled * (origin - zero);
        }
      };
      if (has_knots) {
        add(functions[j], *t[j], *t[j + d]);
        if (j < p) add(functions[j + 1], *t[j + d + 1], *t[j + 1]);
      }
      functions[j] = std::move(sum);
    }
  }
  return functions;
}

std::string number_text(const Rational& value) { return value.str(); }

/// To so many digits, or with 0 as the nearest double.
std::string number_text(const Decimal& value, int digits = 0) {
  const double nearest = std::strtod(value.str(30, std::ios::scientific).c_str(), nullptr);
  if (!std::isfinite(nearest))
    throw Error(Fault::too_large,
                tr("a coefficient is too large to represent; try powers of u − uᵢ"));
  return digits == 0 ? fmt::format("{}", nearest + 0.0) : value.str(digits);
}

Polynomial polynomial_text(std::vector<Rational> coefficients, const Rational& /*reach*/,
                           const Rational& /*size*/) {
  while (coefficients.size() > 1 && coefficients.back() == 0) coefficients.pop_back();
  Polynomial text(coefficients.size());
  std::transform(coefficients.begin(), coefficients.end(), text.begin(),
                 [](const Rational& one) { return one.str(); });
  return text;
}

/// With enough digits that the sum is right where the variable is `reach` and the value about
/// `size`.
Polynomial polynomial_text(const std::vector<Decimal>& coefficients, const Decimal& reach,
                           const Decimal& size) {
  std::vector<Decimal> terms;
  Decimal power = 1;
  for (const Decimal& coefficient : coefficients) {
    terms.push_back(abs(coefficient) * power);
    power *= reach;
  }
  const Decimal largest = *std::max_element(terms.begin(), terms.end());
  const int lost = largest > size ? static_cast<int>(Decimal(largest / size).backend().order()) : 0;
  if (lost > 90)
    throw Error(Fault::too_large,
                tr("the terms cancel too heavily to be worked out; try powers of u − uᵢ"));
  Polynomial text;
  const int digits = lost > 4 ? 16 + lost : 0;
  for (size_t k = 0; k < terms.size(); ++k) {
    const bool is_negligible = terms[k] <= size * 1e-15;
    text.push_back(is_negligible ? "0" : number_text(coefficients[k], digits));
  }
  while (text.size() > 1 && text.back() == "0") text.pop_back();
  return text;
}

template <class Number>
Polynomial coordinate_text(const std::vector<std::vector<Number>>& functions,
                           const SpanData<Number>& data, int axis, const Number& reach) {
  std::vector<Number> sums(functions.size(), Number(0));
  Number size = 0;
  for (size_t j = 0; j < functions.size(); ++j) {
    for (size_t k = 0; k < sums.size(); ++k) sums[k] += functions[j][k] * data.points[j][axis];
    size = std::max(size, abs(data.points[j][axis]));
  }
  return polynomial_text(std::move(sums), reach, size);
}

template <class Number>
Piece piece_from(const SpanSource& source, const SpanData<Number>& data, Powers powers) {
  const int p = source.degree;
  const auto functions =
      basis_polynomials(data.knots, p, powers == Powers::of_u ? Number(0) : *data.knots[p]);
  Piece piece{number_text(*data.knots[p]), number_text(*data.knots[p + 1]),
              std::is_same_v<Number, Rational>};
  const Number reach = powers == Powers::of_u
                           ? std::max(abs(*data.knots[p]), abs(*data.knots[p + 1]))
                           : *data.knots[p + 1] - *data.knots[p];
  for (int j = 0; j <= p; ++j) {
    if (!functions[j].empty())
      piece.functions.emplace_back(source.span - p + j,
                                   polynomial_text(functions[j], reach, Number(1)));
  }
  if (!source.curve) return piece;
  for (int axis = 0; axis < source.curve->dimension(); ++axis)
    piece.coordinates.push_back(coordinate_text(functions, data, axis, reach));
  if (source.curve->is_rational()) piece.denominator = coordinate_text(functions, data, 3, reach);
  return piece;
}

Piece make_piece(const SpanSource& source, Powers powers) {
  bool is_exact = true;
  const SpanData<Rational> exact = gather<Rational>(source, [&](double value) {
    const Fraction fraction = Fraction::of(value);
    is_exact = is_exact && fraction.is_known();
    return fraction.is_known() ? Rational(fraction.text()) : Rational(0);
  });
  if (is_exact) return piece_from(source, exact, powers);
  const auto as_decimal = [](double value) {
    const Fraction fraction = Fraction::of(value);
    if (!fraction.is_known()) return Decimal(fmt::format("{:.60e}", value));
    const Rational ratio(fraction.text());
    return Decimal(numerator(ratio).str()) / Decimal(denominator(ratio).str());
  };
  return piece_from(source, gather<Decimal>(source, as_decimal), powers);
}

}  // namespace

Piece basis_piece(std::span<const double> knots, int degree, int span, Powers powers) {
  return make_piece({knots, degree, span, nullptr}, powers);
}

Piece curve_piece(const Curve& curve, int span, Powers powers) {
  return make_piece({curve.knots().values(), curve.degree(), span, &curve}, powers);
}

}  // namespace batten
