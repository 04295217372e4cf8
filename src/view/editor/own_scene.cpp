#include "view/editor/own_scene.hpp"

#include "view/editor/framing.hpp"

namespace batten {
namespace {

/// To within the noise that CAD programs leave in z.
bool has_only_level_curves(const Scene& scene) {
  Bounds bounds;
  for (const Item& item : scene.items) {
    if (!item.has_control_polygon()) return false;
    bounds.extend(item.point_bounds().bounds());
  }
  return !bounds.empty() && bounds.high.z() - bounds.low.z() <= 1e-6 * bounds.diagonal();
}

}  // namespace

void open_as_own_scene(Editor& editor, const Document& imported) {
  editor.open(imported);
  if (has_only_level_curves(imported.scene)) editor.camera.turn = editor.camera.tilt = 0;
  fit_view(editor);
}

}  // namespace batten
