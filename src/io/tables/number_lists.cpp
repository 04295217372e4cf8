#include "io/tables/number_lists.hpp"

#include <algorithm>
#include <utility>

#include "io/tables/point_table.hpp"
#include "spline/messages.hpp"
#include "spline/trim/trim.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

/// A first column that only numbers the rows, as in Batten's own exports, is not part of the list.
std::vector<double> single_list(const Table& table, const char* rule) {
  if (table.lines.size() > 2 && table.columns.size() == 2 && counts_rows(table.columns[0]))
    return table.columns[1].values;
  if (table.lines.size() == 1 || table.columns.size() == 1) return in_reading_order(table);
  throw Error(Fault::syntax, tr_count(table.lines.size(), "{}; the table has {} row of {}",
                                      "{}; the table has {} rows of {}", rule, table.lines.size(),
                                      table.columns.size()));
}

/// Where clamped knots fit neither direction as it is, they may set the degree of one.
void take_degree_of_clamped(const std::vector<double>& knots, bool names_v,
                            SurfaceDefinition& surface, Table& table) {
  const int degree = static_cast<int>(std::count(knots.begin(), knots.end(), knots.front())) - 1;
  for (const Along along : {names_v ? along_v : along_u, names_v ? along_u : along_v}) {
    const int count = surface.size.count(along);
    if (surface.closed[along] || degree < 1 || degree >= count ||
        count_of(knots) != count + degree + 1 ||
        std::count(knots.begin(), knots.end(), knots.back()) != degree + 1)
      continue;
    surface.degree[along] = degree;
    table.notes.push_back(
        tr("{} knots for {} points mean degree {}.", knots.size(), count, degree));
    return;
  }
}

Recipe with_surface_knots(SurfaceDefinition surface, Table& table, bool keeps_degree) {
  const SurfaceDefinition before = surface;
  std::vector<double> knots = single_list(table, tr("knots are one row or one column"));
  const bool names_v = lower_case(table.columns.back().header).ends_with('v');
  const auto needed = [&](Along along) {
    return surface.size.count(along) + 1 + (surface.closed[along] ? 0 : surface.degree[along]);
  };
  if (!keeps_degree && count_of(knots) != needed(along_u) && count_of(knots) != needed(along_v))
    take_degree_of_clamped(knots, names_v, surface, table);
  const bool fits_u = count_of(knots) == needed(along_u);
  const bool fits_v = count_of(knots) == needed(along_v);
  if (!fits_u && !fits_v) {
    throw Error(Fault::knot_count,
                tr("the surface needs {} knots along u and {} along v; there are {}",
                   needed(along_u), needed(along_v), knots.size()));
  }
  const Along along = fits_u && !(fits_v && names_v) ? along_u : along_v;
  table.notes.push_back(
      along == along_u && fits_v
          ? tr("Took them as the knots along u; head them v for the other direction.")
          : tr("Took them as the knots along {}.", letter_of(along)));
  surface.knots[along] = std::move(knots);
  return with_trim_refitted(before, std::move(surface));
}

}  // namespace

std::vector<double> in_reading_order(const Table& table) {
  std::vector<double> values;
  for (size_t row = 0; row < table.lines.size(); ++row) {
    for (const TableColumn& column : table.columns) values.push_back(column.values[row]);
  }
  return values;
}

int degree_for_knots(const CurveDefinition& curve, std::vector<std::string>& notes) {
  const std::vector<double>& knots = curve.knots;
  if (curve.closed || knots.empty()) return curve.degree;
  const int n = count_of(curve.points);
  const int m = count_of(knots);
  const auto at_start = std::count(knots.begin(), knots.end(), knots.front());
  const auto at_end = std::count(knots.begin(), knots.end(), knots.back());
  // The full form has n + p + 1 knots and repeats an end p + 1 times at most; the short one has
  // n + p − 1, and p times.
  const int full = m - n - 1;
  const int shortened_form = m - n + 1;
  const bool may_be_full = full >= 1 && full < n && std::max(at_start, at_end) <= full + 1;
  const bool may_be_short =
      shortened_form >= 1 && shortened_form < n && std::max(at_start, at_end) <= shortened_form;
  const bool is_clamped_full = at_start == full + 1 && at_end == full + 1;
  const bool is_clamped_short = at_start == shortened_form && at_end == shortened_form;
  if (may_be_full && (is_clamped_full || !may_be_short || shortened_form != curve.degree)) {
    if (full == curve.degree) return full;
    notes.push_back(may_be_short && !is_clamped_full
                        ? tr("{} knots for {} points mean degree {}, which was taken, or degree {} "
                             "in Rhino’s short form; --degree chooses.",
                             m, n, full, shortened_form)
                        : tr("{} knots for {} points mean degree {}.", m, n, full));
    return full;
  }
  if (!may_be_short || (shortened_form != curve.degree && !is_clamped_short)) return curve.degree;
  notes.push_back(may_be_full ? tr("{} knots for {} points mean degree {} in Rhino’s short form, "
                                   "which was taken, or degree {}; --degree chooses.",
                                   m, n, shortened_form, full)
                              : tr("{} knots for {} points mean degree {} in Rhino’s short form.",
                                   m, n, shortened_form));
  return shortened_form;
}

Recipe with_knots_from(const Item& item, Table& table, std::optional<int> degree) {
  if (const auto* surface = item.as<SurfaceDefinition>())
    return with_surface_knots(*surface, table, degree.has_value());
  if (!item.as<CurveDefinition>())
    throw Error(Fault::missing, tr("this kind of item takes no knots from a table"));
  CurveDefinition curve = *item.as<CurveDefinition>();
  curve.knots = single_list(table, tr("knots are one row or one column"));
  curve.degree = degree ? *degree : degree_for_knots(curve, table.notes);
  return curve;
}

Recipe with_weights_from(const Item& item, const Table& table) {
  Recipe recipe = item.recipe();
  const bool is_net_shaped =
      item.net_size() == NetSize{count_of(table.lines), count_of(table.columns)};
  *weights_of(recipe) =
      is_net_shaped
          ? in_reading_order(table)
          : single_list(
                table, item.net_size()
                           ? tr("weights that are not in the net's shape are one row or one column")
                           : tr("weights are one row or one column"));
  return recipe;
}

}  // namespace batten
