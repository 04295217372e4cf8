#include "io/tables/scripts/matrices.hpp"

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

#include "batten/error.hpp"
#include "io/tables/sheet.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// Whether `count` numbers can be made: false unless it is whole and positive.
bool is_matrix_size(double count) {
  if (count > max_table_rows) {
    throw Error(Fault::too_large,
                tr("a range or a list has {:.6g} numbers; it may have {}", count, max_table_rows));
  }
  return count >= 1 && count == std::floor(count);
}

FormulaValue row_matrix(std::vector<double> numbers) {
  return {numbers.size(), std::move(numbers)};
}

double apply_sign(double left, char sign, double right) {
  if (sign == '+') return left + right;
  if (sign == '-') return left - right;
  if (sign == '*') return left * right;
  return sign == '/' ? left / right : std::pow(left, right);
}

MaybeMatrix evenly_spaced_row(double from, double to, double count) {
  if (!is_matrix_size(count) || count < 2) return std::nullopt;
  std::vector<double> numbers(static_cast<size_t>(count), to);
  for (size_t i = 0; i + 1 < numbers.size(); ++i) numbers[i] = from + (to - from) * i / (count - 1);
  return row_matrix(std::move(numbers));
}

/// Adds rows to `matrix` from blocks that stand side by side. False if they do not fit.
bool append_blocks(FormulaValue& matrix, std::span<const FormulaValue> blocks) {
  size_t columns = 0;
  for (const FormulaValue& block : blocks) {
    if (block.rows() != blocks[0].rows()) return false;
    columns += block.columns;
  }
  if (!matrix.numbers.empty() && columns != matrix.columns) return false;
  matrix.columns = columns;
  for (size_t row = 0; row < blocks[0].rows(); ++row) {
    for (const FormulaValue& block : blocks) {
      const auto line = std::span(block.numbers).subspan(row * block.columns, block.columns);
      matrix.numbers.insert(matrix.numbers.end(), line.begin(), line.end());
    }
  }
  return true;
}

}  // namespace

FormulaValue scalar_matrix(double number) { return {1, {number}}; }

FormulaValue transposed_matrix(const FormulaValue& matrix) {
  FormulaValue result{matrix.rows(), matrix.numbers};
  for (size_t k = 0; k < matrix.numbers.size(); ++k)
    result.numbers[k % matrix.columns * result.columns + k / matrix.columns] = matrix.numbers[k];
  return result;
}

MaybeMatrix entrywise(const FormulaValue& left, char sign, const MaybeMatrix& right) {
  if (!right) return std::nullopt;
  const bool are_alike = left.columns == right->columns && left.rows() == right->rows();
  if (!are_alike && !left.is_scalar() && !right->is_scalar()) return std::nullopt;
  const FormulaValue& larger = left.is_scalar() ? *right : left;
  FormulaValue result{larger.columns, larger.numbers};
  for (size_t k = 0; k < result.numbers.size(); ++k) {
    result.numbers[k] = apply_sign(left.numbers[left.is_scalar() ? 0 : k], sign,
                                   right->numbers[right->is_scalar() ? 0 : k]);
  }
  return result;
}

MaybeMatrix stepped_row(double from, double step, double to, bool includes_end) {
  if (step == 0) return std::nullopt;
  // 0:0.1:0.3 ends on 0.3, though the quotient is a little under 3.
  constexpr double slack = 1e-9;
  const double steps = (to - from) / step;
  const double count = includes_end ? std::floor(steps + slack) + 1 : std::ceil(steps);
  if (!is_matrix_size(count)) return std::nullopt;
  std::vector<double> numbers(static_cast<size_t>(count), from);
  for (size_t i = 1; i < numbers.size(); ++i) numbers[i] = from + step * i;
  if (includes_end && std::abs(steps - (count - 1)) < slack) numbers.back() = to;
  return row_matrix(std::move(numbers));
}

MaybeMatrix joined_lists(const FormulaValue& first, const FormulaValue& second) {
  if (first.is_list_of_lists != second.is_list_of_lists ||
      (first.is_list_of_lists && first.columns != second.columns))
    return std::nullopt;
  FormulaValue result = first;
  result.numbers.insert(result.numbers.end(), second.numbers.begin(), second.numbers.end());
  if (!first.is_list_of_lists) result.columns = result.numbers.size();
  return result;
}

