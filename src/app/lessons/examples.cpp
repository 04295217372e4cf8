#include "app/lessons/examples.hpp"

#include "batten/conics.hpp"
#include "scene/edits/basis_edits.hpp"
#include "scene/file/scene_file.hpp"
#include "spline/sweeps.hpp"
#include "text/numbers.hpp"

namespace batten {

std::span<const EmbeddedFile> embedded_examples();

namespace {

/// Each fits a box 10 by 6 round the origin.
std::vector<Item> starters() {
  const auto points = [](std::initializer_list<std::array<double, 3>> list) {
    std::vector<Point> result;
    for (const auto& [x, y, z] : list) result.emplace_back(x, y, z);
    return result;
  };
  return {
      {"Bézier curve", CurveDefinition{.points = points({{-4, -2}, {-2, 3}, {3, 3}, {4, -2}})}},
      {"B-spline",
       CurveDefinition{.points = points({{-5, -2}, {-4, 2}, {-1, 3}, {1, -3}, {4, -2}, {5, 2}})}},
      {"Closed B-spline",
       CurveDefinition{.points = points({{-4, -2}, {-4, 2}, {0, 3}, {4, 2}, {4, -2}, {0, -1}}),
                       .closed = true}},
      {"NURBS curve",
       CurveDefinition{.points = points({{-5, -2}, {-3, 3}, {0, -3}, {3, 3}, {5, -2}}),
                       .weights = {1, 1, 4, 1, 1}}},
      {"Space curve",
       CurveDefinition{
           .points = points({{-4, -2, 0}, {-4, 2, 1}, {0, 3, 2}, {2, -2, 3}, {5, 0, 4}}),
           .dimension = 3}},
      {"Circle", elliptic_arc(Point::Zero(), 3, 3, {0, 360})},
      {"Circular arc",
       CurveDefinition{
           .degree = 2, .points = points({{-3, -2}, {0, 2}, {3, -2}}), .weights = {1, 0.6, 1}}},
      {"Ellipse", elliptic_arc(Point::Zero(), 5, 3, {0, 360})},
      {"Hermite spline", FitDefinition{.data = points({{-5, -2}, {-1, 2}, {2, -1}, {5, 2}}),
                                       .method = Method::hermite,
                                       .spacing = Spacing::index}},
      {"Subdivision curve",
       SubdivisionDefinition{.points = points({{-4, -3}, {-4, 3}, {0, 1}, {4, 3}, {4, -3}}),
                             .closed = true,
                             .level = 2}},
      {"Basis functions", BasisDefinition{3, {0, 1, 2, 3, 4, 5, 6, 7, 8, 9}}},
      {"Bernstein polynomials", bernstein_basis(4, {0, 1})},
      {"Weierstrass approximation",
       WeierstrassDefinition{.function = "abs(x)", .interval = {-1, 1}, .degree = 12}},
  };
}

}  // namespace

std::vector<CatalogueEntry> example_catalogue() { return catalogue_of(embedded_examples()); }

Document read_example(std::string_view name) {
  return read_scene(catalogued_file(embedded_examples(), name, "example"));
}

bool is_untouched_example(const Scene& scene) {
  if (scene.title.empty()) return false;
  for (const CatalogueEntry& entry : example_catalogue()) {
    // Reading one solves it, so only those that hold the title are read.
    const std::string_view text = catalogued_file(embedded_examples(), entry.name, "example");
    if (text.find(scene.title) != std::string_view::npos && read_scene(text).scene == scene)
      return true;
  }
  return false;
}

std::vector<std::string> starter_titles() {
  std::vector<std::string> titles;
  for (const Item& item : starters()) titles.push_back(item.name());
  return titles;
}

Item starter_item(const std::string& title, const Camera& camera) {
  const std::vector<Item> items = starters();
  const auto item = std::find_if(items.begin(), items.end(),
                                 [&](const Item& one) { return one.name() == title; });
  if (!item->points()) return *item;
  Recipe recipe = item->recipe();
  const double unit = round_step(std::max(camera.width / 10, camera.height / 6) / 2);
  for (Point& point : *points_of(recipe)) {
    for (int axis = 0; axis < item->dimension(); ++axis) {
      point[axis] =
          round_to_decimal((std::round(camera.centre[axis] / unit) + point[axis]) * unit, unit);
    }
  }
  return {title, std::move(recipe)};
}

Item example_item(std::string_view name) { return read_example(name).scene.items[0]; }

const std::vector<Item>& surface_starters() {
  static const std::vector<Item> items{{"Flat patch", flat_patch({-3, -3, 0}, {3, 3, 0}, {4, 4})},
                                       {"Sphere", sphere(3)},
                                       {"Torus", torus(3, 1)}};
  return items;
}

}  // namespace batten
