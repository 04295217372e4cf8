#include "app/panels/player_controls.hpp"

#include <fmt/format.h>

#include "app/widgets/form_rows.hpp"
#include "app/widgets/formula_card.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "spline/messages.hpp"
#include "steps/algorithms.hpp"
#include "text/expression.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"
#include "view/editor/practice.hpp"
#include "view/editor/step_commands.hpp"

namespace batten {

void show_algorithms(Ui& ui, float width) {
  std::vector<Algorithm> algorithms = algorithms_for(*ui.editor.subject());
  std::sort(algorithms.begin(), algorithms.end());
  std::vector<std::string> titles(algorithms.size());
  std::transform(algorithms.begin(), algorithms.end(), titles.begin(),
                 [](Algorithm one) { return tr(name_of(one).title); });
  const std::string current = tr(name_of(ui.editor.steps.algorithm()).title);
  if (const std::optional<int> chosen = dropdown(ui, "algorithm", current, titles, width)) {
    set_algorithm(ui.editor, algorithms[*chosen]);
  }
}

void show_parameter_field(Ui& ui, Along along, float width) {
  row_label(ui, fmt::format("{} =", letter_of(along)), 28);
  number_field(ui, {.id = {letter_of(along)}, .width = width - 28}, ui.editor.parameter(along),
               [&](double value) { ui.editor.set_parameter(along, value); });
}

void show_sweep_button(Ui& ui, float width) {
  if (button(ui, {.id = "sweep",
                  .text = ui.editor.steps.player.is_sweeping() ? tr("Stop") : tr("Sweep"),
                  .width = width,
                  .tip = tr("Run u over the domain, and draw the curve behind it (S)")}))
    toggle_sweep(ui.editor);
}

void show_transport(Ui& ui, bool with_slider) {
  Player& player = ui.editor.steps.player;
  const int last = player.step_count() - 1;
  const float quarter = shared_width(4);
  const int before = player.step();
  if (button(ui, {.id = "restart", .text = tr("Restart"), .width = quarter, .enabled = before > 0}))
    player.go_to(0);
  ImGui::SameLine();
  if (button(ui, {.id = "back", .text = tr("Back"), .width = quarter, .enabled = before > 0}))
    player.back();
  ImGui::SameLine();
  if (button(ui, {.id = "play",
                  .text = player.is_running() ? tr("Pause") : tr("Play"),
                  .look = ButtonLook::primary,
                  .width = quarter})) {
    player.play_or_pause();
  }
  ImGui::SameLine();
  if (button(
          ui,
          {.id = "next", .text = tr("Next"), .width = shared_width(1), .enabled = before < last}))
    player.next();
  const double place = last > 0 ? std::max(player.step() - 1 + player.progress(), 0.0) / last : 0;
  if (const std::optional<double> held =
          with_slider ? slider(ui, "step", place, shared_width(1), 1.0 / std::max(last, 1))
                      : std::nullopt) {
    player.go_to(static_cast<int>(std::lround(*held * last)));
  }
  // Stepping through something hidden would seem to do nothing.
  if (player.step() != before) ui.editor.show.construction = true;
}

void show_step_words(Ui& ui, const StepText& text) {
  const Player& player = ui.editor.steps.player;
  paragraph(ui, tr("Step {} of {} · {}", player.step() + 1, player.step_count(), text.heading),
            ui.theme->text, TextStyle::bold);
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() - 3);
  paragraph(ui, text.caption, ui.theme->muted, TextStyle::caption);
}

void show_step_formula(Ui& ui, std::vector<FormulaLine> lines, size_t most_lines) {
  if (lines.size() > most_lines) {
    lines.erase(lines.begin() + static_cast<long>(most_lines) - 2, lines.end() - 1);
    lines.insert(lines.end() - 1, {{"…"}});
  }
  if (!lines.empty()) formula_card(ui, lines);
}

void show_algorithm_row(Ui& ui) { show_algorithms(ui, shared_width(1)); }
void show_sweep_row(Ui& ui) { show_sweep_button(ui, shared_width(1)); }

void show_arguments_row(Ui& ui) {
  Editor& editor = ui.editor;
  if (!editor.curve()) return;
  const int degree = editor.curve()->degree();
  const std::vector<double> arguments =
      blossom_arguments(*editor.curve(), editor.u(), editor.questions.arguments);
  const auto joined = [&](const auto& write) {
    std::string text;
    for (const double value : arguments) text += (text.empty() ? "" : "  ") + write(value);
    return text;
  };
  const float button_room = width_for(ui, tr("All at u"), 72);
  row_label(ui, "t =", 28);
  text_field(ui, {.id = "arguments",
                  .shown = joined([](double value) { return rounded_text(value); }),
                  .exact = [&] { return joined(typed_text); },
                  .apply =
                      [&](const std::string& typed) {
                        const std::vector<double> values = parse_field_list(typed);
                        if (count_of(values) != degree)
                          throw Error(Fault::point_count,
                                      tr_count(degree, "give {} argument",
                                               "give {} arguments, parted by spaces", degree));
                        set_arguments(editor, values);
                      },
                  .width = shared_width(1) - button_room - 6,
                  .tip = tr("The blossom’s arguments. They can be dragged in the plot too")});
  ImGui::SameLine();
  if (button(ui, {.id = "arguments-together",
                  .text = tr("All at u"),
                  .width = button_room,
                  .enabled = count_of(editor.questions.arguments) == degree}))
    set_arguments(editor, {});
}

void show_order_row(Ui& ui) {
  const std::vector<std::string> orders{tr("Rows first"), tr("Columns first")};
  const bool columns_first = ui.editor.steps.columns_first();
  if (const auto chosen =
          dropdown(ui, "order", orders[columns_first ? 1 : 0], orders, shared_width(1));
      chosen && (*chosen == 1) != columns_first)
    swap_order(ui.editor);
}

void show_parameter_sliders(Ui& ui) {
  Editor& editor = ui.editor;
  for (const Along along : std::span(both_directions).first(editor.has_v() ? 2 : 1)) {
    show_parameter_field(ui, along, 112);
    beside_field();
    const Interval range = editor.range(along);
    if (const auto share = slider(ui, {letter_of(along)}, range.ratio_of(editor.parameter(along)),
                                  shared_width(1), 0.01)) {
      Place place = editor.place();
      place[along] = range.at(*share);
      editor.point_at(place);
    }
  }
}

void show_steps_in_brief(Ui& ui) {
  show_transport(ui, false);
  const Playback& steps = ui.editor.steps;
  if (!steps.walkthrough())
    return paragraph(ui, as_sentence(steps.problem()), ui.theme->danger, TextStyle::caption);
  const StepText text = steps.walkthrough()->text(steps.player.step(), screen_digits);
  show_step_words(ui, text);
  show_step_formula(ui, text.formula, 5);
}

void show_practice_in_brief(Ui& ui) {
  if (!ui.editor.steps.practice.is_on) {
    if (button(ui, {.id = "practise", .text = tr("Practise"), .width = shared_width(1)}))
      set_practice(ui.editor, true);
    return;
  }
  ui.practice_form.show(ui);
  // The form then names the player's buttons.
  if (!open_exercise(ui.editor) && !ui.shows_strip) show_transport(ui, false);
}

}  // namespace batten
