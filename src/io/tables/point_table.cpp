#include "io/tables/point_table.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>
#include <utility>

#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr char unknown_role = '?';

int count_role(const std::string& roles, char role) {
  return static_cast<int>(std::count(roles.begin(), roles.end(), role));
}

bool is_complete(const std::string& roles) {
  return count_role(roles, 'x') == 1 && count_role(roles, 'y') == 1 &&
         count_role(roles, 'z') <= 1 && count_role(roles, 'w') <= 1 &&
         roles.find_first_not_of("xyzw_") == std::string::npos;
}

/// Where several headers name one role, as in "x, x error" or "w left, w right", it goes to the one
/// that is just that letter, if any. The others are skipped.
void settle_shared_role(const Table& table, char role, std::string& roles) {
  if (count_role(roles, role) < 2) return;
  std::vector<size_t> plain;
  for (size_t i = 0; i < roles.size(); ++i) {
    const std::string& header = table.columns[i].header;
    if (roles[i] == role && trimmed(header.substr(0, header.find_first_of("(["))).size() == 1)
      plain.push_back(i);
  }
  if (plain.size() != 1 && role != 'w') return;
  std::replace(roles.begin(), roles.end(), role, '_');
  if (plain.size() == 1) roles[plain[0]] = role;
}

/// The first column of dates, or the count of columns.
size_t first_date_column(const Table& table) {
  const auto is_date = [](const TableColumn& column) { return column.is_date; };
  return std::find_if(table.columns.begin(), table.columns.end(), is_date) - table.columns.begin();
}

std::string roles_from_headers(const Table& table) {
  std::string roles;
  for (const TableColumn& column : table.columns) roles += role_named(column.header);
  if (roles.size() == 2) return roles == "yx" || first_date_column(table) == 1 ? "yx" : "xy";
  for (const char role : {'x', 'y', 'z', 'w'}) settle_shared_role(table, role, roles);
  for (size_t i = 0; i < roles.size(); ++i) {
    const TableColumn& column = table.columns[i];
    const bool has_axes = count_role(roles, 'x') == 1 && count_role(roles, 'y') == 1;
    // R and pandas write the rows' numbers under an empty name.
    const bool names_rows = i == 0 && column.header.empty() && counts_rows(column) &&
                            !table.columns.back().header.empty();
    if (roles[i] == unknown_role && ((column.is_date && has_axes) || names_rows)) roles[i] = '_';
  }
  const bool has_header = roles.size() > 1 && !table.columns[1].header.empty();
  const int axes = count_role(roles, 'x') + count_role(roles, 'y') + count_role(roles, 'z');
  if (has_header && axes >= 2 && roles[0] == unknown_role && counts_rows(table.columns[0])) {
    roles[0] = '_';
  }
  // A section in y and z, or a profile in x and z, is a plane curve.
  if (axes == 2 && count_role(roles, unknown_role) == 0) {
    if (count_role(roles, 'x') == 0) std::replace(roles.begin(), roles.end(), 'y', 'x');
    if (count_role(roles, 'y') == 0) std::replace(roles.begin(), roles.end(), 'z', 'y');
  }
  return roles;
}

/// Every way to fill the unknown roles that the values allow.
std::vector<std::string> possible_roles(const Table& table, const std::string& known) {
  std::vector<std::string> patterns{"xy", "xyz", "xyw", "xyzw", "xywz"};
  if (counts_rows(table.columns[0]) || known[0] == '_') {
    patterns.insert(patterns.end(), {"_xy", "_xyz", "_xyw", "_xyzw"});
  }
  std::vector<std::string> result;
  for (const std::string& pattern : patterns) {
    bool fits = pattern.size() == known.size() && (pattern != "xywz" || known[2] == 'w');
    for (size_t i = 0; fits && i < known.size(); ++i) {
      const std::vector<double>& values = table.columns[i].values;
      const bool can_be =
          pattern[i] != 'w' ||
          std::none_of(values.begin(), values.end(), [](double value) { return value <= 0; });
      fits = known[i] == unknown_role ? can_be : known[i] == pattern[i];
    }
    if (fits) result.push_back(pattern);
  }
  const std::string rest_skipped = replace_all(known, {&unknown_role, 1}, "_");
  if (is_complete(rest_skipped) && std::count(result.begin(), result.end(), rest_skipped) == 0) {
    result.push_back(rest_skipped);
  }
  return result;
}

