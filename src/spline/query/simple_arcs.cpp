#include "spline/query/simple_arcs.hpp"

#include <numbers>

#include "batten/evaluate.hpp"

namespace batten {
namespace {

bool heads_along_chord(const BezierPiece& piece, double speck) {
  const Point along = (piece.end() - piece.start()).normalized();
  for (size_t j = 1; j < piece.points.size(); ++j) {
    const Point leg = project(piece.points[j]) - project(piece.points[j - 1]);
    if (leg.norm() > speck / 1000 && leg.dot(along) < leg.norm() / std::numbers::sqrt2)
      return false;
  }
  return true;
}

void add_simple_arcs(std::vector<SimpleArc>& arcs, BezierPiece piece, int span, double speck) {
  const double middle = piece.part.at(0.5);
  if (heads_along_chord(piece, speck) || piece.bounds().diagonal() <= speck ||
      middle == piece.part.from || middle == piece.part.to) {
    arcs.push_back({std::move(piece), span});
    return;
  }
  for (BezierPiece& half : piece.halves()) add_simple_arcs(arcs, std::move(half), span, speck);
}

}  // namespace

std::vector<SimpleArc> simple_arcs(const Curve& curve, double speck) {
  std::vector<SimpleArc> arcs;
  for (const int span : curve.knots().spans())
    add_simple_arcs(arcs, BezierPiece::of(curve, span, curve.knots().span_interval(span)), span,
                    speck);
  return arcs;
}

double parameter_abreast(const Curve& curve, int span, const BezierPiece& piece,
                         const Point& target) {
  const Point chord = piece.end() - piece.start();
  if ((target - piece.start()).dot(chord) <= 0) return piece.part.from;
  if ((target - piece.end()).dot(chord) >= 0) return piece.part.to;
  Interval bracket = piece.part;
  for (int round = 0; round < 54; ++round) {
    const double middle = bracket.at(0.5);
    const double ahead = (de_boor_on_span(curve, span, middle) - target).dot(chord);
    if (ahead == 0 || middle == bracket.from || middle == bracket.to) break;
    (ahead < 0 ? bracket.from : bracket.to) = middle;
  }
  return bracket.at(0.5);
}

}  // namespace batten
