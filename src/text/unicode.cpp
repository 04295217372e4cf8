#include "text/unicode.hpp"

#include <algorithm>
#include <array>

#include "batten/error.hpp"
#include "spline/messages.hpp"
#include "text/code_pages.hpp"

namespace batten {
namespace {

constexpr char32_t replacement_character = 0xFFFD;

bool is_continuation(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80; }

void append_utf8(std::string& text, char32_t code) {
  const int tail = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  constexpr std::array<char32_t, 4> lead{0, 0xC0, 0xE0, 0xF0};
  text += static_cast<char>(lead[tail] | code >> 6 * tail);
  for (int i = tail - 1; i >= 0; --i) text += static_cast<char>(0x80 | (code >> 6 * i & 0x3F));
}

bool is_utf8(std::string_view bytes) {
  for (size_t i = 0; i < bytes.size();) {
    const auto lead = static_cast<unsigned char>(bytes[i++]);
    if (lead < 0x80) continue;
    if (lead < 0xC2 || lead > 0xF4) return false;
    for (int tail = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3; tail > 0; --tail) {
      if (i == bytes.size() || !is_continuation(bytes[i++])) return false;
    }
  }
  return true;
}

std::string from_utf16(std::string_view bytes, bool big_endian) {
  if (bytes.size() % 2 != 0) throw Error(Fault::syntax, tr("the UTF-16 text is cut short"));
  const auto unit = [&](size_t at) -> char32_t {
    if (at >= bytes.size()) return 0;
    return static_cast<unsigned char>(bytes[at + (big_endian ? 0 : 1)]) << 8U |
           static_cast<unsigned char>(bytes[at + (big_endian ? 1 : 0)]);
  };
  std::string text;
  for (size_t i = 0; i < bytes.size(); i += 2) {
    char32_t code = unit(i);
    if (code >> 10U == 0x36 && unit(i + 2) >> 10U == 0x37) {
      i += 2;
      code = 0x10000 + ((code & 0x3FFU) << 10U) + (unit(i) & 0x3FFU);
    } else if (code >> 11U == 0x1B) {
      code = replacement_character;
    }
    append_utf8(text, code);
  }
  return text;
}

std::string from_code_page(std::string_view bytes, const CodePage& page) {
  std::string text;
  for (const char byte : bytes) {
    const auto code = static_cast<unsigned char>(byte);
    append_utf8(text, code < 0x80 ? code : page.upper_half[code - 0x80]);
  }
  return text;
}

std::string to_utf8(std::string_view bytes, const CodePage& page) {
  if (bytes.starts_with("\xFF\xFE")) return from_utf16(bytes, false);
  if (bytes.starts_with("\xFE\xFF")) return from_utf16(bytes, true);
  // Without a mark, UTF-16 shows in the zero half of each of its first two characters.
  if (bytes.size() >= 4 && (bytes[0] == 0) != (bytes[1] == 0) &&
      (bytes[0] == 0) == (bytes[2] == 0) && (bytes[1] == 0) == (bytes[3] == 0)) {
    return from_utf16(bytes, bytes[0] == 0);
  }
  return is_utf8(bytes) ? std::string(bytes) : from_code_page(bytes, page);
}

}  // namespace

std::string decode_text(std::string_view bytes) {
  return decode_text(bytes, *find_code_page(1252));
}

std::string decode_text(std::string_view bytes, const CodePage& page) {
  std::string text = replace_all(to_utf8(bytes, page), "\uFEFF", "");
  if (text.find('\0') != std::string::npos) {
    throw Error(Fault::syntax, tr("this is not a text file; Batten opens scenes, tables, .xlsx "
                                  "workbooks, DXF, IGES, SVG, STL and OBJ"));
  }
  if (text.ends_with('\x1A')) text.pop_back();  // The end-of-file mark of DOS.
  text = replace_all(text, "\r\n", "\n");
  std::replace(text.begin(), text.end(), '\r', '\n');
  return text;
}

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view blanks = " \t\r\n";
  const size_t first = text.find_first_not_of(blanks);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::string lower_case(std::string_view text) {
  std::string result(text);
  for (char& letter : result) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return result;
}

std::string replace_all(std::string_view text, std::string_view from, std::string_view to) {
  std::string result;
  for (size_t at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
    result.append(text.substr(0, at)).append(to);
    text.remove_prefix(at + from.size());
  }
  return result.append(text);
}

std::string shortened(std::string_view text, int length) {
  std::string result;
  for (const char byte : text) {
    if (!is_continuation(byte) && length-- == 0) return result + "…";
    result += static_cast<unsigned char>(byte) < ' ' ? ' ' : byte;
  }
  return result;
}

std::string upper_case(std::string_view text) {
  std::string result(text);
  for (size_t i = 0; i < result.size(); ++i) {
    const auto byte = static_cast<unsigned char>(text[i]);
    // In UTF-8 the small letters of Latin-1 are C3 A0 to C3 BE, but for the sign of division.
    const bool is_accented =
        i > 0 && text[i - 1] == '\xC3' && byte >= 0xA0 && byte <= 0xBE && byte != 0xB7;
    if ((byte >= 'a' && byte <= 'z') || is_accented) result[i] = static_cast<char>(byte - 0x20);
  }
  return result;
}
std::string as_sentence(std::string_view message) {
  std::string text(message);
  const bool starts_with_word =
      text.size() > 1 && (text[1] != ' ' || text[0] == 'a') && text[1] != '(';
  if (!starts_with_word) return text + '.';
  const size_t length = static_cast<unsigned char>(text[0]) < 0x80 ? 1 : 2;
  return upper_case(text.substr(0, length)) + text.substr(length) + '.';
}

std::string in_quotes(std::string_view text) { return '"' + shortened(text, 40) + '"'; }

std::u32string code_points(std::string_view text) {
  std::u32string codes;
  for (size_t i = 0; i < text.size();) {
    const auto lead = static_cast<unsigned char>(text[i]);
    const size_t length = lead < 0xC0 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    const bool is_whole = is_utf8(text.substr(i, length));
    char32_t code = length == 1 ? lead : lead & (0x7FU >> length);
    for (size_t k = 1; k < length && is_whole; ++k)
      code = code << 6U | (static_cast<unsigned char>(text[i + k]) & 0x3FU);
    codes += is_whole ? code : replacement_character;
    i += is_whole ? length : 1;
  }
  return codes;
}

std::string utf8_of(char32_t code) {
  std::string text;
  append_utf8(text, code >> 11U == 0x1B || code > 0x10FFFF ? replacement_character : code);
  return text;
}

std::string in_ascii(std::string_view text) {
  constexpr std::string_view from_0xc0 =
      "AAAAAAACEEEEIIIIDNOOOOOxOUUUUY_saaaaaaaceeeeiiiidnooooo_ouuuuy_y";
  std::string plain;
  for (const char32_t code : code_points(text)) {
    plain += code >= ' ' && code < 0x7F     ? static_cast<char>(code)
             : code >= 0xC0 && code <= 0xFF ? from_0xc0[code - 0xC0]
                                            : '_';
  }
  return plain;
}

std::string xml_escaped(std::string_view text) {
  std::string escaped;
  for (const char32_t code : code_points(text)) {
    const bool is_markup = code == '&' || code == '<' || code == '>' || code == '"';
    escaped += is_markup ? "&#" + std::to_string(code) + ";"
                         : utf8_of(code < ' ' || code == 0xFFFE || code == 0xFFFF ? ' ' : code);
  }
  return escaped;
}

namespace {}  // namespace

}  // namespace batten
