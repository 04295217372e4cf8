#pragma once

#include <memory>

#include "output/exports.hpp"

namespace batten {

class SeriesExport;
struct Ui;

/// The choices for figures, and the dialog of an export of many. It keeps its choices for the next
/// time.
struct FigureForm {
  bool with_diagram = false;
  SeriesOptions series;
  /// Set while the dialog is open.
  std::optional<Format> format;
  std::shared_ptr<SeriesExport> running;
  std::string problem;
};

/// For a figure of the window's size and theme, with what the switches ask for.
FigureOptions figure_options(const Ui& ui);
/// The plots and the triangle. `prefix` goes before their ids, and `left` is their place in the
/// window.
void show_figure_switches(Ui& ui, const std::string& prefix, float left);

/// Hands the file to the user, and tells its notes. `what` goes after the scene's name in the
/// file's.
void save_exported(Ui& ui, Format format, const std::string& what, const Exported& exported);

/// The dialog that exports an animation, or a zip of a figure for each step. It shows its progress,
/// and can be cancelled.
void open_series_form(Ui& ui, Format format);
void show_series_form(Ui& ui);

}  // namespace batten
