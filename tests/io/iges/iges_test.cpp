#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <string>
#include <vector>

#include "batten/evaluate.hpp"
#include "batten/measure.hpp"
#include "io/iges/iges_reader.hpp"
#include "io/iges/iges_writer.hpp"
#include "support/surfaces.hpp"
#include "support/trims.hpp"

namespace batten {
namespace {

class IgesSketch {
 public:
  /// Returns its pointer.
  int add(int type, const std::string& values, int form = 0, const char* status = "00000000") {
    std::string record = fmt::format("{},{};", type, values);
    record.resize((record.size() + 63) / 64 * 64, ' ');
    const int first = line_count_ + 1;
    for (size_t at = 0; at < record.size(); at += 64)
      parameters_ += fmt::format("{}{:8}P{:7}\n", record.substr(at, 64), "", ++line_count_);
    directory_ += fmt::format("{0:8}{1:8}{2:48}{3}D      1\n{0:8}{2:16}{4:8}{5:8}{2:32}D      2\n",
                              type, first, "", status, line_count_ + 1 - first, form);
    return pointer_ += 2;
  }
  int chain(const std::vector<int>& links) {
    return add(102, fmt::format("{},{}", links.size(), fmt::join(links, ",")));
  }
  /// Level, about (x, y, z).
  int circle(double x, double y, double z, double radius) {
    return add(100, fmt::format("{2},{0},{1},{3},{1},{3},{1}", x, y, z, x + radius));
  }
  int revolution(int profile, double from = 0, double to = 2 * std::numbers::pi) {
    return add(120, fmt::format("{},{},{},{}", add(110, "0,0,0,0,0,1"), profile, from, to));
  }
  /// Of radius 2, from z = 0 to 5.
  int cylinder() { return revolution(add(110, "2,0,0,2,0,5")); }
  int boundary(int in_parameters, int in_model) {
    return add(142, fmt::format("0,0,{},{},0", in_parameters, in_model));
  }
  /// An outline of 0 is the domain's edge.
  int face(int surface, int outline, const std::vector<int>& holes = {}) {
    return add(144, fmt::format("{},{},{},{},{}", surface, outline == 0 ? 0 : 1, holes.size(),
                                outline, fmt::join(holes, ",")));
  }

  Opened open() const {
    return read_iges(fmt::format("{0:72}S      1\n{1:72}G      1\n{2}{3}{0:72}T      1\n", "",
                                 ",,,,,,,,,,,,1.,2;", directory_, parameters_));
  }
  Item only_item() const {
    const Opened opened = open();
    EXPECT_EQ(opened.notes, std::vector<std::string>{});
    EXPECT_EQ(opened.document.scene.items.size(), 1U);
    return opened.document.scene.items.at(0);
  }
  double area() const { return meshed_area(*only_item().surface(), 96); }

