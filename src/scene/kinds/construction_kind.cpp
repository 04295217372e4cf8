#include <fmt/format.h>

#include "batten/construct.hpp"
#include "batten/evaluate.hpp"
#include "scene/file/json.hpp"
#include "scene/item_kind.hpp"
#include "scene/kinds/construction_solution.hpp"
#include "scene/kinds/curve_json.hpp"
#include "scene/kinds/kinds.hpp"
#include "spline/messages.hpp"
#include "spline/query/meetings.hpp"

namespace batten {
namespace {

void check_curve_count(Making method, int count) {
  if (takes_count(method, count)) return;
  constexpr std::array needs{
      tr_later("a ruled surface needs 2 curves, and there are {}"),
      tr_later("a loft needs 2 curves or more, and there are {}"),
      tr_later("a Coons patch needs 4 curves, and there are {}"),
      tr_later("a sweep needs 2 curves, a profile and a path, and there are {}")};
  throw Error(Fault::point_count, tr(fmt::runtime(needs[static_cast<size_t>(method)]), count));
}

class ConstructionKind : public ItemKind {
 public:
  std::string_view key() const override { return "construction"; }

  Recipe read(const Field& item) const override {
    item.allow_only({"type", "name", "method", "curves"});
    std::vector<CurveDefinition> curves;
    for (const Field& curve : item["curves"].elements()) {
      curve.allow_only({"degree", "points", "weights", "knots", "closed"});
      curves.push_back(read_curve_fields(curve));
    }
    return ConstructionDefinition::of(static_cast<Making>(item["method"].one_of(making_keys)),
                                      curves);
  }

  void write(Json& json, const Recipe& recipe) const override {
    const auto& definition = std::get<ConstructionDefinition>(recipe);
    json["method"] = making_keys[static_cast<size_t>(definition.method)];
    for (const CurveDefinition& curve : definition.curves())
      write_curve_fields(json["curves"].emplace_back(), curve);
  }

  Solving solve(const Recipe& recipe, const Solution* /*previous*/) const override {
    return std::make_shared<const ConstructionSolution>(std::get<ConstructionDefinition>(recipe));
  }

  ItemTraits traits(const Item& /*item*/) const override {
    return {.dimension = 3, .has_web = true};
  }

  void add_extent(const Item& item, std::vector<Point>& points) const override {
    points.insert(points.end(), item.points()->begin(), item.points()->end());
    // Its own control points can lie far from it.
    const Surface* surface = item.surface();
    if (!surface) return;
    for (const double u : evenly_spaced(surface->domain(along_u), 13)) {
      for (const double v : evenly_spaced(surface->domain(along_v), 25))
        points.push_back(point_at(*surface, {u, v}));
    }
  }

  std::vector<Point>* points(Recipe& recipe) const override {
    return &std::get<ConstructionDefinition>(recipe).points;
  }

  std::optional<Recipe> without(const Recipe& /*recipe*/,
                                const std::set<int>& /*points*/) const override {
    throw Error(Fault::conflict, tr("the curves of this surface keep their points; take them out "
                                    "of it, change them, and make it again"));
  }
};

}  // namespace

bool takes_count(Making method, int curve_count) {
  return method == Making::loft ? curve_count >= 2
                                : curve_count == (method == Making::coons ? 4 : 2);
}

ConstructionDefinition ConstructionDefinition::of(Making method,
                                                  std::span<const CurveDefinition> curves) {
  ConstructionDefinition definition{method};
  std::vector<Point>& points = definition.points;
  std::vector<int> ends;
  for (const CurveDefinition& curve : curves) {
    Member member{curve};
    member.form.points.clear();
    member.form.dimension = 3;
    for (const Point& point : curve.points) {
      const bool is_end = method == Making::coons &&
                          (&point == &curve.points.front() || &point == &curve.points.back());
      const auto same = std::find_if(ends.begin(), ends.end(),
                                     [&](int end) { return is_end && points[end] == point; });
      member.indices.push_back(same == ends.end() ? count_of(points) : *same);
      if (member.indices.back() < count_of(points)) continue;
      points.push_back(point);
      if (is_end) ends.push_back(member.indices.back());
    }
    definition.members.push_back(std::move(member));
  }
  return definition;
}

std::vector<CurveDefinition> ConstructionDefinition::curves() const {
  std::vector<CurveDefinition> all;
  for (const Member& member : members) {
    all.push_back(member.form);
    for (const int index : member.indices) all.back().points.push_back(points[index]);
  }
  return all;
}

SurfaceDefinition made_surface(Making method, std::span<const Curve> curves) {
  check_curve_count(method, count_of(curves));
  switch (method) {
    case Making::ruled:
      return ruled_surface(curves[0], curves[1]);
    case Making::loft:
      return lofted_surface(curves);
    case Making::coons:
      return coons_patch(curves);
    case Making::sweep:
      return swept_surface(curves[0], curves[1]);
  }
  std::abort();
}

bool looks_like_path(const Curve& first, const Curve& second) {
  const double ratio = bounds_of(first.points()).diagonal() / bounds_of(second.points()).diagonal();
  // Of two that are about as large, a loop is the profile.
  if (ends_meet(first) != ends_meet(second) && ratio > 0.5 && ratio < 2) return ends_meet(second);
  return ratio > 1;
}

ConstructionSolution::ConstructionSolution(const ConstructionDefinition& definition) {
  check_curve_count(definition.method, count_of(definition.members));
  for (CurveDefinition& curve : definition.curves()) {
    try {
      curves.emplace_back(std::move(curve));
    } catch (const Error& error) {
      throw error.within(tr("curve {}", curves.size()));
    }
  }
  try {
    surface_.emplace(made_surface(definition.method, curves));
  } catch (const Error& error) {
    problem = error.what();
  }
}

const ItemKind& item_kind_for(const ConstructionDefinition& /*kind*/) {
  static const ConstructionKind instance;
  return instance;
}

}  // namespace batten
