#include "app/plot_panel.hpp"

#include "app/widgets.hpp"

namespace batten {
namespace {

constexpr float tab_height = 26;
constexpr double grip_height = 5;

struct Tab {
  const char* title;
  /// With several, it has a second row of choices.
  std::vector<std::pair<Plot, const char*>> plots;

  bool has(Plot plot) const {
    return std::any_of(plots.begin(), plots.end(),
                       [&](const auto& entry) { return entry.first == plot; });
  }
};

std::vector<Tab> tabs_for(const Item* item) {
  std::vector<Tab> tabs;
  if (!item || item->net_size()) return tabs;
  if (item->as<WeierstrassDefinition>())
    tabs.push_back({"Error", {{Plot::convergence, "By degree"}, {Plot::error, "Along x"}}});
  if (item->curve() && item->as<FitDefinition>())
    tabs.push_back({"Data", {{Plot::residuals, "Residuals"}, {Plot::motion, "Motion"}}});
  if (item->curve()) {
    tabs.push_back({"Basis", {{Plot::basis, ""}}});
    tabs.push_back({"Derivatives",
                    {{Plot::first_derivative, "C′"},
                     {Plot::second_derivative, "C″"},
                     {Plot::coordinates, "C"},
                     {Plot::hodograph, "Hodograph"}}});
    tabs.push_back({"Curvature", {{Plot::curvature, ""}}});
  }
  if (item->space()) tabs.push_back({"Formulas", {{Plot::formulas, ""}}});
  return tabs;
}

std::optional<Plot> current_plot(const Editor& editor) {
  const std::vector<Tab> tabs = tabs_for(editor.item());
  const std::optional<Plot> chosen = editor.plots.plot;
  if (chosen &&
      std::any_of(tabs.begin(), tabs.end(), [&](const Tab& tab) { return tab.has(*chosen); }))
    return chosen;
  return tabs.empty() ? std::nullopt : std::optional(tabs[0].plots[0].first);
}

bool is_against_u(Plot plot) {
  return plot != Plot::formulas && plot != Plot::hodograph && plot != Plot::convergence;
}

void show_tabs(Ui& ui, Plot current, double width) {
  const std::vector<Tab> tabs = tabs_for(ui.editor.item());
  const auto open =
      std::find_if(tabs.begin(), tabs.end(), [&](const Tab& tab) { return tab.has(current); });
  const bool is_narrow = width < 150.0 * count_of(tabs);
  if (is_narrow) {
    std::vector<std::string> titles(tabs.size());
    std::transform(tabs.begin(), tabs.end(), titles.begin(),
                   [](const Tab& tab) { return tab.title; });
    if (const auto chosen = dropdown(ui, "plot", open->title, titles, 116, tab_height))
      ui.editor.plots.plot = tabs[*chosen].plots[0].first;
  }
  for (auto tab = tabs.begin(); tab != tabs.end() && !is_narrow; ++tab) {
    if (tab != tabs.begin()) ImGui::SameLine(0, 4);
    const ButtonLook look = tab == open ? ButtonLook::primary : ButtonLook::outlined;
    if (button(ui, {.id = std::string("tab-") + tab->title,
                    .text = tab->title,
                    .look = look,
                    .height = tab_height})) {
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

Pane* PlotPanel::pane_for(Plot plot, const Rect& box) {
  if (plot == Plot::formulas) return nullptr;
  if (is_against_u(plot)) {
    plot_.set_frame(box);
    plot_.set_plot(plot, header_start_);
    return &plot_;
  }
  Pane* pane = plot == Plot::hodograph ? static_cast<Pane*>(&hodograph_) : &convergence_;
  pane->set_frame({box.left, box.top + PlotPane::header_height, box.right, box.bottom});
  return pane;
}

std::array<Pane*, 3> PlotPanel::surface_panes(const Rect& box) {
  const double map_end = box.left + std::round(std::min(box.height() - 30, box.width() * 0.3));
  const double middle = std::round((map_end + box.right) / 2);
  domain_.set_frame({box.left, box.top, map_end, box.bottom});
  plot_.set_frame({map_end, box.top, middle, box.bottom});
  plot_.set_plot(Plot::basis, map_end + 16);
  v_plot_.set_frame({middle, box.top, box.right, box.bottom});
  v_plot_.set_plot(Plot::basis, middle + 16);
  return {&domain_, &plot_, &v_plot_};
}

void PlotPanel::feed(Ui& ui, PaneHost& panes, const Rect& box) {
  ImGui::SetCursorScreenPos(to_imgui(box.left, box.top));
  hit_area(ui, "splitter", to_imgui(box.width(), grip_height));
  if (ImGui::IsItemHovered() || ImGui::IsItemActive())
    ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeNS);
  if (ImGui::IsItemActive() && ImGui::IsMouseDragging(ImGuiMouseButton_Left))
    height_ = box.bottom - ImGui::GetIO().MousePos.y + 3;

  const std::optional<Plot> plot = current_plot(ui.editor);
  for (Pane* pane : ui.editor.surface()
                        ? surface_panes(box)
                        : std::array<Pane*, 3>{plot ? pane_for(*plot, box) : nullptr}) {
    if (pane)
      panes.feed(ui, *pane,
                 {pane->frame().left, box.top + PlotPane::header_height - 3, pane->frame().right,
                  box.bottom});
  }
}

void PlotPanel::show(Ui& ui, PaneHost& panes, const Rect& box) {
  std::optional<Plot> plot = current_plot(ui.editor);
  if (!plot && !ui.editor.surface()) return;
  paint_box(Rect::around({box.centre().x(), box.top + 2.5}, {16, 1}), ui.theme->faint.faded(0.7),
            {}, 1);
  if (!plot) {
    for (const Pane* pane : surface_panes(box)) panes.paint(ui, *pane);
    return;
  }
  ImGui::SetCursorScreenPos(to_imgui(box.left + 12, box.top + 7));
  show_tabs(ui, *plot, box.width());
  plot = current_plot(ui.editor);
  header_start_ = last_item_box().right + 12;
  if (const Pane* pane = pane_for(*plot, box)) {
    panes.paint(ui, *pane);
  } else {
    formulas_.show(ui, {box.left, box.top + PlotPane::header_height, box.right, box.bottom});
  }
}

std::vector<Handle> PlotPanel::handles(const Editor& editor) const {
  if (editor.surface()) {
    std::vector<Handle> all = domain_.handles();
    for (const PlotPane* pane : {&plot_, &v_plot_}) {
      for (const Handle& handle : pane->handles()) all.push_back(handle);
    }
    return all;
  }
  const std::optional<Plot> plot = current_plot(editor);
  return plot && is_against_u(*plot) ? plot_.handles() : std::vector<Handle>{};
}

}  // namespace batten
