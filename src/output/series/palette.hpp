#pragma once

#include "draw/drawing.hpp"

namespace batten {

struct Paletted {
  std::vector<Colour> palette;
  /// For each pixel, its nearest colour's place in the palette.
  std::vector<uint8_t> indices;
};

/// These opaque pixels in at most `most` colours, which is from 1 to 256. If they have no more than
/// that, none changes; otherwise the flat colours of large areas are kept first.
Paletted with_palette(std::span<const Colour> pixels, size_t most);

}  // namespace batten
