#include "app/exercises/marks_pages.hpp"

#include <fmt/format.h>

#include "app/widgets/form_rows.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/widgets.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr float mark_row_height = 28;
constexpr double mark_cell_width = 44;
constexpr double mark_total_width = 64;
constexpr double least_student_width = 170;

struct MarkCells {
  std::string student;
  std::string total;
  std::vector<std::string> problems;
};

/// Into the box of the widget just added. The problems are left out if they do not all fit.
void paint_mark_cells(const Ui& ui, const MarkCells& cells, Colour colour, TextStyle style) {
  const Rect row = last_item_box();
  const double y = row.centre().y();
  const double wanted = mark_cell_width * count_of(cells.problems);
  double x = row.right - 8;
  if (row.width() >= least_student_width + mark_total_width + wanted) {
    x -= wanted;
    for (int i = 0; i < count_of(cells.problems); ++i) {
      paint_label(ui, {cells.problems[i],
                       {x + (i + 1) * mark_cell_width, y},
                       ui.theme->muted,
                       style,
                       Align::right});
    }
  }
  paint_label(ui, {cells.total, {x, y}, ui.theme->text, TextStyle::bold, Align::right});
  paint_label(ui, {fitted_text(ui, cells.student, style, x - mark_total_width - row.left - 8),
                   {row.left + 8, y},
                   colour,
                   style,
                   Align::left});
  paint_rule({row.left, row.bottom - 1, row.right, row.bottom}, ui.theme->border);
}

void show_marks_header(Ui& ui, const exercises::MarkedHandIn& first) {
  MarkCells titles{tr("Student"), tr("Total")};
  MarkCells out_of{tr("Out of"), std::to_string(first.total_out_of())};
  for (const int steps : first.out_of) {
    titles.problems.push_back(fmt::format("{}.", titles.problems.size() + 1));
    out_of.problems.push_back(std::to_string(steps));
  }
  ImGui::Dummy({shared_width(1), mark_row_height});
  paint_mark_cells(ui, titles, ui.theme->text, TextStyle::bold);
  ImGui::Dummy({shared_width(1), mark_row_height});
  paint_mark_cells(ui, out_of, ui.theme->muted, TextStyle::body);
}

bool show_mark_row(Ui& ui, const exercises::MarkRow& row, int index) {
  const exercises::MarkedHandIn& marked = *row.marked;
  const bool is_pressed =
      hit_area(ui, fmt::format("student:{}", index), {shared_width(1), mark_row_height},
               tr("{}, {} of {}", row.label, marked.total(), marked.total_out_of()));
  if (!ImGui::IsItemVisible()) return is_pressed;
  if (ImGui::IsItemHovered()) paint_box(last_item_box(), ui.theme->tint(), {}, 0);
  const int restarts = marked.hand_in.restarts;
  MarkCells cells{restarts > 0 ? tr("{} (restarts: {})", row.label, restarts) : row.label,
                  format_for_reader("{}", marked.total())};
  for (const double marks : marked.marks) cells.problems.push_back(format_for_reader("{}", marks));
  paint_mark_cells(ui, cells, row.shares_name ? ui.theme->danger : ui.theme->text, TextStyle::body);
  return is_pressed;
}

void show_marked_set(Ui& ui, const exercises::ExerciseSet& set) {
  ExerciseDesk& desk = ui.workspace.exercise_desk();
  const std::vector<exercises::ExerciseSet> sets = desk.book().sets();
  if (sets.size() < 2) return paragraph(ui, exercises::describe(set), ui.theme->text);
  std::vector<std::string> titles;
  titles.reserve(sets.size());
  for (const exercises::ExerciseSet& other : sets) titles.push_back(exercises::describe(other));
  paragraph(ui, tr("The hand-ins answer more than one set. The table is for:"), ui.theme->text);
  if (const auto chosen =
          dropdown(ui, "marked-set", exercises::describe(set), titles, shared_width(1)))
    desk.choose_marked_set(sets[*chosen]);
}

}  // namespace

void show_marks_page(Ui& ui) {
  ExerciseDesk& desk = ui.workspace.exercise_desk();
  paragraph(ui,
            tr("Drop your class’s files on this page, or paste or open their links. The marks are "
               "worked out afresh from the answers, and nothing is uploaded."),
            ui.theme->text);
  if (button(ui, {.id = "choose-hand-ins", .text = tr("Choose files…"), .width = shared_width(2)}))
    ui.workspace.host().choose_file();
  ImGui::SameLine();
  const bool clears =
      button(ui, {.id = "clear-marks",
                  .text = tr("Clear the table"),
                  .width = shared_width(1),
                  .enabled = !desk.book().is_empty(),
                  .tip = tr("Hand-ins are kept on this device until you clear it")});
  if (const std::optional<exercises::ExerciseSet> set = desk.book().set())
    show_marked_set(ui, *set);
  if (!desk.book().is_empty()) {
    const std::vector<exercises::MarkRow>& rows = desk.rows();
    fact_row(ui, tr("Marked"), std::to_string(rows.size()));
    fact_row(ui, tr("Not marked"), std::to_string(desk.unmarked().size()));
    if (std::any_of(rows.begin(), rows.end(), [](const auto& row) { return row.shares_name; }))
      paragraph(ui, tr("Rows in red have the same name and other answers. All are listed."),
                ui.theme->danger, TextStyle::caption);
  }
  paragraph(ui, tr(exercises::marking_rule), ui.theme->muted, TextStyle::caption);
  paragraph(ui, tr(exercises::practice_notice), ui.theme->muted, TextStyle::caption);
  if (clears) desk.clear_marks();
}

void show_marks_foot(Ui& ui) {
  const ExerciseDesk& desk = ui.workspace.exercise_desk();
  for (const bool is_workbook : {false, true}) {
    if (is_workbook) ImGui::SameLine();
    if (!button(ui, {.id = is_workbook ? "save-marks.xlsx" : "save-marks.csv",
                     .text = is_workbook ? tr("Save for Excel") : tr("Save as CSV"),
                     .look = is_workbook ? ButtonLook::primary : ButtonLook::outlined,
                     .width = shared_width(is_workbook ? 1 : 2),
                     .enabled = !desk.rows().empty()}))
      continue;
    const ResultTable table = desk.book().table();
    ui.workspace.save_named(
        tr(/* Translators: the name of a file, after that of the set. */ "{0} marks",
           shown_text(desk.book().set()->title)),
        is_workbook ? ".xlsx" : ".csv",
        is_workbook ? write_workbook({&table, 1}) : as_csv_file(write_csv(table)));
  }
}

void show_marks_table(Ui& ui) {
  ExerciseDesk& desk = ui.workspace.exercise_desk();
  const std::vector<exercises::MarkRow>& rows = desk.rows();
  paragraph(ui, tr("Marks"), ui.theme->text, TextStyle::logo);
  paragraph(
      ui,
      rows.empty() ? tr("Drop hand-ins here.") : tr("Press a row to see that student’s answers."),
      ui.theme->muted);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  if (!rows.empty()) show_marks_header(ui, *rows.front().marked);
  for (int i = 0; i < count_of(rows); ++i) {
    if (show_mark_row(ui, rows[i], i)) desk.review(rows[i].marked->hand_in);
  }
  ImGui::PopStyleVar();
  space(8);
  if (!desk.unmarked().empty()) heading(ui, tr("Not marked"));
  for (const auto& [source, reason] : desk.unmarked())
    paragraph(ui, fmt::format("{}: {}.", source, reason), ui.theme->danger);
}

}  // namespace batten
