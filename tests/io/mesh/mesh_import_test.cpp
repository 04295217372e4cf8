#include <fmt/format.h>
#include <gtest/gtest.h>

#include <cmath>
#include <numbers>
#include <string>
#include <vector>

#include "hull/closed_mesh.hpp"
#include "io/cad/mesh_writers.hpp"
#include "io/mesh/mesh_readers.hpp"
#include "io/open.hpp"
#include "scene/edits/model_edits.hpp"
#include "scene/file/scene_file.hpp"
#include "scene/kinds/hull_solution.hpp"
#include "spline/sweeps.hpp"
#include "support/models.hpp"

namespace batten {
namespace {

std::string text_stl_of(const Facets& facets, double scale = 1,
                        const Point& shift = Point::Zero()) {
  std::string text = "solid a hull\r\n";
  for (const Facets::Face& face : facets.faces) {
    text += " FACET NORMAL nan 0 0\r\n  outer loop\r\n";
    for (const int corner : face) {
      const Point point = scale * (facets.points[corner] + shift);
      text += fmt::format("\tvertex {:e} {:e} {:e}\r\n", point.x(), point.y(), point.z());
    }
    text += "  endloop\r\n endfacet\r\n";
  }
  return text + "endsolid a hull";
}

Item hull_in_file(std::string_view name, std::string_view bytes,
                  const OffsetChoices& choices = {}) {
  return open_bytes(name, bytes, {.offsets = choices}).document.scene.items.at(0);
}

double volume_below(const Item& hull, double draft) {
  return hull_solution(hull).shape->plating().below({Point::UnitZ(), draft}).volume;
}

std::string mesh_refusal(std::string_view name, std::string_view bytes) {
  try {
    open_bytes(name, bytes);
  } catch (const Error& error) {
    return error.what();
  }
  return "";
}

TEST(MeshImport, ReadsEveryFormOfAnObjFace) {
  const Item hull =
      hull_in_file("no ending",
                   "# A barge\nmtllib a.mtl\no barge\nv 0 0 0\nv 9 0 0 1\nv 9 2 0\nv 0 2 0\n"
                   "v 0 0 3\nv 9 0 3\nv 9 2 3\nv 0 2 \\\n 3\nvn 0 0 1\nvt 0 0\ns off\n"
                   "f 1 2 3 4 # the bottom\nf 4//1 3//1\\\n7//1 8//1\n\ng ends\nf -7 -6 -2 -3\n"
                   "f 1/1/1 4/1/1 8/1 5/1\n");
  EXPECT_NEAR(volume_below(hull, 2), 9 * 4 * 2, 1e-9);
}

TEST(MeshImport, APolygonThatIsNotConvexKeepsItsArea) {
  const Facets facets = read_obj(
      "v 0 0 0\nv 9 0 0\nv 9 1 0\nv 1 1 0\nv 1 4 0\nv 9 4 0\nv 9 5 0\nv 0 5 0\nf 1 2 3 4 5 6 7 8");
  double area = 0;
  for (const Facets::Face& face : facets.faces) area += facets.area_of(face).norm();
  EXPECT_NEAR(area, 21, 1e-12);
}

TEST(MeshImport, ItsOwnExportsReopenAsTheSameHull) {
  const Item hull = hull_in_file("a.stl", text_stl_of(pointed_model()));
  const std::vector<NamedMesh> meshes{
      {"a", closed_mesh(hull_solution(hull).shape->plating().shell())}};
  std::string binary = write_stl(meshes);
  binary.replace(0, 6, "solid ");
  for (const Item& again :
       {hull, hull_in_file("-", binary), hull_in_file("a.obj", write_obj(meshes))}) {
    EXPECT_NEAR(volume_below(again, 3), 720, 1e-3);
    EXPECT_TRUE(hull_solution(again).faults.warnings.empty());
  }
  binary.resize(binary.size() - 70);
  EXPECT_TRUE(mesh_refusal("a.stl", binary).starts_with("as a binary STL it should have"));
}

TEST(MeshImport, GuessesMillimetresAndAWaterlineAtZero) {
  const std::string text = text_stl_of(pointed_model(), 1000, {0, 0, -1.5});
  const Item hull = hull_in_file("a.stl", text);
  EXPECT_EQ(hull.as<HullDefinition>()->loading.draft, 1.5);
  EXPECT_NEAR(volume_below(hull, 1.5), 360, 1e-6);
  EXPECT_NEAR(volume_below(hull_in_file("a.stl", text, {.length = 80}), 3), 8 * 360, 1e-6);
  EXPECT_NEAR(volume_below(hull_in_file("a.stl", text, {.base_is_lowest = false}), 1.5), 720, 1e-6);
}

TEST(MeshImport, ADomeBelowTheKeelLeavesTheBaseLineAlone) {
  Facets facets = box_model();
  add_box(facets, {{58, -1, -3}, {62, 1, -0.5}});
  EXPECT_NEAR(volume_below(hull_in_file("a.stl", text_stl_of(facets)), 4), 3120 + 20, 1e-6);
}

TEST(MeshImport, NamesTheLineOfAFault) {
  EXPECT_EQ(mesh_refusal("a.obj", "v 0 0 0\n\nv 1 \\\n x 0\n"),
            "line 4: the coordinate \"x\" is not a number");
  EXPECT_EQ(mesh_refusal("a.obj", "v 0 0 0\nf 1 -1 2\n"),
            "line 2: the face has vertex 2, and there are 1 so far, counted from 1");
  const std::string whole = text_stl_of(pointed_model());
  EXPECT_EQ(mesh_refusal("a.stl", whole.substr(0, whole.find(" endfacet"))),
            "line 8: the file ends before its endsolid, so some of it is missing");
}

TEST(MeshImport, SavesAndSharesItsModel) {
  const Item hull = hull_in_file("a.stl", text_stl_of(pointed_model(), 1000), {.centre_plane = 0});
  const Scene scene{.items = {hull}};
  EXPECT_EQ(read_scene(write_scene({scene, {}})).scene, scene);
  HullDefinition deeper = *hull.as<HullDefinition>();
  deeper.loading.draft = 3;
  EXPECT_EQ(hull_solution(Item("", deeper, &hull)).shape, hull_solution(hull).shape);
}

TEST(MeshImport, ItsOffsetsAndItsTextbookTableAgreeWithIt) {
  const Item hull = hull_in_file("a.stl", text_stl_of(pointed_model()));
  const double draft = hull.as<HullDefinition>()->loading.draft;
  EXPECT_NEAR(hull_solution(hull).textbook.value_or(Textbook{}).volume, 240 * draft, 1e-3);
  EXPECT_NEAR(volume_below(Item("", as_offsets(hull)), 2), 480, 1);
}

TEST(MeshImport, ASurfaceGivesItsEllipsoid) {
  SurfaceDefinition surface = sphere(1);
  for (Point& point : surface.points)
    point = Point(30 * point.x(), 5 * point.y(), 4 + 4 * point.z());
  const std::optional<ModelFile> file = model_of_surfaces({.items = {Item("", surface)}}, "");
  if (!file) FAIL();
  const Scene scene = hull_from_model(*file).document.scene;
  const double volume = std::numbers::pi * 30 * 5 * 9 * (12 - 3) / 48;
  EXPECT_NEAR(volume_below(scene.items[0], 3), volume, 1e-3 * volume);
  EXPECT_TRUE(hull_solution(scene.items[0]).faults.warnings.empty());
}

}  // namespace
}  // namespace batten
