#include "app/panels/export_menu.hpp"

#include <fmt/format.h>

#include "app/panels/dialogs.hpp"
#include "app/panels/figure_export.hpp"
#include "app/widgets/form_rows.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "output/kind_export.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "view/kind_view.hpp"

namespace batten {
namespace {

/// Throws `Error`.
void save_export(Ui& ui, Format format, const std::string& what) {
  save_exported(ui, format, what,
                export_as(format, ui.editor, {figure_options(ui), ui.table_form.options}));
}

void export_entry(Ui& ui, Format format, const std::string& aside, const std::string& what = "") {
  if (menu_entry(ui, "export" + std::string(name_of(format).ending), tr(name_of(format).title),
                 aside))
    ui.attempt([&] { save_export(ui, format, what); });
}

void series_entry(Ui& ui, Format format, const std::string& aside) {
  const FormatName& name = name_of(format);
  if (menu_entry(ui, "export" + std::string(name.ending), fmt::format("{}…", tr(name.title)),
                 aside))
    open_series_form(ui, format);
}

void show_sampling(Ui& ui, TableOptions& options) {
  Sampling& sampling = options.sampling;
  std::vector<std::string> ways{tr("Their number"), tr("A step")};
  if (ui.editor.curve()) ways = {tr("Number"), tr("A step"), tr("Length")};
  sampling.is_by_length = sampling.is_by_length && ui.editor.curve();
  if (const auto way = choice_row(ui, "sampling", tr("Spaced by"), ways,
                                  sampling.is_by_length ? 2
                                  : sampling.is_step    ? 1
                                                        : 0)) {
    sampling = {.is_step = *way == 1, .is_by_length = *way == 2};
    for (const Along along : both_directions) {
      const double hundredth = ui.editor.range(along).length() / 100;
      if (sampling.is_step)
        sampling.amount[along] = round_to_decimal(round_step(hundredth), hundredth);
    }
  }
  const bool has_v = ui.editor.has_v();
  row_label(ui,
            has_v              ? tr("In u, v")
            : sampling.is_step ? tr("Step")
                               : tr("Number"),
            label_width + 10);
  const float width = shared_width(has_v ? 2 : 1);
  for (const Along along : std::span(both_directions).first(has_v ? 2 : 1)) {
    if (along == along_v) ImGui::SameLine();
    number_field(ui, {.id = fmt::format("amount-{}", letter_of(along)), .width = width},
                 sampling.amount[along], [&](double value) { sampling.amount[along] = value; });
  }
  if (options.content != TableContent::samples) return;
  if (const auto order = choice_row(ui, "derivatives", tr("Derivatives"),
                                    {tr_as("derivatives", "None"), tr("1st"), tr("2nd"), tr("3rd")},
                                    options.derivatives))
    options.derivatives = *order;
}

void show_table_rows(Ui& ui, TableForm& form, const std::vector<TableContent>& offered) {
  TableOptions& options = form.options;
  if (std::find(offered.begin(), offered.end(), options.content) == offered.end())
    options.content = offered[0];
  std::vector<std::string> titles(offered.size());
  for (size_t i = 0; i < titles.size(); ++i)
    titles[i] = tr(table_content_titles[static_cast<size_t>(offered[i])]);
  row_label(ui, tr("Table of"), label_width + 10);
  if (const auto chosen =
          dropdown(ui, "content", tr(table_content_titles[static_cast<size_t>(options.content)]),
                   titles, shared_width(1)))
    options.content = offered[*chosen];
  if (options.content == TableContent::samples || options.content == TableContent::grid)
    show_sampling(ui, options);
  if (options.content == TableContent::knots && ui.editor.surface() && form.format == Format::csv) {
    if (const auto along = choice_row(ui, "knots-along", tr("Along"), {"u", "v"}, options.along))
      options.along = both_directions[*along];
  }
  const int current = form.format == Format::xlsx ? 2 : static_cast<int>(options.mark);
  if (const auto kind =
          choice_row(ui, "table-format", tr("As"), {"CSV 1.5,2", "CSV 1,5;2", ".xlsx"}, current)) {
    form.format = *kind == 2 ? Format::xlsx : Format::csv;
    options.mark = *kind == 1 ? DecimalMark::comma : DecimalMark::point;
  }
}

}  // namespace

void show_export_entries(Ui& ui) {
  bool has_curves = false;
  bool has_surfaces = false;
  bool has_meshes = false;
  for (const Item& item : ui.editor.scene().items) {
    const CadContents contents = export_of(item).cad_contents(item);
    has_curves = has_curves || contents.has_curves;
    has_surfaces = has_surfaces || contents.has_surfaces;
    has_meshes = has_meshes || contents.has_surfaces || contents.has_meshes;
  }
  menu_heading(ui, tr("Figure"));
  export_entry(ui, Format::svg, tr("for notes and slides"));
  export_entry(ui, Format::png, tr("an image"));
  export_entry(ui, Format::tikz, tr("for LaTeX"));
  show_figure_switches(ui, "", 16);
  space(2);
  if (ui.editor.subject() && !table_contents_of(shown_item(ui.editor)).empty()) {
    menu_heading(ui, tr("Numbers"));
    if (menu_entry(ui, "export-table", tr("Table…"), tr("CSV or .xlsx")))
      ui.table_form = {true, ui.table_form.options, ui.table_form.format};
  }
  if (ui.editor.steps.walkthrough() && !own_views(ui.editor)) {
    menu_heading(ui, tr("Worked steps"));
    export_entry(ui, Format::text, "", tr_as("end of a file’s name", "steps"));
    export_entry(ui, Format::latex, "", tr_as("end of a file’s name", "steps"));
    series_entry(ui, Format::gif, "GIF");
    series_entry(ui, Format::zip, "zip");
  }
  if (has_curves || has_meshes) menu_heading(ui, tr("For CAD"));
  if (has_curves)
    export_entry(ui, Format::dxf,
                 export_of(*ui.editor.item()).cad_contents(*ui.editor.item()).drawing);
  if (has_curves || has_surfaces) export_entry(ui, Format::iges, tr("exact curves and surfaces"));
  if (!has_meshes) return;
  export_entry(ui, Format::obj, tr("a mesh, with normals"));
  export_entry(ui, Format::stl, tr("a mesh, for printing"));
}

void show_table_form(Ui& ui) {
  TableForm& form = ui.table_form;
  const std::vector<TableContent> offered = form.is_open && ui.editor.subject()
                                                ? table_contents_of(shown_item(ui.editor))
                                                : std::vector<TableContent>{};
  form.is_open = !offered.empty();
  if (!begin_dialog("table form", form.is_open, 420)) return;
  paragraph(ui, tr("Export a table"), ui.theme->text, TextStyle::bold);
  show_table_rows(ui, form, offered);
  form.is_open = !finish_dialog(ui, tr("Export"), form.problem, [&] {
    save_export(ui, form.format,
                lower_case(tr(table_content_titles[static_cast<size_t>(form.options.content)])));
  });
}

}  // namespace batten
