// A fit's method, its results and its data. The options of each method are in fit_options.cpp.

#include <utility>

#include "app/inspectors/inspector.hpp"
#include "app/inspectors/points_grid.hpp"
#include "app/inspectors/shared_parts.hpp"
#include "app/kinds.hpp"
#include "app/widgets/form_rows.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/widgets.hpp"
#include "batten/detail/fit_methods.hpp"
#include "fit/stray/remedy.hpp"
#include "scene/edits/fit_edits.hpp"
#include "scene/kinds/fit_solution.hpp"
#include "spline/messages.hpp"
#include "steps/fit_diagrams.hpp"
#include "text/numbers.hpp"
#include "view/editor/framing.hpp"
#include "view/editor/step_commands.hpp"
#include "view/fit/fit_commands.hpp"

namespace batten {
namespace {

const FitDefinition& selected_fit(const Ui& ui) { return *ui.editor.recipe<FitDefinition>(); }

float widest_of_methods(const Ui& ui, const char* MethodName::*text, TextStyle style) {
  float widest = 0;
  for (const MethodName& method : method_names)
    widest = std::max(widest, ui.fonts.width(tr(method.*text), style));
  return std::ceil(widest);
}
float method_title_width(const Ui& ui) {
  return widest_of_methods(ui, &MethodName::title, TextStyle::medium) + 30;
}
float method_menu_width(const Ui& ui) {
  return method_title_width(ui) + widest_of_methods(ui, &MethodName::summary, TextStyle::caption) +
         36;
}
bool method_entry(Ui& ui, const MethodName& method, bool is_current) {
  const bool clicked = hit_area(ui, "menu:method:" + std::string(method.key),
                                {ImGui::GetContentRegionAvail().x, 26}, tr(method.title));
  const Rect box = last_item_box();
  if (ImGui::IsItemHovered()) paint_box(box, ui.theme->text.faded(0.07));
  paint_label(ui, {tr(method.title),
                   {box.left + 10, box.centre().y()},
                   is_current ? ui.theme->accent : ui.theme->text,
                   TextStyle::medium,
                   Align::left});
  if (box.width() > method_menu_width(ui) - 20)
    paint_label(ui, {tr(method.summary),
                     {box.left + method_title_width(ui), box.centre().y()},
                     ui.theme->muted,
                     TextStyle::caption,
                     Align::left});
  if (clicked) ImGui::CloseCurrentPopup();
  return clicked;
}

const char* remedy_title(const FitDefinition& fit) {
  switch (remedy_for(fit)) {
    case Remedy::monotone:
      return tr("Use the monotone cubic");
    case Remedy::fair:
      return tr("Use the fair curve");
    case Remedy::hold:
      return tr("Hold it near the data");
    case Remedy::tolerance:
      return tr("Fit to a tolerance");
    case Remedy::straight_pieces:
      break;
  }
  return tr("Use straight pieces");
}

void show_results(Ui& ui) {
  const FitReport* solved = fit_report(*ui.editor.subject());
  const FitDefinition& fit = selected_fit(ui);
  const auto known = [&](const auto& text) { return solved ? text(*solved) : std::string("–"); };
  fact_row(ui, tr("Control points"), known([&](const FitReport&) {
             return std::to_string(ui.editor.curve()->listed_count());
           }));
  fact_row(ui, tr("Largest error"), known([&](const FitReport& report) {
             return rounded_text(visible_error(fit.data, report.max_error));
           }));
  fact_row(ui, tr("RMS error"), known([&](const FitReport& report) {
             return rounded_text(visible_error(fit.data, report.rms_error));
           }));
  fact_row(ui, tr("Stray"), known([&](const FitReport& report) {
             return rounded_text(visible_error(fit.data, report.stray));
           }));
  tooltip(ui, tr("The curve’s largest distance from the straight lines between the points"));
  if (!solved) return;
  if (solved->degrees_of_freedom)
    fact_row(ui, tr("Degrees of freedom"), rounded_text(*solved->degrees_of_freedom, 3));
  if (note_rows(ui, solved->notes, solved->swing ? &*solved->swing : nullptr, remedy_title(fit))) {
    apply_now(ui, [&] { ui.editor.preview(Recipe(without_swing(fit, *solved))); });
    fit_view(ui.editor);
  }
}

void show_data_tools(Ui& ui) {
  const float half = shared_width(2);
  const auto tool_button = [&](Tool tool, const char* id, const char* text, const char* tip) {
    const bool is_on = ui.editor.tool == tool;
    if (button(ui, {.id = id,
                    .text = text,
                    .look = is_on ? ButtonLook::chosen : ButtonLook::outlined,
                    .width = half,
                    .height = 28,
                    .tip = tip})) {
      // A sketch takes the place of a fit's data, so one that has any gets a new fit.
      if (tool == Tool::sketch && !is_on && ui.editor.point_count() > 0)
        return start_fit(ui.editor, tool);
      ui.editor.tool = is_on ? Tool::edit : tool;
    }
  };
  tool_button(Tool::click, "tool-click", tr("Click to add"),
              tr("Each click on the canvas adds a point. You can also drop or paste a table"));
  ImGui::SameLine();
  tool_button(Tool::sketch, "tool-sketch", tr("Sketch"), tr("Draw a new fit freehand"));
}

void show_row_properties(Ui& ui) {
  struct Switch {
    RowProperty property;
    unsigned option;
    const char* id;
    const char* text;
    const char* tip;
  };
  const std::array<Switch, 3> switches{
      {{RowProperty::pinned, option::pinned, "rows-Pin", tr("Pin"),
        tr("The curve passes exactly through a pinned point")},
       {RowProperty::corner, option::corners, "rows-Corner", tr("Corner"),
        tr("The curve may turn sharply at a corner")},
       {RowProperty::tangent, option::derivatives, "rows-Tangent", tr("Tangent"),
        tr("Gives a point a derivative, which you can drag")}}};
  bool is_first = true;
  for (const Switch& one : switches) {
    if (!name_of(selected_fit(ui).method).takes(one.option)) continue;
    std::exchange(is_first, false) ? row_label(ui, tr("Selected"), label_width) : ImGui::SameLine();
    const bool enabled = !ui.editor.selected_points.empty();
    if (button(ui, {.id = one.id,
                    .text = one.text,
                    .look = selected_rows_have(ui.editor, one.property) ? ButtonLook::chosen
                                                                        : ButtonLook::outlined,
                    .enabled = enabled,
                    .tip = enabled ? one.tip : tr("{}. Select points first", one.tip)})) {
      ui.attempt([&] { toggle_selected_rows(ui.editor, one.property); });
    }
  }
}

/// The list behind a column after the coordinates.
std::vector<double> FitDefinition::*extra_column(const std::string& header) {
  return header == "u"   ? &FitDefinition::parameters
         : header == "ρ" ? &FitDefinition::rho
                         : &FitDefinition::data_weights;
}

}  // namespace

void choose_fit_method(Ui& ui, Method method) {
  ui.attempt([&] { ui.editor.apply(Recipe(with_method(selected_fit(ui), method))); });
}

void show_fit_method(Ui& ui) {
  const Method current = selected_fit(ui).method;
  const bool clicked = button(ui, {.id = "method",
                                   .text = tr(name_of(current).title),
                                   .icon = Icon::chevron,
                                   .width = shared_width(1)});
  if (!begin_menu("method", clicked, method_menu_width(ui))) return;
  for (const auto& [aim, title] : {std::pair(Aim::through, tr("Through the points")),
                                   {Aim::near, tr("Near them")},
                                   {Aim::within, tr("Within a tolerance")}}) {
    menu_heading(ui, title);
    for (const MethodName& method : method_names) {
      if (method.aim == aim && method_entry(ui, method, method.method == current))
        choose_fit_method(ui, method.method);
    }
  }
  end_menu();
}

void show_fit_data(Ui& ui, float height_to_leave, std::string_view axes) {
  const FitDefinition& fit = selected_fit(ui);
  if (fit.data.empty()) return;
  const int dimension = fit.dimension;
  PointsGrid grid{.count = count_of(fit.data)};
  for (const char axis : axes.substr(0, dimension)) grid.headers.emplace_back(1, axis);
  if (fit.spacing == Spacing::given) grid.headers.emplace_back("u");
  if (fit.method == Method::smoothing && fit.rho.size() > 1) grid.headers.emplace_back("ρ");
  if (fit.method == Method::least_squares) grid.headers.emplace_back(tr_later("weight"));
  grid.value = [&](int row, int column) {
    if (column < dimension) return selected_fit(ui).data[row][column];
    const std::vector<double>& list = selected_fit(ui).*extra_column(grid.headers[column]);
    return list.empty() ? 1 : list[row];
  };
  grid.preview = [&](int row, int column, double value) {
    preview_changed<FitDefinition>(ui, [&](FitDefinition& changed) {
      if (column < dimension) {
        changed.data[row][column] = value;
        return;
      }
      std::vector<double>& list = changed.*extra_column(grid.headers[column]);
      list.resize(std::max(list.size(), changed.data.size()), 1);
      list[row] = value;
    });
  };
  show_points_grid(ui, grid, ImGui::GetContentRegionAvail().y - height_to_leave);
  show_row_properties(ui);
}

namespace {

void show_path_tools(Ui& ui) {
  if (!button(ui, {.id = "travel",
                   .text = tr("Travel along it"),
                   .width = shared_width(1),
                   .height = 28,
                   .tip = tr("Take u as time, and plot the speed and the acceleration")}))
    return;
  ui.editor.plots.plot = Plot::motion;
  ui.editor.steps.player.go_to(0);
  toggle_sweep(ui.editor);
}

class FitPanels : public KindPanels {
 public:
  void show_inspector(Ui& ui) const override {
    heading(ui, tr("Method"));
    show_fit_method(ui);
    show_fit_options(ui);
    show_results(ui);
    heading(ui, tr("Data points"));
    show_data_tools(ui);
    show_fit_data(ui, 110 + questions_height);
    if (ui.editor.curve()) show_path_tools(ui);
  }

  void show_degree(Ui& ui) const override { show_fit_degree(ui); }

  const char* invitation(const Editor& editor) const override {
    if (editor.point_count() >= 2) return nullptr;
    return editor.tool == Tool::sketch
               ? tr("Press and draw.")
               : tr("Click to add data points, or drop or paste a table of them.");
  }
};

}  // namespace

const KindPanels& panels_for(const FitDefinition& /*kind*/) {
  static const FitPanels instance;
  return instance;
}

}  // namespace batten
