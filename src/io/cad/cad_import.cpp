#include "io/cad/cad_import.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "batten/error.hpp"
#include "scene/units.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr int most_visits = 5'000'000;
constexpr size_t most_copied_bytes = size_t{160} << 20U;
constexpr size_t most_imported_items = 20'000;

}  // namespace

void CadImport::visit(int depth) {
  if (depth > max_depth)
    throw Error(Fault::too_large,
                tr("its parts are nested more than {} deep, or one holds itself", max_depth));
  if (++visits_ > most_visits)
    throw Error(Fault::too_large, tr("its copies come to more than {} entities", most_visits));
}

void CadImport::count_bytes(size_t bytes) {
  if ((bytes_read_ += bytes) > most_copied_bytes)
    throw Error(Fault::too_large,
                tr("its copies come to more than {} MB", most_copied_bytes >> 20U));
}

void CadImport::add(const std::string& name, Recipe recipe, const Placement& placement) {
  std::vector<Point>& points = *points_of(recipe);
  point_count_ += points.size();
  if (scene_.items.size() == most_imported_items || point_count_ > max_points) {
    throw Error(Fault::too_large, tr("it has more than {} shapes or {} control points",
                                     most_imported_items, max_points));
  }
  for (Point& point : points) point = placement(point);
  if (auto* curve = std::get_if<CurveDefinition>(&recipe))
    curve->dimension = leaves_the_plane(points) ? 3 : 2;
  std::vector<double>& weights = *weights_of(recipe);
  if (weights.size() == points.size() &&
      std::count(weights.begin(), weights.end(), 1) == count_of(weights))
    weights.clear();
  const int count = ++name_counts_[name];
  scene_.items.emplace_back(count == 1 ? name : fmt::format("{} {}", name, count),
                            std::move(recipe));
}

void CadImport::add_unless_point(const std::string& name, CurveDefinition curve,
                                 const Placement& placement, std::string_view kind) {
  const auto is_at_start = [&](const Point& point) {
    return placement(point) == placement(curve.points[0]) && is_usable(placement(point));
  };
  if (std::all_of(curve.points.begin(), curve.points.end(), is_at_start))
    return skip(tr("{} of no size", kind));
  add(name, std::move(curve), placement);
}

void CadImport::note(const std::string& text) {
  if (notes_.size() < 12 && std::find(notes_.begin(), notes_.end(), text) == notes_.end())
    notes_.push_back(text);
}

Opened CadImport::finish(std::optional<double> metres_in_unit, const std::string& lack) {
  std::vector<std::string> counts;
  for (const auto& [kind, count] : skipped_) {
    if (counts.size() <= 20)
      counts.push_back(counts.size() == 20 ? "…"
                                           : fmt::format("{} × {}", count, shortened(kind, 40)));
  }
  if (is_empty())
    throw Error(Fault::missing,
                counts.empty() ? lack : tr("{}, only {}", lack, fmt::join(counts, ", ")));
  if (!counts.empty()) notes_.push_back(tr("Skipped {}.", fmt::join(counts, ", ")));
  for (const char* unit : {"m", "mm", "in", "ft"}) {
    if (metres_in(unit) == metres_in_unit) scene_.units = unit;
  }
  if (metres_in_unit && scene_.units.empty()) {
    scene_.units = "mm";
    for (Item& item : scene_.items) item = scaled(item, 1000 * *metres_in_unit);
    notes_.push_back(
        tr("Converted to millimetres; the file’s unit is {:.9g} mm.", 1000 * *metres_in_unit));
  }
  return {{std::move(scene_), {}}, Opened::Effect::adds_items, std::move(notes_)};
}

}  // namespace batten
