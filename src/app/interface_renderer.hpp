#pragma once

#include <imgui.h>

#include "render/program.hpp"
#include "render/screen.hpp"

namespace batten {

/// Draws Dear ImGui's lists. Its own GL back end reads the context's state back in every frame,
/// which in a browser makes the page wait for the GPU process.
class InterfaceRenderer {
 public:
  /// Needs a current GL context.
  InterfaceRenderer();
  ~InterfaceRenderer();
  InterfaceRenderer(const InterfaceRenderer&) = delete;
  InterfaceRenderer& operator=(const InterfaceRenderer&) = delete;

  /// Call whenever the atlas has been built.
  void upload_fonts() const;
  void draw(const ImDrawData& data, const Screen& screen);

 private:
  /// As one, since each call of WebGL is slow.
  void upload_lists(const ImDrawData& data);

  std::vector<ImDrawVert> vertices_;
  std::vector<ImDrawIdx> indices_;
  GLuint program_ = link_program("interface");
  GLint viewport_uniform_ = glGetUniformLocation(program_, "viewport");
  GLuint vertex_array_ = 0;
  /// Vertices, then indices.
  std::array<GLuint, 2> buffers_{};
  GLuint atlas_ = 0;
};

}  // namespace batten
