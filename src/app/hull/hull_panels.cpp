#include "app/hull/hull_panels.hpp"

#include "app/hull/stability_panel.hpp"
#include "app/panels/canvas_overlays.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/paint.hpp"
#include "app/widgets/style.hpp"
#include "app/widgets/widgets.hpp"
#include "io/results/hull_tables.hpp"
#include "scene/kinds/hull_solution.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"
#include "view/hull/hull_selection.hpp"
#include "view/kind_view.hpp"

namespace batten {
namespace {

constexpr float particular_height = 23;
constexpr std::array<HullView, hull_view_keys.size()> order_of_hull_views{
    HullView::lines,   HullView::body,   HullView::half_breadth, HullView::profile,
    HullView::solid,   HullView::curves, HullView::stability,    HullView::sections,
    HullView::simpson, HullView::fairing};

/// Five digits, or three decimals, whichever is fewer; for a model, four digits.
std::string particular_text(double value, double length) {
  const double size = std::max(std::abs(value), 1e-12);
  const int decimals = size < 0.1 && size > 1e-9 && length < 10
                           ? 3 - static_cast<int>(std::floor(std::log10(size)))
                           : std::clamp(4 - static_cast<int>(std::floor(std::log10(size))), 0, 3);
  return replace_all(
      format_for_reader("{:.{}f}", std::abs(value) < 0.5 * std::pow(10, -decimals) ? 0 : value,
                        decimals),
      "-", "−");
}

void show_hydrostatics_panel(Ui& ui, const Rect& box) {
  const HullSolution& solved = hull_solution(ui.editor);
  const Theme& theme = *ui.theme;
  begin_panel("hydrostatics", box, theme.panel, {panel_padding, 14});
  heading(ui, tr("Hydrostatics"));
  if (!solved.hydrostatics) {
    paragraph(ui, as_sentence(ui.editor.item()->solution().problem), theme.danger);
    return ImGui::End();
  }
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  const auto row = [&](const std::array<std::string, 3>& cells, bool is_header,
                       double name_width = 0) {
    ImGui::Dummy({shared_width(1), particular_height});
    const Rect line = last_item_box();
    std::array ends{line.right - 104, line.right - 44, line.right};
    // A long name pushes its value into the textbook's column, if that is free.
    if (cells[1].empty())
      ends[0] = std::max(ends[0],
                         line.left + name_width + 6 + ui.fonts.width(cells[0], TextStyle::medium));
    for (int i = 0; i < 3; ++i) {
      paint_label(ui, {cells[i],
                       {ends[i], line.centre().y()},
                       i == 0 && !is_header ? theme.text : theme.muted,
                       is_header ? TextStyle::small
                       : i == 0  ? TextStyle::medium
                                 : TextStyle::caption,
                       Align::right});
    }
    paint_rule({line.left, line.bottom, line.right, line.bottom},
               theme.border.faded(is_header ? 1 : 0.5));
    return Pixel(line.left, line.centre().y());
  };
  row({tr("exact"), tr("textbook"), "%"}, true);
  const double length = solved.hydrostatics->length;
  for (const Particular& one : particulars(*solved.hydrostatics, &*solved.textbook)) {
    const std::string difference = replace_all(
        format_for_reader("{:+.{}f}", one.difference, std::abs(one.difference) < 10 ? 2 : 0), "-",
        "−");
    const char* const title = tr_as(one.key == "length" ? "ship" : "", one.title);
    const double unit_start = ui.fonts.width(title, TextStyle::caption) + 4;
    const Pixel start = row({particular_text(one.value, length),
                             one.textbook ? particular_text(*one.textbook, length) : "",
                             !one.textbook                      ? ""
                             : std::abs(one.difference) < 0.005 ? "0"
                                                                : difference},
                            false, unit_start + ui.fonts.width(one.unit, TextStyle::small));
    paint_label(ui, {title, start, one.key == "gm" && one.value <= 0 ? theme.danger : theme.text,
                     TextStyle::caption, Align::left});
    paint_label(
        ui, {one.unit, start + Pixel(unit_start, 0), theme.curve, TextStyle::small, Align::left});
  }
  ImGui::PopStyleVar();
  space(4);
  for (const std::string& note : solved.hydrostatics->notes)
    paragraph(ui, note, theme.text, TextStyle::small);
  if (solved.hydrostatics->heel != 0)
    paragraph(ui, tr("The textbook’s calculation is only for an upright ship."), theme.muted,
              TextStyle::small);
  else if (solved.textbook->is_resampled)
    paragraph(ui,
              tr("The stations do not fall into even runs, so the textbook takes evenly spaced "
                 "sections of the surface."),
              theme.muted, TextStyle::small);
  ImGui::End();
}

void show_hull_views(Ui& ui, bool has_room) {
  const auto current = static_cast<size_t>(ui.editor.choices.hull_view);
  const std::vector<std::string> titles = tr_each(hull_view_titles);
  std::optional<int> chosen;
  if (!has_room)
    chosen = dropdown(ui, "hull-view", titles[current], titles,
                      width_for(ui, titles[current], 124, 32), tool_height);
  for (size_t place = 0; place < order_of_hull_views.size() && has_room; ++place) {
    const auto i = static_cast<size_t>(order_of_hull_views[place]);
    if (i > 0) ImGui::SameLine(0, 2);
    if (chip(ui, "view-" + std::string(hull_view_keys[i]), titles[i], i == current)) chosen = i;
  }
  if (chosen) set_hull_view(ui.editor, static_cast<HullView>(*chosen));
}

class HullOwnPanels : public OwnPanels {
 public:
  const char* key(const Editor& editor) const override {
    return editor.choices.hull_view == HullView::stability ? "stability" : "hydrostatics";
  }
  const char* title(const Editor& editor) const override {
    return editor.choices.hull_view == HullView::stability ? tr("Stability") : tr("Hydrostatics");
  }
  void show(Ui& ui, const Rect& box) const override {
    if (ui.editor.choices.hull_view == HullView::stability) return show_stability_panel(ui, box);
    show_hydrostatics_panel(ui, box);
  }

  std::string caption(const Editor& editor) const override {
    if (editor.choices.hull_view == HullView::stability) return stability_caption(editor);
    const std::optional<Hydrostatics>& floats = hull_solution(editor).hydrostatics;
    if (!floats) return "";
    return tr("At a draft of {:.4g} m it displaces {:.5g} t, with KB {:.4g} m and KMt {:.4g} m.",
              floats->draft, floats->displacement, floats->kb, floats->kmt);
  }

  void show_view_choice(Ui& ui, double canvas_width) const override {
    double needed = 80;  // For the margins, and the button that follows.
    for (const char* name : hull_view_titles)
      needed += ui.fonts.width(tr(name), TextStyle::medium) + 18;
    show_hull_views(ui, own_views(ui.editor) && canvas_width > std::max(needed, 750.0));
    const HullView view = ui.editor.choices.hull_view;
    const bool can_zoom = view > HullView::lines && view < HullView::curves;
    if (can_zoom) show_fit_button(ui, 12);
  }
};

}  // namespace

const OwnPanels& hull_own_panels() {
  static const HullOwnPanels instance;
  return instance;
}

void show_hull_view_row(Ui& ui) {
  row_label(ui, tr("View"), 42);
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() + 2);
  show_hull_views(ui, false);
}

}  // namespace batten
