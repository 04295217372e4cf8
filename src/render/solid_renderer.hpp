#pragma once

#include <map>

#include "render/program.hpp"
#include "render/screen.hpp"

namespace batten {

/// The depths that the depth buffer spans, in pixels towards the viewer.
struct DepthRange {
  double middle = 0;
  double reach = 1;

  /// Takes in every solid of the drawing, with room for the nets round them.
  static DepthRange of(const Drawing& drawing);
  double to_clip(double depth) const { return std::clamp((middle - depth) / reach, -1.0, 0.999); }
};

/// Draws shaded surfaces. Each strip of a mesh stays on the GPU for as long as the mesh has it, so
/// a drag sends only those that changed. Needs a current GL context.
class SolidRenderer {
 public:
  SolidRenderer() = default;
  ~SolidRenderer();
  SolidRenderer(const SolidRenderer&) = delete;
  SolidRenderer& operator=(const SolidRenderer&) = delete;

  /// Writes depth, and leaves the depth test on but its writing off.
  void draw(const Solid& solid, const DepthRange& depths, const Screen& screen);
  /// Frees the strips that no mesh has any more.
  void sweep();

 private:
  struct Buffers {
    std::weak_ptr<const MeshStrip> strip;
    GLuint vertex_array = 0;
    /// Vertices, then indices.
    std::array<GLuint, 2> names{};
  };

  static void free(const Buffers& buffers);
  void bind(const std::shared_ptr<const MeshStrip>& strip);
  void set_uniforms(const Solid& solid, const DepthRange& depths, const Screen& screen);
  GLint uniform(const std::string& name);

  GLuint program_ = link_program("solid");
  std::map<std::string, GLint> uniforms_;
  std::map<const MeshStrip*, Buffers> buffers_;
};

}  // namespace batten
