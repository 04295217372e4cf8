#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace batten {

/// Turns Batten's plain text into LaTeX that needs no package but amsmath. Nothing in the text can
/// act as a command.
class Typesetter {
 public:
  /// A user's words, all as text.
  std::string text(std::string_view words);
  /// For the inside of a formula: "P₃² = (17/6, 2e−9)".
  std::string maths(std::string_view line);
  /// Words that have scripts, signs or fractions, and lone variables, are set as mathematics.
  std::string prose(std::string_view words);

  /// The macros that the results so far use. They may stand in a document's body, and stand twice.
  std::string definitions() const;
  /// Tells of the characters so far that LaTeX's own fonts lack.
  std::vector<std::string> notes() const;

 private:
  std::string character(char32_t code);
  std::string word(std::u32string_view codes);
  std::string formula(std::u32string_view codes);
  /// Sets the number, word or sign at the start of `rest`, and takes it off.
  std::string take_atom(std::u32string_view& rest);

  bool has_spelt_words_ = false;
  bool has_cyrillic_ = false;
  std::set<char32_t> lacking_;
};

}  // namespace batten
