#include "view/editor/framing.hpp"

#include "view/curve/lifted_view.hpp"
#include "view/kind_view.hpp"

namespace batten {
namespace {

bool shows_graph(const Editor& editor) { return editor.subject() && editor.subject()->is_graph(); }

std::vector<Point> extent_of(const Editor& editor, const Scene& scene) {
  if (const OwnViews* views = own_views(editor)) return views->extent(editor);
  std::vector<Point> points;
  if (editor.edits_part()) editor.subject()->add_extent(points);
  for (const Item& item : scene.items) {
    if (is_on_canvas(editor, item)) item.add_extent(points);
  }
  if (!shows_graph(editor) && !editor.edits_part()) {
    for (const CanvasNote& note : scene.canvas_notes) points.push_back(note.at);
    if (scene.picture && !scene.picture->is_hidden) {
      for (const Point& corner : scene.picture->corners()) points.push_back(corner);
    }
  }
  const int selected = editor.selected();
  if (is_lifted(editor) && selected < count_of(scene.items) && scene.items[selected].curve())
    LiftedView(*scene.items[selected].curve()).add_extent(points);
  return points;
}

}  // namespace

bool shares_canvas(const Editor& editor, const Item& other) {
  if (view_of(other).stands_alone()) return false;
  const Item* item = editor.item();
  return !item || (!view_of(*item).stands_alone() && other.is_graph() == item->is_graph());
}

bool is_on_canvas(const Editor& editor, const Item& other) {
  return !other.marks().is_hidden && shares_canvas(editor, other);
}

bool shows_subject(const Editor& editor) {
  return editor.item() && (view_of(*editor.item()).stands_alone() ||
                           (!editor.item()->marks().is_hidden && !editor.has_several_selected()));
}

bool is_lifted(const Editor& editor) {
  return editor.show.homogeneous && !editor.edits_part() && editor.curve() &&
         editor.curve()->dimension() == 2 && !shows_graph(editor);
}

bool is_spatial(const Editor& editor) {
  if (const OwnViews* views = own_views(editor)) return views->spatial_camera(editor).has_value();
  const std::vector<Item>& items = editor.scene().items;
  return is_lifted(editor) || std::any_of(items.begin(), items.end(), [&](const Item& item) {
           return item.dimension() == 3 && shares_canvas(editor, item);
         });
}

void fit_view(Editor& editor) {
  editor.camera = fitted(editor.camera, extent_of(editor, editor.scene()), shows_graph(editor));
}

void frame_afresh(Editor& editor) {
  if (const OwnViews* views = own_views(editor)) {
    editor.camera = views->spatial_camera(editor).value_or(Camera{});
  } else {
    editor.camera = is_spatial(editor) ? oblique_camera() : Camera{};
  }
  fit_view(editor);
}

std::string framing_key(const Editor& editor) {
  const std::string axes = is_lifted(editor)     ? "lifted"
                           : is_spatial(editor)  ? "space"
                           : shows_graph(editor) ? "graph"
                                                 : "plane";
  return editor.item() ? axes + view_of(*editor.item()).framing_key(editor) : axes;
}

bool camera_holds(const Editor& editor, const Scene& scene) {
  // The camera's own box, and the margin that every window leaves round it.
  const Camera& camera = editor.camera;
  const Projection view(
      camera, {0, 0, 1000, std::clamp(1000 * camera.height / camera.width, 600.0, 1000.0)}, 60);
  const std::vector<Point> points = extent_of(editor, scene);
  return std::all_of(points.begin(), points.end(), [&](const Point& point) {
    return view.frame().contains(view.to_pixel(point));
  });
}

}  // namespace batten
