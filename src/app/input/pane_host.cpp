#include "app/input/pane_host.hpp"

#include <utility>

#include "app/widgets/paint.hpp"

namespace batten {
namespace {

ImGuiMouseCursor imgui_cursor(Cursor cursor) {
  constexpr std::array cursors{ImGuiMouseCursor_Arrow,      ImGuiMouseCursor_Hand,
                               ImGuiMouseCursor_TextInput,  ImGuiMouseCursor_ResizeAll,
                               ImGuiMouseCursor_ResizeEW,   ImGuiMouseCursor_ResizeNS,
                               ImGuiMouseCursor_ResizeNESW, ImGuiMouseCursor_ResizeNWSE};
  return cursors[static_cast<size_t>(cursor)];
}

/// A finger covers what it aims at, so it takes a handle from twice as far.
Pixel finger_grip(const Pane& pane, const Pixel& at) {
  std::vector<Handle> handles = pane.handles();
  for (Handle& handle : handles) handle.reach *= 2;
  const std::optional<Handle> handle = pick(handles, at);
  return handle ? Pixel(handle->at - at) : Pixel::Zero();
}

}  // namespace

void PaneHost::begin_pass(Renderer* renderer, const Screen& screen) {
  renderer_ = renderer;
  screen_ = screen;
  jobs_.clear();
  hint_.clear();
}

void PaneHost::feed(Ui& ui, Pane& pane, const Rect& area) {
  const ImGuiIO& io = ImGui::GetIO();
  ImGui::SetCursorScreenPos(to_imgui(area.left, area.top));
  ImGui::PushID(&pane);
  ImGui::InvisibleButton("pane",
                         to_imgui(std::max(area.width(), 1.0), std::max(area.height(), 1.0)),
                         ImGuiButtonFlags_MouseButtonMask_);
  ImGui::PopID();
  if (ImGui::IsMouseClicked(ImGuiMouseButton_Left) && !pressed_) last_pressed_ = nullptr;
  if (ImGui::IsItemActivated())
    grip_ = io.MouseSource == ImGuiMouseSource_TouchScreen
                ? finger_grip(pane, to_pixel(io.MousePos))
                : Pixel::Zero();
  const Pixel grip = pressed_ == &pane || ImGui::IsItemActivated() ? grip_ : Pixel::Zero();
  const Pointer pointer{.at = to_pixel(io.MousePos) + grip,
                        .shift = io.KeyShift,
                        .alt = io.KeyAlt,
                        .secondary = !ImGui::IsMouseDown(ImGuiMouseButton_Left),
                        .command = io.KeyCtrl || io.KeySuper,
                        .grip = grip};
  ui.attempt([&] {
    if (ImGui::IsItemActivated()) {
      if (ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left) && !io.KeyShift)
        pane.double_click(pointer);
      held_ = pane.hover(pointer.at);
      pressed_ = last_pressed_ = &pane;
      pane.press(pointer);
    }
    if (pressed_ == &pane && ImGui::IsMousePosValid()) pane.move(pointer);
  });
  if (pressed_ == &pane && !ImGui::IsItemActive())
    ui.attempt([&] { std::exchange(pressed_, nullptr)->release(); });

  if (pressed_ != &pane && !ImGui::IsItemHovered()) return;
  if (io.MouseWheel != 0) pane.wheel(pointer.at, io.MouseWheel);
  const Hover hover = pressed_ == &pane ? held_ : pane.hover(pointer.at);
  ImGui::SetMouseCursor(imgui_cursor(hover.cursor));
  // The function that happened to be under a press on the plot is left behind as u moves.
  if (pressed_ != &pane || hover.cursor != Cursor::horizontal) ui.hovered = hover.highlight;
  hint_ = hover.hint;
}

void PaneHost::paint(const Ui& ui, const Pane& pane) {
  if (!renderer_) return;
  Drawing drawing = pane.draw();
  const Colour accent = ui.theme->accent;
  for (const Handle& handle : ui.pointed_at.empty() ? std::vector<Handle>{} : pane.handles()) {
    if (std::count(ui.pointed_at.begin(), ui.pointed_at.end(), handle.id()) > 0)
      drawing.marker(handle.at, {Shape::round, 12.5, accent.faded(0.14), accent, 1.6});
  }
  paint(ui, std::move(drawing));
}

void PaneHost::paint(const Ui& ui, Drawing drawing) {
  if (!renderer_) return;
  Job& job = jobs_.emplace_back(Job{std::move(drawing), this});
  const Rect& frame = job.drawing.frame;
  ImGui::PushClipRect(to_imgui(frame.left, frame.top), to_imgui(frame.right, frame.bottom), true);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddCallback(
      [](const ImDrawList*, const ImDrawCmd* command) {
        const Job& queued = *static_cast<const Job*>(command->UserCallbackData);
        const ImVec4& clip = command->ClipRect;
        queued.host->renderer_->draw(queued.drawing, {clip.x, clip.y, clip.z, clip.w},
                                     queued.host->screen_);
      },
      &job);
  for (const Label& label : job.drawing.labels) paint_label(ui, label);
  ImGui::PopClipRect();
}

void PaneHost::cancel_drag() {
  if (pressed_) std::exchange(pressed_, nullptr)->cancel();
}

}  // namespace batten
