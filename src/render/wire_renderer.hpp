#pragma once

#include <map>

#include "render/solid_renderer.hpp"

namespace batten {

/// Draws wires, whose vertices stay on the GPU for as long as anything holds them. Needs a current
/// GL context.
class WireRenderer {
 public:
  WireRenderer();
  ~WireRenderer();
  WireRenderer(const WireRenderer&) = delete;
  WireRenderer& operator=(const WireRenderer&) = delete;

  void draw(const Wires& wires, const DepthRange& depths, const Screen& screen);
  /// Frees those that nothing holds any more.
  void sweep();

 private:
  using Vertices = std::vector<WireVertex>;
  struct Texture {
    std::weak_ptr<const Vertices> vertices;
    GLuint name = 0;
  };

  void bind(const std::shared_ptr<const Vertices>& vertices);

  GLuint program_ = link_program("wire", "stroke");
  GLint viewport_uniform_ = glGetUniformLocation(program_, "viewport");
  GLint behind_uniform_ = glGetUniformLocation(program_, "isBehind");
  GLint turn_uniform_ = glGetUniformLocation(program_, "turn");
  GLint shift_uniform_ = glGetUniformLocation(program_, "shift");
  GLint width_uniform_ = glGetUniformLocation(program_, "halfWidth");
  GLint opacity_uniform_ = glGetUniformLocation(program_, "hiddenOpacity");
  GLuint vertex_array_ = 0;
  std::map<const Vertices*, Texture> textures_;
};

}  // namespace batten
