#include "app/lessons/lesson_canvas.hpp"

#include "app/widgets/answers.hpp"
#include "app/widgets/paint.hpp"
#include "app/widgets/rich_text.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

/// In pixels: how far a click may miss the right point, and how far it may wander.
constexpr double click_allowance = 12;
constexpr float click_slop = 5;
constexpr double widest_mark_text = 220;

bool asks_for_point(const LessonRun& run) {
  return run.page().question && run.page().question->kind == Question::Kind::point;
}

void paint_given_point(const Ui& ui, const Projection& projection) {
  const LessonRun& run = *ui.workspace.lesson();
  if (!asks_for_point(run) || run.work().answer.empty()) return;
  try {
    const Pixel at =
        projection.to_pixel(parse_answer(run.work().answer, run.page().question->dimension));
    if (!projection.frame().contains(at)) return;
    paint_dot(at, 9, colour_of(run.is_done() ? Tone::right : Tone::wrong, *ui.theme));
    paint_icon(run.is_done() ? Icon::tick : Icon::cross, at, ui.theme->canvas);
  } catch (const Error&) {
    // What is not a point has no place, and the column says why.
  }
}

void paint_mark(Ui& ui, const PageMark& mark, const Projection& projection) {
  // A deep zoom takes a place out of the range of Dear ImGui's floats.
  const Rect near = projection.frame().grown(1e5);
  std::vector<Pixel> places;
  Pixel middle = Pixel::Zero();
  for (const Point& point : mark.points) {
    places.push_back(projection.to_pixel(point));
    if (!near.contains(places.back())) return;
    middle += places.back() / count_of(mark.points);
  }
  if (places.size() == 1) paint_dot(middle, 3.5F, ui.theme->muted);
  paint_path(Pixel::Zero(), places, ui.theme->muted.faded(0.55), 1);
  paint_rich_text(ui, mark.text, middle + Pixel(7, -12), widest_mark_text, ui.theme->text);
}

}  // namespace

void take_lesson_click(Ui& ui, const Projection& projection) {
  const LessonRun& run = *ui.workspace.lesson();
  const ImGuiIO& io = ImGui::GetIO();
  if (!asks_for_point(run) || run.is_done() || !ImGui::IsItemDeactivated() ||
      !ImGui::IsMouseReleased(ImGuiMouseButton_Left) ||
      io.MouseDragMaxDistanceSqr[ImGuiMouseButton_Left] > click_slop * click_slop)
    return;
  const Question& question = *run.page().question;
  const Pixel at = to_pixel(io.MouseClickedPos[ImGuiMouseButton_Left]);
  Point point = projection.to_point(at, question.answer);
  const double reach =
      (projection.to_point(at + Pixel(click_allowance, 0), question.answer) - point).norm();
  for (double& coordinate : point) coordinate = round_to_decimal(coordinate, reach / 4);
  // A hit is written as the answer itself, which is what the student meant.
  const std::string clicked = answer_text(point, question.dimension);
  const bool is_hit = judge(question, clicked, reach).is_right;
  ui.workspace.answer_question(is_hit ? answer_text(question.answer, question.dimension) : clicked,
                               reach);
}

void paint_lesson_marks(Ui& ui, const Projection& projection) {
  for (const PageMark& mark : ui.workspace.lesson()->page().marks) paint_mark(ui, mark, projection);
  paint_given_point(ui, projection);
}

}  // namespace batten
