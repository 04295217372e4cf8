#include "app/layout.hpp"

namespace batten {
namespace {

constexpr double tabs_height = 40;
constexpr double frame_bar_height = 34;
/// With the row of the algorithm and u, and without.
constexpr double full_strip_height = 176;
/// Upright, a presentation has height to spare, and its words need more lines.
constexpr double upright_strip_height = 272;
constexpr double strip_height = 150;
/// From this width on, a column and another panel both fit beside the canvas.
constexpr double least_roomy_window = 1150;

// Each takes a part from one side of `rest`.

Rect take_top(Rect& rest, double height) {
  if (height <= 0) return {};
  const Rect part{rest.left, rest.top, rest.right, rest.top + std::round(height)};
  rest.top = std::min(part.bottom + 1, rest.bottom - 1);
  return part;
}

Rect take_bottom(Rect& rest, double height) {
  const Rect part{rest.left, rest.bottom - std::round(height), rest.right, rest.bottom};
  rest.bottom = std::max(part.top - 1, rest.top + 1);
  return part;
}

Rect take_left(Rect& rest, double width) {
  const Rect part{rest.left, rest.top, rest.left + std::round(width), rest.bottom};
  rest.left = part.right + 1;
  return part;
}

Rect take_right(Rect& rest, double width) {
  const Rect part{rest.right - std::round(width), rest.top, rest.right, rest.bottom};
  rest.right = std::max(part.left - 1, rest.left + 1);
  return part;
}

Rect take_band(Rect& rest, const LayoutNeeds& needs, double most_share) {
  return take_top(rest, std::min(needs.band_height(rest.width()), most_share * rest.height()));
}

double player_width(const Rect& window) { return std::clamp(window.width() * 0.246, 292.0, 400.0); }

double inspector_width(const Rect& window) {
  return std::clamp(window.width() * 0.193, 248.0, 300.0);
}

void take_plots_below(Layout& layout, Rect& rest, const LayoutNeeds& needs) {
  const double wanted = needs.plot_height.value_or(std::min(rest.height() * 0.31, 290.0));
  if (needs.has_plots)
    layout.plot = take_bottom(rest, std::max(std::min(wanted, rest.height() - 190), 170.0));
}

void lay_out_wide(Layout& layout, Rect& rest, const LayoutNeeds& needs) {
  const Rect whole = rest;
  layout.inspector = take_left(rest, inspector_width(whole));
  layout.player = take_right(rest, player_width(whole));
  layout.band = take_band(rest, needs, 0.4);
  take_plots_below(layout, rest, needs);
}

/// Gives `panel` to the chosen one of `tabs`, or else to the last.
void share_by_tabs(Layout& layout, Rect panel, std::vector<PanelTab> tabs,
                   const LayoutNeeds& needs) {
  if (!needs.has_plots) std::erase(tabs, PanelTab::plots);
  layout.tabs = take_top(panel, tabs_height);
  layout.tab = std::count(tabs.begin(), tabs.end(), needs.tab) > 0 ? needs.tab : tabs.back();
  layout.tab_list = std::move(tabs);
  const std::array places{&layout.column, &layout.inspector, &layout.plot, &layout.player};
  *places[static_cast<size_t>(layout.tab)] = panel;
}

void lay_out_tabs(Layout& layout, Rect& rest, const LayoutNeeds& needs) {
  const bool is_sideways = rest.height() < 520 && rest.width() > 560;
  if (!is_sideways) layout.band = take_band(rest, needs, 0.3);
  const Rect panel = is_sideways ? take_right(rest, 320)
                                 : take_bottom(rest, std::min(rest.height() * 0.48, 460.0));
  if (is_sideways) layout.band = take_band(rest, needs, 0.4);
  share_by_tabs(layout, panel, {PanelTab::edit, PanelTab::plots, PanelTab::steps}, needs);
}

void lay_out_bare(Layout& layout, Rect& rest, const LayoutNeeds& needs) {
  const bool is_narrow = rest.width() < 640;
  if (!is_narrow && (needs.shows_own_views || !needs.is_presenting))
    layout.player = take_right(rest, player_width(rest));
  if (layout.player.height() == 0 && needs.shows_own_views)
    layout.player = take_bottom(rest, rest.height() * 0.3);
  const bool is_upright = is_narrow && needs.is_presenting && rest.height() >= 640;
  if (layout.player.height() == 0 || needs.is_presenting)
    layout.strip = take_bottom(rest, needs.shows_own_views ? 50
                                     : is_upright          ? upright_strip_height
                                                           : full_strip_height);
  if (!needs.is_presenting) return;
  const bool has_plots = needs.has_plots && needs.presents_plots;
  if (needs.presents_diagram)
    layout.diagram = is_narrow ? take_bottom(rest, rest.height() * 0.3)
                               : take_right(rest, rest.width() * (has_plots ? 0.26 : 0.32));
  if (has_plots)
    layout.plot = is_narrow ? take_bottom(rest, std::max(rest.height() * 0.36, 160.0))
                            : take_right(rest, rest.width() * 0.46);
}

/// A column with every control: the other panels are tabs, and where room is short it is one too.
void lay_out_column_among_panels(Layout& layout, Rect& rest, const Rect& column,
                                 const LayoutNeeds& needs) {
  std::vector tabs{PanelTab::edit, PanelTab::steps};
  const bool has_room_for_plots = rest.height() >= 440;
  if (!has_room_for_plots) tabs.insert(tabs.begin() + 1, PanelTab::plots);
  if (rest.right - column.left >= least_roomy_window) {
    layout.column = column;
    // The inspector comes first, for a page whose task is not about the steps.
    LayoutNeeds beside = needs;
    if (needs.tab == PanelTab::column && !needs.column->wants_player) beside.tab = PanelTab::edit;
    share_by_tabs(layout, take_right(rest, 310), tabs, beside);
  } else {
    tabs.insert(tabs.begin(), PanelTab::column);
    share_by_tabs(layout, column, tabs, needs);
  }
  if (has_room_for_plots) take_plots_below(layout, rest, needs);
}

void lay_out_with_column(Layout& layout, Rect& rest, const LayoutNeeds& needs) {
  const Rect whole = rest;
  const ColumnNeeds& wants = *needs.column;
  const bool has_plots =
      needs.has_plots && (wants.wants_plots || (needs.is_presenting && needs.presents_plots));
  const bool is_upright =
      whole.width() < 560 || (whole.width() < least_wide_window && whole.height() > whole.width());
  const Rect column =
      is_upright
          ? take_bottom(rest, whole.height() * (has_plots && !wants.has_all_controls ? 0.46 : 0.57))
          : take_left(rest,
                      std::clamp(whole.width() * 0.3, std::min(350.0, whole.width() / 2), 460.0));
  if (wants.has_all_controls) return lay_out_column_among_panels(layout, rest, column, needs);
  layout.column = column;
  const bool is_roomy =
      whole.width() >= (needs.shows_own_views ? least_wide_window : least_roomy_window);
  if (wants.wants_player && is_roomy) {
    layout.player = take_right(rest, player_width(whole));
  } else if (wants.wants_player && !needs.shows_own_views && !is_upright && rest.height() >= 520) {
    layout.strip = take_bottom(rest, strip_height);
    if (needs.is_presenting && needs.presents_diagram)
      layout.diagram = take_right(rest, rest.width() * 0.4);
  }
  if (has_plots) take_plots_below(layout, rest, needs);
}

/// The grid takes the plots' place, and the choices the player's. A wide table takes the
/// inspector's too, until it has become a curve or a surface.
void lay_out_import(Layout& layout, Rect& rest, const Pixel& table, const LayoutNeeds& needs) {
  const Rect whole = rest;
  const bool is_upright = whole.width() < least_wide_window && whole.height() > whole.width();
  layout.choices = is_upright ? take_bottom(rest, whole.height() * 0.36)
                              : take_right(rest, std::min(player_width(whole), whole.width() / 2));
  if (needs.table_has_steps && layout.choices.height() > 500)
    layout.strip = take_bottom(layout.choices, strip_height);
  const double inspector = inspector_width(whole);
  const bool may_inspect =
      !needs.is_presenting && !needs.is_embedded && whole.width() >= least_wide_window;
  if (may_inspect && (needs.table_has_steps || table.x() <= rest.width() - inspector))
    layout.inspector = take_left(rest, inspector);
  layout.grid = take_bottom(rest, std::min(std::max(table.y(), 210.0), rest.height() * 0.56));
}

}  // namespace

Layout lay_out(const Rect& window, const LayoutNeeds& needs) {
  Layout layout;
  Rect rest = window;
  const bool is_bare = needs.is_presenting || needs.is_embedded;
  if (!is_bare) layout.top_bar = take_top(rest, top_bar_height - 1);
  if (needs.is_embedded && !needs.is_presenting)
    layout.frame_bar = take_top(rest, frame_bar_height);
  if (needs.table_size) {
    lay_out_import(layout, rest, *needs.table_size, needs);
  } else if (needs.column) {
    lay_out_with_column(layout, rest, needs);
  } else if (is_bare) {
    lay_out_bare(layout, rest, needs);
  } else {
    (window.width() < least_wide_window ? lay_out_tabs : lay_out_wide)(layout, rest, needs);
  }
  layout.canvas = rest;
  return layout;
}

}  // namespace batten
