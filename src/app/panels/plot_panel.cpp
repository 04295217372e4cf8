#include "app/panels/plot_panel.hpp"

#include "app/layout.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/widgets.hpp"
#include "spline/messages.hpp"
#include "view/plots/plot_pane.hpp"
#include "view/plots/plot_tabs.hpp"

namespace batten {
namespace {

constexpr float tab_height = 26;
constexpr double grip_height = 5;

void show_tabs(Ui& ui, Plot current, double width) {
  const std::vector<Tab> tabs = tabs_for(ui.editor.subject());
  const auto open =
      std::find_if(tabs.begin(), tabs.end(), [&](const Tab& tab) { return tab.has(current); });
  const bool is_narrow = width < 150.0 * count_of(tabs);
  if (is_narrow) {
    std::vector<std::string> titles(tabs.size());
    std::transform(tabs.begin(), tabs.end(), titles.begin(),
                   [](const Tab& tab) { return tr(tab.title); });
    if (const auto chosen = dropdown(ui, "plot", tr(open->title), titles,
                                     width_for(ui, tr(open->title), 116, 32), tab_height))
      ui.editor.plots.plot = tabs[*chosen].plots[0].first;
  }
  for (auto tab = tabs.begin(); tab != tabs.end() && !is_narrow; ++tab) {
    if (tab != tabs.begin()) ImGui::SameLine(0, 4);
    const ButtonLook look = tab == open ? ButtonLook::primary : ButtonLook::outlined;
    if (button(ui, {.id = tab->id, .text = tr(tab->title), .look = look, .height = tab_height})) {
      ui.editor.plots.plot = tab->plots[0].first;
    }
  }
  if (open->plots.size() < 2) return;
  auto choices = open->plots;
  std::sort(choices.begin(), choices.end());
  for (const auto& [plot, title] : choices) {
    ImGui::SameLine(0, plot == choices[0].first ? 10 : 0);
    if (chip(ui, "plot-" + std::string(plot_keys[static_cast<size_t>(plot)]), title,
             plot == current))
      ui.editor.plots.plot = plot;
  }
}

}  // namespace

void PlotPanel::feed(Ui& ui, PaneHost& panes, const Rect& box) {
  ImGui::SetCursorScreenPos(to_imgui(box.left, box.top));
  hit_area(ui, "splitter", to_imgui(box.width(), grip_height));
  if (ImGui::IsItemHovered() || ImGui::IsItemActive())
    ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeNS);
  if (ImGui::IsItemActive() && ImGui::IsMouseDragging(ImGuiMouseButton_Left))
    height_ = box.bottom - ImGui::GetIO().MousePos.y + 3;
  for (Pane* pane : pane_layout_.lower(box, header_start_)) {
    panes.feed(ui, *pane,
               {pane->frame().left, box.top + PlotPane::header_height - 3, pane->frame().right,
                box.bottom});
  }
}

void PlotPanel::show(Ui& ui, PaneHost& panes, const Rect& box) {
  box_ = box;
  if (const std::optional<Plot> plot = current_plot(ui.editor)) {
    ImGui::SetCursorScreenPos(to_imgui(box.left + 12, box.top + 7));
    show_tabs(ui, *plot, box.width());
    header_start_ = last_item_box().right + 12;
  }
  if (ImGui::GetIO().DisplaySize.x >= least_wide_window)
    paint_box(Rect::around({box.centre().x(), box.top + 2.5}, {16, 1}), ui.theme->faint.faded(0.7),
              {}, 1);
  for (const Pane* pane : pane_layout_.lower(box, header_start_)) panes.paint(ui, *pane);
  if (current_plot(ui.editor) == Plot::formulas)
    formulas_.show(ui, {box.left, box.top + PlotPane::header_height, box.right, box.bottom});
}

}  // namespace batten