 private:
  std::string directory_;
  std::string parameters_;
  int line_count_ = 0;
  int pointer_ = -1;
};

Opened iges_fixture(const std::string& name) { return read_iges(read_data("iges/" + name)); }

MeshMeasures measures_of_scene(const Scene& scene) {
  MeshMeasures measures;
  for (const Item& item : scene.items) measures.add(*item.surface());
  return measures;
}

TEST(IgesFaults, BoundariesBelongToTheirFaceWhateverTheirFlags) {
  const Scene plate = iges_fixture("uv_unflagged.igs").document.scene;
  ASSERT_EQ(plate.items.size(), 1U);
  EXPECT_NEAR(measures_of_scene(plate).area, 36, 1e-9);
  const Scene can = iges_fixture("occt_faces.igs").document.scene;
  ASSERT_EQ(can.items.size(), 3U);
  EXPECT_NEAR(measures_of_scene(can).area, 250 * std::numbers::pi, 0.5);
}

TEST(IgesFaults, ABoundaryMovesWithItsFace) {
  const Scene scene = iges_fixture("trim_moved.igs").document.scene;
  ASSERT_EQ(scene.items.size(), 1U);
  const Bounds bounds = bounds_of(TriangleMesh::of(*scene.items[0].surface(), 8).vertices());
  EXPECT_TRUE(near(bounds.low, {102, 2, 0}, 1e-12));
  EXPECT_TRUE(near(bounds.high, {108, 8, 0}, 1e-12));
}

TEST(IgesFaults, BlankedEntitiesStayOut) {
  const Opened opened = iges_fixture("blanked.igs");
  ASSERT_EQ(opened.document.scene.items.size(), 1U);
  EXPECT_EQ(opened.document.scene.items[0].name(), "E1");
  EXPECT_EQ(opened.notes, std::vector<std::string>{"Skipped 1 × hidden (blanked) entity."});

  IgesSketch sketch;
  sketch.face(sketch.add(108, "0,0,1,0", 0, "01010000"),
              sketch.boundary(0, sketch.add(100, "0,0,0,1,0,1,0", 0, "01010000")));
  EXPECT_NEAR(sketch.area(), std::numbers::pi, 0.003);
}

TEST(IgesCurves, RandomConicsLieOnTheirEquationsInAnyPosition) {
  Random random(3);
  for (int trial = 0; trial < 90; ++trial) {
    const int form = 1 + trial % 3;
    const double a = random.between(0.5, 3);
    const double b = random.between(0.5, 3);
    const double branch = random.below(2) == 0 ? 1 : -1;
    const Eigen::Vector2d x =
        direction_at(trial < 12 ? 30 * (trial - trial % 3) : random.between(0, 360));
    const Eigen::Vector2d y(-x.y(), x.x());
    const auto at = [&](double t) -> Eigen::Vector2d {
      if (form == 1) return a * std::cos(t) * x + b * std::sin(t) * y;
      if (form == 2) return branch * a * std::cosh(t) * x + b * std::sinh(t) * y;
      return t * x + a * t * t * y;
    };
    Eigen::Matrix2d squares = (form == 3 ? a : 1 / (a * a)) * x * x.transpose();
    if (form != 3) squares += (form == 1 ? 1 : -1) / (b * b) * y * y.transpose();
    const Eigen::Vector2d linear = (form == 3 ? -1 : 0) * y;
    const double constant = form == 3 ? 0 : -1;
    const double from = random.between(-2, 2);
    const double to = from + (form == 1 ? random.between(0.1, 6) : random.between(-2, 2));
    IgesSketch sketch;
    sketch.add(104,
               fmt::format("{},{},{},{},{},{},7,{},{},{},{}", squares(0, 0), 2 * squares(0, 1),
                           squares(1, 1), linear.x(), linear.y(), constant, at(from).x(),
                           at(from).y(), at(to).x(), at(to).y()),
               form);
    const Curve curve = *sketch.only_item().curve();
    const auto lifted = [&](double t) { return Point(at(t).x(), at(t).y(), 7); };
    EXPECT_TRUE(near(curve.points().front(), lifted(from), 1e-9)) << trial;
    EXPECT_TRUE(near(curve.points().back(), lifted(to), 1e-9)) << trial;
    EXPECT_LT(nearest(curve, lifted(mix(from, to, 0.4))).distance, 1e-7) << trial;
    const Eigen::Vector2d point = de_boor(curve, random.in(curve.domain())).head<2>();
    EXPECT_NEAR(point.dot(squares * point) + linear.dot(point) + constant, 0, 1e-9) << trial;
  }
}

TEST(IgesCurves, ACompositeCurveIsOneExactItem) {
  IgesSketch sketch;
  // The second arc is listed against the chain's direction.
  sketch.chain({sketch.add(110, "0,0,0,4,0,0"), sketch.add(100, "0,4,1,4,0,4,2"),
                sketch.add(110, "4,2,0,4,2,0"), sketch.add(100, "0,4,3,3,3,4,2"),
                sketch.chain({sketch.add(106, "2,3,3,3,0,3,6,4,3,6,5", 12)})});
  const Curve curve = *sketch.only_item().curve();
  EXPECT_NEAR(arc_length(curve, curve.domain()),
              4 + std::numbers::pi + std::numbers::pi / 2 + 5 + 1, 1e-9);
  EXPECT_EQ(curve.points().back(), Point(3, 6, 5));

  IgesSketch broken;
  broken.chain({broken.add(110, "0,0,0,1,0,0"), broken.add(110, "2,0,0,3,0,0")});
  EXPECT_NEAR(arc_length(*broken.only_item().curve(), {0, 2}), 2, 1e-12);
}

TEST(IgesSurfaces, SweptAndRuledOnesHaveTheirAreas) {
  IgesSketch ring;
  ring.add(120, fmt::format("{},{},0,6.283185307", ring.add(110, "0,0,0,0,1,0"),
                            ring.circle(5, 0, 0, 2)));
  EXPECT_NEAR(ring.area(), 4 * std::numbers::pi * std::numbers::pi * 10, 0.4);
  const Point point = point_at(*ring.only_item().surface(), {1, 2});
  EXPECT_NEAR(std::hypot(std::hypot(point.x(), point.z()) - 5, point.y()), 2, 1e-14);

  IgesSketch tube;
  tube.add(122, fmt::format("{},1,0,3", tube.circle(0, 0, 0, 1)));
  EXPECT_NEAR(tube.area(), 6 * std::numbers::pi, 0.01);

  IgesSketch cone;
  cone.add(118, fmt::format("{},{},0,0", cone.circle(0, 0, 0, 4), cone.circle(0, 0, 4, 1)));
  EXPECT_NEAR(cone.area(), 25 * std::numbers::pi, 0.04);

  IgesSketch strip;
  strip.add(118,
            fmt::format("{},{},1,0", strip.add(110, "0,0,0,2,0,0"),
                        strip.add(106, "1,3,0,2,1,1,1,0,1", 11)),
            1);
  EXPECT_NEAR(strip.area(), 2, 1e-9);
}

TEST(IgesFaces, ATrimOnASurfaceOfRevolutionIsInItsAngle) {
  // A triangle in (t, θ), which is not one in the rational arc's parameter. It may cross the seam.
  for (const double from : {0.3, 5.5, -0.4}) {
    IgesSketch sketch;
    const int triangle =
        sketch.add(106, fmt::format("1,3,0,0,{0},1,{0},0,{1}", from, from + 2), 63);
    sketch.face(sketch.cylinder(), sketch.boundary(triangle, 0));
    EXPECT_NEAR(sketch.area(), 10, 0.005);
    const Surface face = *sketch.only_item().surface();
    const Curve slant(face.definition().trim[0][0]);
    const Point place = de_boor(slant, 1.37);
    const Point point = point_at(face, {place.x(), place.y()});
    EXPECT_TRUE(
        near(point, {2 * std::cos(from + 0.74), 2 * std::sin(from + 0.74), 5 * 0.63}, 1e-4));
  }
}

TEST(IgesFaces, BoundariesInTheModelAreProjected) {
  IgesSketch plate;
  const int net = plate.add(128, "1,1,1,1,,,,,,0,0,1,1,0,0,1,1,1,2,3,1,0,0,0,9,0,0,0,9,0,12,10,0");
  const auto boundary = [&](double radius) {
    return plate.add(141, fmt::format("0,1,{},1,{},2,0", net, plate.circle(4, 4, 0, radius)));
  };
  plate.add(143, fmt::format("0,{},2,{},{}", net, boundary(1), boundary(3)));
  EXPECT_NEAR(plate.area(), 8 * std::numbers::pi, 0.02);

  IgesSketch band;
  band.face(band.cylinder(), band.boundary(0, band.circle(0, 0, 1, 2)),
            {band.boundary(0, band.add(100, "4,0,0,0,2,0,2"))});
  EXPECT_NEAR(band.area(), 12 * std::numbers::pi, 0.02);

  IgesSketch tip;
  tip.face(tip.revolution(tip.add(110, "0,0,0,6,0,8")), tip.boundary(0, tip.circle(0, 0, 4, 3)));
  EXPECT_NEAR(tip.area(), 15 * std::numbers::pi, 0.03);
}

TEST(IgesFaces, TheModelDecidesWhereTheTwoBoundariesDisagree) {
  IgesSketch sketch;
  const int net = sketch.add(128, "1,1,1,1,,,,,,0,0,9,9,0,0,9,9,1,1,1,1,0,0,0,9,0,0,0,9,0,9,9,0");
  sketch.face(net, sketch.boundary(sketch.circle(0.5, 0.5, 0, 0.3), sketch.circle(4, 4, 0, 3)));
  EXPECT_NEAR(sketch.area(), 9 * std::numbers::pi, 0.02);
}

TEST(IgesFaces, OpenCascadesSolidsKeepTheirAreasAndVolumes) {
  struct KnownSolid {
    const char* name;
    double area;
    double volume;
  };
  // Four radians of a ball of radius 5; a cone of radius 5 and height 7; and a drilled ball, whose
  // hole is named as its outline, with Open CASCADE's own figures.
  for (const KnownSolid& solid :
       {KnownSolid{"lune", 200 + 25 * std::numbers::pi, 1000.0 / 3},
        {"cone", 5 * std::numbers::pi * (5 + std::sqrt(74)), 175 * std::numbers::pi / 3},
        {"drilled_ball", 369.0124, 492.6599}}) {
    for (const char* style : {"faces", "brep"}) {
      const Opened opened = iges_fixture(fmt::format("{}_{}.igs", solid.name, style));
      EXPECT_EQ(opened.notes, std::vector<std::string>{});
      const MeshMeasures measures = measures_of_scene(opened.document.scene);
      EXPECT_NEAR(measures.area / solid.area, 1, 0.002) << solid.name << style;
      EXPECT_NEAR(measures.volume / solid.volume, 1, 0.004) << solid.name << style;
    }
  }
}

TEST(IgesFaces, EveryEntityOfTheSeedIsRead) {
  const Opened opened = iges_fixture("every-entity.igs");
  EXPECT_EQ(opened.notes, std::vector<std::string>{"Skipped 1 × hidden (blanked) entity."});
  const std::vector<Item>& items = opened.document.scene.items;
  ASSERT_EQ(items.size(), 16U);
  EXPECT_EQ(items[0].name(), "Ñu!");
  EXPECT_TRUE(near(de_boor(*items[5].curve(), 0.5), {0.5, 0.125, 0}, 1e-15));
  const std::array areas{std::numbers::pi,
                         4 * std::numbers::pi,
                         4 * std::numbers::pi,
                         std::numbers::pi,
                         2 * std::numbers::pi,
                         std::numbers::pi,
                         24 * std::numbers::pi * std::numbers::pi};
  for (size_t k = 0; k < areas.size(); ++k)
    EXPECT_NEAR(meshed_area(*items[9 + k].surface()) / areas[k], 1, 0.003) << k;
}

TEST(IgesFaces, RandomFacesComeBackWithTheirTrims) {
  Random random(8);
  for (int trial = 0; trial < 12; ++trial) {
    SurfaceDefinition face = trial % 3 == 0 ? torus(3, 1) : plate_with_hole();
    for (Point& point : face.points) point += trial % 3 == 1 ? random.point() : Point::Zero();
    face.trim = {round_loop(0.5, 0.5, random.between(0.3, trial < 6 ? 0.5 : 0.7)),
                 round_loop(random.between(0.4, 0.6), 0.5, 0.1)};
    IgesWriter writer;
    writer.add("face", Surface(face));
    const Opened opened = read_iges(writer.finish("", "mm"));
    EXPECT_EQ(opened.notes, std::vector<std::string>{});
    ASSERT_EQ(opened.document.scene.items.size(), 1U);
    const Item& item = opened.document.scene.items[0];
    EXPECT_EQ(item.name(), "face");
    EXPECT_EQ(*item.points(), face.points);
    EXPECT_TRUE(trial >= 6 || item.surface()->definition().trim == face.trim) << trial;
    EXPECT_NEAR(meshed_area(*item.surface()) / meshed_area(Surface(face)), 1, 0.002) << trial;
  }
}

TEST(IgesNames, SurviveInAnyScriptAndTheFileStaysAscii) {
  const std::vector<std::string> names{"Корпус",
                                       "Łódź",
                                       "Ñu",
                                       "ñu",
                                       "船体 𠮷",
                                       "a\\U+0041",
                                       "Верхняя палуба; левый борт, 12H корма"};
  IgesWriter writer;
  for (const std::string& name : names) writer.add(name, Curve(quarter_circle()));
  const std::string bytes = writer.finish("", "");
  EXPECT_TRUE(
      std::all_of(bytes.begin(), bytes.end(), [](char byte) { return (byte & 0x80) == 0; }));
  EXPECT_EQ(bytes.size() % 81, 0U);
  const Scene scene = read_iges(bytes).document.scene;
  for (size_t k = 0; k < names.size(); ++k) EXPECT_EQ(scene.items.at(k).name(), names[k]);

  IgesSketch raw;
  raw.add(110, fmt::format("0,0,0,1,1,1,0,1,{}", raw.add(406, "1,6Hнос", 15)));
  EXPECT_EQ(raw.only_item().name(), "нос");
}

TEST(IgesLimits, AFaultyEntityCostsOnlyItself) {
  IgesSketch sketch;
  sketch.add(110, "0,0,0,1,1,1");
  sketch.add(100, "0,1,1,1,1,1,1");
  const int plane = sketch.add(108, "0,0,1,5");
  sketch.face(plane, sketch.boundary(0, sketch.circle(0, 0, 0, 1)));
  const Opened opened = sketch.open();
  EXPECT_EQ(opened.document.scene.items.size(), 1U);
  EXPECT_EQ(opened.notes,
            (std::vector<std::string>{
                "Left out the arc at line 5: its radius is 0.",
                "Left out the face at line 13: its boundary is 5 away from its plane."}));
  for (int k = 0; k < 30; ++k) sketch.add(110, "1,1,1,1,1,1");
  EXPECT_EQ(sketch.open().notes.back(), "In all, 32 faulty entities were left out.");
}

TEST(IgesLimits, CyclesAndEndlessCopiesAreRefused) {
  IgesSketch cycle;
  cycle.chain({cycle.chain({1})});
  EXPECT_TRUE(refuses([&] { cycle.open(); }, Fault::too_large, "holds itself"));

  IgesSketch copies;
  int link = copies.add(110, "0,0,0,1,1,1");
  for (int level = 0; level < 20; ++level) link = copies.chain(std::vector(10, link));
  EXPECT_TRUE(refuses([&] { copies.open(); }, Fault::too_large, "3000000 control points"));

  IgesSketch counts;
  counts.add(106, "2,99999999,0,0,0", 12);
  EXPECT_TRUE(refuses([&] { counts.open(); }, Fault::point_count, "need more parameters"));
}

TEST(IgesLimits, AnyOneChangedDigitOpensOrIsRefused) {
  const std::string seed = read_data("iges/every-entity.igs");
  Random random(4);
  for (int trial = 0; trial < 40; ++trial) {
    std::string bytes = seed;
    const size_t at = bytes.find_first_of("0123456789", random.below(count_of(bytes) - 100));
    bytes[at] = "0123456789-,"[random.below(12)];
    try {
      EXPECT_FALSE(read_iges(bytes).document.scene.items.empty());
    } catch (const Error& error) {
      EXPECT_STRNE(error.what(), "");
    }
  }
}

}  // namespace
}  // namespace batten
