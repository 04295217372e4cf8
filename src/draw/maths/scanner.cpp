#include "draw/maths/scanner.hpp"

#include "batten/error.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

bool is_command_letter(char code) {
  return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z');
}

bool continues_character(char code) { return (static_cast<unsigned char>(code) & 0xC0U) == 0x80U; }

}  // namespace

std::string_view TexScanner::peek() const {
  const std::string_view rest = source_.substr(at_);
  const bool is_command = rest.starts_with('\\') && rest.size() > 1;
  size_t length = is_command ? 2 : 1;
  const auto goes_on =
      is_command && is_command_letter(rest[1]) ? is_command_letter : continues_character;
  while (length < rest.size() && goes_on(rest[length])) ++length;
  return rest.substr(0, length);
}

std::string_view TexScanner::take() {
  const std::string_view token = peek();
  at_ += token.size();
  return token;
}

bool TexScanner::skip(std::string_view text) {
  if (!source_.substr(at_).starts_with(text)) return false;
  at_ += text.size();
  return true;
}

int TexScanner::skip_spaces() {
  int line_ends = 0;
  for (; !is_at_end() && static_cast<unsigned char>(source_[at_]) <= ' '; ++at_)
    line_ends += source_[at_] == '\n' ? 1 : 0;
  return line_ends;
}

std::string_view TexScanner::take_group() {
  skip_spaces();
  if (!skip("{")) return take();
  const size_t start = at_;
  for (int depth = 1; depth > 0;) {
    if (is_at_end()) refuse(tr("a { has no } to close it"));
    const std::string_view token = take();
    depth += token == "{" ? 1 : token == "}" ? -1 : 0;
  }
  return source_.substr(start, at_ - 1 - start);
}

void TexScanner::refuse(const std::string& cause) const {
  size_t start = at_ > 28 ? at_ - 28 : 0;
  while (start < at_ && continues_character(source_[start])) ++start;
  throw Error(Fault::syntax,
              tr("{}, at “{}{}”", cause, start > 0 ? "…" : "", shortened(since(start), 40)));
}

}  // namespace batten
