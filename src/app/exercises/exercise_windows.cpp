#include "app/exercises/exercise_windows.hpp"

#include <fmt/format.h>

#include "app/exercises/marks_pages.hpp"
#include "app/exercises/set_pages.hpp"
#include "app/widgets/column.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"
#include "text/language/language.hpp"

namespace batten {
namespace {

using DeskTask = ExerciseDesk::Task;

/// Lines that are any longer are hard to read.
constexpr double widest_problem_list = 760;

bool has_pages(const ExerciseDesk& desk) {
  return desk.task() == DeskTask::working || desk.task() == DeskTask::reviewing;
}

std::string exercise_column_title(const ExerciseDesk& desk) {
  if (!has_pages(desk)) return tr("Exercises");
  const exercises::HandIn& hand_in = desk.attempt()->hand_in();
  if (desk.task() == DeskTask::reviewing) return hand_in.student;
  const std::string title = shown_text(hand_in.set.title);
  return hand_in.student.empty() ? title : fmt::format("{} ({})", title, hand_in.student);
}

void show_exercise_menu_entries(Ui& ui, ExerciseDesk& desk) {
  if (desk.task() == DeskTask::working) {
    const std::optional<int> problem = desk.problem();
    if (problem && !desk.attempt()->is_finished(*problem) &&
        menu_entry(ui, "show-solution", tr("Show the rest of this solution"), tr("no marks"))) {
      while (!desk.attempt()->is_finished(*problem)) desk.show_step();
    }
    if (menu_entry(ui, "practise", tr("Practise on other numbers"))) {
      exercises::ExerciseSet set = desk.attempt()->hand_in().set;
      set = {.title = default_name("Practice"),
             .seed = desk.fresh_seed(),
             .counts = set.counts,
             .notation = set.notation};
      desk.work_on(set);
    }
    if (!desk.attempt()->hand_in().student.empty() &&
        menu_entry(ui, "someone-else", tr("Start as someone else")))
      ui.attempt([&] { desk.change_student(); });
    // Only on the front page, where a slip of the finger is unlikely.
    if (desk.page() == 0 && desk.attempt()->has_begun() &&
        menu_entry(ui, "start-again", tr("Clear my answers"), tr("the hand-in says so")))
      desk.start_again();
  }
  if (menu_entry(ui, "make-set", tr("Make a set, or open another"))) desk.make_set();
  if (menu_entry(ui, "mark-hand-ins", tr("Mark hand-ins"))) desk.mark();
}

void show_exercise_tools(Ui& ui) {
  ExerciseDesk& desk = ui.workspace.exercise_desk();
  const auto tool = [&](const char* id, Icon icon, const char* tip) {
    ImGui::SameLine(0, 2);
    return button(ui, {.id = id,
                       .look = ButtonLook::quiet,
                       .icon = icon,
                       .height = column_tool_height,
                       .tip = tip});
  };
  if (has_pages(desk) &&
      begin_menu("exercises-menu", tool("exercises-menu", Icon::chevron, tr("More")), 310, true)) {
    show_exercise_menu_entries(ui, desk);
    end_menu();
  }
  const bool is_review = desk.task() == DeskTask::reviewing;
  if (tool("exercises-close", Icon::cross,
           is_review ? tr("Back to the table") : tr("Leave the exercises")))
    is_review ? desk.mark() : ui.workspace.close_exercises();
}

void show_lecturer_tabs(Ui& ui, ExerciseDesk& desk) {
  const auto tab = [&](const char* id, const char* text, DeskTask task, float width) {
    return button(ui, {.id = id,
                       .text = text,
                       .look = desk.task() == task ? ButtonLook::chosen : ButtonLook::quiet,
                       .width = width});
  };
  if (tab("make-set", tr("Make a set"), DeskTask::making, shared_width(2))) desk.make_set();
  ImGui::SameLine();
  if (tab("mark-hand-ins", tr("Mark hand-ins"), DeskTask::marking, shared_width(1))) desk.mark();
}

void show_page_turner(Ui& ui, ExerciseDesk& desk) {
  constexpr float next_width = 84;
  const int page = desk.page();
  std::optional<int> wanted;
  if (button(ui, {.id = "exercises-back",
                  .text = "←",
                  .width = 34,
                  .enabled = page > 0,
                  .tip = tr("The page before")}))
    wanted = page - 1;
  ImGui::SameLine();
  std::vector<bool> done;
  for (int i = 0; i + 1 < desk.last_page(); ++i) done.push_back(desk.attempt()->is_finished(i));
  const float room = shared_width(1) - next_width - 6;
  if (room < 14.0F * static_cast<float>(done.size())) {
    if (button(ui, {.id = "all-problems",
                    .text = tr("All problems"),
                    .look = ButtonLook::quiet,
                    .width = room}))
      wanted = 0;
  } else if (const auto pressed = page_dots(ui, done, page - 1, room)) {
    wanted = *pressed + 1;
  }
  ImGui::SameLine();
  const bool is_review = desk.task() == DeskTask::reviewing;
  const bool is_ready = desk.problem() ? done[*desk.problem()] : page == 0;
  if (button(ui, {.id = "exercises-next",
                  .text = page == 0                                    ? tr_as("exercises", "Start")
                          : page >= desk.last_page() - 1 && !is_review ? tr_as("button", "Hand in")
                                                                       : tr_as("exercises", "Next"),
                  .look = is_ready ? ButtonLook::primary : ButtonLook::outlined,
                  .width = next_width,
                  .enabled = page < desk.last_page()}))
    wanted = page + 1;
  if (!wanted) return;
  ui.workspace.dismiss_message();
  ui.attempt([&] { desk.turn_to(*wanted); });
}

void show_exercise_foot(Ui& ui) {
  ExerciseDesk& desk = ui.workspace.exercise_desk();
  if (desk.task() == DeskTask::making)
    show_set_form_foot(ui);
  else if (desk.task() == DeskTask::marking)
    show_marks_foot(ui);
  else if (has_pages(desk))
    show_page_turner(ui, desk);
}

/// The editor's other keys would act on a scene that cannot be seen.
void handle_exercise_keys(Ui& ui) {
  if (ui.was_typing || is_typing() || ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)) return;
  if (ImGui::IsKeyPressed(ImGuiKey_Escape)) ui.workspace.dismiss_message();
  if (!ImGui::GetIO().KeyCtrl && !ImGui::GetIO().KeySuper) return;
  if (ImGui::IsKeyPressed(ImGuiKey_O, false)) ui.workspace.host().choose_file();
  if (ImGui::IsKeyPressed(ImGuiKey_V, false))
    ui.workspace.open_pasted(ui.workspace.host().clipboard_text());
}

}  // namespace

