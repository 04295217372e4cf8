#pragma once

// Text for a reader. Each message is written whole, in English, inside one of the calls below,
// where xgettext finds it. Only the app sets a `Wording`, so the library and the command always
// speak English. See docs/languages.md.

#include <fmt/format.h>

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace batten {

/// How the reader wants messages and numbers written.
class Wording {
 public:
  virtual ~Wording() = default;
  /// Null if it stays as it is, and otherwise good for as long as the program runs. `count` chooses
  /// among the plural forms of a message that has them.
  virtual const char* find(std::string_view context, std::string_view message,
                           std::optional<size_t> count) const = 0;
  virtual bool has_decimal_comma() const = 0;
};

/// Null for English with a decimal point.
const Wording* wording();
/// Returns the one before.
const Wording* set_wording(const Wording* next);

/// While there is one, all is in English with a decimal point, as a file must be.
class InEnglish {
 public:
  InEnglish() : readers_(set_wording(nullptr)) {}
  ~InEnglish() { set_wording(readers_); }
  InEnglish(const InEnglish&) = delete;
  InEnglish& operator=(const InEnglish&) = delete;

 private:
  const Wording* readers_;
};

// These three only mark a text that is kept in a table. Give it to `tr` or `tr_as` when it is
// shown, or a name to `shown_text`.
constexpr const char* tr_later(const char* message) { return message; }
constexpr const char* tr_later_as(const char* /*context*/, const char* message) { return message; }
/// A name that Batten gives to what it makes. Scenes hold it in English.
constexpr const char* default_name(const char* name) { return name; }

/// For a message whose words mean different things in different places.
const char* tr_as(const char* context, const char* message);
/// A message with no placeholders, in the reader's language.
inline const char* tr(const char* message) { return tr_as("", message); }

/// A number's text with the reader's decimal mark.
std::string with_decimal_mark(std::string number);
/// What goes between coordinates: a comma and a space or, with a decimal comma, a semicolon.
std::string_view list_separator();

namespace messages {

/// It is formatted as a double is, but with the reader's decimal mark.
struct ReaderNumber {
  double value;
};

template <class Value>
decltype(auto) for_reader(const Value& value) {
  if constexpr (std::is_floating_point_v<Value>) {
    return ReaderNumber{value};
  } else {
    return value;
  }
}

/// A translation whose placeholders do not fit gives way to `english`.
std::string filled(const char* translation, fmt::string_view english, fmt::format_args values);

template <class... Values>
std::string filled_with(const char* translation, fmt::string_view english,
                        const Values&... values) {
  return filled(translation, english, fmt::make_format_args(values...));
}

const char* translation_of(fmt::string_view message, std::optional<size_t> count = {});

}  // namespace messages

/// A message with {fmt}'s placeholders, which a translation may number and so reorder.
template <class First, class... Rest>
std::string tr(fmt::format_string<First, Rest...> message, First&& first, Rest&&... rest) {
  const auto english = static_cast<fmt::string_view>(message);
  return messages::filled_with(messages::translation_of(english), english,
                               messages::for_reader(first), messages::for_reader(rest)...);
}

/// The same for one that depends on a count.
template <class Count, class... Values>
std::string tr_count(Count count, fmt::format_string<Values...> one,
                     fmt::format_string<Values...> many, Values&&... values) {
  const auto singular = static_cast<fmt::string_view>(one);
  return messages::filled_with(messages::translation_of(singular, static_cast<size_t>(count)),
                               count == 1 ? singular : static_cast<fmt::string_view>(many),
                               messages::for_reader(values)...);
}

/// For numbers and signs without words: it changes only the decimal mark.
template <class... Values>
std::string format_for_reader(fmt::format_string<Values...> form, Values&&... values) {
  return messages::filled_with(nullptr, static_cast<fmt::string_view>(form),
                               messages::for_reader(values)...);
}

template <class Messages>
std::vector<std::string> tr_each(const Messages& marked) {
  std::vector<std::string> texts;
  texts.reserve(std::size(marked));
  for (const auto& message : marked) texts.emplace_back(tr(std::string(message).c_str()));
  return texts;
}

/// Whether `text` holds all the words of a message that `tr_later` has marked, whatever stands for
/// its placeholders.
bool has_words_of(std::string_view text, const char* message);
/// Joins them two at a time, by a message such as "{} and {}" that `tr_later` has marked.
std::string listed(std::span<const std::string> parts, const char* pair);
/// Adds one whole sentence to a paragraph.
void add_sentence(std::string& paragraph, std::string_view sentence);
/// For a label that follows another in a row.
std::string set_apart(std::string_view label);

}  // namespace batten

template <>
struct fmt::formatter<batten::messages::ReaderNumber> : formatter<double> {
  format_context::iterator format(batten::messages::ReaderNumber number,
                                  format_context& context) const;
};
