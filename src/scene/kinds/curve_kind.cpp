#include "scene/edits/point_edits.hpp"
#include "scene/file/json.hpp"
#include "scene/kinds/curve_json.hpp"
#include "scene/kinds/kinds.hpp"
#include "scene/kinds/shape_solutions.hpp"

namespace batten {
namespace {

class CurveKind : public ItemKind {
 public:
  std::string_view key() const override { return "curve"; }

  Recipe read(const Field& item) const override {
    item.allow_only({"type", "name", "degree", "points", "weights", "knots", "closed"});
    return read_curve_fields(item);
  }

  void write(Json& json, const Recipe& recipe) const override {
    write_curve_fields(json, std::get<CurveDefinition>(recipe));
  }

  Solving solve(const Recipe& recipe, const Solution* /*previous*/) const override {
    return std::make_shared<const CurveSolution>(std::get<CurveDefinition>(recipe));
  }

  ItemTraits traits(const Item& item) const override {
    return {.dimension = item.curve()->dimension(), .is_closed = item.curve()->is_closed()};
  }

  void add_extent(const Item& item, std::vector<Point>& points) const override {
    if (item.point_count() > many_points) return item.point_bounds().add_outermost(points);
    points.insert(points.end(), item.curve()->points().begin(), item.curve()->points().end());
  }

  std::vector<Point>* points(Recipe& recipe) const override {
    return &std::get<CurveDefinition>(recipe).points;
  }
  std::vector<double>* weights(Recipe& recipe) const override {
    return &std::get<CurveDefinition>(recipe).weights;
  }
  std::vector<double>* knots(Recipe& recipe, Along /*along*/) const override {
    return &std::get<CurveDefinition>(recipe).knots;
  }

  std::optional<Recipe> with_point(const Recipe& recipe, int index,
                                   const Point& point) const override {
    return with_point_inserted(std::get<CurveDefinition>(recipe), index, point);
  }
  std::optional<Recipe> without(const Recipe& recipe, const std::set<int>& points) const override {
    return without_points(std::get<CurveDefinition>(recipe), points);
  }
};

}  // namespace

const ItemKind& item_kind_for(const CurveDefinition& /*kind*/) {
  static const CurveKind instance;
  return instance;
}

}  // namespace batten
