#include "view/canvas/tracing.hpp"

#include "batten/error.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "view/editor/framing.hpp"

namespace batten {

void draw_traced_picture(DrawingBuilder& builder, const Scene& scene) {
  if (!scene.picture || scene.picture->is_hidden) return;
  const auto [bottom_left, bottom_right, top_right, top_left] = scene.picture->corners();
  const Projection& view = builder.projection();
  const Pixel origin = view.to_pixel(top_left);
  builder.drawing().shapes.emplace_back(
      Backdrop{scene.picture->file, origin, view.to_pixel(top_right) - origin,
               view.to_pixel(bottom_left) - origin, scene.picture->opacity});
}

void draw_picture_points(DrawingBuilder& builder, const Editor& editor) {
  if (!editor.picture_points) return;
  const std::vector<Point>& points = *editor.picture_points;
  const Theme& theme = builder.theme();
  if (points.size() == 2) builder.polyline(points, {theme.danger, 1.5, 8});
  for (int k = 0; k < count_of(points); ++k) {
    builder.marker(points[k], {Shape::round, 8, {}, theme.danger, 2});
    builder.marker(points[k], {Shape::round, 1.5, theme.danger});
    builder.label(std::to_string(k + 1), points[k], theme.danger, LabelNeed::essential);
  }
}

void add_picture(Editor& editor, std::shared_ptr<const PictureFile> file) {
  const Camera& camera = editor.camera;
  const double aspect = 1.0 * file->height() / file->width();
  const double fitting = std::min(camera.width, camera.height / aspect);
  const double width = round_to_decimal(fitting, fitting / 10);
  const auto tidy = [&](double value) { return round_to_decimal(value, width / 100); };
  const Point corner(tidy(camera.centre.x() - width / 2),
                     tidy(camera.centre.y() - aspect * width / 2), 0);
  Scene scene = editor.scene();
  scene.picture = TracedPicture{std::move(file)}.matched({Point::Zero(), Point::UnitX()},
                                                         {corner, corner + width * Point::UnitX()});
  editor.apply(std::move(scene), false);
}

void scale_picture(Editor& editor, const PictureScale& scale) {
  if (!(scale.distance > 0))
    throw Error(Fault::empty_domain,
                tr("the distance is {}; it must be more than 0", scale.distance));
  const std::array from{editor.picture_points->at(0), editor.picture_points->at(1)};
  const Point direction = scale.is_level ? Point::UnitX() : (from[1] - from[0]).normalized();
  Scene scene = editor.scene();
  scene.picture =
      scene.picture->matched(from, {scale.first, scale.first + scale.distance * direction});
  editor.picture_points.reset();
  editor.apply(std::move(scene), false);
  fit_view(editor);
}

}  // namespace batten
