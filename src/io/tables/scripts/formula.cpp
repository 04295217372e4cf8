#include "io/tables/scripts/formula.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <utility>

#include "batten/error.hpp"
#include "io/tables/scripts/matrices.hpp"
#include "io/tables/sheet.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

constexpr int deepest_formula = 32;
/// A number is counted again at each step that copies it.
constexpr size_t most_formula_numbers = 4 * max_table_cells;

struct NamedFunction {
  std::string_view name;
  double (*apply)(double);
};

constexpr std::array formula_functions{
    NamedFunction{"sqrt", [](double x) { return std::sqrt(x); }},
    NamedFunction{"sin", [](double x) { return std::sin(x); }},
    NamedFunction{"cos", [](double x) { return std::cos(x); }},
    NamedFunction{"tan", [](double x) { return std::tan(x); }},
    NamedFunction{"atan", [](double x) { return std::atan(x); }},
    NamedFunction{"sind", [](double x) { return std::sin(x * std::numbers::pi / 180); }},
    NamedFunction{"cosd", [](double x) { return std::cos(x * std::numbers::pi / 180); }},
    NamedFunction{"exp", [](double x) { return std::exp(x); }},
    NamedFunction{"log", [](double x) { return std::log(x); }},
    NamedFunction{"abs", [](double x) { return std::abs(x); }}};

/// By recursive descent. Each rule gives nothing if it fails, and then so does the whole.
class FormulaParser {
 public:
  FormulaParser(std::string_view text, FormulaScope& scope) : rest_(text), scope_(scope) {}

  MaybeMatrix whole() {
    MaybeMatrix value = range();
    skip_blanks();
    return rest_.empty() ? std::move(value) : std::nullopt;
  }

 private:
  bool is_python() const { return scope_.language == ScriptLanguage::python; }
  /// In MATLAB's brackets a space parts the entries, so that `[1 -2]` has two.
  bool spaces_part() const { return in_brackets_ && !is_python(); }
  bool starts_with_any(std::string_view letters) const {
    return !rest_.empty() && letters.find(rest_[0]) != std::string_view::npos;
  }
  void skip_blanks() {
    while (starts_with_any(spaces_part() ? " \t" : " \t\n")) rest_.remove_prefix(1);
  }
  bool take_here(std::string_view word) {
    if (!rest_.starts_with(word)) return false;
    rest_.remove_prefix(word.size());
    return true;
  }
  bool take(std::string_view word) {
    const std::string_view before = rest_;
    skip_blanks();
    const bool follows_space = rest_.size() < before.size();
    if (take_here(word)) {
      const bool is_sign = (word == "+" || word == "-") && follows_space && !starts_with_any(" \t");
      if (!is_sign || !spaces_part()) return true;
    }
    rest_ = before;
    return false;
  }
  MaybeMatrix counted(MaybeMatrix value) {
    if (value) scope_.numbers_made += value->numbers.size();
    if (scope_.numbers_made > most_formula_numbers) {
      throw Error(Fault::too_large,
                  tr("its formulas work out more than {} numbers", most_formula_numbers));
    }
    return value;
  }

  MaybeMatrix range() {
    MaybeMatrix from = sum();
    if (!from || !take(":")) return from;
    const MaybeMatrix second = sum();
    const bool has_step = second && take(":");
    const MaybeMatrix to = has_step ? sum() : second;
    if (!to || !from->is_scalar() || !second->is_scalar() || !to->is_scalar()) return std::nullopt;
    return counted(stepped_row(from->numbers[0], has_step ? second->numbers[0] : 1, to->numbers[0],
                               /*includes_end=*/true));
  }

  MaybeMatrix sum() {
    MaybeMatrix value = product();
    while (value) {
      const bool adds = take("+");
      if (!adds && !take("-")) break;
      value = combine(*value, adds ? '+' : '-', product(), false);
    }
    return value;
  }

  MaybeMatrix product() {
    MaybeMatrix value = with_sign();
    while (value) {
      const bool each_times = take(".*");
      const bool each_over = !each_times && take("./");
      const bool times = each_times || (!each_over && take("*"));
      if (!times && !each_over && !take("/")) break;
      value = combine(*value, times ? '*' : '/', with_sign(), each_times || each_over);
    }
    return value;
  }

  MaybeMatrix with_sign() {
    if (depth_ == deepest_formula) return std::nullopt;
    ++depth_;
    skip_blanks();
    MaybeMatrix value;
    if (take_here("-")) {
      value = counted(entrywise(scalar_matrix(0), '-', with_sign()));
    } else {
      value = take_here("+") ? with_sign() : power();
    }
    --depth_;
    return value;
  }

  MaybeMatrix power() {
    MaybeMatrix value = primary();
    while (value && (take_here("'") || take_here(".'") || take_here(".T")))
      value = counted(transposed_matrix(*value));
    if (!value) return value;
    const bool is_each = take(".^") || take("**");
    if (!is_each && !take("^")) return value;
    // MATLAB and Python group a^b^c differently.
    if (std::exchange(in_exponent_, true)) return std::nullopt;
    const MaybeMatrix exponent = with_sign();
    in_exponent_ = false;
    return combine(*value, '^', exponent, is_each);
  }

