#include "io/clipboard.hpp"

#include <fmt/format.h>

#include "batten/error.hpp"
#include "io/results/result_table.hpp"
#include "scene/file/scene_file.hpp"
#include "spline/messages.hpp"
#include "text/expression.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr std::string_view copied_mark = R"({"copied": true,)";

struct CopiedColumns {
  int dimension = 2;
  bool has_weights = false;

  std::string header() const {
    return fmt::format("point\tx\ty{}{}", dimension == 3 ? "\tz" : "",
                       has_weights ? "\tweight" : "");
  }
  /// With the reader's decimal mark, since their spreadsheet may take the other for thousands.
  std::string row(const Item& item, int point) const {
    std::string text = std::to_string(point);
    for (int axis = 0; axis < dimension; ++axis)
      text += '\t' + with_decimal_mark(exact_text((*item.points())[point][axis]));
    if (has_weights) text += '\t' + with_decimal_mark(exact_text(item.weight(point)));
    return text + '\n';
  }
};

/// Takes what comes before `separator` from the front of `text`.
std::string_view take_until(std::string_view& text, char separator) {
  const std::string_view part = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(part.size() + 1, text.size()));
  return part;
}

/// Adds the point in `cells`, which start with its number.
void read_copied_row(std::string_view cells, int line, const CopiedColumns& columns,
                     PointTable& table) {
  take_until(cells, '\t');
  const auto number = [&](std::string_view column) {
    const std::string_view cell = trimmed(take_until(cells, '\t'));
    try {
      const std::optional<double> plain = parse_decimal(cell);
      return plain && is_usable(*plain) ? *plain : parse_typed_number(cell);
    } catch (const Error& error) {
      throw error.within(tr("line {}, column {}", line, column));
    }
  };
  const double x = number("x");
  const double y = number("y");
  table.dimension = columns.dimension;
  table.points.emplace_back(x, y, columns.dimension == 3 ? number("z") : 0);
  if (columns.has_weights) table.weights.push_back(number("weight"));
  if (!trimmed(cells).empty())
    throw Error(Fault::syntax, tr("line {} has more cells than the header", line));
}

using RowReader = std::function<void(std::string_view cells, int line, const CopiedColumns&)>;

/// Returns whether the header, after `lead`, is one of ours.
bool read_copied_rows(std::string_view text, std::string_view lead, const RowReader& read) {
  const std::string_view header = trimmed(take_until(text, '\n'));
  for (const CopiedColumns columns : {CopiedColumns{2, false}, {2, true}, {3, false}, {3, true}}) {
    if (header != std::string(lead) + columns.header()) continue;
    for (int line = 2; !text.empty(); ++line) {
      if (const std::string_view cells = take_until(text, '\n'); !trimmed(cells).empty())
        read(cells, line, columns);
    }
    return true;
  }
  return false;
}

}  // namespace

std::string points_for_clipboard(const Item& item, const std::set<int>& points) {
  const bool has_weights =
      std::any_of(points.begin(), points.end(), [&](int point) { return item.weight(point) != 1; });
  const CopiedColumns columns{item.dimension(), has_weights};
  std::string text = columns.header() + '\n';
  for (const int point : points) text += columns.row(item, point);
  return text;
}

std::optional<PointTable> points_from_clipboard(std::string_view text) {
  PointTable table;
  const auto read = [&](std::string_view cells, int line, const CopiedColumns& columns) {
    read_copied_row(cells, line, columns, table);
  };
  return read_copied_rows(text, "", read) ? std::optional(std::move(table)) : std::nullopt;
}

std::vector<Item> curves_from_item_table(std::string_view text) {
  std::vector<std::pair<std::string, PointTable>> tables;
  read_copied_rows(text, "item\t",
                   [&](std::string_view cells, int line, const CopiedColumns& columns) {
                     const std::string_view name = take_until(cells, '\t');
                     if (tables.empty() || tables.back().first != name || cells.starts_with("0\t"))
                       tables.emplace_back(name, PointTable{});
                     read_copied_row(cells, line, columns, tables.back().second);
                   });
  std::vector<Item> curves;
  for (const auto& [name, table] : tables) {
    try {
      curves.emplace_back(name, CurveDefinition{std::min(3, count_of(table.points) - 1),
                                                table.points, table.dimension, table.weights});
    } catch (const Error& error) {
      throw error.within(in_quotes(name));
    }
  }
  return curves;
}

std::string item_table_for_clipboard(const Scene& scene, const std::set<int>& items) {
  CopiedColumns columns;
  for (const int index : items) {
    columns.dimension = std::max(columns.dimension, scene.items[index].dimension());
    columns.has_weights = columns.has_weights || scene.items[index].is_rational();
  }
  const bool names_items = items.size() > 1;
  std::string text = (names_items ? "item\t" : "") + columns.header() + '\n';
  for (const int index : items) {
    const std::string name = names_items ? cell_of_text(scene.label(index), '\t') + '\t' : "";
    for (int point = 0; point < scene.items[index].point_count(); ++point)
      text += name + columns.row(scene.items[index], point);
  }
  return text;
}

std::string items_for_clipboard(const Scene& scene, const std::set<int>& items) {
  Document copied{{.units = scene.units}};
  for (const int index : items) copied.scene.items.push_back(scene.items[index]);
  return write_scene(copied).replace(0, 1, copied_mark);
}

std::optional<Scene> items_from_clipboard(std::string_view text) {
  if (!trimmed(text).starts_with(copied_mark)) return std::nullopt;
  check_file_size(text.size());
  return read_scene(text).scene;
}

}  // namespace batten
