#pragma once

#include "hull/loft/framing.hpp"

namespace batten {

/// At each of a lobe's `marks`, which include its ends, the rates of y and z along x for the
/// stringers that leave it aft and for those that leave it forward. The two agree square to the
/// section, so they lie in one tangent plane; along the section each follows its own stringer.
std::array<std::vector<Eigen::Vector2d>, 2> row_slopes(const Framing& framing, int station,
                                                       int lobe,
                                                       std::span<const Girth::Mark* const> marks);

}  // namespace batten
