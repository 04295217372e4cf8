#include "view/hull/hull_table_pane.hpp"

#include <fmt/format.h>

#include "draw/label_layout.hpp"
#include "draw/wrap.hpp"
#include "io/results/hull_tables.hpp"
#include "scene/kinds/hull_solution.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr double table_row_height = 21;
constexpr double label_column_width = 58;
constexpr double working_line_height = 19;
constexpr int least_rows_over_working = 6;

struct TableColumnLayout {
  int decimals;
  double width;
};

std::string fixed_text(double value, int decimals) {
  if (std::isnan(value)) return "";
  const std::string text = with_decimal_mark(fmt::format("{:.{}f}", value, decimals));
  return text.find_first_of("123456789") == std::string::npos ? replace_all(text, "-", "")
                                                              : replace_all(text, "-", "−");
}

/// About four digits of the largest, and no more decimals than any value needs.
TableColumnLayout lay_out_column(const ResultTable& table, size_t column, const Look& look) {
  std::vector<double> values;
  for (size_t row = 0; row < table.row_count(); ++row) {
    if (const double value = table.values[row * table.width() + column]; !std::isnan(value))
      values.push_back(value);
  }
  const auto [least, most] = values.empty()
                                 ? std::pair(0.0, 0.0)
                                 : std::pair(*std::min_element(values.begin(), values.end()),
                                             *std::max_element(values.begin(), values.end()));
  int decimals = std::clamp(
      3 - static_cast<int>(std::floor(std::log10(std::max({-least, most, 1e-6})))), 0, 6);
  const auto suffice = [&](int fewer) {
    return std::all_of(values.begin(), values.end(), [&](double value) {
      return std::abs(std::remainder(value * std::pow(10, fewer), 1)) < 1e-6;
    });
  };
  while (decimals > 0 && suffice(decimals - 1)) --decimals;
  const auto width = [&](const std::string& text) {
    return look.text_width(text, TextStyle::small_bold);
  };
  return {decimals,
          10 + std::max({width(table.header[column + 1]), width(fixed_text(least, decimals)),
                         width(fixed_text(most, decimals))})};
}

/// Broken at spaces to fit the width.
std::vector<std::string> working_under(const Item& hull, bool is_simpson, double width,
                                       const Look& look) {
  const std::string method =
      tr("Each section’s spline is integrated exactly, for both sides. Moments are about the base "
         "line.");
  std::vector<std::string> lines;
  const auto width_of = [&](std::string_view line) {
    return look.text_width(line, TextStyle::caption);
  };
  for (std::string text : is_simpson ? simpson_working(hull) : std::vector{method}) {
    // A wide gap parts two formulas.
    if (width_of(text) > width) text = replace_all(text, "      ", "\n");
    for (const std::string_view line : wrapped(text, width, width_of)) lines.emplace_back(line);
  }
  return lines;
}

ResultTable translated_table(const Item& hull, bool is_simpson) {
  ResultTable table = is_simpson ? simpson_table(hull) : sections_table(hull);
  table.header = tr_each(table.header);
  for (std::string& name : table.labels) name = shown_station_name(name);
  if (is_simpson) table.labels.back() = tr("Sum");
  return table;
}

/// Beside the `shown` lines under the header, which start at `first` of all `lines`.
void draw_scroll_mark(Drawing& drawing, const Rect& box, int first, int shown, int lines,
                      const Theme& theme) {
  const Interval track{box.top + table_row_height, box.top + (shown + 1) * table_row_height};
  drawing.line({box.right + 7, track.at(first, lines)},
               {box.right + 7, track.at(first + shown, lines)}, {theme.faint, 4});
}

}  // namespace

Drawing HullTablePane::draw() const {
  Drawing drawing{.frame = frame()};
  const Item& hull = *editor().item();
  if (!hull_solution(hull).hydrostatics) return drawing;
  const Theme& theme = look().theme;
  const bool is_simpson = editor().choices.hull_view == HullView::simpson;
  const ResultTable table = translated_table(hull, is_simpson);
  const std::vector<std::string> working =
      working_under(hull, is_simpson, frame().width() - 28, look());
  const Rect box{frame().left + 14, frame().top + tool_strip_height + 14, frame().right - 14,
                 frame().bottom - 16};
  std::vector<TableColumnLayout> columns;
  double needed = label_column_width;
  for (size_t column = 0; column < table.width(); ++column)
    needed += columns.emplace_back(lay_out_column(table, column, look())).width;
  const double spare = std::max(box.width() - needed, 0.0) / count_of(columns);
  const int rows = static_cast<int>(table.row_count());
  const auto lines_in = [](double height) {
    return static_cast<int>(height / table_row_height) - 1;
  };
  const int room_over_working = lines_in(box.height() - working_line_height * count_of(working));
  // Where it would leave the table no room, the working scrolls with the rows.
  const bool working_scrolls = room_over_working < std::min(least_rows_over_working, rows);
  const int lines = rows + (working_scrolls ? count_of(working) : 0);
  const int shown =
      std::clamp(working_scrolls ? lines_in(box.height()) : room_over_working, 1, lines);
  const auto put_working = [&](int index, double y) {
    drawing.labels.push_back(
        {working[index], {box.left, y}, theme.muted, TextStyle::caption, Align::left});
  };
  scroll_ = scroll_.cwiseMax(0).cwiseMin(
      Pixel(std::ceil(std::max(needed - box.width(), 0.0) / 44), lines - shown));

  for (int line = 0; line <= shown; ++line) {
    const int row = static_cast<int>(scroll_.y()) + line - 1;
    const double y = box.top + (line + 0.5) * table_row_height;
    if (line > 0 && row >= rows) {
      put_working(row - rows, y + 4);
      continue;
    }
    const bool is_bold = line == 0 || (is_simpson && row == rows - 1);
    const auto put = [&](const std::string& text, double x, Align align) {
      drawing.labels.push_back({text,
                                {x, y},
                                line == 0 ? theme.muted : theme.text,
                                is_bold ? TextStyle::small_bold : TextStyle::small,
                                align});
    };
    put(shortened(line == 0 ? table.header[0] : table.labels[row], 8), box.left, Align::left);
    double x = box.left + label_column_width;
    for (auto column = static_cast<size_t>(scroll_.x());
         column < columns.size() && (x += columns[column].width + spare) <= box.right + 1;
         ++column) {
      put(line == 0
              ? table.header[column + 1]
              : fixed_text(table.values[row * table.width() + column], columns[column].decimals),
          x, Align::right);
    }
    const double rule = std::floor(y + table_row_height / 2) + 0.5;
    drawing.line({box.left, rule}, {box.right, rule},
                 {line == 0 || (is_simpson && row == rows - 2) ? theme.muted : theme.grid});
  }
  if (shown < lines)
    draw_scroll_mark(drawing, box, static_cast<int>(scroll_.y()), shown, lines, theme);
  for (int i = 0; !working_scrolls && i < count_of(working); ++i)
    put_working(i, box.top + (shown + 1) * table_row_height + 18 + working_line_height * i);
  return drawing;
}

void HullTablePane::wheel(const Pixel& /*at*/, double notches) { scroll_.y() -= 3 * notches; }

Drag HullTablePane::begin_drag(const Pointer& pointer) {
  return [this, from = pointer.at, start = scroll_](const Pointer& now) {
    scroll_ = start + (from - now.at).cwiseQuotient(Pixel(44, table_row_height));
  };
}

}  // namespace batten
