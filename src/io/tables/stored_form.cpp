#include "io/tables/stored_form.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <string_view>
#include <utility>

#include "io/tables/cell_number.hpp"
#include "io/tables/number_lists.hpp"
#include "io/tables/table.hpp"
#include "io/tables/xlsx/workbook.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

std::vector<double>* stored_list_named(StoredForm& form, const std::string& name) {
  if (name == "knots" || name == "knots u") return &form.knots[along_u];
  if (name == "knots v") return &form.knots[along_v];
  if (name == "weights") return &form.weights;
  return name == "degree" ? &form.degrees : nullptr;
}

/// False, and nothing is added, if the row is no such list.
bool add_stored_list(const SheetRow& row, StoredForm& form) {
  if (!row.is_comment || row.is_data || row.is_header) return false;
  const std::string text = fmt::format("{}", fmt::join(row.cells, " "));
  const size_t colon = text.find(':');
  if (colon > 10) return false;
  std::vector<double>* const list = stored_list_named(form, lower_case(text.substr(0, colon)));
  if (!list) return false;
  const size_t before = list->size();
  for (std::string_view rest = trimmed(std::string_view(text).substr(colon + 1)); !rest.empty();) {
    const std::string_view word = rest.substr(0, rest.find(' '));
    const std::optional<double> value = cell_number(word, DecimalMark::point);
    if (!value || word.find(',') != std::string_view::npos) {
      list->resize(before);
      return false;
    }
    list->push_back(*value);
    rest = trimmed(rest.substr(word.size()));
  }
  return list->size() > before;
}

/// The closed curve that is written out as `curve`, if there is one.
std::optional<CurveDefinition> as_closed_curve(const CurveDefinition& curve) {
  const int p = curve.degree;
  const int listed = count_of(curve.points) - p;
  if (p < 1 || listed < std::max(p, 2) || count_of(curve.knots) != listed + 2 * p + 1 ||
      !std::equal(curve.points.begin() + listed, curve.points.end(), curve.points.begin()) ||
      (!curve.weights.empty() &&
       !std::equal(curve.weights.begin() + listed, curve.weights.end(), curve.weights.begin())))
    return std::nullopt;
  const std::vector<double>& knots = curve.knots;
  const double period = knots[listed + p] - knots[p];
  const double tolerance = 1e-13 * std::max(std::abs(knots.front()), std::abs(knots.back()));
  for (int i = 0; i <= 2 * p; ++i) {
    if (std::abs(knots[listed + i] - knots[i] - period) > tolerance) return std::nullopt;
  }
  CurveDefinition closed = curve;
  closed.closed = true;
  closed.points.resize(listed);
  if (!closed.weights.empty()) closed.weights.resize(listed);
  closed.knots.assign(knots.begin() + p, knots.end() - p);
  return closed;
}

void close_if_repeating(SurfaceDefinition& surface, Along along) {
  const int lines = along == along_u ? surface.size.columns : surface.size.rows;
  for (int index = 0; index < lines; ++index) {
    if (!as_closed_curve(surface.line(along, index))) return;
  }
  surface = with_lines_changed(surface, along,
                               [](const CurveDefinition& line) { return *as_closed_curve(line); });
  surface.closed[along] = true;
}

std::optional<int> stored_degree(const StoredForm& form, Along along) {
  if (form.degrees.empty()) return std::nullopt;
  const double degree = along == along_u ? form.degrees.front() : form.degrees.back();
  if (degree >= 0 && degree <= max_degree && degree == std::floor(degree))
    return static_cast<int>(degree);
  throw Error(Fault::syntax,
              tr("its degree is {}, and must be a whole number from 0 to {}", degree, max_degree));
}

/// Makes a change of `shape` only if `Checked` accepts the result. Otherwise adds a note.
template <class Checked, class Shape, class Change>
bool try_stored_part(Shape& shape, std::vector<std::string>& notes, const char* note,
                     const Change& change) {
  try {
    Shape changed = shape;
    change(changed);
    const Checked checked(changed);
    shape = std::move(changed);
    return true;
  } catch (const Error& error) {
    notes.push_back(tr(fmt::runtime(note), error.what()));
    return false;
  }
}

