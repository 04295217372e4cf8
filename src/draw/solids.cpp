#include "draw/solids.hpp"

#include <algorithm>

#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

Solid placed_solid(std::vector<std::shared_ptr<const MeshStrip>> strips, const Point& origin,
                   double unit, const Projection& projection, const SolidStyle& style) {
  return {std::move(strips),           projection.rotation(),       unit * projection.scale(),
          projection.to_pixel(origin), projection.depth_of(origin), style};
}

/// Replaces `best` with a hit that is in front of it.
void hit_strip(std::optional<SurfaceHit>& best, const Solid& solid, const MeshStrip& strip,
               const Pixel& at, const std::function<Place(int)>& place_of) {
  std::vector<Point> seen(strip.vertices.size());
  std::transform(strip.vertices.begin(), strip.vertices.end(), seen.begin(),
                 [&](const MeshVertex& vertex) { return solid.seen(vertex); });
  const std::vector<uint32_t>& indices = *strip.triangles;
  for (size_t first = 0; first < indices.size(); first += 3) {
    const std::optional<Point> shares =
        barycentric({seen[indices[first]], seen[indices[first + 1]], seen[indices[first + 2]]}, at);
    if (!shares) continue;
    SurfaceHit hit{{0, 0}, 0};
    for (int k = 0; k < 3; ++k) {
      const int index = static_cast<int>(indices[first + k]);
      const Place place = place_of(index);
      for (const Along along : both_directions) hit.place[along] += (*shares)[k] * place[along];
      hit.depth += (*shares)[k] * seen[index].z();
    }
    if (!best || hit.depth > best->depth) best = hit;
  }
}

double scale_of_strips(std::span<const std::shared_ptr<const MeshStrip>> strips, double unit,
                       Shading shading) {
  const bool is_gaussian = shading == Shading::gaussian_curvature;
  std::vector<float> sizes;
  for (const auto& strip : strips) {
    for (size_t k = 0; k < strip->vertices.size(); k += 7)
      sizes.push_back(std::abs(strip->vertices[k].curvature[is_gaussian ? 0 : 1]));
  }
  const auto typical = sizes.begin() + count_of(sizes) * 85 / 100;
  std::nth_element(sizes.begin(), typical, sizes.end());
  // On a flat or a developable surface, the rest would be rounding.
  return round_step(0.999 * std::max<double>(*typical, 0.01) / unit / (is_gaussian ? unit : 1));
}

}  // namespace

Solid solid_of(const SurfaceMesh& mesh, const Projection& projection, const SolidStyle& style) {
  return placed_solid(mesh.strips(), mesh.origin(), mesh.unit(), projection, style);
}

Solid solid_of(const ShellMesh& mesh, const Projection& projection, const SolidStyle& style) {
  return placed_solid(mesh.strips, mesh.origin, mesh.unit, projection, style);
}

Solid solid_of(const MergedMesh& mesh, const Projection& projection, const SolidStyle& style) {
  return placed_solid({mesh.strip}, mesh.origin, mesh.unit, projection, style);
}

std::vector<std::array<Point, 2>> silhouette(const SurfaceMesh& mesh, const Point& towards) {
  const Eigen::Vector3f view = towards.cast<float>();
  std::vector<std::array<Point, 2>> lines;
  std::vector<float> facing;
  for (const auto& strip : mesh.strips()) {
    facing.resize(strip->vertices.size());
    // The offset keeps rounding from scattering lines over a face that is seen edge-on.
    for (size_t k = 0; k < facing.size(); ++k)
      facing[k] = strip->vertices[k].normal.dot(view) - 1e-4F;
    const auto [least, most] = std::minmax_element(facing.begin(), facing.end());
    const std::vector<uint32_t>& indices = *strip->triangles;
    for (size_t first = 0; first < indices.size() && *least < 0 && *most >= 0; first += 3) {
      std::array<Point, 2> ends;
      size_t found = 0;
      for (size_t side = 0; side < 3; ++side) {
        const uint32_t a = indices[first + side];
        const uint32_t b = indices[first + (side == 2 ? 0 : side + 1)];
        if ((facing[a] < 0) == (facing[b] < 0)) continue;
        ends[found++] =
            mix(mesh.to_model(strip->vertices[a].position),
                mesh.to_model(strip->vertices[b].position), facing[a] / (facing[a] - facing[b]));
      }
      if (found == 2) lines.push_back(ends);
    }
  }
  return lines;
}

