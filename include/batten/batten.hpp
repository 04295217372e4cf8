#pragma once

// Batten's library: everything that later releases keep working. See docs/library.md.

#include "fit/fit_curve.hpp"
#include "spline/bulk.hpp"
#include "spline/de_boor.hpp"
#include "spline/derivatives.hpp"
#include "spline/error.hpp"
#include "spline/measure.hpp"
#include "spline/nearest.hpp"
#include "spline/surface_derivatives.hpp"
