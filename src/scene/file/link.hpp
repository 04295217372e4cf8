#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "scene/view_state.hpp"

namespace batten {

/// `text`, deflated with zlib's checksum, in URL-safe base 64.
std::string packed_for_link(std::string_view text);
/// The reverse, which takes bare deflate and gzip streams too. Throws `Error`.
std::string unpacked_from_link(std::string_view payload);

inline constexpr size_t most_linked_picture_bytes = 100'000;
bool has_picture_too_large_for_link(const Scene& scene);

/// `#scene=…`: the scene file, packed, but for such a picture.
std::string scene_fragment(Document document);

/// Reads what follows `scene=`. Throws `Error`.
Document read_scene_link(std::string_view payload);

/// The value of `key` among the &-parted fields after an address's #; empty for a bare key.
std::optional<std::string> link_field(std::string_view address, std::string_view key);

}  // namespace batten
