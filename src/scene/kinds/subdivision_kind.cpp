
#include "scene/file/json.hpp"
#include "scene/item_kind.hpp"
#include "scene/kinds/kinds.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// Its curve is the limit.
class SubdivisionSolution : public SolutionOf<SubdivisionSolution> {
 public:
  explicit SubdivisionSolution(const SubdivisionDefinition& definition)
      : limit_(limit_curve(definition)), is_exact_(definition.limit_degree().has_value()) {}

  const Curve* curve() const override { return &limit_; }
  std::vector<std::string> notes() const override {
    if (is_exact_) return {};
    return {
        tr("The four-point curve is no spline, so the polyline through {} of its points stands for "
           "it.",
           limit_.listed_count())};
  }

 private:
  Curve limit_;
  bool is_exact_;
};

class SubdivisionKind : public ItemKind {
 public:
  std::string_view key() const override { return "subdivision"; }

  Recipe read(const Field& item) const override {
    item.allow_only({"type", "name", "scheme", "degree", "tension", "points", "closed", "level"});
    PointList list = item["points"].points();
    SubdivisionDefinition definition{
        .scheme = static_cast<CurveScheme>(item["scheme"].one_of(curve_scheme_keys)),
        .points = std::move(list.points),
        .dimension = list.dimension,
        .closed = item.find("closed") && item["closed"].boolean(),
        .level = item["level"].integer()};
    if (definition.scheme == CurveScheme::lane_riesenfeld) {
      definition.degree = item["degree"].integer();
    } else if (const auto degree = item.find("degree");
               degree && degree->integer() != definition.limit_degree()) {
      degree->refuse(tr("it must be left out, since only lane-riesenfeld has a degree to choose"));
    }
    if (const auto tension = item.find("tension")) {
      if (definition.scheme != CurveScheme::four_point)
        tension->refuse(tr("it must be left out, since only four-point has a tension"));
      definition.tension = tension->number();
    }
    return definition;
  }

  void write(Json& json, const Recipe& recipe) const override {
    const auto& definition = std::get<SubdivisionDefinition>(recipe);
    json["scheme"] = curve_scheme_keys[static_cast<size_t>(definition.scheme)];
    if (definition.scheme == CurveScheme::lane_riesenfeld) json["degree"] = definition.degree;
    if (definition.tension != cubic_tension) json["tension"] = definition.tension;
    json["level"] = definition.level;
    if (definition.closed) json["closed"] = true;
    json["points"] = json_of(definition.points, definition.dimension);
  }

  Solving solve(const Recipe& recipe, const Solution* /*previous*/) const override {
    const auto& definition = std::get<SubdivisionDefinition>(recipe);
    check_subdivision(definition);
    return std::make_shared<const SubdivisionSolution>(definition);
  }

  ItemTraits traits(const Item& item) const override {
    return {.dimension = item.curve()->dimension(), .is_closed = item.curve()->is_closed()};
  }

  void add_extent(const Item& item, std::vector<Point>& points) const override {
    points.insert(points.end(), item.points()->begin(), item.points()->end());
    points.insert(points.end(), item.curve()->points().begin(), item.curve()->points().end());
  }

  std::vector<Point>* points(Recipe& recipe) const override {
    return &std::get<SubdivisionDefinition>(recipe).points;
  }

  std::optional<Recipe> with_point(const Recipe& recipe, int index,
                                   const Point& point) const override {
    auto longer = std::get<SubdivisionDefinition>(recipe);
    longer.points.insert(longer.points.begin() + index, point);
    longer.level = std::min(longer.level, longer.highest_level());
    return longer;
  }

  std::optional<Recipe> without(const Recipe& recipe, const std::set<int>& points) const override {
    auto shorter = std::get<SubdivisionDefinition>(recipe);
    for (auto index = points.rbegin(); index != points.rend(); ++index)
      shorter.points.erase(shorter.points.begin() + *index);
    return shorter;
  }
};

}  // namespace

const ItemKind& item_kind_for(const SubdivisionDefinition& /*kind*/) {
  static const SubdivisionKind instance;
  return instance;
}

}  // namespace batten
