#include "platform/desktop/window.hpp"

#include <stdexcept>

#include "app/monitors.hpp"
#include "render/gl.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

GLFWwindow* create_window(GlDialect dialect, int creation_api) {
  const bool is_core = dialect == GlDialect::core;
  glfwDefaultWindowHints();
  glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
  glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE);
  glfwWindowHint(GLFW_CONTEXT_CREATION_API, creation_api);
  glfwWindowHint(GLFW_CLIENT_API, is_core ? GLFW_OPENGL_API : GLFW_OPENGL_ES_API);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
  if (is_core) {
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);  // macOS has no other.
  }
  return glfwCreateWindow(1366, 768, "Batten", nullptr, nullptr);
}

std::string last_glfw_error() {
  const char* reason = nullptr;
  glfwGetError(&reason);
  return reason ? reason : tr("no reason given");
}

Rect box_of(int x, int y, int width, int height) {
  return Rect::spanning(Pixel(x, y), Pixel(x + width, y + height));
}

}  // namespace

GLFWwindow* open_window() {
  if (glfwInit() != GLFW_TRUE)
    throw std::runtime_error(tr("cannot open a window: {}", last_glfw_error()));
  for (const auto& [dialect, api] : {std::pair(GlDialect::es, GLFW_EGL_CONTEXT_API),
                                     {GlDialect::es, GLFW_NATIVE_CONTEXT_API},
                                     {GlDialect::core, GLFW_EGL_CONTEXT_API},
                                     {GlDialect::core, GLFW_NATIVE_CONTEXT_API}}) {
    if (GLFWwindow* window = create_window(dialect, api)) {
      glfwMakeContextCurrent(window);
      load_gl(dialect, glfwGetProcAddress);
      return window;
    }
  }
  throw std::runtime_error(
      tr("cannot open a window with {} or {}: {}", "OpenGL ES 3", "OpenGL 3.3", last_glfw_error()));
}

void fit_to_screen(GLFWwindow* window, bool is_full, std::array<int, 4>& windowed) {
  if (is_full == (glfwGetWindowMonitor(window) != nullptr)) return;
  auto& [x, y, width, height] = windowed;
  if (!is_full) return glfwSetWindowMonitor(window, nullptr, x, y, width, height, GLFW_DONT_CARE);
  glfwGetWindowPos(window, &x, &y);
  glfwGetWindowSize(window, &width, &height);

  int count = 0;
  GLFWmonitor* const* const monitors = glfwGetMonitors(&count);
  std::vector<Rect> boxes;
  for (int i = 0; i < count; ++i) {
    const GLFWvidmode* const mode = glfwGetVideoMode(monitors[i]);
    if (!mode) return;  // It has just been unplugged.
    int left = 0;
    int top = 0;
    glfwGetMonitorPos(monitors[i], &left, &top);
    boxes.push_back(box_of(left, top, mode->width, mode->height));
  }
  if (boxes.empty()) return;
  GLFWmonitor* const monitor = monitors[monitor_holding(box_of(x, y, width, height), boxes)];
  const GLFWvidmode& mode = *glfwGetVideoMode(monitor);
  glfwSetWindowMonitor(window, monitor, 0, 0, mode.width, mode.height, mode.refreshRate);
}

}  // namespace batten
