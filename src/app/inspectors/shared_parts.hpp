#pragma once

#include "app/ui.hpp"
#include "spline/messages.hpp"

namespace batten {

// The parts that the inspectors of several kinds share, and that lessons bring.

// The subject is a curve item.

/// Of a quadratic: which conic it is at u.
void show_conic(Ui& ui);
/// `id` is that of one of the inspector's buttons, such as "insert-knot".
void show_refine_button(Ui& ui, std::string_view id, float width);

// The subject is a Weierstrass item.

void show_function(Ui& ui);

// The subject is a fit.

inline constexpr std::array spacing_titles{
    tr_later("Chord length"),      tr_later("Centripetal"), tr_later("Uniform"),      "1, 2, 3, …",
    tr_later("x, for a function"), tr_later("Your own"),    tr_later("Along a track")};

void choose_fit_method(Ui& ui, Method method);
void choose_fit_spacing(Ui& ui, Spacing spacing);
void show_fit_method(Ui& ui);
void show_fit_spacing(Ui& ui);
void show_fit_degree(Ui& ui);
void show_fit_count(Ui& ui);
void show_fit_rho(Ui& ui);
void show_fit_tolerance(Ui& ui);
void show_fit_ends(Ui& ui);
/// All those that its method takes, after the method.
void show_fit_options(Ui& ui);
void show_fair_options(Ui& ui);
/// Its table of data, under the letters of `axes`, and what its selected rows can be given.
void show_fit_data(Ui& ui, float height_to_leave, std::string_view axes = "xyz");

// The subject has a net.

/// The net's table and buttons.
void show_net(Ui& ui, float height_to_leave);
/// The values at (u, v), of a Bézier triangle too.
void show_surface_geometry(Ui& ui);

// The subject has a surface of any sort.

/// A subdivision surface has no curvature to offer.
void shading_dropdown(Ui& ui, float width, float height);

// The subject is a subdivision curve or surface.

void show_curve_scheme(Ui& ui);
void show_curve_level(Ui& ui);
void show_mesh_scheme(Ui& ui);
void show_mesh_level(Ui& ui);
/// Extruding and creasing, for the selected points.
void show_cage_tools(Ui& ui);

// The subject has a curve.

/// The fold of all the questions, which takes this much room while it is shut.
void show_questions(Ui& ui);
inline constexpr float questions_height = 36;
void show_even_question(Ui& ui);
void show_where_question(Ui& ui);
void show_offset_question(Ui& ui);
void show_intersections_question(Ui& ui);
void show_travel(Ui& ui);

}  // namespace batten
