#include "io/tables/scripts/script.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "io/tables/scripts/bracket_list.hpp"
#include "io/tables/scripts/statements.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr size_t most_script_variables = 1000;

struct ScriptVariable {
  std::string name;
  const FormulaValue* value;

  size_t size() const { return value->numbers.size(); }
  bool is_named(std::initializer_list<std::string_view> names) const {
    return std::find(names.begin(), names.end(), lower_case(name)) != names.end();
  }
  bool mentions(std::initializer_list<std::string_view> parts) const {
    return std::any_of(parts.begin(), parts.end(), [&](std::string_view part) {
      return lower_case(name).find(part) != std::string::npos;
    });
  }
  bool is_knots() const {
    const std::vector<double>& knots = value->numbers;
    if (!value->is_vector()) return false;
    return mentions({"knot", "nudo"}) || name == "U" || is_named({"kv"}) ||
           (is_named({"u", "t", "k", "xi"}) && knots[0] == knots[1] &&
            std::is_sorted(knots.begin(), knots.end()));
  }
  bool is_weights() const {
    return !value->is_scalar() && (is_named({"w"}) || mentions({"weight", "peso"}));
  }
};
using ScriptVariables = std::vector<ScriptVariable>;

/// What is left when the assignments have been made.
struct ScriptRun {
  FormulaScope scope;
  /// In the order of their first assignments.
  std::vector<std::string> names;
  /// Those that were assigned again.
  std::set<std::string> replaced;
  /// The first list in brackets that could not be worked out.
  std::optional<ScriptStatement> broken_list;
  /// Of the assignments that were not made.
  std::vector<int> skipped_lines;
};

/// Makes an assignment such as `P(2,1) = 5` or `y(3) = 1/2`, to an element that is there.
bool assign_element(const std::string& name, std::string_view after, FormulaScope& scope) {
  const auto variable = scope.variables.find(name);
  const size_t close = after.find(')');
  if (variable == scope.variables.end() || !after.starts_with('(') ||
      close == std::string_view::npos)
    return false;
  const std::string_view rest = trimmed(after.substr(close + 1));
  if (!rest.starts_with('=') || rest.starts_with("==")) return false;
  const std::string_view inside = after.substr(1, close - 1);
  const size_t comma = inside.find(',');
  FormulaValue& matrix = variable->second;
  const auto index_in = [](std::string_view text, size_t count) -> std::optional<size_t> {
    const double index = parse_decimal(trimmed(text)).value_or(0);
    if (!(index >= 1 && index <= static_cast<double>(count)) || index != std::floor(index))
      return std::nullopt;
    return static_cast<size_t>(index) - 1;
  };
  const bool has_both = comma != std::string_view::npos;
  const std::optional<size_t> row = has_both ? index_in(inside.substr(0, comma), matrix.rows()) : 0;
  const std::optional<size_t> column =
      has_both ? index_in(inside.substr(comma + 1), matrix.columns)
               : index_in(inside, matrix.is_vector() ? matrix.numbers.size() : 0);
  const std::optional<FormulaValue> value = formula_value(trimmed(rest.substr(1)), scope);
  if (!row || !column || !value || !value->is_scalar()) return false;
  matrix.numbers[*row * matrix.columns + *column] = value->numbers[0];
  return true;
}

void run_statement(const ScriptStatement& statement, ScriptRun& run) {
  const std::string_view text = statement.text;
  const size_t name_end = text.find_first_not_of(std::string(script_name_letters) + '.');
  const std::string name(text.substr(0, name_end));
  const std::string_view after = trimmed(text.substr(name.size()));
  const bool is_plain = !name.empty() && after.starts_with('=') && !after.starts_with("==");
  const std::string_view formula = is_plain ? trimmed(after.substr(1)) : "";
  if (!statement.is_conditional && assign_element(name, after, run.scope)) return;
  std::optional<FormulaValue> value;
  if (is_plain && !statement.is_conditional) value = formula_value(formula, run.scope);
  if (value && run.names.size() < most_script_variables) {
    if (!run.scope.variables.contains(name) &&
        std::count(run.names.begin(), run.names.end(), name) == 0) {
      run.names.push_back(name);
    } else {
      run.replaced.insert(name);
    }
    run.scope.variables[name] = std::move(*value);
    return;
  }
  if (is_plain && !statement.is_conditional && !run.broken_list && is_bracket_list(formula)) {
    run.broken_list = statement;
    run.broken_list->text = formula;
  }
  // Whatever the statement may change no longer has the value that is known here.
  const size_t stop = name.rfind('.');
  const bool changes_list = name.ends_with(".append") || name.ends_with(".extend") ||
                            name.ends_with(".insert") || name.ends_with(".reverse");
  if (!changes_list && after.find('=') == std::string_view::npos) return;
  if (run.scope.variables.erase(changes_list ? name.substr(0, stop) : name) > 0 || is_plain)
    run.skipped_lines.push_back(statement.line);
}

