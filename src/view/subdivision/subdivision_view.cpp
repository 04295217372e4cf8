#include "batten/evaluate.hpp"
#include "steps/walkthrough.hpp"
#include "view/canvas/handle_drawing.hpp"
#include "view/curve/answer_drawing.hpp"
#include "view/editor/step_commands.hpp"
#include "view/kinds.hpp"
#include "view/pane_layout.hpp"
#include "view/subdivision/share_pane.hpp"

namespace batten {
namespace {

/// The highest level, up to its own, that has no more points than a canvas can show.
int drawn_level(const SubdivisionDefinition& definition) {
  constexpr double most_points = 20'000;
  int level = definition.level;
  while (level > 0 && count_of(definition.points) * std::exp2(level) > most_points) --level;
  return level;
}

class SubdivisionView : public KindView {
 public:
  void draw(DrawingBuilder& builder, const Editor& editor) const override {
    const SubdivisionDefinition& definition = *editor.recipe<SubdivisionDefinition>();
    const Theme& theme = builder.theme();
    const auto draw_polygon = [&](std::vector<Point> points, const Pen& pen) {
      if (definition.closed) points.push_back(points.front());
      builder.polyline(points, pen);
    };
    const bool tells_rules = editor.steps.algorithm() == Algorithm::rules;
    const Walkthrough* walkthrough =
        editor.show.construction ? editor.steps.walkthrough() : nullptr;
    if (editor.show.polygon) draw_polygon(definition.points, {theme.muted, 1.2, 8});
    if (editor.show.limit) {
      const std::optional<int> own = editor.item()->marks().colour;
      builder.curve(*editor.curve(), {own ? theme.point_ink(*own) : theme.text, 2.75});
    }
    if (!tells_rules || !is_underway(editor)) {
      const std::vector<Point> points = points_at_level(definition, drawn_level(definition));
      draw_polygon(points, {theme.level(1), 1.8});
      for (size_t i = 0; i < points.size() && points.size() <= 200; ++i)
        builder.marker(points[i], {Shape::round, points.size() > 40 ? 2.75 : 4.5, theme.level(1),
                                   theme.canvas, 1});
    }
    if (walkthrough) walkthrough->draw_lines(builder, moment_of(editor));
    draw_answers(builder, editor);
    draw_handles(builder, editor);
    if (editor.steps.player.is_sweeping())
      builder.marker(de_boor(*editor.curve(), editor.u()),
                     {Shape::round, 6, theme.text, theme.canvas, 1.5});
    if (walkthrough) walkthrough->draw_points(builder, moment_of(editor));
  }

  std::vector<Pane*> lower_panes(PaneLayout& layout, const Rect& box,
                                 double /*header_start*/) const override {
    return {&layout.pane<SharePane>(box)};
  }

  unsigned switches(const Editor& /*editor*/) const override { return shown_for::subdivisions; }
};

}  // namespace

const KindView& view_for(const SubdivisionDefinition& /*kind*/) {
  static const SubdivisionView instance;
  return instance;
}

}  // namespace batten
