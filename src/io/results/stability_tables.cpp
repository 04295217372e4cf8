#include "io/results/stability_tables.hpp"

#include <fmt/format.h>

#include "batten/error.hpp"
#include "hull/afloat/cross_curves.hpp"
#include "scene/kinds/hull_solution.hpp"
#include "spline/messages.hpp"

namespace batten {

LoadCondition floating_condition(const Item& hull, std::optional<double> displacement) {
  const Loading& loading = hull.as<HullDefinition>()->loading;
  if (!loading.kg)
    throw Error(
        Fault::missing,
        tr("her stability needs KG, the height of her centre of gravity, and none is given"));
  const HullShape& shape = *hull_solution(hull).shape;
  LoadCondition condition = condition_of(shape, loading, displacement);
  if (!condition.sinks) return condition;
  throw Error(Fault::outside_domain,
              displacement ? sinking_text(shape.plating(), condition)
                           : tr("She sinks: at a draft of {} m the whole hull is under water.",
                                loading.draft));
}

std::vector<double> tabled_heels(const LoadCondition& condition) {
  std::vector<double> heels;
  for (int angle = 0; angle <= 180; angle += 5)
    heels.push_back(condition.gravity.y() > 0 ? -angle : angle);
  return heels;
}

ResultTable gz_table(const std::vector<Heeled>& states) {
  ResultTable table{"GZ curve", {"Heel (°)", "GZ (m)", "KN (m)", "Trim (m)"}};
  for (const Heeled& state : states) {
    // Where no trim balances her there is no lever to give.
    if (state.upends)
      table.values.insert(table.values.end(), {state.heel, NAN, NAN, NAN});
    else
      table.values.insert(table.values.end(), {state.heel, state.gz, state.kn, state.trim});
  }
  return table;
}

ResultTable criteria_table(const Stability& stability) {
  ResultTable table{"Criteria", {"Criterion, for study", "Value", "Least", "Passes (1 or 0)"}};
  for (const Criterion& one : stability.criteria) {
    table.labels.push_back(fmt::format("{} ({})", one.title, one.unit));
    table.values.insert(table.values.end(), {one.value, one.least, one.passes() ? 1.0 : 0.0});
  }
  return table;
}

ResultTable gz_table(const Item& hull) {
  const LoadCondition condition = floating_condition(hull);
  return gz_table(
      heeled_at(hull_solution(hull).shape->plating(), condition, tabled_heels(condition)));
}

ResultTable criteria_table(const Item& hull) {
  return criteria_table(
      stability_of(gz_curve(hull_solution(hull).shape, floating_condition(hull))));
}

ResultTable cross_curves_table(const Item& hull) {
  const Loading& loading = hull.as<HullDefinition>()->loading;
  CrossCurves curves;
  curves.set(hull_solution(hull).shape, loading.fixed_trim);
  curves.finish();
  ResultTable table{"Cross curves", {"Displacement (t)", "Draft (m)"}};
  for (const double heel : CrossCurves::heels)
    table.header.push_back(fmt::format("KN at {}° (m)", heel));
  for (const CrossCurves::Row& row : curves.rows()) {
    table.values.insert(table.values.end(), {row.volume * loading.density, row.draft});
    table.values.insert(table.values.end(), row.kn.begin(), row.kn.end());
  }
  return table;
}

}  // namespace batten
