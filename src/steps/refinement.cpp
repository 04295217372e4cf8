#include "steps/refinement.hpp"

#include <algorithm>

#include "batten/error.hpp"
#include "spline/exact/exact_refine.hpp"
#include "spline/messages.hpp"

namespace batten {

std::vector<CurveDefinition> refined(const Curve& curve, Algorithm algorithm, double u) {
  constexpr int most_bezier_pieces = 1000;
  switch (algorithm) {
    case Algorithm::knot_insertion:
      return {insert_knot_exactly(curve, u)};
    case Algorithm::midpoint_refinement:
      return {refine_at_midpoints_exactly(curve)};
    case Algorithm::subdivision:
      return split_exactly(curve, u);
    case Algorithm::bezier_pieces:
      if (const size_t count = curve.knots().spans().size(); count > most_bezier_pieces) {
        throw Error(Fault::too_large, tr("that would be {} curves; the most at once is {}", count,
                                         most_bezier_pieces));
      }
      return bezier_pieces_exactly(curve);
    case Algorithm::degree_elevation:
      return {elevate_degree_exactly(curve)};
    case Algorithm::de_boor:
    case Algorithm::de_casteljau:
    case Algorithm::cox_de_boor:
    case Algorithm::fitting:
    case Algorithm::neville:
    case Algorithm::blossom:
    case Algorithm::cubic_forms:
    case Algorithm::intersection:
    case Algorithm::rules:
    case Algorithm::construction:
      break;
  }
  throw Error(Fault::missing, tr("{} refines nothing", tr(name_of(algorithm).title)));
}

bool leads_to(const Replay& replay, const Item& item) {
  replay.before.finish();
  if (!replay.before.curve() || !item.curve()) return false;
  try {
    const Curve made(refined(*replay.before.curve(), replay.algorithm, replay.u).front());
    const Curve& shown = *item.curve();
    double size = 0;
    for (const Point& point : made.points()) size = std::max(size, point.norm());
    const auto is_near = [&](const Point& a, const Point& b) {
      return (a - b).norm() <= 1e-9 * size;
    };
    return made.degree() == shown.degree() &&
           std::equal(made.points().begin(), made.points().end(), shown.points().begin(),
                      shown.points().end(), is_near);
  } catch (const Error&) {
    return false;
  }
}

}  // namespace batten
