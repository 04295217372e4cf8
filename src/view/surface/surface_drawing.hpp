#pragma once

#include "batten/measure.hpp"
#include "draw/drawing_builder.hpp"
#include "view/editor/editor.hpp"

namespace batten {

/// The curvature that gets the strongest colour on every surface, in the model's units.
double shown_curvature_scale(const Editor& editor);

/// The selected surface, shaded.
void draw_selected_solid(DrawingBuilder& builder, const Editor& editor, double curvature_scale);

/// What goes on and over the selected one: its net or data, isocurves, construction and handles.
/// `draw_more` adds what goes between the net and the construction.
void draw_selected_surface(DrawingBuilder& builder, const Editor& editor,
                           const std::function<void()>& draw_more);

/// The control point whose basis function is on show: the one pointed at, or else the one selected.
std::optional<int> point_in_focus(const Editor& editor);

/// S(u, v), with its tangents and normal if they are shown. `partials` starts with S, S_u and S_v.
void draw_place(DrawingBuilder& builder, const Editor& editor, std::span<const Point> partials,
                const std::optional<SurfaceFrame>& frame);

}  // namespace batten
