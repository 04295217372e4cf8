#pragma once

// A scene file without its long lists of numbers, which would take seconds to write or to parse.
// In the text each is ["list", its index], with the dimension after that if it holds points.

#include <optional>

#include "scene/file/json_names.hpp"
#include "scene/view_state.hpp"

namespace batten {

/// One of the two is empty.
struct LongList {
  std::vector<Point> points;
  std::vector<double> numbers;
};

/// One of the two is null.
struct BorrowedList {
  const std::vector<Point>* points = nullptr;
  const std::vector<double>* numbers = nullptr;
};

struct SceneApart {
  std::string text;
  /// They belong to the document's items.
  std::vector<BorrowedList> lists;
};

bool has_long_lists(const Scene& scene);

SceneApart write_scene_apart(const Document& document);
/// Throws `Error`.
Document read_scene_apart(std::string_view text, std::vector<LongList> lists);

// For the kinds' own JSON. Outside the two functions above, a list is always written out.

Json list_json(const std::vector<Point>& points, int dimension);
Json list_json(const std::vector<double>& numbers);
/// The list that `value` stands for, if it stands for one. Each can be taken once.
std::optional<LongList> take_long_list(const Json& value);

}  // namespace batten
