#include <cmath>
#include <memory>
#include <numbers>

#include "hull/afloat/cross_curves.hpp"
#include "hull/afloat/equilibrium.hpp"
#include "support/hulls.hpp"

namespace batten {
namespace {

using SharedShape = std::shared_ptr<const HullShape>;

SharedShape shape_from(const HullForm& form) { return std::make_shared<const HullShape>(form); }

/// 65 by 12 by 8. At a draft of 4, KB is 2 and BM is 3.
const SharedShape& barge() {
  static const SharedShape shape = shape_from(prism(plane_points({{6, 0}, {6, 8}}), {0, 65}));
  return shape;
}

/// With a fine bow and a full stern, so that she trims as she heels.
HullForm lopsided_hull(double scale = 1) {
  HullForm form;
  form.stations = {{0, fair_offsets(plane_points({{3, 1}, {4, 4}}))},
                   {12, fair_offsets(plane_points({{3, 0}, {4, 4}}))},
                   {30, fair_offsets(plane_points({{0.2, 0}, {1, 5}}))}};
  for (Station& station : form.stations) {
    station.x *= scale;
    for (Point& point : station.section.data) point *= scale;
  }
  return form;
}

GzCurve curve_for(const SharedShape& shape, const Loading& loading) {
  return gz_curve(shape, condition_of(*shape, loading));
}

double in_radians(double degrees) { return degrees * std::numbers::pi / 180; }

TEST(Stability, ABoxHasItsKnownKn) {
  const std::vector<double> heels{10, 25, 30, 45, 60, 90, -30, 180};
  const std::vector<double> known{0.876339, 2.250934, 2.75, 4.006938, 4.445583, 4, -2.75, 0};
  for (const bool is_fixed : {false, true}) {
    const LoadCondition condition =
        condition_of(*barge(), {.draft = 4, .kg = 4, .fixed_trim = is_fixed});
    const std::vector<Heeled> states = heeled_at(barge()->plating(), condition, heels);
    for (size_t i = 0; i < heels.size(); ++i) {
      EXPECT_NEAR(states[i].kn, known[i], 1e-6);
      EXPECT_NEAR(states[i].gz, known[i] - 4 * std::sin(in_radians(heels[i])), 1e-6);
      EXPECT_NEAR(states[i].trim, 0, 1e-6);
      EXPECT_NEAR(heeled(barge()->plating(), condition, heels[i]).kn, known[i], 1e-6);
    }
  }
}

TEST(Stability, AWallSidedHullFollowsTheFormula) {
  // The free surface takes 0.25 m from a GM of 1.25 m.
  const GzCurve curve = curve_for(barge(), {.draft = 4, .kg = 3.75, .free_surface = 0.25 * 3198});
  for (const double heel : {1.0, 7.3, 18.0, 29.0}) {
    const double tangent = std::tan(in_radians(heel));
    EXPECT_NEAR(curve.gz(heel), std::sin(in_radians(heel)) * (1 + 1.5 * tangent * tangent), 2e-5);
  }
  const Heeled& at_20 = *curve.nearest(20);
  EXPECT_NEAR((at_20.metacentre - at_20.submerged.centre).norm(),
              3 / std::pow(std::cos(in_radians(20)), 3), 1e-4);

  const Stability found = stability_of(curve);
  const double cosine = std::cos(in_radians(30));
  EXPECT_EQ(found.verdict, Verdict::upright);
  EXPECT_NEAR(found.gm, 1, 1e-9);
  EXPECT_NEAR(found.criteria[0].value, 1 - cosine + 1.5 * (cosine + 1 / cosine - 2), 1e-5);
  EXPECT_NEAR(in_radians(found.deck_edge.value_or(0)), std::atan(4.0 / 6), 1e-3);
  // On her side, B and G are both at half her depth.
  EXPECT_NEAR(found.vanishing.value_or(0), 90, 1e-4);
  for (const Criterion& criterion : found.criteria) EXPECT_TRUE(criterion.passes());
}

TEST(Stability, SheLollsCapsizesAndSinks) {
  const Stability lolling = stability_of(curve_for(barge(), {.draft = 4, .kg = 5.2}));
  EXPECT_EQ(lolling.verdict, Verdict::lolls);
  EXPECT_NEAR(in_radians(lolling.rest), std::atan(std::sqrt(0.4 / 3)), 1e-4);
  EXPECT_FALSE(lolling.criteria.back().passes());
  EXPECT_EQ(stability_of(curve_for(barge(), {.draft = 4, .kg = 7})).verdict, Verdict::capsizes);
  EXPECT_EQ(stability_of(curve_for(barge(), {.draft = 8, .kg = 3})).verdict, Verdict::sinks);
}

TEST(Stability, ACylindersLeverIsASine) {
  std::vector<Point> half_circle;
  for (const double angle : evenly_spaced({0, std::numbers::pi}, 25))
    half_circle.emplace_back(3 * std::sin(angle), 3 - 3 * std::cos(angle), 0);
  const GzCurve curve = curve_for(shape_from(prism(half_circle, {0, 40})), {.draft = 2, .kg = 2});
  for (const double heel : evenly_spaced({0, 180}, 14))
    EXPECT_NEAR(curve.gz(heel), std::sin(in_radians(heel)), 2e-3);
  EXPECT_NEAR(stability_of(curve).greatest_gz, 1, 2e-3);
  EXPECT_NEAR(stability_of(curve).range(), 180, 1e-3);
}

TEST(Stability, TheAreaUnderGzIsTheRiseOfGOverB) {
  const SharedShape shape = shape_from(lopsided_hull());
  const GzCurve curve = curve_for(shape, {.draft = 2, .kg = 2.2, .tcg = -0.1});
  const auto height = [&](const Heeled& state) {
    return state.water.normal.dot(curve.condition().gravity - state.submerged.centre);
  };
  // The lever about her keel is GZ cos(pitch), and she pitches by under 0.03.
  for (const Heeled& state : curve.points())
    EXPECT_NEAR(curve.area({0, state.heel}), height(state) - height(curve.points()[0]), 5e-4);
  EXPECT_GT(std::abs(curve.nearest(60)->trim), 0.05);
}

TEST(Stability, ScalesWithTheHull) {
  const auto lever = [](double scale) {
    const HullShape shape(lopsided_hull(scale));
    return heeled(shape.plating(), condition_of(shape, {.draft = 2 * scale, .kg = scale}), 50).gz;
  };
  for (const double scale : {1e-4, 1e5}) EXPECT_NEAR(lever(scale) / scale, lever(1), 1e-6);
}

TEST(Stability, AnyLoadOfAnyHullIsBalancedAtAnyHeel) {
  HullForm twin = prism(plane_points({{0, 2}, {3, 2}, {3, 0}, {5, 0}, {5, 3}}), {0, 25});
  for (Station& station : twin.stations) station.section.corners = {1, 2, 3};
  Random random(17);
  for (const HullForm& form : {twin, lopsided_hull()}) {
    const HullShape shape(form);
    const double whole = 1.025 * whole_volume(shape.plating());
    for (const double share : {1e-4, 0.01, 0.3, 0.6, 0.97, 0.9999}) {
      LoadCondition condition = condition_of(shape, {.draft = 1, .kg = 1}, share * whole);
      for (int trial = 0; trial < 4; ++trial) {
        condition.fixed_trim = share > 0.9;
        const Heeled state = heeled(shape.plating(), condition, random.between(-180, 180));
        const Submerged under = shape.plating().below(state.water);
        ASSERT_FALSE(state.upends);
        EXPECT_NEAR(under.volume / condition.volume, 1, 1e-7);
        EXPECT_NEAR(-state.axes().across.dot(under.centre), state.kn, 1e-6);
        if (condition.fixed_trim) continue;
        EXPECT_NEAR(state.axes().along.dot(under.centre - condition.gravity), 0, 1e-6);
      }
    }
  }
}

TEST(Stability, ACurveWorkedOutInSlicesDuringADragEndsAsAFreshOne) {
  const SharedShape shape = shape_from(lopsided_hull());
  GzCurve dragged;
  Loading loading{.draft = 1, .kg = 1};
  for (int frame = 0; frame < 8; ++frame) {
    loading.draft += 0.2;
    loading.kg = 1 + 0.2 * frame;
    dragged.set(shape, condition_of(*shape, loading));
    dragged.advance(20);
  }
  EXPECT_TRUE(dragged.is_whole());
  dragged.finish();
  const GzCurve fresh = curve_for(shape, loading);
  ASSERT_EQ(dragged.points().size(), fresh.points().size());
  for (const Heeled& point : fresh.points()) EXPECT_NEAR(dragged.gz(point.heel), point.gz, 1e-7);
}

TEST(Stability, CrossCurvesOfABoxAreWallSidedAtASmallHeel) {
  CrossCurves curves;
  curves.set(barge(), false);
  curves.finish();
  ASSERT_EQ(count_of(curves.rows()), CrossCurves::drafts);
  for (const CrossCurves::Row& row : curves.rows()) {
    const double tangent = std::tan(in_radians(10));
    const double bm = 12 / row.draft;
    EXPECT_NEAR(row.volume, 780 * row.draft, 1e-8);
    EXPECT_NEAR(row.kn.back(), 4, 1e-6);
    if (std::abs(row.draft - 4) > 4 - 6 * tangent) continue;
    EXPECT_NEAR(row.kn[0],
                std::sin(in_radians(10)) * (row.draft / 2 + bm + bm * tangent * tangent / 2), 1e-6);
  }
}

TEST(Equilibrium, ABoxTrimsAndListsUntilBIsUnderG) {
  // A trim of 1 m moves B aft by L t / (12 T), and up by t² / (24 T).
  const double lcg = 32.5 - 65.0 / 48 + (4 - (2 + 1.0 / 96)) / 65;
  const Loading trimmed =
      equilibrium(barge(), {.draft = 1, .kg = 4, .lcg = lcg}, 3198).loading.value_or(Loading{});
  EXPECT_NEAR(trimmed.draft, 4, 1e-8);
  EXPECT_NEAR(trimmed.trim, 1, 1e-8);

  // Wall-sided, TCG = tan φ (GM + ½ BM tan² φ).
  const Equilibrium listing =
      equilibrium(barge(), {.draft = 1, .kg = 4, .tcg = 0.2 * (1 + 1.5 * 0.04)}, 3198);
  EXPECT_EQ(listing.verdict, Verdict::lists);
  EXPECT_NEAR(in_radians(listing.loading.value_or(Loading{}).heel), -std::atan(0.2), 1e-8);
}

TEST(Equilibrium, TheLoadingFoundDisplacesTheMass) {
  const SharedShape shape = shape_from(lopsided_hull());
  const Equilibrium found = equilibrium(shape, {.draft = 1, .kg = 2, .lcg = 13, .tcg = -0.3}, 150);
  const Hydrostatics at = hydrostatics(*shape, found.loading.value_or(Loading{}));
  EXPECT_NEAR(at.displacement, 150, 1e-6);
  EXPECT_NEAR(cross(Point(13 - at.lcb, -0.3 - at.tcb, 2 - at.kb), at.water.normal).norm(), 0, 1e-6);
}

TEST(Equilibrium, SaysWhenSheCannotFloat) {
  EXPECT_EQ(equilibrium(barge(), {.draft = 1}, 6400).verdict, Verdict::sinks);
  EXPECT_EQ(equilibrium(barge(), {.draft = 1, .kg = 7}, 3198).verdict, Verdict::capsizes);
  EXPECT_EQ(equilibrium(barge(), {.draft = 1, .kg = 4, .lcg = 5}, 3198).verdict, Verdict::upends);
  EXPECT_TRUE(refuses([] { equilibrium(barge(), {.draft = 1}, 0); }, Fault::outside_domain, "0 t"));
}

}  // namespace
}  // namespace batten
