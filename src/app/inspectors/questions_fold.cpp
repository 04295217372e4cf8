// The controls of the questions that can be asked of a curve, with their answers.

#include "app/inspectors/shared_parts.hpp"
#include "app/widgets/form_rows.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "batten/evaluate.hpp"
#include "spline/messages.hpp"
#include "spline/query/meetings.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"
#include "view/curve/answers.hpp"
#include "view/editor/step_commands.hpp"

namespace batten {
namespace {

constexpr int most_listed_answers = 9;

/// A switch that gives a question its first value, or takes it away. Returns whether it is on.
template <class Value>
bool question_switch(Ui& ui, const char* id, const char* title, std::optional<Value>& value,
                     const std::function<Value()>& first) {
  if (bool is_on = value.has_value(); checkbox(ui, id, title, is_on))
    value = is_on ? std::optional(first()) : std::nullopt;
  return value.has_value();
}

std::string point_text(const Editor& editor, double u) {
  const Curve& curve = *editor.curve();
  return Precision(curve.points(), curve.dimension(), curve.domain(), 5).point(de_boor(curve, u));
}

void list_answers(Ui& ui, int count, const std::function<void(int)>& show_row) {
  for (int k = 0; k < std::min(count, most_listed_answers); ++k) show_row(k);
  if (count == 0 && curve_answers(ui.editor).problems.empty())
    paragraph(ui, tr("There is none."), ui.theme->muted, TextStyle::caption);
  if (count > most_listed_answers)
    paragraph(ui, tr("And {} more.", count - most_listed_answers), ui.theme->muted,
              TextStyle::caption);
}

double offset_tolerance(const Editor& editor) {
  const double wanted = round_step(size_of_subject(editor) * 1e-5);
  return round_to_decimal(wanted, wanted / 10);
}

}  // namespace

void show_even_question(Ui& ui) {
  std::optional<int>& count = ui.editor.questions.even;
  if (!question_switch<int>(ui, "ask-even", tr("Points evenly spaced"), count, [] { return 11; }))
    return;
  stepper_row(ui, {"even", tr("Count"), *count, 2, Questions::most_even_points}, [&](int to) {
    if (to < 2 || to > Questions::most_even_points)
      throw Error(Fault::point_count,
                  tr("the count must be from 2 to {}", Questions::most_even_points));
    count = to;
  });
  if (curve_answers(ui.editor).even.empty()) return;
  const int gaps = ends_meet(*ui.editor.curve()) ? *count : *count - 1;
  fact_row(ui, tr("Length between"), rounded_text(length_of_subject(ui.editor) / gaps, 6));
}

void show_where_question(Ui& ui) {
  Editor& editor = ui.editor;
  Questions& asked = editor.questions;
  const auto middle = [&] {
    const Bounds bounds = editor.subject()->solution().control_bounds();
    return round_to_decimal(bounds.centre()[asked.axis], size_of_subject(editor) / 50);
  };
  if (!question_switch<double>(ui, "ask-where", tr("Points at a given x or y"), asked.where,
                               middle))
    return;
  std::vector<std::string> axes{"x =", "y =", "z ="};
  const std::string current = axes[asked.axis];
  axes.resize(editor.curve()->dimension());
  if (const auto chosen = dropdown(ui, "where-axis", current, axes, label_width - 6)) {
    asked.axis = *chosen;
    asked.where = middle();
  }
  ImGui::SameLine();
  number_field(ui, {.id = "where", .width = shared_width(1)}, *asked.where,
               [&](double value) { asked.where = value; });
  const std::vector<Interval>& parts = curve_answers(editor).where;
  list_answers(ui, count_of(parts), [&](int k) {
    const std::string from = rounded_text(parts[k].from);
    fact_row(
        ui,
        parts[k].length() > 0 ? tr("u = {} to {}", from, rounded_text(parts[k].to)) : "u = " + from,
        point_text(editor, parts[k].from));
  });
}

void show_offset_question(Ui& ui) {
  Editor& editor = ui.editor;
  std::optional<double>& distance = editor.questions.offset;
  const auto first = [&] {
    const double wanted = round_step(size_of_subject(editor) / 40);
    return round_to_decimal(wanted, wanted / 10);
  };
  if (!question_switch<double>(ui, "ask-offset", tr("Parallel curve"), distance, first)) return;
  number_row(ui, "offset", tr("To the left"), *distance, [&](double value) { distance = value; });
  if (ui.workspace.lesson()) return;
  number_row(ui, "offset-tolerance", tr("Tolerance"),
             ui.offset_tolerance.value_or(offset_tolerance(editor)),
             [&](double value) { ui.offset_tolerance = value; });
  if (button(ui, {.id = "add-offset",
                  .text = tr("Add it as a curve"),
                  .width = shared_width(1),
                  .height = 28}))
    ui.attempt([&] {
      add_offset_curve(editor, *distance, ui.offset_tolerance.value_or(offset_tolerance(editor)));
    });
}

void show_intersections_question(Ui& ui) {
  Editor& editor = ui.editor;
  checkbox(ui, "ask-intersections", tr("Intersections"), editor.questions.intersections);
  if (!editor.questions.intersections) return;
  const std::vector<CurveAnswers::Meeting>& meetings = curve_answers(editor).meetings;
  list_answers(ui, count_of(meetings), [&](int k) {
    const auto& [item, where] = meetings[k];
    fact_row(
        ui,
        item == editor.selected() ? tr("Itself") : shortened(editor.scene().shown_label(item), 11),
        point_text(editor, where.u[0]));
  });
}

void show_travel(Ui& ui) {
  checkbox(ui, "ask-steady", tr("Sweep at a steady speed"), ui.editor.questions.steady);
  if (ui.editor.questions.steady &&
      button(ui, {.id = "travel-steadily",
                  .text = ui.editor.steps.player.is_sweeping() ? tr("Stop") : tr("Travel along it"),
                  .width = shared_width(1),
                  .height = 28}))
    toggle_sweep(ui.editor);
}

void show_questions(Ui& ui) {
  Questions& asked = ui.editor.questions;
  const bool is_pressed =
      button(ui, {.id = "ask",
                  .text = tr("Ask the curve"),
                  .look = asked.is_open ? ButtonLook::chosen : ButtonLook::outlined,
                  .icon = Icon::chevron,
                  .width = shared_width(1),
                  .height = 28,
                  .tip = tr("Even points, y at a given x, offsets and intersections")});
  if (is_pressed) asked.is_open = !asked.is_open;
  // The panel grows a frame later, and only then can it scroll.
  int& frames_to_scroll = *ImGui::GetStateStorage()->GetIntRef(ImGui::GetID("ask scroll"), 2);
  if (!asked.is_open) {
    frames_to_scroll = 2;
    return;
  }
  if (frames_to_scroll > 0) {
    --frames_to_scroll;
    ImGui::SetScrollHereY(0.05F);
  }
  for (const auto show : {show_even_question, show_travel, show_where_question,
                          show_intersections_question, show_offset_question}) {
    if (ui.editor.curve()) show(ui);
  }
  if (!ui.editor.curve()) return;
  const CurveAnswers& answers = curve_answers(ui.editor);
  for (const std::string& problem : answers.problems)
    paragraph(ui, problem, ui.theme->danger, TextStyle::small);
  if (answers.even.size() + answers.where.size() + answers.meetings.size() > 0 &&
      button(ui, {.id = "copy-answers",
                  .text = tr("Copy for a spreadsheet"),
                  .width = shared_width(1),
                  .height = 28})) {
    ui.workspace.host().copy_text(answers_as_table(ui.editor));
    ui.workspace.tell({tr("The points are copied, ready to paste into a spreadsheet.")});
  }
}

}  // namespace batten
