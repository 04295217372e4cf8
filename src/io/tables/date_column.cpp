#include "io/tables/date_column.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "io/tables/dates.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr double day_in_seconds = 86'400;

/// Nothing if no date depends on it.
std::optional<DateOrder> date_order_of(const Sheet& sheet, const SheetRows& rows, int column,
                                       const TableChoices& choices) {
  const SheetRow* doubt = nullptr;
  for (const SheetRow* row : rows) {
    const auto by_day = cell_moment(cell_in(*row, column), DateOrder::day_first);
    if (by_day && !by_day->follows_order) continue;
    const auto by_month = cell_moment(cell_in(*row, column), DateOrder::month_first);
    if (!by_day && !by_month) continue;
    if (choices.date_order) return choices.date_order;
    if (!by_day || !by_month) return by_day ? DateOrder::day_first : DateOrder::month_first;
    if (!doubt && by_day->seconds != by_month->seconds) doubt = row;
  }
  if (!doubt) return std::nullopt;
  const auto with_order = [&](DateOrder order) {
    TableChoices changed = choices;
    changed.date_order = order;
    return changed;
  };
  throw AmbiguousTable(
      tr("{}: {} may start with the day or with the month", sheet.place(doubt->line, column),
         in_quotes(cell_in(*doubt, column))),
      {{tr("Day, month, year"), "--dates dmy", with_order(DateOrder::day_first)},
       {tr("Month, day, year"), "--dates mdy", with_order(DateOrder::month_first)}});
}

CellMoment moment_at(const Sheet& sheet, const SheetRow& row, int column, DateOrder order) {
  const std::string_view cell = cell_in(row, column);
  if (const std::optional<CellMoment> moment = cell_moment(cell, order)) return *moment;
  throw sheet.fault_at(row.line, column, Fault::syntax,
                       !is_moment(cell) ? tr("{} is not a date or a time", in_quotes(cell))
                       : order == DateOrder::day_first
                           ? tr("{} is not a date with the day first", in_quotes(cell))
                           : tr("{} is not a date with the month first", in_quotes(cell)));
}

struct TimeUnit {
  const char* name;
  double seconds;
};

/// The largest of which the values span two or more.
TimeUnit time_unit_for(const std::vector<double>& seconds, bool has_dates) {
  const auto [least, most] = std::minmax_element(seconds.begin(), seconds.end());
  const double span = *most - *least;
  if (has_dates && (span >= 2 * day_in_seconds || span == day_in_seconds))
    return {tr("days"), day_in_seconds};
  if (span >= 2 * 3600) return {tr("hours"), 3600};
  return span >= 2 * 60 ? TimeUnit{tr("minutes"), 60} : TimeUnit{tr("seconds"), 1};
}

}  // namespace

std::vector<double> read_date_column(const Sheet& sheet, const SheetRows& rows, int column,
                                     bool has_times_beside, const TableChoices& choices,
                                     std::vector<std::string>& notes) {
  const std::optional<DateOrder> settled = date_order_of(sheet, rows, column, choices);
  const DateOrder order = settled.value_or(DateOrder::day_first);
  const CellMoment first = moment_at(sheet, *rows[0], column, order);
  std::vector<double> values;
  std::vector<int> midnights;
  for (const SheetRow* row : rows) {
    const CellMoment moment = moment_at(sheet, *row, column, order);
    if (moment.has_date != first.has_date) {
      throw sheet.fault_at(
          row->line, column, Fault::syntax,
          tr("{} and {} must both have a date, or neither", in_quotes(cell_in(*row, column)),
             in_quotes(cell_in(*rows[0], column))));
    }
    double seconds = moment.seconds - first.seconds + day_in_seconds * midnights.size();
    if (has_times_beside) seconds += moment_at(sheet, *row, column + 1, order).seconds;
    if (!first.has_date && !values.empty() && seconds < values.back() - day_in_seconds / 2) {
      midnights.push_back(row->line);
      seconds += day_in_seconds;
    }
    values.push_back(seconds);
  }
  const TimeUnit unit = time_unit_for(values, first.has_date);
  const double start = values[0];
  // Seconds since 1970 have no digits to spare beyond the microsecond.
  for (double& value : values) value = std::round((value - start) * 1e6) / 1e6 / unit.seconds;
  const std::string origin =
      fmt::format("{}{}{}", cell_in(*rows[0], column), has_times_beside ? " " : "",
                  has_times_beside ? cell_in(*rows[0], column + 1) : "");
  notes.push_back(tr("Counted the time in {} from {}.", unit.name, in_quotes(origin)));
  if (settled && !choices.date_order) {
    notes.emplace_back(order == DateOrder::day_first ? tr("Read the dates as day, month, year.")
                                                     : tr("Read the dates as month, day, year."));
  }
  if (!first.has_date && std::count(origin.begin(), origin.end(), ':') == 1 &&
      origin.find('.') == std::string::npos)
    notes.emplace_back(tr("Read the times as hours and minutes."));
  if (!midnights.empty())
    notes.push_back(tr("Took the times to pass midnight at {}.", sheet.row_places(midnights)));
  return values;
}

}  // namespace batten
