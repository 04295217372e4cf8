#include "app/panels/practice_form.hpp"

#include <utility>

#include "app/panels/player_panel.hpp"
#include "app/widgets/answers.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "spline/messages.hpp"
#include "view/editor/practice.hpp"

namespace batten {

bool PracticeForm::answer_field(Ui& ui, const std::string& id, const std::string& label,
                                std::string& text, const std::string& prompt) {
  row_label(ui, label + " =", 58);
  text_field(ui, {.id = id,
                  .shown = text.empty() ? prompt : text,
                  .exact = [&] { return text; },
                  .apply = [&](const std::string& typed) { text = typed; },
                  .width = shared_width(1),
                  .colour = text.empty() ? ui.theme->curve : ui.theme->text});
  return ImGui::IsItemDeactivatedAfterEdit() && !ImGui::IsKeyPressed(ImGuiKey_Escape) &&
         !text.empty();
}

void PracticeForm::show(Ui& ui) {
  Editor& editor = ui.editor;
  if (const std::optional<Exercise> exercise = open_exercise(editor)) {
    const int dimension = editor.subject()->dimension();
    const std::string question = question_text(editor, *exercise, screen_digits);
    if (std::exchange(question_, question) != question) ratio_ = point_ = "";
    paragraph(ui, question, ui.theme->text, TextStyle::medium);
    if (answer_field(ui, "answer-ratio", exercise->ratio_name, ratio_, tr("the ratio")))
      answer_with_ratio(editor, ratio_);
    if (answer_field(ui, "answer-point", exercise->answer.name, point_, point_prompt(dimension)))
      answer_with_coordinates(editor, point_);
  } else {
    question_.clear();
    const bool is_at_end = editor.steps.player.step() + 1 == editor.steps.player.step_count();
    paragraph(ui,
              is_at_end ? tr("That was the last step. Press Restart for another round.")
                        : tr("The next step has no point to place; press Next."),
              ui.theme->muted, TextStyle::caption);
  }
  const Practice::Verdict* verdict = current_verdict(editor);
  if (verdict)
    paragraph(ui, verdict->text, verdict->is_right ? ui.theme->point_ink(2) : ui.theme->danger,
              TextStyle::medium);
  const std::string spoken = (verdict ? verdict->text + " " : "") + question_;
  if (std::exchange(announced_, spoken) != spoken) ui.workspace.host().announce(spoken, false);
}

}  // namespace batten
