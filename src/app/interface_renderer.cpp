#include "app/interface_renderer.hpp"

namespace batten {

InterfaceRenderer::InterfaceRenderer() {
  glGenTextures(1, &atlas_);
  glGenBuffers(2, buffers_.data());
  glGenVertexArrays(1, &vertex_array_);
  glBindVertexArray(vertex_array_);
  glBindBuffer(GL_ARRAY_BUFFER, buffers_[0]);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers_[1]);
  for (const GLuint location : {0, 1, 2}) glEnableVertexAttribArray(location);
  glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, sizeof(ImDrawVert),
                        buffer_offset(offsetof(ImDrawVert, pos)));
  glVertexAttribPointer(1, 2, GL_FLOAT, GL_FALSE, sizeof(ImDrawVert),
                        buffer_offset(offsetof(ImDrawVert, uv)));
  glVertexAttribPointer(2, 4, GL_UNSIGNED_BYTE, GL_TRUE, sizeof(ImDrawVert),
                        buffer_offset(offsetof(ImDrawVert, col)));
  upload_fonts();
}

InterfaceRenderer::~InterfaceRenderer() {
  glDeleteVertexArrays(1, &vertex_array_);
  glDeleteBuffers(2, buffers_.data());
  glDeleteTextures(1, &atlas_);
  glDeleteProgram(program_);
}

void InterfaceRenderer::upload_fonts() const {
  unsigned char* coverage = nullptr;
  int width = 0;
  int height = 0;
  ImGui::GetIO().Fonts->GetTexDataAsAlpha8(&coverage, &width, &height);
  glBindTexture(GL_TEXTURE_2D, atlas_);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, width, height, 0, GL_RED, GL_UNSIGNED_BYTE, coverage);
}

void InterfaceRenderer::upload_lists(const ImDrawData& data) {
  vertices_.clear();
  indices_.resize(data.TotalIdxCount);
  auto next = indices_.begin();
  for (const ImDrawList* list : data.CmdLists) {
    next = std::transform(
        list->IdxBuffer.begin(), list->IdxBuffer.end(), next,
        [first = static_cast<ImDrawIdx>(vertices_.size())](ImDrawIdx own) { return first + own; });
    vertices_.insert(vertices_.end(), list->VtxBuffer.begin(), list->VtxBuffer.end());
  }
  glBindVertexArray(vertex_array_);
  glBindBuffer(GL_ARRAY_BUFFER, buffers_[0]);
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(std::span(vertices_).size_bytes()),
               vertices_.data(), GL_STREAM_DRAW);
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, static_cast<GLsizeiptr>(std::span(indices_).size_bytes()),
               indices_.data(), GL_STREAM_DRAW);
}

void InterfaceRenderer::draw(const ImDrawData& data, const Screen& screen) {
  upload_lists(data);
  glBindTexture(GL_TEXTURE_2D, atlas_);
  glUseProgram(program_);
  glUniform2f(viewport_uniform_, static_cast<float>(screen.frame().width()),
              static_cast<float>(screen.frame().height()));
  size_t first_index = 0;
  for (const ImDrawList* list : data.CmdLists) {
    for (const ImDrawCmd& command : list->CmdBuffer) {
      const ImVec4& clip = command.ClipRect;
      screen.clip_to({clip.x, clip.y, clip.z, clip.w});
      if (!command.UserCallback) {
        glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(command.ElemCount), GL_UNSIGNED_INT,
                       buffer_offset((first_index + command.IdxOffset) * sizeof(ImDrawIdx)));
        continue;
      }
      command.UserCallback(list, &command);
      // It has left its own program and arrays bound.
      glUseProgram(program_);
      glBindVertexArray(vertex_array_);
    }
    first_index += list->IdxBuffer.size();
  }
}

}  // namespace batten
