#pragma once

#include "draw/drawing.hpp"

namespace batten {

/// Pixels over a part of the window, `ratio` of them to a CSS pixel. Transparent to begin with,
/// unless it has a background.
class Image {
 public:
  Image(const Rect& frame, double ratio, Colour background = {});

  const Rect& frame() const { return frame_; }
  double ratio() const { return ratio_; }
  int width() const { return width_; }
  int height() const { return height_; }
  bool contains(int x, int y) const { return x >= 0 && x < width_ && y >= 0 && y < height_; }
  Colour& at(int x, int y) { return pixels_[y * width_ + x]; }
  Colour at(int x, int y) const { return pixels_[y * width_ + x]; }
  /// Row by row, from the top.
  std::span<const Colour> pixels() const { return pixels_; }
  /// A place in the window, in its own pixels.
  Pixel own(const Pixel& place) const { return (place - Pixel(frame_.left, frame_.top)) * ratio_; }

  /// Calls `visit` with each pixel that a box in its own pixels touches, and that pixel's centre.
  template <class Visit>
  void for_each_in(const Rect& box, const Visit& visit) const {
    const auto within = [](double value, int size) {
      return static_cast<int>(std::clamp(value, 0.0, 1.0 * size));
    };
    for (int y = within(box.top, height_); y < within(box.bottom + 1, height_); ++y) {
      for (int x = within(box.left, width_); x < within(box.right + 1, width_); ++x)
        visit(x, y, Pixel(x + 0.5, y + 0.5));
    }
  }

  std::string png() const;

 private:
  Rect frame_;
  double ratio_;
  int width_;
  int height_;
  std::vector<Colour> pixels_;
};

}  // namespace batten
