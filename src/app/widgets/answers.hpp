#pragma once

#include "app/ui.hpp"

namespace batten {

// What a student answers with, and is answered with. Texts are markup.

enum class Tone { neutral, right, wrong };

Colour colour_of(Tone tone, const Theme& theme);

/// A reply on a tinted card.
void show_verdict(Ui& ui, const std::string& markup, Tone tone);

/// A field that fills the row, with a Check button, and `prompt` in it while it is empty. Returns
/// whether the answer in `text` has just been given, by Enter or by the button.
bool answer_field(Ui& ui, const std::string& id, std::string& text, const std::string& prompt);

/// One of a list of choices. It has a tone once it is chosen. Returns whether it was pressed.
bool choice_card(Ui& ui, const std::string& id, const std::string& markup,
                 std::optional<Tone> tone);

/// The prompt of a field that asks for a point.
std::string point_prompt(int dimension);
}  // namespace batten
