#include "spline/messages.hpp"

#include <algorithm>

namespace batten {
namespace {

const Wording*& present_wording() {
  static const Wording* present = nullptr;
  return present;
}

bool reader_has_decimal_comma() { return wording() && wording()->has_decimal_comma(); }

}  // namespace

const Wording* wording() { return present_wording(); }

const Wording* set_wording(const Wording* next) { return std::exchange(present_wording(), next); }

const char* tr_as(const char* context, const char* message) {
  const char* const found = wording() ? wording()->find(context, message, std::nullopt) : nullptr;
  return found ? found : message;
}

std::string with_decimal_mark(std::string number) {
  if (reader_has_decimal_comma()) std::replace(number.begin(), number.end(), '.', ',');
  return number;
}

std::string_view list_separator() { return reader_has_decimal_comma() ? "; " : ", "; }

const char* messages::translation_of(fmt::string_view message, std::optional<size_t> count) {
  return wording() ? wording()->find("", {message.data(), message.size()}, count) : nullptr;
}

std::string messages::filled(const char* translation, fmt::string_view english,
                             fmt::format_args values) {
  try {
    return fmt::vformat(translation ? translation : english, values);
  } catch (const fmt::format_error&) {
    return fmt::vformat(english, values);
  }
}

bool has_words_of(std::string_view text, const char* message) {
  for (std::string_view rest = tr(message);; rest.remove_prefix(rest.find('}') + 1)) {
    if (text.find(rest.substr(0, rest.find('{'))) == std::string_view::npos) return false;
    if (rest.find('}') == std::string_view::npos) return true;
  }
}
std::string listed(std::span<const std::string> parts, const char* pair) {
  std::string text = parts.empty() ? "" : parts[0];
  for (size_t i = 1; i < parts.size(); ++i) text = tr(fmt::runtime(pair), text, parts[i]);
  return text;
}

void add_sentence(std::string& paragraph, std::string_view sentence) {
  if (!paragraph.empty() && !sentence.empty()) paragraph += ' ';
  paragraph += sentence;
}

std::string set_apart(std::string_view label) { return "    " + std::string(label); }

}  // namespace batten

fmt::format_context::iterator fmt::formatter<batten::messages::ReaderNumber>::format(
    batten::messages::ReaderNumber number, format_context& context) const {
  memory_buffer digits;
  format_context own(appender(digits), context.args());
  formatter<double>::format(number.value, own);
  const std::string text = batten::with_decimal_mark(to_string(digits));
  return std::copy(text.begin(), text.end(), context.out());
}
