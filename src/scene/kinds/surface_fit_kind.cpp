
#include "batten/detail/checks.hpp"
#include "fit/surface/surface_fitter.hpp"
#include "fit/surface/surface_methods.hpp"
#include "scene/kinds/kinds.hpp"
#include "scene/kinds/surface_fit_solution.hpp"
#include "scene/kinds/surface_json.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

class SurfaceFitSolver : public Solver {
 public:
  explicit SurfaceFitSolver(const SurfaceFitDefinition& fit) : fit_(fit), fitter_(fit) {
    check_net(fit.size, fit.data);
  }

  double progress() const override { return fitter_.progress(); }
  bool takes_many_steps() const override { return name_of(fit_.method).aim == Aim::within; }

  SharedSolution stand_in(const Solution& previous) const override {
    return previous.surface() ? std::make_shared<Unsolved>(*previous.surface())
                              : std::make_shared<Unsolved>();
  }

 private:
  SharedSolution advance() override {
    std::optional<SurfaceFitResult> result = fitter_.step();
    if (!result) return nullptr;
    const auto solution = std::make_shared<SurfaceFitSolution>(std::move(*result));
    if (!solution->report().converged) {
      solution->problem =
          tr("the tolerance {} cannot be met: the nearest surface is {:.6g} from the data",
             fit_.tolerance.value_or(0), solution->report().max_error);
    }
    return solution;
  }

  const SurfaceFitDefinition& fit_;
  SurfaceFitter fitter_;
};

class SurfaceFitKind : public ItemKind {
 public:
  std::string_view key() const override { return "surface-fit"; }
  Recipe read(const Field& item) const override { return read_surface_fit(item); }
  void write(Json& json, const Recipe& recipe) const override {
    write_recipe(json, std::get<SurfaceFitDefinition>(recipe));
  }

  Solving solve(const Recipe& recipe, const Solution* /*previous*/) const override {
    return std::make_unique<SurfaceFitSolver>(std::get<SurfaceFitDefinition>(recipe));
  }

  ItemTraits traits(const Item& item) const override {
    return {.dimension = 3, .net_size = item.as<SurfaceFitDefinition>()->size, .has_data = true};
  }

  void add_extent(const Item& item, std::vector<Point>& points) const override {
    points.insert(points.end(), item.points()->begin(), item.points()->end());
    if (const SurfaceFitReport* report = surface_fit_report(item); report && report->stray.swing)
      points.push_back(report->stray.swing->place.point);
  }

  std::vector<Point>* points(Recipe& recipe) const override {
    return &std::get<SurfaceFitDefinition>(recipe).data;
  }

  Recipe with_lines(const Recipe& recipe, Along along, const LineEdit& change) const override {
    SurfaceFitDefinition fit = std::get<SurfaceFitDefinition>(recipe);
    SurfaceDefinition net = with_lines_changed({{0, 0}, fit.size, fit.data}, along, change);
    fit.size = net.size;
    fit.data = std::move(net.points);
    if (fit.degree)
      (*fit.degree)[along] = std::min((*fit.degree)[along], fit.size.count(along) - 1);
    if (fit.count) (*fit.count)[along] = std::min((*fit.count)[along], fit.size.count(along));
    return fit;
  }
};

}  // namespace

const ItemKind& item_kind_for(const SurfaceFitDefinition& /*kind*/) {
  static const SurfaceFitKind instance;
  return instance;
}

}  // namespace batten
