// The desktop app: a GLFW window round the same `App` as the page.

#include <GLFW/glfw3.h>
#include <backends/imgui_impl_glfw.h>

#include <iostream>

#include "io/disk.hpp"
#include "platform/desktop/desktop_host.hpp"
#include "platform/desktop/window.hpp"

namespace batten {
namespace {

double pixel_ratio(GLFWwindow* window) {
  float ratio = 1;
  glfwGetWindowContentScale(window, &ratio, nullptr);
  return ratio;
}

Screen screen_of(GLFWwindow* window) {
  Screen screen{.ratio = pixel_ratio(window)};
  glfwGetFramebufferSize(window, &screen.width, &screen.height);
  return screen;
}

App& woken_app(GLFWwindow* window) {
  App& app = *static_cast<App*>(glfwGetWindowUserPointer(window));
  app.wake();
  return app;
}

/// Wraps one of the back end's callbacks so that the app acts on the event at once. Were it to wait
/// for a frame, a quick Ctrl+Z could arrive together with the release of Ctrl, as a bare Z.
template <auto Callback, class... Arguments>
void waking(GLFWwindow* window, Arguments... arguments) {
  Callback(window, arguments...);
  woken_app(window).catch_up(screen_of(window), glfwGetTime());
}

void listen(GLFWwindow* window) {
  glfwSetKeyCallback(window, waking<ImGui_ImplGlfw_KeyCallback>);
  glfwSetCharCallback(window, waking<ImGui_ImplGlfw_CharCallback>);
  glfwSetMouseButtonCallback(window, waking<ImGui_ImplGlfw_MouseButtonCallback>);
  glfwSetScrollCallback(window, waking<ImGui_ImplGlfw_ScrollCallback>);
  glfwSetWindowFocusCallback(window, waking<ImGui_ImplGlfw_WindowFocusCallback>);
  glfwSetWindowRefreshCallback(window, [](GLFWwindow* self) { woken_app(self); });
  glfwSetFramebufferSizeCallback(window, [](GLFWwindow* self, int, int) { woken_app(self); });
  // The app works in CSS pixels, and a window's own units differ from one system to another.
  glfwSetCursorPosCallback(window, [](GLFWwindow* self, double x, double y) {
    int width = 1;
    glfwGetWindowSize(self, &width, nullptr);
    const ImVec2 at = to_imgui(woken_app(self).to_interface(
        Pixel(x, y) * screen_of(self).frame().width() / std::max(width, 1)));
    ImGui::GetIO().AddMousePosEvent(at.x, at.y);
  });
  glfwSetCursorEnterCallback(window, [](GLFWwindow* self, int entered) {
    if (entered == GLFW_FALSE && !ImGui::IsAnyMouseDown())
      ImGui::GetIO().AddMousePosEvent(-FLT_MAX, -FLT_MAX);
    woken_app(self);
  });
  glfwSetDropCallback(window, [](GLFWwindow* self, int count, const char** paths) {
    for (const char* path : std::span(paths, count)) open_path(woken_app(self), path);
  });
}

/// GLFW 3.3 has no diagonal or four-way arrows, so the hand stands for them.
std::array<GLFWcursor*, ImGuiMouseCursor_COUNT> create_cursors() {
  std::array<GLFWcursor*, ImGuiMouseCursor_COUNT> cursors{};
  cursors.fill(glfwCreateStandardCursor(GLFW_HAND_CURSOR));
  cursors[ImGuiMouseCursor_Arrow] = nullptr;
  cursors[ImGuiMouseCursor_TextInput] = glfwCreateStandardCursor(GLFW_IBEAM_CURSOR);
  cursors[ImGuiMouseCursor_ResizeEW] = glfwCreateStandardCursor(GLFW_HRESIZE_CURSOR);
  cursors[ImGuiMouseCursor_ResizeNS] = glfwCreateStandardCursor(GLFW_VRESIZE_CURSOR);
  return cursors;
}

void run(DesktopHost& host, GLFWwindow* window, std::span<char*> arguments) {
  glfwSetWindowSizeLimits(window, 800, 560, GLFW_DONT_CARE, GLFW_DONT_CARE);
  glfwSwapInterval(1);

  App app(host, "");
  ImGui_ImplGlfw_InitForOpenGL(window, false);
  glfwSetWindowUserPointer(window, &app);
  listen(window);
  const auto cursors = create_cursors();
  for (const std::string argument : arguments) {
    std::error_code too_long_for_a_path;
    const bool is_link = argument.find('#') != std::string::npos &&
                         !std::filesystem::exists(path_of(argument), too_long_for_a_path);
    is_link ? app.interrupt().open_fragment(argument) : open_path(app, argument);
  }

  std::array<int, 4> windowed{};
  while (glfwWindowShouldClose(window) == GLFW_FALSE) {
    host.attend_to_dialog(app);
    fit_to_screen(window, host.wants_full_screen(), windowed);
    const Screen screen = screen_of(window);
    if (app.wants_frame() && screen.width > 0 && screen.height > 0) {
      app.draw(screen, glfwGetTime());
      glfwSetCursor(window, cursors[std::max(ImGui::GetMouseCursor(), 0)]);
      glfwSwapBuffers(window);
      glfwPollEvents();
    } else if (host.is_waiting_for_dialog()) {
      glfwWaitEventsTimeout(0.05);
    } else {
      glfwWaitEvents();
    }
  }
  app.workspace().keep_all();
  app.workspace().hurry_saves();
  ImGui_ImplGlfw_Shutdown();
}

}  // namespace
}  // namespace batten

int main(int count, char** words) {
  const std::span arguments = std::span(words, count).subspan(1);
  if (!arguments.empty() && std::string_view(arguments[0]).starts_with("--")) {
    const bool asked = std::string_view(arguments[0]) == "--help";
    (asked ? std::cout : std::cerr) << "Usage: batten-desktop [FILE or LINK]...\n";
    return asked ? 0 : 2;
  }
  try {
    batten::DesktopHost host;
    batten::run(host, batten::open_window(), arguments);
  } catch (const std::exception& error) {
    batten::report_fatal_error(error.what());
    return 1;
  }
  glfwTerminate();
  return 0;
}
