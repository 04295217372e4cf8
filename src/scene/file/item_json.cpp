#include "scene/file/item_json.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "scene/item_kind.hpp"

namespace batten {
namespace {

const ItemKind& kind_named(const Field& type) {
  const std::string key = type.text();
  std::vector<std::string> keys;
  for (const ItemKind* kind : all_kinds()) {
    if (kind->key() == key) return *kind;
    keys.push_back(fmt::format(R"("{}")", kind->key()));
  }
  type.refuse(fmt::format("{} or {}", fmt::join(keys.begin(), keys.end() - 1, ", "), keys.back()));
}

}  // namespace

Item read_item(const Field& field) {
  const std::optional<Field> name = field.find("name");
  return {name ? name->text() : "", kind_named(field["type"]).read(field)};
}

Json item_json(const Item& item) {
  const ItemKind& kind = kind_of(item.recipe());
  Json json{{"type", kind.key()}};
  if (!item.name().empty()) json["name"] = item.name();
  kind.write(json, item.recipe());
  return json;
}

}  // namespace batten
