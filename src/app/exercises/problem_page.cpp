#include "app/exercises/problem_page.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <imgui_internal.h>

#include <utility>

#include "app/widgets/answers.hpp"
#include "app/widgets/column.hpp"
#include "app/widgets/rich_text.hpp"
#include "app/widgets/widgets.hpp"
#include "exercises/plain_text.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

using exercises::AnswerForm;

std::string lettered(int index, const std::string& question) {
  return fmt::format("({}) {}", static_cast<char>('a' + index), question);
}

std::string answer_markup(const exercises::Step& step) {
  return step.form == AnswerForm::choice ? step.choices[static_cast<size_t>(step.values[0])].title
                                         : "$" + step.answer + "$";
}

const char* earned_text(const exercises::StepMark& mark) {
  if (!mark.is_right) return mark.is_settled ? tr("Shown, so no mark.") : tr("Not solved.");
  return mark.wrong.empty()       ? tr("Right: 1 mark.")
         : mark.wrong.size() == 1 ? tr("Right at the second try: half a mark.")
                                  : tr("Right, but too late for a mark.");
}

/// One line, which keeps the statement near.
void show_settled_briefly(Ui& ui, const exercises::Step& step, int index,
                          const exercises::StepMark& mark) {
  const double width = shared_width(1) - 24;
  const std::string markup = lettered(index, step.question) + " → " + answer_markup(step);
  ImGui::Dummy(to_imgui(shared_width(1), rich_text_height(ui, markup, width)));
  const Rect box = last_item_box();
  paint_rich_text(ui, markup, {box.left, box.top}, width, ui.theme->text);
  paint_label(ui, {mark.mark() == 0.5 ? "½" : rounded_text(mark.mark()),
                   {box.right, box.top + 11},
                   mark.mark() > 0 ? colour_of(Tone::right, *ui.theme) : ui.theme->muted,
                   TextStyle::bold,
                   Align::right});
}

void show_with_working(Ui& ui, const exercises::Step& step, int index,
                       const exercises::StepMark& mark, bool lists_tries) {
  rich_text(ui, lettered(index, step.question), ui.theme->text);
  if (lists_tries && !mark.wrong.empty()) {
    paragraph(ui, tr("Wrong tries: {}", fmt::join(mark.wrong, "  |  ")), ui.theme->danger,
              TextStyle::caption);
  }
  show_verdict(ui, fmt::format("{}\n\n{}", earned_text(mark), step.working),
               mark.is_right ? Tone::right : Tone::neutral);
}

const char* worth_text(const exercises::StepMark& mark) {
  return mark.wrong.empty()       ? tr("Worth 1 mark.")
         : mark.wrong.size() == 1 ? tr("Now worth half a mark.")
                                  : tr("No mark is left, but you can go on trying.");
}

void show_finished_problem(Ui& ui, const exercises::Attempt& attempt, int index) {
  const exercises::Problem& problem = attempt.problems()[index];
  paragraph(ui, tr("Marks for this problem: {} of {}", attempt.marks(index), problem.steps.size()),
            ui.theme->text, TextStyle::bold);
  if (button(ui, {.id = "open-problem",
                  .text = tr("Open it in the editor"),
                  .tip = tr("Your answers are kept. Come back by Lessons, then Exercises.")})) {
    Document document = problem.document;
    document.view.notation->exact = ui.editor.notation.exact;
    ui.workspace.open(document);
  }
}

}  // namespace

void ProblemPage::show(Ui& ui, ProblemPane& pane, const std::string& key) {
  const ExerciseDesk& desk = ui.workspace.exercise_desk();
  const exercises::Attempt& attempt = *desk.attempt();
  const int index = *desk.problem();
  const exercises::Problem& problem = attempt.problems()[index];
  const bool is_review = desk.task() == ExerciseDesk::Task::reviewing;
  const int settled = is_review ? count_of(problem.steps) : attempt.settled_count(index);
  const bool is_finished = settled == count_of(problem.steps);
  if (const std::string now = fmt::format("{} {}", key, settled);
      std::exchange(step_key_, now) != now) {
    typed_.clear();
    dragged_to_.reset();
    ruling_.reset();
  }
  paragraph(ui, fmt::format("{}. {}", index + 1, problem.title), ui.theme->text, TextStyle::bold);
  rich_text(ui, problem.statement, ui.theme->text);
  for (int i = 0; i < settled; ++i) {
    if (is_finished || i == settled - 1)
      show_with_working(ui, problem.steps[i], i, attempt.mark_of(index, i), is_finished);
    else
      show_settled_briefly(ui, problem.steps[i], i, attempt.mark_of(index, i));
  }
  // An answer that is given in this pass gets its reply in the next.
  const std::string replies_shown = std::to_string(answers_given_);
  ImGui::BeginGroup();
  if (is_finished) {
    field_wants_keys_ = false;
    show_finished_problem(ui, attempt, index);
  } else {
    show_next_step(ui, pane, problem.steps[settled], settled);
  }
  ImGui::EndGroup();
  reveal_when_changed("step", replies_shown);
}

