#include "app/lessons/lesson_column.hpp"

#include <fmt/format.h>

#include <utility>

#include "app/lessons/controls.hpp"
#include "app/widgets/answers.hpp"
#include "app/widgets/column.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/rich_text.hpp"
#include "app/widgets/widgets.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

bool is_about_steps(const LessonPage& page) {
  return std::any_of(page.goal.begin(), page.goal.end(), [](const GoalCondition& one) {
    return one.measure && (one.measure->key == "steps_left" || one.measure->key == "practised");
  });
}

Tone tone_of(const LessonRun& run) {
  // What is said on the way to a goal is guidance, and often of progress.
  if (!run.is_done()) return run.page().question ? Tone::wrong : Tone::neutral;
  return run.page().question && run.page().question->is_prediction() ? Tone::neutral : Tone::right;
}

void show_task(Ui& ui, const LessonRun& run) {
  const std::optional<Question>& question = run.page().question;
  space(2);
  heading(ui, !question                   ? tr_as("heading of a task", "Try it")
              : question->is_prediction() ? tr("Predict")
                                          : tr("Work it out"));
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() - 4);
  rich_text(ui, run.page().task, ui.theme->text);
}

void show_hints(Ui& ui, LessonRun& run) {
  const std::vector<std::string>& hints = run.page().hints;
  const int shown = std::min(run.work().hints_shown, count_of(hints));
  ImGui::BeginGroup();
  for (int i = 0; i < shown; ++i) show_verdict(ui, hints[i], Tone::neutral);
  if (shown < count_of(hints) &&
      button(ui,
             {.id = "hint", .text = shown == 0 ? tr("Hint") : tr("Another hint"), .height = 26})) {
    run.show_another_hint();
    ui.workspace.host().announce(spoken_text(hints[shown]), false);
  }
  ImGui::EndGroup();
  reveal_when_changed("hints", std::to_string(shown));
}

}  // namespace

ColumnNeeds LessonColumn::needs(const Ui& ui) const {
  const LessonRun& run = *ui.workspace.lesson();
  const LessonPage& page = run.page();
  return {.key = "lesson",
          .title = tr("Lesson"),
          .page_key = fmt::format("{} {}", run.lesson().edition, run.page_index()),
          .has_all_controls = wants_all_controls_ || !page.controls,
          .wants_plots = page.brings("plots"),
          .wants_player = page.controls ? page.brings("steps") || page.brings("hydrostatics")
                                        : is_about_steps(page)};
}

void LessonColumn::show(Ui& ui, const Rect& box) {
  LessonRun& run = *ui.workspace.lesson();
  if (!run.is_done())
    ui.pointed_at.insert(ui.pointed_at.end(), run.page().point_at.begin(),
                         run.page().point_at.end());
  show_column(ui, box,
              {.title = run.lesson().title,
               .page_key = needs(ui).page_key,
               .tools = [&] { show_tools(ui, run); },
               .tools_width = ui.workspace.draft() ? 168.0F : 120.0F,
               .body = [&] { show_page(ui, run); },
               .foot = [&] { show_foot(ui, run); },
               .more_text = run.is_done()   ? tr("Done ↓")
                            : run.verdict() ? tr("A remark ↓")
                                            : tr("More ↓")});
  if (action_) ui.attempt(std::exchange(action_, nullptr));
}

void LessonColumn::show_tools(Ui& ui, const LessonRun& run) {
  Workspace& workspace = ui.workspace;
  const auto tool = [&](Button look) {
    look.look = ButtonLook::quiet;
    look.height = column_tool_height;
    ImGui::SameLine(0, 2);
    return button(ui, look);
  };
  if (workspace.draft() && tool({.id = "back-to-writing", .text = tr("Edit"), .width = 46}))
    action_ = [&workspace] { workspace.close_lesson(); };
  if (tool({.id = "lesson-again",
            .text = tr("Reset"),
            .width = 56,
            .tip = tr("Start this page again")}))
    action_ = [&workspace, index = run.page_index()] { workspace.turn_to_page(index); };
  if (begin_menu("lesson-menu",
                 tool({.id = "lesson-menu", .icon = Icon::chevron, .tip = tr("More")}), 240,
                 true)) {
    if (run.page().controls && menu_entry(ui, "all-controls",
                                          wants_all_controls_ ? tr("Only this page’s controls")
                                                              : tr("Show all the controls")))
      wants_all_controls_ = !wants_all_controls_;
    if (!workspace.draft() && menu_entry(ui, "edit-lesson", tr("Edit a copy of this lesson")))
      action_ = [&workspace] { workspace.open_draft(workspace.lesson()->lesson()); };
    if (menu_entry(ui, "restart-lesson", tr("Start the whole lesson again")))
      action_ = [&workspace] { workspace.restart_lesson(); };
    end_menu();
  }
  const char* const tip = ui.is_presenting    ? tr("Stop presenting (Esc)")
                          : workspace.draft() ? tr("Back to writing")
                                              : tr("Leave the lesson");
  if (tool({.id = "lesson-close", .icon = Icon::cross, .tip = tip}))
    action_ = [&ui] { ui.is_presenting ? ui.present(false) : ui.workspace.close_lesson(); };
}

