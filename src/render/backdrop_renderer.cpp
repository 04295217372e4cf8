#include "render/backdrop_renderer.hpp"

namespace batten {

BackdropRenderer::BackdropRenderer() {
  glGenVertexArrays(1, &vertex_array_);
  glGenTextures(1, &texture_);
  glUseProgram(program_);
  glUniform1i(glGetUniformLocation(program_, "picture"), texture_unit::picture);
}

BackdropRenderer::~BackdropRenderer() {
  glDeleteTextures(1, &texture_);
  glDeleteVertexArrays(1, &vertex_array_);
  glDeleteProgram(program_);
}

void BackdropRenderer::upload(const PictureFile& file) const {
  glActiveTexture(GL_TEXTURE0 + texture_unit::picture);
  glBindTexture(GL_TEXTURE_2D, texture_);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, file.width(), file.height(), 0, GL_RGBA,
               GL_UNSIGNED_BYTE, file.pixels().data());
  glGenerateMipmap(GL_TEXTURE_2D);
  glActiveTexture(GL_TEXTURE0 + texture_unit::glyphs);
}

void BackdropRenderer::draw(const Backdrop& backdrop, const Screen& screen) {
  const Pixel& across = backdrop.across;
  const Pixel& down = backdrop.down;
  const double area = across.x() * down.y() - across.y() * down.x();
  if (!(std::abs(area) > 1) || backdrop.file->pixels().empty()) return;
  if (uploaded_.lock() != backdrop.file) upload(*backdrop.file);
  uploaded_ = backdrop.file;
  // A device pixel (x, y), with y up, is the window's (x, height − y) / ratio.
  const Eigen::Matrix2d shares =
      Eigen::Matrix2d{{down.y(), -down.x()}, {-across.y(), across.x()}} / area;
  Eigen::Matrix3d to_picture = Eigen::Matrix3d::Zero();
  to_picture.topRows<2>() << shares.col(0) / screen.ratio, -shares.col(1) / screen.ratio,
      shares * (Pixel(0, screen.height / screen.ratio) - backdrop.top_left);
  glUseProgram(program_);
  glUniformMatrix3fv(place_uniform_, 1, GL_FALSE, Eigen::Matrix3f(to_picture.cast<float>()).data());
  glUniform1f(opacity_uniform_, static_cast<float>(backdrop.opacity));
  glBindVertexArray(vertex_array_);
  glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}

}  // namespace batten
