#include "io/svg/pasted_path.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "batten/error.hpp"
#include "io/cad/cad_import.hpp"
#include "io/svg/svg_path.hpp"
#include "io/svg/svg_scanner.hpp"
#include "io/svg/svg_space.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr std::string_view path_command_letters = "MmZzLlHhVvCcSsQqTtAa";
constexpr std::string_view path_separators = " \t\n,";

std::string_view without_path_quotes(std::string_view text) {
  const std::string_view value = text.substr(text.starts_with("d=") ? 2 : 0);
  const bool is_quoted =
      value.size() > 1 && (value[0] == '"' || value[0] == '\'') && value.back() == value[0];
  return is_quoted ? trimmed(value.substr(1, value.size() - 2)) : text;
}

/// Whether its lines, but for a header, all have as many cells, with letters only in the first.
bool is_shaped_like_table(std::string_view text) {
  std::optional<int> width;
  for (bool is_first = true; !text.empty(); is_first = false) {
    std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    int cells = 0;
    for (size_t at = line.find_first_not_of(path_separators); at != std::string_view::npos;
         at = line.find_first_not_of(path_separators)) {
      const std::string_view cell = line.substr(at, line.find_first_of(path_separators, at) - at);
      line.remove_prefix(at + cell.size());
      const bool has_letter = cell.find_first_of(path_command_letters) != std::string_view::npos;
      if (++cells > 1 && has_letter && !is_first) return false;
    }
    if (cells > 0 && std::exchange(width, cells).value_or(cells) != cells) return false;
  }
  return true;
}

bool is_whole_path(std::string_view data) {
  try {
    for_each_subpath(data, [](const CurveDefinition& /*curve*/) {});
    return true;
  } catch (const Error& error) {
    return error.fault() == Fault::too_large;
  }
}

}  // namespace

bool is_path_data(std::string_view text) {
  const std::string_view data = without_path_quotes(text);
  SvgScanner scanner(data, "");
  if (!(scanner.take("M") || scanner.take("m")) || !scanner.at_number()) return false;
  if (text.starts_with("d=")) return true;
  const bool has_only_path_signs =
      data.find_first_not_of("0123456789 ,.-+eE\t\nMmZzLlHhVvCcSsQqTtAa") == std::string_view::npos;
  const bool draws = data.find_first_of(path_command_letters.substr(2)) != std::string_view::npos;
  if (!has_only_path_signs || !draws) return false;
  // One line with letters among its numbers is no table, so a fault in it is reported as a path's.
  if (data.find('\n') == std::string_view::npos) return true;
  return !is_shaped_like_table(data) && is_whole_path(data);
}

Opened read_path_data(std::string_view text) {
  CadImport paths;
  for_each_subpath(without_path_quotes(text), [&](CurveDefinition curve) {
    paths.visit(0);
    paths.add_unless_point(default_name("Path"), std::move(curve), svg_scaling(1, -1), "path");
  });
  return paths.finish(std::nullopt, tr("it has no shapes"));
}

}  // namespace batten
