#include "app/panels/export_menu.hpp"

#include <fmt/format.h>

#include "app/panels/dialogs.hpp"
#include "app/panels/figure_export.hpp"
#include "app/widgets/form_rows.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "output/kind_export.hpp"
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
  if (menu_entry(ui, "export" + std::string(name_of(format).ending), name_of(format).title, aside))
    ui.attempt([&] { save_export(ui, format, what); });
}

void series_entry(Ui& ui, Format format, const std::string& aside) {
  const FormatName& name = name_of(format);
  if (menu_entry(ui, "export" + std::string(name.ending), name.title + std::string("…"), aside))
    open_series_form(ui, format);
}

void show_sampling(Ui& ui, TableOptions& options) {
  Sampling& sampling = options.sampling;
  std::vector<std::string> ways{"Their number", "A step"};
  if (ui.editor.curve()) ways = {"Number", "A step", "Length"};
  sampling.is_by_length = sampling.is_by_length && ui.editor.curve();
  if (const auto way = choice_row(ui, "sampling", "Spaced by", ways,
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
  row_label(ui, has_v ? "In u, v" : sampling.is_step ? "Step" : "Number", label_width + 10);
  const float width = shared_width(has_v ? 2 : 1);
  for (const Along along : std::span(both_directions).first(has_v ? 2 : 1)) {
    if (along == along_v) ImGui::SameLine();
    number_field(ui, {.id = fmt::format("amount-{}", letter_of(along)), .width = width},
                 sampling.amount[along], [&](double value) { sampling.amount[along] = value; });
  }
  if (options.content != TableContent::samples) return;
  if (const auto order = choice_row(ui, "derivatives", "Derivatives", {"None", "1st", "2nd", "3rd"},
                                    options.derivatives))
    options.derivatives = *order;
}

void show_table_rows(Ui& ui, TableForm& form, const std::vector<TableContent>& offered) {
  TableOptions& options = form.options;
  if (std::find(offered.begin(), offered.end(), options.content) == offered.end())
    options.content = offered[0];
  std::vector<std::string> titles(offered.size());
  for (size_t i = 0; i < titles.size(); ++i)
    titles[i] = table_content_titles[static_cast<size_t>(offered[i])];
  row_label(ui, "Table of", label_width + 10);
  if (const auto chosen =
          dropdown(ui, "content", table_content_titles[static_cast<size_t>(options.content)],
                   titles, shared_width(1)))
    options.content = offered[*chosen];
  if (options.content == TableContent::samples || options.content == TableContent::grid)
    show_sampling(ui, options);
  if (options.content == TableContent::knots && ui.editor.surface() && form.format == Format::csv) {
    if (const auto along = choice_row(ui, "knots-along", "Along", {"u", "v"}, options.along))
      options.along = both_directions[*along];
  }
  const int current = form.format == Format::xlsx ? 2 : static_cast<int>(options.mark);
  if (const auto kind =
          choice_row(ui, "table-format", "As", {"CSV 1.5,2", "CSV 1,5;2", ".xlsx"}, current)) {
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
  menu_heading(ui, "Figure");
  export_entry(ui, Format::svg, "for notes and slides");
  export_entry(ui, Format::png, "an image");
  export_entry(ui, Format::tikz, "for LaTeX");
  show_figure_switches(ui, "", 16);
  space(2);
  if (ui.editor.subject() && !table_contents_of(shown_item(ui.editor)).empty()) {
    menu_heading(ui, "Numbers");
    if (menu_entry(ui, "export-table", "Table…", "CSV or .xlsx"))
      ui.table_form = {true, ui.table_form.options, ui.table_form.format};
  }
  if (ui.editor.steps.walkthrough() && !own_views(ui.editor)) {
    menu_heading(ui, "Worked steps");
    export_entry(ui, Format::text, "", " steps");
    export_entry(ui, Format::latex, "", " steps");
    series_entry(ui, Format::gif, "GIF");
    series_entry(ui, Format::zip, "zip");
  }
  if (has_curves || has_meshes) menu_heading(ui, "For CAD");
  if (has_curves)
    export_entry(ui, Format::dxf,
                 export_of(*ui.editor.item()).cad_contents(*ui.editor.item()).drawing);
  if (has_curves || has_surfaces) export_entry(ui, Format::iges, "exact curves and surfaces");
  if (!has_meshes) return;
  export_entry(ui, Format::obj, "a mesh, with normals");
  export_entry(ui, Format::stl, "a mesh, for printing");
}

void show_table_form(Ui& ui) {
  TableForm& form = ui.table_form;
  const std::vector<TableContent> offered = form.is_open && ui.editor.subject()
                                                ? table_contents_of(shown_item(ui.editor))
                                                : std::vector<TableContent>{};
  form.is_open = !offered.empty();
  if (!begin_dialog("table form", form.is_open, 420)) return;
  paragraph(ui, "Export a table", ui.theme->text, TextStyle::bold);
  show_table_rows(ui, form, offered);
  form.is_open = !finish_dialog(ui, "Export", form.problem, [&] {
    save_export(ui, form.format,
                " " + std::string(table_content_keys[static_cast<size_t>(form.options.content)]));
  });
}

}  // namespace batten
