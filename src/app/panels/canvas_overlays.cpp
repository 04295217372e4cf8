#include "app/panels/canvas_overlays.hpp"

#include "app/inspectors/shared_parts.hpp"
#include "app/kind_panels.hpp"
#include "app/panels/notation_menu.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/widgets.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"
#include "view/curve/refine_commands.hpp"
#include "view/editor/framing.hpp"
#include "view/kind_view.hpp"

namespace batten {
namespace {

void show_directions(Ui& ui, bool has_room) {
  struct Direction {
    const char* id;
    const char* title;
    Camera camera;
  };
  const std::array directions{Direction{"view-Top", tr("Top"), {}},
                              Direction{"view-Front", tr("Front"), {.tilt = 90}},
                              Direction{"view-Side", tr("Side"), {.turn = 90, .tilt = 90}},
                              Direction{"view-3D", "3D", oblique_camera()}};
  Camera& camera = ui.editor.camera;
  if (!has_room) {
    ImGui::SameLine(0, 4);
    const auto chosen = dropdown(
        ui, "view", tr("View"),
        {directions[0].title, directions[1].title, directions[2].title, directions[3].title}, 70,
        tool_height);
    if (!chosen) return;
    camera = directions[*chosen].camera;
    fit_view(ui.editor);
    return;
  }
  for (const auto& [id, title, from] : directions) {
    const bool current = camera.turn == from.turn && camera.tilt == from.tilt;
    ImGui::SameLine(0, &title == &directions[0].title ? 12 : 4);
    if (!button(ui, {.id = id,
                     .text = title,
                     .look = current ? ButtonLook::chosen : ButtonLook::outlined,
                     .height = tool_height})) {
      continue;
    }
    camera = from;
    fit_view(ui.editor);
  }
}

void show_switches(Ui& ui) {
  const bool clicked = button(ui, {.id = "show",
                                   .text = tr("Show"),
                                   .icon = Icon::chevron,
                                   .width = width_for(ui, tr("Show"), 54, 32),
                                   .height = tool_height});
  if (!begin_menu("show", clicked, 250)) return;
  const unsigned kinds = switches_for(ui.editor);
  for (const ShownName& name : shown_names) {
    if ((name.kinds & kinds) == 0) continue;
    space(4);
    ImGui::SetCursorPosX(12);
    if (checkbox(ui, std::string(name.key), switch_title(name, kinds), ui.editor.show.*name.flag))
      ui.editor.refresh();
    space(3);
  }
  show_notation_choices(ui);
  end_menu();
}

void show_shading(Ui& ui, const Rect& canvas) {
  const char* const current = tr(shading_titles[static_cast<size_t>(ui.editor.choices.shading)]);
  ImGui::SameLine(0, canvas.width() < 540 ? 4 : 12);
  const auto room = static_cast<float>(canvas.right - 4 - ImGui::GetCursorScreenPos().x);
  shading_dropdown(ui, std::clamp(width_for(ui, current, 74, 36), 74.0F, std::max(room, 74.0F)),
                   tool_height);
}

void show_zoom_buttons(Ui& ui, const Projection& projection) {
  ImGui::SameLine(0, 12);
  if (button(ui, {.id = "zoom-out",
                  .icon = Icon::minus,
                  .height = tool_height,
                  .tip = tr("Zoom out (−)")}))
    ui.editor.camera = projection.zoomed(1 / 1.5, projection.frame().centre());
  ImGui::SameLine(0, 4);
  if (button(
          ui,
          {.id = "zoom-in", .icon = Icon::plus, .height = tool_height, .tip = tr("Zoom in (+)")}))
    ui.editor.camera = projection.zoomed(1.5, projection.frame().centre());
}

struct CardPlace {
  const char* name;
  Pixel at;
  /// 0 hangs it from `at`, and 1 stands it there.
  float pivot;
  double room;
};

/// A message over the canvas, with `controls` under its text, and a cross if it can be dismissed.
void show_card(Ui& ui, const CardPlace& place, const Message& message,
               const std::function<void()>& controls, const std::function<void()>& dismiss) {
  const Theme& theme = *ui.theme;
  const float chrome = dismiss ? 54 : 28;
  const float width =
      std::clamp(std::min(ui.fonts.width(message.text, TextStyle::body) + chrome + 2,
                          static_cast<float>(place.room) - 24),
                 260.0F, 620.0F);
  begin_overlay(place.name, place.at, {0.5F, place.pivot});
  const Pixel corner = to_pixel(ImGui::GetWindowPos());
  const Rect box = Rect::spanning(corner, corner + to_pixel(ImGui::GetWindowSize()));
  const Colour colour = message.is_error ? theme.danger : theme.accent;
  paint_box(box, theme.control, {}, 8);
  paint_box(box, colour.faded(0.07), colour.faded(0.7), 8);
  ImGui::SetCursorPos({14, 10});
  ImGui::BeginChild("text", {width - chrome, 0},
                    ImGuiChildFlags_AutoResizeY | ImGuiChildFlags_AlwaysAutoResize);
  paragraph(ui, message.text, message.is_error ? theme.danger : theme.text);
  controls();
  ImGui::EndChild();
  ImGui::Dummy({width, 4});
  if (dismiss) {
    ImGui::SetCursorPos({width - 33, 7});
    if (button(ui, {.id = "dismiss",
                    .look = ButtonLook::quiet,
                    .icon = Icon::cross,
                    .height = tool_height}))
      dismiss();
  }
  ImGui::End();
}

/// Returns whether Cancel was pressed.
bool progress_row(Ui& ui, const char* cancel_id, double progress) {
  ImGui::Dummy({shared_width(1) - width_for(ui, tr("Cancel"), 84, 33), control_height});
  const Rect track = Rect::around(last_item_box().centre(), {last_item_box().width() / 2, 3});
  paint_box(track, ui.theme->border, {}, 3);
  paint_box({track.left, track.top, mix(track.left, track.right, progress), track.bottom},
            ui.theme->accent, {}, 3);
  ImGui::SameLine();
  return button(ui, {.id = cancel_id, .text = tr("Cancel")});
}

void show_opening(Ui& ui, const Rect& canvas, const Arrival& opening) {
  show_card(
      ui, {"status", {canvas.centre().x(), canvas.top + 48}, 0, canvas.width()},
      {tr("Reading {}…", opening.title)},
      [&] {
        if (progress_row(ui, "cancel-opening", opening.progress)) ui.workspace.cancel_opening();
      },
      nullptr);
}

}  // namespace

/// In a course page the wheel alone scrolls that page, so the clauses that name it are replaced.
std::string with_control_key(std::string hint) {
  hint = replace_all(hint, tr("Scroll to zoom in first"), tr("Ctrl+scroll to zoom in first"));
  for (const char* clause : {tr("Scroll to zoom"), tr("scroll to zoom")}) {
    if (hint.ends_with(clause)) return replace_all(hint, clause, tr("Ctrl+scroll to zoom"));
  }
  return hint;
}
void show_fit_button(Ui& ui, float gap) {
  ImGui::SameLine(0, gap);
  if (button(ui, {.id = "fit",
                  .text = tr("Fit"),
                  .height = tool_height,
                  .tip = tr("Show everything (F)")}))
    fit_view(ui.editor);
}

double show_canvas_tools(Ui& ui, const Projection& projection) {
  Editor& editor = ui.editor;
  const Rect& canvas = projection.frame();
  begin_overlay("canvas tools", {canvas.left + 12, canvas.top + 10}, {0, 0});
  const OwnPanels* panels = own_panels(editor);
  if (panels) {
    panels->show_view_choice(ui, canvas.width());
    if (own_views(editor)) {
      const double end = last_item_box().right;
      ImGui::End();
      return end;
    }
    ImGui::SameLine(0, 12);
  }
  show_switches(ui);
  const bool is_shaded = editor.surface() || editor.has_facets();
  const bool is_crowded = canvas.width() < 540 && (is_shaded || panels);
  if (!is_crowded) show_zoom_buttons(ui, projection);
  show_fit_button(ui, 4);
  if (!is_crowded) ImGui::SameLine(0, 4);
  if (!is_crowded &&
      button(ui, {.id = "snap",
                  .text = tr("Snap"),
                  .look = editor.snap_to_grid ? ButtonLook::chosen : ButtonLook::outlined,
                  .height = tool_height,
                  .tip = tr("Snap points to the grid (G)")})) {
    editor.snap_to_grid = !editor.snap_to_grid;
  }
  if (editor.tool == Tool::pull) {
    ImGui::SameLine(0, 4);
    if (button(ui, {.id = "pull",
                    .text = tr("Pull"),
                    .look = ButtonLook::chosen,
                    .height = tool_height,
                    .tip = tr("Stop pulling the curve (Esc)")}))
      editor.tool = Tool::edit;
  }
  if (is_spatial(editor)) show_directions(ui, canvas.width() > (is_shaded ? 700 : 540));
  if (is_shaded) show_shading(ui, canvas);
  const double right = last_item_box().right;
  ImGui::End();
  return right;
}

void paint_hint(const Ui& ui, const std::string& hint, const Rect& canvas, double left) {
  std::string text = hint;
  if (is_lifted(ui.editor)) {
    const std::string whole =
        tr("The curve is the shadow of a polynomial one, cast from the origin onto w = 1");
    const bool has_room = ui.fonts.width(whole, TextStyle::small) < canvas.width() - 80;
    paint_label(ui, {has_room ? whole : tr("The curve is the shadow of a polynomial one"),
                     {canvas.left + 12, canvas.bottom - 32},
                     ui.theme->level(3),
                     TextStyle::small,
                     Align::left});
  }
  if (text.empty() && !own_views(ui.editor) && shows_subject(ui.editor) &&
      ui.editor.subject()->points()) {
    text = is_spatial(ui.editor) ? tr("Drag to orbit · right-drag to pan")
                                 : tr("Drag a point · double-click to add");
    text = text + " · " + tr("scroll to zoom");
  }
  if (ui.workspace.is_embedded()) text = with_control_key(text);
  if (ImGui::GetIO().MouseSource == ImGuiMouseSource_TouchScreen) return;
  // A narrow canvas drops clauses from the end.
  while (ui.fonts.width(text, TextStyle::small) > canvas.right - left - 28) {
    const size_t last_clause = text.rfind(" · ");
    if (last_clause == std::string::npos) return;
    text.resize(last_clause);
  }
  const double width = ui.fonts.width(text, TextStyle::small);
  if (width > 0)
    paint_box({canvas.right - 20 - width, canvas.top + 14, canvas.right - 8, canvas.top + 32},
              ui.theme->canvas.faded(0.9));
  paint_label(ui, {text,
                   {canvas.right - 14, canvas.top + 23},
                   ui.theme->muted,
                   TextStyle::small,
                   Align::right});
}

void show_message(Ui& ui, const Rect& canvas) {
  const bool asks = ui.editor.proposal.has_value();
  if (!asks && !ui.workspace.message()) return;
  const Message message = asks ? Message{ui.editor.proposal->question} : *ui.workspace.message();
  // A question hangs below the canvas, clear of the curve that it is about.
  show_card(
      ui,
      {"message",
       {canvas.centre().x(), canvas.bottom + (asks ? 6 : -26)},
       asks ? 0.0F : 1.0F,
       canvas.width()},
      message,
      [&] {
        if (!asks) return;
        if (button(ui,
                   {.id = "accept", .text = tr("Change the shape"), .look = ButtonLook::primary}))
          accept_proposal(ui.editor);
        ImGui::SameLine();
        if (button(ui, {.id = "decline", .text = tr("Keep it")})) ui.editor.proposal.reset();
      },
      [&] { ui.workspace.dismiss_message(); });
}

void show_prompt(Ui& ui, const std::string& text, const std::function<void()>& dismiss) {
  show_card(
      ui, {"prompt", {ui.canvas.centre().x(), ui.canvas.top + 48}, 0, ui.canvas.width()}, {text},
      [] {}, dismiss);
}

void show_item_status(Ui& ui, const Rect& canvas) {
  if (const std::optional<Arrival> opening = ui.workspace.opening())
    return show_opening(ui, canvas, *opening);
  const Item* item = ui.editor.subject();
  if (!item || own_views(ui.editor) || (!item->progress() && item->solution().problem.empty()) ||
      (item->progress() && item->is_solved()))
    return;
  const char* const invitation = panels_of(*item).invitation(ui.editor);
  const std::string text = item->progress() ? tr("Fitting… {:.0f}%", 100 * *item->progress())
                           : invitation     ? invitation
                                            : as_sentence(item->solution().problem);
  show_card(
      ui, {"status", {canvas.centre().x(), canvas.top + 48}, 0, canvas.width()},
      {text, !item->progress() && !invitation},
      [&] {
        if (const std::optional<double> progress = item->progress()) {
          if (progress_row(ui, "cancel-fit", *progress)) {
            item->cancel();
            ui.editor.refresh();
          }
        } else if (item->is_cancelled() &&
                   button(ui, {.id = "restart-fit", .text = tr("Start again")})) {
          item->restart();
        }
      },
      nullptr);
}

}  // namespace batten
