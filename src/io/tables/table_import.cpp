#include "io/tables/table_import.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <utility>

#include "io/grid/sheet_part.hpp"
#include "io/offsets/offset_label.hpp"
#include "io/offsets/offset_lists.hpp"
#include "io/tables/airfoil.hpp"
#include "io/tables/net_table.hpp"
#include "io/tables/number_lists.hpp"
#include "io/tables/stored_form.hpp"
#include "scene/background/job.hpp"
#include "scene/edits/fit_edits.hpp"
#include "scene/edits/surface_edits.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

std::string quoted_list(const std::vector<std::string>& names) {
  std::vector<std::string> quoted;
  for (size_t i = 0; i < std::min<size_t>(names.size(), 12); ++i)
    quoted.push_back(in_quotes(names[i]));
  return fmt::format("{}{}", fmt::join(quoted, ", "), names.size() > quoted.size() ? ", …" : "");
}

bool is_list_role(std::optional<TableRole> role) {
  return role == TableRole::knots || role == TableRole::weights;
}

/// Whether it could be one column of numbers with decimal commas, for this item.
bool may_be_split_list(const Sheet& sheet, const Item* selected) {
  if (sheet.is_workbook || !selected || !selected->has_weights() || sheet.rows.size() < 3)
    return false;
  if (selected->net_size() && selected->net_size()->columns == 2) return false;
  return std::all_of(sheet.rows.begin(), sheet.rows.end(),
                     [](const SheetRow& row) { return row.cells.size() <= 2; });
}

}  // namespace

TableImport::TableImport(TableExcerpt excerpt)
    : sheet_index_(excerpt.sheet_index),
      whole_(std::move(excerpt.sheet)),
      marks_(std::move(excerpt.marks)),
      layout_(excerpt.layout),
      role_(excerpt.role),
      excerpt_sheet_names_(std::move(excerpt.sheet_names)),
      unshown_row_count_(excerpt.whole_row_count - count_of(whole_.rows)) {}

TableExcerpt TableImport::excerpt(const SheetChoices& cells) const {
  return {.sheet = excerpt_of(sheet(), marks_, cells),
          .whole_row_count = count_of(sheet().rows),
          .marks = marks_,
          .sheet_names = sheet_names(),
          .sheet_index = sheet_index_,
          .layout = layout_,
          .role = role_};
}

void TableImport::choose_sheet(const std::string& wanted) {
  const std::vector<std::string>& names = workbook_->sheet_names();
  const auto load = [&](int index) {
    if (index != sheet_index_) whole_ = workbook_->sheet(index);
    sheet_index_ = index;
    return holds_table(whole_);
  };
  if (wanted.empty()) {
    // Beside a hull's offsets, the other sheets are mostly worked out from them.
    for (int index = 0; index < std::min(count_of(names), 20); ++index) {
      const bool has_offsets = OffsetLabel(names[index]).has({"offsets", "offset", "cartilla"});
      if (has_offsets && !workbook_->is_hidden(index) && load(index) &&
          (role_ == TableRole::hull ||
           (!role_ && (offset_layout_of(whole_, {}, false) || names[index] == "Offsets"))))
        return;
    }
    for (int index = 0; index < std::min(count_of(names), 20); ++index) {
      if (!workbook_->is_hidden(index) && load(index)) return;
    }
    load(workbook_->first_visible());
    return;
  }
  int index = static_cast<int>(std::find(names.begin(), names.end(), wanted) - names.begin());
  for (int other = 0; other < count_of(names) && index == count_of(names); ++other) {
    if (std::to_string(other) == wanted) index = other;
  }
  if (index == count_of(names))
    throw Error(Fault::missing,
                tr("there is no sheet {}; there are {}", in_quotes(wanted), quoted_list(names)));
  load(index);
}

Opened TableImport::read(const TableChoices& choices, const Item* selected) {
  table_.reset();
  role_ = choices.role;
  offsets_.reset();
  layout_.reset();
  aligned_.reset();
  part_.reset();
  marks_ = {};
  if (workbook_) choose_sheet(choices.sheet);
  if (!workbook_) whole_ = split_cells(text_);
  const std::vector<std::string> names = sheet_names();
  const auto placed = [&](const Error& error) {
    return names.size() > 1 ? error.within(tr("sheet {}", in_quotes(names[sheet_index_]))) : error;
  };
  try {
    Opened opened = read_sheet(choices, selected);
    if (!workbook_ && !choices.sheet.empty())
      opened.warnings.push_back({tr("It is text, and has no sheets to choose from."), "--sheet"});
    if (names.size() > 1 && choices.sheet.empty())
      opened.notes.insert(
          opened.notes.begin(),
          tr("Read the sheet {}, of {}.", in_quotes(names[sheet_index_]), quoted_list(names)));
    return opened;
  } catch (const AmbiguousTable&) {
    throw;
  } catch (const CellError& error) {
    marks_.faults.insert(error.cell());
    throw CellError(error.fault(), placed(error).what(), error.cell());
  } catch (const Error& error) {
    // Other cells would not help where the offsets were found, or where the choices are at fault.
    if (offsets_ || error.fault() == Fault::conflict || error.fault() == Fault::outside_domain)
      throw placed(error);
    throw TableError(placed(error));
  }
}

