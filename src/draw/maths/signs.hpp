#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace batten {

/// What decides the space on each side of a sign.
enum class SignRole { ordinary, binary, relation, opening, punctuation, function };

struct MathsSign {
  std::string_view text;
  SignRole role = SignRole::ordinary;
};

/// What a command with no arguments stands for, given without its backslash.
std::optional<MathsSign> sign_of_command(std::string_view name);
/// What a character stands for in a formula. It may refer into `character`.
MathsSign sign_of_character(std::string_view character);
/// Whether it is one that only fine-tunes what is set here in one way.
bool is_ignored_command(std::string_view name);
/// What `\'e` and the like give, from the command's one character and its argument.
std::optional<std::string> accented_letter(char accent, std::string_view letter);
/// The width in ems of a command that is a space.
std::optional<double> space_of_command(std::string_view name);

}  // namespace batten
