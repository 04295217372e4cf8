#include "draw/solids.hpp"
#include "steps/barycentric_walkthrough.hpp"
#include "view/canvas/faceted_items.hpp"
#include "view/canvas/handle_drawing.hpp"
#include "view/editor/step_commands.hpp"
#include "view/kinds.hpp"
#include "view/pane_layout.hpp"
#include "view/surface/surface_drawing.hpp"
#include "view/triangle/triangle_map_pane.hpp"

namespace batten {
namespace {

class TriangleView : public KindView {
 public:
  void draw(DrawingBuilder& builder, const Editor& editor) const override {
    const TriangleDefinition& triangle = *editor.recipe<TriangleDefinition>();
    builder.hide_behind_solids(0.3);
    if (editor.show.polygon)
      builder.lines(net_edges(triangle.size()), [&](int index) { return triangle.points[index]; },
                    {builder.theme().muted, 1.2});
    builder.hide_behind_solids(0.7);
    if (is_underway(editor)) editor.steps.walkthrough()->draw_lines(builder, moment_of(editor));
    draw_handles(builder, editor);
    draw_place(builder, editor, derivatives(triangle, editor.place(), 1),
               frame_at(triangle, editor.place()));
    if (is_underway(editor)) editor.steps.walkthrough()->draw_points(builder, moment_of(editor));
    if (const Shading shading = editor.choices.shading; shading > Shading::zebra)
      draw_curvature_legend(builder.drawing(), builder.look(), shading,
                            curvature_scale(facets_of(editor, *editor.subject()), shading));
  }

  std::vector<Pane*> lower_panes(PaneLayout& layout, const Rect& box,
                                 double /*header_start*/) const override {
    return {&layout.pane<TriangleMapPane>(box)};
  }

  unsigned switches(const Editor& /*editor*/) const override { return shown_for::triangles; }
  void welcome(Editor& editor) const override { editor.point_at({0.25, 0.5}); }
};

}  // namespace

const KindView& view_for(const TriangleDefinition& /*kind*/) {
  static const TriangleView instance;
  return instance;
}

}  // namespace batten
