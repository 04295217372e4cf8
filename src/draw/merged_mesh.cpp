#include "draw/merged_mesh.hpp"

namespace batten {
namespace {

/// How many times larger than its smallest part a merged mesh may be.
constexpr double widest_merge = 1e4;

Bounds box_round(const SurfaceMesh& mesh) {
  Bounds bounds;
  for (const auto& strip : mesh.strips()) bounds.extend(strip->bounds);
  return {mesh.origin() + mesh.unit() * bounds.low, mesh.origin() + mesh.unit() * bounds.high};
}

MergedMesh merge(std::span<const SurfaceMesh* const> meshes, const Bounds& bounds) {
  MergedMesh merged{.origin = bounds.centre()};
  size_t vertex_count = 0;
  size_t index_count = 0;
  for (const SurfaceMesh* mesh : meshes) {
    merged.largest_part = std::max(merged.largest_part, mesh->unit());
    for (const auto& part : mesh->strips()) {
      vertex_count += part->vertices.size();
      index_count += part->triangles->size();
    }
  }
  merged.unit = std::max(bounds.diagonal(), merged.largest_part);
  MeshStrip strip;
  std::vector<uint32_t> triangles;
  strip.vertices.reserve(vertex_count);
  triangles.reserve(index_count);
  for (const SurfaceMesh* mesh : meshes) {
    const auto share = static_cast<float>(mesh->unit() / merged.unit);
    const Eigen::Vector3f offset = ((mesh->origin() - merged.origin) / merged.unit).cast<float>();
    const Eigen::Vector2f curvature_factors(1 / (share * share), 1 / share);
    for (const auto& part : mesh->strips()) {
      const auto first = static_cast<uint32_t>(strip.vertices.size());
      for (const uint32_t index : *part->triangles) triangles.push_back(first + index);
      for (const MeshVertex& vertex : part->vertices)
        strip.vertices.push_back({offset + share * vertex.position, vertex.normal,
                                  vertex.curvature.cwiseProduct(curvature_factors), vertex.grid});
    }
  }
  strip.triangles = std::make_shared<const std::vector<uint32_t>>(std::move(triangles));
  merged.strip = std::make_shared<const MeshStrip>(std::move(strip));
  return merged;
}

}  // namespace

std::vector<MergedMesh> merged_meshes(std::span<const SurfaceMesh* const> meshes) {
  std::vector<MergedMesh> merged;
  while (!meshes.empty()) {
    Bounds bounds = box_round(*meshes[0]);
    Interval sizes{meshes[0]->unit(), meshes[0]->unit()};
    size_t count = 1;
    for (; count < meshes.size(); ++count) {
      Bounds wider = bounds;
      wider.extend(box_round(*meshes[count]));
      sizes = {std::min(sizes.from, meshes[count]->unit()),
               std::max(sizes.to, meshes[count]->unit())};
      if (std::max(wider.diagonal(), sizes.to) > widest_merge * sizes.from) break;
      bounds = wider;
    }
    merged.push_back(merge(meshes.first(count), bounds));
    meshes = meshes.subspan(count);
  }
  return merged;
}

}  // namespace batten
