#pragma once

#include <string>
#include <vector>

#include "draw/theme.hpp"
#include "scene/item.hpp"
#include "scene/notation.hpp"
#include "spline/spline_space.hpp"

namespace batten {

/// What a piece of text stands for, which decides its colour.
struct Ink {
  enum class Kind { plain, point, level, result };
  Kind kind = Kind::plain;
  int index = 0;
  /// The row of a net whose colour it takes.
  std::optional<int> row;

  static Ink of_point(int index) { return {Kind::point, index}; }
  static Ink of_point(NetSize size, int index) {
    return {Kind::point, index, size.position(along_u, index)};
  }
  static Ink of_level(int level) { return {Kind::level, level}; }
  static Ink of_result() { return {Kind::result}; }

  Colour text_colour(const Theme& theme) const;
  Colour marker_colour(const Theme& theme) const;
};

/// A piece of a formula that is never broken across lines.
struct Term {
  std::string text;
  Ink ink;
};

/// Terms with a space between each. One that starts with "=" continues the line before.
using FormulaLine = std::vector<Term>;

std::string plain_text(const FormulaLine& line);

// These take indices from 0 and a degree, and write them in the notation.

/// "₃".
std::string index_subscript(int index, const Notation& notation);

/// "P₃".
std::string point_name(int index, const Notation& notation = {});

/// "₂,₅", for an index into a net's list.
std::string net_subscript(NetSize size, int index, const Notation& notation = {});

/// The name and ink of one of the item's own points: "P₃", "P₂,₅", or "D₃" for data.
Term point_term(const Item& item, int index, const Notation& notation = {});

Ink point_ink(const Item& item, int index);
/// "₂₁₀", for the powers of u, v and w that go with a point of a triangle.
std::string triangle_subscript(const std::array<int, 3>& powers);
/// "u₄", for an index into the whole knot vector. A closed curve counts from its period's start.
std::string knot_name(const SplineSpace& space, int index, const Notation& notation = {});

/// "N₂,₃".
std::string basis_name(int index, int degree, const Notation& notation = {});

/// "degree 3", or "order 4".
std::string degree_name(int degree, const Notation& notation);

/// "C²", or "break" where the curve may jump.
std::string continuity_name(int degree, int multiplicity);

/// "30%".
std::string percent_text(double ratio);

/// Prints values to a resolution that follows the size of what is being worked on, so that a small
/// shape far from the origin keeps its digits and rounding noise shows as zero.
class Precision {
 public:
  /// About `digits` significant digits across `points` and across `parameters`.
  Precision(std::span<const Point> points, int dimension, Interval parameters, int digits);

  std::string point(const Point& point) const;
  std::string parameter(double u) const;
  /// For weights and ratios, which need no scale.
  std::string number(double value) const;

 private:
  int dimension_;
  int digits_;
  double length_resolution_;
  double parameter_resolution_;
};

/// In brackets if negative, for use after a minus sign.
std::string as_operand(const std::string& number);

}  // namespace batten
