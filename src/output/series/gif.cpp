#include "output/series/gif.hpp"

#include <cgif.h>

#include "output/series/palette.hpp"

namespace batten {

GifWriter::GifWriter() : encoder_(nullptr, cgif_close) {}

void GifWriter::begin(const Image& first) {
  CGIF_Config config{};
  config.attrFlags = CGIF_ATTR_IS_ANIMATED | CGIF_ATTR_NO_GLOBAL_TABLE;
  config.width = static_cast<uint16_t>(first.width());
  config.height = static_cast<uint16_t>(first.height());
  config.pContext = &bytes_;
  config.pWriteFn = [](void* into, const uint8_t* data, size_t size) {
    static_cast<std::string*>(into)->append(
        static_cast<const char*>(static_cast<const void*>(data)), size);
    return 0;
  };
  encoder_.reset(cgif_newgif(&config));
  if (!encoder_) throw std::bad_alloc();
}

void GifWriter::add(Image frame, double seconds) {
  if (!last_) begin(frame);
  const std::span<const Colour> pixels = frame.pixels();
  std::vector<uint32_t> changed;
  std::vector<Colour> colours;
  for (uint32_t i = 0; i < pixels.size(); ++i) {
    if (last_ && last_->pixels()[i] == pixels[i]) continue;
    changed.push_back(i);
    colours.push_back(pixels[i]);
  }
  // Index 0 is transparent, and lets the frame before show through.
  const Paletted paletted = with_palette(colours, 255);
  std::vector<uint8_t> table(3, 0);
  for (const Colour colour : paletted.palette)
    table.insert(table.end(), {colour.red, colour.green, colour.blue});
  std::vector<uint8_t> indices(pixels.size(), 0);
  for (size_t k = 0; k < changed.size(); ++k) indices[changed[k]] = paletted.indices[k] + 1;

  CGIF_FrameConfig config{};
  config.pLocalPalette = table.data();
  config.numLocalPaletteEntries = static_cast<uint16_t>(table.size() / 3);
  config.pImageData = indices.data();
  config.attrFlags = CGIF_FRAME_ATTR_USE_LOCAL_TABLE | (last_ ? CGIF_FRAME_ATTR_HAS_SET_TRANS : 0);
  config.genFlags = CGIF_FRAME_GEN_USE_DIFF_WINDOW;
  config.delay = static_cast<uint16_t>(std::lround(100 * seconds));
  if (cgif_addframe(encoder_.get(), &config) != CGIF_OK) throw std::bad_alloc();
  last_ = std::move(frame);
}

std::string GifWriter::finish() {
  if (cgif_close(encoder_.release()) != CGIF_OK) throw std::bad_alloc();
  return std::move(bytes_);
}

}  // namespace batten
