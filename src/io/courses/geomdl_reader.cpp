#include "io/courses/geomdl_reader.hpp"

#include <fmt/format.h>

#include <array>
#include <optional>
#include <vector>

#include "batten/surface.hpp"
#include "io/cad/cad_import.hpp"
#include "scene/file/json.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// They stand apart from the points, which are not multiplied by them.
std::vector<double> geomdl_weights(const Field& shape) {
  const std::optional<Field> weights = shape["control_points"].find("weights");
  return weights ? weights->numbers() : std::vector<double>{};
}

CurveDefinition geomdl_curve(const Field& shape) {
  return {.degree = shape["degree"].integer(),
          .points = shape["control_points"]["points"].points().points,
          .weights = geomdl_weights(shape),
          .knots = shape["knotvector"].numbers()};
}

/// Its list of points runs along v first, as a net's does.
SurfaceDefinition geomdl_surface(const Field& shape) {
  SurfaceDefinition surface{
      .degree = {shape["degree_u"].integer(), shape["degree_v"].integer()},
      .size = {shape["size_u"].integer(), shape["size_v"].integer()},
      .points = shape["control_points"]["points"].points().points,
      .weights = geomdl_weights(shape),
      .knots = {shape["knotvector_u"].numbers(), shape["knotvector_v"].numbers()}};
  const auto [rows, columns] = surface.size;
  if (rows < 1 || 1.0 * rows * columns != count_of(surface.points))
    shape["control_points"]["points"].refuse(
        tr("it must be a list of {} × {} points", rows, columns), Fault::point_count);
  return surface;
}

}  // namespace

bool is_geomdl(std::string_view text) {
  if (text.find(R"("control_points")") == std::string_view::npos) return false;
  const Json json = parse_json(text);
  return json.contains("shape") && !json.contains("batten");
}

Opened read_geomdl(const std::string& name, std::string_view text) {
  constexpr std::array<std::string_view, 2> types{"curve", "surface"};
  const Json json = parse_json(text);
  const Field list = Field(json)["shape"];
  const std::string_view type = types[list["type"].one_of(types)];
  CadImport shapes;
  int number = 0;
  for (const Field& shape : list["data"].elements()) {
    const std::optional<Field> own_name = shape.find("name");
    Recipe recipe = type == "curve" ? Recipe(geomdl_curve(shape)) : Recipe(geomdl_surface(shape));
    try {
      shapes.add(shortened(own_name ? own_name->text() : name, 255), std::move(recipe), {});
    } catch (const Error& error) {
      throw error.within(fmt::format("shape.data[{}]", number));
    }
    if (shape.find("trims"))
      shapes.note(tr("Trimming curves were skipped, so surfaces are whole."));
    ++number;
  }
  return shapes.finish(std::nullopt, tr("it has no curves or surfaces"));
}

}  // namespace batten
