
#include <utility>

#include "batten/error.hpp"
#include "batten/refine.hpp"
#include "scene/kinds/kinds.hpp"
#include "scene/kinds/shape_solutions.hpp"
#include "scene/kinds/surface_json.hpp"
#include "spline/messages.hpp"
#include "spline/trim/trim.hpp"

namespace batten {
namespace {

/// An item that would show nothing could only puzzle its user.
void check_trim_meets_domain(const Surface& surface) {
  if (!is_trimmed(surface)) return;
  const auto [u, v] = domain_box(surface);
  if (boxes_overlap(box_round(surface.definition().trim[0]), {u, v})) return;
  throw Error(Fault::outside_domain,
              tr("the trim’s outline holds nothing of the domain [{}, {}] × [{}, {}]", u.from, u.to,
                 v.from, v.to));
}

/// The net of the part that the trim's outline reaches, where that is much less than the whole.
std::vector<Point> net_round_trim(const Surface& surface) {
  const PlaceBox box = box_round(surface.definition().trim[0]);
  SurfaceDefinition part = surface.definition();
  part.trim.clear();
  for (const Along along : both_directions) {
    const Interval domain = surface.domain(along);
    const Interval used{domain.clamp(box[along].from), domain.clamp(box[along].to)};
    if (used.length() < domain.length() / 2) part = clamp_to(Surface(part), along, used);
  }
  return std::move(part.points);
}

class SurfaceKind : public ItemKind {
 public:
  std::string_view key() const override { return "surface"; }
  Recipe read(const Field& item) const override { return read_surface(item); }
  void write(Json& json, const Recipe& recipe) const override {
    write_recipe(json, std::get<SurfaceDefinition>(recipe));
  }

  Solving solve(const Recipe& recipe, const Solution* /*previous*/) const override {
    SharedSolution solution =
        std::make_shared<const SurfaceSolution>(std::get<SurfaceDefinition>(recipe));
    check_trim_meets_domain(*solution->surface());
    return solution;
  }

  ItemTraits traits(const Item& item) const override {
    return {.dimension = 3, .net_size = item.as<SurfaceDefinition>()->size};
  }

  void add_extent(const Item& item, std::vector<Point>& points) const override {
    const std::vector<Point> net =
        is_trimmed(*item.surface()) ? net_round_trim(*item.surface()) : *item.points();
    points.insert(points.end(), net.begin(), net.end());
  }

  std::vector<Point>* points(Recipe& recipe) const override {
    return &std::get<SurfaceDefinition>(recipe).points;
  }
  std::vector<double>* weights(Recipe& recipe) const override {
    return &std::get<SurfaceDefinition>(recipe).weights;
  }
  std::vector<double>* knots(Recipe& recipe, Along along) const override {
    return &std::get<SurfaceDefinition>(recipe).knots[along];
  }

  Recipe with_lines(const Recipe& recipe, Along along, const LineEdit& change) const override {
    return with_lines_changed(std::get<SurfaceDefinition>(recipe), along, change);
  }
};

}  // namespace

const ItemKind& item_kind_for(const SurfaceDefinition& /*kind*/) {
  static const SurfaceKind instance;
  return instance;
}

}  // namespace batten
