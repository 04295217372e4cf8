#pragma once

// The part of OpenGL that ES 3, WebGL 2 and 3.3 core have in common.

#include <string_view>

#ifdef __EMSCRIPTEN__
#include <GLES3/gl3.h>
#elif defined(__APPLE__)
#define GL_SILENCE_DEPRECATION
#include <OpenGL/gl3.h>
#else
#define GL_GLEXT_PROTOTYPES
#define APIENTRY  // Without it, the header brings in all the macros of windows.h.
#include <GL/glcorearb.h>
#undef APIENTRY
#endif

namespace batten {

enum class GlDialect { es, core };

/// The first line of a shader, for the context in use.
std::string_view shader_version_line();

#ifndef __EMSCRIPTEN__

// A desktop driver's functions are found as the app starts, so these hide the header's own. A
// function that is missing from the list fails to link.
// clang-format off
#define BATTEN_FOR_EACH_GL_FUNCTION(DO) \
  DO(glAttachShader) DO(glBindBuffer) DO(glBindTexture) \
  DO(glBindVertexArray) DO(glBlendFunc) DO(glBufferData) \
  DO(glClear) DO(glClearColor) DO(glCompileShader) \
  DO(glCreateProgram) DO(glCreateShader) DO(glDeleteBuffers) \
  DO(glDeleteProgram) DO(glDeleteShader) DO(glDeleteTextures) \
  DO(glDeleteVertexArrays) DO(glDepthFunc) DO(glDepthMask) \
  DO(glDisable) DO(glDrawArraysInstanced) DO(glDrawElements) \
  DO(glEnable) DO(glEnableVertexAttribArray) DO(glGenBuffers) \
  DO(glGenTextures) DO(glGenVertexArrays) DO(glGetProgramiv) \
  DO(glGetShaderInfoLog) DO(glGetShaderiv) DO(glGetUniformLocation) \
  DO(glLinkProgram) DO(glPixelStorei) DO(glPolygonOffset) \
  DO(glScissor) DO(glShaderSource) DO(glTexImage2D) \
  DO(glTexParameteri) DO(glUniform1f) DO(glUniform1i) \
  DO(glUniform2f) DO(glUniform3fv) DO(glUniform4fv) \
  DO(glUniformMatrix3fv) DO(glUseProgram) DO(glVertexAttribDivisor) \
  DO(glVertexAttribPointer) DO(glViewport) DO(glActiveTexture) \
  DO(glGenerateMipmap) DO(glDrawArrays)
// clang-format on

// NOLINTNEXTLINE(bugprone-macro-parentheses): it declares a name.
#define BATTEN_DECLARE_GL_FUNCTION(name) inline decltype(&::name) name = nullptr;
BATTEN_FOR_EACH_GL_FUNCTION(BATTEN_DECLARE_GL_FUNCTION)

using GlFunction = void (*)();

/// Call once the context is current. Throws `std::runtime_error`, naming a function that the driver
/// lacks.
void load_gl(GlDialect dialect, GlFunction (*address_of)(const char* name));

#endif

}  // namespace batten
