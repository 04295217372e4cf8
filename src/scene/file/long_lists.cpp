#include "scene/file/long_lists.hpp"

#include <algorithm>
#include <utility>

#include "scene/file/json.hpp"
#include "scene/file/scene_file.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

// Set only within the two functions, so that the code of each kind and field need not pass them on.
const std::vector<BorrowedList>* lists_being_written = nullptr;
std::vector<LongList>* lists_being_read = nullptr;

template <class Value>
class PointingAt {
 public:
  PointingAt(Value*& pointer, Value& value) : pointer_(pointer) { pointer = &value; }
  ~PointingAt() { pointer_ = nullptr; }
  PointingAt(const PointingAt&) = delete;
  PointingAt& operator=(const PointingAt&) = delete;

 private:
  Value*& pointer_;
};

/// Which of `lists_being_written` have been named. A copy of an item has the same ones again.
std::vector<bool> lists_named;

std::vector<BorrowedList> long_lists_of(const Scene& scene) {
  std::vector<BorrowedList> lists;
  const auto add = [&](std::initializer_list<const std::vector<double>*> candidates) {
    for (const std::vector<double>* numbers : candidates) {
      if (count_of(*numbers) > many_points) lists.push_back({.numbers = numbers});
    }
  };
  for (const Item& item : scene.items) {
    const auto* fit = item.as<FitDefinition>();
    const auto* curve = item.as<CurveDefinition>();
    if ((!fit && !curve) || item.point_count() <= many_points) continue;
    lists.push_back({.points = item.points()});
    if (fit) add({&fit->parameters, &fit->rho, &fit->data_weights, &fit->knots});
    if (curve) add({&curve->weights, &curve->knots});
  }
  return lists;
}

std::optional<size_t> index_for_list(const void* list) {
  for (size_t i = 0; lists_being_written && i < lists_being_written->size(); ++i) {
    const BorrowedList& candidate = (*lists_being_written)[i];
    if (lists_named[i] || (candidate.points != list && candidate.numbers != list)) continue;
    lists_named[i] = true;
    return i;
  }
  return std::nullopt;
}

}  // namespace

bool has_long_lists(const Scene& scene) { return !long_lists_of(scene).empty(); }

SceneApart write_scene_apart(const Document& document) {
  SceneApart apart{.lists = long_lists_of(document.scene)};
  const PointingAt<const std::vector<BorrowedList>> writing(lists_being_written, apart.lists);
  lists_named.assign(apart.lists.size(), false);
  apart.text = write_scene_to_keep(document);
  return apart;
}

Document read_scene_apart(std::string_view text, std::vector<LongList> lists) {
  const PointingAt<std::vector<LongList>> reading(lists_being_read, lists);
  return read_scene(text);
}

Json list_json(const std::vector<Point>& points, int dimension) {
  const std::optional<size_t> index = index_for_list(&points);
  return index ? Json::array({"list", *index, dimension}) : json_of(points, dimension);
}

Json list_json(const std::vector<double>& numbers) {
  const std::optional<size_t> index = index_for_list(&numbers);
  return index ? Json::array({"list", *index}) : Json(numbers);
}

std::optional<LongList> take_long_list(const Json& value) {
  if (!lists_being_read || !value.is_array() || value.size() < 2 || value[0] != "list")
    return std::nullopt;
  const int index = Field(value[1]).integer();
  LongList list;
  if (index >= 0 && index < count_of(*lists_being_read))
    std::swap(list, (*lists_being_read)[index]);
  if (value.size() == 2 ? list.numbers.empty() : list.points.empty())
    throw Error(Fault::missing, tr("one of its lists of numbers is missing"));
  return list;
}

}  // namespace batten
