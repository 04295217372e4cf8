#pragma once

#include "app/ui.hpp"
#include "app/widgets/style.hpp"
#include "text/typed_signs.hpp"

namespace batten {

struct TextField {
  std::string id;
  /// What the field reads at rest, which may be rounded.
  std::string shown;
  /// The text to edit, which reads back exactly. Asked for only when needed.
  std::function<std::string()> exact;
  /// Previews the typed text, or throws `Error`.
  std::function<void(const std::string&)> apply;
  float width = 0;
  float height = control_height;
  Align align = Align::left;
  /// No box until the pointer is on it, as in a table.
  bool bare = false;
  TextStyle style = TextStyle::body;
  std::optional<Colour> colour;
  std::string tip;
  /// Of a number field.
  AngleUnit angles = AngleUnit::radians;
};

/// A field that applies its text as it is typed, as one entry of undo. While the text is bad, the
/// scene is as it was before the typing, and `show_field_error` says why.
void text_field(Ui& ui, const TextField& field);

/// A field for one number, which takes `0,5`, `1/3` and `sqrt(2)/2`. `field` gives its id and
/// looks.
void number_field(Ui& ui, TextField field, double value, const std::function<void(double)>& apply);

/// A field that changes nothing until it is left, and then returns its text if that is new. Its
/// `apply` only checks the text, and without `exact` the text to edit is the one shown.
std::optional<std::string> settled_field(Ui& ui, TextField field);

/// Whether a field has the keyboard.
bool is_typing();

/// Explains a refused text beside its field. Call once a frame, after the panels.
void show_field_error(Ui& ui);

}  // namespace batten
