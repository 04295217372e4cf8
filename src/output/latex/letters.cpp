#include "output/latex/letters.hpp"

#include <array>

#include "text/unicode.hpp"

namespace batten {
namespace {

std::optional<size_t> place_among(std::u32string_view letters, char32_t code) {
  const size_t place = letters.find(code);
  return place == std::u32string_view::npos ? std::nullopt : std::optional(place);
}

}  // namespace

std::optional<std::string> latex_of_latin(char32_t code) {
  // The default encoding has no ogonek, and none of these others.
  if (place_among(U"ĄąĘęĮįŲųÐðĐđÞþŊŋ«»‹›„‚", code))
    return "{\\fontencoding{T1}\\selectfont " + utf8_of(code) + "}";
  // No encoding has these, so they lose their bars and dots.
  if (const auto place = place_among(U"ĦħĸĿŀŉŦŧſ", code)) return std::string{"HhkLlnTts"[*place]};
  // The Cyrillic font lacks these, which look the same.
  if (code == U'Ї' || code == U'ї') return code == U'Ї' ? "Ï" : "ï";
  const bool is_letter = (code >= 0xC0 && code <= 0x17F) || (code >= 0x218 && code <= 0x21B);
  if (is_letter || place_among(U"¡¿£§©®€‘“”—", code)) return utf8_of(code);
  return std::nullopt;
}

std::optional<std::string> latex_of_greek(char32_t code) {
  // Those of one letter look like Latin ones, and TeX has no other names for them.
  static constexpr std::array<std::string_view, 50> names{
      "alpha",   "beta",   "gamma",   "delta",  "varepsilon", "zeta", "eta",   "theta", "iota",
      "kappa",   "lambda", "mu",      "nu",     "xi",         "o",    "pi",    "rho",   "varsigma",
      "sigma",   "tau",    "upsilon", "varphi", "chi",        "psi",  "omega", "phi",   "A",
      "B",       "Gamma",  "Delta",   "E",      "Z",          "H",    "Theta", "I",     "K",
      "Lambda",  "M",      "N",       "Xi",     "O",          "Pi",   "P",     "Sigma", "T",
      "Upsilon", "Phi",    "X",       "Psi",    "Omega"};
  if (const auto place = place_among(U"αβγδεζηθικλμνξοπρςστυφχψωϕΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ", code)) {
    const std::string name(names[*place]);
    if (name == "o") return name;
    return name.size() == 1 ? "\\mathrm{" + name + "}" : "\\" + name + " ";
  }
  if (const auto place = place_among(U"άέήίόύώ", code))
    return "\\acute{" + *latex_of_greek(U"αεηιουω"[*place]) + "}";
  if (const auto place = place_among(U"ΆΈΉΊΌΎΏ", code))
    return "{}'\\!" + *latex_of_greek(U"ΑΕΗΙΟΥΩ"[*place]);
  if (const auto place = place_among(U"ϊϋΐΰΪΫ", code))
    return "\\ddot{" + *latex_of_greek(U"ιυιυΙΥ"[*place]) + "}";
  return std::nullopt;
}

std::optional<int> cyrillic_slot(char32_t code) {
  if (const auto place = place_among(U"ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁѴѲЅЯюжйёѵѳѕя", code))
    return static_cast<int>(*place);
  if (const auto place = place_among(U"АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ", code))
    return static_cast<int>('A' + *place);
  if (const auto place = place_among(U"абцдефгхијклмнопчрстувщшыз", code))
    return static_cast<int>('a' + *place);
  if (const auto place = place_among(U"ЬЪ№ьъ", code))
    return std::array{94, 95, 125, 126, 127}[*place];
  // The font lacks these, so they lose their marks.
  if (const auto place = place_among(U"ҐґЎўЃѓЌќ", code)) return cyrillic_slot(U"ГгУуГгКк"[*place]);
  return std::nullopt;
}

}  // namespace batten
