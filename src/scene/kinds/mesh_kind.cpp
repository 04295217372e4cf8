#include "scene/edits/mesh_edits.hpp"
#include "scene/file/json.hpp"
#include "scene/item_kind.hpp"
#include "scene/kinds/kinds.hpp"
#include "scene/kinds/mesh_solution.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

Crease read_crease(const Field& field) {
  if (!field.json().is_array() || field.json().size() < 2 || field.json().size() > 3)
    field.refuse(tr("it must be the indices of an edge’s two ends, and perhaps its sharpness"));
  const std::vector<Field> parts = field.elements();
  return {{parts[0].integer(), parts[1].integer()},
          parts.size() == 3 ? parts[2].number() : fully_sharp};
}

class MeshKind : public ItemKind {
 public:
  std::string_view key() const override { return "mesh"; }

  Recipe read(const Field& item) const override {
    item.allow_only({"type", "name", "scheme", "points", "faces", "creases", "level"});
    MeshDefinition mesh{.scheme = static_cast<MeshScheme>(item["scheme"].one_of(mesh_scheme_keys)),
                        .points = item["points"].points().points,
                        .level = item["level"].integer()};
    for (const Field& face : item["faces"].elements()) {
      std::vector<int> corners;
      for (const Field& corner : face.elements()) corners.push_back(corner.integer());
      mesh.faces.add(corners);
    }
    if (const auto creases = item.find("creases")) {
      for (const Field& crease : creases->elements()) mesh.creases.push_back(read_crease(crease));
    }
    return mesh;
  }

  void write(Json& json, const Recipe& recipe) const override {
    const auto& mesh = std::get<MeshDefinition>(recipe);
    json["scheme"] = mesh_scheme_keys[static_cast<size_t>(mesh.scheme)];
    json["level"] = mesh.level;
    json["points"] = json_of(mesh.points, 3);
    json["faces"] = faces_json(mesh.faces);
    for (const Crease& crease : mesh.creases) {
      Json& entry = json["creases"].emplace_back(crease.ends);
      if (crease.sharpness != fully_sharp) entry.push_back(crease.sharpness);
    }
  }

  Solving solve(const Recipe& recipe, const Solution* previous) const override {
    const auto& mesh = std::get<MeshDefinition>(recipe);
    check_mesh(mesh);
    return std::make_shared<const MeshSolution>(mesh,
                                                previous ? previous->as<MeshSolution>() : nullptr);
  }

  ItemTraits traits(const Item& /*item*/) const override {
    return {.dimension = 3, .has_web = true};
  }

  void add_extent(const Item& item, std::vector<Point>& points) const override {
    points.insert(points.end(), item.points()->begin(), item.points()->end());
  }

  std::vector<Point>* points(Recipe& recipe) const override {
    return &std::get<MeshDefinition>(recipe).points;
  }

  std::optional<Recipe> without(const Recipe& recipe, const std::set<int>& points) const override {
    return without_points(std::get<MeshDefinition>(recipe), points);
  }
};

}  // namespace

MeshSolution::MeshSolution(const MeshDefinition& mesh, const MeshSolution* previous)
    : shared_(previous && previous->levels().serves(mesh)
                  ? previous->shared_
                  : std::make_shared<Shared>(Shared{CageLevels(mesh)})),
      cage_(mesh.points),
      scheme_(mesh.scheme),
      level_(mesh.level) {
  if (const std::optional<MeshFault>& fault = levels().fault()) problem = fault->message;
}

Faceted MeshSolution::facets_at(int level) const {
  // The first levels are shown as the polyhedra that they are.
  const FaceShading& shading =
      shared_->shadings.try_emplace(level, levels().at(level), scheme_, level <= 1).first->second;
  return shading.shaded(points_at(level), control_bounds());
}

Json faces_json(const Polygons& faces) {
  Json list = Json::array();
  for (int face = 0; face < faces.count(); ++face)
    list.push_back(std::vector(faces.of(face).begin(), faces.of(face).end()));
  return list;
}

const ItemKind& item_kind_for(const MeshDefinition& /*kind*/) {
  static const MeshKind instance;
  return instance;
}

}  // namespace batten