std::optional<Point> barycentric(const std::array<Point, 3>& corners, const Pixel& at) {
  Point shares;
  for (int k = 0; k < 3; ++k) {
    const Pixel a = corners[(k + 1) % 3].head<2>() - at;
    const Pixel b = corners[(k + 2) % 3].head<2>() - at;
    shares[k] = a.x() * b.y() - a.y() * b.x();
  }
  if (shares.sum() == 0 || (shares.minCoeff() < 0 && shares.maxCoeff() > 0)) return std::nullopt;
  return shares / shares.sum();
}

std::optional<SurfaceHit> hit_mesh(const SurfaceMesh& mesh, const Projection& projection,
                                   const Pixel& at) {
  const Solid solid = solid_of(mesh, projection, {});
  std::optional<SurfaceHit> best;
  for (const auto& strip : mesh.strips()) {
    const Bounds bounds{mesh.origin() + mesh.unit() * strip->bounds.low,
                        mesh.origin() + mesh.unit() * strip->bounds.high};
    if (projection.box_of(bounds).grown(1).contains(at))
      hit_strip(best, solid, *strip, at, [&](int index) { return mesh.place_of(*strip, index); });
  }
  return best;
}

std::optional<SurfaceHit> hit_mesh(const Faceted& facets, const Projection& projection,
                                   const Pixel& at) {
  std::optional<SurfaceHit> best;
  hit_strip(best, placed_solid({}, facets.origin, facets.unit, projection, {}), *facets.strip, at,
            [&](int index) {
              const Eigen::Vector2f& grid = facets.strip->vertices[index].grid;
              return Place{grid.x(), grid.y()};
            });
  return best;
}

double curvature_scale(const SurfaceMesh& mesh, Shading shading) {
  return scale_of_strips(mesh.strips(), mesh.unit(), shading);
}

double curvature_scale(const Faceted& facets, Shading shading) {
  return scale_of_strips(std::span(&facets.strip, 1), facets.unit, shading);
}

Colour curvature_colour(double share) {
  const Point flat(0.95, 0.95, 0.93);
  const Point strong = share < 0 ? Point(0.13, 0.40, 0.72) : Point(0.76, 0.16, 0.15);
  const Point rgb = 255 * mix(flat, strong, std::min(std::abs(share), 1.0));
  return {static_cast<uint8_t>(rgb.x()), static_cast<uint8_t>(rgb.y()),
          static_cast<uint8_t>(rgb.z()), 255};
}

void draw_curvature_legend(Drawing& drawing, const Look& look, Shading shading, double scale) {
  constexpr int bands = 44;
  const Rect bar{drawing.frame.left + 20, drawing.frame.bottom - 60,
                 drawing.frame.left + 20 + 4 * bands, drawing.frame.bottom - 50};
  drawing.fill(Rect{bar.left - 8, bar.top - 24, bar.right + 8, bar.bottom + 22}.corners(),
               look.theme.canvas.faded(0.88));
  for (int k = 0; k < bands; ++k) {
    drawing.fill(Rect{bar.left + 4 * k, bar.top, bar.left + 4 * (k + 1), bar.bottom}.corners(),
                 curvature_colour(2.0 * k / (bands - 1) - 1));
  }
  const double below = bar.bottom + 11;
  drawing.labels.insert(drawing.labels.end(), {{tr(shading_titles[static_cast<size_t>(shading)]),
                                                {bar.left, bar.top - 12},
                                                look.theme.text,
                                                TextStyle::small_bold,
                                                Align::left},
                                               {"≤ " + rounded_text(-scale),
                                                {bar.left, below},
                                                look.theme.muted,
                                                TextStyle::small,
                                                Align::left},
                                               {"0", {bar.centre().x(), below}, look.theme.muted},
                                               {"≥ " + rounded_text(scale),
                                                {bar.right, below},
                                                look.theme.muted,
                                                TextStyle::small,
                                                Align::right}});
}

}  // namespace batten
