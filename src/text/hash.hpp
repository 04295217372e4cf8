#pragma once

#include <cstdint>
#include <string_view>

namespace batten {

/// The 64-bit FNV-1a hash, which is the same on every machine and in every release.
constexpr uint64_t hash_of(std::string_view text) {
  uint64_t hash = 0xCBF29CE484222325;
  for (const char byte : text) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
  return hash;
}

}  // namespace batten
