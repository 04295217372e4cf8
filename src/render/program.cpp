#include "render/program.hpp"

#include <array>
#include <stdexcept>

#include "text/embedded.hpp"

namespace batten {

std::span<const EmbeddedFile> embedded_shaders();

namespace {

void attach_shader(GLuint program, GLenum kind, const std::string& file) {
  std::string source(find_embedded(embedded_shaders(), file));
  source.replace(0, source.find('\n'), shader_version_line());
  const char* const text = source.data();
  const auto length = static_cast<GLint>(source.size());
  const GLuint shader = glCreateShader(kind);
  glShaderSource(shader, 1, &text, &length);
  glCompileShader(shader);
  GLint compiled = 0;
  glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
  if (compiled == GL_FALSE) {
    std::array<char, 1024> log{};
    glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
    throw std::runtime_error(file + " does not compile: " + log.data());
  }
  glAttachShader(program, shader);
  glDeleteShader(shader);
}

}  // namespace

GLuint link_program(const std::string& name) { return link_program(name, name); }

GLuint link_program(const std::string& name, const std::string& fragment_name) {
  const GLuint program = glCreateProgram();
  attach_shader(program, GL_VERTEX_SHADER, name + ".vert");
  attach_shader(program, GL_FRAGMENT_SHADER, fragment_name + ".frag");
  glLinkProgram(program);
  GLint linked = 0;
  glGetProgramiv(program, GL_LINK_STATUS, &linked);
  if (linked == GL_FALSE) throw std::runtime_error("the " + name + " shaders do not link");
  return program;
}

Program::Program(const std::string& name, int vector_count, int colour_count)
    : program_(link_program(name)),
      viewport_uniform_(glGetUniformLocation(program_, "viewport")),
      behind_uniform_(glGetUniformLocation(program_, "isBehind")) {
  glGenVertexArrays(1, &vertex_array_);
  glGenBuffers(1, &buffer_);
  glBindVertexArray(vertex_array_);
  glBindBuffer(GL_ARRAY_BUFFER, buffer_);
  const int stride = 16 * vector_count + 4 * colour_count;
  size_t offset = 0;
  for (int location = 0; location < vector_count + colour_count; ++location) {
    const bool is_colour = location >= vector_count;
    glEnableVertexAttribArray(location);
    glVertexAttribDivisor(location, 1);
    glVertexAttribPointer(location, 4, is_colour ? GL_UNSIGNED_BYTE : GL_FLOAT,
                          is_colour ? GL_TRUE : GL_FALSE, stride, buffer_offset(offset));
    offset += is_colour ? 4 : 16;
  }
  glBindVertexArray(0);
}

Program::~Program() {
  glDeleteBuffers(1, &buffer_);
  glDeleteVertexArrays(1, &vertex_array_);
  glDeleteProgram(program_);
}

void Program::draw_bytes(std::span<const std::byte> bytes, int instance_count, int vertex_count,
                         float width, float height, bool also_behind) const {
  if (instance_count == 0) return;
  glUseProgram(program_);
  glUniform2f(viewport_uniform_, width, height);
  glBindVertexArray(vertex_array_);
  glBindBuffer(GL_ARRAY_BUFFER, buffer_);
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(bytes.size()), bytes.data(),
               GL_STREAM_DRAW);
  draw_in_passes(behind_uniform_, also_behind, [&] {
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, vertex_count, instance_count);
  });
}

}  // namespace batten
