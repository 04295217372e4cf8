#include "io/tables/scripts/bracket_list.hpp"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "io/tables/cell_number.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

class BracketSplitter {
 public:
  explicit BracketSplitter(int line) : line_(line) {}

  void take(char letter) {
    const auto is_any = [&](std::string_view letters) {
      return letters.find(letter) != std::string_view::npos;
    };
    // The brackets of sqrt(2) are part of the cell.
    if (letter != '\n' && (in_call_ > 0 || (letter == '(' && !cell_.empty()))) {
      in_call_ += letter == '(' ? 1 : letter == ')' ? -1 : 0;
      cell_ += letter;
    } else if (is_any("[{(]});")) {
      depth_ += is_any("[{(") ? 1 : letter == ';' ? 0 : -1;
      is_nested_ = is_nested_ || depth_ > 1;
      end_row();
    } else if (is_any(", \t\n")) {
      end_cell();
      // In a list of lists only brackets end a row; in a matrix a line's end does too.
      if (letter == '\n' && !is_nested_) end_row();
      line_ += letter == '\n' ? 1 : 0;
    } else {
      has_text_outside_ = has_text_outside_ || depth_ <= 0;
      cell_ += letter;
    }
  }

  Sheet finish(bool is_cut_short) {
    end_row();
    if (is_cut_short || depth_ != 0) {
      add_fault(tr(cut_short_cell));
    } else if (has_text_outside_) {
      add_fault(tr(unworked_cell));
    }
    const auto shares_line = [](const SheetRow& a, const SheetRow& b) { return a.line >= b.line; };
    std::vector<SheetRow>& rows = sheet_.rows;
    sheet_.counts_rows = std::adjacent_find(rows.begin(), rows.end(), shares_line) != rows.end();
    for (size_t k = 0; k < rows.size() && sheet_.counts_rows; ++k)
      rows[k].line = static_cast<int>(k) + 1;
    return std::move(sheet_);
  }

 private:
  void end_cell() {
    in_call_ = 0;
    if (!cell_.empty()) cells_.push_back(std::exchange(cell_, ""));
  }
  void end_row() {
    end_cell();
    if (cells_.empty()) return;
    if (sheet_.rows.size() == max_table_rows) throw too_many_rows();
    // Nothing within brackets is a title or a footer.
    sheet_.rows.push_back({.line = line_, .cells = std::exchange(cells_, {}), .is_data = true});
  }
  void add_fault(std::string_view text) {
    const size_t width = sheet_.rows.empty() ? 1 : sheet_.rows[0].cells.size();
    cells_.assign(width, std::string(text));
    end_row();
  }

  Sheet sheet_{.parted_by_spaces = true};
  std::vector<std::string> cells_;
  std::string cell_;
  int line_;
  int depth_ = 0;
  int in_call_ = 0;
  bool is_nested_ = false;
  bool has_text_outside_ = false;
};

}  // namespace

bool is_bracket_list(std::string_view text) {
  const size_t inside = text.find_first_not_of("[{( \t\n");
  return inside > 0 && inside != std::string_view::npos &&
         std::string_view("0123456789+-.").find(text[inside]) != std::string_view::npos;
}

Sheet split_bracket_list(const ScriptStatement& list) {
  BracketSplitter splitter(list.line);
  for (const char letter : list.text) splitter.take(letter);
  return splitter.finish(list.is_cut_short);
}

}  // namespace batten
