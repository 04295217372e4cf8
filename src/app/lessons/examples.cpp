#include "app/lessons/examples.hpp"

#include "batten/conics.hpp"
#include "scene/edits/basis_edits.hpp"
#include "scene/file/scene_file.hpp"
#include "spline/messages.hpp"
#include "spline/sweeps.hpp"
#include "text/numbers.hpp"

namespace batten {

std::span<const EmbeddedFile> embedded_examples();

namespace {

std::string_view example_file(std::string_view name) {
  return catalogued_file(embedded_examples(), name,
                         tr_later("there is no example {}; the gallery lists the examples"));
}
/// Each fits a box 10 by 6 round the origin.
std::vector<Item> starters() {
  const auto points = [](std::initializer_list<std::array<double, 3>> list) {
    std::vector<Point> result;
    for (const auto& [x, y, z] : list) result.emplace_back(x, y, z);
    return result;
  };
  return {
      {default_name("Bézier curve"),
       CurveDefinition{.points = points({{-4, -2}, {-2, 3}, {3, 3}, {4, -2}})}},
      {default_name("B-spline"),
       CurveDefinition{.points = points({{-5, -2}, {-4, 2}, {-1, 3}, {1, -3}, {4, -2}, {5, 2}})}},
      {default_name("Closed B-spline"),
       CurveDefinition{.points = points({{-4, -2}, {-4, 2}, {0, 3}, {4, 2}, {4, -2}, {0, -1}}),
                       .closed = true}},
      {default_name("NURBS curve"),
       CurveDefinition{.points = points({{-5, -2}, {-3, 3}, {0, -3}, {3, 3}, {5, -2}}),
                       .weights = {1, 1, 4, 1, 1}}},
      {default_name("Space curve"),
       CurveDefinition{
           .points = points({{-4, -2, 0}, {-4, 2, 1}, {0, 3, 2}, {2, -2, 3}, {5, 0, 4}}),
           .dimension = 3}},
      {default_name("Circle"), elliptic_arc(Point::Zero(), 3, 3, {0, 360})},
      {default_name("Circular arc"),
       CurveDefinition{
           .degree = 2, .points = points({{-3, -2}, {0, 2}, {3, -2}}), .weights = {1, 0.6, 1}}},
      {default_name("Ellipse"), elliptic_arc(Point::Zero(), 5, 3, {0, 360})},
      {default_name("Hermite spline"),
       FitDefinition{.data = points({{-5, -2}, {-1, 2}, {2, -1}, {5, 2}}),
                     .method = Method::hermite,
                     .spacing = Spacing::index}},
      {default_name("Subdivision curve"),
       SubdivisionDefinition{.points = points({{-4, -3}, {-4, 3}, {0, 1}, {4, 3}, {4, -3}}),
                             .closed = true,
                             .level = 2}},
      {default_name("Basis functions"), BasisDefinition{3, {0, 1, 2, 3, 4, 5, 6, 7, 8, 9}}},
      {default_name("Bernstein polynomials"), bernstein_basis(4, {0, 1})},
      {default_name("Weierstrass approximation"),
       WeierstrassDefinition{.function = "abs(x)", .interval = {-1, 1}, .degree = 12}},
  };
}

}  // namespace

std::vector<CatalogueEntry> example_catalogue() { return catalogue_of(embedded_examples()); }

Document read_example(std::string_view name) { return read_scene(example_file(name)); }

bool is_untouched_example(const Scene& scene) {
  if (scene.title.empty()) return false;
  for (const CatalogueEntry& entry : example_catalogue()) {
    // Reading one solves it, so only those that hold the title are read.
    const std::string_view text = example_file(entry.name);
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
  static const std::vector<Item> items{
      {default_name("Flat patch"), flat_patch({-3, -3, 0}, {3, 3, 0}, {4, 4})},
      {default_name("Sphere"), sphere(3)},
      {default_name("Torus"), torus(3, 1)}};
  return items;
}

}  // namespace batten
