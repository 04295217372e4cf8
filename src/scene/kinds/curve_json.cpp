#include "scene/kinds/curve_json.hpp"

#include <utility>

#include "scene/file/long_lists.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// An optional list. An empty one is refused, since the definition would take it as not given.
std::vector<double> optional_numbers(const Field& item, const std::string& key) {
  const std::optional<Field> list = item.find(key);
  if (!list) return {};
  if (list->json().empty()) list->refuse(tr("it must be a list of numbers, or left out"));
  return list->numbers();
}

}  // namespace

CurveDefinition read_curve_fields(const Field& item) {
  PointList list = item["points"].points();
  const std::optional<Field> closed = item.find("closed");
  return CurveDefinition{.degree = item["degree"].integer(),
                         .points = std::move(list.points),
                         .dimension = list.dimension,
                         .weights = optional_numbers(item, "weights"),
                         .knots = optional_numbers(item, "knots"),
                         .closed = closed && closed->boolean()};
}

void write_curve_fields(Json& json, const CurveDefinition& curve) {
  json["degree"] = curve.degree;
  json["points"] = list_json(curve.points, curve.dimension);
  if (!curve.weights.empty()) json["weights"] = list_json(curve.weights);
  if (!curve.knots.empty()) json["knots"] = list_json(curve.knots);
  if (curve.closed) json["closed"] = true;
}

}  // namespace batten
