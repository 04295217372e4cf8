#include "text/base64.hpp"

#include <fmt/format.h>

#include <array>

namespace batten {
namespace {

std::string base64_digits(std::string_view last_digits) {
  return std::string("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789")
      .append(last_digits);
}

}  // namespace

Base64Reading from_base64(std::string_view text, std::string_view last_digits) {
  std::array<int, 256> values{};
  values.fill(-1);
  for (int value = 0; const char digit : base64_digits(last_digits))
    values[static_cast<unsigned char>(digit)] = value++;
  while (text.ends_with('=')) text.remove_suffix(1);
  std::string bytes;
  unsigned bits = 0;
  unsigned count = 0;
  for (size_t i = 0; i < text.size(); ++i) {
    const int value = values[static_cast<unsigned char>(text[i])];
    if (value < 0) return {std::move(bytes), i};
    bits = bits << 6U | static_cast<unsigned>(value);
    count += 6;
    if (count < 8) continue;
    count -= 8;
    bytes += static_cast<char>(bits >> count);
  }
  return {std::move(bytes)};
}

std::string to_base64(std::string_view bytes, std::string_view last_digits) {
  const std::string digits = base64_digits(last_digits);
  std::string text;
  unsigned bits = 0;
  unsigned count = 0;
  for (const char byte : bytes) {
    bits = bits << 8U | static_cast<unsigned char>(byte);
    for (count += 8; count >= 6; count -= 6) text += digits[bits >> (count - 6) & 63U];
  }
  if (count > 0) text += digits[bits << (6 - count) & 63U];
  return text;
}

std::string data_address(std::string_view media_type, std::string_view bytes) {
  std::string data = to_base64(bytes, "+/");
  data.resize((data.size() + 3) / 4 * 4, '=');
  return fmt::format("data:{};base64,{}", media_type, data);
}

}  // namespace batten
