
#include <utility>

#include "batten/detail/fit_methods.hpp"
#include "batten/evaluate.hpp"
#include "fit/fitter.hpp"
#include "scene/edits/fit_edits.hpp"
#include "scene/kinds/fit_job.hpp"
#include "scene/kinds/fit_json.hpp"
#include "scene/kinds/fit_solution.hpp"
#include "scene/kinds/kinds.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

class FitSolver : public Solver {
 public:
  explicit FitSolver(const FitDefinition& fit) : fit_(fit), fitter_(fit) {
    check_well_formed(fit);
    if (suits_background(fit)) elsewhere_ = std::make_unique<BackgroundFit>(fit);
  }

  double progress() const override {
    return elsewhere_ ? elsewhere_->progress() : fitter_.progress();
  }
  bool needs_pause() const override {
    return elsewhere_ && elsewhere_->stage() != RoundTrip::Stage::receiving;
  }
  void work_alone() override { elsewhere_.reset(); }
  bool takes_many_steps() const override { return batten::takes_many_steps(fit_); }

  SharedSolution stand_in(const Solution& previous) const override {
    // Even a copy of the curve before could hold up a frame.
    constexpr size_t most_copied_points = 200'000;
    const Curve* curve = previous.curve();
    if (curve && curve->points().size() > most_copied_points) return std::make_shared<Unsolved>();
    // Choosing ρ is the slow part of smoothing, and a small edit hardly changes it.
    const auto* before = previous.as<FitSolution>();
    if (fit_.method == Method::smoothing && before && before->report().rho && !elsewhere_)
      return solved_at_once(with_rho(fit_, {*before->report().rho}, before->report().spacing));
    return curve && curve->dimension() == fit_.dimension ? std::make_shared<Unsolved>(*curve)
                                                         : std::make_shared<Unsolved>();
  }

 private:
  static SharedSolution solved_at_once(const FitDefinition& fit) {
    FitSolver solver(fit);
    solver.work_alone();
    SharedSolution solution;
    while (!solution) solution = solver.step();
    return solution;
  }

  std::optional<FitResult> step_elsewhere() {
    const RoundTrip::Stage stage = elsewhere_->stage();
    if (stage == RoundTrip::Stage::done || stage == RoundTrip::Stage::failed)
      return elsewhere_->take_result();
    if (elsewhere_->step() == RoundTrip::Stage::unavailable) work_alone();
    return std::nullopt;
  }

  SharedSolution advance() override {
    if (received_) {
      received_->curve_bounds();  // The frame that first draws it has enough else to do.
      return std::exchange(is_measured_, true) ? received_ : nullptr;
    }
    std::optional<FitResult> result = elsewhere_ ? step_elsewhere() : fitter_.step();
    if (!result) return nullptr;
    const auto solution = std::make_shared<FitSolution>(std::move(*result));
    if (const FitReport& report = solution->report(); !report.converged) {
      solution->problem =
          tr("the tolerance {} cannot be met: the nearest curve is {:.6g} from row {}",
             fit_.tolerance.value_or(0), report.max_error,
             std::max_element(report.errors.begin(), report.errors.end()) - report.errors.begin());
    }
    if (!elsewhere_) return solution;
    received_ = solution;
    return nullptr;
  }

  const FitDefinition& fit_;
  Fitter fitter_;
  /// While it is set, `fitter_` is not used.
  std::unique_ptr<BackgroundFit> elsewhere_;
  SharedSolution received_;
  bool is_measured_ = false;
};

class FitKind : public ItemKind {
 public:
  std::string_view key() const override { return "fit"; }
  Recipe read(const Field& item) const override { return read_fit(item); }
  void write(Json& json, const Recipe& recipe) const override {
    write_recipe(json, std::get<FitDefinition>(recipe));
  }

  Solving solve(const Recipe& recipe, const Solution* /*previous*/) const override {
    return std::make_unique<FitSolver>(std::get<FitDefinition>(recipe));
  }

  ItemTraits traits(const Item& item) const override {
    const FitDefinition& fit = *item.as<FitDefinition>();
    return {.dimension = fit.dimension,
            .is_closed = fit.closed && !fit.is_graph(),
            .is_graph = fit.is_graph() && fit.dimension == 2,
            .has_data = true};
  }

  /// Its control points can lie far from anything of interest, so the curve is sampled.
  void add_extent(const Item& item, std::vector<Point>& points) const override {
    if (item.point_count() > many_points) {
      item.point_bounds().add_outermost(points);
    } else {
      points.insert(points.end(), item.points()->begin(), item.points()->end());
    }
    const FitReport* report = fit_report(item);
    if (!report) return;
    for (int i = 0; i <= 200; ++i)
      points.push_back(de_boor(*item.curve(), item.curve()->domain().at(i / 200.0)));
    // These lie along the tangents, whose handles should be in view. The last points past the end.
    if (item.as<FitDefinition>()->method == Method::hermite && item.point_count() <= 100) {
      const auto& controls = item.curve()->points();
      points.insert(points.end(), controls.begin(), controls.end());
      if (!item.is_closed())
        points.emplace_back(2 * controls.back() - controls[controls.size() - 2]);
    }
    if (report->swing) points.push_back(report->swing->point);
  }

  std::vector<Point>* points(Recipe& recipe) const override {
    return &std::get<FitDefinition>(recipe).data;
  }

  std::optional<Recipe> with_point(const Recipe& recipe, int index,
                                   const Point& point) const override {
    return with_row_inserted(std::get<FitDefinition>(recipe), index, point);
  }
  std::optional<Recipe> without(const Recipe& recipe, const std::set<int>& points) const override {
    return without_rows(std::get<FitDefinition>(recipe), points);
  }
};

}  // namespace

const ItemKind& item_kind_for(const FitDefinition& /*kind*/) {
  static const FitKind instance;
  return instance;
}

}  // namespace batten
