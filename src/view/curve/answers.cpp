#include "view/curve/answers.hpp"

#include "batten/evaluate.hpp"
#include "batten/measure.hpp"
#include "io/results/result_table.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"
#include "spline/query/meetings.hpp"
#include "steps/search_walkthrough.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"
#include "view/editor/commands.hpp"
#include "view/editor/framing.hpp"

namespace batten {
namespace {

/// Past this, answering would hold up every frame of a drag.
constexpr int most_asked_points = 5000;

struct KeptAnswers {
  Questions asked;
  /// The subject's, and then for each item its own, if it may be met.
  std::vector<SharedSolution> solutions;
  CurveAnswers answers;
};

struct KeptLength {
  std::weak_ptr<const Solution> solution;
  double length = 0;
};

CurveAnswers answered(const Editor& editor, std::span<const SharedSolution> others) {
  const Questions& asked = editor.questions;
  const Curve& curve = *editor.curve();
  CurveAnswers answers;
  const auto attempt = [&](const std::function<void()>& answer) {
    try {
      if (curve.listed_count() > most_asked_points)
        throw Error(
            Fault::too_large,
            tr("a curve of up to {} control points is answered here; the command batten takes any",
               most_asked_points));
      answer();
    } catch (const Error& error) {
      const std::string problem = as_sentence(error.what());
      if (answers.problems.empty() || answers.problems.back() != problem)
        answers.problems.push_back(problem);
    }
  };
  if (asked.even) {
    attempt([&] {
      // The end of a loop is its start again.
      answers.even = evenly_by_length(curve, *asked.even + (ends_meet(curve) ? 1 : 0));
      answers.even.resize(*asked.even);
    });
  }
  if (asked.where)
    attempt([&] { answers.where = parameters_where(curve, asked.axis, *asked.where); });
  if (asked.offset)
    attempt([&] {
      answers.offset.emplace(offset_curve(
          curve, *asked.offset, 5e-5 * (size_of_subject(editor) + std::abs(*asked.offset))));
    });
  for (int item = 0; item < count_of(others); ++item) {
    if (!others[item]) continue;
    attempt([&] {
      for (const Intersection& one :
           find_meetings(curve, *others[item]->curve(), {.most_pairs = most_live_pairs}))
        answers.meetings.push_back({item, one});
    });
  }
  return answers;
}

}  // namespace

const CurveAnswers& curve_answers(const Editor& editor) {
  std::vector solutions{editor.subject()->shared_solution()};
  const std::vector<Item>& items = editor.scene().items;
  for (size_t k = 0; k < items.size() && editor.questions.intersections; ++k) {
    const bool may_be_met = items[k].curve() && is_on_canvas(editor, items[k]);
    solutions.push_back(may_be_met ? items[k].shared_solution() : nullptr);
  }
  auto& kept = editor.kept<KeptAnswers>();
  if (kept.asked != editor.questions || kept.solutions != solutions)
    kept = {editor.questions, solutions, answered(editor, std::span(solutions).subspan(1))};
  return kept.answers;
}

double length_of_subject(const Editor& editor) {
  auto& kept = editor.kept<KeptLength>();
  const SharedSolution solution = editor.subject()->shared_solution();
  if (kept.solution.lock() != solution)
    kept = {solution, arc_length(*editor.curve(), editor.curve()->domain(), 1e-8)};
  return kept.length;
}

double size_of_subject(const Editor& editor) {
  const double size = editor.subject()->solution().control_bounds().diagonal();
  return size > 0 ? size : 1;
}

std::string answers_as_table(const Editor& editor) {
  const Curve& curve = *editor.curve();
  const CurveAnswers& answers = curve_answers(editor);
  std::string text = curve.dimension() == 3 ? "answer\tu\tx\ty\tz\n" : "answer\tu\tx\ty\n";
  const auto add = [&](const std::string& name, Interval part) {
    for (const double u : std::set{part.from, part.to}) {
      text += cell_of_text(name, '\t') + '\t' + with_decimal_mark(exact_text(u));
      for (int axis = 0; axis < curve.dimension(); ++axis)
        text += '\t' + with_decimal_mark(exact_text(de_boor(curve, u)[axis]));
      text += '\n';
    }
  };
  for (const double u : answers.even) add("even", {u, u});
  for (const Interval& part : answers.where) add("where", part);
  for (const auto& [item, where] : answers.meetings)
    add(editor.scene().label(item), {where.u[0], where.u_end[0]});
  return text;
}

void add_offset_curve(Editor& editor, double distance, double tolerance) {
  const Item offset(made_name(NameForm::offset, editor.scene().label(editor.selected()),
                              replace_all(rounded_text(distance), ",", ".")),
                    offset_curve(*editor.curve(), distance, tolerance));
  editor.questions.offset.reset();
  add_items(editor, {offset});
}

}  // namespace batten
