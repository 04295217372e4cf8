#include "view/canvas/canvas_drawing.hpp"

#include "batten/evaluate.hpp"
#include "draw/grid.hpp"
#include "steps/walkthrough.hpp"
#include "text/unicode.hpp"
#include "view/canvas/faceted_items.hpp"
#include "view/canvas/item_picking.hpp"
#include "view/canvas/notes.hpp"
#include "view/canvas/tracing.hpp"
#include "view/dense/dense_items.hpp"
#include "view/editor/framing.hpp"
#include "view/editor/practice.hpp"
#include "view/editor/step_commands.hpp"
#include "view/kind_view.hpp"
#include "view/surface/surface_drawing.hpp"

namespace batten {
namespace {

/// With more curves than this in view, their names would bury them.
constexpr size_t most_named_curves = 12;

void name_curve(DrawingBuilder& builder, const Scene& scene, int item, LabelNeed need) {
  const Curve& curve = *scene.items[item].curve();
  builder.label(shortened(scene.shown_label(item), 24), de_boor(curve, curve.domain().at(0.7)),
                builder.theme().point_ink(colour_of_item(scene, item)), need, TextStyle::small);
}

/// The item that the pointer is on, here or in the list.
std::optional<int> lit_item(const Editor& editor) {
  const std::optional<int> item = editor.highlight.item;
  const bool is_drawn = item && *item < count_of(editor.scene().items) &&
                        is_on_canvas(editor, editor.scene().items[*item]) &&
                        !editor.selected_items().contains(*item);
  return is_drawn ? item : std::nullopt;
}

void light_item(DrawingBuilder& builder, const Editor& editor, int item) {
  const Item& lit = editor.scene().items[item];
  const Colour accent = builder.theme().accent;
  if (lit.surface()) builder.edges(editor.mesh_of(item), {accent, 2.5});
  if (!lit.curve()) return;
  draw_item_curve(builder, editor, lit, {accent.faded(0.25), 8});
  name_curve(builder, editor.scene(), item, LabelNeed::essential);
}

void draw_selection_frame(DrawingBuilder& builder, const Editor& editor, const Point& shift) {
  const std::optional<Rect> box = items_box(editor, builder.projection().of_moved(shift));
  if (!box) return;
  const Theme& theme = builder.theme();
  Drawing& drawing = builder.drawing();
  drawing.outline(box->corners(), {theme.accent, 1, 7});
  const Pixel grip = items_grip(*box, drawing.frame);
  drawing.marker(grip, {Shape::round, 11, theme.canvas, theme.accent, 1.5});
  for (const Pixel& arm : {Pixel(6, 0), Pixel(0, 6), Pixel(-6, 0), Pixel(0, -6)}) {
    const Pixel side(arm.y() / 3, arm.x() / 3);
    drawing.line(grip, grip + arm, {theme.accent, 1.2});
    drawing.stroke({grip + 0.67 * arm + side, grip + arm, grip + 0.67 * arm - side},
                   {theme.accent, 1.2});
  }
}

void draw_exercise(DrawingBuilder& builder, const Editor& editor) {
  const std::optional<Exercise> exercise = open_exercise(editor);
  if (!exercise) return;
  builder.line(exercise->first.point, exercise->second.point,
               {builder.theme().accent.faded(0.3), 8});
  if (const Practice::Verdict* verdict = current_verdict(editor); verdict && verdict->miss)
    builder.marker(*verdict->miss, {Shape::round, 6, {}, builder.theme().danger, 2});
}

}  // namespace

void CanvasPainter::update(const Editor& editor, const Theme& theme, const Point& selection_shift) {
  const Scene& scene = editor.scene();
  const bool has_several = editor.has_several_selected();
  const bool has_picture = scene.picture && !scene.picture->is_hidden;
  others_.update(editor, [&](int index) -> std::optional<ItemInk> {
    const Item& item = scene.items[index];
    const bool is_selected =
        has_several ? editor.selected_items().contains(index) : index == editor.selected();
    if (is_selected || !is_on_canvas(editor, item)) return std::nullopt;
    const std::optional<int> own = item.marks().colour;
    if (item.surface())
      return ItemInk{theme.curve, own ? theme.surface_in(*own) : theme.surface_other};
    return ItemInk{own ? theme.point(*own) : theme.point(index).faded(has_picture ? 1 : 0.6)};
  });
  if (!has_several) {
    selection_ = {};
    return;
  }
  const auto ink_of_selected = [&](int index) {
    return editor.selected_items().contains(index) && is_on_canvas(editor, scene.items[index])
               ? std::optional(ItemInk{theme.accent, theme.surface_front})
               : std::nullopt;
  };
  selection_.update(editor, ink_of_selected, selection_shift);
}

bool CanvasPainter::draw_surfaces(DrawingBuilder& builder, const Editor& editor,
                                  const CanvasMotion& motion) {
  const Shading shading = editor.surface() ? editor.choices.shading : Shading::lit;
  const double curvature_scale = shown_curvature_scale(editor);
  const bool is_replaced = shows_subject(editor) && is_underway(editor) &&
                           editor.steps.walkthrough()->draw_solids(
                               builder, moment_of(editor), subject_style(editor, builder.theme()));
  const bool has_own = editor.surface() && shows_subject(editor) && !is_replaced;
  bool has_any = draw_faceted_solids(builder, editor, !is_replaced, motion.selection_shift) ||
                 has_own || is_replaced;
  for (KeptItems* kept : {&others_, &selection_})
    has_any = kept->draw_solids(builder, editor, shading, curvature_scale) || has_any;
  if (has_own) draw_selected_solid(builder, editor, curvature_scale);
  builder.hide_behind_solids(0);
  for (KeptItems* kept : {&others_, &selection_})
    kept->draw_outlines(builder, editor, motion.is_orbit);
  draw_faceted_lines(builder, editor, !is_replaced, motion.selection_shift);
  if (has_own) {
    const Pen pen{builder.theme().muted, 1.4};
    builder.edges(editor.mesh_of(editor.selected()), pen);
    builder.silhouette(editor.mesh_of(editor.selected()), pen);
  }
  return has_any;
}

void CanvasPainter::name_other_curves(DrawingBuilder& builder, const Editor& editor) const {
  const auto in_view = others_.curves_in(builder.projection(), most_named_curves);
  for (const int item : in_view.value_or(std::vector<int>{})) {
    if (item != lit_item(editor)) name_curve(builder, editor.scene(), item, LabelNeed::wanted);
  }
}

Drawing CanvasPainter::draw(const Editor& editor, const Projection& projection, const Look& look,
                            const CanvasMotion& motion) {
  update(editor, look.theme, motion.selection_shift);
  DrawingBuilder builder(projection, look);
  draw_grid(builder, is_lifted(editor) ? "xyw" : is_spatial(editor) ? "xyz" : "");
  draw_traced_picture(builder, editor.scene());
  builder.end_background();
  if (editor.item()) view_of(*editor.item()).draw_backdrop(builder, editor);
  const bool has_solids = draw_surfaces(builder, editor, motion);
  builder.hide_behind_solids(has_solids ? std::optional(0.3) : std::nullopt);
  if (const std::optional<int> item = lit_item(editor)) light_item(builder, editor, *item);
  others_.draw_curves(builder, editor);
  selection_.draw_curves(builder, editor);
  if (editor.show.labels) name_other_curves(builder, editor);
  builder.hide_behind_solids(std::nullopt);
  if (shows_subject(editor)) view_of(*editor.subject()).draw(builder, editor);
  draw_selection_frame(builder, editor, motion.selection_shift);
  draw_exercise(builder, editor);
  draw_canvas_notes(builder, editor);
  draw_picture_points(builder, editor);
  return builder.finish();
}

}  // namespace batten