template <class Test>
const ScriptVariable* first_variable(const ScriptVariables& variables, const Test& test) {
  const auto found = std::find_if(variables.begin(), variables.end(), test);
  return found == variables.end() ? nullptr : &*found;
}

/// One matrix, or vectors of one length that are a column each. Empty if there are no points.
ScriptVariables point_variables(ScriptVariables variables) {
  std::erase_if(variables, [](const ScriptVariable& one) {
    return one.value->is_scalar() || one.is_knots() || one.is_weights();
  });
  const auto is_matrix = [](const ScriptVariable& one) { return !one.value->is_vector(); };
  const ScriptVariable* named = first_variable(variables, [&](const ScriptVariable& one) {
    return is_matrix(one) && (one.is_named({"p", "cp", "b"}) ||
                              one.mentions({"point", "pts", "ctrl", "control", "punto"}));
  });
  if (named) return {*named};
  ScriptVariables columns;
  for (const char* axis : {"x", "y", "z"}) {
    const ScriptVariable* found = first_variable(variables, [&](const ScriptVariable& one) {
      return one.is_named({axis}) && one.value->is_vector() &&
             (columns.empty() || one.size() == columns[0].size());
    });
    if (!found) break;
    columns.push_back(*found);
  }
  if (columns.size() >= 2) return columns;
  if (const ScriptVariable* matrix = first_variable(variables, is_matrix)) return {*matrix};
  for (const ScriptVariable& first : variables) {
    columns = variables;
    std::erase_if(columns, [&](const ScriptVariable& one) { return one.size() != first.size(); });
    if (columns.size() >= 2) return columns;
  }
  return {};
}

std::vector<std::string> number_cells(std::span<const double> numbers) {
  std::vector<std::string> cells(numbers.size());
  std::transform(numbers.begin(), numbers.end(), cells.begin(), exact_text);
  return cells;
}

SheetRow& add_listed_row(Sheet& sheet, std::vector<std::string> cells) {
  sheet.rows.push_back({static_cast<int>(sheet.rows.size()) + 1, std::move(cells)});
  return sheet.rows.back();
}

void check_listed_size(size_t rows, size_t cells) {
  if (rows <= max_table_rows && cells <= max_table_cells) return;
  throw Error(Fault::too_large, tr("it has {} rows and {} cells; a table may have {} and {}", rows,
                                   cells, max_table_rows, max_table_cells));
}

Sheet sheet_of_matrix(const FormulaValue& matrix) {
  check_listed_size(matrix.rows(), matrix.numbers.size());
  Sheet sheet{.counts_rows = true};
  for (size_t start = 0; start < matrix.numbers.size(); start += matrix.columns)
    add_listed_row(sheet, number_cells(std::span(matrix.numbers).subspan(start, matrix.columns)));
  return sheet;
}

Sheet sheet_of_columns(const ScriptVariables& columns) {
  check_listed_size(columns[0].size(), columns[0].size() * columns.size());
  Sheet sheet{.counts_rows = true};
  SheetRow& header = add_listed_row(sheet, {});
  for (const ScriptVariable& column : columns) header.cells.push_back(column.name);
  for (size_t k = 0; k < columns[0].size(); ++k) {
    SheetRow& row = add_listed_row(sheet, {});
    for (const ScriptVariable& column : columns)
      row.cells.push_back(exact_text(column.value->numbers[k]));
  }
  return sheet;
}

/// Textbooks call the degree p.
bool is_usual_degree(const ScriptVariable& one) {
  const double value = one.value->numbers[0];
  return one.name == "p" && value >= 1 && value <= 20 && value == std::floor(value);
}

