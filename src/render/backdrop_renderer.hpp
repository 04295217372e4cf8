#pragma once

#include "render/program.hpp"
#include "render/screen.hpp"

namespace batten {

/// Draws a picture, and keeps the last one on the GPU. Needs a current GL context.
class BackdropRenderer {
 public:
  BackdropRenderer();
  ~BackdropRenderer();
  BackdropRenderer(const BackdropRenderer&) = delete;
  BackdropRenderer& operator=(const BackdropRenderer&) = delete;

  void draw(const Backdrop& backdrop, const Screen& screen);

 private:
  void upload(const PictureFile& file) const;

  GLuint program_ = link_program("backdrop");
  GLint place_uniform_ = glGetUniformLocation(program_, "toPicture");
  GLint opacity_uniform_ = glGetUniformLocation(program_, "opacity");
  GLuint vertex_array_ = 0;
  GLuint texture_ = 0;
  std::weak_ptr<const PictureFile> uploaded_;
};

}  // namespace batten
