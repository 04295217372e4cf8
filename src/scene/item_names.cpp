#include "scene/item_names.hpp"

#include <fmt/format.h>

#include <array>
#include <optional>
#include <string_view>

#include "spline/messages.hpp"
#include "text/language/language.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

constexpr std::array name_patterns{tr_later("{}, part {}"),      tr_later("{}, curve {}"),
                                   tr_later("{}, offset by {}"), tr_later("{}, mirrored"),
                                   tr_later("{}, revolved"),     tr_later("{}, extruded"),
                                   tr_later("{} as a curve"),    tr_later("{} as a surface")};

/// Past this a name is not taken apart, which bounds the recursion.
constexpr size_t longest_made_name = 200;

std::optional<std::string> shown_made_name(const std::string& stored, const char* pattern) {
  const std::string_view rest = std::string_view(pattern).substr(2);
  const bool has_number = rest.ends_with("{}");
  const std::string_view words = rest.substr(0, rest.find("{}"));
  const size_t at = stored.rfind(words);
  if (at == std::string::npos) return std::nullopt;
  const std::string number = stored.substr(at + words.size());
  if (has_number ? !parse_decimal(number) : !number.empty()) return std::nullopt;
  return tr(fmt::runtime(pattern), shown_text(stored.substr(0, at)), with_decimal_mark(number));
}

}  // namespace

std::string made_name(NameForm form, const std::string& base, const std::string& number) {
  return fmt::format(fmt::runtime(name_patterns[static_cast<size_t>(form)]), base, number);
}

std::string unnumbered_name(const std::string& name) {
  const size_t last = name.find_last_not_of("0123456789");
  return last < name.size() - 1 && name[last] == ' ' ? name.substr(0, last) : name;
}

std::string shown_text(const std::string& stored) {
  if (!wording()) return stored;
  if (const std::optional<std::string> known = known_translation("scene", stored)) return *known;
  if (stored.size() > longest_made_name) return stored;
  for (const char* pattern : name_patterns) {
    if (const std::optional<std::string> shown = shown_made_name(stored, pattern)) return *shown;
  }
  const std::string stem = unnumbered_name(stored);
  return stem == stored ? stored : shown_text(stem) + stored.substr(stem.size());
}

}  // namespace batten
