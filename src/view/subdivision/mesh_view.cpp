#include "draw/solids.hpp"
#include "scene/edits/mesh_edits.hpp"
#include "scene/kinds/mesh_solution.hpp"
#include "spline/messages.hpp"
#include "steps/walkthrough.hpp"
#include "view/canvas/faceted_items.hpp"
#include "view/canvas/handle_drawing.hpp"
#include "view/editor/step_commands.hpp"
#include "view/kinds.hpp"
#include "view/pane.hpp"

namespace batten {
namespace {

constexpr size_t most_marked_places = 400;

std::vector<Point> corners_of(const MeshDefinition& mesh, int face) {
  std::vector<Point> corners;
  for (const int point : mesh.faces.of(face)) corners.push_back(mesh.points[point]);
  return corners;
}

std::optional<int> front_face(const MeshDefinition& mesh, const Projection& view, const Pixel& at) {
  const auto seen = [&](int point) {
    const Pixel place = view.to_pixel(mesh.points[point]);
    return Point(place.x(), place.y(), view.depth_of(mesh.points[point]));
  };
  std::optional<int> front;
  double nearest = -std::numeric_limits<double>::infinity();
  for (int face = 0; face < mesh.faces.count(); ++face) {
    const std::span<const int> own = mesh.faces.of(face);
    for (size_t k = 2; k < own.size(); ++k) {
      const std::array corners{seen(own[0]), seen(own[k - 1]), seen(own[k])};
      const std::optional<Point> shares = barycentric(corners, at);
      if (!shares) continue;
      const double depth = shares->dot(Point(corners[0].z(), corners[1].z(), corners[2].z()));
      if (depth > nearest) front = face;
      nearest = std::max(nearest, depth);
    }
  }
  return front;
}

/// Each once, if the cage is a manifold.
IndexPairs cage_edges(const Item& item) {
  const Polygons& faces = item.as<MeshDefinition>()->faces;
  IndexPairs edges;
  if (item.has_facets()) {
    const Joins& joins = mesh_solution(item).levels().at(0).joins;
    for (int edge = 0; edge < joins.edge_count(); ++edge) edges.push_back(joins.ends(edge));
    return edges;
  }
  for (int face = 0; face < faces.count(); ++face) {
    const std::span<const int> own = faces.of(face);
    for (size_t k = 0; k < own.size(); ++k) edges.push_back({own[k], own[(k + 1) % own.size()]});
  }
  return edges;
}

void draw_cage(DrawingBuilder& builder, const Editor& editor, const MeshDefinition& mesh) {
  const Theme& theme = builder.theme();
  const auto point = [&](int index) { return mesh.points[index]; };
  const bool is_large = mesh.faces.count() > 100;
  builder.hide_behind_solids(is_large ? 0.1 : 0.3);
  builder.lines(cage_edges(*editor.subject()), point, {theme.muted, is_large ? 0.8 : 1.3});
  IndexPairs creases;
  for (const Crease& crease : mesh.creases) {
    if (crease.sharpness > 0 && mesh.scheme != MeshScheme::doo_sabin)
      creases.push_back(crease.ends);
  }
  builder.lines(creases, point, {theme.level(4), 2.6});
  const std::vector<int> faces = faces_among(mesh.faces, editor.selected_points);
  for (const int face : std::span(faces).first(std::min(faces.size(), most_marked_places)))
    builder.face(corners_of(mesh, face), theme.accent.faded(0.16));
  builder.lines(edges_among(mesh.faces, editor.selected_points), point, {theme.accent, 1.6});
}

void draw_fault(DrawingBuilder& builder, const MeshDefinition& mesh, const MeshFault& fault) {
  const Colour colour = builder.theme().danger;
  builder.hide_behind_solids(std::nullopt);
  std::vector<Point> places;
  for (const int face : fault.faces) {
    places = corners_of(mesh, face);
    builder.face(places, colour.faded(0.18));
  }
  if (!fault.points.empty()) places.clear();
  for (const int point : fault.points) places.push_back(mesh.points[point]);
  builder.polyline(places, {colour, 4});
  for (const Point& place : places) builder.marker(place, {Shape::round, 13, {}, colour, 2.5});
  builder.label(tr("here"), bounds_of(places).centre(), colour, LabelNeed::essential);
}

void mark_extraordinary(DrawingBuilder& builder, const Faceted& facets) {
  const std::vector<int>& places = facets.lines->extraordinary;
  builder.hide_behind_solids(0);
  for (const int index : std::span(places).first(std::min(places.size(), most_marked_places)))
    builder.marker(facets.vertex(index), {Shape::round, 7, {}, builder.theme().danger, 2});
}

class MeshView : public KindView {
 public:
  void draw(DrawingBuilder& builder, const Editor& editor) const override {
    const Item& item = *editor.subject();
    const MeshDefinition& mesh = *item.as<MeshDefinition>();
    const std::optional<MeshFault>& fault = mesh_solution(item).levels().fault();
    if (!fault && editor.show.extraordinary && !is_underway(editor))
      mark_extraordinary(builder, facets_of(editor, item));
    if (editor.show.polygon || fault || is_underway(editor)) draw_cage(builder, editor, mesh);
    if (fault) draw_fault(builder, mesh, *fault);
    if (is_underway(editor)) editor.steps.walkthrough()->draw_lines(builder, moment_of(editor));
    draw_handles(builder, editor);
    if (is_underway(editor)) editor.steps.walkthrough()->draw_points(builder, moment_of(editor));
  }

  bool has_plots() const override { return false; }
  unsigned switches(const Editor& /*editor*/) const override { return shown_for::cages; }

  bool take_click(Editor& editor, const Projection& view, const Pointer& pointer) const override {
    const MeshDefinition& mesh = *editor.recipe<MeshDefinition>();
    const std::optional<int> face =
        editor.show.polygon ? front_face(mesh, view, pointer.at) : std::nullopt;
    if (!face) return false;
    if (!pointer.shift) editor.selected_points.clear();
    editor.selected_points.insert(mesh.faces.of(*face).begin(), mesh.faces.of(*face).end());
    return true;
  }

  const char* surface_hint() const override {
    return tr("Click to select a face of the cage · Shift-click for more · drag to orbit");
  }
};

}  // namespace

const KindView& view_for(const MeshDefinition& /*kind*/) {
  static const MeshView instance;
  return instance;
}

}  // namespace batten
