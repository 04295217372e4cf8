#include "render/screen.hpp"

#include <cmath>

#include "render/gl.hpp"

namespace batten {

void Screen::begin_frame(Colour colour) const {
  glViewport(0, 0, width, height);
  glDisable(GL_SCISSOR_TEST);
  const auto share = [](uint8_t channel) { return static_cast<float>(channel) / 255; };
  glClearColor(share(colour.red), share(colour.green), share(colour.blue), 1);
  glDepthMask(GL_TRUE);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glEnable(GL_SCISSOR_TEST);
  glEnable(GL_BLEND);
  glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
}

void Screen::clip_to(const Rect& clip) const {
  const auto device = [&](double length) {
    return static_cast<GLint>(std::lround(length * ratio));
  };
  glScissor(device(clip.left), height - device(clip.bottom),
            std::max(device(clip.right) - device(clip.left), 0),
            std::max(device(clip.bottom) - device(clip.top), 0));
}

}  // namespace batten
