#pragma once

#include <functional>

#include "draw/drawing.hpp"

namespace batten {

/// Below this width the panels become tabs.
inline constexpr double least_wide_window = 900;
inline constexpr double top_bar_height = 48;

enum class PanelTab { column, edit, plots, steps };

/// What the column of a lesson, or the like, wants beside it.
struct ColumnNeeds {
  // Of its tab, where it has to share its place.
  std::string key;
  std::string title;
  /// Its tab comes to the front when this changes.
  std::string page_key;
  /// If not, it has only the canvas and what it wants.
  bool has_all_controls = false;
  bool wants_plots = false;
  bool wants_player = false;
};

struct LayoutNeeds {
  bool is_presenting = false;
  bool is_embedded = false;
  /// Whether there are any, and whether the presenter has asked for them and for the diagram.
  bool has_plots = true;
  bool presents_plots = false;
  bool presents_diagram = false;
  std::optional<ColumnNeeds> column;
  /// The size that would show all of a table that is being opened.
  std::optional<Pixel> table_size;
  /// Whether what it gives can be stepped through.
  bool table_has_steps = false;
  /// An item's own panels take the player's place, and do not fit a strip.
  bool shows_own_views = false;
  PanelTab tab = PanelTab::steps;
  std::optional<double> plot_height;
  /// Of the note over the canvas, at a width.
  std::function<double(double)> band_height;
};

/// A part that is not shown has no height. A pixel is left between parts, through which the
/// background shows as a rule.
struct Layout {
  Rect top_bar;
  /// In its place in a course page.
  Rect frame_bar;
  Rect band;
  Rect column;
  Rect inspector;
  Rect canvas;
  Rect plot;
  Rect player;
  /// The player, cut down to a strip along the bottom.
  Rect strip;
  /// The player's diagram, beside a strip.
  Rect diagram;
  Rect tabs;
  /// The panels that those choose among, and the one on show.
  std::vector<PanelTab> tab_list;
  PanelTab tab = PanelTab::steps;
  /// While a table is being opened: its cells, and the choices of how to read them.
  Rect grid;
  Rect choices;
};

Layout lay_out(const Rect& window, const LayoutNeeds& needs);

}  // namespace batten
