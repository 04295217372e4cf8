#include "draw/notation.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>

#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten {

Colour Ink::text_colour(const Theme& theme) const {
  return kind == Kind::point || row ? theme.point_ink(row.value_or(index)) : marker_colour(theme);
}

Colour Ink::marker_colour(const Theme& theme) const {
  if (kind == Kind::point || row) return theme.point(row.value_or(index));
  return kind == Kind::level ? theme.level(index) : theme.text;
}

std::string plain_text(const FormulaLine& line) {
  std::string text;
  for (const Term& term : line) text += (text.empty() ? "" : " ") + term.text;
  return text;
}

std::string index_subscript(int index, const Notation& notation) {
  return subscript(notation.shown_index(index));
}

std::string point_name(int index, const Notation& notation) {
  return "P" + index_subscript(index, notation);
}

std::string net_subscript(NetSize size, int index, const Notation& notation) {
  return index_subscript(size.position(along_u, index), notation) + "," +
         index_subscript(size.position(along_v, index), notation);
}

Ink point_ink(const Item& item, int index) {
  constexpr int most_colourful_points = 30;
  if (const std::optional<NetSize> size = item.net_size()) return Ink::of_point(*size, index);
  if (const std::optional<TriangleSize> size = item.triangle_size()) {
    int row = 0;
    while (size->index(row + 1, 0) <= index) ++row;
    return {Ink::Kind::point, index, row};
  }
  const bool is_large_cage = !item.has_chain() && item.point_count() > most_colourful_points;
  return {Ink::Kind::point, index, is_large_cage ? std::optional(0) : std::nullopt};
}

std::string triangle_subscript(const std::array<int, 3>& powers) {
  const std::string comma = powers[0] + powers[1] + powers[2] > 9 ? "," : "";
  return subscript(powers[0]) + comma + subscript(powers[1]) + comma + subscript(powers[2]);
}

Term point_term(const Item& item, int index, const Notation& notation) {
  const std::optional<NetSize> net = item.net_size();
  const std::optional<TriangleSize> triangle = item.triangle_size();
  return {
      (item.has_data() ? "D" : "P") + (net        ? net_subscript(*net, index, notation)
                                       : triangle ? triangle_subscript(triangle->powers()[index])
                                                  : index_subscript(index, notation)),
      point_ink(item, index)};
}

std::string knot_name(const SplineSpace& space, int index, const Notation& notation) {
  return space.letter + index_subscript(index - space.wrapped_knots(), notation);
}

std::string basis_name(int index, int degree, const Notation& notation) {
  return "N" + index_subscript(index, notation) + "," + subscript(notation.shown_degree(degree));
}

std::string degree_name(int degree, const Notation& notation) {
  return notation.by_order ? tr("order {}", degree + 1) : tr("degree {}", degree);
}

std::string continuity_name(int degree, int multiplicity) {
  return multiplicity > degree ? tr("break") : "C" + superscript(degree - multiplicity);
}

std::string percent_text(double ratio) { return text_to_resolution(100 * ratio, 0.1) + "%"; }

Precision::Precision(std::span<const Point> points, int dimension, Interval parameters, int digits)
    : dimension_(dimension), digits_(digits) {
  const Bounds bounds = bounds_of(points);
  const double size = bounds.empty()          ? 1
                      : bounds.diagonal() > 0 ? bounds.diagonal()
                                              : bounds.magnitude();
  const double fraction = std::pow(10.0, 1 - digits);
  length_resolution_ = size * fraction / 2;
  parameter_resolution_ = parameters.length() * fraction * 2;
}

std::string Precision::point(const Point& point) const {
  std::vector<std::string> coordinates(dimension_);
  for (int axis = 0; axis < dimension_; ++axis) {
    // A value that is small beside the rest still gets two digits, unless it is only rounding.
    const double own = std::abs(point[axis]) > 1e-7 * length_resolution_
                           ? std::abs(point[axis]) / 10
                           : length_resolution_;
    coordinates[axis] = text_to_resolution(point[axis], std::min(own, length_resolution_));
  }
  return fmt::format("({})", fmt::join(coordinates, list_separator()));
}

std::string Precision::parameter(double u) const {
  return text_to_resolution(u, parameter_resolution_);
}

std::string Precision::number(double value) const { return rounded_text(value, digits_); }

std::string as_operand(const std::string& number) {
  return number.starts_with("−") ? "(" + number + ")" : number;
}

}  // namespace batten
