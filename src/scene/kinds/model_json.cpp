#include "scene/kinds/model_json.hpp"

#include <array>
#include <memory>
#include <utility>
#include <vector>

#include "hull/mesh/model.hpp"
#include "hull/mesh/polygon.hpp"
#include "scene/kinds/surface_json.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr std::array<std::string_view, 2> base_line_keys{"zero", "lowest"};

Facets read_facets(const Field& field) {
  field.allow_only({"points", "faces"});
  Facets mesh{field["points"].points().points, {}};
  std::vector<int> corners;
  for (const Field& face : field["faces"].elements()) {
    corners.clear();
    for (const Field& corner : face.elements()) {
      corners.push_back(corner.integer());
      if (corners.back() < 0 || corners.back() >= count_of(mesh.points))
        corner.refuse(tr("it must be the index of one of the {} points", mesh.points.size()),
                      Fault::outside_domain);
    }
    if (corners.size() < 3)
      face.refuse(tr("it must be a list of at least 3 indices"), Fault::point_count);
    add_polygon(mesh, corners);
  }
  return mesh;
}

std::vector<SurfaceDefinition> read_surfaces(const Field& field) {
  std::vector<SurfaceDefinition> surfaces;
  for (const Field& surface : field.elements()) surfaces.push_back(read_surface(surface));
  return surfaces;
}

Placing read_placing(const Field& field) {
  field.allow_only({"scale", "bow", "up", "base_line", "centre_plane"});
  Placing placing;
  if (const auto scale = field.find("scale")) placing.scale = scale->number();
  if (const auto bow = field.find("bow")) placing.bow = static_cast<Way>(bow->one_of(way_keys));
  if (const auto up = field.find("up")) placing.up = static_cast<Way>(up->one_of(way_keys));
  if (const auto base = field.find("base_line"))
    placing.base_is_lowest = base->one_of(base_line_keys) == 1;
  if (const auto centre = field.find("centre_plane")) placing.centre_plane = centre->number();
  return placing;
}

}  // namespace

std::optional<PlacedModel> read_placed_model(const Field& item) {
  const std::optional<Field> mesh = item.find("mesh");
  const std::optional<Field> surfaces = item.find("surfaces");
  const std::optional<Field> placing = item.find("placing");
  if ((mesh && surfaces) || ((mesh || surfaces) && item.find("stations")))
    throw Error(Fault::conflict, tr("a hull can have only one of stations, surfaces and mesh"));
  const Placing read = placing ? read_placing(*placing) : Placing{};
  if (mesh) return PlacedModel{std::make_shared<const HullModel>(read_facets(*mesh)), read};
  if (surfaces)
    return PlacedModel{std::make_shared<const HullModel>(read_surfaces(*surfaces)), read};
  if (placing) throw Error(Fault::conflict, tr("placing is for a hull of surfaces or a mesh"));
  return std::nullopt;
}

void write_placed_model(Json& json, const PlacedModel& placed) {
  const Placing& placing = placed.placing;
  Json& fields = json["placing"] = {{"scale", placing.scale},
                                    {"bow", key_of(placing.bow)},
                                    {"up", key_of(placing.up)},
                                    {"base_line", base_line_keys[placing.base_is_lowest ? 1 : 0]}};
  if (placing.centre_plane) fields["centre_plane"] = *placing.centre_plane;
  for (const SurfaceDefinition& surface : placed.model->surfaces())
    write_recipe(json["surfaces"].emplace_back(), surface);
  const Facets& mesh = placed.model->mesh();
  if (mesh.faces.empty()) return;
  json["mesh"]["points"] = json_of(mesh.points, 3);
  Json& faces = json["mesh"]["faces"];
  for (const Facets::Face& face : mesh.faces)
    faces.push_back(Json::array({face[0], face[1], face[2]}));
}

}  // namespace batten
