#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace batten {

/// With no padding. `last_digits` are "+/", or "-_" in an address.
std::string to_base64(std::string_view bytes, std::string_view last_digits);

struct Base64Reading {
  std::string bytes;
  /// The place of the first character that is no digit, at which the reading stopped.
  std::optional<size_t> fault;
};
/// The reverse, with or without padding.
Base64Reading from_base64(std::string_view text, std::string_view last_digits);

/// An address that holds the file itself, as in "data:image/png;base64,…".
std::string data_address(std::string_view media_type, std::string_view bytes);

}  // namespace batten
