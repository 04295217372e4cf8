#pragma once

#include "exercises/problems/parts.hpp"

namespace batten::exercises {

// Released links depend on every throw of the dice in these, and hand-ins on their steps. Only
// their words and pictures may change.

Problem bezier_evaluation(Dice& dice, int degree);
Problem spline_evaluation(Dice& dice, int degree);
Problem knot_insertion(Dice& dice, int degree);
Problem degree_raising(Dice& dice, int degree);
Problem basis_function(Dice& dice, bool has_double_knot);
Problem continuity_at_knots(Dice& dice);
Problem continuity_at_join(Dice& dice);
Problem shape_matching(Dice& dice, int degree);

}  // namespace batten::exercises
