#pragma once

#include <memory>

#include "output/figures/image.hpp"

struct st_gif;

namespace batten {

/// An animated GIF that loops, made a frame at a time. Each frame holds only the pixels that have
/// changed, in a palette of its own.
class GifWriter {
 public:
  GifWriter();
  GifWriter(const GifWriter&) = delete;
  GifWriter& operator=(const GifWriter&) = delete;

  /// `frame` is opaque, and of the same size as the first.
  void add(Image frame, double seconds);
  /// In bytes, so far.
  size_t size() const { return bytes_.size(); }
  /// Call once, after at least one frame.
  std::string finish();

 private:
  void begin(const Image& first);

  std::optional<Image> last_;
  /// Before the encoder, which writes to it as it closes.
  std::string bytes_;
  std::unique_ptr<st_gif, int (*)(st_gif*)> encoder_;
};

}  // namespace batten
