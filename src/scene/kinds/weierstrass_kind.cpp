
#include "scene/file/json.hpp"
#include "scene/kinds/kinds.hpp"
#include "scene/kinds/weierstrass_solution.hpp"
#include "spline/messages.hpp"
#include "text/expression.hpp"

namespace batten {
namespace {

class WeierstrassKind : public ItemKind {
 public:
  std::string_view key() const override { return "weierstrass"; }

  Recipe read(const Field& item) const override {
    item.allow_only({"type", "name", "function", "interval", "degree", "tolerance", "samples"});
    const std::vector<double> ends = item["interval"].numbers();
    if (ends.size() != 2) item["interval"].refuse(tr("it must be a list of 2 numbers"));
    WeierstrassDefinition asked{.function = item["function"].text(),
                                .interval = {ends[0], ends[1]}};
    if (const auto degree = item.find("degree")) asked.degree = degree->integer();
    if (const auto tolerance = item.find("tolerance")) asked.tolerance = tolerance->number();
    if (const auto samples = item.find("samples")) asked.samples = samples->integer();
    return asked;
  }

  void write(Json& json, const Recipe& recipe) const override {
    const auto& asked = std::get<WeierstrassDefinition>(recipe);
    json["function"] = asked.function;
    json["interval"] = {asked.interval.from, asked.interval.to};
    if (asked.degree) json["degree"] = *asked.degree;
    if (asked.tolerance) json["tolerance"] = *asked.tolerance;
    if (asked.samples) json["samples"] = *asked.samples;
  }

  Solving solve(const Recipe& recipe, const Solution* /*previous*/) const override {
    const auto& asked = std::get<WeierstrassDefinition>(recipe);
    if (asked.degree.has_value() == asked.tolerance.has_value())
      throw Error(Fault::syntax, tr(R"(give either "degree" or "tolerance")"));
    return std::make_shared<const WeierstrassSolution>(asked);
  }

  ItemTraits traits(const Item& /*item*/) const override { return {.is_graph = true}; }

  void add_extent(const Item& item, std::vector<Point>& points) const override {
    if (const Curve* curve = item.curve())
      points.insert(points.end(), curve->points().begin(), curve->points().end());
    const WeierstrassSolution& solved = weierstrass_solution(item);
    const std::vector<double>& values = solved.approximation.sample_values();
    const auto [low, high] = std::minmax_element(values.begin(), values.end());
    points.emplace_back(solved.polynomial.interval.from, *low - solved.error / 2, 0);
    points.emplace_back(solved.polynomial.interval.to, *high + solved.error / 2, 0);
  }
};

}  // namespace

WeierstrassSolution::WeierstrassSolution(const WeierstrassDefinition& asked)
    : approximation(parse_function(asked.function), asked.interval, asked.samples),
      polynomial(approximation.polynomial(
          asked.degree ? *asked.degree : approximation.least_degree(*asked.tolerance))),
      error(approximation.max_error(polynomial)) {
  if (asked.tolerance && !is_within(error, *asked.tolerance)) {
    problem =
        tr("the tolerance {} cannot be met: the highest degree, {}, reaches an error of {:.6g}",
           *asked.tolerance, polynomial.degree(), error);
  }
  if (polynomial.degree() <= max_degree) curve_.emplace(graph());
}

CurveDefinition WeierstrassSolution::graph() const {
  const int n = polynomial.degree();
  CurveDefinition curve{.degree = n};
  for (const double x : evenly_spaced(polynomial.interval, n + 1)) {
    curve.points.emplace_back(x, polynomial.values[curve.points.size()], 0);
  }
  curve.knots.assign(n + 1, polynomial.interval.from);
  curve.knots.resize(2 * n + 2, polynomial.interval.to);
  return curve;
}

const ItemKind& item_kind_for(const WeierstrassDefinition& /*kind*/) {
  static const WeierstrassKind instance;
  return instance;
}

}  // namespace batten
