#include "view/canvas/kept_items.hpp"

#include "draw/solids.hpp"
#include "view/dense/dense_items.hpp"
#include "view/editor/framing.hpp"

namespace batten {
namespace {

constexpr double other_curve_width = 2;
constexpr double other_outline_width = 1.4;
/// The silhouettes of this many vertices, about three surfaces' worth, can be found in each frame.
constexpr size_t most_turning_vertices = 30'000;

/// Each batch costs a few calls of the GPU in every frame.
int batch_size_for(int item_count) {
  constexpr int most_batches = 24;
  int size = 16;
  while (size * most_batches < item_count) size *= 2;
  return size;
}

}  // namespace

bool KeptItems::holds(const Batch& batch, const Scene& scene, std::pair<int, int> range,
                      const InkOf& ink_of) {
  auto curve = batch.curves.begin();
  auto surface = batch.surfaces.begin();
  for (int item = range.first; item < range.second; ++item) {
    const Solution& solution = scene.items[item].solution();
    const std::optional<ItemInk> ink = ink_of(item);
    if (!ink || (!solution.curve() && !solution.surface())) continue;
    auto& next = solution.curve() ? curve : surface;
    if (next == (solution.curve() ? batch.curves : batch.surfaces).end() || next->item != item ||
        next->solution.get() != &solution || next->ink != *ink)
      return false;
    ++next;
  }
  return curve == batch.curves.end() && surface == batch.surfaces.end();
}

KeptItems::Batch KeptItems::gathered(const Scene& scene, std::pair<int, int> range,
                                     const InkOf& ink_of) {
  Batch batch;
  for (int item = range.first; item < range.second; ++item) {
    const Item& one = scene.items[item];
    const std::optional<ItemInk> ink = ink_of(item);
    if (!ink || (!one.curve() && !one.surface())) continue;
    const Bounds bounds = one.solution().control_bounds();
    (one.curve() ? batch.curves : batch.surfaces)
        .push_back({item, one.shared_solution(), *ink, bounds});
    batch.bounds.extend(bounds);
  }
  return batch;
}

void KeptItems::update(const Editor& editor, const InkOf& ink_of, const Point& shift) {
  const Scene& scene = editor.scene();
  const bool in_space = is_spatial(editor);
  const int mesh_segments = KeptMeshes::segments_for(scene);
  if (in_space != in_space_ || mesh_segments != mesh_segments_) batches_.clear();
  in_space_ = in_space;
  mesh_segments_ = mesh_segments;
  shift_ = shift;
  const int count = count_of(scene.items);
  const int size = batch_size_for(count);
  batches_.resize((count + size - 1) / size);
  for (int k = 0; k < count_of(batches_); ++k) {
    const std::pair range{k * size, std::min((k + 1) * size, count)};
    if (!holds(batches_[k], scene, range, ink_of)) batches_[k] = gathered(scene, range, ink_of);
  }
}

std::vector<std::pair<MergedMesh, Colour>> KeptItems::solids_of(const Batch& batch,
                                                                const Editor& editor) {
  std::vector<Colour> colours;
  for (const Member& member : batch.surfaces) {
    if (std::count(colours.begin(), colours.end(), member.ink.surface) == 0)
      colours.push_back(member.ink.surface);
  }
  std::vector<std::pair<MergedMesh, Colour>> solids;
  for (const Colour colour : colours) {
    std::vector<const SurfaceMesh*> meshes;
    for (const Member& member : batch.surfaces) {
      if (member.ink.surface == colour) meshes.push_back(&editor.mesh_of(member.item));
    }
    for (MergedMesh& mesh : merged_meshes(meshes)) solids.emplace_back(std::move(mesh), colour);
  }
  return solids;
}

bool KeptItems::draw_solids(DrawingBuilder& builder, const Editor& editor, Shading shading,
                            double curvature_scale) {
  bool has_any = false;
  for (Batch& batch : batches_) {
    if (!batch.solids) batch.solids = solids_of(batch, editor);
    for (const auto& [mesh, colour] : *batch.solids) {
      builder.solid(
          mesh, {colour, colour, shading, curvature_in_units(curvature_scale, shading, mesh.unit)},
          shift_);
      has_any = true;
    }
  }
  return has_any;
}

void KeptItems::draw_kept(DrawingBuilder& builder, std::optional<KeptLines>& kept,
                          const Bounds& bounds, const std::vector<Member>& members,
                          const MemberDrawer& draw) const {
  if (members.empty()) return;
  const Projection view = builder.projection().of_moved(shift_);
  if (!kept || !kept->serves(view)) {
    kept.emplace(view, builder.look(), bounds, in_space_, [&](DrawingBuilder& lines) {
      const Projection& wide = lines.projection();
      for (const Member& member : members) {
        if (wide.box_of(member.bounds).grown(1).overlaps(wide.frame())) draw(lines, member);
      }
    });
  }
  builder.wires(kept->seen_by(view));
}

void KeptItems::draw_outlines(DrawingBuilder& builder, const Editor& editor, bool is_turning) {
  size_t vertex_count = 0;
  for (Batch& batch : batches_) {
    draw_kept(builder, batch.edges, batch.bounds, batch.surfaces,
              [&](DrawingBuilder& lines, const Member& member) {
                lines.edges(editor.mesh_of(member.item), {member.ink.line, other_outline_width});
              });
    for (const auto& solid : *batch.solids) vertex_count += solid.first.strip->vertices.size();
  }
  if (is_turning && vertex_count > most_turning_vertices) return;
  for (Batch& batch : batches_) {
    if (batch.silhouettes && !batch.silhouettes->has_direction_of(builder.projection()))
      batch.silhouettes.reset();
    draw_kept(
        builder, batch.silhouettes, batch.bounds, batch.surfaces,
        [&](DrawingBuilder& lines, const Member& member) {
          lines.silhouette(editor.mesh_of(member.item), {member.ink.line, other_outline_width});
        });
  }
}

void KeptItems::draw_curves(DrawingBuilder& builder, const Editor& editor) {
  for (Batch& batch : batches_) {
    draw_kept(builder, batch.curve_lines, batch.bounds, batch.curves,
              [&](DrawingBuilder& lines, const Member& member) {
                draw_item_curve(lines, editor, editor.scene().items[member.item],
                                {member.ink.line, other_curve_width});
              });
  }
}

std::optional<std::vector<int>> KeptItems::curves_in(const Projection& view, size_t most) const {
  const auto shows = [&](const Bounds& bounds) {
    return view.box_of(bounds).grown(1).overlaps(view.frame());
  };
  std::vector<int> items;
  for (const Batch& batch : batches_) {
    if (batch.curves.empty() || !shows(batch.bounds)) continue;
    for (const Member& member : batch.curves) {
      if (shows(member.bounds)) items.push_back(member.item);
      if (items.size() > most) return std::nullopt;
    }
  }
  return items;
}

}  // namespace batten
