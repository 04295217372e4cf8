#include "output/figures/image.hpp"

#include <stb/stb_image_write.h>

namespace batten {

Image::Image(const Rect& frame, double ratio, Colour background)
    : frame_(frame),
      ratio_(ratio),
      width_(std::max(static_cast<int>(std::ceil(frame.width() * ratio)), 1)),
      height_(std::max(static_cast<int>(std::ceil(frame.height() * ratio)), 1)),
      pixels_(static_cast<size_t>(width_) * height_, background) {}

std::string Image::png() const {
  std::string bytes;
  const auto append = [](void* into, void* data, int size) {
    static_cast<std::string*>(into)->append(static_cast<const char*>(data), size);
  };
  if (stbi_write_png_to_func(append, &bytes, width_, height_, sizeof(Colour), pixels_.data(), 0) ==
      0)
    throw std::bad_alloc();
  return bytes;
}

}  // namespace batten
