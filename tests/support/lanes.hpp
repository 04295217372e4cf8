#pragma once

#include <gtest/gtest.h>

#include "spline/lanes/widest_lanes.hpp"

namespace batten {

/// Runs `test` as a processor without wide registers would, and then as this one does.
template <class Test>
void on_each_width(const Test& test) {
  for (const bool is_allowed : {false, true}) {
    SCOPED_TRACE(is_allowed ? "the widest lanes" : "narrow lanes");
    wide_lanes_allowed = is_allowed;
    test();
  }
}

}  // namespace batten