void ProblemPage::show_next_step(Ui& ui, ProblemPane& pane, const exercises::Step& step,
                                 int index) {
  ExerciseDesk& desk = ui.workspace.exercise_desk();
  const char* const worth = worth_text(desk.attempt()->mark_of(*desk.problem(), index));
  const Tone tone = ruling_ && ruling_->outcome == exercises::Ruling::Outcome::wrong
                        ? Tone::wrong
                        : Tone::neutral;
  space(2);
  rich_text(ui, lettered(index, step.question), ui.theme->text);
  std::optional<std::string> chosen;
  for (const exercises::Choice& choice : step.choices) {
    if (choice_card(ui, "choice:" + choice.key, choice.title,
                    typed_ == choice.key ? std::optional(Tone::wrong) : std::nullopt))
      chosen = choice.key;
  }
  const bool is_given = step.choices.empty() && show_answer_field(ui, pane, step);
  if (ruling_ && !ruling_->reply.empty()) show_verdict(ui, ruling_->reply, tone);
  paragraph(ui, worth, ui.theme->muted, TextStyle::caption);
  const bool gives_up =
      button(ui, {.id = "show-step", .text = tr("Show this step, for no mark"), .height = 26});
  // Last, since these may replace the problem that `step` belongs to.
  if (chosen) typed_ = *chosen;
  if (chosen || is_given) {
    give(ui, exercises::as_plain_text(step.working));
  } else if (gives_up) {
    ui.workspace.host().announce(exercises::as_plain_text(step.working), false);
    desk.show_step();
    ++answers_given_;
  }
}

bool ProblemPage::show_answer_field(Ui& ui, ProblemPane& pane, const exercises::Step& step) {
  const std::optional<Point> dragged = step.moves ? pane.moved_point(*step.moves) : std::nullopt;
  if (dragged && std::exchange(dragged_to_, dragged) != dragged)
    typed_ = fmt::format("({}{}{})", rounded_text(dragged->x()), list_separator(),
                         rounded_text(dragged->y()));
  const ImGuiID field = ImGui::GetID("##answer");
  if (std::exchange(field_wants_keys_, false)) {
    ImGui::ActivateItemByID(field);
    ImGui::GetCurrentContext()->NavNextActivateFlags = ImGuiActivateFlags_PreferInput;
  }
  const std::string form = exercises::answer_prompt(step.form);
  const std::string prompt = step.moves ? tr("{}, or drag the point", form) : form;
  if (!answer_field(ui, "answer", typed_, prompt)) return false;
  field_wants_keys_ = ImGui::IsKeyPressed(ImGuiKey_Enter) &&
                      ImGui::GetIO().MouseSource != ImGuiMouseSource_TouchScreen;
  if (!step.moves) return true;
  try {
    const std::vector<double> at = exercises::read_answer(step, typed_);
    pane.move_point(*step.moves, {at[0], at[1], 0});
    dragged_to_ = pane.moved_point(*step.moves);
  } catch (const Error&) {
    // What is not a point moves nothing, and its ruling says why.
  }
  return true;
}

void ProblemPage::give(Ui& ui, const std::string& working) {
  ruling_ = ui.workspace.exercise_desk().answer(typed_);
  ++answers_given_;
  if (!ruling_) return;
  using Outcome = exercises::Ruling::Outcome;
  const Outcome outcome = ruling_->outcome;
  const std::string reply = exercises::as_plain_text(ruling_->reply);
  ui.workspace.host().announce(outcome == Outcome::right   ? tr("Right. {}", working)
                               : outcome == Outcome::wrong ? tr("Not right. {}", reply)
                                                           : reply,
                               outcome != Outcome::right);
}

}  // namespace batten
