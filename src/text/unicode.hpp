#pragma once

#include <string>
#include <string_view>

namespace batten {

/// A file's bytes as UTF-8 with \n line ends. Reads UTF-8 and UTF-16, with or without a byte-order
/// mark, and falls back on Windows-1252. Throws `Error` if the bytes are not text.
std::string decode_text(std::string_view bytes);

/// `text` without white space at its ends.
std::string_view trimmed(std::string_view text);

/// `text` with its ASCII letters in lower case.
std::string lower_case(std::string_view text);
/// With accented Latin letters too. Greek stays small, since it names quantities.
std::string upper_case(std::string_view text);

std::string replace_all(std::string_view text, std::string_view from, std::string_view to);

/// At most `length` characters of `text`, with an ellipsis if it was longer. Control characters
/// become spaces, so that a user's text cannot steer a terminal or break a line.
std::string shortened(std::string_view text, int length);

/// An error's message with a capital and a full stop. A leading variable, as in "u = 2", stays
/// small.
std::string as_sentence(std::string_view message);

/// A user's text, shortened and in quotation marks, for a message.
std::string in_quotes(std::string_view text);

/// A byte that is not part of a whole character gives U+FFFD.
std::u32string code_points(std::string_view text);
std::string utf8_of(char32_t code);

/// For formats that have only ASCII: accents are dropped, and any other character becomes "_".
std::string in_ascii(std::string_view text);

/// For the inside of an XML element or attribute. Characters that XML cannot hold become spaces.
std::string xml_escaped(std::string_view text);

}  // namespace batten