constexpr const char* knots_left_out = tr_later("Left out the file’s degree and knots, since {}.");
constexpr const char* weights_left_out = tr_later("Left out the file’s weights, since {}.");

}  // namespace

bool is_stored_list(const SheetRow& row) {
  StoredForm form;
  return add_stored_list(row, form);
}

StoredForm stored_form_in(const Sheet& sheet) {
  StoredForm form;
  for (const SheetRow& row : sheet.rows) add_stored_list(row, form);
  return form;
}

StoredForm stored_form_in(const Workbook& workbook, int index) {
  StoredForm form;
  const std::vector<std::string>& names = workbook.sheet_names();
  if (names[index] != "Control points" && names[index] != "Control net") return form;
  for (int other = 0; other < count_of(names); ++other) {
    std::vector<double>* const list = stored_list_named(form, lower_case(names[other]));
    if (!list || !list->empty()) continue;
    try {
      *list = in_reading_order(read_table(workbook.sheet(other), {.role = TableRole::knots}));
    } catch (const Error& error) {
      // Not a `CellError`, since the cell is not on the sheet that is being read.
      throw Error(Fault::syntax, tr("on the sheet {}, {}", in_quotes(names[other]), error.what()));
    }
  }
  return form;
}

void apply_stored_form(const StoredForm& form, std::optional<int> degree, CurveDefinition& curve,
                       std::vector<std::string>& notes) {
  if (!form.weights.empty() && curve.weights.empty() &&
      try_stored_part<Curve>(curve, notes, weights_left_out,
                             [&](CurveDefinition& changed) { changed.weights = form.weights; }))
    notes.emplace_back(tr("Took the weights from the file."));
  if (form.knots[0].empty() && (degree || form.degrees.empty())) return;
  std::vector<std::string> on_degree;
  const auto set_knots = [&](CurveDefinition& changed) {
    const std::optional<int> known = degree ? degree : stored_degree(form, along_u);
    changed.knots = form.knots[0];
    changed.degree = known ? *known : degree_for_knots(changed, on_degree);
  };
  if (!try_stored_part<Curve>(curve, notes, knots_left_out, set_knots)) return;
  notes.push_back(curve.knots.empty()
                      ? tr("Took the degree, {}, from the file.", curve.degree)
                      : tr("Took the knots, of degree {}, from the file.", curve.degree));
  // Only a short form needs more words.
  if (count_of(curve.knots) != count_of(curve.points) + curve.degree + 1)
    notes.insert(notes.end(), on_degree.begin(), on_degree.end());
  if (std::optional<CurveDefinition> closed = as_closed_curve(curve)) curve = std::move(*closed);
}

void apply_stored_form(const StoredForm& form, std::optional<int> degree,
                       SurfaceDefinition& surface, std::vector<std::string>& notes) {
  if (!form.weights.empty() &&
      try_stored_part<Surface>(surface, notes, weights_left_out,
                               [&](SurfaceDefinition& changed) { changed.weights = form.weights; }))
    notes.emplace_back(tr("Took the weights from the file."));
  if (!form.has_knots() && (degree || form.degrees.empty())) return;
  const auto set_knots = [&](SurfaceDefinition& changed) {
    for (const Along along : both_directions) {
      const std::optional<int> known = degree ? degree : stored_degree(form, along);
      const int implied = count_of(form.knots[along]) - changed.size.count(along) - 1;
      changed.knots[along] = form.knots[along];
      if (known || implied >= 0) changed.degree[along] = known.value_or(implied);
    }
  };
  if (!try_stored_part<Surface>(surface, notes, knots_left_out, set_knots)) return;
  notes.push_back(tr("Took the knots, of degrees {} and {}, from the file.",
                     surface.degree[along_u], surface.degree[along_v]));
  for (const Along along : both_directions) close_if_repeating(surface, along);
}

}  // namespace batten
