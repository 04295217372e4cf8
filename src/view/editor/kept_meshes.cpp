#include "view/editor/kept_meshes.hpp"

#include "spline/mesh/surface_mesh.hpp"

namespace batten {

int KeptMeshes::segments_for(const Scene& scene) {
  const size_t count = scene.items.size();
  return count <= 64 ? 96 : count <= 256 ? 48 : 24;
}

const SurfaceMesh& KeptMeshes::of(const Scene& scene, int item, bool is_dragged) {
  const SharedSolution solution = scene.items[item].shared_solution();
  Kept& kept = by_item_[item];
  int segments = segments_for(scene);
  // A point of a larger net moves few of its patches, so its mesh is better kept.
  if (is_dragged && kept.mesh && solution->surface()->size().total() <= 1000)
    segments = kept.solution == solution ? kept.mesh->segments() : std::min(segments, 40);
  if (!kept.mesh || kept.mesh->segments() != segments) {
    kept.mesh = std::make_shared<SurfaceMesh>(*solution->surface(), segments);
  } else if (kept.solution != solution) {
    // A copy of the editor may still have a use for it as it is.
    if (kept.mesh.use_count() > 1) kept.mesh = std::make_shared<SurfaceMesh>(*kept.mesh);
    kept.mesh->update(*solution->surface());
  }
  kept.solution = solution;
  return *kept.mesh;
}

void KeptMeshes::follow(const Scene& scene) {
  const auto has_surface = [&](int item) {
    return item < count_of(scene.items) && scene.items[item].surface() != nullptr;
  };
  std::map<const Solution*, Kept> displaced;
  for (const auto& [item, kept] : by_item_) {
    if (!has_surface(item) || &scene.items[item].solution() != kept.solution.get())
      displaced.emplace(kept.solution.get(), kept);
  }
  for (int item = 0; item < count_of(scene.items) && !displaced.empty(); ++item) {
    if (const auto found = displaced.find(&scene.items[item].solution()); found != displaced.end())
      by_item_[item] = found->second;
  }
  std::erase_if(by_item_, [&](const auto& entry) { return !has_surface(entry.first); });
}

}  // namespace batten
