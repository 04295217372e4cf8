#include "hull/mesh/closed_model.hpp"
#include "scene/kinds/hull_json.hpp"
#include "scene/kinds/hull_solution.hpp"
#include "scene/kinds/kinds.hpp"

namespace batten {
namespace {

bool has_same_drafts(const Hydrostatics& a, const Hydrostatics& b) {
  return a.draft == b.draft && a.trim == b.trim && a.length == b.length;
}

SharedSolution solve_hull(const HullDefinition& hull, const Solution* previous,
                          Loft::Finish finish) {
  check_well_formed(hull);
  const HullSolution* before = previous ? previous->as<HullSolution>() : nullptr;
  const auto solved = std::make_shared<HullSolution>();
  if (before && before->shape->is_of(hull.form) &&
      (finish == Loft::Finish::rough || !before->shape->is_rough())) {
    solved->shape = before->shape;
    solved->suspects = before->suspects;
  } else if (hull.form.model) {
    solved->shape = std::make_shared<const HullShape>(hull.form, close_model(*hull.form.model));
    solved->suspects = std::make_shared<const std::vector<Suspect>>();
  } else {
    solved->shape = std::make_shared<const HullShape>(
        hull.form, before ? before->shape.get() : nullptr, finish);
    solved->suspects = std::make_shared<const std::vector<Suspect>>(find_suspects(hull.form));
  }
  try {
    const Hydrostatics& at =
        solved->hydrostatics.emplace(hydrostatics(*solved->shape, hull.loading));
    // A drag of the heel or of G leaves the textbook's table as it was.
    const bool is_as_before = before && before->shape == solved->shape && before->hydrostatics &&
                              has_same_drafts(*before->hydrostatics, at);
    solved->textbook = is_as_before
                           ? before->textbook
                           : textbook(*solved->shape, at.draft, at.trim, at.perpendiculars);
  } catch (const Error& error) {
    solved->problem = error.what();
  }
  if (const ModelSurvey* survey = solved->shape->survey()) {
    const Plane level{Point::UnitZ(), hull.loading.draft};
    solved->faults = faults_of(*survey, solved->hydrostatics ? solved->hydrostatics->water : level,
                               level.offset);
  }
  return solved;
}

class HullKind : public ItemKind {
 public:
  std::string_view key() const override { return "hull"; }
  Recipe read(const Field& item) const override { return read_hull(item); }
  void write(Json& json, const Recipe& recipe) const override {
    write_recipe(json, std::get<HullDefinition>(recipe));
  }

  Solving solve(const Recipe& recipe, const Solution* previous) const override {
    return solve_hull(std::get<HullDefinition>(recipe), previous, Loft::Finish::fine);
  }

  SharedSolution sketch(const Recipe& recipe, const Solution& previous) const override {
    return solve_hull(std::get<HullDefinition>(recipe), &previous, Loft::Finish::rough);
  }

  ItemTraits traits(const Item& /*item*/) const override {
    return {.dimension = 3, .is_in_metres = true};
  }
  /// It is never on the canvas with others, and frames its own views.
  void add_extent(const Item& /*item*/, std::vector<Point>& /*points*/) const override {}
};

}  // namespace

const ItemKind& item_kind_for(const HullDefinition& /*kind*/) {
  static const HullKind instance;
  return instance;
}

}  // namespace batten
