#pragma once

#include <memory>

#include "app/editing/scene_list.hpp"
#include "app/exercises/exercise_windows.hpp"
#include "app/input/touch.hpp"
#include "app/interface_renderer.hpp"
#include "app/layout.hpp"
#include "app/lessons/gallery.hpp"
#include "app/lessons/lesson_column.hpp"
#include "app/lessons/writer/writer_column.hpp"
#include "app/panels/note_band.hpp"
#include "app/panels/player_panel.hpp"
#include "app/panels/plot_panel.hpp"
#include "app/panels/top_bar.hpp"
#include "app/tables/import_panel.hpp"

namespace batten {

/// The whole interface, the same in a browser and on the desktop. The platform feeds input to Dear
/// ImGui, calls `wake`, and calls `draw` for as long as `wants_frame` says.
class App {
 public:
  /// Needs a current GL context. `fragment` is the link to open, if any.
  App(Host& host, const std::string& fragment);
  ~App();
  App(const App&) = delete;
  App& operator=(const App&) = delete;

  /// For a change from outside, such as a dropped file: first ends any drag or typing.
  Workspace& interrupt();
  Workspace& workspace() { return workspace_; }

  /// Dear ImGui takes a few frames to settle after an event.
  void wake() { frames_owed_ = 3; }
  bool wants_frame() const;
  /// `seconds` is a steady clock.
  void draw(const Screen& given, double seconds);
  /// Handles all waiting input and lays the window out, without drawing. Call after each click and
  /// key, since a frame takes only one of those.
  void catch_up(const Screen& screen, double seconds);

  /// Where a place in the window is for Dear ImGui: presenting enlarges everything.
  Pixel to_interface(const Pixel& at) const { return at / magnification_; }
  Touch& touch() { return touch_; }
  Ui& ui() { return ui_; }

  /// `window.batten.status()`, as JSON.
  std::string status();
  /// The present step's sentence.
  std::string caption() const;

  /// For a lost GL context. The next `draw` builds everything again.
  void release_graphics();

 private:
  void prepare_fonts(double ratio);
  void follow_wording();
  void work_on_fits();
  void pass(const Screen& screen, double seconds, Renderer* renderer);
  Screen magnified(const Screen& screen);
  void arrange(const Rect& window);
  void show_windows();
  /// In place of `arrange` and `show_windows`.
  void show_exercises(const Rect& window);
  std::optional<ColumnNeeds> column_needs() const;
  void show_column();
  void show_side_panels();
  void show_tabs();
  void paint_panes(double tools_end);
  bool shows_plots() const;

  /// What Dear ImGui gets when it pastes into a field.
  const char* text_for_field();

  Workspace workspace_;
  Fonts fonts_;
  Ui ui_;
  Look look_;
  PaneLayout pane_layout_;
  PlotPanel plot_panel_;
  ImportPanel import_panel_;
  PaneHost panes_;
  TopBar top_bar_;
  SceneList scene_list_;
  PlayerPanel player_panel_;
  NoteBand note_band_;
  LessonColumn lesson_column_;
  WriterColumn writer_column_;
  ExerciseWindows exercise_windows_{ui_.editor, look_};
  Gallery gallery_;
  Touch touch_{panes_, [this] { catch_up(screen_, last_seconds_); }};
  Layout layout_;
  PanelTab tab_ = PanelTab::steps;
  /// What the column wanted when the window was last laid out.
  std::optional<ColumnNeeds> column_;
  /// As the platform last gave it.
  Screen screen_;
  double magnification_ = 1;
  std::unique_ptr<Renderer> renderer_;
  std::unique_ptr<InterfaceRenderer> interface_renderer_;

  std::string pasted_;
  /// A table that was pasted while a field had the keyboard.
  std::string pasted_table_;
  std::string announced_problem_;
  double font_ratio_ = 0;
  double last_seconds_ = 0;
  int frames_owed_ = 3;
  int frames_drawn_ = 0;
  bool pane_has_work_ = false;
};

}  // namespace batten