  MaybeMatrix combine(const FormulaValue& left, char sign, const MaybeMatrix& right, bool is_each) {
    if (!right) return std::nullopt;
    const bool joins = sign == '+' && left.is_list && right->is_list;
    const FormulaValue& list = left.is_list ? left : *right;
    const FormulaValue& times = left.is_list ? *right : left;
    const bool repeats = sign == '*' && !is_each && list.is_list && times.is_scalar() &&
                         times.numbers[0] == std::floor(times.numbers[0]);
    if ((joins || repeats) && scope_.language != ScriptLanguage::matlab) {
      // Nobody writes [0] in MATLAB.
      if (list.is_scalar()) scope_.language = ScriptLanguage::python;
      if (!is_python()) return std::nullopt;
      return counted(joins ? joined_lists(left, *right) : repeated_list(list, times.numbers[0]));
    }
    const bool is_algebra = !is_each && !is_python() &&
                            ((sign == '*' && !left.is_scalar() && !right->is_scalar()) ||
                             (sign == '/' && !right->is_scalar()) ||
                             (sign == '^' && !(left.is_scalar() && right->is_scalar())));
    return is_algebra ? std::nullopt : counted(entrywise(left, sign, right));
  }

  MaybeMatrix primary() {
    if (starts_with_any("0123456789.")) return number();
    if (starts_with_any("[{(")) {
      const char closer = rest_[0] == '[' ? ']' : rest_[0] == '{' ? '}' : ')';
      rest_.remove_prefix(1);
      const bool is_inner = in_brackets_;
      in_brackets_ = closer != ')';
      MaybeMatrix value = counted(bracketed(closer, is_inner));
      in_brackets_ = is_inner;
      return value;
    }
    std::string_view name = take_name();
    if ((name == "np" || name == "numpy" || name == "math") && take_here(".")) name = take_name();
    if (const auto found = scope_.variables.find(name); found != scope_.variables.end())
      return starts_with_any("([{") ? std::nullopt : counted(found->second);
    if (name == "pi") return scalar_matrix(std::numbers::pi);
    if (name == "NaN" || name == "nan") return scalar_matrix(NAN);
    if (name.empty() || !(spaces_part() ? take_here("(") : take("("))) return std::nullopt;
    const bool was_in_brackets = std::exchange(in_brackets_, false);
    MaybeMatrix value = counted(call(name));
    in_brackets_ = was_in_brackets;
    return value;
  }

  std::string_view take_name() {
    const std::string_view name = rest_.substr(0, rest_.find_first_not_of(script_name_letters));
    rest_.remove_prefix(name.size());
    return name;
  }

  MaybeMatrix number() {
    const std::string_view start = rest_;
    // The stop of 1./x belongs to the operator.
    const auto at_operator = [&] {
      return rest_.starts_with(".^") || rest_.starts_with("./") ||
             (rest_.starts_with(".*") && !rest_.starts_with(".**"));
    };
    while (starts_with_any("0123456789.") && !at_operator()) rest_.remove_prefix(1);
    if (take_here("e") || take_here("E")) {
      if (starts_with_any("+-")) rest_.remove_prefix(1);
      while (starts_with_any("0123456789")) rest_.remove_prefix(1);
    }
    const auto value = parse_decimal(start.substr(0, start.size() - rest_.size()));
    return value ? MaybeMatrix(scalar_matrix(*value)) : std::nullopt;
  }

  MaybeMatrix bracketed(char closer, bool is_inner) {
    MatrixBuilder builder(is_python());
    bool follows_comma = false;
    int entries = 0;
    for (skip_blanks(); !take_here({&closer, 1}); skip_blanks()) {
      if (take_here(";")) {
        builder.end_row();
      } else if (take_here("\n")) {
        if (!(is_inner && follows_comma)) builder.end_line();
      } else {
        const bool opens_list = starts_with_any("[{(");
        MaybeMatrix entry = range();
        if (!entry || (entries > 0 && !follows_comma && !spaces_part())) return std::nullopt;
        if (closer == ')' && entries == 0 && take(")")) return entry;
        if (!starts_with_any(" \t\n,;]})")) return std::nullopt;
        follows_comma = take(",");
        ++entries;
        builder.add(std::move(*entry), opens_list);
      }
    }
    return builder.finish();
  }

  MaybeMatrix call(std::string_view name) {
    std::vector<FormulaValue> arguments;
    do {
      if (take("dtype=float") || take("dtype=np.float") || take("dtype=np.double")) {
        take_name();
        continue;
      }
      take("num=");
      MaybeMatrix argument = range();
      if (!argument || arguments.size() == 3) return std::nullopt;
      arguments.push_back(std::move(*argument));
    } while (take(","));
    if (!take(")") || arguments.empty()) return std::nullopt;
    for (const NamedFunction& function : formula_functions) {
      if (function.name != name || arguments.size() != 1) continue;
      for (double& number : arguments[0].numbers) number = function.apply(number);
      return FormulaValue{arguments[0].columns, std::move(arguments[0].numbers)};
    }
    return made_matrix(name, arguments, is_python());
  }

  std::string_view rest_;
  FormulaScope& scope_;
  int depth_ = 0;
  bool in_brackets_ = false;
  bool in_exponent_ = false;
};

}  // namespace

std::optional<FormulaValue> formula_value(std::string_view text, FormulaScope& scope) {
  return FormulaParser(text, scope).whole();
}

}  // namespace batten
