#include "app/panels/player_panel.hpp"

#include <fmt/format.h>

#include <utility>

#include "app/kind_panels.hpp"
#include "app/panels/notation_menu.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/widgets.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"
#include "steps/algorithms.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"
#include "view/editor/practice.hpp"
#include "view/kind_view.hpp"

namespace batten {
namespace {

constexpr size_t most_formula_lines = 7;
constexpr float least_diagram_height = 170;
constexpr float presenter_button_width = 68;
constexpr double least_stacked_height = 240;

int parameter_count(const Editor& editor) {
  if (editor.steps.algorithm() == Algorithm::rules) return 0;
  return editor.has_v() ? 2 : 1;
}

std::string speed_text(double speed) { return rounded_text(speed) + "×"; }

void show_parameter_row(Ui& ui) {
  Player& player = ui.editor.steps.player;
  const float quarter = shared_width(4);
  if (parameter_count(ui.editor) > 0) {
    show_parameter_field(ui, along_u, 2 * quarter + 6);
    ImGui::SameLine();
    show_sweep_button(ui, quarter);
    ImGui::SameLine();
  } else {
    row_label(ui, tr("Speed"), 3 * quarter + 18);
  }
  std::vector<std::string> speeds(Player::speeds.size());
  std::transform(Player::speeds.begin(), Player::speeds.end(), speeds.begin(), speed_text);
  if (const auto chosen =
          dropdown(ui, "speed", speed_text(player.speed()), speeds, shared_width(1)))
    player.set_speed_index(*chosen);
  if (ui.editor.steps.algorithm() == Algorithm::blossom) show_arguments_row(ui);
  if (!ui.editor.has_v()) return;
  show_parameter_field(ui, along_v, 2 * quarter + 6);
  if (!ui.editor.net_size()) return;
  ImGui::SameLine();
  show_order_row(ui);
}

/// At the right of the heading just added.
void show_heading_tools(Ui& ui) {
  const float practise_width = width_for(ui, tr("Practise"), 72);
  constexpr float notation_width = 30;
  const Walkthrough* walkthrough = ui.editor.steps.walkthrough();
  const bool is_on = ui.editor.steps.practice.is_on;
  const bool can_practise = is_on || (walkthrough && walkthrough->exercise(1));
  const ImVec2 next = ImGui::GetCursorPos();
  ImGui::SetCursorPos(
      {next.x + shared_width(1) - notation_width - (can_practise ? practise_width + 4 : 0),
       next.y - 29});
  const bool opens =
      button(ui, {.id = "notation",
                  .text = "½",
                  .look = ui.editor.notation == Notation{} ? ButtonLook::quiet : ButtonLook::chosen,
                  .width = notation_width,
                  .height = 24,
                  .tip = tr("Exact fractions, and how to count")});
  if (begin_menu("notation", opens, 200, true)) {
    show_notation_choices(ui);
    end_menu();
  }
  ImGui::SameLine(0, 4);
  if (can_practise && button(ui, {.id = "practise",
                                  .text = tr("Practise"),
                                  .look = is_on ? ButtonLook::chosen : ButtonLook::outlined,
                                  .width = practise_width,
                                  .height = 24,
                                  .tip = tr("Find each next point yourself")}))
    set_practice(ui.editor, !is_on);
  if (!can_practise) ImGui::NewLine();
  ImGui::SetCursorPos(next);
}

/// The algorithm over its parameters, for a strip that is narrow and tall.
void show_stacked_choices(Ui& ui) {
  show_algorithm_row(ui);
  const int count = parameter_count(ui.editor);
  if (count == 0) return;
  show_parameter_field(ui, along_u, shared_width(2));
  ImGui::SameLine();
  count == 2 ? show_parameter_field(ui, along_v, shared_width(1)) : show_sweep_row(ui);
}

/// The algorithm and its parameters, in one row.
void show_strip_choices(Ui& ui) {
  const int count = parameter_count(ui.editor);
  const float field_width = count == 2 ? 80 : 96;
  const bool has_sweep = shared_width(1) > 330 && count == 1;
  show_algorithms(ui, shared_width(1) - (field_width + 6) * static_cast<float>(count) -
                          (has_sweep ? 66.0F : 0.0F));
  for (const Along along : std::span(both_directions).first(count)) {
    ImGui::SameLine();
    show_parameter_field(ui, along, field_width);
  }
  if (!has_sweep) return;
  ImGui::SameLine();
  show_sweep_row(ui);
}

void show_presenter_buttons(Ui& ui) {
  const auto toggle = [&](const char* id, const char* text, bool& is_on) {
    if (button(ui, {.id = id,
                    .text = text,
                    .look = is_on ? ButtonLook::chosen : ButtonLook::outlined,
                    .width = presenter_button_width}))
      is_on = !is_on;
  };
  const Walkthrough* walkthrough = own_views(ui.editor) ? nullptr : ui.editor.steps.walkthrough();
  if (has_plots(ui.editor)) toggle("present-plots", tr("Plots"), ui.presents_plots);
  if (walkthrough && !walkthrough->diagram_title().empty())
    toggle("present-diagram", walkthrough->is_evaluation() ? tr("Triangle") : tr("Diagram"),
           ui.presents_diagram);
  if (button(ui, {.id = "stop-presenting",
                  .text = tr("Exit"),
                  .width = presenter_button_width,
                  .tip = tr("Esc")}))
    ui.present(false);
}

}  // namespace

void PlayerPanel::show_strip(Ui& ui, const Rect& box, bool with_choices) {
  begin_panel("strip", box, ui.theme->panel, {panel_padding, 10},
              ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
  const float room = shared_width(1) - (ui.is_presenting ? presenter_button_width + 6 : 0.0F);
  const bool has_formula = room > 520;
  const float words_width = has_formula ? std::round(room * 0.48F) : room;
  const Item* subject = own_views(ui.editor) ? nullptr : ui.editor.subject();
  const Walkthrough* walkthrough = subject ? ui.editor.steps.walkthrough() : nullptr;
  const StepText text =
      walkthrough ? walkthrough->text(ui.editor.steps.player.step(), screen_digits) : StepText{};
  const auto column = [&](const char* id, float width, const std::function<void()>& contents) {
    ImGui::BeginChild(id, {width, 0});
    contents();
    ImGui::EndChild();
    ImGui::SameLine();
  };
  column("words", words_width, [&] {
    if (!subject || algorithms_for(*subject).empty())
      return paragraph(ui, shown_text(ui.editor.scene().title), ui.theme->text, TextStyle::bold);
    if (with_choices)
      box.height() >= least_stacked_height ? show_stacked_choices(ui) : show_strip_choices(ui);
    show_transport(ui, false);
    if (!ui.editor.steps.walkthrough())
      return paragraph(ui, as_sentence(ui.editor.steps.problem()), ui.theme->danger,
                       TextStyle::caption);
    ui.editor.steps.practice.is_on&& with_choices ? ui.practice_form.show(ui)
                                                  : show_step_words(ui, text);
  });
  if (has_formula)
    column("formula", room - words_width - 6,
           [&] { show_step_formula(ui, text.formula, with_choices ? 6 : 5); });
  if (ui.is_presenting)
    column("buttons", presenter_button_width, [&] { show_presenter_buttons(ui); });
  ImGui::End();
}

void PlayerPanel::show_diagram_alone(Ui& ui, PaneHost& panes, const Rect& box) {
  begin_panel("diagram", box, ui.theme->panel, {panel_padding, 14});
  show_diagram(ui, panes, 60);
  ImGui::End();
}

void PlayerPanel::show_diagram(Ui& ui, PaneHost& panes, float least_height) {
  const Walkthrough* walkthrough = ui.editor.steps.walkthrough();
  if (!walkthrough || walkthrough->diagram_title().empty()) return;
  heading(ui, walkthrough->diagram_title());
  const ImVec2 room = ImGui::GetContentRegionAvail();
  const Pixel corner = to_pixel(ImGui::GetCursorScreenPos());
  diagram_.set_frame(
      Rect::spanning(corner, corner + Pixel(room.x, std::max(room.y, least_height))));
  panes.feed(ui, diagram_, diagram_.frame());
  panes.paint(ui, diagram_);
}

void PlayerPanel::show(Ui& ui, PaneHost& panes, const Rect& box, bool with_choices) {
  begin_panel("player", box, ui.theme->panel, {panel_padding, 14});
  heading(ui, tr("Step through"));
  const Item* item = ui.editor.subject();
  if (!item || algorithms_for(*item).empty()) {
    paragraph(ui, item ? panels_of(*item).why_no_steps() : tr(no_curve_yet), ui.theme->muted);
    ImGui::End();
    return;
  }
  if (with_choices) {
    show_heading_tools(ui);
    show_algorithm_row(ui);
    show_parameter_row(ui);
  }
  show_transport(ui, true);
  if (!ui.editor.steps.walkthrough()) {
    // Typing in a field above has replaced the scene, and `item` with it.
    paragraph(ui, as_sentence(ui.editor.steps.problem()),
              ui.editor.subject()->progress() ? ui.theme->muted : ui.theme->danger,
              TextStyle::caption);
    ImGui::End();
    return;
  }
  ui.editor.steps.practice.is_on ? ui.practice_form.show(ui)
                                 : show_step(ui, *ui.editor.steps.walkthrough());
  show_diagram(ui, panes, least_diagram_height);
  ImGui::End();
}

void PlayerPanel::show_step(Ui& ui, const Walkthrough& walkthrough) {
  const Player& player = ui.editor.steps.player;
  const StepText text = walkthrough.text(player.step(), screen_digits);
  const float top = ImGui::GetCursorPosY();
  show_step_words(ui, text);
  show_step_formula(ui, text.formula, most_formula_lines);

  const bool rational = ui.editor.subject()->is_rational();
  const std::string key =
      fmt::format("{} {} {} {} {}", name_of(ui.editor.steps.algorithm()).key, ui.editor.selected(),
                  player.step_count(), rational, ImGui::GetWindowHeight());
  if (std::exchange(text_height_key_, key) != key) text_height_ = 0;
  text_height_ = std::max(text_height_, ImGui::GetCursorPosY() - top);
  ImGui::SetCursorPosY(top + text_height_);
}

}  // namespace batten
