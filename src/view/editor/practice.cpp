#include "view/editor/practice.hpp"

#include <algorithm>

#include "batten/error.hpp"
#include "spline/messages.hpp"
#include "text/expression.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

// Wide enough for an answer worked to two decimals, or placed by eye.
constexpr double ratio_allowance = 0.006;
constexpr double share_of_leg_allowed = 0.015;
constexpr double pixels_allowed = 12;
/// In fractions, only the rounding of the answer to a double is allowed for.
constexpr double rounding_allowance = 1e-13;

void give_verdict(Editor& editor, std::string text, bool is_right,
                  const std::optional<Point>& miss = {}) {
  editor.steps.practice.verdict = {std::move(text), is_right, editor.steps.player.step(),
                                   editor.u(), miss};
}

void accept_point(Editor& editor, const Exercise& exercise) {
  auto& found = editor.steps.practice.found;
  const std::pair answer(exercise.answer.name, exercise.answer.point);
  if (std::find(found.begin(), found.end(), answer) == found.end()) found.push_back(answer);
  editor.steps.player.next();
  give_verdict(editor,
               exercise.fractions
                   ? tr("Right: that is {} = {}.", exercise.answer.name, exercise.fractions->answer)
                   : tr("Right: that is {}.", exercise.answer.name),
               true);
}

/// `along` is how far the guess lies from the answer, towards the second point, and `aside` how far
/// off their line.
void refuse_point(Editor& editor, const Exercise& exercise, const Point& guess, double along,
                  double aside) {
  give_verdict(editor,
               aside > std::abs(along)
                   ? tr("Not yet: {} lies on the line from {} to {}.", exercise.answer.name,
                        exercise.first.name, exercise.second.name)
                   : tr("Not yet: it is nearer to {} than that.",
                        (along > 0 ? exercise.first : exercise.second).name),
               false, guess);
}

void refuse_as_inexact(Editor& editor, const std::string& name) {
  give_verdict(editor, tr("Close, but not exact: give {} in fractions.", name), false);
}

/// Against the fractions themselves, since the exercise's doubles have been rounded at every level.
bool are_same_fractions(const std::vector<double>& typed, const std::string& fractions) {
  const std::vector<double> wanted = parse_typed_list(fractions);
  return std::equal(typed.begin(), typed.end(), wanted.begin(), wanted.end(),
                    [](double a, double b) {
                      return std::abs(a - b) <= rounding_allowance * std::max(std::abs(b), 1.0);
                    });
}

void judge_typed(Editor& editor, const std::function<void(const Exercise&)>& judge) {
  try {
    if (const std::optional<Exercise> exercise = open_exercise(editor)) judge(*exercise);
  } catch (const Error& error) {
    give_verdict(editor, as_sentence(error.what()), false);
  }
}

}  // namespace

void set_practice(Editor& editor, bool is_on) {
  editor.steps.practice = {is_on};
  if (!is_on) return;
  editor.show.construction = true;
  editor.steps.player.go_to(open_exercise(editor) ? editor.steps.player.step() : 0);
}

std::optional<Exercise> open_exercise(const Editor& editor) {
  if (!editor.steps.practice.is_on || !editor.steps.walkthrough()) return std::nullopt;
  return editor.steps.walkthrough()->exercise(editor.steps.player.step() + 1);
}

std::string question_text(const Editor& editor, const Exercise& exercise, int digits) {
  const std::array ends{exercise.first.point, exercise.second.point};
  const Precision precision(ends, editor.subject()->dimension(), editor.range(), digits);
  const std::optional<Exercise::Fractions>& fractions = exercise.fractions;
  const std::string question =
      tr("Find {}, between {} = {} and {} = {}.", exercise.answer.name, exercise.first.name,
         fractions ? fractions->first : precision.point(ends[0]), exercise.second.name,
         fractions ? fractions->second : precision.point(ends[1]));
  return editor.notation.exact && !fractions
             ? question + ' ' + tr("This step has no short fractions, so answer in decimals.")
             : question;
}

const Practice::Verdict* current_verdict(const Editor& editor) {
  const std::optional<Practice::Verdict>& verdict = editor.steps.practice.verdict;
  return verdict && verdict->step == editor.steps.player.step() && verdict->u == editor.u()
             ? &*verdict
             : nullptr;
}

void answer_with_ratio(Editor& editor, std::string_view typed) {
  judge_typed(editor, [&](const Exercise& exercise) {
    const double ratio = parse_typed_number(typed);
    const double miss = std::abs(ratio - exercise.ratio);
    if (exercise.fractions && miss <= ratio_allowance &&
        !are_same_fractions({ratio}, exercise.fractions->ratio))
      return refuse_as_inexact(editor, exercise.ratio_name);
    if (miss <= ratio_allowance)
      return give_verdict(
          editor,
          tr("Right: {} = {}. Now find {}.", exercise.ratio_name,
             exercise.fractions ? exercise.fractions->ratio : rounded_text(exercise.ratio),
             exercise.answer.name),
          true);
    give_verdict(editor,
                 std::abs(1 - ratio - exercise.ratio) <= ratio_allowance
                     ? tr("Not yet: that is 1 − {}.", exercise.ratio_name)
                 : exercise.ratio > ratio
                     ? tr("Not yet: {} is more than that.", exercise.ratio_name)
                     : tr("Not yet: {} is less than that.", exercise.ratio_name),
                 false);
  });
}

void answer_with_coordinates(Editor& editor, std::string_view typed) {
  judge_typed(editor, [&](const Exercise& exercise) {
    const std::vector<double> numbers = parse_field_list(typed);
    const int dimension = editor.subject()->dimension();
    if (count_of(numbers) != dimension)
      throw Error(Fault::syntax,
                  tr("the point has {} coordinates, and you gave {}", dimension, numbers.size()));
    const Point guess(numbers[0], numbers[1], dimension == 3 ? numbers[2] : 0);
    const Point leg = exercise.second.point - exercise.first.point;
    const Point miss = guess - exercise.answer.point;
    const bool is_near = miss.norm() <= std::max(share_of_leg_allowed * leg.norm(),
                                                 1e-3 * (leg.isZero(0) ? guess.norm() : 0));
    if (is_near && exercise.fractions && !are_same_fractions(numbers, exercise.fractions->answer))
      return refuse_as_inexact(editor, exercise.answer.name);
    if (is_near) return accept_point(editor, exercise);
    const double along = miss.dot(leg.normalized());
    refuse_point(editor, exercise, guess, along, (miss - along * leg.normalized()).norm());
  });
}

void answer_by_pointing(Editor& editor, const Projection& projection, const Pixel& at) {
  const std::optional<Exercise> exercise = open_exercise(editor);
  if (!exercise) return;
  const Pixel miss = at - projection.to_pixel(exercise->answer.point);
  if (miss.norm() <= pixels_allowed) return accept_point(editor, *exercise);
  const Pixel leg =
      (projection.to_pixel(exercise->second.point) - projection.to_pixel(exercise->first.point))
          .normalized();
  refuse_point(editor, *exercise, projection.to_point(at, exercise->answer.point), miss.dot(leg),
               (miss - miss.dot(leg) * leg).norm());
}

}  // namespace batten
