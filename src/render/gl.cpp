#include "render/gl.hpp"

#include <stdexcept>
#include <string>

namespace batten {
namespace {

GlDialect dialect_in_use = GlDialect::es;

}  // namespace

std::string_view shader_version_line() {
  return dialect_in_use == GlDialect::es ? "#version 300 es" : "#version 330 core";
}

#ifndef __EMSCRIPTEN__

void load_gl(GlDialect dialect, GlFunction (*address_of)(const char* name)) {
  dialect_in_use = dialect;
  const auto load = [&]<class Function>(Function& function, const char* name) {
    function = reinterpret_cast<Function>(address_of(name));
    if (!function) throw std::runtime_error(std::string("the graphics driver lacks ") + name);
  };
#define BATTEN_LOAD_GL_FUNCTION(name) load(name, #name);
  BATTEN_FOR_EACH_GL_FUNCTION(BATTEN_LOAD_GL_FUNCTION)
}

#endif

}  // namespace batten
