#include "view/canvas/notes.hpp"

#include "batten/error.hpp"
#include "draw/wrap.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"
#include "view/canvas/canvas_drags.hpp"

namespace batten {
namespace {

constexpr double widest_note = 260;
constexpr double note_line_height = 18;
constexpr double note_padding = 7;
constexpr TextStyle note_style = TextStyle::caption;

struct SetNote {
  int index;
  Rect box;
  std::vector<std::string> lines;
};

/// Those that are in view, from back to front.
std::vector<SetNote> set_notes(const Scene& scene, const Projection& projection, const Look& look) {
  const auto width_of = [&](std::string_view text) { return look.text_width(text, note_style); };
  const Rect& frame = projection.frame();
  std::vector<SetNote> notes;
  for (int index = 0; index < count_of(scene.canvas_notes); ++index) {
    const CanvasNote& note = scene.canvas_notes[index];
    const Pixel corner = projection.to_pixel(note.at).array().round();
    if (corner.x() > frame.right || corner.y() > frame.bottom ||
        !frame.grown(2000).contains(corner))
      continue;
    SetNote set{index};
    double width = 0;
    for (const std::string_view line :
         wrapped(note.text, std::min(widest_note, frame.width() - 4 * note_padding), width_of)) {
      set.lines.push_back(shortened(line, 120));
      width = std::max(width, width_of(set.lines.back()));
    }
    const Pixel size(std::ceil(width) + 2 * note_padding,
                     note_line_height * count_of(set.lines) + note_padding);
    // One whose corner is in view is moved in, so that it can all be read.
    const Pixel shown = frame.contains(corner)
                            ? Pixel(corner.cwiseMin(Pixel(frame.right, frame.bottom) - size)
                                        .cwiseMax(Pixel(frame.left, frame.top)))
                            : corner;
    set.box = Rect::spanning(shown, shown + size);
    if (set.box.overlaps(frame)) notes.push_back(std::move(set));
  }
  return notes;
}

}  // namespace

void draw_canvas_notes(DrawingBuilder& builder, const Editor& editor) {
  const Theme& theme = builder.theme();
  const Colour amber = theme.point(1);
  Drawing& drawing = builder.drawing();
  for (const SetNote& note : set_notes(editor.scene(), builder.projection(), builder.look())) {
    // Text goes over every shape, so what lies under the note must go.
    std::erase_if(drawing.labels, [&](const Label& label) {
      return label_box(label, builder.look()).overlaps(note.box);
    });
    drawing.fill(note.box.corners(), theme.canvas.faded(0.92));
    drawing.fill(note.box.corners(), amber.faded(0.12));
    drawing.outline(note.box.grown(-0.5).corners(), editor.picking.note == note.index
                                                        ? Pen{theme.accent, 1.6}
                                                        : Pen{amber.faded(0.6)});
    for (int k = 0; k < count_of(note.lines); ++k) {
      const Pixel at(note.box.left + note_padding,
                     note.box.top + note_padding / 2 + (k + 0.5) * note_line_height);
      drawing.labels.push_back({note.lines[k], at, theme.text, note_style, Align::left});
    }
  }
}

std::vector<Handle> note_handles(const Scene& scene, const Projection& projection,
                                 const Look& look) {
  std::vector<Handle> handles;
  for (const SetNote& note : set_notes(scene, projection, look))
    handles.push_back({HandleKind::note, note.index, note.box.centre()});
  return handles;
}

std::optional<int> note_at(const Scene& scene, const Projection& projection, const Look& look,
                           const Pixel& at) {
  std::optional<int> found;
  for (const SetNote& note : set_notes(scene, projection, look)) {
    if (note.box.contains(at)) found = note.index;
  }
  return found;
}

Drag drag_note(Editor& editor, const Projection& projection, int index, const Pixel& from) {
  return [&editor, projection, index, from,
          start = editor.scene().canvas_notes[index].at](const Pointer& pointer) {
    Scene scene = editor.scene();
    scene.canvas_notes[index].at =
        settled(start + projection.to_shift(pointer.at - from), projection, false)
            .cwiseMax(-max_magnitude)
            .cwiseMin(max_magnitude);
    editor.preview(std::move(scene));
  };
}

void set_note(Editor& editor, int index, CanvasNote note) {
  note.text = std::string(trimmed(note.text));
  note.at = note.at.cwiseMax(-max_magnitude).cwiseMin(max_magnitude);
  if (const size_t length = code_points(note.text).size(); length > CanvasNote::most_letters)
    throw Error(Fault::too_large, tr("the note has {} letters, and may have up to {}", length,
                                     CanvasNote::most_letters));
  Scene scene = editor.scene();
  std::vector<CanvasNote>& notes = scene.canvas_notes;
  index = std::min(index, count_of(notes));
  if (index < count_of(notes)) notes.erase(notes.begin() + index);
  if (!note.text.empty()) notes.insert(notes.begin() + index, std::move(note));
  editor.picking.note.reset();
  editor.apply(std::move(scene), false);
}

}  // namespace batten