std::string describe_roles(const std::string& roles) {
  std::vector<std::string> names;
  for (const char role : roles) {
    names.push_back(role == 'w' ? tr("weight") : role == '_' ? tr("(skipped)") : std::string{role});
  }
  return fmt::format("{}", fmt::join(names, ", "));
}

/// Column `x` against each of the first few others that may be y.
std::vector<std::string> paired_roles(const std::string& known, size_t x) {
  constexpr size_t most_offered = 12;
  std::vector<std::string> pairs;
  for (size_t y = 0; y < known.size() && pairs.size() < most_offered; ++y) {
    if (y == x || known[y] == '_') continue;
    std::string& roles = pairs.emplace_back(known.size(), '_');
    roles[x] = 'x';
    roles[y] = 'y';
  }
  return pairs;
}

/// Dates are x, unless they only label the points of the other columns.
std::vector<std::string> roles_with_dates(const Table& table, std::string known) {
  const size_t date = first_date_column(table);
  for (size_t i = date; i < known.size(); ++i) {
    if (table.columns[i].is_date) known[i] = '_';
  }
  std::vector<std::string> result = paired_roles(known, date);
  if (result.size() != 2 && result.size() != 3) return result;
  std::string& labelled = result.emplace_back(known);
  char axis = 'x';
  for (char& role : labelled) role = role == '_' ? role : axis++;
  return result;
}

std::string describe_reading(const Table& table, const std::string& roles) {
  if (roles == "rows") return tr("A point in each column");
  if (count_role(roles, '_') + 2 != count_of(roles)) return describe_roles(roles);
  const auto name = [&](char role) {
    const TableColumn& column = table.columns[roles.find(role)];
    return column.header.empty() ? tr("column {}", column.source + 1) : in_quotes(column.header);
  };
  const bool is_short = roles.size() <= 3 && first_date_column(table) == roles.size();
  return is_short ? describe_roles(roles) : tr("x is {}, and y is {}", name('x'), name('y'));
}

std::string choose_roles(const Table& table, const TableChoices& choices) {
  if (choices.columns.empty() && !table.roles.empty()) return table.roles;
  const std::vector<std::string> readings = column_readings(table, choices);
  if (readings.size() != 1 || readings[0] == "rows") ask_for_columns(table, choices, readings);
  return readings[0];
}

Table transposed(const Table& table) {
  Table result{std::vector<TableColumn>(table.lines.size()),
               std::vector<int>(table.columns.size(), table.lines[0]), table.notes};
  for (const TableColumn& column : table.columns) {
    for (size_t row = 0; row < column.values.size(); ++row)
      result.columns[row].values.push_back(column.values[row]);
  }
  return result;
}

/// Empty unless the coordinates' headers give different units.
std::string mixed_units_note(const Table& table, const std::string& roles) {
  std::set<std::string> units;
  for (size_t column = 0; column < roles.size(); ++column) {
    const std::string& header = table.columns[column].header;
    const size_t bracket = header.find_first_of("([");
    if (roles[column] >= 'x' && bracket != std::string::npos)
      units.insert(shortened(lower_case(header.substr(bracket)), 12));
  }
  return units.size() < 2
             ? ""
             : tr("The columns are in different units, {}, and were not converted.",
                  listed(std::vector(units.begin(), units.end()), tr_later("{} and {}")));
}

}  // namespace

char role_named(const std::string& header) {
  const std::string name = lower_case(header.substr(0, header.find_first_of("([")));
  std::set<std::string> words;
  std::string word;
  for (const char letter : name + ' ') {
    const bool is_letter = (letter >= 'a' && letter <= 'z') || (letter & 0x80) != 0;
    if (is_letter) {
      word += letter;
    } else {
      words.insert(std::exchange(word, ""));
    }
  }
  const auto has = [&](std::initializer_list<const char*> names) {
    return std::any_of(names.begin(), names.end(), [&](auto one) { return words.contains(one); });
  };
  if (has({"w", "wt", "weight", "weights", "peso", "pesos", "poids", "gewicht"})) return 'w';
  for (const char* axis : {"x", "y", "z"}) {
    if (has({axis})) return axis[0];
  }
  if (has({"i", "n", "no", "nr", "nº", "id", "index", "point", "pt", "punto", "number", "row"})) {
    return '_';
  }
  return unknown_role;
}