std::string ExerciseWindows::page_key(const ExerciseDesk& desk) {
  const int task = static_cast<int>(desk.task());
  if (!has_pages(desk)) return std::to_string(task);
  const exercises::HandIn& hand_in = desk.attempt()->hand_in();
  return fmt::format("{} {} {} {} {} {:x}", wording_edition(), task, hand_in.set.problems_key(),
                     hand_in.restarts, desk.page(),
                     desk.problem() ? std::hash<std::string>()(hand_in.student) : 0);
}

void ExerciseWindows::update_pane(const ExerciseDesk& desk) {
  const exercises::Problem& problem = desk.attempt()->problems()[*desk.problem()];
  pane_.show(problem,
             desk.task() == DeskTask::reviewing ? count_of(problem.steps)
                                                : desk.attempt()->settled_count(*desk.problem()),
             page_key(desk));
}

void ExerciseWindows::show(Ui& ui, PaneHost& panes, const Rect& canvas, const Rect& column) {
  handle_exercise_keys(ui);
  // Any control may change the desk's task, so each part asks for it afresh.
  const ExerciseDesk& desk = ui.workspace.exercise_desk();
  show_column(ui, column,
              {.title = exercise_column_title(desk),
               .page_key = page_key(desk),
               .tools = [&] { show_exercise_tools(ui); },
               .tools_width = has_pages(desk) ? 62.0F : 30.0F,
               .body = [&] { show_body(ui); },
               .foot = [&] { show_exercise_foot(ui); }});
  show_canvas(ui, panes, canvas);
}

void ExerciseWindows::show_body(Ui& ui) {
  ExerciseDesk& desk = ui.workspace.exercise_desk();
  if (!desk.is_open()) return;
  if (!has_pages(desk)) {
    show_lecturer_tabs(ui, desk);
    return desk.task() == DeskTask::making ? show_set_form(ui) : show_marks_page(ui);
  }
  if (desk.has_unkept_answers()) {
    paragraph(ui,
              tr("Your answers are not being kept, since the storage is full or blocked. Save the "
                 "file on the last page before you leave."),
              ui.theme->danger, TextStyle::caption);
  }
  if (!desk.problem()) return desk.page() == 0 ? show_front_page(ui) : show_hand_in_page(ui);
  update_pane(desk);
  problem_page_.show(ui, pane_, page_key(desk));
}

void ExerciseWindows::show_canvas(Ui& ui, PaneHost& panes, const Rect& box) {
  const ExerciseDesk& desk = ui.workspace.exercise_desk();
  if (box.height() <= 0) return;
  if (desk.problem()) {
    begin_panel("canvas", box, ui.theme->canvas, {0, 0},
                ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
    update_pane(desk);
    pane_.set_frame(box);
    panes.feed(ui, pane_, box);
    ui.editor.highlight = ui.hovered;
    panes.paint(ui, pane_);
  } else {
    ui.editor.highlight = {};
    const bool is_table = desk.task() == DeskTask::marking;
    const double margin =
        is_table ? panel_padding
                 : std::max<double>((box.width() - widest_problem_list) / 2, panel_padding);
    begin_panel(is_table ? "marks" : "problems", box, ui.theme->canvas,
                to_imgui(std::floor(margin), 18));
    if (is_table)
      show_marks_table(ui);
    else if (desk.is_open())
      show_problem_list(ui);
  }
  ImGui::End();
}

}  // namespace batten
