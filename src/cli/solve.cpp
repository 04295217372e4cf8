#include "cli/commands.hpp"
#include "scene/json.hpp"

namespace batten {
namespace {

Json solution_json(const Item& item) {
  const Curve& curve = curve_of(item);
  const Interval domain = curve.domain();
  return {{"name", item.name()},
          {"degree", curve.degree()},
          {"knots", curve.knots().values()},
          {"points", json_of(curve.points(), curve.dimension())},
          {"weights", curve.weights()},
          {"report", {{"domain", {domain.from, domain.to}}, {"closed", curve.is_closed()}}}};
}

}  // namespace

void run_solve(const Input& input, std::ostream& out) {
  const Scene scene = input.read();
  Json items = Json::array();
  for (const Item& item : input.item.empty() ? scene.items : std::vector{input.pick(scene)}) {
    items.push_back(solution_json(item));
  }
  out << json_text({{"items", items}});
}

}  // namespace batten
