#include "render/solid_renderer.hpp"

#include <cstddef>

namespace batten {

DepthRange DepthRange::of(const Drawing& drawing) {
  std::optional<Interval> all;
  for (const auto& shape : drawing.shapes) {
    const auto* solid = std::get_if<Solid>(&shape);
    if (!solid) continue;
    // A mesh keeps within 8 of its own units.
    const Interval own{solid->depth - 8 * solid->scale - 100,
                       solid->depth + 8 * solid->scale + 100};
    all = {std::min(own.from, all.value_or(own).from), std::max(own.to, all.value_or(own).to)};
  }
  return all ? DepthRange{all->at(0.5), all->length() / 2} : DepthRange{};
}

SolidRenderer::~SolidRenderer() {
  for (const auto& entry : buffers_) free(entry.second);
  glDeleteProgram(program_);
}

void SolidRenderer::free(const Buffers& buffers) {
  glDeleteVertexArrays(1, &buffers.vertex_array);
  glDeleteBuffers(2, buffers.names.data());
}

void SolidRenderer::sweep() {
  std::erase_if(buffers_, [](const auto& entry) {
    if (entry.second.strip.expired()) free(entry.second);
    return entry.second.strip.expired();
  });
}

GLint SolidRenderer::uniform(const std::string& name) {
  const auto [entry, is_new] = uniforms_.try_emplace(name);
  if (is_new) entry->second = glGetUniformLocation(program_, name.c_str());
  return entry->second;
}

void SolidRenderer::bind(const std::shared_ptr<const MeshStrip>& strip) {
  const auto [entry, is_new] = buffers_.try_emplace(strip.get(), Buffers{strip});
  Buffers& buffers = entry->second;
  if (is_new) glGenVertexArrays(1, &buffers.vertex_array);
  glBindVertexArray(buffers.vertex_array);
  if (!is_new) return;
  const auto upload = [](GLenum target, GLuint name, std::span<const std::byte> bytes) {
    glBindBuffer(target, name);
    glBufferData(target, static_cast<GLsizeiptr>(bytes.size()), bytes.data(), GL_STATIC_DRAW);
  };
  glGenBuffers(2, buffers.names.data());
  upload(GL_ARRAY_BUFFER, buffers.names[0], std::as_bytes(std::span(strip->vertices)));
  upload(GL_ELEMENT_ARRAY_BUFFER, buffers.names[1], std::as_bytes(std::span(*strip->triangles)));
  static_assert(sizeof(MeshVertex) == 10 * sizeof(float));
  GLuint location = 0;
  size_t offset = 0;
  for (const int floats : {3, 3, 2, 2}) {
    glEnableVertexAttribArray(location);
    glVertexAttribPointer(location++, floats, GL_FLOAT, GL_FALSE, sizeof(MeshVertex),
                          buffer_offset(offset));
    offset += floats * sizeof(float);
  }
}

void SolidRenderer::set_uniforms(const Solid& solid, const DepthRange& depths,
                                 const Screen& screen) {
  const auto set_vector = [&](const char* name, const Point& value) {
    glUniform3fv(uniform(name), 1, Eigen::Vector3f(value.cast<float>()).data());
  };
  const auto set_four = [&](const char* name, const Eigen::Vector4d& value) {
    glUniform4fv(uniform(name), 1, Eigen::Vector4f(value.cast<float>()).data());
  };
  const auto set_colour = [&](const char* name, Colour colour) {
    set_four(name, Eigen::Vector4d(colour.red, colour.green, colour.blue, colour.alpha) / 255);
  };
  const Point to_clip(2 / screen.frame().width(), 2 / screen.frame().height(), -1 / depths.reach);
  const SolidStyle& style = solid.style;
  glUniformMatrix3fv(uniform("rotation"), 1, GL_FALSE,
                     Eigen::Matrix3f(solid.rotation.cast<float>()).data());
  set_vector("scale", solid.scale * to_clip);
  set_vector("origin", {solid.origin.x() * to_clip.x() - 1, 1 - solid.origin.y() * to_clip.y(),
                        depths.to_clip(solid.depth)});
  glUniform1i(uniform("shading"), static_cast<int>(style.shading));
  glUniform1f(uniform("curvatureScale"), static_cast<float>(style.curvature_scale));
  glUniform1f(uniform("lineWidth"), static_cast<float>(screen.ratio));
  glUniform1f(uniform("waterLevel"), static_cast<float>(style.water_level));
  set_vector("waterNormal", style.water_normal);
  set_colour("water", style.water);
  set_colour("front", style.front);
  set_colour("back", style.back);
  set_colour("knotLines", style.knot_lines);
  set_colour("tint", style.patch_tint);
  set_vector("tintedFrom", {style.patch_wrap.x(), style.patch_wrap.y(), 0});
  set_four("tintedPart",
           {style.patch.left, style.patch.top, style.patch.right, style.patch.bottom});
}

void SolidRenderer::draw(const Solid& solid, const DepthRange& depths, const Screen& screen) {
  glUseProgram(program_);
  set_uniforms(solid, depths, screen);
  glEnable(GL_DEPTH_TEST);
  glDepthFunc(GL_LEQUAL);
  glDepthMask(GL_TRUE);
  // Where it slopes away, it would otherwise cut into the wide lines that lie on it.
  glEnable(GL_POLYGON_OFFSET_FILL);
  glPolygonOffset(static_cast<float>(1.5 * screen.ratio), 1);
  for (const auto& strip : solid.strips) {
    bind(strip);
    glDrawElements(GL_TRIANGLES, count_of(*strip->triangles), GL_UNSIGNED_INT, nullptr);
  }
  glDisable(GL_POLYGON_OFFSET_FILL);
  glDepthMask(GL_FALSE);
}

}  // namespace batten