void TableImport::check_choices_suit(TableRole role, const TableChoices& choices) {
  if (role != TableRole::hull && choices_imply_hull(choices))
    throw Error(Fault::conflict, tr("stations, waterlines, a beam and a base line are for hull "
                                    "offsets, and it is read as something else"));
  if (role != TableRole::hull && choices.offsets.units == "cm")
    throw Error(Fault::conflict,
                tr("only offsets can be in centimetres; a scene takes m, mm, in or ft"));
  if (choices.degree && role != TableRole::points && role != TableRole::net &&
      role != TableRole::knots)
    throw Error(Fault::conflict,
                tr("a degree is for control points, and it is read as something else"));
}

void TableImport::choose_part(const SheetChoices& cells, bool transposes) {
  part_.reset();
  if (cells != SheetChoices{}) part_ = chosen_part(sheet(), cells, transposes);
}

void TableImport::mark_numbers(std::string_view coordinates) {
  for (const int line : table_->lines) marks_.mark_row(part(), line, LineUse::data);
  if (table_->header_line > 0) marks_.mark_row(part(), table_->header_line, LineUse::labels);
  for (size_t i = 0; i < table_->columns.size(); ++i) {
    const auto* key = std::find(line_use_keys.begin(), line_use_keys.end(),
                                coordinates.substr(std::min(i, coordinates.size()), 1));
    marks_.mark_column(part(), table_->columns[i].source,
                       coordinates.empty() ? LineUse::data
                       : key == line_use_keys.end()
                           ? LineUse::skip
                           : static_cast<LineUse>(key - line_use_keys.begin()));
  }
}

void TableImport::find_numbers(const TableChoices& choices, const Item* selected) {
  // A lone number among pairs is a gap in points, but is ordinary in a list with decimal commas.
  const auto is_lone = [](const SheetRow& row) {
    return row.cells.size() == 1 && is_number(row.cells[0]);
  };
  const bool looks_like_list =
      !choices.role && std::count_if(whole_.rows.begin(), whole_.rows.end(), is_lone) > 1;
  if ((is_list_role(choices.role) || looks_like_list) && may_be_split_list(whole_, selected)) {
    Sheet unsplit = split_cells(text_, false);
    if (std::count_if(unsplit.rows.begin(), unsplit.rows.end(), is_lone) + 2 >=
        count_of(unsplit.rows)) {
      whole_ = std::move(unsplit);
      choose_part(choices.cells, choices.cells.is_transposed);
    }
  }
  // A column of labels is no part of the numbers.
  SheetChoices cells = choices.cells;
  for (auto& entry : cells.is_transposed ? cells.rows : cells.columns) {
    if (entry.second == LineUse::labels) entry.second = LineUse::skip;
  }
  if (cells != choices.cells) choose_part(cells, cells.is_transposed);
  table_ = read_table(part(), choices);
  mark_numbers("");
}

TableRole TableImport::likely_role(const TableChoices& choices, const Item* selected) const {
  if (table_->columns.size() == 1 || table_->lines.size() == 1) {
    const int count = count_of(table_->columns) * count_of(table_->lines);
    if (selected && selected->has_weights())
      return count == selected->point_count() ? TableRole::weights : TableRole::knots;
    throw Error(Fault::point_count, table_->lines.size() == 1
                                        ? tr_count(count,
                                                   "it is one row of {} number; a curve needs at "
                                                   "least 2 points, with one in each row",
                                                   "it is one row of {} numbers; a curve needs at "
                                                   "least 2 points, with one in each row",
                                                   count)
                                        : tr_count(count,
                                                   "it is one column of {} number; a curve needs "
                                                   "at least 2 points, with one in each row",
                                                   "it is one column of {} numbers; a curve needs "
                                                   "at least 2 points, with one in each row",
                                                   count));
  }
  if (is_net(*table_, choices))
    return selected && selected->as<SurfaceFitDefinition>() ? TableRole::grid : TableRole::net;
  return selected && selected->as<FitDefinition>() ? TableRole::data : TableRole::points;
}

