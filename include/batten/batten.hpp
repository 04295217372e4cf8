#pragma once

// All of Batten's library: NURBS curves and surfaces, and fitting them to data. Each header below
// can also be included alone. The manual is docs/library.md.
//
// In the comments p is a degree, u_i a knot, P_i a control point, w_i its weight and N_i its basis
// function; C(u) is a curve and S(u, v) a surface. Span k is the interval from u_k to u_(k+1).

#include "batten/basis.hpp"
#include "batten/conics.hpp"
#include "batten/construct.hpp"
#include "batten/curve.hpp"
#include "batten/error.hpp"
#include "batten/evaluate.hpp"
#include "batten/fit.hpp"
#include "batten/interval.hpp"
#include "batten/knots.hpp"
#include "batten/limits.hpp"
#include "batten/measure.hpp"
#include "batten/net.hpp"
#include "batten/point.hpp"
#include "batten/queries.hpp"
#include "batten/refine.hpp"
#include "batten/simplify.hpp"
#include "batten/surface.hpp"
#include "batten/surface_fit.hpp"
#include "batten/tessellate.hpp"
#include "batten/trace.hpp"

// Not for new programs: kept because the first release declared what is in them.
#include "batten/detail/checks.hpp"
#include "batten/detail/direction_names.hpp"
#include "batten/detail/fit_methods.hpp"
#include "batten/detail/fit_working.hpp"
#include "batten/detail/knot_lists.hpp"
#include "batten/detail/point_helpers.hpp"
