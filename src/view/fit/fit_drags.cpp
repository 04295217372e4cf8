#include "view/fit/fit_drags.hpp"

#include "scene/edits/fit_edits.hpp"
#include "text/numbers.hpp"
#include "view/canvas/canvas_drags.hpp"
#include "view/canvas/canvas_handles.hpp"
#include "view/kind_view.hpp"

namespace batten {

Drag move_tangent(Editor& editor, const Projection& projection, int row, const Pixel& from) {
  const FitDefinition& fit = *editor.recipe<FitDefinition>();
  const auto tangents = view_of(*editor.subject()).tangents(*editor.subject());
  const Point old = std::find_if(tangents.begin(), tangents.end(), [&](const auto& tangent) {
                      return tangent.first == row;
                    })->second;
  return [&editor, projection, row, from, old, reach = tangent_reach(editor),
          start = fit](const Pointer& pointer) {
    Point tangent = old + shift_for(projection, pointer.at - from, start.dimension) / reach;
    if (start.is_graph()) tangent /= std::max(tangent.x(), 0.05);
    for (int axis = 0; axis < 3; ++axis)
      tangent[axis] = round_to_decimal(tangent[axis], 1 / projection.scale(axis) / reach);
    if (start.is_graph()) tangent.x() = 1;
    editor.preview(Recipe(with_tangent(start, row, tangent)));
  };
}

Drag sketch_data(Editor& editor, const Projection& projection, const Pixel& from) {
  const Point level(projection.camera().centre.x(), projection.camera().centre.y(), 0);
  const auto place = [projection, level](const Pixel& at) {
    return settled(point_under(projection, at, level, 2), projection, false);
  };
  return [&editor, projection, place, last = from, data = std::vector{place(from)},
          start = *editor.recipe<FitDefinition>()](const Pointer& pointer) mutable {
    if ((pointer.at - last).norm() < 4) return;
    last = pointer.at;
    data.push_back(place(last));
    FitDefinition fit = with_data(start, data, 2);
    // A hand wobbles by a few pixels.
    if (fit.tolerance)
      fit.tolerance = round_to_decimal(3 / projection.scale(1), 0.3 / projection.scale(1));
    editor.preview(Recipe(std::move(fit)));
  };
}

}  // namespace batten
