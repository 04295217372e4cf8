#pragma once

#include <GLFW/glfw3.h>

#include <array>

namespace batten {

/// With a current context of OpenGL ES 3, or else of 3.3 core, and its functions loaded. Throws
/// `std::runtime_error` with the system's reason if there is neither.
GLFWwindow* open_window();

/// Fills the monitor that holds most of the window, or leaves it. `windowed` keeps the window's
/// place and size meanwhile.
void fit_to_screen(GLFWwindow* window, bool is_full, std::array<int, 4>& windowed);

}  // namespace batten