/// Adds the knots, weights and degree to the sheet, and those variables to `used`.
void add_stored_lists(const ScriptVariables& all, ScriptVariables& used, Sheet& sheet) {
  const auto add = [&](const char* key, const auto& test) {
    const ScriptVariable* found = first_variable(all, test);
    if (!found || found->name == used[0].name) return;
    check_listed_size(1, found->size());
    SheetRow& row = add_listed_row(sheet, number_cells(found->value->numbers));
    row.cells.insert(row.cells.begin(), key);
    row.is_comment = true;
    used.push_back(*found);
  };
  const auto ends_in_v = [](const ScriptVariable& one) {
    return one.name == "V" || (one.is_knots() && one.mentions({"_v", "knotsv"}) &&
                               lower_case(one.name).ends_with('v'));
  };
  add("knots:", [&](const ScriptVariable& one) { return one.is_knots() && !ends_in_v(one); });
  add("knots v:", ends_in_v);
  add("weights:", [](const ScriptVariable& one) { return one.is_weights(); });
  add("degree:", [](const ScriptVariable& one) {
    return one.value->is_scalar() &&
           (one.is_named({"degree", "deg", "grado"}) || is_usual_degree(one));
  });
}

std::string variable_names(const ScriptVariables& variables) {
  constexpr size_t most_named = 6;
  std::vector<std::string> names;
  for (size_t i = 0; i < std::min(variables.size(), most_named); ++i)
    names.push_back(in_quotes(variables[i].name));
  if (variables.size() > most_named) names.emplace_back("…");
  return fmt::format("{}", fmt::join(names, ", "));
}

std::optional<Sheet> sheet_of_run(const ScriptRun& run) {
  ScriptVariables all;
  for (const std::string& name : run.names) {
    const auto found = run.scope.variables.find(name);
    if (found != run.scope.variables.end()) all.push_back({name, &found->second});
  }
  ScriptVariables used = point_variables(all);
  if (used.empty() && run.broken_list) return split_bracket_list(*run.broken_list);
  if (used.empty()) {
    const ScriptVariable* list =
        first_variable(all, [](const ScriptVariable& one) { return !one.value->is_scalar(); });
    if (!list) return std::nullopt;
    used = {*list};
  }
  Sheet sheet = used.size() == 1 ? sheet_of_matrix(*used[0].value) : sheet_of_columns(used);
  add_stored_lists(all, used, sheet);
  std::erase_if(all, [&](const ScriptVariable& one) {
    return one.value->is_scalar() || first_variable(used, [&](const ScriptVariable& taken) {
             return taken.name == one.name;
           });
  });
  if (!all.empty()) {
    sheet.notes.push_back(
        tr("Read {}, and left out {}.", variable_names(used), variable_names(all)));
  }
  std::erase_if(used, [&](const ScriptVariable& one) { return !run.replaced.contains(one.name); });
  if (!used.empty())
    sheet.notes.push_back(tr("Took what is last assigned to {}.", variable_names(used)));
  if (!run.skipped_lines.empty()) {
    sheet.notes.push_back(
        tr("Could not work out what is assigned in {}.", Sheet().row_places(run.skipped_lines)));
  }
  return sheet;
}

}  // namespace

std::optional<Sheet> split_script(std::string_view text) {
  // Spares a large table the search.
  if (text.substr(0, 100'000).find_first_of("=[{(:") == std::string_view::npos) return std::nullopt;
  ScriptRun run{.scope = {language_of_script(text)}};
  const auto statements = script_statements(replace_all(text, "−", "-"), run.scope.language);
  if (!statements || statements->empty()) return std::nullopt;
  const ScriptStatement& first = statements->front();
  if (statements->size() == 1) {
    const std::optional<FormulaValue> value = formula_value(first.text, run.scope);
    if (value && !value->is_scalar()) return sheet_of_matrix(*value);
  }
  const auto assigns = [](const ScriptStatement& one) {
    return one.text.find('=') != std::string::npos;
  };
  if (is_bracket_list(first.text) &&
      std::none_of(statements->begin(), statements->end(), assigns)) {
    ScriptStatement whole{first.line, "", false, statements->back().is_cut_short};
    int line = first.line;
    for (const ScriptStatement& one : *statements) {
      whole.text += ';' + std::string(std::max(one.line - line, 0), '\n') + one.text;
      line = one.line + static_cast<int>(std::count(one.text.begin(), one.text.end(), '\n'));
    }
    return split_bracket_list(whole);
  }
  for (const ScriptStatement& statement : *statements) run_statement(statement, run);
  return sheet_of_run(run);
}

}  // namespace batten
