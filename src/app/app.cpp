#include "app/app.hpp"

#include <fmt/format.h>
#include <imgui_internal.h>

#include <utility>

#include "app/canvas_overlays.hpp"
#include "app/dialogs.hpp"
#include "app/hydrostatics_panel.hpp"
#include "app/import_panel.hpp"
#include "app/inspector.hpp"
#include "app/shortcuts.hpp"
#include "app/text_field.hpp"
#include "scene/json.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

struct Layout {
  Rect top_bar;
  Rect inspector;
  Rect canvas;
  Rect plot;
  Rect player;
};

/// Leaves a pixel between the panels, through which the background shows as a rule.
Layout lay_out(const Rect& window, std::optional<double> plot_height, bool has_plots) {
  const double top = TopBar::height;
  const double left = std::round(std::clamp(window.width() * 0.193, 248.0, 300.0));
  const double right = std::round(window.right - std::clamp(window.width() * 0.246, 292.0, 400.0));
  const double wanted = plot_height.value_or(std::min(window.height() * 0.29, 290.0));
  const double split =
      !has_plots
          ? window.bottom
          : std::round(window.bottom - std::max(std::min(wanted, window.height() - 240), 170.0));
  const double middle_right = std::max(right, left + 120);
  return {{0, 0, window.right, top - 1},
          {0, top, left, window.bottom},
          {left + 1, top, middle_right, split},
          {left + 1, split + 1, middle_right, window.bottom},
          {middle_right + 1, top, window.right, window.bottom}};
}

bool has_waiting_input() { return !ImGui::GetCurrentContext()->InputEventsQueue.empty(); }

}  // namespace

App::App(Host& host, const std::string& fragment)
    : workspace_(host, fragment),
      ui_{workspace_, workspace_.editor(), fonts_,
          workspace_.setting(theme_setting) == "dark" ? &dark_theme() : &light_theme()},
      look_{*ui_.theme,
            [this](std::string_view text, TextStyle style) { return fonts_.width(text, style); }},
      stage_(ui_.editor, look_),
      plot_panel_(stage_),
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
  return frames_owed_ > 0 || ui_.editor.player.is_moving() || ui_.editor.pending_item() ||
         is_key_held() || has_waiting_input();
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
    pass(screen, seconds, nullptr);
  } while (has_waiting_input());
  pass(screen, seconds, nullptr);
}

void App::draw(const Screen& screen, double seconds) {
  prepare_fonts(screen.ratio);
  if (!renderer_) {
    renderer_ = std::make_unique<Renderer>();
    interface_renderer_ = std::make_unique<InterfaceRenderer>();
  }
  work_on_fits();
  pass(screen, seconds, renderer_.get());
  screen.begin_frame(look_.theme.border);
  interface_renderer_->draw(*ImGui::GetDrawData(), screen);
  ++frames_drawn_;
  frames_owed_ = ui_.editor.pending_item() ? 3 : std::max(frames_owed_ - 1, 0);
}

void App::work_on_fits() {
  // In a drag the next edit throws the work away, so it waits for a pause, and is not done at all
  // while there is a good stand-in.
  const Item* pending = ui_.editor.pending_item();
  if (!pending || (panes_.is_dragging() && (has_waiting_input() || pending->solution().fit)))
    return;
  ui_.editor.work(panes_.is_dragging() ? 0.002 : 0.012);
}

void App::pass(const Screen& screen, double seconds, Renderer* renderer) {
  prepare_fonts(screen.ratio);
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

  ui_.editor.advance(std::min(elapsed, 0.25));
  ui_.targets.clear();
  ui_.hovered = {};
  panes_.begin_pass(renderer, screen);
  ui_.was_typing = is_typing();
  ImGui::NewFrame();
  const Rect window = screen.frame();
  show_windows({0, 0, std::ceil(window.right), std::ceil(window.bottom)});
  ImGui::Render();
  if (!pasted_table_.empty()) interrupt().open_pasted(std::exchange(pasted_table_, ""));
  workspace_.keep_edits();
  const std::string problem = ui_.editor.item() ? ui_.editor.scene_item()->solution().problem : "";
  if (std::exchange(announced_problem_, problem) != problem)
    workspace_.host().announce(problem.empty() ? "" : as_sentence(problem), !problem.empty());
}

