#include "view/plots/argument_handles.hpp"

#include "draw/fraction_text.hpp"
#include "steps/algorithms.hpp"
#include "text/numbers.hpp"
#include "view/editor/step_commands.hpp"

namespace batten {
namespace {

constexpr int most_held_arguments = 12;
constexpr double argument_row_height = 22;

std::vector<double> shown_arguments(const Editor& editor) {
  const bool are_shown = editor.curve() && editor.show.construction &&
                         editor.curve()->degree() <= most_held_arguments &&
                         editor.steps.algorithm() == Algorithm::blossom;
  return are_shown ? blossom_arguments(*editor.curve(), editor.u(), editor.questions.arguments)
                   : std::vector<double>{};
}

}  // namespace

std::vector<Handle> argument_handles(const Editor& editor, const ParameterAxis& axis) {
  const std::vector<double> arguments = shown_arguments(editor);
  const double pitch =
      std::min(argument_row_height + 2, axis.box.height() / std::max(count_of(arguments), 1));
  std::vector<Handle> handles;
  for (const double value : arguments) {
    const int index = count_of(handles);
    handles.push_back(
        {HandleKind::argument,
         index,
         {axis.x_of(axis.range.clamp(value)), axis.box.top + 3 + (index + 0.5) * pitch},
         30,
         Cursor::horizontal});
  }
  return handles;
}

void draw_arguments(Drawing& drawing, const Editor& editor, const ParameterAxis& axis,
                    const Look& look) {
  const std::vector<double> arguments = shown_arguments(editor);
  const std::vector<Handle> handles = argument_handles(editor, axis);
  for (const Handle& handle : handles)
    drawing.line(handle.at, {handle.at.x(), axis.box.bottom + 2},
                 {look.theme.level(handle.index + 1), 1.5});
  const bool has_room = count_of(handles) * (argument_row_height - 3) <= axis.box.height();
  for (const Handle& handle : handles) {
    const Colour colour = look.theme.level(handle.index + 1);
    if (!has_room) {
      drawing.marker(handle.at, {Shape::round, 5.5, colour, look.theme.canvas, 1});
      continue;
    }
    const std::string text =
        "t" + subscript(handle.index + 1) + " = " +
        given_text(arguments[handle.index], axis.resolution(), editor.notation);
    drawing.marker(handle.at, {Shape::round, 10, look.theme.canvas, colour, 1.8,
                               look.text_width(text, TextStyle::small_bold) / 2 - 2});
    drawing.labels.push_back({text, handle.at, colour, TextStyle::small_bold});
  }
}

Drag drag_argument(Editor& editor, const ParameterAxis& axis, const Handle& handle,
                   const Pixel& from) {
  return [&editor, axis, index = handle.index, grip = handle.at.x() - from.x(),
          start = shown_arguments(editor)](const Pointer& pointer) {
    const double wanted = axis.range.clamp(axis.u_at(pointer.at.x() + grip));
    double value = round_to_decimal(wanted, axis.resolution());
    double nearest = 5 * axis.resolution();
    for (const std::span<const double> stops :
         {std::span<const double>(start), editor.space()->knots}) {
      for (const double stop : stops) {
        if (std::abs(stop - wanted) < nearest) value = stop;
        nearest = std::min(nearest, std::abs(stop - wanted));
      }
    }
    std::vector<double> arguments = start;
    arguments[index] = value;
    set_arguments(editor, std::move(arguments));
  };
}

}  // namespace batten
