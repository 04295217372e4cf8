#include "scene/kinds/construction_solution.hpp"
#include "view/canvas/handle_drawing.hpp"
#include "view/kinds.hpp"
#include "view/surface/surface_drawing.hpp"

namespace batten {
namespace {

void draw_given_curves(DrawingBuilder& builder, const Editor& editor) {
  const Theme& theme = builder.theme();
  for (const Curve& curve : construction_solution(*editor.subject()).curves) {
    if (editor.show.polygon)
      builder.polyline(std::span(curve.points())
                           .first(std::min(curve.listed_count() + 1, count_of(curve.points()))),
                       {theme.muted, 1.1, 8});
    builder.curve(curve, {theme.text, 2.75});
  }
}

class ConstructionView : public KindView {
 public:
  void draw(DrawingBuilder& builder, const Editor& editor) const override {
    if (editor.surface())
      return draw_selected_surface(builder, editor, [&] { draw_given_curves(builder, editor); });
    draw_given_curves(builder, editor);
    draw_handles(builder, editor);
  }

  bool has_plots() const override { return false; }
};

}  // namespace

const KindView& view_for(const ConstructionDefinition& /*kind*/) {
  static const ConstructionView instance;
  return instance;
}

}  // namespace batten
