// Subdivision curves and surfaces, and Bézier triangles.

#include "cli/kinds/kinds.hpp"
#include "scene/file/json.hpp"
#include "scene/kinds/mesh_solution.hpp"
#include "scene/kinds/triangle_json.hpp"

namespace batten {
namespace {

class SchemeReport : public KindReport {
 public:
  Error lack_of_curve(const Item& /*item*/) const override {
    return {Fault::missing, "this needs a curve, and the item is a surface"};
  }
};

class SubdivisionReport : public SchemeReport {
 public:
  void add_solution(Json& json, const Item& item) const override {
    const SubdivisionDefinition& definition = *item.as<SubdivisionDefinition>();
    json["points"] = json_of(points_at_level(definition, definition.level), item.dimension());
    json["report"] = {{"level", definition.level}, {"closed", definition.closed}};
  }
};

class MeshReport : public SchemeReport {
 public:
  void add_solution(Json& json, const Item& item) const override {
    const int level = item.as<MeshDefinition>()->level;
    const MeshSolution& solution = mesh_solution(item);
    json["points"] = json_of(solution.points_at(level), 3);
    json["faces"] = faces_json(solution.levels().at(level).joins.faces());
    json["report"] = {{"level", level}};
    if (!solution.notes().empty()) json["report"]["notes"] = solution.notes();
  }
};

class TriangleReport : public SchemeReport {
 public:
  void add_solution(Json& json, const Item& item) const override {
    json["degree"] = item.as<TriangleDefinition>()->degree;
    json["points"] = rows_json(*item.as<TriangleDefinition>());
  }
};

}  // namespace

const KindReport& report_for(const SubdivisionDefinition& /*kind*/) {
  static const SubdivisionReport instance;
  return instance;
}

const KindReport& report_for(const MeshDefinition& /*kind*/) {
  static const MeshReport instance;
  return instance;
}

const KindReport& report_for(const TriangleDefinition& /*kind*/) {
  static const TriangleReport instance;
  return instance;
}

}  // namespace batten
