#pragma once

#include "output/figures/figure.hpp"
#include "output/table_options.hpp"
#include "spline/messages.hpp"

namespace batten {

enum class Format { scene, svg, png, csv, xlsx, text, latex, dxf, iges, obj, stl, tikz, gif, zip };

struct FormatName {
  Format format;
  std::string_view ending;
  const char* title;
  /// Another ending that means it.
  std::string_view alias;
};

inline constexpr std::array format_names{
    FormatName{Format::scene, ".json", tr_later("Scene")},
    FormatName{Format::svg, ".svg", "SVG"},
    FormatName{Format::png, ".png", "PNG"},
    FormatName{Format::csv, ".csv", "CSV"},
    FormatName{Format::xlsx, ".xlsx", tr_later("Workbook")},
    FormatName{Format::text, ".txt", tr_later("Text")},
    FormatName{Format::latex, ".tex", "LaTeX"},
    FormatName{Format::dxf, ".dxf", "DXF"},
    FormatName{Format::iges, ".igs", "IGES", ".iges"},
    FormatName{Format::obj, ".obj", "OBJ"},
    FormatName{Format::stl, ".stl", "STL"},
    FormatName{Format::tikz, ".tikz", "TikZ"},
    FormatName{Format::gif, ".gif", tr_later("Animation")},
    FormatName{Format::zip, ".zip", tr_later("A figure for each step")}};

constexpr const FormatName& name_of(Format format) {
  return format_names[static_cast<size_t>(format)];
}

/// Those that an item has.
std::vector<TableContent> table_contents_of(const Item& item);

inline constexpr std::array figure_formats{Format::svg, Format::png, Format::tikz};

/// For an animation, and for a zip of a figure for each step.
struct SeriesOptions {
  /// Whether an animation moves u, and not the step.
  bool is_sweep = false;
  bool with_captions = true;
  /// Of the figures in a zip.
  Format each = Format::svg;
};

struct ExportOptions {
  FigureOptions figure;
  TableOptions table;
  /// Of a mesh, along each direction.
  int segments = 96;
  SeriesOptions series;
};

/// `format` is one of `figure_formats`.
Exported write_figure(Format format, const Figure& figure);

/// The one way out for the page, the desktop and the command. Tables and steps are of the selected
/// item, figures of what is on show, and the others of the whole scene. Throws `Error` if there is
/// nothing that the format can hold, or an item that it needs is not solved.
Exported export_as(Format format, Editor& editor, const ExportOptions& options);

}  // namespace batten
