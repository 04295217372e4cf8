
#include "batten/detail/checks.hpp"
#include "scene/file/json.hpp"
#include "scene/kinds/kinds.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

class BasisSolution : public SolutionOf<BasisSolution> {
 public:
  explicit BasisSolution(BasisDefinition basis) : basis_(std::move(basis)) {}

  std::optional<SplineSpace> space(Along along) const override {
    if (along == along_v) return std::nullopt;
    return SplineSpace::of(basis_.degree, basis_.knots);
  }

 private:
  BasisDefinition basis_;
};

class BasisKind : public ItemKind {
 public:
  std::string_view key() const override { return "basis"; }

  Recipe read(const Field& item) const override {
    item.allow_only({"type", "name", "degree", "knots"});
    return BasisDefinition{item["degree"].integer(), item["knots"].numbers()};
  }

  void write(Json& json, const Recipe& recipe) const override {
    const auto& basis = std::get<BasisDefinition>(recipe);
    json["degree"] = basis.degree;
    json["knots"] = basis.knots;
  }

  Solving solve(const Recipe& recipe, const Solution* /*previous*/) const override {
    const auto& basis = std::get<BasisDefinition>(recipe);
    check_degree(basis.degree);
    if (count_of(basis.knots) < basis.degree + 2) {
      throw Error(Fault::knot_count,
                  tr("one basis function of degree {} needs {} knots; there are {}", basis.degree,
                     basis.degree + 2, basis.knots.size()));
    }
    check_knot_order(basis.knots);
    check_multiplicities(basis.degree, basis.knots);
    return std::make_shared<const BasisSolution>(basis);
  }

  ItemTraits traits(const Item& /*item*/) const override { return {}; }
  void add_extent(const Item& /*item*/, std::vector<Point>& /*points*/) const override {}

  std::vector<double>* knots(Recipe& recipe, Along /*along*/) const override {
    return &std::get<BasisDefinition>(recipe).knots;
  }
};

}  // namespace

const ItemKind& item_kind_for(const BasisDefinition& /*kind*/) {
  static const BasisKind instance;
  return instance;
}

}  // namespace batten
