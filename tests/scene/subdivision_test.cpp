#include "batten/evaluate.hpp"
#include "batten/measure.hpp"
#include "batten/refine.hpp"
#include "scene/edits/mesh_edits.hpp"
#include "spline/subdivide/curve_schemes.hpp"
#include "support/curves.hpp"

namespace batten {
namespace {

bool holds_point(std::span<const Point> points, const Point& wanted) {
  return std::any_of(points.begin(), points.end(),
                     [&](const Point& point) { return (point - wanted).norm() < 1e-12; });
}

MeshDefinition mesh_of(int point_count, std::initializer_list<std::vector<int>> faces) {
  MeshDefinition mesh{.points = std::vector<Point>(point_count, Point::Zero())};
  for (const std::vector<int>& face : faces) mesh.faces.add(face);
  return mesh;
}

TEST(CurveSchemes, ALevelOfLaneRiesenfeldIsAKnotInEverySpan) {
  Random random(74);
  for (int degree = 1; degree <= 6; ++degree) {
    for (const bool closed : {false, true}) {
      SubdivisionDefinition polygon{
          .scheme = CurveScheme::lane_riesenfeld, .closed = closed, .degree = degree};
      for (int i = 0; i < 8; ++i) polygon.points.push_back(random.point());
      const std::vector<Point> points = points_at_level(polygon, 1);
      const CurveDefinition refined = refine_at_midpoints(Curve(limit_curve(polygon))).result;
      ASSERT_EQ(count_of(points), closed ? 16 : 16 - degree);
      // Near an open end, the spline's outer knots are not halved.
      for (int i = degree; i < count_of(points) - degree; ++i)
        EXPECT_TRUE(holds_point(refined.points, points[i]));
      SubdivisionDefinition finer = polygon;
      finer.points = points;
      EXPECT_LT(
          nearest(Curve(limit_curve(finer)), de_boor(Curve(limit_curve(polygon)), 0.1)).distance,
          1e-9);
    }
  }
}

TEST(CurveSchemes, ChaikinTakesTheQuartersOfEachLeg) {
  const SubdivisionDefinition polygon{.points = plane_points({{0, 0}, {4, 8}, {12, 0}})};
  EXPECT_EQ(points_at_level(polygon, 1), plane_points({{1, 2}, {3, 6}, {6, 6}, {10, 2}}));
}

TEST(CurveSchemes, TheFourPointSchemeReproducesACubicToItsEnds) {
  const auto cubic = [](double x) { return Point(x, x * x * x - 4 * x * x + 1, 0); };
  SubdivisionDefinition polygon{.scheme = CurveScheme::four_point};
  for (int i = 0; i < 6; ++i) polygon.points.push_back(cubic(i));
  const std::vector<Point> points = points_at_level(polygon, 3);
  ASSERT_EQ(points.size(), 41U);
  for (int i = 0; i <= 40; ++i) EXPECT_TRUE(near(points[i], cubic(i / 8.0), 1e-12));
}

TEST(SurfaceSchemes, OnAGridTheyHalveTheSpansOfABSpline) {
  Random random(75);
  for (const auto& [scheme, degree] :
       {std::pair(MeshScheme::catmull_clark, 3), {MeshScheme::doo_sabin, 2}}) {
    SurfaceDefinition torus{.degree = {degree, degree}, .size = {5, 6}, .closed = {true, true}};
    MeshDefinition mesh{.scheme = scheme};
    for (int i = 0; i < 5; ++i) {
      for (int j = 0; j < 6; ++j) {
        torus.points.push_back(random.point());
        mesh.faces.add(std::array{6 * i + j, 6 * i + (j + 1) % 6, 6 * ((i + 1) % 5) + (j + 1) % 6,
                                  6 * ((i + 1) % 5) + j});
      }
    }
    mesh.points = torus.points;
    for (const Along along : {along_u, along_v, along_u, along_v})
      torus = refine_at_midpoints(Surface(torus), along);
    const std::vector<Point> points = CageLevels(mesh).points_at(mesh.points, 2);
    ASSERT_EQ(points.size(), torus.points.size());
    for (const Point& point : points) EXPECT_TRUE(holds_point(torus.points, point));
  }
}

TEST(SurfaceSchemes, EachKeepsASphereASphereWhenExtruded) {
  for (const MeshScheme scheme :
       {MeshScheme::catmull_clark, MeshScheme::doo_sabin, MeshScheme::loop}) {
    const Extrusion made = extruded(with_scheme(cube_cage(1), scheme), {4, 5, 6, 7});
    for (const int point : made.points) EXPECT_GE(made.mesh.points[point].z(), 3);
    const CageLevels levels(made.mesh);
    ASSERT_TRUE(!levels.fault() && levels.notes().empty());
    const Joins& joins = levels.at(2).joins;
    EXPECT_EQ(joins.point_count() - joins.edge_count() + joins.faces().count(), 2);
    for (int edge = 0; edge < joins.edge_count(); ++edge) EXPECT_FALSE(joins.is_boundary(edge));
  }
}

TEST(SurfaceSchemes, ACageThatIsNoManifoldIsToldWhere) {
  const auto fault_of = [](const MeshDefinition& mesh) {
    return CageLevels(mesh).fault().value_or(MeshFault{});
  };
  const MeshFault fin = fault_of(mesh_of(5, {{0, 1, 2}, {1, 0, 3}, {0, 1, 4}}));
  EXPECT_EQ(fin.points, (std::vector{0, 1}));
  EXPECT_EQ(fin.faces, (std::vector{0, 1, 2}));
  EXPECT_EQ(fault_of(mesh_of(5, {{0, 1, 2}, {2, 3, 4}})).points, std::vector{2});
  EXPECT_NE(
      fault_of(mesh_of(6, {{0, 1, 4, 3}, {1, 2, 5, 4}, {2, 3, 0, 5}})).message.find("one side"),
      std::string::npos);
  EXPECT_EQ(fault_of(mesh_of(3, {{0, 1, 2, 1}})).points, std::vector{1});
  const CageLevels turned(mesh_of(4, {{0, 1, 2}, {0, 1, 3}}));
  EXPECT_TRUE(!turned.fault() && turned.notes().size() == 1);
  EXPECT_TRUE(refuses(
      [] {
        check_mesh(mesh_of(3, {{0, 1, 3}}));
      },
      Fault::outside_domain, "faces[0] has the index 3"));
}

TEST(SurfaceSchemes, MendingACubeKeepsTheCube) {
  const MeshDefinition cube = cube_cage(1);
  MeshDefinition finned = cube;
  finned.points.emplace_back(0, -3, -3);
  finned.faces.add(std::array{0, 1, 8});
  EXPECT_EQ(without_fault(finned, CageLevels(finned).fault().value()), cube);

  MeshDefinition loose = cube;
  loose.points.clear();
  for (int& corner : loose.faces.corners) {
    loose.points.push_back(cube.points[corner]);
    corner = count_of(loose.points) - 1;
  }
  const CageLevels joined(welded(loose));
  EXPECT_TRUE(joined.at(0).joins.point_count() == 8 && joined.at(0).joins.edge_count() == 12);
}

}  // namespace
}  // namespace batten
