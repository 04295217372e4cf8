#pragma once

#include "hull/mesh/closed_side.hpp"

namespace batten {

/// Of the separate bodies that a side has, the largest is the hull. This leaves out those that are
/// only sheets or lie inside it, and measures those that overlap it.
void sort_out_bodies(ClosedSide& side, double seam);

}  // namespace batten
