#pragma once

#include <functional>

#include "fit/corridor.hpp"
#include "fit/normal_equations.hpp"

namespace batten {

/// A least-squares curve that keeps to the corridor. One that already does is the plain minimiser.
/// Otherwise the legs that it swings from pull on it, each with up to the weight of a few points.
/// The pull grows smoothly from nothing, and is dropped where the data settles the curve firmly, as
/// many points do a parabola across a gap. `solve` fits the data and those pulls together.
Fitted held_in_corridor(const Corridor& corridor, const std::function<Fitted(const Pulls&)>& solve);

}  // namespace batten
