#include "app/tables/table_choice_form.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/tables/line_uses.hpp"
#include "app/widgets/form_rows.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "scene/kinds/hull_solution.hpp"
#include "spline/messages.hpp"
#include "text/expression.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr float choice_label_width = 112;

void show_roles(Ui& ui, const WaitingTable& table, NewChoices& chosen) {
  heading(ui, tr("It is"));
  const double right = ImGui::GetCursorScreenPos().x + shared_width(1);
  for (size_t i = 0; i < table_role_keys.size(); ++i) {
    const auto role = static_cast<TableRole>(i);
    const double width = ui.fonts.width(tr(table_role_titles[i]), TextStyle::medium) + 22;
    if (i > 0 && last_item_box().right + width < right) ImGui::SameLine(0, 4);
    if (chip(ui, "as-" + std::string(table_role_keys[i]), tr(table_role_titles[i]),
             table.source.role() == role))
      chosen = table.choices.with_role(role);
  }
}

void show_problem(Ui& ui, const WaitingTable& table, NewChoices& chosen) {
  if (table.problem.empty()) return;
  paragraph(ui, as_sentence(table.problem),
            table.options.empty() ? ui.theme->danger : ui.theme->text,
            table.options.empty() ? TextStyle::caption : TextStyle::medium);
  for (int i = 0; i < count_of(table.options) && !table.options[i].needs_value; ++i) {
    if (button(ui, {.id = fmt::format("answer:{}", i),
                    .text = table.options[i].label,
                    .look = ButtonLook::primary,
                    .width = shared_width(1),
                    .height = 28}))
      chosen = table.options[i].choices;
  }
  if (!table.faulty_cell) {
    if (table.options.empty())
      paragraph(ui,
                tr("Say what it is, drag over the cells to read, or click the head of a row or a "
                   "column."),
                ui.theme->muted, TextStyle::caption);
    return;
  }
  const CellAt cell = *table.faulty_cell;
  row_label(ui, tr("Mend {}", cell_name(cell)), choice_label_width);
  if (const auto typed = settled_field(
          ui, {.id = "mend", .shown = text_in_cell(table, cell), .width = shared_width(1)}))
    chosen = with_cell(table, cell, *typed);
  const float width = shared_width(2);
  if (button(ui, {.id = "skip-row", .text = tr("Leave out the row"), .width = width}))
    chosen = with_line_use(table, {true, cell.line}, LineUse::skip);
  ImGui::SameLine();
  if (button(ui, {.id = "skip-column", .text = tr("Or the column"), .width = width}))
    chosen = with_line_use(table, {false, cell.column}, LineUse::skip);
}

/// One number, in which a comma is the decimal mark, or a list.
std::vector<double> typed_values(const std::string& text) {
  if (trimmed(text).empty()) return {};
  const bool is_one = trimmed(text).find_first_of(" ;") == std::string::npos &&
                      std::count(text.begin(), text.end(), ',') < 2;
  return is_one ? std::vector{parse_typed_number(text)} : parse_typed_list(text);
}

struct ValuesRow {
  std::string id;
  std::string label;
  std::optional<double> one;
  std::vector<double> several;
  /// What it reads while it is empty, and whether it must be filled.
  std::string hint;
  bool is_asked = false;
  bool takes_list = false;
};

/// Takes effect once it is left, since each reading replaces the scene's last edit.
std::optional<std::vector<double>> values_row(Ui& ui, const ValuesRow& row) {
  const std::string text =
      fmt::format("{}", fmt::join(row.one ? std::vector{*row.one} : row.several, " "));
  const auto check = [&](const std::string& typed) {
    if (typed_values(typed).size() > 1 && !row.takes_list)
      throw Error(Fault::syntax, tr("it takes one number"));
  };
  row_label(ui, row.label, choice_label_width);
  const auto typed = settled_field(ui, {.id = row.id,
                                        .shown = text.empty() ? row.hint : text,
                                        .exact = [&] { return std::string(text); },
                                        .apply = check,
                                        .width = shared_width(1),
                                        .colour = text.empty() ? ui.theme->muted : ui.theme->text});
  if (row.is_asked && text.empty()) paint_box(last_item_box().grown(1), {}, ui.theme->accent, 7);
  return typed ? std::optional(typed_values(*typed)) : std::nullopt;
}

