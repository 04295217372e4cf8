#pragma once

#include <optional>

#include "spline/surface.hpp"

namespace batten {

/// Which way a surface faces at one place, and how it bends there.
struct SurfaceFrame {
  /// S_u × S_v, at unit length.
  Point normal;
  double gaussian_curvature;
  /// Positive where the surface bends towards its normal.
  double mean_curvature;
};

/// On these spans, so that either side of a crease can be had. At a pole or a collapsed edge it is
/// the limit from inside the spans. Nothing where the surface has no area.
std::optional<SurfaceFrame> frame_on_spans(const Surface& surface, std::array<int, 2> spans,
                                           const Place& place);

/// Throws `Error` outside the domain.
std::optional<SurfaceFrame> frame_at(const Surface& surface, const Place& place);

}  // namespace batten
