#include "app/monitors.hpp"

#include <gtest/gtest.h>

namespace batten {
namespace {

TEST(Monitors, AWindowBelongsToTheOneThatShowsMostOfIt) {
  const std::vector<Rect> monitors{{0, 0, 1920, 1080}, {1920, 0, 2944, 768}, {-1280, -200, 0, 824}};
  EXPECT_EQ(monitor_holding({100, 100, 900, 700}, monitors), 0U);
  EXPECT_EQ(monitor_holding({1700, 100, 2500, 700}, monitors), 1U);
  EXPECT_EQ(monitor_holding({1600, 600, 2400, 1200}, monitors), 0U);
  EXPECT_EQ(monitor_holding({-900, 0, -100, 600}, monitors), 2U);
  EXPECT_EQ(monitor_holding({5000, 5000, 5800, 5600}, monitors), 0U);
}

}  // namespace
}  // namespace batten
