#pragma once

#include "batten/curve.hpp"
#include "batten/fit.hpp"
#include "scene/item.hpp"

namespace batten {

// Edits of a well-formed fit that keep its lists and indices in step with its data.

/// `point` becomes row `row`, with values like its neighbour's.
FitDefinition with_row_inserted(FitDefinition fit, int row, const Point& point);
FitDefinition without_rows(FitDefinition fit, const std::set<int>& rows);
/// Other data, with the options that do not belong to particular rows.
FitDefinition with_data(const FitDefinition& fit, std::vector<Point> data, int dimension);

/// Keeps the options that `method` has no use for, for a change back. Drops an end condition that
/// it would refuse, and gives it a tolerance if it needs one.
FitDefinition with_method(FitDefinition fit, Method method);
FitDefinition with_closed(FitDefinition fit, bool closed);

/// With a ρ of the user's, on the parameters that the automatic one `used`.
FitDefinition with_rho(FitDefinition fit, std::vector<double> rho, Spacing used);

/// The remedy that the note on `report`'s swing names.
FitDefinition without_swing(FitDefinition fit, const FitReport& report);

/// The rows that are pinned, with least squares' default of both ends written out.
std::set<int> pinned_rows(const FitDefinition& fit);

/// The rows at which the curve starts and ends. The data is not empty.
std::array<int, 2> end_rows(const FitDefinition& fit);

/// Each first derivative that the fit is given, by row. A graph's is (1, slope).
std::vector<std::pair<int, Point>> given_tangents(const FitDefinition& fit);
/// Sets the end condition if that is what gives `row` its tangent, and otherwise its derivative.
FitDefinition with_tangent(FitDefinition fit, int row, const std::optional<Point>& tangent);

/// A fit of `source`'s points, by the method of `like`. Its weights count if that method has any.
FitDefinition fit_of(const CurveDefinition& source, const FitDefinition& like);

/// Of a fit item: the rows that it was given as corners, or that its method found.
std::set<int> corner_rows(const Item& item);

/// How far the data reaches in the directions that its errors are measured in.
double size_for_tolerance(const FitDefinition& fit);
/// The same, where the bounds of its data are known.
double size_for_tolerance(const FitDefinition& fit, const Bounds& bounds);

}  // namespace batten
