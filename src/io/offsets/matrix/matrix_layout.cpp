#include "io/offsets/matrix/matrix_layout.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "batten/detail/point_helpers.hpp"
#include "io/grid/sheet_part.hpp"
#include "io/offsets/matrix/matrix_cells.hpp"
#include "io/offsets/offset_cells.hpp"
#include "io/offsets/offset_label.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr int most_heading_lines = 4;

/// Whether they run one way, with one step for at least half of the way and `least` times.
bool is_regular(const std::vector<double>& numbers, int least) {
  if (!is_one_way(numbers)) return false;
  int commonest = 0;
  for (size_t i = 1; i < numbers.size(); ++i) {
    const double step = numbers[i] - numbers[i - 1];
    int alike = 0;
    for (size_t k = 1; k < numbers.size(); ++k)
      alike += std::abs(numbers[k] - numbers[k - 1] - step) <= 0.002 * std::abs(step) ? 1 : 0;
    commonest = std::max(commonest, alike);
  }
  return commonest >= least && 2 * commonest >= count_of(numbers) - 1;
}

/// Whether most of the cells after its first are words.
bool is_line_of_words(const LineCells& cells) {
  int balance = 0;
  for (size_t i = 1; i < cells.size(); ++i) {
    if (!is_no_offset(cells[i])) balance += is_offset_value(cells[i]) ? -1 : 1;
  }
  return balance > 0;
}

/// Whether it starts with a word such as "Station" or "x", and its numbers then run one way.
bool is_named_line(const LineCells& cells) {
  bool is_named = false;
  size_t at = 0;
  for (; at < cells.size() && !is_numbered_label(cells[at]); ++at) {
    const OffsetLabel label(cells[at]);
    if (label.names_edge() || (label.is_lettered() && !is_named)) return false;
    is_named = is_named || label.is_corner();
  }
  return is_named && is_one_way(label_numbers(cells, at));
}

class MatrixFinder {
 public:
  MatrixFinder(const Sheet& sheet, const SheetChoices& choices) : sheet_(sheet), choices_(choices) {
    for (const SheetRow& row : sheet.rows) {
      if (!row.is_comment) widest_ = std::max(widest_, count_cells(row, is_offset_or_dash));
    }
  }

  MatrixLayout find() {
    sort_rows();
    for (int column = 0, width = width_of(sheet_); column < width; ++column) {
      const LineCells cells = column_cells(column);
      if (std::any_of(cells.begin(), cells.end(), is_filled_cell)) columns_.push_back(column);
    }
    if (!rows_.empty()) {
      const auto [header, labels] = first_headings();
      split(true, header);
      split(false, labels);
    }
    if (layout_.rows.body.empty() || layout_.columns.body.empty())
      throw Error(
          Fault::syntax,
          tr("it has no matrix of half-breadths, with a station in each row or each column"));
    return layout_;
  }

 private:
  bool is_wide(const SheetRow& row) const {
    const int filled = count_cells(row, is_filled_cell);
    const int least = std::max(2, (widest_ + 1) / 2);
    // Spaces part the words of a title too.
    if (!sheet_.parted_by_spaces) return filled >= least;
    return count_cells(row, is_offset_or_dash) >= least ||
           (count_cells(row, is_numbered_label) >= least && filled <= widest_ + 3);
  }

  /// The row that the matrix starts at.
  int first_row() const {
    const std::vector<SheetRow>& rows = sheet_.rows;
    const auto said = std::find_if(rows.begin(), rows.end(), [&](const SheetRow& row) {
      return is_heading(choices_.row_use(sheet_, row.line).value_or(LineUse::skip));
    });
    auto first = std::find_if(rows.begin(), said, [&](const SheetRow& row) {
      return (!row.is_comment && is_wide(row)) || choices_.row_use(sheet_, row.line);
    });
    if (said != rows.end() && said - first > 1) first = said;
    const bool has_header_in_comment =
        first != rows.begin() && first != rows.end() && std::prev(first)->is_comment &&
        std::prev(first)->cells.size() == first->cells.size() &&
        count_cells(*std::prev(first), is_numbered_label) + 1 >= count_of(first->cells);
    return static_cast<int>(first - rows.begin()) - (has_header_in_comment ? 1 : 0);
  }

