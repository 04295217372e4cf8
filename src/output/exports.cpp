#include "output/exports.hpp"

#include <fmt/format.h>

#include <cstdlib>

#include "batten/error.hpp"
#include "io/offsets/hull_record.hpp"
#include "io/results/item_tables.hpp"
#include "output/kind_export.hpp"
#include "output/latex/steps_latex.hpp"
#include "output/series/series.hpp"
#include "output/shape_exports.hpp"
#include "scene/file/scene_file.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"
#include "view/kind_view.hpp"

namespace batten {
namespace {

constexpr int written_digits = 7;
constexpr int most_written_steps = 100'000;

const Item& solved_item(Editor& editor) {
  if (!editor.subject()) throw Error(Fault::missing, tr("the scene has no items"));
  const Item& item = shown_item(editor);
  if (item.work(std::numeric_limits<double>::infinity())) editor.refresh();
  if (!item.solution().problem.empty()) throw Error(Fault::missing, item.solution().problem);
  return item;
}

Exported export_table(const Item& item, Format format, const TableOptions& options) {
  const std::vector<TableContent> offered = table_contents_of(item);
  if (std::find(offered.begin(), offered.end(), options.content) == offered.end())
    throw no_such_table(options.content);
  Exported exported;
  if (item.surface() && !item.surface()->definition().trim.empty())
    exported.notes.emplace_back(
        tr("A table holds the whole surface, without its trim; IGES keeps that."));
  if (format == Format::xlsx) {
    exported.bytes = write_workbook(export_of(item).workbook(item, options));
    return exported;
  }
  exported.bytes = as_csv_file(write_csv(export_of(item).table(item, options), options.mark));
  const bool has_knots_table = std::count(offered.begin(), offered.end(), TableContent::knots) > 0;
  std::string comments =
      options.content == TableContent::points && has_knots_table ? form_comments(item) : "";
  if (options.content == TableContent::offsets) {
    for (const std::string& line : hull_record(item)) comments += fmt::format("# {}\n", line);
  }
  if (!comments.empty()) {
    exported.bytes += comments;
    exported.notes.emplace_back(
        tr("What the points alone do not tell, such as knots or bulbs, is in the last lines, after "
           "#. Batten reads them back; another program may need to skip them."));
  }
  return exported;
}

Exported export_steps(Editor& editor, Format format) {
  solved_item(editor);
  const Walkthrough* walkthrough = own_views(editor) ? nullptr : editor.steps.walkthrough();
  if (!walkthrough)
    throw Error(Fault::missing, editor.steps.problem().empty() ? tr("this item has no steps")
                                                               : editor.steps.problem());
  if (walkthrough->step_count() > most_written_steps)
    throw Error(Fault::too_large, tr("there are {} steps; the most is {}",
                                     walkthrough->step_count(), most_written_steps));
  const std::string title = fmt::format("{}: {}", editor.scene().shown_label(editor.selected()),
                                        tr(name_of(editor.steps.algorithm()).title));
  if (format == Format::latex) return worked_solution_latex(*walkthrough, title, written_digits);
  return {shortened(title, 200) + "\n\n" + worked_solution(*walkthrough, written_digits)};
}

Exported export_figure(Editor editor, Format format, FigureOptions options) {
  options.with_diagram = options.with_diagram && has_diagram(editor);
  options.has_flat_surfaces = format == Format::tikz;
  return write_figure(format, draw_figure(editor, options));
}

Exported export_series(Editor& editor, Format format, const ExportOptions& options) {
  solved_item(editor);
  SeriesExport series(format, editor, options);
  while (!series.is_complete()) series.advance();
  return series.finish();
}

}  // namespace

std::vector<TableContent> table_contents_of(const Item& item) {
  return export_of(item).table_contents(item);
}

Exported write_figure(Format format, const Figure& figure) {
  if (format == Format::tikz) return write_tikz(figure);
  return {format == Format::png ? paint_figure(figure).png() : write_svg(figure)};
}

Exported export_as(Format format, Editor& editor, const ExportOptions& options) {
  switch (format) {
    case Format::scene:
      return {write_scene_to_keep(editor.document())};
    case Format::svg:
    case Format::png:
    case Format::tikz:
      return export_figure(editor, format, options.figure);
    case Format::gif:
    case Format::zip:
      return export_series(editor, format, options);
    case Format::csv:
    case Format::xlsx:
      return export_table(solved_item(editor), format, options.table);
    case Format::text:
    case Format::latex:
      return export_steps(editor, format);
    case Format::dxf:
      return export_dxf(editor.scene());
    case Format::iges:
      return export_iges(editor.scene());
    case Format::obj:
    case Format::stl:
      return export_mesh(editor.scene(), format, options.segments);
  }
  std::abort();
}

}  // namespace batten
