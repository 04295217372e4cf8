#include "app/editing/note_form.hpp"

#include <utility>

#include "app/panels/dialogs.hpp"
#include "app/widgets/text_area.hpp"
#include "app/widgets/widgets.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"
#include "view/canvas/canvas_drags.hpp"
#include "view/canvas/notes.hpp"

namespace batten {

void begin_note(Ui& ui, const Point& at) {
  if (!ui.shows_canvas)
    return ui.workspace.tell(
        {tr("Notes go on the canvas, which this view lacks. Select a curve or a surface first."),
         true});
  ui.note_form = {count_of(ui.editor.scene().canvas_notes), {at}};
}

void begin_note(Ui& ui) {
  const Projection view(ui.editor.camera, ui.canvas);
  const double stagger = 24 * (count_of(ui.editor.scene().canvas_notes) % 8);
  const Pixel at(ui.canvas.centre().x() - 100 + stagger, ui.canvas.top + 56 + stagger);
  begin_note(ui, settled(view.to_point(at, view.camera().centre), view, false));
}

void edit_note(Ui& ui, int index) {
  ui.note_form = {index, ui.editor.scene().canvas_notes[index]};
  // A text area parts its paragraphs by blank lines.
  ui.note_form.note.text = replace_all(ui.note_form.note.text, "\n", "\n\n");
}

void show_note_form(Ui& ui) {
  NoteForm& form = ui.note_form;
  if (!begin_dialog("note form", form.index.has_value(), 360)) return;
  paragraph(ui, tr("A note on the canvas"), ui.theme->text, TextStyle::bold);
  if (!std::exchange(form.has_taken_keys, true)) ImGui::SetKeyboardFocusHere();
  text_area(ui, "note", form.note.text, tr("Its text"), 3);
  const auto keep = [&] {
    const std::string text = replace_all(form.note.text, " \\par ", "\n");
    set_note(ui.editor, *form.index, {form.note.at, replace_all(text, "\n\n", "\n")});
  };
  if (finish_dialog(ui, tr("Done"), form.problem, keep)) form.index.reset();
}

}  // namespace batten
