#include "io/disk.hpp"

#include <gtest/gtest.h>

namespace batten {
namespace {

TEST(Disk, PathsAreUtf8BothWays) {
  EXPECT_TRUE(path_of("Sección/Łódź 曲线.csv") == u8"Sección/Łódź 曲线.csv");
  EXPECT_EQ(utf8_of_path(path_of("Sección/Łódź 曲线.csv").filename()), "Łódź 曲线.csv");
}

TEST(Disk, ANameFromAnOlderEncodingKeepsItsBytes) {
  EXPECT_EQ(utf8_of_path(path_of("Secci\xF3n.csv")), "Secci\xF3n.csv");
}

}  // namespace
}  // namespace batten
