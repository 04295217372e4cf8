#include "text/language/translations.hpp"

#include <muParser.h>

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "batten/error.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr char after_context = '\x04';

/// See "The Format of GNU MO Files" in gettext's manual.
class MoFile {
 public:
  explicit MoFile(std::string_view bytes) : bytes_(bytes) {
    is_big_endian_ = word(0) != magic;
    if (word(0) != magic) refuse();
  }

  uint32_t count() const { return word(8); }
  std::string_view original(uint32_t index) const { return text(word(12), index); }
  std::string_view translation(uint32_t index) const { return text(word(16), index); }

 private:
  static constexpr uint32_t magic = 0x950412DE;

  [[noreturn]] static void refuse() {
    throw Error(Fault::syntax, tr("the translation is damaged"));
  }

  std::string_view part(uint64_t start, uint64_t length) const {
    if (start + length > bytes_.size()) refuse();
    return bytes_.substr(static_cast<size_t>(start), static_cast<size_t>(length));
  }

  uint32_t word(uint64_t at) const {
    const std::string_view four = part(at, 4);
    uint32_t value = 0;
    for (size_t i = 0; i < 4; ++i)
      value = value << 8U | static_cast<unsigned char>(four[is_big_endian_ ? i : 3 - i]);
    return value;
  }

  std::string_view text(uint64_t table, uint64_t index) const {
    return part(word(table + 8 * index + 4), word(table + 8 * index));
  }

  std::string_view bytes_;
  bool is_big_endian_ = false;
};

std::vector<std::string> parted_at_nulls(std::string_view text) {
  std::vector<std::string> parts;
  for (size_t start = 0; start <= text.size();) {
    const size_t end = std::min(text.find('\0', start), text.size());
    parts.emplace_back(text.substr(start, end - start));
    start = end + 1;
  }
  return parts;
}

/// The rule is an expression of C in n, all of which muParser knows but the remainder.
size_t plural_form(const std::string& rule, size_t count) {
  try {
    mu::Parser parser;
    parser.DefineOprt(
        "%", +[](double a, double b) { return std::fmod(a, b); }, mu::prMUL_DIV);
    parser.DefineConst("n", static_cast<double>(count));
    parser.SetExpr(rule);
    const double form = parser.Eval();
    return form >= 0 && form < 100 ? static_cast<size_t>(form) : 0;
  } catch (const mu::ParserError&) {
    return count == 1 ? 0 : 1;
  }
}

}  // namespace

Translations::Translations(std::string_view mo_file) {
  const MoFile file(mo_file);
  for (uint32_t i = 0; i < file.count(); ++i) {
    const std::string_view original = file.original(i);
    forms_.emplace(original.substr(0, original.find('\0')), parted_at_nulls(file.translation(i)));
  }
  // The header is the translation of the empty message.
  const auto header = forms_.extract("");
  const std::string_view fields = header ? std::string_view(header.mapped()[0]) : "";
  constexpr std::string_view key = "plural=";
  if (const size_t at = fields.find(key); at != std::string_view::npos) {
    const std::string_view rule = fields.substr(at + key.size());
    plural_rule_ = rule.substr(0, rule.find_first_of(";\n"));
  }
}

const std::vector<std::string>* Translations::forms(std::string_view context,
                                                    std::string_view message) const {
  const auto found = context.empty()
                         ? forms_.find(message)
                         : forms_.find(std::string(context) + after_context + std::string(message));
  return found == forms_.end() ? nullptr : &found->second;
}

size_t Translations::form_for(size_t count) const {
  const auto [known, is_new] = known_forms_.try_emplace(count);
  if (is_new) known->second = plural_form(plural_rule_, count);
  return known->second;
}

std::string Translations::text_or_english(const char* context, const char* message) const {
  const std::vector<std::string>* found = forms(context, message);
  return found ? found->front() : message;
}

std::string Translations::language_name() const {
  // Translators: the name of your own language, in that language.
  return text_or_english("language", tr_later_as("language", "English"));
}

bool Translations::prefers_decimal_comma() const {
  // Translators: a comma, if that is how most readers of your language write decimals.
  return text_or_english("decimal mark", tr_later_as("decimal mark", ".")) == ",";
}

}  // namespace batten
