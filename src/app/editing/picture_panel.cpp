#include "app/editing/picture_panel.hpp"

#include <fmt/format.h>

#include "app/panels/canvas_overlays.hpp"
#include "app/panels/dialogs.hpp"
#include "app/widgets/form_rows.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "scene/file/link.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

Scene with_picture(const Editor& editor, const std::function<void(TracedPicture&)>& change) {
  Scene scene = editor.scene();
  change(*scene.picture);
  return scene;
}

void show_picture_buttons(Ui& ui) {
  Editor& editor = ui.editor;
  if (button(ui, {.id = "scale-picture",
                  .text = tr("Scale by two points"),
                  .look = editor.picture_points ? ButtonLook::chosen : ButtonLook::outlined,
                  .width = shared_width(1) - 34,
                  .height = 28,
                  .enabled = ui.shows_canvas,
                  .tip = tr("Click two points of it, and give the distance between them")})) {
    const bool starts = !editor.picture_points;
    editor.apply(with_picture(editor, [](TracedPicture& one) { one.is_hidden = false; }), false);
    editor.picture_points = starts ? std::optional(std::vector<Point>{}) : std::nullopt;
  }
  ImGui::SameLine(0, 6);
  if (!button(ui, {.id = "remove-picture",
                   .icon = Icon::cross,
                   .height = 28,
                   .tip = tr("Remove the picture")}))
    return;
  Scene scene = editor.scene();
  scene.picture.reset();
  editor.apply(std::move(scene), false);
}

/// As the points lie now, in round numbers.
PictureScale present_scale(const std::vector<Point>& points) {
  const double distance = (points[1] - points[0]).norm();
  const auto tidy = [&](double value) { return round_to_decimal(value, distance / 1000); };
  return {{tidy(points[0].x()), tidy(points[0].y()), 0}, tidy(distance)};
}

void show_scale_rows(Ui& ui, PictureScale& scale) {
  const std::string& units = ui.editor.scene().units;
  paragraph(ui, tr("Scale the picture"), ui.theme->text, TextStyle::bold);
  paragraph(
      ui,
      units.empty()
          ? tr("Give the true distance between the two points, and where the first belongs.")
          : tr("Give the true distance between the two points, and where the first belongs, in {}.",
               units),
      ui.theme->muted, TextStyle::caption);
  number_row(ui, "distance", tr("Distance"), scale.distance,
             [&](double value) { scale.distance = value; });
  row_label(ui, tr("First x, y"), label_width);
  const float width = shared_width(2);
  for (int axis = 0; axis < 2; ++axis) {
    if (axis > 0) ImGui::SameLine();
    number_field(ui, {.id = fmt::format("first-{}", "xy"[axis]), .width = width}, scale.first[axis],
                 [&](double value) { scale.first[axis] = value; });
  }
  checkbox(ui, "level", tr("Turn it, so that the two are level"), scale.is_level);
}

}  // namespace

void show_picture_panel(Ui& ui) {
  Editor& editor = ui.editor;
  if (!editor.scene().picture) return;
  const TracedPicture picture = *editor.scene().picture;
  heading(ui, tr("Picture"));
  if (bool is_shown = !picture.is_hidden; checkbox(ui, "picture", tr("Show"), is_shown))
    editor.apply(with_picture(editor, [&](TracedPicture& one) { one.is_hidden = !is_shown; }),
                 false);
  ImGui::SameLine(0, 12);
  slider_row(ui, "opacity", picture.opacity, [&](double opacity) {
    editor.preview(with_picture(editor, [&](TracedPicture& one) {
      one.opacity = round_to_decimal(std::max(opacity, 0.05), 0.01);
    }));
  });
  if (picture.file->pixels().empty()) {
    paragraph(ui, tr("The picture’s data is damaged, so it cannot be shown."), ui.theme->danger,
              TextStyle::small);
  } else if (has_picture_too_large_for_link(editor.scene())) {
    paragraph(ui, tr("It is saved with the scene, but is too large for a link."), ui.theme->muted,
              TextStyle::small);
  }
  show_picture_buttons(ui);
}

void show_picture_scaling(Ui& ui) {
  std::optional<std::vector<Point>>& points = ui.editor.picture_points;
  ScaleForm& form = ui.scale_form;
  if (points && points->size() < 2)
    show_prompt(ui,
                points->empty()
                    ? tr("Click a point of the picture, such as one end of its scale bar.")
                    : tr("Click a second point, a known distance from the first."),
                [&] { points.reset(); });
  if (!points || points->size() < 2) {
    form = {};
  } else if (!form.scale) {
    form.scale = present_scale(*points);
  }
  if (!begin_dialog("scale form", form.scale.has_value(), 360)) return;
  show_scale_rows(ui, *form.scale);
  if (finish_dialog(ui, tr("Scale it"), form.problem,
                    [&] { scale_picture(ui.editor, *form.scale); }))
    points.reset();
}

}  // namespace batten
