
#include "scene/file/json.hpp"
#include "scene/item_kind.hpp"
#include "scene/kinds/kinds.hpp"
#include "scene/kinds/triangle_json.hpp"
#include "spline/messages.hpp"
#include "spline/triangle/triangle_facets.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

class TriangleSolution : public SolutionOf<TriangleSolution> {
 public:
  explicit TriangleSolution(TriangleDefinition triangle) : triangle_(std::move(triangle)) {}

  bool has_facets() const override { return true; }
  Faceted facets() const override { return facets_of(triangle_); }
  Bounds control_bounds() const override { return bounds_of(triangle_.points); }
  std::optional<Interval> range(Along /*along*/) const override { return Interval{0, 1}; }

  Place in_domain(const Place& place, Along kept) const override {
    Place inside = place;
    if (place[along_u] + place[along_v] > 1 + 1e-15)
      inside[across(kept)] = round_to_decimal(1 - place[kept], 1e-15);
    return inside;
  }

 private:
  TriangleDefinition triangle_;
};

class TriangleKind : public ItemKind {
 public:
  std::string_view key() const override { return "triangle"; }

  Recipe read(const Field& item) const override {
    item.allow_only({"type", "name", "degree", "points"});
    TriangleDefinition triangle{item["degree"].integer()};
    if (triangle.degree < 1 || triangle.degree > max_triangle_degree)
      item["degree"].refuse(tr("it must be from 1 to {}", max_triangle_degree), Fault::degree);
    const std::vector<Field> rows = item["points"].elements();
    if (count_of(rows) != triangle.degree + 1)
      item["points"].refuse(tr("it must be a list of {} rows", triangle.degree + 1),
                            Fault::point_count);
    for (int i = 0; i <= triangle.degree; ++i) {
      const std::vector<Point> row = rows[i].points().points;
      if (count_of(row) != triangle.degree + 1 - i)
        throw Error(Fault::point_count,
                    tr("row {} of a triangle of degree {} needs {} points, and has {}", i,
                       triangle.degree, triangle.degree + 1 - i, row.size()));
      triangle.points.insert(triangle.points.end(), row.begin(), row.end());
    }
    return triangle;
  }

  void write(Json& json, const Recipe& recipe) const override {
    json["degree"] = std::get<TriangleDefinition>(recipe).degree;
    json["points"] = rows_json(std::get<TriangleDefinition>(recipe));
  }

  Solving solve(const Recipe& recipe, const Solution* /*previous*/) const override {
    check_triangle(std::get<TriangleDefinition>(recipe));
    return std::make_shared<const TriangleSolution>(std::get<TriangleDefinition>(recipe));
  }

  ItemTraits traits(const Item& item) const override {
    return {
        .dimension = 3, .has_web = true, .triangle_size = item.as<TriangleDefinition>()->size()};
  }

  void add_extent(const Item& item, std::vector<Point>& points) const override {
    points.insert(points.end(), item.points()->begin(), item.points()->end());
  }

  std::vector<Point>* points(Recipe& recipe) const override {
    return &std::get<TriangleDefinition>(recipe).points;
  }

  std::optional<Recipe> without(const Recipe& /*recipe*/,
                                const std::set<int>& /*points*/) const override {
    throw Error(Fault::point_count,
                tr("a triangle’s degree fixes the number of its points; lower that instead"));
  }
};

}  // namespace

Json rows_json(const TriangleDefinition& triangle) {
  Json rows = Json::array();
  for (int i = 0; i <= triangle.degree; ++i)
    rows.push_back(json_of(std::span(&triangle.point(i, 0), triangle.degree + 1 - i), 3));
  return rows;
}

const ItemKind& item_kind_for(const TriangleDefinition& /*kind*/) {
  static const TriangleKind instance;
  return instance;
}

}  // namespace batten