std::optional<double> only_value(const std::vector<double>& values) {
  return values.size() == 1 ? std::optional(values[0]) : std::nullopt;
}

void show_scales(Ui& ui, const WaitingTable& table, const RawOffsets& raw, NewChoices& chosen) {
  const OffsetChoices& given = table.choices.offsets;
  const auto changed = [&]() -> OffsetChoices& {
    return chosen.emplace(choices_to_change(table)).offsets;
  };
  const auto in_units = [&](const char* name) {
    return fmt::format("{}, {}", name,
                       !given.units.empty() ? given.units
                       : raw.units.empty()  ? "m"
                                            : raw.units);
  };
  const bool asks_x =
      raw.x.is_numbered && !given.length && !given.station_spacing && given.stations.empty();
  if (const auto typed = values_row(
          ui, {"station-spacing", in_units(tr("Stations")), given.station_spacing, given.stations,
               raw.stations.empty() ? tr("Spacing, or positions")
                                    : tr("Spacing, or {} positions", raw.stations.size()),
               asks_x, true})) {
    OffsetChoices& offsets = changed();
    offsets.length.reset();
    offsets.station_spacing = only_value(*typed);
    offsets.stations = typed->size() > 1 ? *typed : std::vector<double>{};
  }
  if (const auto typed = values_row(ui, {"length",
                                         in_units(tr("Or length")),
                                         given.length,
                                         {},
                                         tr("First station to last"),
                                         asks_x})) {
    OffsetChoices& offsets = changed();
    offsets.station_spacing.reset();
    offsets.stations.clear();
    offsets.length = only_value(*typed);
  }
  const std::string heights = raw.levels.empty() ? tr("Spacing, or heights")
                                                 : tr("Spacing, or {} heights", raw.levels.size());
  if (const auto typed =
          values_row(ui, {"waterlines", in_units(tr("Waterlines")), given.waterline_spacing,
                          given.waterlines, heights, raw.z.is_numbered, true})) {
    OffsetChoices& offsets = changed();
    offsets.waterline_spacing = only_value(*typed);
    offsets.waterlines = typed->size() > 1 ? *typed : std::vector<double>{};
  }
  if (raw.has_fractions || given.beam) {
    if (const auto typed = values_row(
            ui, {"beam", in_units(tr("Beam")), given.beam, {}, tr("2 if not fractions"), true}))
      changed().beam = only_value(*typed);
  }
  bool runs_down = given.z_runs_down.value_or(false);
  if (checkbox(ui, "z-down", tr("Turn z over"), runs_down)) changed().z_runs_down = runs_down;
  constexpr float second_switch = panel_padding + choice_label_width;
  ImGui::SameLine(second_switch);
  bool is_lowest = given.base_is_lowest.value_or(runs_down);
  if (checkbox(ui, "base-line", tr("Keel at z = 0"), is_lowest))
    changed().base_is_lowest = is_lowest;
  bool runs_aft = given.x_runs_aft.value_or(raw.runs_aft && given.stations.empty());
  if (checkbox(ui, "x-aft", tr("x runs aft"), runs_aft)) changed().x_runs_aft = runs_aft;
  ImGui::SameLine(second_switch);
  bool is_whole = given.has_whole_breadths.value_or(raw.has_whole_breadths);
  if (checkbox(ui, "whole-breadths", tr("Whole breadths"), is_whole))
    changed().has_whole_breadths = is_whole;
}

