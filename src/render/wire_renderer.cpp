#include "render/wire_renderer.hpp"

namespace batten {
namespace {

/// Every GPU takes a texture this wide.
constexpr int wire_row_length = 2048;

void upload_wire(std::vector<WireVertex> vertices) {
  static_assert(sizeof(WireVertex) == 4 * sizeof(uint32_t));
  const int width = std::min(count_of(vertices), wire_row_length);
  const int height = (count_of(vertices) + width - 1) / width;
  vertices.resize(static_cast<size_t>(width) * height);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32UI, width, height, 0, GL_RGBA_INTEGER, GL_UNSIGNED_INT,
               vertices.data());
}

}  // namespace

WireRenderer::WireRenderer() {
  glGenVertexArrays(1, &vertex_array_);
  glUseProgram(program_);
  glUniform1i(glGetUniformLocation(program_, "vertices"), texture_unit::wires);
}

WireRenderer::~WireRenderer() {
  for (const auto& entry : textures_) glDeleteTextures(1, &entry.second.name);
  glDeleteVertexArrays(1, &vertex_array_);
  glDeleteProgram(program_);
}

void WireRenderer::sweep() {
  std::erase_if(textures_, [](const auto& entry) {
    if (entry.second.vertices.expired()) glDeleteTextures(1, &entry.second.name);
    return entry.second.vertices.expired();
  });
}

void WireRenderer::bind(const std::shared_ptr<const Vertices>& vertices) {
  const auto [entry, is_new] = textures_.try_emplace(vertices.get(), Texture{vertices});
  if (is_new) glGenTextures(1, &entry->second.name);
  glActiveTexture(GL_TEXTURE0 + texture_unit::wires);
  glBindTexture(GL_TEXTURE_2D, entry->second.name);
  if (is_new) upload_wire(*vertices);
  glActiveTexture(GL_TEXTURE0 + texture_unit::glyphs);
}

void WireRenderer::draw(const Wires& wires, const DepthRange& depths, const Screen& screen) {
  const double to_clip = wires.hidden_opacity ? -1 / depths.reach : 0;
  const Point factors(screen.ratio, -screen.ratio, to_clip);
  const Point offsets(0, screen.height,
                      wires.hidden_opacity ? (wires.width - depths.middle) * to_clip : -1);
  const Eigen::Matrix3f turn = (factors.asDiagonal() * wires.turn).cast<float>();
  const Eigen::Vector3f shift = (factors.cwiseProduct(wires.shift) + offsets).cast<float>();
  const double hidden_opacity = wires.hidden_opacity.value_or(0);
  glUseProgram(program_);
  glUniform2f(viewport_uniform_, static_cast<float>(screen.width),
              static_cast<float>(screen.height));
  glUniformMatrix3fv(turn_uniform_, 1, GL_FALSE, turn.data());
  glUniform3fv(shift_uniform_, 1, shift.data());
  glUniform1f(width_uniform_, static_cast<float>(wires.width * screen.ratio / 2));
  glUniform1f(opacity_uniform_, static_cast<float>(hidden_opacity));
  glBindVertexArray(vertex_array_);
  bind(wires.vertices);
  draw_in_passes(behind_uniform_, hidden_opacity > 0,
                 [&] { glDrawArrays(GL_TRIANGLES, 0, 6 * (count_of(*wires.vertices) - 3)); });
}

}  // namespace batten