MaybeMatrix repeated_list(const FormulaValue& list, double times) {
  if (!is_matrix_size(times * list.numbers.size())) return std::nullopt;
  FormulaValue result = list;
  for (int copy = 1; copy < times; ++copy)
    result.numbers.insert(result.numbers.end(), list.numbers.begin(), list.numbers.end());
  if (!list.is_list_of_lists) result.columns = result.numbers.size();
  return result;
}

MaybeMatrix made_matrix(std::string_view function, const std::vector<FormulaValue>& arguments,
                        bool is_python) {
  const FormulaValue& first = arguments[0];
  if (arguments.size() == 1) {
    if (function == "array" || function == "asarray")
      return FormulaValue{first.columns, first.numbers};
    if (function == "list")
      return FormulaValue{first.columns, first.numbers, true, first.rows() > 1};
    if (function == "transpose" || (function == "column_stack" && !first.is_vector()))
      return transposed_matrix(first);
  }
  std::vector<double> given;
  for (const FormulaValue& argument : arguments) {
    if (!argument.is_scalar()) return std::nullopt;
    given.push_back(argument.numbers[0]);
  }
  if (function == "linspace" && given.size() >= 2) {
    const double usual_count = is_python ? 50 : 100;
    return evenly_spaced_row(given[0], given[1], given.size() == 3 ? given[2] : usual_count);
  }
  if (function == "arange" || (function == "range" && is_python)) {
    if (given.size() == 1) given.insert(given.begin(), 0);
    return stepped_row(given[0], given.size() == 3 ? given[2] : 1, given[1], false);
  }
  if ((function != "zeros" && function != "ones") || given.size() > 2) return std::nullopt;
  const double rows = is_python ? 1 : given.front();
  const double columns = given.back();
  if (!is_matrix_size(rows) || !is_matrix_size(columns) || !is_matrix_size(rows * columns))
    return std::nullopt;
  return FormulaValue{
      static_cast<size_t>(columns),
      std::vector<double>(static_cast<size_t>(rows * columns), function == "ones" ? 1.0 : 0.0)};
}

void MatrixBuilder::add(FormulaValue entry, bool opens_list) {
  const bool is_number = entry.is_scalar() && !entry.is_list;
  has_only_lists_ = has_only_lists_ && !is_number && (is_python_ || (opens_list && entry.is_list));
  if (is_number && is_in_run_) {
    entries_.back().numbers.push_back(entry.numbers[0]);
    ++entries_.back().columns;
    return;
  }
  if (entries_.size() == max_table_rows)
    throw Error(Fault::too_large, tr("a table may have {} rows", max_table_rows));
  entries_.push_back(std::move(entry));
  is_in_run_ = is_number;
}

void MatrixBuilder::end_row() {
  has_semicolon_ = true;
  end_line();
}

void MatrixBuilder::end_line() {
  is_in_run_ = false;
  if (entries_.size() == (row_ends_.empty() ? 0 : row_ends_.back())) return;
  row_ends_.push_back(entries_.size());
}

MaybeMatrix MatrixBuilder::as_list_of_lists() const {
  const FormulaValue& first = entries_[0];
  // A list of lists of points in space is a net, with a section in each row.
  const bool is_net = first.is_list_of_lists && first.columns == 3 && entries_.size() > 1;
  FormulaValue result{is_net ? first.numbers.size() : first.columns, {}, true, true};
  for (const FormulaValue& entry : entries_) {
    if (entry.columns != first.columns || (is_net && entry.rows() != first.rows()))
      return std::nullopt;
    result.numbers.insert(result.numbers.end(), entry.numbers.begin(), entry.numbers.end());
  }
  return result;
}

MaybeMatrix MatrixBuilder::as_blocks() const {
  FormulaValue result{.is_list = true};
  size_t start = 0;
  for (const size_t end : row_ends_) {
    if (!append_blocks(result, std::span(entries_).subspan(start, end - start)))
      return std::nullopt;
    start = end;
  }
  return result;
}

MaybeMatrix MatrixBuilder::finish() {
  end_line();
  if (entries_.empty()) return std::nullopt;
  if (has_only_lists_ && !has_semicolon_ &&
      (entries_[0].rows() == 1 || entries_[0].is_list_of_lists || is_python_))
    return as_list_of_lists();
  if (is_python_ && entries_.size() > 1) return std::nullopt;
  return as_blocks();
}

}  // namespace batten