void App::show_windows(const Rect& window) {
  const bool is_importing = workspace_.imports().waiting() != nullptr;
  const Layout layout = lay_out(window, is_importing ? import_panel_height : plot_panel_.height(),
                                is_importing || !ui_.editor.shows_hull());
  ui_.canvas = layout.canvas;
  ui_.plot_height = layout.plot.height();
  const auto in_window = [&](const char* name, const Rect& box,
                             const std::function<void()>& contents) {
    begin_panel(name, box, look_.theme.canvas, {0, 0},
                ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
    contents();
    ImGui::End();
  };
  const auto shows_plots = [&] {
    return !is_importing && layout.plot.height() > 0 && !ui_.editor.shows_hull();
  };

  // Input comes first and painting last, so that every view shows the same state.
  in_window("canvas", layout.canvas,
            [&] { panes_.feed(ui_, stage_.upper(layout.canvas), layout.canvas); });
  if (shows_plots())
    in_window("plot", layout.plot, [&] { plot_panel_.feed(ui_, panes_, layout.plot); });
  handle_shortcuts(ui_, panes_, stage_.projection());

  top_bar_.show(ui_, layout.top_bar);
  if (is_importing) show_import_panel(ui_, layout.plot);
  show_inspector(ui_, layout.inspector);
  ui_.editor.shows_hull() ? show_hydrostatics_panel(ui_, layout.player)
                          : player_panel_.show(ui_, panes_, layout.player);
  const double tools_end =
      stage_.shows_canvas() || ui_.editor.hull() ? show_canvas_tools(ui_, stage_.projection()) : 0;
  show_message(ui_, layout.canvas);
  show_item_status(ui_, layout.canvas);
  show_dialogs(ui_);
  show_field_error(ui_);

  const std::optional<SplineSpace> space = ui_.editor.space();
  const int function_count = ui_.editor.surface() ? ui_.editor.surface()->definition().size.total()
                             : space              ? space->function_count() - space->wrapped_knots()
                                                  : 0;
  const bool is_stale =
      ui_.hovered.point >= function_count || ui_.hovered.datum >= ui_.editor.point_count();
  ui_.editor.highlight = is_stale ? Highlight{} : ui_.hovered;
  if (shows_plots())
    in_window("plot", layout.plot, [&] { plot_panel_.show(ui_, panes_, layout.plot); });
  in_window("canvas", layout.canvas, [&] {
    panes_.paint(ui_, stage_.upper(layout.canvas));
    if (ui_.editor.recipe<BasisDefinition>()) {
      paint_label(ui_, {"BASIS FUNCTIONS",
                        {layout.canvas.left + panel_padding, layout.canvas.top + 21},
                        look_.theme.muted,
                        TextStyle::small_bold,
                        Align::left});
    } else {
      paint_hint(ui_, panes_.hint(), layout.canvas, tools_end);
    }
  });
}

const char* App::text_for_field() {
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
  if (const Item* hull = ui_.editor.shows_hull() ? ui_.editor.hull() : nullptr) {
    const std::optional<Hydrostatics>& floats = hull->hull()->hydrostatics;
    return floats ? fmt::format(
                        "At a draft of {:.4g} m it displaces {:.5g} t, with KB {:.4g} m and KMt "
                        "{:.4g} m.",
                        floats->draft, floats->displacement, floats->kb, floats->kmt)
                  : "";
  }
  const Walkthrough* walkthrough = ui_.editor.walkthrough();
  return walkthrough ? walkthrough->text(ui_.editor.player.step(), screen_digits).caption : "";
}

std::string App::status() {
  Json handles = Json::array();
  const auto add = [&](const std::string& id, const Pixel& at) {
    handles.push_back({{"id", id}, {"x", at.x()}, {"y", at.y()}});
  };
  std::vector<Pane*> panes =
      workspace_.imports().waiting() ? std::vector<Pane*>{} : plot_panel_.panes();
  panes.insert(panes.begin(), &stage_.upper(ui_.canvas));
  for (const Pane* pane : panes) {
    for (const Handle& handle : pane->handles()) add(handle.id(), handle.at);
  }
  for (const Target& target : ui_.targets) add(target.id, target.at);
  const Editor& editor = ui_.editor;
  Json json{
      {"u", editor.u()},      {"step", editor.player.step()}, {"steps", editor.player.step_count()},
      {"caption", caption()}, {"frames", frames_drawn_},      {"handles", handles}};
  if (editor.surface()) json["v"] = editor.parameter(along_v);
  return json_text(json);
}

}  // namespace batten
