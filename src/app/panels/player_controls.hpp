#pragma once

#include "app/ui.hpp"
#include "steps/walkthrough.hpp"

namespace batten {

// The step player's controls, which its panel, its strip and a lesson's page each arrange in their
// own way. The editor has a subject.

/// The digits that the panel and the status show.
inline constexpr int screen_digits = 4;

void show_algorithms(Ui& ui, float width);
/// "u =" and its field, `width` in all.
void show_parameter_field(Ui& ui, Along along, float width);
void show_sweep_button(Ui& ui, float width);
void show_transport(Ui& ui, bool with_slider);
void show_step_words(Ui& ui, const StepText& text);
void show_step_formula(Ui& ui, std::vector<FormulaLine> lines, size_t most_lines);

// These fill what is left of a row.

void show_algorithm_row(Ui& ui);
void show_sweep_row(Ui& ui);
/// Of a surface: rows or columns first.
void show_order_row(Ui& ui);
void show_parameter_sliders(Ui& ui);
/// The transport with the step's words and formulas.
void show_steps_in_brief(Ui& ui);
/// The open exercise, or else a button that starts practice.
void show_practice_in_brief(Ui& ui);

/// The blossom's arguments.
void show_arguments_row(Ui& ui);

}  // namespace batten
