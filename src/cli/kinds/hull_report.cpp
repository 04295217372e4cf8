#include "cli/hull_input.hpp"
#include "cli/kinds/kinds.hpp"
#include "io/results/hull_tables.hpp"
#include "scene/kinds/hull_solution.hpp"

namespace batten {
namespace {

Json sections_json(const HullShape& shape) {
  Json sections = Json::array();
  for (size_t i = 0; i < shape.sections().size(); ++i) {
    const auto add = [](Json& json, const std::optional<Curve>& curve,
                        const FitDefinition& offsets) {
      // A section of one point is a curve of degree 0.
      if (!offsets.data.empty())
        add_curve(json, curve ? curve->definition()
                              : CurveDefinition{
                                    .degree = 0, .points = {offsets.data[0]}, .knots = {0, 1}});
    };
    const Station& station = shape.form().stations[i];
    Json json{{"x", station.x}};
    add(json, shape.sections()[i].curve, station.section);
    if (!station.bulb.data.empty()) add(json["bulb"], shape.sections()[i].bulb, station.bulb);
    sections.push_back(std::move(json));
  }
  return sections;
}

class HullCommandReport : public KindReport {
 public:
  void add_solution(Json& json, const Item& item) const override {
    const HullSolution& solved = hull_solution(item);
    warn_of_faults(item);
    json["sections"] = sections_json(*solved.shape);
    for (const Particular& one : particulars(*solved.hydrostatics))
      json["report"][std::string(one.key)] = one.value;
  }

  Error lack_of_curve(const Item& /*item*/) const override {
    return {Fault::missing, "this needs a curve, and the item is a hull"};
  }
};

}  // namespace

const KindReport& report_for(const HullDefinition& /*kind*/) {
  static const HullCommandReport instance;
  return instance;
}

}  // namespace batten
