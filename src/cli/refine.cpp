#include <fmt/format.h>

#include <iostream>

#include "batten/detail/checks.hpp"
#include "batten/queries.hpp"
#include "batten/simplify.hpp"
#include "cli/commands.hpp"
#include "scene/file/scene_file.hpp"
#include "spline/exact/exact_refine.hpp"

namespace batten {
namespace {

CurveDefinition accepted(const Simplification& outcome, const std::string& action,
                         const RefineOptions& options) {
  const double tolerance =
      options.tolerance ? number_argument("--tolerance", *options.tolerance) : 0;
  if (tolerance < 0)
    throw WrongCall(fmt::format("--tolerance is {}; it must not be negative", tolerance));
  if (!outcome.is_exact && outcome.deviation > tolerance) {
    throw Error(Fault::tolerance,
                fmt::format("{} would change the shape, with a deviation of {:.6g}; {}", action,
                            outcome.deviation,
                            options.tolerance ? fmt::format("the tolerance is {}", tolerance)
                                              : "give a --tolerance that allows it"));
  }
  std::cerr << fmt::format("batten: {} gave a deviation of {:.6g}\n", action, outcome.deviation);
  return outcome.result;
}

std::vector<CurveDefinition> refined_curves(const Curve& curve, const RefineOptions& options) {
  if (options.insert_knot)
    return {insert_knot_exactly(curve, number_argument("--insert-knot", *options.insert_knot))};
  if (options.remove_knot) {
    const double u = number_argument("--remove-knot", *options.remove_knot);
    return {accepted(remove_knot(curve, u), fmt::format("removing the knot {}", u), options)};
  }
  if (options.reduce)
    return {accepted(reduce_degree(curve), fmt::format("reducing to degree {}", curve.degree() - 1),
                     options)};
  if (options.split) return split_exactly(curve, number_argument("--split", *options.split));
  if (options.bezier) return bezier_pieces_exactly(curve);
  if (options.midpoints) return {refine_at_midpoints_exactly(curve)};
  check_degree(curve.degree() + options.elevate.value_or(0));
  CurveDefinition result = curve.definition();
  for (int i = 0; i < options.elevate; ++i) result = elevate_degree_exactly(Curve(result));
  return {result};
}

SurfaceDefinition refined_surface(const Surface& surface, const RefineOptions& options) {
  if (options.along.empty())
    throw WrongCall("the item is a surface, so this needs --along u or --along v");
  const Along along = options.along == "u" ? along_u : along_v;
  if (options.insert_knot)
    return insert_knot_exactly(surface, along,
                               number_argument("--insert-knot", *options.insert_knot));
  if (options.midpoints) return refine_at_midpoints_exactly(surface, along);
  if (!options.elevate)
    throw Error(Fault::missing,
                "the item is a surface, which takes --insert-knot, --midpoints or --elevate");
  check_degree(surface.degree(along) + *options.elevate);
  SurfaceDefinition result = surface.definition();
  for (int i = 0; i < options.elevate; ++i) result = elevate_degree_exactly(Surface(result), along);
  return result;
}

Item offset_item(const Scene& scene, int index, const RefineOptions& options) {
  const Curve& curve = curve_of(scene.items[index]);
  const double distance = number_argument("--offset", *options.offset);
  const double tolerance = options.tolerance ? number_argument("--tolerance", *options.tolerance)
                                             : 1e-5 * bounds_of(curve.points()).diagonal();
  return {fmt::format("{}, offset by {}", scene.label(index), distance),
          offset_curve(curve, distance, tolerance)};
}

}  // namespace

void run_refine(const Input& input, const RefineOptions& options, std::ostream& out) {
  Scene scene = input.read();
  const int index = input.index_in(scene);
  const Item& item = scene.items[index];
  if (options.offset) {
    scene.insert(count_of(scene.items), {offset_item(scene, index, options)});
  } else if (item.surface()) {
    scene.items[index] = item.edited(refined_surface(*item.surface(), options));
  } else {
    scene = scene.with_curves(index, refined_curves(curve_of(item), options));
  }
  out << write_scene_to_keep({scene, {}});
}

}  // namespace batten
