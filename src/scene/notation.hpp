#pragma once

#include "spline/messages.hpp"

namespace batten {

/// How a course writes its splines. It changes only what is read on the screen and in worked
/// solutions: indices in files, in JSON and in the code always count from 0, and by degree.
struct Notation {
  /// Whether the working is in fractions, where its inputs are exact.
  bool exact = false;
  /// Whether functions are known by their order k = p + 1, and not by their degree p.
  bool by_order = false;
  /// The subscript of the first point, knot and basis function: 0 or 1.
  int first_index = 0;
  /// Whether points are named as values of the blossom. It is no habit: see `Shown::blossoms`.
  bool polar = false;

  int shown_index(int index) const { return index + first_index; }
  /// The degree, or the order.
  int shown_degree(int degree) const { return by_order ? degree + 1 : degree; }
  int degree_from_shown(int shown) const { return by_order ? shown - 1 : shown; }

  const char* degree_title() const { return by_order ? tr("Order") : tr("Degree"); }

  bool operator==(const Notation&) const = default;
};

}  // namespace batten