void show_units_and_mark(Ui& ui, const WaitingTable& table, NewChoices& chosen) {
  std::vector<std::string> units{"m", "mm", "in", "ft"};
  if (table.source.role() == TableRole::hull) units.emplace_back("cm");
  const std::optional<RawOffsets>& raw = table.source.offsets();
  const std::string& given = table.choices.offsets.units;
  const std::string own = raw && !raw->units.empty() ? raw->units : tr("Not given");
  row_label(ui, tr("Units"), choice_label_width);
  if (const auto picked =
          dropdown(ui, "units", given.empty() ? own : given, units, shared_width(1)))
    chosen.emplace(table.choices).offsets.units = units[*picked];
  const auto is_units = [](const TableOption& option) {
    return option.flag.starts_with("--units");
  };
  if (std::any_of(table.options.begin(), table.options.end(), is_units))
    paint_box(last_item_box().grown(1), {}, ui.theme->accent, 7);
  const std::vector<std::string> marks{tr("Point, {}", "1,234.5"), tr("Comma, {}", "1.234,5"),
                                       tr("As it seems")};
  const std::optional<DecimalMark> mark = table.choices.decimal_mark;
  row_label(ui, tr("Decimal mark"), choice_label_width);
  if (const auto picked = dropdown(ui, "decimal", marks[mark ? static_cast<size_t>(*mark) : 2],
                                   marks, shared_width(1)))
    chosen.emplace(table.choices).decimal_mark =
        *picked < 2 ? std::optional(static_cast<DecimalMark>(*picked)) : std::nullopt;
}

void show_degree(Ui& ui, const WaitingTable& table, NewChoices& chosen) {
  const std::optional<TableRole> role = table.source.role();
  if (role != TableRole::points && role != TableRole::net && role != TableRole::knots) return;
  const std::optional<double> degree = table.choices.degree;
  const auto typed = values_row(
      ui, {"table-degree",
           tr("Degree"),
           degree,
           {},
           role == TableRole::knots ? tr("As the knots imply") : tr("3, or as it says")});
  if (!typed) return;
  ui.attempt([&] {
    const std::optional<int> whole =
        typed->empty() ? std::nullopt : std::optional(whole_number(typed->front()));
    chosen.emplace(table.choices).degree = whole;
    chosen->role = role;
  });
}

/// The numbers by which a naval architect would know the ship.
void show_hull_facts(Ui& ui) {
  const Item* item = ui.editor.item();
  if (!item || !is_hull(*item) || !hull_solution(*item).hydrostatics) return;
  const Hydrostatics& at = *hull_solution(*item).hydrostatics;
  fact_row(ui, "L × B × T",
           fmt::format("{} × {} × {} m", rounded_text(at.length), rounded_text(at.beam),
                       rounded_text(at.draft)));
  fact_row(
      ui, tr("Volume, and Cb"),
      fmt::format("{} m³{}{}", rounded_text(at.volume), list_separator(), rounded_text(at.cb, 3)));
}

}  // namespace

void show_table_choices(Ui& ui, const WaitingTable& table, NewChoices& chosen) {
  if (const int queued = ui.workspace.imports().queued_count(); queued > 0)
    paragraph(ui, tr("Other tables waiting: {}.", queued), ui.theme->muted, TextStyle::caption);
  show_problem(ui, table, chosen);
  for (const Warning& warning : table.warnings)
    paragraph(ui, warning.text, ui.theme->danger, TextStyle::caption);
  show_roles(ui, table, chosen);
  space(2);
  static const RawOffsets unread;
  const std::optional<RawOffsets>& raw = table.source.offsets();
  if (table.source.role() == TableRole::hull) show_scales(ui, table, raw ? *raw : unread, chosen);
  show_degree(ui, table, chosen);
  show_units_and_mark(ui, table, chosen);
  if (const int unshown = table.source.unshown_row_count(); unshown > 0)
    paragraph(
        ui,
        tr_count(unshown,
                 "The grid skips {} row in the middle of this long table, though it is read.",
                 "The grid skips {} rows in the middle of this long table, though they are read.",
                 unshown),
        ui.theme->muted, TextStyle::caption);
  if (!table.before) return;
  if (table.source.offsets() || !table.notes.empty()) heading(ui, tr("As read"));
  if (table.source.offsets()) show_hull_facts(ui);
  for (const std::string& note : table.notes)
    paragraph(ui, note, ui.theme->muted, TextStyle::caption);
}

}  // namespace batten
