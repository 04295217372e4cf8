#pragma once

#include <functional>

#include "draw/drawing.hpp"

namespace batten {

/// A letter with numerals for indices, such as P₃² or N₂,₃, which may stand for something on
/// screen.
struct IndexedSymbol {
  char letter;
  int index;
  std::optional<int> second_index;
  std::optional<int> level;
};

struct TypeFace {
  /// In pixels to the em.
  double size = 14;
  bool is_slanted = false;
  bool is_bold = false;
};

/// Slanted type leans this much, as Inter's own italic does, about a height in ems.
inline constexpr double type_slant = 0.18;
inline constexpr double slant_pivot = 0.3;

using TypeWidth = std::function<double(std::string_view, const TypeFace&)>;

struct TypeRun {
  std::string text;
  /// The start of its base line.
  Pixel origin;
  TypeFace face;
  /// Among its box's `symbols`.
  std::optional<int> symbol;
};

/// Type that has been set, about a base line that starts at the origin, with y down.
struct TypeBox {
  double width = 0;
  double ascent = 0;
  double descent = 0;
  std::vector<TypeRun> runs;
  /// Signs that stretch are drawn, and not taken from a font.
  std::vector<std::vector<Pixel>> strokes;
  std::vector<std::pair<IndexedSymbol, Rect>> symbols;
  /// The same in one line, for a screen reader.
  std::string spoken;

  static TypeBox of_text(std::string text, const TypeFace& face, const TypeWidth& width_of);

  /// Takes in `part` with its origin at `at`, and grows to hold it. `spoken` is left alone.
  void place(const TypeBox& part, const Pixel& at);
  /// Adds `part` on the right, with what it says.
  void append(const TypeBox& part, double gap = 0);
  void scale(double factor);
  /// Makes all of it stand for `symbol`.
  void mark_as(const IndexedSymbol& symbol);
};

}  // namespace batten
