#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace batten {

/// What a number that is typed with ° is wanted in. Inside a function, as in `cos(45°)`, it is
/// always radians.
enum class AngleUnit { radians, degrees };

/// The parser's postfix operator that turns degrees into radians.
inline constexpr const char* degree_operator = "{deg}";

/// A typed formula in the ASCII that the parser reads.
struct Respelt {
  std::string formula;
  /// For each of its bytes, the character of the typed text that gave it, from 0.
  std::vector<size_t> origins;
};

/// Spells out `10³`, `√2`, `2π`, `45°`, decimal commas, and the signs that keyboards give for
/// these.
Respelt in_parser_spelling(std::string_view text, AngleUnit unit = AngleUnit::radians);

}  // namespace batten
