#pragma once

#include "exercises/problems/parts.hpp"

namespace batten::exercises {

// Released links depend on every throw of the dice in these, and hand-ins on their steps. Only
// their words and pictures may change. The notation must not reach the dice.

Problem bezier_evaluation(const Notation& notation, Dice& dice, int degree);
Problem spline_evaluation(const Notation& notation, Dice& dice, int degree);
Problem knot_insertion(const Notation& notation, Dice& dice, int degree);
Problem degree_raising(const Notation& notation, Dice& dice, int degree);
Problem basis_function(const Notation& notation, Dice& dice, bool has_double_knot);
Problem continuity_at_knots(const Notation& notation, Dice& dice);
Problem continuity_at_join(const Notation& notation, Dice& dice);
Problem shape_matching(const Notation& notation, Dice& dice, int degree);

}  // namespace batten::exercises
