#include "output/shape_exports.hpp"

#include <utility>

#include "batten/error.hpp"
#include "io/cad/dxf_writer.hpp"
#include "io/cad/mesh_writers.hpp"
#include "io/iges/iges_writer.hpp"
#include "output/kind_export.hpp"
#include "scene/units.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

/// Calls `add` with each item. It returns whether the format could hold the item.
std::vector<std::string> add_each(
    const Scene& scene, const std::string& holds,
    const std::function<bool(const Item&, const ShapeOptions&)>& add) {
  std::vector<std::string> left_out;
  for (int index = 0; index < count_of(scene.items); ++index) {
    const Item& item = scene.items[index];
    item.finish();
    if (!item.solution().problem.empty() && !export_of(item).has_shape_anyway())
      throw Error(Fault::missing,
                  in_quotes(scene.shown_label(index)) + ": " + item.solution().problem);
    if (!add(item, {scene.label(index), 1 / metres_in(scene.units).value_or(1)}))
      left_out.push_back(in_quotes(scene.shown_label(index)));
  }
  if (left_out.size() == scene.items.size())
    throw Error(Fault::missing, tr("{}, and the scene has none", holds));
  if (left_out.empty()) return {};
  return {left_out.size() > 1
              ? tr("{}, so {} and {} more are left out.", holds, left_out[0], left_out.size() - 1)
              : tr("{}, so {} is left out.", holds, left_out[0])};
}

/// A scene that names none is in metres if one of its items is.
std::string units_of(const Scene& scene) {
  const bool has_metres = std::any_of(scene.items.begin(), scene.items.end(),
                                      [](const Item& item) { return item.is_in_metres(); });
  return scene.units.empty() && has_metres ? "m" : scene.units;
}

void note_high_degree(const Scene& scene, std::vector<std::string>& notes) {
  constexpr int usual_limit = 25;
  for (const Item& item : scene.items) {
    for (const Along along : both_directions) {
      if (!item.space(along) || item.has_only_basis() || item.space(along)->degree <= usual_limit)
        continue;
      notes.push_back(tr("It has degree {}; many CAD programs stop at {}.",
                         item.space(along)->degree, usual_limit));
      return;
    }
  }
}

}  // namespace

Exported export_dxf(const Scene& scene) {
  DxfWriter writer(units_of(scene));
  double rise = 0;
  const auto add = [&](const Item& item, const ShapeOptions& options) {
    return export_of(item).add_to(writer, item, options, rise);
  };
  std::vector<std::string> notes = add_each(scene, tr("DXF holds curves of degree 1 or more"), add);
  note_high_degree(scene, notes);
  return {writer.finish(), std::move(notes)};
}

Exported export_iges(const Scene& scene) {
  IgesWriter writer;
  const auto add = [&](const Item& item, const ShapeOptions& options) {
    return export_of(item).add_to(writer, item, options);
  };
  std::vector<std::string> notes =
      add_each(scene, tr("IGES holds curves and surfaces of degree 1 or more"), add);
  note_high_degree(scene, notes);
  return {writer.finish(scene.title, units_of(scene)), std::move(notes)};
}

Exported export_mesh(const Scene& scene, Format format, int segments) {
  std::vector<NamedMesh> meshes;
  const auto add = [&](const Item& item, const ShapeOptions& options) {
    std::optional<TriangleMesh> mesh = export_of(item).mesh(item, options, segments);
    if (!mesh) return false;
    meshes.push_back({options.name, std::move(*mesh)});
    return true;
  };
  std::vector<std::string> notes =
      add_each(scene, tr("{} holds surfaces", name_of(format).title), add);
  return {format == Format::obj ? write_obj(meshes) : write_stl(meshes), std::move(notes)};
}

}  // namespace batten
