#include "batten/detail/checks.hpp"
#include "batten/detail/direction_names.hpp"
#include "batten/refine.hpp"
#include "spline/refine/refine_parts.hpp"

namespace batten {

// Every line has the same knots, so the blends that refine one refine them all.
SurfaceDefinition with_lines_refined(const Surface& surface, Along along,
                                     const std::function<Refinement(const Curve&)>& refine) {
  const SurfaceDefinition& old = surface.definition();
  // Weights can make elevation take a safer form with more knots. If one line needs it, all get it.
  Refinement chosen;
  const int lines_to_try = surface.is_rational() ? old.size.count(across(along)) : 1;
  for (int line = 0; line < lines_to_try; ++line) {
    Refinement own = refine(Curve(old.line(along, line)));
    if (own.blends.size() > chosen.blends.size()) chosen = std::move(own);
  }
  const KnotVector knots = Curve(chosen.result).knots();
  SurfaceDefinition result = with_lines_changed(old, along, [&](const CurveDefinition& line) {
    return from_blends(Curve(line), knots, chosen.result.closed, chosen.blends).result;
  });
  // Every point keeps its parameters, even where the domain is cut.
  result.trim = old.trim;
  return result;
}

SurfaceDefinition insert_knot(const Surface& surface, Along along, double at) {
  check_in_domain(at, surface.domain(along), letter_of(along));
  return with_lines_refined(surface, along,
                            [&](const Curve& line) { return insert_knot(line, at); });
}

SurfaceDefinition refine_at_midpoints(const Surface& surface, Along along) {
  return with_lines_refined(surface, along,
                            [](const Curve& line) { return refine_at_midpoints(line); });
}

SurfaceDefinition elevate_degree(const Surface& surface, Along along) {
  return with_lines_refined(surface, along, [](const Curve& line) { return elevate_degree(line); });
}

SurfaceDefinition clamp_to(const Surface& surface, Along along, Interval part) {
  check_part(part, surface.domain(along), letter_of(along));
  return with_lines_refined(surface, along,
                            [&](const Curve& line) { return clamp_to(line, part); });
}

SurfaceDefinition without_empty_last_span(const Surface& surface, Along along) {
  return with_lines_changed(surface.definition(), along, [](CurveDefinition line) {
    return without_empty_last_span(Curve(std::move(line)));
  });
}

}  // namespace batten
