#pragma once

#include <gtest/gtest.h>
#include <imgui_internal.h>

#include <algorithm>

#include "app/app.hpp"
#include "support/fake_host.hpp"

namespace batten {

/// The whole app, laid out and pressed but never drawn, and so with no need of a GPU.
class AppWindow {
 public:
  AppWindow(int width, int height) : screen_{width, height} { settle(); }

  Workspace& workspace() { return app_.workspace(); }
  bool is_narrow() const { return screen_.width < least_wide_window; }

  void settle() {
    for (int i = 0; i < 2; ++i) pass();
  }

  void open(const std::string& fragment) {
    app_.interrupt().open_fragment(fragment);
    finish_work();
  }
  void finish_work() {
    while (workspace().editor().pending_item()) workspace().editor().work(1);
    settle();
  }
  /// Scrolls everything down until the control is in view.
  void reveal(const std::string& id) {
    for (int turn = 0; turn < 30 && !has(id); ++turn) {
      for (ImGuiWindow* window : ImGui::GetCurrentContext()->Windows)
        ImGui::SetScrollY(window, window->Scroll.y + 60);
      settle();
    }
  }

  /// Those of the controls in view that start so.
  std::vector<std::string> ids(std::string_view start) {
    std::vector<std::string> found;
    for (const Target& target : app_.ui().targets) {
      if (target.id.starts_with(start)) found.push_back(target.id);
    }
    return found;
  }

  bool has(const std::string& id) { return find(id) != nullptr; }
  Pixel place_of(const std::string& id) { return has(id) ? find(id)->at : Pixel::Zero(); }

  void click(const std::string& id) {
    ASSERT_TRUE(has(id)) << id;
    ImGuiIO& io = ImGui::GetIO();
    const ImVec2 at = to_imgui(find(id)->at);
    io.AddMousePosEvent(at.x, at.y);
    for (const bool is_down : {true, false}) io.AddMouseButtonEvent(0, is_down);
    io.AddMousePosEvent(-1, -1);
    settle();
  }

  /// A drag that is over before the next frame.
  void flick(const std::string& id, const Pixel& shift) {
    ASSERT_TRUE(has(id)) << id;
    ImGuiIO& io = ImGui::GetIO();
    const ImVec2 from = to_imgui(place_of(id));
    const ImVec2 to = to_imgui(Pixel(place_of(id) + shift));
    io.AddMousePosEvent(from.x, from.y);
    io.AddMouseButtonEvent(0, true);
    io.AddMousePosEvent(to.x, to.y);
    io.AddMouseButtonEvent(0, false);
    settle();
  }

  void press(ImGuiKey key) {
    for (const bool is_down : {true, false}) ImGui::GetIO().AddKeyEvent(key, is_down);
    settle();
  }

  /// The first Esc may only end the typing.
  void close_popups() {
    const auto is_open = [] { return !ImGui::GetCurrentContext()->OpenPopupStack.empty(); };
    for (int i = 0; i < 2 && is_open(); ++i) press(ImGuiKey_Escape);
    EXPECT_FALSE(is_open());
  }
  /// With what is scrolled out of view.
  TextAudit texts() {
    TextAudit audit;
    app_.ui().audit = &audit;
    pass();
    app_.ui().audit = nullptr;
    // `catch_up` makes two passes.
    audit.painted.resize(audit.painted.size() / 2);
    return audit;
  }

 private:
  // A second apart, no two clicks make a double one.
  void pass() { app_.catch_up(screen_, ++seconds_); }

  const Target* find(const std::string& id) {
    const std::vector<Target>& targets = app_.ui().targets;
    const auto found = std::find_if(targets.begin(), targets.end(),
                                    [&](const Target& target) { return target.id == id; });
    return found == targets.end() ? nullptr : &*found;
  }

  FakeHost host_;
  App app_{host_, ""};
  Screen screen_;
  double seconds_ = 0;
};

}  // namespace batten
