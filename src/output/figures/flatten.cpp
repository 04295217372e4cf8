#include "output/figures/flatten.hpp"

#include "draw/clip.hpp"
#include "output/figures/shade.hpp"

namespace batten {
namespace {

/// Cuts a stroke to the frame, which a deep zoom makes necessary, and wherever it passes behind a
/// solid.
void add_flat(Drawing& drawing, const Stroke& stroke, const ShadedImage* solids) {
  std::vector<Pixel> run;
  bool run_is_hidden = false;
  const auto end_run = [&] {
    const Pen pen{stroke.pen.colour.faded(run_is_hidden ? stroke.hidden_opacity : 1),
                  stroke.pen.width, stroke.pen.dash};
    if (run.size() > 1 && pen.colour.alpha > 0) drawing.stroke(run, pen);
    run.clear();
  };
  const bool has_depth = solids && !stroke.depths.empty();
  for (size_t i = 1; i < stroke.points.size(); ++i) {
    const auto place = [&](double ratio) {
      return mix(stroke.points[i - 1], stroke.points[i], ratio);
    };
    const std::optional<Interval> part =
        clip_segment(stroke.points[i - 1], stroke.points[i], drawing.frame.grown(20));
    if (!part || part->from > 0) end_run();
    if (!part) continue;
    const int pieces =
        has_depth ? 1 + static_cast<int>((place(part->to) - place(part->from)).norm()) : 1;
    for (int k = 0; k < pieces; ++k) {
      const double middle = part->at((k + 0.5) / pieces);
      const bool is_hidden =
          has_depth &&
          solids->hides(place(middle), mix(stroke.depths[i - 1], stroke.depths[i], middle));
      if (is_hidden == run_is_hidden && !run.empty()) continue;
      const Pixel turn = place(part->at(1.0 * k / pieces));
      if (k > 0) run.push_back(turn);
      end_run();
      run = {turn};
      run_is_hidden = is_hidden;
    }
    run.push_back(place(part->to));
  }
  end_run();
}

void add_flat(Drawing& drawing, const Marker& marker, const ShadedImage* solids) {
  MarkerStyle style = marker.style;
  if (solids && marker.depth && solids->hides(marker.centre, *marker.depth)) {
    style.fill = style.fill.faded(marker.hidden_opacity);
    style.outline = style.outline.faded(marker.hidden_opacity);
  }
  drawing.marker(marker.centre, style);
}

}  // namespace

FlatDrawing flatten(const Drawing& drawing, double ratio) {
  FlatDrawing flat{{.frame = drawing.frame, .labels = drawing.labels}};
  std::optional<ShadedImage> solids;
  for (const auto& shape : drawing.shapes) {
    if (const auto* solid = std::get_if<Solid>(&shape)) {
      if (!solids) solids.emplace(drawing.frame, ratio);
      solids->add(*solid);
      flat.solids_at = flat.drawing.shapes.size();
    } else if (const auto* fill = std::get_if<Fill>(&shape)) {
      if (std::vector<Pixel> corners = clip_polygon(fill->corners, drawing.frame);
          corners.size() > 2)
        flat.drawing.fill(std::move(corners), fill->colour);
    } else if (const auto* stroke = std::get_if<Stroke>(&shape)) {
      add_flat(flat.drawing, *stroke, solids ? &*solids : nullptr);
    } else if (const auto* wires = std::get_if<Wires>(&shape)) {
      for (const Stroke& line : wires->strokes())
        add_flat(flat.drawing, line, solids ? &*solids : nullptr);
    } else if (const auto* marker = std::get_if<Marker>(&shape)) {
      add_flat(flat.drawing, *marker, solids ? &*solids : nullptr);
    }
  }
  if (solids) flat.solids = std::move(solids->image());
  return flat;
}

}  // namespace batten
