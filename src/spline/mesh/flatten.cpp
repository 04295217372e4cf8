#include "spline/mesh/flatten.hpp"

namespace batten {
namespace {

/// Whether the chord of `piece` will not do for it.
bool needs_halving(const BezierPiece& piece, double tolerance, const DetailOf& detail_of) {
  const double deviation = piece.deviation();
  if (deviation <= tolerance) return false;
  const Bounds bounds = piece.bounds();
  const double rounding =
      8 * count_of(piece.points) * Eigen::NumTraits<double>::epsilon() * bounds.magnitude();
  return deviation > rounding && (!detail_of || detail_of(bounds) == Detail::full);
}

}  // namespace

void flatten(const BezierPiece& piece, double tolerance, const DetailOf& detail_of,
             Polyline& polyline) {
  if (needs_halving(piece, tolerance, detail_of)) {
    for (const BezierPiece& half : piece.halves()) flatten(half, tolerance, detail_of, polyline);
  } else {
    polyline.push_back({piece.part.to, piece.end()});
  }
}

}  // namespace batten
