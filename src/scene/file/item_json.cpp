#include "scene/file/item_json.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "scene/item_kind.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

const ItemKind& kind_named(const Field& type) {
  const std::string key = type.text();
  std::vector<std::string> keys;
  for (const ItemKind* kind : all_kinds()) {
    if (kind->key() == key) return *kind;
    keys.push_back(fmt::format(R"("{}")", kind->key()));
  }
  type.refuse(
      tr("it must be {} or {}", fmt::join(keys.begin(), keys.end() - 1, ", "), keys.back()));
}

constexpr std::array<std::string_view, 4> mark_keys{"group", "colour", "hidden", "locked"};

ItemMarks read_marks(const Field& item) {
  ItemMarks marks;
  if (const auto name = item.find("name")) marks.name = name->text();
  if (const auto group = item.find("group")) marks.group = group->text();
  if (const auto colour = item.find("colour")) marks.colour = colour->one_of(colour_keys);
  if (const auto hidden = item.find("hidden")) marks.is_hidden = hidden->boolean();
  if (const auto locked = item.find("locked")) marks.is_locked = locked->boolean();
  return marks;
}

void write_marks(Json& json, const ItemMarks& marks) {
  if (!marks.name.empty()) json["name"] = marks.name;
  if (!marks.group.empty()) json["group"] = marks.group;
  if (marks.colour) json["colour"] = colour_keys[*marks.colour];
  if (marks.is_hidden) json["hidden"] = true;
  if (marks.is_locked) json["locked"] = true;
}

}  // namespace

Item read_item(const Field& field) {
  ItemMarks marks = read_marks(field);
  return Item("", kind_named(field["type"]).read(field.allowing(mark_keys)))
      .marked(std::move(marks));
}

Json item_json(const Item& item) {
  const ItemKind& kind = kind_of(item.recipe());
  Json json{{"type", kind.key()}};
  write_marks(json, item.marks());
  kind.write(json, item.recipe());
  return json;
}

}  // namespace batten
