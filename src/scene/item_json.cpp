#include "scene/item_json.hpp"

namespace batten {
namespace {

/// An optional list. An empty one is refused, since the definition would take it as not given.
std::vector<double> optional_numbers(const Field& item, const std::string& key) {
  const std::optional<Field> list = item.find(key);
  if (!list) return {};
  if (list->json().empty()) list->refuse("a list of numbers, or left out");
  return list->numbers();
}

CurveDefinition read_curve(const Field& item) {
  item.allow_only({"type", "name", "degree", "points", "weights", "knots", "closed"});
  PointList list = item["points"].points();
  const std::optional<Field> closed = item.find("closed");
  return {.degree = item["degree"].integer(),
          .points = std::move(list.points),
          .dimension = list.dimension,
          .weights = optional_numbers(item, "weights"),
          .knots = optional_numbers(item, "knots"),
          .closed = closed && closed->boolean()};
}

void write_recipe(Json& json, const CurveDefinition& curve) {
  json["type"] = "curve";
  json["degree"] = curve.degree;
  json["points"] = json_of(curve.points, curve.dimension);
  if (!curve.weights.empty()) json["weights"] = curve.weights;
  if (!curve.knots.empty()) json["knots"] = curve.knots;
  if (curve.closed) json["closed"] = true;
}

Recipe read_recipe(const Field& item) {
  const std::string type = item["type"].text();
  if (type == "curve") return read_curve(item);
  item["type"].refuse(R"("curve")");
}

}  // namespace

Item read_item(const Field& field) {
  const std::optional<Field> name = field.find("name");
  return {name ? name->text() : "", read_recipe(field)};
}

Json item_json(const Item& item) {
  Json json{{"type", nullptr}};
  if (!item.name().empty()) json["name"] = item.name();
  std::visit([&](const auto& recipe) { write_recipe(json, recipe); }, item.recipe());
  return json;
}

}  // namespace batten
