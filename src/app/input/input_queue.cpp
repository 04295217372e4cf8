#include "app/input/input_queue.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <vector>

namespace batten {
namespace {

bool is_pointer_move(const ImGuiInputEvent& event) {
  return event.Type == ImGuiInputEventType_MousePos;
}

bool is_button_release(const ImGuiInputEvent& event) {
  return event.Type == ImGuiInputEventType_MouseButton && !event.MouseButton.Down;
}

}  // namespace

bool has_waiting_input() { return !ImGui::GetCurrentContext()->InputEventsQueue.empty(); }

void begin_interface_pass() {
  ImVector<ImGuiInputEvent>& queue = ImGui::GetCurrentContext()->InputEventsQueue;
  ImGuiInputEvent* const move = std::find_if(queue.begin(), queue.end(), is_pointer_move);
  const std::vector<ImGuiInputEvent> held_back(std::find_if(move, queue.end(), is_button_release),
                                               queue.end());
  queue.shrink(queue.size() - static_cast<int>(held_back.size()));
  ImGui::NewFrame();
  for (const ImGuiInputEvent& event : held_back) queue.push_back(event);
}

}  // namespace batten
