#pragma once

#include <span>
#include <string>
#include <vector>

#include "render/gl.hpp"

namespace batten {

/// The program of shaders/<name>.vert and .frag. Throws `std::runtime_error` with the compiler's
/// log.
GLuint link_program(const std::string& name);
/// The same, with the fragment shader of another.
GLuint link_program(const std::string& name, const std::string& fragment_name);

/// GL takes an offset into a buffer as a pointer.
inline const void* buffer_offset(size_t bytes) {
  return reinterpret_cast<const void*>(bytes);  // NOLINT(performance-no-int-to-ptr)
}

/// Each kind of texture stays bound to a unit of its own. That of the glyphs is left active.
namespace texture_unit {
inline constexpr int glyphs = 0;
inline constexpr int picture = 1;
inline constexpr int wires = 2;
}  // namespace texture_unit

/// Calls `draw` for what is in front. With `also_behind`, it first calls it for where the depth
/// test would fail, and tells the shader so.
template <class Draw>
void draw_in_passes(GLint behind_uniform, bool also_behind, const Draw& draw) {
  for (const bool is_behind : {true, false}) {
    if (is_behind && !also_behind) continue;
    glUniform1i(behind_uniform, is_behind ? 1 : 0);
    glDepthFunc(is_behind ? GL_GREATER : GL_LEQUAL);
    draw();
  }
}

/// A shader program from shaders/, with a buffer for its instances. Needs a current GL context.
class Program {
 public:
  /// An instance is `vector_count` vec4s of floats, then `colour_count` colours of four bytes.
  Program(const std::string& name, int vector_count, int colour_count);
  ~Program();
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;

  /// Draws a triangle strip of `vertex_count` vertices for each instance. See `draw_in_passes`.
  template <class Instance>
  void draw(const std::vector<Instance>& instances, int vertex_count, float width, float height,
            bool also_behind) const {
    draw_bytes(std::as_bytes(std::span(instances)), static_cast<int>(instances.size()),
               vertex_count, width, height, also_behind);
  }

 private:
  void draw_bytes(std::span<const std::byte> bytes, int instance_count, int vertex_count,
                  float width, float height, bool also_behind) const;

  GLuint program_;
  GLint viewport_uniform_;
  GLint behind_uniform_;
  GLuint vertex_array_ = 0;
  GLuint buffer_ = 0;
};

}  // namespace batten