  /// Parts the matrix's own rows from titles, rules, repeated headers and what follows it.
  void sort_rows() {
    const std::vector<SheetRow>& rows = sheet_.rows;
    const int first = first_row();
    int last_wide = count_of(rows) - 1;
    while (last_wide > 0 && (rows[last_wide].is_comment || !is_wide(rows[last_wide]))) --last_wide;
    bool is_apart = false;
    for (int i = 0; i < count_of(rows); ++i) {
      const SheetRow& row = rows[i];
      const std::string joined = fmt::format("{}", fmt::join(row.cells, ""));
      if (i > first && joined.find_first_not_of("-=:+ ") == std::string::npos) continue;
      const bool may_be_header = i == first || (i <= first + 2 && is_wide(row) && !row.is_comment);
      const bool is_text = row.is_comment || count_cells(row, is_offset_or_dash) == 0;
      if (choices_.row_use(sheet_, row.line)) {
        rows_.push_back(i);
      } else if (i < first || (is_text && !may_be_header)) {
        layout_.titles.push_back(i);
        is_apart = is_apart || i > last_wide;
      } else if (i == first || row.cells != rows[first].cells || is_offset_or_dash(row.cells[0])) {
        is_apart = is_apart || (i > last_wide && i > first && row.line > rows[i - 1].line + 1);
        (is_apart ? layout_.footers : rows_).push_back(i);
      }
    }
  }

  LineCells row_cells(int row) const {
    LineCells cells;
    for (const int column : columns_) cells.push_back(text_at(sheet_.rows[row], column));
    return cells;
  }

  LineCells column_cells(int column) const {
    LineCells cells;
    for (const int row : rows_) cells.push_back(text_at(sheet_.rows[row], column));
    return cells;
  }

  double largest_inner_value() const {
    double largest = 0;
    for (size_t i = 1; i < rows_.size(); ++i) {
      for (size_t k = 1; k < columns_.size(); ++k)
        largest = std::max(largest,
                           offset_number(text_at(sheet_.rows[rows_[i]], columns_[k])).value_or(0));
    }
    return largest;
  }

  /// Whether the first row and the first column are labels, where their own words do not say.
  std::pair<bool, bool> first_headings() const {
    const LineCells row = row_cells(rows_[0]);
    const std::vector<double> across = label_numbers(row, 1);
    const std::vector<double> down = label_numbers(column_cells(columns_[0]), 1);
    const OffsetLabel corner(row[0]);
    if (!is_offset_value(row[0]) &&
        (row[0].empty() || !is_no_offset(row[0]) || corner.is_corner())) {
      const bool labels_a_line =
          !corner.is_corner() &&
          (corner.has_number() || corner.is_lettered() || corner.names_edge() ||
           corner.names_stern() || corner.names_bow());
      if (labels_a_line) return {false, !is_line_of_words(row)};
      const bool has_labels = !row[0].empty() || is_one_way(across) || is_one_way(down);
      return {has_labels, has_labels};
    }
    const double largest = largest_inner_value();
    const auto outgrows = [&](const std::vector<double>& labels) {
      return is_one_way(labels) && std::max(labels.front(), labels.back()) > 1.01 * largest;
    };
    if (is_one_way(across) && is_one_way(down) &&
        (is_regular(across, 2) || is_regular(down, 2) || outgrows(across) || outgrows(down)))
      return {true, true};
    const std::vector<double> whole_column = label_numbers(column_cells(columns_[0]), 0);
    return {is_regular(label_numbers(row, 0), 3),
            is_regular(whole_column, 3) || outgrows(whole_column)};
  }

  void split(bool are_rows, bool first_is_heading) {
    const std::vector<int>& lines = are_rows ? rows_ : columns_;
    int headings = first_is_heading ? 1 : 0;
    for (int k = 0; k < std::min(count_of(lines) - 1, most_heading_lines); ++k) {
      const LineCells cells = are_rows ? row_cells(lines[k]) : column_cells(lines[k]);
      const bool is_unnamed_header = are_rows && k == 1 && headings == 1 && cells[0].empty() &&
                                     is_one_way(label_numbers(cells, 1)) &&
                                     !row_cells(lines[2])[0].empty();
      if (is_line_of_words(cells) || is_named_line(cells) || is_unnamed_header) {
        headings = k + 1;
      } else if (k > 0) {
        break;
      }
    }
    MatrixSide& side = are_rows ? layout_.rows : layout_.columns;
    for (int k = 0; k < count_of(lines); ++k) {
      const std::optional<LineUse> said = are_rows
                                              ? choices_.row_use(sheet_, sheet_.rows[lines[k]].line)
                                              : choices_.column_use(sheet_, lines[k]);
      ((said ? is_heading(*said) : k < headings) ? side.headings : side.body).push_back(lines[k]);
    }
  }

  const Sheet& sheet_;
  const SheetChoices& choices_;
  /// The most offsets in any row.
  int widest_ = 0;
  std::vector<int> rows_;
  std::vector<int> columns_;
  MatrixLayout layout_;
};

}  // namespace

MatrixLayout find_matrix(const Sheet& sheet, const SheetChoices& choices) {
  if (is_too_large_for_matrix(sheet))
    throw Error(Fault::too_large,
                tr("{} rows of {} cells are too many for a matrix of half-breadths",
                   sheet.rows.size(), width_of(sheet)));
  return MatrixFinder(sheet, choices).find();
}

}  // namespace batten
