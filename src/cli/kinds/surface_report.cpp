#include "cli/kinds/kinds.hpp"
#include "io/results/as_written.hpp"
#include "scene/kinds/surface_fit_solution.hpp"
#include "scene/kinds/surface_json.hpp"

namespace batten {
namespace {

void add_surface_fit_report(Json& report, const SurfaceFitReport& fit) {
  report["max_error"] = fit.max_error;
  report["rms_error"] = fit.rms_error;
  report["stray"] = fit.stray.distance;
  if (const std::optional<SurfaceSwing>& swing = fit.stray.swing)
    report["swing"] = swing_json(swing->place, swing->along == along_u ? "rows" : "columns", 3);
  if (fit.is_held) report["held"] = true;
  report["converged"] = fit.converged;
  report["parameters"] = fit.parameters;
  if (!fit.notes.empty()) report["notes"] = fit.notes;
}

class SurfaceCommandReport : public KindReport {
 public:
  void add_solution(Json& json, const Item& item) const override {
    const Surface surface = as_written(*item.surface());
    const SurfaceDefinition whole = surface.written_out();
    json["degree"] = whole.degree;
    json["knots"] = whole.knots;
    json["points"] = net_json(whole.size, whole.points);
    json["weights"] = net_json(whole.size, whole.weights);
    if (!whole.trim.empty()) json["trim"] = trim_json(whole.trim);
    Json report;
    report["closed"] = surface.definition().closed;
    for (const Along along : both_directions)
      report["domain"].push_back({surface.domain(along).from, surface.domain(along).to});
    if (const SurfaceFitReport* fit = surface_fit_report(item))
      add_surface_fit_report(report, *fit);
    json["report"] = report;
  }

  Error lack_of_curve(const Item& /*item*/) const override {
    return {Fault::missing, "this needs a curve, and the item is a surface"};
  }
};

}  // namespace

const KindReport& report_for(const SurfaceDefinition& /*kind*/) {
  static const SurfaceCommandReport instance;
  return instance;
}

const KindReport& report_for(const SurfaceFitDefinition& /*kind*/) {
  static const SurfaceCommandReport instance;
  return instance;
}

const KindReport& report_for(const ConstructionDefinition& /*kind*/) {
  return report_for(SurfaceDefinition{});
}

}  // namespace batten
