#include "draw/kept_lines.hpp"

#include "support/curves.hpp"

namespace batten {
namespace {

const Rect kept_frame{100, 50, 900, 550};
const Look kept_look{light_theme(), [](std::string_view, TextStyle) { return 0.0; }};

KeptLines kept_polyline(const Projection& view, const std::vector<Point>& points) {
  return {view, kept_look, bounds_of(points), true, [&](DrawingBuilder& lines) {
            lines.polyline(points, {light_theme().text, 2});
          }};
}

TEST(KeptLines, AnyCameraThatTheyServeSeesThemWhereTheModelIs) {
  Random random(3);
  for (const double scale : {1e-8, 1.0, 1e8}) {
    const Point far_off = random.point(1e5 * scale);
    const std::vector<Point> points{far_off + random.point(scale), far_off + random.point(scale),
                                    far_off + random.point(scale)};
    const auto any_view = [&] {
      const double size = random.between(2, 3) * scale;
      return Projection({far_off + random.point(scale), size, size, random.between(-180, 180),
                         random.between(0, 180)},
                        kept_frame);
    };
    const KeptLines kept = kept_polyline(any_view(), points);
    for (int round = 0; round < 30; ++round) {
      const Projection view = any_view();
      ASSERT_TRUE(kept.serves(view));
      Wires wires = kept.seen_by(view);
      wires.hidden_opacity = 0;
      const Stroke line = wires.strokes().at(0);
      for (size_t k = 0; k < points.size(); ++k) {
        EXPECT_LT((line.points.at(k) - view.to_pixel(points[k])).norm(), 1e-3);
        EXPECT_NEAR(line.depths.at(k), view.depth_of(points[k]) + 2, 1e-3);
      }
    }
  }
}

TEST(KeptLines, InADeepZoomTheyStaySharpAndServeOnlyNearbyViews) {
  const Point middle(0.3, 0.6, 0);
  const Projection view({middle, 1e-9, 1e-9}, kept_frame);
  const KeptLines kept = kept_polyline(view, {Point(-1, -2, 0), Point(1, 2, 0)});
  const Projection panned(view.panned({300, -200}), kept_frame);
  ASSERT_TRUE(kept.serves(panned));
  const Stroke line = kept.seen_by(panned).strokes().at(0);
  EXPECT_LT(distance_to_segment(line.points.at(0), line.points.at(1), panned.to_pixel(middle)),
            0.01);
  EXPECT_FALSE(kept.serves({view.panned({900, 0}), kept_frame}));
  EXPECT_FALSE(kept.serves({view.orbited({5, 0}), kept_frame}));
  EXPECT_FALSE(kept.serves({view.zoomed(3, kept_frame.centre()), kept_frame}));
}

}  // namespace
}  // namespace batten
