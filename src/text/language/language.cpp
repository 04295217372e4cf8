#include "text/language/language.hpp"

#include <set>
#include <utility>

#include "spline/messages.hpp"
#include "text/language/decimal_comma.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

class ReaderWording : public Wording {
 public:
  const char* find(std::string_view context, std::string_view message,
                   std::optional<size_t> count) const override {
    const std::vector<std::string>* forms = translations.forms(context, message);
    // Its singular is not the English for every count.
    if (!forms && count) return nullptr;
    const size_t form = forms && count ? translations.form_for(*count) : 0;
    if (forms && form >= forms->size()) return nullptr;
    const std::string_view text = forms ? (*forms)[form] : message;
    if (has_comma && text.find_first_of("0123456789([") != std::string_view::npos)
      return lasting(with_decimal_commas(text));
    return forms ? lasting(text) : nullptr;
  }

  bool has_decimal_comma() const override { return has_comma; }

  void take_effect() {
    has_comma = comma_choice.value_or(translations.prefers_decimal_comma());
    ++edition;
    set_wording(code == "en" && !has_comma ? nullptr : this);
  }

  std::string code = "en";
  Translations translations;
  std::optional<bool> comma_choice;
  bool has_comma = false;
  int edition = 0;

 private:
  const char* lasting(std::string_view text) const {
    const auto found = given_out_.find(text);
    return (found != given_out_.end() ? found : given_out_.emplace(text).first)->c_str();
  }

  /// A caller may still hold one when the language changes.
  mutable std::set<std::string, std::less<>> given_out_;
};

ReaderWording& reader_wording() {
  static ReaderWording instance;
  return instance;
}

}  // namespace

void set_language(const std::string& code, Translations translations) {
  reader_wording().code = code;
  reader_wording().translations = std::move(translations);
  reader_wording().take_effect();
}

const std::string& language_code() { return reader_wording().code; }

void set_decimal_comma(std::optional<bool> choice) {
  if (std::exchange(reader_wording().comma_choice, choice) != choice)
    reader_wording().take_effect();
}

bool has_decimal_comma() { return wording() && wording()->has_decimal_comma(); }

int wording_edition() { return reader_wording().edition; }

std::string best_language(std::span<const std::string> wanted, std::span<const Language> offered) {
  for (const std::string& name : wanted) {
    const std::string whole =
        lower_case(replace_all(name.substr(0, name.find_first_of(".@")), "-", "_"));
    for (const std::string& code : {whole, whole.substr(0, whole.find('_'))}) {
      for (const Language& language : offered) {
        if (lower_case(language.code) == code) return language.code;
      }
    }
  }
  return "en";
}

std::optional<std::string> known_translation(const char* context, const std::string& text) {
  if (!wording() || !reader_wording().translations.forms(context, text)) return std::nullopt;
  return tr_as(context, text.c_str());
}

}  // namespace batten
