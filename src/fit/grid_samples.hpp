#pragma once

#include "fit/samples.hpp"
#include "fit/surface_definition.hpp"
#include "spline/surface.hpp"

namespace batten {

/// A grid of data with its parameters, as the methods take it.
struct GridSamples {
  /// The data as a net of degree 1. Neighbouring lines that are identical have been merged.
  SurfaceDefinition net;
  /// For each line of that net. They increase strictly, from 0 to 1.
  std::array<std::vector<double>, 2> t;
  /// For each row and each column of the data, the line here that stands for it.
  std::array<std::vector<int>, 2> of_line;
  std::vector<std::string> notes;

  /// `lines`, which has the data's count along that direction, with each line there replaced by
  /// its fit. A linear method, run along u and then along v, is its own tensor product.
  SurfaceDefinition fitted(const SurfaceDefinition& lines, Along along,
                           const std::function<CurveDefinition(Samples&)>& fit) const;
};

/// Parameters are averaged over the lines, leaving out those that are a single point. Throws
/// `Error` if there are not two different lines in each direction.
GridSamples prepare_grid(const SurfaceFitDefinition& fit);

}  // namespace batten
