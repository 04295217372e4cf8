#include "output/series/palette.hpp"

#include <unordered_map>

namespace batten {
namespace {

struct Hue {
  Colour colour;
  int64_t pixel_count = 0;
  /// The nearest colour of the palette so far, and the square of its distance.
  uint8_t nearest = 0;
  int error = 3 * 256 * 256;

  int64_t total_error() const { return pixel_count * error; }
};

int squared_difference(Colour a, Colour b) {
  const auto squared = [](int value) { return value * value; };
  return squared(a.red - b.red) + squared(a.green - b.green) + squared(a.blue - b.blue);
}

}  // namespace

// Each new colour of the palette is the one whose pixels are, all told, worst served so far. Means,
// as in a median cut, would tint the background, and differently in each frame.
Paletted with_palette(std::span<const Colour> pixels, size_t most) {
  std::vector<Hue> hues;
  std::vector<uint32_t> hue_of_pixel(pixels.size());
  std::unordered_map<int, uint32_t> places;
  uint32_t place = 0;
  for (size_t i = 0; i < pixels.size(); ++i) {
    const Colour colour = pixels[i];
    if (i == 0 || colour != pixels[i - 1]) {
      const int key = (colour.red * 256 + colour.green) * 256 + colour.blue;
      place = places.try_emplace(key, static_cast<uint32_t>(hues.size())).first->second;
      if (place == hues.size()) hues.push_back({colour});
    }
    ++hues[place].pixel_count;
    hue_of_pixel[i] = place;
  }

  Paletted result;
  while (result.palette.size() < std::min(most, hues.size())) {
    const Colour chosen =
        std::max_element(hues.begin(), hues.end(), [](const Hue& a, const Hue& b) {
          return a.total_error() < b.total_error();
        })->colour;
    for (Hue& hue : hues) {
      const int error = squared_difference(hue.colour, chosen);
      if (error >= hue.error) continue;
      hue.error = error;
      hue.nearest = static_cast<uint8_t>(result.palette.size());
    }
    result.palette.push_back(chosen);
  }
  result.indices.reserve(pixels.size());
  for (const uint32_t hue : hue_of_pixel) result.indices.push_back(hues[hue].nearest);
  return result;
}

}  // namespace batten
