#include "scene/solution.hpp"

#include "batten/error.hpp"
#include "spline/messages.hpp"

namespace batten {

std::optional<SplineSpace> Solution::space(Along along) const {
  if (surface()) return SplineSpace::of(*surface(), along);
  if (curve() && along == along_u) return SplineSpace::of(*curve());
  return std::nullopt;
}

std::optional<Interval> Solution::range(Along along) const {
  const std::optional<SplineSpace> own = space(along);
  return own ? std::optional(own->range) : std::nullopt;
}

const BoundsTree& Solution::curve_bounds() const {
  if (!curve_bounds_ || curve_bounds_->points().data() != curve()->points().data())
    curve_bounds_ = std::make_shared<BoundsTree>(curve()->points());
  return *curve_bounds_;
}

Bounds Solution::control_bounds() const {
  if (surface()) return bounds_of(surface()->definition().points);
  if (!curve()) return {};
  return count_of(curve()->points()) > many_points ? curve_bounds().bounds()
                                                   : bounds_of(curve()->points());
}

SharedSolution Solver::step() {
  try {
    return advance();
  } catch (const Error& error) {
    return std::make_shared<Unsolved>(error.what());
  } catch (const std::bad_alloc&) {
    return std::make_shared<Unsolved>(tr("there is not enough memory to work this out"));
  }
}

}  // namespace batten
