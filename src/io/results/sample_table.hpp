#pragma once

#include "io/results/result_table.hpp"
#include "scene/item.hpp"

namespace batten {

struct BernsteinPolynomial;
class WeierstrassSolution;

/// Evenly spaced parameters with both ends, by their number or by the step between them.
struct Sampling {
  bool is_step = false;
  /// For u and for v.
  std::array<double, 2> amount{101, 101};
  /// Of a curve: whether so many are evenly spaced by length instead.
  bool is_by_length = false;

  /// Throws `Error` on a number or a step that is not one, or that would give too many.
  std::vector<double> parameters(const Item& item, Along along) const;
  /// Along u and along v. Throws `Error` if a table with so many numbers for each pair would be too
  /// large.
  std::array<std::vector<double>, 2> grid(const Item& item, int numbers) const;
};

// Each throws `Error` on a parameter outside the range, or a value that overflows.

/// A curve's values against u: `u,x,y`, then `dx,dy`, `d2x,d2y` and so on.
ResultTable sample_table(const Curve& curve, const std::vector<double>& parameters,
                         int derivative_count);
/// The same of a polynomial's graph, at any degree.
ResultTable sample_table(const BernsteinPolynomial& polynomial,
                         const std::vector<double>& parameters, int derivative_count);
/// The same with a column for each function.
ResultTable sample_table(const SplineSpace& basis, const std::vector<double>& parameters,
                         int derivative_count);

/// A surface's: `u,v,x,y,z`, then `dux,duy,duz`, `dvx,…`, `duux,…` and so on. `with_geometry` adds
/// the normal and the two curvatures, which are empty where it has no area.
ResultTable sample_table(const Surface& surface, const std::vector<Place>& places,
                         int derivative_count, bool with_geometry);

ResultTable sample_table(const TriangleDefinition& triangle, const std::vector<Place>& places,
                         int derivative_count, bool with_geometry);

/// The same over a grid, with v running fastest. The item has a surface, or is a triangle, for
/// which the places outside its domain are left out.
ResultTable sample_table(const Item& item, const Sampling& sampling, int derivative_count,
                         bool with_geometry);

/// x, f, and the approximations of some lower degrees and of its own, at every sample.
ResultTable weierstrass_table(const WeierstrassSolution& solution,
                              const std::vector<int>& lower_degrees);

}  // namespace batten
