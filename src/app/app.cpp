#include "app/app.hpp"

#include <imgui_internal.h>

#include <utility>

#include "app/editing/context_menu.hpp"
#include "app/editing/note_form.hpp"
#include "app/editing/picture_panel.hpp"
#include "app/input/input_queue.hpp"
#include "app/input/shortcuts.hpp"
#include "app/inspectors/inspector.hpp"
#include "app/kind_panels.hpp"
#include "app/lessons/lesson_canvas.hpp"
#include "app/panels/canvas_overlays.hpp"
#include "app/panels/dialogs.hpp"
#include "app/panels/frame_bar.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "scene/file/json.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"
#include "view/editor/step_commands.hpp"
#include "view/kind_view.hpp"

namespace batten {
namespace {

/// A presentation is laid out as if the screen were this size, whatever it is.
constexpr double presented_width = 900;
constexpr double presented_height = 560;

void in_pane_window(const char* name, const Rect& box, const Theme& theme,
                    const std::function<void()>& contents) {
  begin_panel(name, box, theme.canvas, {0, 0},
              ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
  contents();
  ImGui::End();
}

}  // namespace

App::App(Host& host, const std::string& fragment)
    : workspace_(host, fragment),
      ui_{workspace_, workspace_.editor(), fonts_,
          workspace_.setting(theme_setting) == "dark" ? &dark_theme() : &light_theme()},
      look_{*ui_.theme,
            [this](std::string_view text, TextStyle style) { return fonts_.width(text, style); }},
      pane_layout_(ui_.editor, look_),
      plot_panel_(pane_layout_),
      player_panel_(ui_.editor, look_) {
  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.ConfigInputTextCursorBlink = false;  // A blink would need frames while idle.
  io.MouseDoubleClickTime = 0.4F;
}

App::~App() {
  release_graphics();
  ImGui::DestroyContext();
}

Workspace& App::interrupt() {
  panes_.cancel_drag();
  ImGui::ClearActiveID();
  ui_.field = {};
  ui_.editor.commit();
  wake();
  return workspace_;
}

bool App::wants_frame() const {
  return frames_owed_ > 0 || ui_.editor.steps.player.is_moving() || ui_.editor.pending_item() ||
         workspace_.has_work() || ui_.figure_form.running || is_key_held() ||
         touch_.is_timing_press() || has_waiting_input();
}

void App::prepare_fonts(double ratio) {
  if (ratio == font_ratio_) return;
  font_ratio_ = ratio;

  fonts_.build(ratio);
  if (interface_renderer_) interface_renderer_->upload_fonts();
}

void App::release_graphics() {
  interface_renderer_.reset();
  renderer_.reset();
}

void App::catch_up(const Screen& screen, double seconds) {
  do {
    pass(magnified(screen), seconds, nullptr);
  } while (has_waiting_input());
  pass(magnified(screen), seconds, nullptr);
}

Screen App::magnified(const Screen& screen) {
  screen_ = screen;
  const Rect frame = screen.frame();
  magnification_ =
      ui_.is_presenting
          ? std::max(std::min(frame.width() / presented_width, frame.height() / presented_height),
                     1.0)
          : 1;
  return {screen.width, screen.height, screen.ratio * magnification_};
}

void App::draw(const Screen& given, double seconds) {
  const Screen screen = magnified(given);
  touch_.pass_time(seconds - last_seconds_, ui_.menu.is_offered);
  prepare_fonts(screen.ratio);
  if (!renderer_) {
    renderer_ = std::make_unique<Renderer>();
    interface_renderer_ = std::make_unique<InterfaceRenderer>();
  }
  if (workspace_.work()) interrupt().finish_opening();
  work_on_fits();
  pass(screen, seconds, renderer_.get());
  screen.begin_frame(look_.theme.border);
  interface_renderer_->draw(*ImGui::GetDrawData(), screen);
  ++frames_drawn_;
  frames_owed_ =
      ui_.editor.pending_item() || workspace_.opening() || std::exchange(pane_has_work_, false)
          ? 3
          : std::max(frames_owed_ - 1, 0);
}

void App::follow_wording() {
  if (!workspace_.follow_wording()) return;
  panes_.cancel_drag();
  pane_layout_.forget_panes();
  ui_.field = {};
  wake();
}
void App::work_on_fits() {
  // In a drag the next edit throws the work away, so it waits for a pause, and is not done at all
  // while there is a good stand-in.
  const Item* pending = ui_.editor.pending_item();
  if (!pending || (panes_.is_dragging() && (has_waiting_input() || pending->is_solved()))) return;
  ui_.editor.work(panes_.is_dragging() ? 0.002 : 0.012);
}

void App::pass(const Screen& screen, double seconds, Renderer* renderer) {
  prepare_fonts(screen.ratio);
  follow_wording();
  const double elapsed = std::clamp(seconds - std::exchange(last_seconds_, seconds), 1e-6, 10.0);
  ImGuiIO& io = ImGui::GetIO();
  io.DeltaTime = static_cast<float>(elapsed);
  io.DisplaySize = to_imgui(screen.frame().width(), screen.frame().height());
  io.DisplayFramebufferScale = to_imgui(Pixel::Constant(screen.ratio));
  io.ClipboardUserData = this;
  io.GetClipboardTextFn = [](void* app) { return static_cast<App*>(app)->text_for_field(); };
  io.SetClipboardTextFn = [](void* app, const char* text) {
    static_cast<App*>(app)->workspace_.host().copy_text(text);
  };
  look_.theme = *ui_.theme;
  apply_style(look_.theme);

  io.MouseDoubleClickMaxDist = io.MouseSource == ImGuiMouseSource_TouchScreen ? 20 : 6;
  ui_.editor.steps.player.set_reduced_motion(workspace_.host().prefers_reduced_motion());
  advance_steps(ui_.editor, std::min(elapsed, 0.25));
  ui_.targets.clear();
  ui_.hovered = {};
  ui_.menu.is_offered = false;
  ui_.pointed_at.clear();
  panes_.begin_pass(renderer, screen);
  ui_.is_drawing = renderer != nullptr;
  ui_.was_typing = is_typing();
  begin_interface_pass();
  const Rect window = screen.frame();
  const Rect whole{0, 0, std::ceil(window.right), std::ceil(window.bottom)};
  if (workspace_.exercise_desk().is_open()) {
    show_exercises(whole);
  } else {
    arrange(whole);
    show_windows();
  }
  ui_.focus.end_pass(ui_);
  ImGui::Render();
  if (!pasted_table_.empty()) interrupt().open_pasted(std::exchange(pasted_table_, ""));
  const Player& player = ui_.editor.steps.player;
  workspace_.keep_edits(ImGui::IsAnyItemActive() || (player.is_sweeping() && player.is_running()));
  const std::string problem = ui_.editor.subject() ? ui_.editor.item()->solution().problem : "";
  if (std::exchange(announced_problem_, problem) != problem)
    workspace_.host().announce(problem.empty() ? "" : as_sentence(problem), !problem.empty());
}

void App::arrange(const Rect& window) {
  const WaitingTable* table = workspace_.imports().waiting();
  const Walkthrough* walkthrough = own_views(ui_.editor) ? nullptr : ui_.editor.steps.walkthrough();
  const std::optional<ColumnNeeds> before = std::exchange(column_, column_needs());
  if (column_ && (!before || before->page_key != column_->page_key)) tab_ = PanelTab::column;
  layout_ = lay_out(
      window, {.is_presenting = ui_.is_presenting,
               .is_embedded = workspace_.is_embedded(),
               .has_plots = has_plots(ui_.editor),
               .presents_plots = ui_.presents_plots,
               .presents_diagram =
                   ui_.presents_diagram && walkthrough && !walkthrough->diagram_title().empty(),
               .column = column_,
               .table_size = import_panel_.table_size(ui_),
               .table_has_steps = table && table->before && walkthrough,
               .shows_own_views = own_views(ui_.editor) != nullptr,
               .tab = tab_,
               .plot_height = plot_panel_.height(),
               .band_height = [this](double width) { return note_band_.height(ui_, width); }});
  ui_.canvas = layout_.canvas;
  ui_.plot_height = layout_.plot.height();
  ui_.shows_player = layout_.player.height() > 0;
  ui_.shows_strip = layout_.strip.height() > 0;
}

std::optional<ColumnNeeds> App::column_needs() const {
  if (ui_.workspace.lesson()) return lesson_column_.needs(ui_);
  if (ui_.workspace.draft()) return WriterColumn::needs(ui_);
  return std::nullopt;
}

void App::show_column() {
  if (workspace_.lesson()) return lesson_column_.show(ui_, layout_.column);
  if (workspace_.draft()) writer_column_.show(ui_, layout_.column);
}

bool App::shows_plots() const { return layout_.plot.height() > 0 && !own_views(ui_.editor); }

void App::show_windows() {
  const Rect canvas = layout_.canvas;
  // Input comes first and painting last, so that every view shows the same state.
  in_pane_window("canvas", canvas, look_.theme, [&] {
    panes_.feed(ui_, pane_layout_.upper(canvas), canvas);
    ui_.shows_canvas = pane_layout_.shows_canvas();
    if (ui_.shows_canvas) take_canvas_clicks(ui_, pane_layout_.canvas());
    if (ui_.shows_canvas && workspace_.lesson()) take_lesson_click(ui_, pane_layout_.projection());
  });
  if (shows_plots())
    in_pane_window("plot", layout_.plot, look_.theme,
                   [&] { plot_panel_.feed(ui_, panes_, layout_.plot); });
  handle_shortcuts(ui_, panes_, pane_layout_.projection());

  show_side_panels();
  const bool has_tools = own_panels(ui_.editor) || pane_layout_.shows_canvas();
  const double tools_end = has_tools ? show_canvas_tools(ui_, pane_layout_.projection()) : 0;
  show_message(ui_, canvas);
  show_item_status(ui_, canvas);
  show_context_menu(ui_);
  show_note_form(ui_);
  show_picture_scaling(ui_);
  gallery_.show(ui_, panes_, look_);
  show_dialogs(ui_);
  show_field_error(ui_);
  paint_panes(tools_end);
}

void App::show_exercises(const Rect& window) {
  if (ui_.is_presenting) ui_.present(false);
  // In a course page they are as bare as a presentation, since the frame's bar is the scene's.
  layout_ = lay_out(window, {.is_presenting = workspace_.is_embedded(), .column = ColumnNeeds{}});
  if (layout_.top_bar.height() > 0) top_bar_.show(ui_, layout_.top_bar);
  exercise_windows_.show(ui_, panes_, layout_.canvas, layout_.column);
  show_message(ui_, layout_.canvas);
  gallery_.show(ui_, panes_, look_);
  show_dialogs(ui_);
  show_field_error(ui_);
}

void App::show_side_panels() {
  const bool has_choices = !column_ || column_->has_all_controls;
  if (layout_.top_bar.height() > 0) top_bar_.show(ui_, layout_.top_bar);
  if (layout_.frame_bar.height() > 0) show_frame_bar(ui_, layout_.frame_bar);
  if (layout_.band.height() > 0) note_band_.show(ui_, layout_.band);
  if (layout_.column.height() > 0) show_column();
  if (layout_.tabs.height() > 0) show_tabs();
  if (layout_.grid.height() > 0) import_panel_.show(ui_, layout_.grid, layout_.choices);
  if (layout_.inspector.height() > 0) show_inspector(ui_, scene_list_, layout_.inspector);
  if (layout_.player.height() > 0 && own_views(ui_.editor)) {
    own_panels(ui_.editor)->show(ui_, layout_.player);
  } else if (layout_.player.height() > 0) {
    player_panel_.show(ui_, panes_, layout_.player, has_choices);
  }
  if (layout_.diagram.height() > 0) player_panel_.show_diagram_alone(ui_, panes_, layout_.diagram);
  if (layout_.strip.height() > 0)
    PlayerPanel::show_strip(ui_, layout_.strip, has_choices && layout_.grid.height() == 0);
}

void App::show_tabs() {
  const OwnPanels* own = own_views(ui_.editor) ? own_panels(ui_.editor) : nullptr;
  const std::array<std::string, 4> titles{column_ ? column_->title : "", tr("Edit"), tr("Plots"),
                                          own ? own->title(ui_.editor) : tr("Steps")};
  const std::array<std::string, 4> keys{column_ ? column_->key : "", "edit", "plots",
                                        own ? own->key(ui_.editor) : "steps"};
  begin_panel("tabs", layout_.tabs, look_.theme.canvas, {8, 4},
              ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
  const float width = shared_width(count_of(layout_.tab_list));
  for (const PanelTab tab : layout_.tab_list) {
    const auto index = static_cast<size_t>(tab);
    if (button(ui_, {.id = "panel-" + keys[index],
                     .text = titles[index],
                     .look = tab == layout_.tab ? ButtonLook::chosen : ButtonLook::quiet,
                     .width = width,
                     .height = 32}))
      tab_ = tab;
    ImGui::SameLine();
  }
  ImGui::End();
}

void App::paint_panes(double tools_end) {
  const Rect canvas = layout_.canvas;
  const std::optional<SplineSpace> space = ui_.editor.space();
  const Item* subject = ui_.editor.subject();
  const int function_count = subject && subject->has_control_points() ? subject->point_count()
                             : ui_.editor.surface()
                                 ? ui_.editor.surface()->definition().size.total()
                             : space ? space->function_count() - space->wrapped_knots()
                                     : 0;
  const bool is_stale =
      ui_.hovered.point >= function_count || ui_.hovered.datum >= ui_.editor.point_count();
  ui_.editor.highlight = is_stale ? Highlight{} : ui_.hovered;
  if (shows_plots())
    in_pane_window("plot", layout_.plot, look_.theme,
                   [&] { plot_panel_.show(ui_, panes_, layout_.plot); });
  in_pane_window("canvas", canvas, look_.theme, [&] {
    Pane& pane = pane_layout_.upper(canvas);
    // A drag's frames have little time to spare.
    if (panes_.is_drawing()) pane_has_work_ = pane.work(ImGui::IsAnyItemActive() ? 0.0008 : 0.01);
    panes_.paint(ui_, pane);
    if (workspace_.lesson() && pane_layout_.shows_canvas())
      paint_lesson_marks(ui_, pane_layout_.projection());
    if (const char* heading = subject ? panels_of(*subject).canvas_title() : nullptr) {
      paint_label(ui_, {upper_case(heading),
                        {canvas.left + panel_padding, canvas.top + 21},
                        look_.theme.muted,
                        TextStyle::small_bold,
                        Align::left});
    } else if (!ui_.is_presenting) {
      paint_hint(ui_, panes_.hint(), canvas, tools_end);
    }
    ImportPanel::paint_veil(ui_, canvas);
  });
}

const char* App::text_for_field() {
  if (ui_.field.has_lines) {
    pasted_ = replace_all(replace_all(workspace_.host().clipboard_text(), "\r", ""), "\t", " ");
    return pasted_.c_str();
  }
  const std::string text(trimmed(workspace_.host().clipboard_text()));
  const std::string_view first_line = trimmed(std::string_view(text).substr(0, text.find('\n')));
  if (first_line.size() < text.size() &&
      first_line.find_first_of("\t;") != std::string_view::npos) {
    pasted_table_ = text;
    return nullptr;
  }
  // Dear ImGui would drop line ends, and so run a column of numbers together.
  pasted_ = replace_all(replace_all(replace_all(text, "\r", ""), "\n", " "), "\t", " ");
  return pasted_.c_str();
}

std::string App::caption() const {
  if (own_views(ui_.editor)) return own_panels(ui_.editor)->caption(ui_.editor);
  const Walkthrough* walkthrough = ui_.editor.steps.walkthrough();
  return walkthrough ? walkthrough->text(ui_.editor.steps.player.step(), screen_digits).caption
                     : "";
}

std::string App::status() {
  Json handles = Json::array();
  const auto add = [&](const std::string& id, const Pixel& at) {
    handles.push_back({{"id", id}, {"x", at.x() * magnification_}, {"y", at.y() * magnification_}});
  };
  std::vector<Pane*> panes = shows_plots() ? plot_panel_.panes() : std::vector<Pane*>{};
  const ExerciseDesk& desk = workspace_.exercise_desk();
  if (!desk.is_open()) panes.insert(panes.begin(), &pane_layout_.upper(ui_.canvas));
  if (desk.problem()) panes.push_back(&exercise_windows_.pane());
  for (const Pane* pane : panes) {
    for (const Handle& handle : pane->handles()) add(handle.id(), handle.at);
  }
  for (const Target& target : ui_.targets) add(target.id, target.at);
  const Editor& editor = ui_.editor;
  Json json{{"u", editor.u()},
            {"step", editor.steps.player.step()},
            {"steps", editor.steps.player.step_count()},
            {"caption", caption()},
            {"frames", frames_drawn_},
            {"handles", handles}};
  if (editor.has_v()) json["v"] = editor.parameter(along_v);
  if (const LessonRun* run = workspace_.lesson())
    json["lesson"] = {{"page", run->page_index() + 1},
                      {"pages", run->lesson().pages.size()},
                      {"done", run->is_done()}};
  if (const exercises::Attempt* attempt = desk.is_open() ? desk.attempt() : nullptr)
    json["exercises"] = {
        {"page", desk.page()}, {"marks", attempt->total()}, {"out_of", attempt->out_of()}};
  return json_text(json);
}

}  // namespace batten
