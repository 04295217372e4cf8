#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace batten {

/// One language's messages, from the MO file that gettext's msgfmt makes.
class Translations {
 public:
  /// English, which has none.
  Translations() = default;
  /// Throws `Error` if it is damaged.
  explicit Translations(std::string_view mo_file);

  /// Null if it has no such message. A message with plural forms is known by its singular.
  const std::vector<std::string>* forms(std::string_view context, std::string_view message) const;
  /// Which form goes with a count, by the file's Plural-Forms. It may be one that a message lacks.
  size_t form_for(size_t count) const;

  /// As its speakers write it.
  std::string language_name() const;
  bool prefers_decimal_comma() const;

 private:
  std::string text_or_english(const char* context, const char* message) const;

  std::map<std::string, std::vector<std::string>, std::less<>> forms_;
  std::string plural_rule_ = "n != 1";
  mutable std::map<size_t, size_t> known_forms_;
};

}  // namespace batten
