#pragma once

// The reader's language and decimal mark, which `tr` and the writers of numbers follow.

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "text/language/translations.hpp"

namespace batten {

struct Language {
  /// As its file in po/ is named, such as "es" or "pt_BR".
  std::string code = "en";
  std::string name = "English";
};

void set_language(const std::string& code, Translations translations);
const std::string& language_code();

/// With no choice, it is as the language prefers.
void set_decimal_comma(std::optional<bool> choice);
bool has_decimal_comma();

/// Grows with each change of either, so that whatever keeps text can tell that it is stale.
int wording_edition();

/// The code of the first of `wanted` that is on offer, or "en". They are as systems name them,
/// such as "es_AR.UTF-8" or "pt-BR".
std::string best_language(std::span<const std::string> wanted, std::span<const Language> offered);

/// What the catalogue itself has for a text, with the reader's decimal mark. Unlike `tr_as`, it
/// leaves alone any other text, and so can be given a user's.
std::optional<std::string> known_translation(const char* context, const std::string& text);

}  // namespace batten
