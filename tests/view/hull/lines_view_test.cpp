#include <cmath>

#include "draw/clip.hpp"
#include "support/hull_desk.hpp"

namespace batten {
namespace {

/// Of the line that the water is drawn with, as a rise on the screen from left to right.
double slope_of_water(HullDesk& desk) {
  const Drawing drawing = desk.finished();
  for (const auto& shape : drawing.shapes) {
    const auto* stroke = std::get_if<Stroke>(&shape);
    if (!stroke || stroke->pen.colour != desk.look.theme.accent || stroke->pen.dash > 0) continue;
    const Pixel run = stroke->points.back() - stroke->points.front();
    return -run.y() / run.x();
  }
  return NAN;
}

TEST(LinesView, TheWaterSlopesWithTheHeelAndTheTrim) {
  const Loading loading{.draft = 4, .kg = 4, .trim = 1.3, .heel = 20};
  // Seen from ahead, starboard is on the left; in the profile, the stern is.
  HullDesk body(loading, HullView::body);
  EXPECT_NEAR(slope_of_water(body), -std::tan(20 * radians_in_a_degree), 1e-9);
  HullDesk profile(loading, HullView::profile);
  EXPECT_NEAR(slope_of_water(profile), -1.3 / 65, 1e-9);
}

TEST(LinesView, TheWaterStaysInsideAShortFrame) {
  for (const HullView view : {HullView::lines, HullView::solid}) {
    for (const double draft : {0.2, 8.0}) {
      HullDesk desk({.draft = draft}, view);
      for (const Rect& frame : {Rect{0, 0, 766, 300}, Rect{0, 0, 390, 260}, Rect{0, 0, 766, 720}}) {
        desk.frame = frame;
        Drawing drawing = desk.finished();
        drawing.labels.clear();
        EXPECT_TRUE(keeps_to_frame(drawing, desk.look)) << draft << ", " << frame.bottom;
      }
    }
  }
}

TEST(LinesView, UnevenStationsAreLabelledByTheirPositions) {
  const std::vector<Point> side = plane_points({{6, 0}, {6, 8}});
  HullDesk desk({.draft = 4}, HullView::profile, prism(side, {0, 17.4, 41, 65}));
  EXPECT_TRUE(has_label(desk.finished(), "17.4 m"));
  EXPECT_EQ(station_names(prism(side, {0, 5, 10, 20})),
            (std::vector<std::string>{"0", "0.5", "1", "2"}));
  EXPECT_EQ(station_names(prism(side, {0, 0.004, 100}))[1], "0.004 m");
}

TEST(LinesView, ADraggedHullIsRoughOnlyUntilItIsLetGo) {
  HullDesk desk({.draft = 4}, HullView::lines);
  desk.editor.begin_drag();
  desk.editor.preview(Recipe(HullDefinition{wigley_hull(), {.draft = 6.25}}));
  EXPECT_TRUE(hull_shape(desk.editor).is_rough());
  desk.editor.commit();
  desk.editor.undo();
  desk.editor.redo();
  EXPECT_FALSE(hull_shape(desk.editor).is_rough());
  EXPECT_NEAR(hull_solution(desk.editor).hydrostatics.value_or(Hydrostatics{}).cb, 4.0 / 9, 2e-4);
}

TEST(CurvesView, ItsCurvesComeInSlices) {
  HullDesk desk({.draft = 4}, HullView::curves);
  EXPECT_TRUE(desk.pane().work(0));
  EXPECT_TRUE(is_finite(desk.pane().draw()));
  EXPECT_TRUE(has_label(desk.finished(), "the largest is 96 m²"));
  desk.editor.apply(Recipe(HullDefinition{barge_form(), {.draft = 3}}));
  EXPECT_FALSE(desk.pane().work(0));
}

TEST(ConvexParts, CoverAStarShapedPolygonOnce) {
  const auto area_of = [](const std::vector<Pixel>& corners) {
    double twice = 0;
    for (size_t i = 0; i < corners.size(); ++i) {
      const Pixel& next = corners[(i + 1) % corners.size()];
      twice += corners[i].x() * next.y() - corners[i].y() * next.x();
    }
    return std::abs(twice) / 2;
  };
  Random random(31);
  for (int count = 3; count < 30; ++count) {
    std::vector<Pixel> corners(count);
    for (int i = 0; i < count; ++i) {
      const double angle = 360.0 * i / count * radians_in_a_degree;
      corners[i] = random.between(1, 9) * Pixel(std::cos(angle), std::sin(angle));
    }
    double sum = 0;
    for (const std::vector<Pixel>& part : convex_parts(corners)) sum += area_of(part);
    EXPECT_NEAR(sum, area_of(corners), 1e-9);
  }
}

TEST(LinesView, OnAPhoneSimpsonsWorkingScrollsWithItsTable) {
  HullDesk desk({.draft = 4}, HullView::simpson,
                prism(plane_points({{6, 0}, {6, 8}}), evenly_spaced({0, 65}, 21)));
  desk.frame = {0, 0, 390, 300};
  EXPECT_FALSE(has_label(desk.finished(), "BMl"));
  desk.pane().wheel({}, -20);
  EXPECT_TRUE(has_label(desk.finished(), "BMl"));
  EXPECT_TRUE(keeps_to_frame(desk.finished(), desk.look));
}

}  // namespace
}  // namespace batten
