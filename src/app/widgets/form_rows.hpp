#pragma once

#include "app/ui.hpp"
#include "text/typed_signs.hpp"

namespace batten {

// Labelled rows that the inspectors share. Each `preview` throws `Error` on a value that it
// refuses.

inline constexpr float label_width = 76;

struct Stepper {
  std::string id;
  std::string label;
  int value;
  int least;
  int most;
  /// Small text after the buttons.
  std::string aside;
  /// Why it cannot go higher.
  std::string tip_at_most;
};

/// A whole number, with − and + beside its field.
void stepper_row(Ui& ui, const Stepper& stepper, const std::function<void(int)>& preview);

/// The same for a degree, which reads as the order where the notation has that. `preview` is given
/// the degree all the same.
void degree_row(Ui& ui, Stepper degree, const std::function<void(int)>& preview);

/// Puts the next control, a slider, beside the field just added.
void beside_field();

/// Sets controls off on a card of their own.
void in_card(Ui& ui, const std::function<void()>& contents);

void number_row(Ui& ui, const std::string& id, const std::string& label, double value,
                const std::function<void(double)>& preview, AngleUnit angles = AngleUnit::radians);

void interval_row(Ui& ui, Interval interval, const std::function<void(Interval)>& preview);

/// A slider from 0 to 1 whose whole drag is one entry of undo.
void slider_row(Ui& ui, const std::string& id, double value,
                const std::function<void(double)>& preview);

/// A slider over the logarithms of `range`, which sets values of three digits.
void logarithmic_slider(Ui& ui, const std::string& id, double value, Interval range,
                        const std::function<void(double)>& preview);

/// The field and the slider for a tolerance, on data of this size.
void tolerance_rows(Ui& ui, double tolerance, double size,
                    const std::function<void(double)>& preview);

/// A name on the left and its value on the right.
void fact_row(Ui& ui, const std::string& name, const std::string& value);

/// A fit's notes. That of its `swing`, if it has one, comes first, over a button named `remedy`.
/// Returns whether that was pressed.
bool note_rows(Ui& ui, const std::vector<std::string>& notes, const Swing* swing,
               const char* remedy);

/// Throws `Error` unless `value` is whole.
int whole_number(double value);

/// Previews the selected item's recipe, which is of this kind, after `change`.
template <class Kind, class Change>
void preview_changed(Ui& ui, const Change& change) {
  Kind recipe = *ui.editor.recipe<Kind>();
  change(recipe);
  ui.editor.preview(Recipe(std::move(recipe)));
}

/// Makes what `preview` does one entry of undo, and shows its error if it throws one.
void apply_now(Ui& ui, const std::function<void()>& preview);

}  // namespace batten
