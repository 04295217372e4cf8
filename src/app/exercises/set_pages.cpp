#include "app/exercises/set_pages.hpp"

#include <fmt/format.h>

#include "app/widgets/answers.hpp"
#include "app/widgets/form_rows.hpp"
#include "app/widgets/rich_text.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "exercises/exercise_file.hpp"
#include "exercises/sheet.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"
#include "text/expression.hpp"

namespace batten {
namespace {

void show_kind_row(Ui& ui, exercises::ExerciseSet& set, const exercises::KindName& name) {
  int& count = set.counts[static_cast<size_t>(name.kind)];
  const std::string id(name.key);
  const std::string title(exercises::title_of(name.kind, set.notation));
  row_label(ui, title, ImGui::GetWindowContentRegionMax().x - panel_padding - 90);
  if (button(ui, {.id = id + "-down",
                  .icon = Icon::minus,
                  .width = 28,
                  .enabled = count > 0 && set.problem_count() > 1,
                  .tip = tr("{}: one fewer", title)}))
    --count;
  ImGui::SameLine(0, 2);
  ImGui::Dummy({30, control_height});
  paint_label(ui, {std::to_string(count), last_item_box().centre(),
                   count > 0 ? ui.theme->text : ui.theme->muted, TextStyle::bold});
  ImGui::SameLine(0, 2);
  if (button(ui, {.id = id + "-up",
                  .icon = Icon::plus,
                  .width = 28,
                  .enabled = count < exercises::max_of_a_kind,
                  .tip = tr("{}: one more", title)}))
    ++count;
}

std::optional<std::string> show_name_field(Ui& ui, const std::string& id, const std::string& name,
                                           const char* prompt) {
  return settled_field(ui, {.id = id,
                            .shown = name.empty() ? prompt : name,
                            .exact = [&] { return std::string(name); },
                            .apply = [](const std::string& typed) { exercises::tidy_name(typed); },
                            .width = shared_width(1),
                            .colour = name.empty() ? ui.theme->curve : ui.theme->text});
}

void show_seed_row(Ui& ui, exercises::ExerciseSet& set) {
  const auto read_seed = [set](const std::string& typed) mutable {
    set.seed = whole_number(parse_typed_number(typed));
    set.check();
    return set.seed;
  };
  row_label(ui, tr("Seed"), 48);
  if (const auto typed = settled_field(ui, {.id = "seed",
                                            .shown = std::to_string(set.seed),
                                            .apply = read_seed,
                                            .width = shared_width(2),
                                            .tip = tr("The same seed gives the same numbers")}))
    set.seed = whole_number(parse_typed_number(*typed));
  ImGui::SameLine();
  if (button(ui, {.id = "new-seed", .text = tr("Other numbers"), .width = shared_width(1)}))
    set.seed = ui.workspace.exercise_desk().fresh_seed();
}

void show_notation_switches(Ui& ui, Notation& notation) {
  bool is_from_one = notation.first_index == 1;
  checkbox(ui, "set-by-order", tr("Order, not degree"), notation.by_order);
  checkbox(ui, "set-from-one", tr("Count from 1"), is_from_one);
  notation.first_index = is_from_one ? 1 : 0;
}

void show_begun_sets(Ui& ui) {
  ExerciseDesk& desk = ui.workspace.exercise_desk();
  if (!desk.begun().empty()) heading(ui, tr("Carry on with"));
  for (int i = 0; i < count_of(desk.begun()); ++i) {
    const exercises::HandIn& work = desk.begun()[i];
    const std::string text =
        work.student.empty()
            ? tr("{} (seed {})", shown_text(work.set.title), work.set.seed)
            : tr("{} ({}, seed {})", shown_text(work.set.title), work.student, work.set.seed);
    if (button(ui, {.id = fmt::format("begun:{}", i),
                    .text = fitted_text(ui, text, TextStyle::medium, shared_width(1) - 20),
                    .width = shared_width(1)}))
      desk.resume(work);
  }
}

void copy_exercise_link(Ui& ui, const std::string& fragment, const char* report) {
  const std::string link = ui.workspace.link_to(fragment);
  ui.workspace.host().copy_text(link);
  const bool is_private =
      ui.workspace.is_page_private() && ui.workspace.setting(public_address_setting).empty();
  ui.workspace.tell(
      {is_private
           ? tr("The link is copied, but its address is on your own machine. Others can paste it "
                "on their Batten page, or you can give a public address under Share.")
           : report});
}

void show_student_row(Ui& ui) {
  ExerciseDesk& desk = ui.workspace.exercise_desk();
  if (desk.is_name_locked()) {
    paragraph(ui, tr("These are the answers of {}.", desk.attempt()->hand_in().student),
              ui.theme->text);
    if (button(ui,
               {.id = "correct-name", .text = tr("Correct the name"), .width = shared_width(1)}))
      desk.unlock_name();
    return;
  }
  row_label(ui, tr("Name"), 52);
  if (const auto typed = show_name_field(ui, "student", desk.attempt()->hand_in().student,
                                         tr("As your lecturer knows it"))) {
    ui.attempt([&] {
      if (desk.rename(*typed))
        ui.workspace.tell({tr("These are the answers that were kept here under that name.")});
    });
  }
}

void show_someone_else(Ui& ui) {
  ExerciseDesk& desk = ui.workspace.exercise_desk();
  if (!desk.attempt()->has_begun() && desk.attempt()->hand_in().restarts == 0) return;
  if (button(ui, {.id = "someone-else",
                  .text = tr("Start as someone else"),
                  .width = shared_width(1),
                  .tip = tr("These answers are kept, and come back with their name")}))
    ui.attempt([&] { desk.change_student(); });
}

void show_unfinished(Ui& ui, const exercises::Attempt& attempt) {
  int count = 0;
  for (int i = 0; i < count_of(attempt.problems()); ++i) count += attempt.is_finished(i) ? 0 : 1;
  if (count == 0) return;
  paragraph(ui,
            tr_count(count, "One problem is not finished.", "{} problems are not finished.", count),
            ui.theme->danger);
}

void show_total(Ui& ui, const exercises::Attempt& attempt) {
  paragraph(ui, tr("Marks: {} of {}", attempt.total(), attempt.out_of()), ui.theme->text,
            TextStyle::bold);
}

void show_review_front(Ui& ui) {
  ExerciseDesk& desk = ui.workspace.exercise_desk();
  const exercises::HandIn& hand_in = desk.attempt()->hand_in();
  paragraph(ui, hand_in.student.empty() ? tr("No name") : hand_in.student, ui.theme->text,
            TextStyle::bold);
  show_total(ui, *desk.attempt());
  paragraph(ui, tr("Turn the pages to see each step, with any wrong tries."), ui.theme->muted);
  if (button(ui,
             {.id = "back-to-marks", .text = tr("Back to the table"), .width = shared_width(1)}))
    return desk.mark();
  heading(ui, tr("If these answers are yours"));
  paragraph(
      ui,
      tr("You can carry on from them. They replace any that are kept here for this set and name."),
      ui.theme->muted);
  if (button(
          ui,
          {.id = "carry-on", .text = tr("Carry on from these answers"), .width = shared_width(1)}))
    desk.carry_on();
}

}  // namespace

void show_set_form(Ui& ui) {
  ExerciseDesk& desk = ui.workspace.exercise_desk();
  desk.follow_notation(ui.editor.notation);
  exercises::ExerciseSet set = desk.draft();
  row_label(ui, tr("Title"), 48);
  if (const auto typed = show_name_field(ui, "set-title", shown_text(set.title), tr("Exercises")))
    set.title = exercises::tidy_name(*typed);
  if (set.title.empty()) set.title = exercises::ExerciseSet().title;
  show_seed_row(ui, set);
  for (const exercises::KindName& name : exercises::kind_names) show_kind_row(ui, set, name);
  paragraph(ui, tr("Every second problem of a kind is of a harder form."), ui.theme->muted,
            TextStyle::caption);
  checkbox(ui, "varied", tr("Other numbers for each student’s name"), set.is_varied);
  show_notation_switches(ui, set.notation);
  if (set != desk.draft()) ui.attempt([&] { desk.change_draft(set); });
  for (const bool with_solutions : {false, true}) {
    if (with_solutions) ImGui::SameLine();
    if (button(ui, {.id = with_solutions ? "save-solutions" : "save-sheet",
                    .text = with_solutions ? tr("Save solutions") : tr("Save as text"),
                    .width = shared_width(with_solutions ? 1 : 2),
                    .enabled = !set.is_varied,
                    .tip = set.is_varied ? tr("A varied set has no one sheet") : ""}))
      ui.workspace.save_named(
          with_solutions ? tr("{} solutions", shown_text(set.title)) : shown_text(set.title),
          ".txt", exercises::sheet_text(set, "", with_solutions));
  }
  paragraph(ui, tr(exercises::practice_notice), ui.theme->muted, TextStyle::caption);
  show_begun_sets(ui);
}

void show_set_form_foot(Ui& ui) {
  ExerciseDesk& desk = ui.workspace.exercise_desk();
  if (button(ui, {.id = "copy-set", .text = tr("Copy its link"), .width = shared_width(2)}))
    copy_exercise_link(ui, desk.shared_fragment(),
                       tr("The link is copied. Send it to your class."));
  ImGui::SameLine();
  if (button(ui, {.id = "try-set",
                  .text = tr("Try it"),
                  .look = ButtonLook::primary,
                  .width = shared_width(1)}))
    desk.work_on(desk.draft());
}

void show_front_page(Ui& ui) {
  const ExerciseDesk& desk = ui.workspace.exercise_desk();
  if (desk.task() == ExerciseDesk::Task::reviewing) return show_review_front(ui);
  paragraph(ui, shown_text(desk.attempt()->hand_in().set.title), ui.theme->text, TextStyle::bold);
  show_student_row(ui);
  show_someone_else(ui);
  if (desk.attempt()->hand_in().set.is_varied) {
    paragraph(ui,
              tr("Your numbers depend on your name. If you change it you get other problems, and "
                 "your answers stay with the old name."),
              ui.theme->text);
  }
  paragraph(ui,
            tr("Work each problem on paper, a step at a time. Answers are exact: type fractions "
               "such as 17/6. Points and knots are counted from {}.",
               desk.attempt()->hand_in().set.notation.first_index),
            ui.theme->text);
  paragraph(ui, tr(exercises::marking_rule), ui.theme->text);
  paragraph(ui,
            tr("Your answers are kept on this device as you go. Nothing is uploaded: the last page "
               "gives you a file or a link to hand in."),
            ui.theme->text);
  paragraph(ui, tr(exercises::practice_notice), ui.theme->muted, TextStyle::caption);
}

void show_hand_in_page(Ui& ui) {
  ExerciseDesk& desk = ui.workspace.exercise_desk();
  if (desk.task() == ExerciseDesk::Task::reviewing) return show_review_front(ui);
  paragraph(ui, tr("Hand in"), ui.theme->text, TextStyle::bold);
  // Another name would bring other problems, which only the front page explains.
  if (desk.attempt()->hand_in().set.is_varied)
    paragraph(ui, desk.attempt()->hand_in().student, ui.theme->text);
  else
    show_student_row(ui);
  const exercises::Attempt& attempt = *desk.attempt();
  const exercises::HandIn& hand_in = attempt.hand_in();
  show_total(ui, attempt);
  show_unfinished(ui, attempt);
  const bool has_name = !hand_in.student.empty();
  paragraph(ui,
            has_name ? tr("Send your lecturer the file or the link. Each holds your name and your "
                          "answers as they are now.")
                     : tr("Give your name, so that your lecturer knows whose answers these are."),
            ui.theme->text);
  if (button(ui, {.id = "save-hand-in",
                  .text = tr("Save the file"),
                  .look = ButtonLook::primary,
                  .width = shared_width(2),
                  .enabled = has_name}))
    ui.workspace.save_named(hand_in.student + " - " + shown_text(hand_in.set.title), ".json",
                            exercises::write_hand_in(hand_in));
  ImGui::SameLine();
  if (button(ui, {.id = "copy-hand-in",
                  .text = tr("Copy the link"),
                  .width = shared_width(1),
                  .enabled = has_name})) {
    copy_exercise_link(ui, exercises::hand_in_fragment(hand_in),
                       tr("The link is copied. Send it to your lecturer."));
    desk.note_copied();
  }
  if (desk.is_copied()) show_verdict(ui, tr("The link is copied."), Tone::right);
  space(8);
  show_someone_else(ui);
}

void show_problem_list(Ui& ui) {
  ExerciseDesk& desk = ui.workspace.exercise_desk();
  const exercises::Attempt& attempt = *desk.attempt();
  const bool is_draft = desk.task() == ExerciseDesk::Task::making;
  paragraph(ui, shown_text(attempt.hand_in().set.title), ui.theme->text, TextStyle::logo);
  if (desk.needs_name())
    return paragraph(ui, tr("Give your name to see your problems."), ui.theme->muted);
  if (is_draft && attempt.hand_in().set.is_varied)
    paragraph(ui, tr("This is a sample. Each student gets numbers of their own."), ui.theme->muted);
  std::optional<int> pressed;
  for (int i = 0; i < count_of(attempt.problems()); ++i) {
    const exercises::Problem& problem = attempt.problems()[i];
    const std::string title = fmt::format("{}. {}", i + 1, problem.title);
    space(4);
    if (is_draft)
      ImGui::Dummy({shared_width(1), 24});
    else if (hit_area(ui, fmt::format("problem:{}", i + 1), {shared_width(1), 24}, title))
      pressed = i;
    const Rect row = last_item_box();
    paint_label(ui, {title,
                     {row.left, row.centre().y()},
                     is_draft ? ui.theme->text : ui.theme->accent,
                     TextStyle::bold,
                     Align::left});
    paint_label(
        ui, {is_draft ? tr_count(problem.steps.size(), "{} mark", "{} marks", problem.steps.size())
                      : tr("{} of {}", attempt.marks(i), problem.steps.size()),
             {row.right, row.centre().y()},
             attempt.is_finished(i) ? colour_of(Tone::right, *ui.theme) : ui.theme->muted,
             TextStyle::caption,
             Align::right});
    rich_text(ui, problem.statement.substr(0, problem.statement.find("\n\n")), ui.theme->text);
  }
  if (pressed) desk.turn_to(*pressed + 1);
}

}  // namespace batten
