#include "view/dense/dense_items.hpp"

#include <cmath>
#include <utility>

#include "support/desk.hpp"

namespace batten {
namespace {

constexpr int dense_count = 30'000;
constexpr int outlier_row = 12'345;

/// A noisy wave, with one point far above it.
FitDefinition wave_with_outlier() {
  FitDefinition fit{.spacing = Spacing::x};
  for (int i = 0; i < dense_count; ++i)
    fit.data.emplace_back(i, std::sin(i / 1000.0) + 0.1 * std::sin(1.0 * i * i), 0);
  fit.data[outlier_row].y() = 3;
  return fit;
}

struct DenseDesk : Desk {
  explicit DenseDesk(Recipe recipe = wave_with_outlier()) : Desk(std::move(recipe)) {
    editor.work(std::numeric_limits<double>::infinity());
  }

  Pixel pixel_of(int row) const {
    return canvas.projection().to_pixel((*editor.item()->points())[row]);
  }

  /// How near the markers come to a row's point, and how near the vertices of long lines.
  std::pair<double, double> drawn_near(int row) const {
    std::pair nearest(1e9, 1e9);
    const Pixel at = pixel_of(row);
    for (const auto& shape : canvas.draw().shapes) {
      if (const auto* marker = std::get_if<Marker>(&shape))
        nearest.first = std::min(nearest.first, (marker->centre - at).norm());
      const auto* stroke = std::get_if<Stroke>(&shape);
      for (size_t i = 0; stroke && stroke->points.size() > 20 && i < stroke->points.size(); ++i)
        nearest.second = std::min(nearest.second, (stroke->points[i] - at).norm());
    }
    return nearest;
  }
};

TEST(DenseItems, TheTreeAgreesWithASearchOfEveryRun) {
  const std::vector<Point> points = wave_with_outlier().data;
  const BoundsTree tree(points);
  for (int length = 16; length <= tree.whole().length; length *= 4) {
    for (int first = 0; first < dense_count; first += length) {
      const Bounds bounds =
          bounds_of(std::span(points).subspan(first, std::min(length, dense_count - first)));
      const Extremes extremes = tree.extremes({first, length});
      ASSERT_EQ(extremes.bounds.low, bounds.low);
      ASSERT_EQ(extremes.bounds.high, bounds.high);
      ASSERT_EQ(points[extremes.highest[1]].y(), bounds.high.y());
      ASSERT_EQ(points[extremes.lowest[1]].y(), bounds.low.y());
    }
  }
}

TEST(DenseItems, AnOutlierIsDrawnWithTheCurveThroughItAndCanBePicked) {
  const DenseDesk desk;
  EXPECT_LT(desk.canvas.handles().size(), dense_count / 5);
  EXPECT_LT(desk.drawn_near(outlier_row).first, 1e-6);
  EXPECT_LT(desk.drawn_near(outlier_row).second, 0.5);
  EXPECT_EQ(desk.canvas.hover(desk.pixel_of(outlier_row)).highlight.datum, outlier_row);
}

TEST(DenseItems, InACloudInNoOrderEveryPointIsNearADrawnOne) {
  CurveDefinition cloud{.degree = 1};
  for (int i = 0; i < dense_count; ++i)
    cloud.points.emplace_back(std::sin(1.0 * i * i), std::sin(2.0 * i * i + i), 0);
  cloud.points[outlier_row] = {1.2, 0.1, 0};
  const DenseDesk desk(cloud);
  const std::vector<Handle> handles = desk.canvas.handles();
  EXPECT_LT(handles.size(), dense_count / 5);
  for (int row = outlier_row % 101; row < dense_count; row += 101)
    ASSERT_TRUE(pick(handles, desk.pixel_of(row))) << row;
  EXPECT_LT(desk.drawn_near(outlier_row).first, 1e-6);
}

TEST(DenseItems, ZoomedInEveryPointShowsHoweverFarItIsPanned) {
  DenseDesk desk;
  desk.editor.camera = {.centre = {5000, 0, 0}, .width = 200, .height = 100, .stretch = 30};
  for (int pan = 0; pan < 8; ++pan) {
    std::set<int> handled;
    for (const Handle& handle : desk.canvas.handles()) handled.insert(handle.index);
    std::set<int> in_view;
    for (int row = 0; row < dense_count; ++row) {
      if (desk.canvas.frame().contains(desk.pixel_of(row))) in_view.insert(row);
    }
    ASSERT_GT(in_view.size(), 100);
    ASSERT_EQ(handled, in_view);
    for (const int row : {*in_view.begin(), *in_view.rbegin()})
      EXPECT_LT(desk.drawn_near(row).second, 1) << row;
    desk.canvas.pan({-190, 0});
  }
}

TEST(DenseItems, ABoxSelectsThePointsThatAreNotDrawnToo) {
  DenseDesk desk;
  Desk::drag(desk.canvas, {desk.pixel_of(999).x() + 1e-4, 1}, {desk.pixel_of(4000).x() + 1e-4, 499},
             true);
  EXPECT_EQ(desk.editor.selected_points.size(), 3001);
}

TEST(DenseItems, APlotIsKeptThroughAPanAndNotThroughAChangeOfU) {
  Desk desk;
  int measurements = 0;
  desk.look.text_width = [&](std::string_view, TextStyle) {
    ++measurements;
    return 5.0;
  };
  desk.plot.draw();
  const int afresh = std::exchange(measurements, 0);
  desk.canvas.pan({30, 10});
  desk.plot.draw();
  EXPECT_LT(measurements, afresh / 4);
  desk.editor.set_u(desk.editor.range().from + 0.125);
  EXPECT_TRUE(has_label(desk.plot.draw(), "0.125"));
}

}  // namespace
}  // namespace batten
