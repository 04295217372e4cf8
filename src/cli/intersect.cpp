#include "batten/evaluate.hpp"
#include "batten/queries.hpp"
#include "cli/commands.hpp"
#include "scene/file/json.hpp"

namespace batten {
namespace {

Json intersection_json(const Scene& scene, std::array<int, 2> items, const Intersection& one) {
  const Curve& first = *scene.items[items[0]].curve();
  const int dimension = std::max(first.dimension(), scene.items[items[1]].dimension());
  Json json{{"items", items}, {"u", one.u}, {"point", json_of(one.point, dimension)}};
  if (one.kind == Intersection::Kind::tangent) json["tangent"] = true;
  if (one.kind == Intersection::Kind::overlap)
    json["overlap"] = {{"u", one.u_end},
                       {"point", json_of(de_boor(first, one.u_end[0]), dimension)}};
  return json;
}

}  // namespace

void run_intersect(const Input& input, std::ostream& out) {
  const Scene scene = input.read();
  const bool takes_all = input.item.empty();
  const int chosen = takes_all ? 0 : input.index_in(scene);
  if (!takes_all) curve_of(scene.items[chosen]);
  const std::vector<int> curves = curve_indices(scene);
  if (curves.empty()) throw Error(Fault::missing, input.path + ": the scene has no curves");
  std::vector<Bounds> boxes(scene.items.size());
  for (const int index : curves) {
    Bounds& box = boxes[index] = scene.items[index].solution().control_bounds();
    const Point margin = Point::Constant(1e-8 * box.diagonal() + 1e-13 * box.magnitude());
    box = {box.low - margin, box.high + margin};
  }

  Json found = Json::array();
  for (const int first : curves) {
    for (const int second : curves) {
      const bool are_apart = (boxes[first].low - boxes[second].high).maxCoeff() > 0 ||
                             (boxes[second].low - boxes[first].high).maxCoeff() > 0;
      const bool is_wanted = takes_all || chosen == first || chosen == second;
      if (second < first || are_apart || !is_wanted) continue;
      const Curve& curve = *scene.items[first].curve();
      for (const Intersection& one : first == second
                                         ? self_intersections(curve)
                                         : intersections(curve, *scene.items[second].curve()))
        found.push_back(intersection_json(scene, {first, second}, one));
    }
  }
  out << json_text(found);
}

}  // namespace batten