void LessonColumn::show_page(Ui& ui, LessonRun& run) {
  const LessonPage& page = run.page();
  if (!page.title.empty()) paragraph(ui, page.title, ui.theme->text, TextStyle::bold);
  if (!page.text.empty()) rich_text(ui, page.text, ui.theme->text);
  if (!run.doubt().empty()) paragraph(ui, run.doubt(), ui.theme->danger, TextStyle::caption);
  if (const std::string* prediction = run.recalled_prediction())
    rich_text(ui, tr("Your prediction on the last page: {}", *prediction), ui.theme->muted);
  if (!page.task.empty()) show_task(ui, run);
  if (page.controls) show_controls(ui, *page.controls);
  if (page.question) show_question(ui, run);
  const std::optional<AnswerVerdict> verdict = run.verdict();
  if (verdict) show_verdict(ui, verdict->reply, tone_of(run));
  // A control that is being pressed again and again must not move, so the foot tells of the reply.
  if (page.question || !was_column_pressed_last())
    reveal_when_changed("verdict", verdict ? verdict->reply + run.work().answer : "");
  if (!page.hints.empty() && !run.is_done()) show_hints(ui, run);
}

void LessonColumn::show_question(Ui& ui, LessonRun& run) {
  const Question& question = *run.page().question;
  for (int i = 0; i < count_of(question.choices); ++i) {
    const std::string answer = std::to_string(i);
    if (choice_card(ui, "choice:" + answer, question.choices[i].text,
                    run.work().answer == answer ? std::optional(tone_of(run)) : std::nullopt))
      ui.workspace.answer_question(answer);
  }
  if (question.kind == Question::Kind::choice) return;
  const std::string key = needs(ui).page_key + " " + run.work().answer;
  if (std::exchange(typed_key_, key) != key) typed_ = run.work().answer;
  if (answer_field(ui, "answer", typed_,
                   question.dimension == 1 ? tr("A number or a fraction")
                                           : point_prompt(question.dimension)))
    ui.workspace.answer_question(typed_);
}

void LessonColumn::show_foot(Ui& ui, const LessonRun& run) {
  Workspace& workspace = ui.workspace;
  const float next_width = run.is_on_last_page() ? width_for(ui, tr("Next lesson"), 100) : 100;
  const auto turn_to = [&](int index) {
    action_ = [&workspace, index] { workspace.turn_to_page(index); };
  };
  const int index = run.page_index();
  if (button(ui, {.id = "lesson-back",
                  .text = "←",
                  .width = 34,
                  .enabled = index > 0,
                  .tip = tr("The page before")}))
    turn_to(index - 1);
  ImGui::SameLine();
  std::vector<bool> done;
  for (const PageWork& work : run.progress().pages) done.push_back(work.is_done);
  if (const auto pressed = page_dots(ui, done, index, shared_width(1) - next_width - 6);
      pressed && pressed != index)
    turn_to(*pressed);
  ImGui::SameLine();
  const std::string following = run.is_on_last_page() ? name_of_lesson_after(run.lesson()) : "";
  if (!button(ui, {.id = "lesson-next",
                   .text = !run.is_on_last_page() ? tr("Next page")
                           : following.empty()    ? tr("Finish")
                                                  : tr("Next lesson"),
                   .look = run.work().is_done ? ButtonLook::primary : ButtonLook::outlined,
                   .width = next_width}))
    return;
  if (!run.is_on_last_page()) return turn_to(index + 1);
  action_ = [&workspace, following] {
    following.empty() ? workspace.close_lesson()
                      : workspace.open_lesson(built_in_lesson(following), 0);
  };
}

}  // namespace batten
