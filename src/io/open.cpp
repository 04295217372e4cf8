#include "io/open.hpp"

#include <fmt/format.h>

#include "io/net_table.hpp"
#include "io/point_table.hpp"
#include "scene/link.hpp"
#include "scene/scene_file.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

std::string stem_of(std::string_view file_name) {
  file_name.remove_prefix(file_name.find_last_of("/\\") + 1);  // npos + 1 is 0.
  return std::string(file_name.substr(0, file_name.rfind('.')));
}

/// `{{1, 2}, {3, 4}}` and `{1, 2}` start like JSON, but are lists of points.
bool is_json_object(std::string_view text) {
  return text.starts_with('{') && trimmed(text.substr(1)).find_first_of("{0123456789+-.") != 0;
}

Opened open_table(std::string_view file_name, std::string_view text, const TableChoices& choices) {
  const Sheet sheet = split_cells(text);
  check_sections(sheet);
  Table numbers = read_table(sheet, choices);
  if (is_net(numbers, choices)) {
    Item net(stem_of(file_name), read_net(numbers));
    return {{{.items = {std::move(net)}}}, false, std::move(numbers.notes)};
  }
  PointTable table = read_points(numbers, choices);
  if (table.points.size() < 2) {
    throw Error(Fault::point_count, "a curve needs at least 2 points; the table has 1");
  }
  CurveDefinition curve{.degree = std::min(3, count_of(table.points) - 1),
                        .points = std::move(table.points),
                        .dimension = table.dimension,
                        .weights = std::move(table.weights)};
  Opened opened{.notes = std::move(table.notes)};
  opened.document.scene.items.emplace_back(stem_of(file_name), std::move(curve));
  return opened;
}

}  // namespace

Opened open_bytes(std::string_view file_name, std::string_view bytes, const TableChoices& choices) {
  if (bytes.size() > max_file_size) {
    throw Error(Fault::too_large, fmt::format("it is larger than {} MB", max_file_size >> 20U));
  }
  const std::string text = decode_text(bytes);
  const std::string_view content = trimmed(text);
  if (is_json_object(content) || content.find(R"("batten":)") != std::string_view::npos)
    return {read_scene(text), true};
  if (content.find_first_of(" \n") == std::string_view::npos) {
    if (const auto payload = link_field(content, "scene")) return {read_scene_link(*payload), true};
  }
  return open_table(file_name, text, choices);
}

}  // namespace batten