Recipe TableImport::recipe_for_points(TableChoices choices, const Item* selected) {
  const FitDefinition* like = selected ? selected->as<FitDefinition>() : nullptr;
  if (role_ == TableRole::data && !(like && like->method == Method::least_squares))
    choices.may_have_weights = false;
  choices.is_for_fitting = choices.is_for_fitting || role_ == TableRole::data;
  if (table_->columns.size() < 2 || table_->lines.size() < 2) {
    throw Error(Fault::point_count,
                tr("a curve needs at least 2 points of 2 numbers; the table has {} of {}",
                   table_->lines.size(), table_->columns.size()));
  }
  PointTable table = read_points(*table_, choices);
  if (choices.columns.empty()) order_airfoil(table);
  if (choices.columns != "rows") mark_numbers(table.columns);
  table_->notes = std::move(table.notes);
  CurveDefinition curve{choices.degree.value_or(std::min(3, count_of(table.points) - 1)),
                        std::move(table.points), table.dimension, std::move(table.weights)};
  // No curve can have a weight of zero, and only least squares can leave such a row out.
  const bool leaves_rows_out = std::count(curve.weights.begin(), curve.weights.end(), 0) > 0;
  if (role_ == TableRole::points && !leaves_rows_out) {
    apply_stored_form(stored_, choices.degree, curve, table_->notes);
    return curve;
  }
  const FitDefinition usual{.method = leaves_rows_out ? Method::least_squares : Method::cubic};
  const FitDefinition fit = fit_of(curve, like ? *like : usual);
  if (!curve.weights.empty() && fit.data_weights.empty())
    table_->notes.emplace_back(tr("Left out the weights, which only least squares uses."));
  return fit;
}

Opened TableImport::read_sheet(TableChoices choices, const Item* selected) {
  if (!files_.empty()) return read_hull(choices);
  stored_ = workbook_ ? stored_form_in(*workbook_, sheet_index_) : stored_form_in(whole_);
  if (!role_ && !choices.is_for_fitting && choices_imply_hull(choices)) role_ = TableRole::hull;
  choose_part(choices.cells, choices.cells.is_transposed);
  if (std::string letters = chosen_coordinates(part(), choices.cells); !letters.empty()) {
    if (!choices.columns.empty())
      throw Error(Fault::conflict,
                  tr("the coordinates are named both by letters and by their columns"));
    if (std::count_if(letters.begin(), letters.end(), [](char one) { return one >= 'x'; }) < 2)
      throw Error(Fault::conflict, tr("only one coordinate has been named; name another too"));
    choices.columns = std::move(letters);
  }
  const bool may_be_hull = !role_ && choices.columns.empty() && !choices.is_for_fitting &&
                           !choices.degree && !stored_.has_knots();
  if (may_be_hull || role_ == TableRole::hull)
    layout_ = offset_layout_of(part(), choices, role_ == TableRole::hull);
  if (layout_) return read_hull(choices);
  report_progress(0.65);
  find_numbers(choices, selected);
  report_progress(0.95);
  if (may_be_hull && is_offset_list(*table_)) layout_ = OffsetLayout::list;
  return layout_ ? read_hull(choices) : read_numbers(choices, selected);
}

Opened TableImport::read_numbers(const TableChoices& choices, const Item* selected) {
  if (!role_) role_ = likely_role(choices, stored_.has_knots() ? nullptr : selected);
  check_choices_suit(*role_, choices);
  Opened opened;
  std::vector<Item>& items = opened.document.scene.items;
  if (is_list_role(role_)) {
    if (!selected || !selected->has_weights()) {
      throw Error(
          Fault::missing,
          role_ == TableRole::knots
              ? tr("knots need a curve or a surface with control points; select one first")
              : tr("weights need a curve or a surface with control points; select one first"));
    }
    items.emplace_back(selected->name(), role_ == TableRole::knots
                                             ? with_knots_from(*selected, *table_, choices.degree)
                                             : with_weights_from(*selected, *table_));
    opened.effect = Opened::Effect::replaces_item;
  } else if (role_ == TableRole::net) {
    SurfaceDefinition net = read_net(*table_);
    if (choices.degree) net.degree = {*choices.degree, *choices.degree};
    apply_stored_form(stored_, choices.degree, net, table_->notes);
    items.emplace_back(name_, std::move(net));
  } else if (role_ == TableRole::grid) {
    const SurfaceDefinition net = read_net(*table_);
    const SurfaceFitDefinition* like = selected ? selected->as<SurfaceFitDefinition>() : nullptr;
    items.emplace_back(
        name_, with_method({net.size, net.points}, like ? like->method : SurfaceMethod::global));
  } else {
    const bool fills_fit = role_ == TableRole::data && selected && selected->as<FitDefinition>() &&
                           selected->point_count() == 0;
    items.emplace_back(fills_fit ? selected->name() : name_, recipe_for_points(choices, selected));
    if (fills_fit) opened.effect = Opened::Effect::replaces_item;
  }
  opened.notes = table_->notes;
  opened.document.scene.units = choices.offsets.units;
  if (!choices.columns.empty() && role_ > TableRole::data)
    opened.warnings.push_back(
        {tr("Only points have coordinates to name, so all columns were read."), "--columns"});
  return opened;
}

}  // namespace batten
