#pragma once

#include <string>
#include <string_view>

namespace batten {

/// Cuts LaTeX into its tokens: a command with its backslash, or one character.
class TexScanner {
 public:
  explicit TexScanner(std::string_view source) : source_(source) {}

  bool is_at_end() const { return at_ == source_.size(); }
  /// Empty at the end.
  std::string_view peek() const;
  std::string_view take();
  /// Passes `text` if it comes next.
  bool skip(std::string_view text);
  /// Returns how many line ends there were among them.
  int skip_spaces();
  /// What is between the next braces, as it was typed, or else the next token.
  std::string_view take_group();

  size_t position() const { return at_; }
  std::string_view since(size_t start) const { return source_.substr(start, at_ - start); }

  /// Throws `Error`, quoting the text up to here.
  [[noreturn]] void refuse(const std::string& cause) const;

 private:
  std::string_view source_;
  size_t at_ = 0;
};

}  // namespace batten