std::vector<std::string> column_readings(const Table& table, const TableChoices& choices) {
  const size_t width = table.columns.size();
  if (!choices.columns.empty()) {
    if (choices.columns.size() == width && is_complete(choices.columns)) return {choices.columns};
    throw Error(Fault::syntax, tr("the columns {} do not fit: give one of x, y, z, w or _ for each "
                                  "of the {} columns of numbers, x and y once each",
                                  in_quotes(choices.columns), width));
  }
  const std::string known = roles_from_headers(table);
  if (is_complete(known)) return {known};
  if (first_date_column(table) < width && !names_its_axes(table))
    return roles_with_dates(table, known);
  std::vector<std::string> possible = possible_roles(table, known);
  const auto has_weights = [](const std::string& roles) { return count_role(roles, 'w') > 0; };
  if (!choices.may_have_weights && !std::all_of(possible.begin(), possible.end(), has_weights))
    std::erase_if(possible, has_weights);
  // A few long rows may be a row of x and a row of y.
  if (width > table.lines.size() && (table.lines.size() == 2 || table.lines.size() == 3) &&
      table.columns.back().header.empty())
    possible.emplace_back("rows");
  return possible;
}

void ask_for_columns(const Table& table, const TableChoices& choices,
                     std::vector<std::string> readings) {
  const size_t width = table.columns.size();
  std::string question = tr("the {} columns can be read in more than one way", width);
  if (readings.empty()) {
    question =
        tr("there are {} columns of numbers, and no headers that mark one x and one y", width);
    const std::string known = roles_from_headers(table);
    const size_t x = count_role(known, 'x') > 0 ? known.find('x') : known.find_first_not_of('_');
    if (x < width) readings = paired_roles(known, x);
  }
  if (readings.empty()) readings = paired_roles(std::string(width, unknown_role), 0);
  std::vector<TableOption> options;
  options.reserve(readings.size());
  for (const std::string& roles : readings)
    options.push_back(
        {describe_reading(table, roles), "--columns " + roles, choices.with_columns(roles)});
  throw AmbiguousTable(question, std::move(options));
}

bool counts_rows(const TableColumn& column) {
  const std::vector<double>& values = column.values;
  for (int i = 0; i < count_of(values); ++i) {
    if (values[i] != values[0] + i) return false;
  }
  return !values.empty() && !column.is_date && (values[0] == 0 || values[0] == 1);
}

bool names_its_axes(const Table& table) {
  const std::string roles = roles_from_headers(table);
  return count_role(roles, 'x') == 1 && count_role(roles, 'y') == 1;
}

PointTable read_points(const Table& table, const TableChoices& choices) {
  if (table.columns.size() < 2)
    throw Error(Fault::point_count, tr("there is one column of numbers; points need x and y"));
  if (choices.columns == "rows")
    return read_points(transposed(table),
                       {choices.decimal_mark, table.lines.size() == 2 ? "xy" : "xyz"});
  const std::string roles = choose_roles(table, choices);
  PointTable result{.points = std::vector<Point>(table.lines.size(), Point::Zero()),
                    .dimension = 2 + count_role(roles, 'z'),
                    .notes = table.notes,
                    .columns = roles};
  bool headers_agree = true;
  std::vector<std::string> headers;
  for (size_t column = 0; column < roles.size(); ++column) {
    const std::string& header = table.columns[column].header;
    const std::vector<double>& values = table.columns[column].values;
    headers_agree = headers_agree && role_named(header) == roles[column];
    if (!header.empty()) headers.push_back(in_quotes(header));
    if (roles[column] == 'w') result.weights = values;
    if (roles[column] == 'w' || roles[column] == '_') continue;
    for (size_t row = 0; row < values.size(); ++row) {
      result.points[row][roles[column] - 'x'] = values[row];
    }
  }
  for (size_t row = 0; row < result.weights.size(); ++row) {
    if (result.weights[row] > 0 || (result.weights[row] == 0 && choices.is_for_fitting)) continue;
    throw CellError(
        Fault::weight,
        tr("{}: the weight is {}; weights must be positive, though data to fit may have 0",
           table.places.row_place(table.lines[row]), result.weights[row]),
        table.places.origin(table.lines[row], table.columns[roles.find('w')].source));
  }
  if (std::string note = mixed_units_note(table, roles); !note.empty())
    result.notes.push_back(std::move(note));
  if (!headers_agree && choices.columns.empty() && (roles != "xy" || !headers.empty())) {
    result.notes.push_back(headers.empty() ? tr("Read the columns as {}.", describe_roles(roles))
                                           : tr("Read the columns {} as {}.",
                                                fmt::join(headers, ", "), describe_roles(roles)));
  }
  return result;
}

}  // namespace batten
