#include "view/curve/answer_drawing.hpp"

#include "batten/evaluate.hpp"
#include "batten/measure.hpp"
#include "draw/notation.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "view/curve/answers.hpp"
#include "view/editor/framing.hpp"

namespace batten {
namespace {

constexpr size_t most_named_answers = 8;

/// The ends of the line on which the asked coordinate has its value, across a plane view.
std::optional<std::array<Pixel, 2>> level_line(const Editor& editor, const Projection& view) {
  const Questions& asked = editor.questions;
  if (!asked.where || asked.axis == 2 || is_spatial(editor)) return std::nullopt;
  const Pixel at = view.to_pixel(*asked.where * Point::Unit(asked.axis));
  const Rect& frame = view.frame();
  if (asked.axis == 0) return std::array{Pixel(at.x(), frame.top), Pixel(at.x(), frame.bottom)};
  return std::array{Pixel(frame.left, at.y()), Pixel(frame.right, at.y())};
}

/// Where the parallel curve is held.
std::optional<Frame> offset_foot(const Editor& editor) {
  std::optional<Frame> frame = frame_at(*editor.curve(), editor.curve()->domain().at(0.13));
  if (frame) frame->normal = cross(Point::UnitZ(), frame->tangent);
  return frame;
}

void draw_levels(DrawingBuilder& builder, const Editor& editor, const CurveAnswers& answers) {
  const Colour colour = builder.theme().level(3);
  const Curve& curve = *editor.curve();
  if (const auto line = level_line(editor, builder.projection()))
    builder.drawing().line((*line)[0], (*line)[1], {colour, 1.4, 9});
  const Precision precision(curve.points(), curve.dimension(), curve.domain(), 4);
  for (const Interval& part : answers.where) {
    const Point point = de_boor(curve, part.from);
    builder.curve(curve, part, {colour, 5});
    builder.marker(point, {Shape::diamond, 8, colour, builder.theme().canvas, 1.5});
    if (answers.where.size() <= most_named_answers)
      builder.label(precision.point(point), point, colour, LabelNeed::essential,
                    TextStyle::small_bold);
  }
}

void draw_meetings(DrawingBuilder& builder, const Editor& editor, const CurveAnswers& answers) {
  const Colour colour = builder.theme().danger;
  for (const auto& [item, where] : answers.meetings) {
    builder.curve(*editor.curve(), {where.u[0], std::max(where.u[0], where.u_end[0])},
                  {colour.faded(0.6), 7});
    builder.marker(where.point, {Shape::round, 7, {}, colour, 2.2});
    if (where.kind != Intersection::Kind::crossing && answers.meetings.size() <= most_named_answers)
      builder.label(where.kind == Intersection::Kind::tangent ? tr("tangent") : tr("overlap"),
                    where.point, colour, LabelNeed::wanted, TextStyle::small_bold);
  }
}

}  // namespace

void draw_answers(DrawingBuilder& builder, const Editor& editor) {
  if (editor.edits_part()) return;
  const Theme& theme = builder.theme();
  const CurveAnswers& answers = curve_answers(editor);
  if (answers.offset) builder.curve(*answers.offset, {theme.level(4), 2});
  for (const double u : answers.even)
    builder.marker(de_boor(*editor.curve(), u), {Shape::round, answers.even.size() > 60 ? 2.5 : 5,
                                                 theme.level(2), theme.canvas, 1});
  if (editor.questions.where) draw_levels(builder, editor, answers);
  draw_meetings(builder, editor, answers);
  for (const Handle& handle : question_handles(editor, builder.projection()))
    builder.drawing().marker(handle.at,
                             {Shape::round, 7, theme.canvas,
                              theme.level(handle.kind == HandleKind::level ? 3 : 4), 2.4});
}

std::vector<Handle> question_handles(const Editor& editor, const Projection& view) {
  std::vector<Handle> handles;
  if (editor.edits_part()) return handles;
  if (const auto line = level_line(editor, view))
    handles.push_back({HandleKind::level, -1, mix((*line)[0], (*line)[1], 0.92), 14,
                       editor.questions.axis == 0 ? Cursor::horizontal : Cursor::vertical});
  if (const auto foot = editor.questions.offset && curve_answers(editor).offset
                            ? offset_foot(editor)
                            : std::nullopt)
    handles.push_back({HandleKind::offset, -1,
                       view.to_pixel(foot->point + *editor.questions.offset * foot->normal), 14});
  std::erase_if(handles, [&](const Handle& one) { return !view.frame().contains(one.at); });
  return handles;
}

Drag drag_question(Editor& editor, const Projection& view, HandleKind kind) {
  const Frame foot =
      offset_foot(editor).value_or(Frame{Point::Zero(), Point::UnitX(), Point::UnitY(), 0});
  return [&editor, view, kind, foot](const Pointer& pointer) {
    Questions& asked = editor.questions;
    const Point shift = view.to_level_shift(pointer.at - view.to_pixel(foot.point));
    if (kind == HandleKind::level) {
      asked.where = round_to_decimal((foot.point + shift)[asked.axis], 1 / view.scale(asked.axis));
    } else {
      asked.offset = round_to_decimal(shift.dot(foot.normal), 1 / view.scale());
    }
  };
}

}  // namespace batten
