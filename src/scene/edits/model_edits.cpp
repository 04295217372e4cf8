#include "scene/edits/model_edits.hpp"

#include <cmath>
#include <optional>

#include "hull/mesh/cut_offsets.hpp"
#include "hull/mesh/model.hpp"
#include "scene/kinds/hull_solution.hpp"
#include "text/numbers.hpp"

namespace batten {

HullDefinition with_placing(const Item& hull, const Placing& placing) {
  HullDefinition result = *hull.as<HullDefinition>();
  if (!result.form.model) return result;
  const double factor = placing.scale / result.form.model->placing.scale;
  result.form.model->placing = placing;
  result.form.waterlines.clear();
  const Bounds bounds = bounds_of(in_ship_axes(*result.form.model->model, placing).points);
  const double keel = placing.base_is_lowest ? 0 : bounds.low.z();
  const Interval after{keel, keel + bounds.high.z() - bounds.low.z()};
  const Interval before = hull_solution(hull).shape->heights();
  const auto move = [&](double& z) {
    z = round_to_decimal(keel + before.ratio_of(z) * after.length(), 1e-5 * after.length());
  };
  Loading& loading = result.loading;
  move(loading.draft);
  if (loading.kg) move(*loading.kg);
  if (loading.lpp) *loading.lpp *= factor;
  loading.lcg.reset();
  loading.trim *= factor;
  loading.tcg *= factor;
  loading.free_surface *= std::pow(factor, 4);
  return result;
}

HullDefinition as_offsets(const Item& hull) {
  const HullShape& shape = *hull_solution(hull).shape;
  return {form_of_offsets(shape.plating(), shape.form().waterlines),
          hull.as<HullDefinition>()->loading};
}

}  // namespace batten
