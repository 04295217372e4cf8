#include "app/panels/figure_export.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <chrono>

#include "app/panels/dialogs.hpp"
#include "app/widgets/widgets.hpp"
#include "output/series/series.hpp"
#include "spline/messages.hpp"
#include "steps/walkthrough.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

/// Draws for a slice of the frame, and saves the file once it is whole. Throws `Error`.
void work_on_series(Ui& ui, FigureForm& form) {
  const auto until = std::chrono::steady_clock::now() + std::chrono::milliseconds(60);
  do {
    form.running->advance();
  } while (!form.running->is_complete() && std::chrono::steady_clock::now() < until);
  if (!form.running->is_complete()) return;
  const bool is_sweep = form.format == Format::gif && form.series.is_sweep;
  save_exported(
      ui, *form.format,
      is_sweep ? tr_as("end of a file’s name", "sweep") : tr_as("end of a file’s name", "steps"),
      form.running->finish());
  form.format.reset();
}

void show_series_progress(Ui& ui, FigureForm& form) {
  const SeriesExport& series = *form.running;
  paragraph(ui, tr("Drawing picture {} of {}…", series.done() + 1, series.count()),
            ui.theme->muted);
  ImGui::PushStyleColor(ImGuiCol_PlotHistogram, to_imgui(ui.theme->accent));
  ImGui::PushStyleColor(ImGuiCol_FrameBg, to_imgui(ui.theme->border));
  ImGui::ProgressBar(static_cast<float>(series.done()) / static_cast<float>(series.count()),
                     {shared_width(1), 8}, "");
  ImGui::PopStyleColor(2);
  space(4);
  if (button(ui, {.id = "stop-export", .text = tr("Cancel"), .width = shared_width(1)}) ||
      ImGui::IsKeyPressed(ImGuiKey_Escape, false))
    form.format.reset();
  ImGui::EndPopup();
  if (!form.format || !ui.is_drawing) return;
  try {
    work_on_series(ui, form);
  } catch (const Error& error) {
    form.running.reset();
    form.problem = as_sentence(error.what());
    ui.workspace.host().announce(form.problem, true);
  }
}

void show_series_choices(Ui& ui, FigureForm& form) {
  SeriesOptions& options = form.series;
  if (form.format == Format::gif) {
    if (const auto story = choice_row(ui, "story", tr("Of"), {tr("The steps"), tr("The sweep")},
                                      options.is_sweep ? 1 : 0))
      options.is_sweep = *story == 1;
  } else {
    std::vector<std::string> titles;
    int current = 0;
    for (const Format format : figure_formats) {
      if (format == options.each) current = count_of(titles);
      titles.emplace_back(name_of(format).title);
    }
    if (const auto chosen = choice_row(ui, "each", tr("As"), titles, current))
      options.each = figure_formats[*chosen];
  }
  checkbox(ui, "series-with-captions", tr("With captions"), options.with_captions);
  show_figure_switches(ui, "series-", ImGui::GetCursorPosX());
  const bool is_done = finish_dialog(ui, tr("Export"), form.problem, [&] {
    form.running = std::make_shared<SeriesExport>(
        *form.format, ui.editor, ExportOptions{.figure = figure_options(ui), .series = options});
  });
  if (is_done && !form.running) form.format.reset();
}

}  // namespace

FigureOptions figure_options(const Ui& ui) {
  return {ui.canvas.width(), ui.canvas.height(), ui.exports_plots ? ui.plot_height : 0, ui.theme,
          ui.figure_form.with_diagram};
}

void show_figure_switches(Ui& ui, const std::string& prefix, float left) {
  const auto show = [&](const char* id, const char* text, bool& value) {
    if (ImGui::GetStyle().ItemSpacing.y == 0) space(4);
    ImGui::SetCursorPosX(left);
    checkbox(ui, prefix + id, text, value);
  };
  show("with-plots", tr("With the plots"), ui.exports_plots);
  if (!has_diagram(ui.editor)) return;
  const bool is_triangle = ui.editor.steps.walkthrough()->is_evaluation();
  show("with-triangle", is_triangle ? tr("With the triangle") : tr("With the diagram"),
       ui.figure_form.with_diagram);
}

void save_exported(Ui& ui, Format format, const std::string& what, const Exported& exported) {
  ui.workspace.save_beside_scene(
      (what.empty() ? "" : " ") + what + std::string(name_of(format).ending), exported.bytes);
  if (!exported.notes.empty())
    ui.workspace.tell({fmt::format("{}", fmt::join(exported.notes, " "))});
}

void open_series_form(Ui& ui, Format format) {
  ui.figure_form.format = format;
  ui.figure_form.problem.clear();
}

void show_series_form(Ui& ui) {
  FigureForm& form = ui.figure_form;
  if (!form.format) form.running.reset();
  if (!begin_dialog("series form", form.format.has_value(), 400)) return;
  paragraph(
      ui,
      form.format == Format::gif ? tr("Export an animation") : tr("Export a figure for each step"),
      ui.theme->text, TextStyle::bold);
  if (form.running) {
    show_series_progress(ui, form);
  } else {
    show_series_choices(ui, form);
  }
}

}  // namespace batten
