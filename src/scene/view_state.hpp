#pragma once

#include <array>
#include <optional>
#include <set>
#include <string_view>

#include "scene/notation.hpp"
#include "scene/scene.hpp"
#include "spline/messages.hpp"

namespace batten {

enum class Algorithm {
  de_boor,
  de_casteljau,
  cox_de_boor,
  knot_insertion,
  midpoint_refinement,
  subdivision,
  bezier_pieces,
  degree_elevation,
  fitting,
  neville,
  blossom,
  cubic_forms,
  intersection,
  rules,
  construction
};

struct AlgorithmName {
  Algorithm algorithm;
  std::string_view key;  ///< In files and on the command line.
  const char* title;
  bool uses_u = true;
};

inline constexpr std::array algorithm_names{
    AlgorithmName{Algorithm::de_boor, "de-boor", tr_later("de Boor’s algorithm")},
    AlgorithmName{Algorithm::de_casteljau, "de-casteljau", tr_later("de Casteljau’s algorithm")},
    AlgorithmName{Algorithm::cox_de_boor, "cox-de-boor", tr_later("Cox–de Boor recursion")},
    AlgorithmName{Algorithm::knot_insertion, "knot-insertion", tr_later("Knot insertion (Boehm)")},
    AlgorithmName{Algorithm::midpoint_refinement, "midpoint-refinement",
                  tr_later("Midpoint refinement"), false},
    AlgorithmName{Algorithm::subdivision, "subdivision", tr_later("Subdivision at u")},
    AlgorithmName{Algorithm::bezier_pieces, "bezier-pieces",
                  tr_later("Splitting into Bézier pieces"), false},
    AlgorithmName{Algorithm::degree_elevation, "degree-elevation", tr_later("Degree elevation"),
                  false},
    AlgorithmName{Algorithm::fitting, "fit", tr_later("How the fit is made"), false},
    AlgorithmName{Algorithm::neville, "neville", tr_later("Aitken–Neville")},
    AlgorithmName{Algorithm::blossom, "blossom", tr_later("The blossom")},
    AlgorithmName{Algorithm::cubic_forms, "cubic-forms", tr_later("One cubic, four ways")},
    AlgorithmName{Algorithm::intersection, "intersection", tr_later("Finding intersections"),
                  false},
    AlgorithmName{Algorithm::rules, "rules", tr_later("The scheme, rule by rule"), false},
    AlgorithmName{Algorithm::construction, "construction", tr_later("How the surface is made")},
};

constexpr const AlgorithmName& name_of(Algorithm algorithm) {
  return algorithm_names[static_cast<size_t>(algorithm)];
}

/// Throws `Error`, listing the keys, if there is none such.
Algorithm algorithm_named(std::string_view key);

/// An orthographic camera. It names the part of the model to show, not a zoom factor, so that a
/// link is well framed in a window of any size.
struct Camera {
  Point centre = Point::Zero();
  double width = 10;
  double height = 10;
  /// Degrees about z, then degrees away from looking straight down it.
  double turn = 0;
  double tilt = 0;
  /// How much larger a unit of y is drawn than one of x. `height` is in units of x.
  double stretch = 1;

  bool operator==(const Camera&) const = default;
};

struct Shown {
  bool polygon = true;
  bool span_convex_hull = true;
  bool construction = true;
  bool weights = true;
  bool labels = true;
  bool convex_hull = false;
  bool tangent = false;
  bool osculating_circle = false;
  bool comb = false;
  bool inflections = false;
  bool homogeneous = false;
  /// Of a fit.
  bool residuals = true;
  /// Of a surface.
  bool knot_lines = true;
  bool isocurves = true;
  /// Of a basis item's functions.
  bool sum = true;
  /// Of the Stability view: all besides the section and the GZ curve.
  bool details = true;
  /// Whether points are named as values of the blossom.
  bool blossoms = false;
  /// Of a space curve.
  bool frames = false;
  /// Of a subdivision curve.
  bool limit = true;
  /// Of a subdivision surface.
  bool edges = true;
  bool extraordinary = false;

  bool operator==(const Shown&) const = default;
};

/// The kinds of item that a switch matters to, as bits.
namespace shown_for {
inline constexpr unsigned curves = 1U << 0U;
inline constexpr unsigned plane_shapes = 1U << 1U;
inline constexpr unsigned fits = 1U << 2U;
inline constexpr unsigned surfaces = 1U << 3U;
inline constexpr unsigned space_curves = 1U << 4U;
inline constexpr unsigned subdivisions = 1U << 5U;
inline constexpr unsigned cages = 1U << 6U;
inline constexpr unsigned triangles = 1U << 7U;
inline constexpr unsigned splines = curves | surfaces;
inline constexpr unsigned nets = surfaces | cages | triangles;
inline constexpr unsigned all = curves | subdivisions | nets;
}  // namespace shown_for

struct ShownName {
  bool Shown::*flag;
  std::string_view key;
  const char* title;
  unsigned kinds = shown_for::curves;
  /// Where a surface has another name for it.
  const char* surface_title = nullptr;
};

inline constexpr std::array shown_names{
    ShownName{&Shown::polygon, "polygon", tr_later("Control polygon"), shown_for::all,
              tr_later("Control net")},
    ShownName{&Shown::weights, "weights", tr_later("Weight handles"), shown_for::splines},
    ShownName{&Shown::labels, "labels", tr_later("Labels"), shown_for::all},
    ShownName{&Shown::construction, "construction", tr_later("Construction"), shown_for::all},
    ShownName{&Shown::blossoms, "blossoms", tr_later("Blossom labels")},
    ShownName{&Shown::limit, "limit", tr_later("Limit curve"), shown_for::subdivisions},
    ShownName{&Shown::edges, "edges", tr_later("Edges of the level"), shown_for::cages},
    ShownName{&Shown::extraordinary, "extraordinary", tr_later("Extraordinary points"),
              shown_for::cages},
    ShownName{&Shown::knot_lines, "knot_lines", tr_later("Knot lines"), shown_for::surfaces},
    ShownName{&Shown::isocurves, "isocurves", tr_later("Isocurves"), shown_for::surfaces},
    ShownName{&Shown::span_convex_hull, "span_hull", tr_later("Convex hull of the span")},
    ShownName{&Shown::convex_hull, "hull", tr_later("Convex hull of all points")},
    ShownName{&Shown::tangent, "tangent", tr_later("Tangent and normal"),
              shown_for::splines | shown_for::triangles, tr_later("Tangents and normal")},
    ShownName{&Shown::osculating_circle, "osculating_circle", tr_later("Osculating circle")},
    ShownName{&Shown::comb, "comb", tr_later("Curvature comb")},
    ShownName{&Shown::inflections, "inflections", tr_later("Inflections")},
    ShownName{&Shown::frames, "frames", tr_later("Moving frames"), shown_for::space_curves},
    ShownName{&Shown::homogeneous, "homogeneous", tr_later("Homogeneous space"),
              shown_for::plane_shapes},
    ShownName{&Shown::residuals, "residuals", tr_later("Residuals"), shown_for::fits},
    ShownName{&Shown::sum, "sum", tr_later("Their sum"), 0},
    ShownName{&Shown::details, "details", tr_later("Criteria and cross curves"), 0},
};

/// How the selected surface is coloured.
enum class Shading { lit, zebra, gaussian_curvature, mean_curvature };
inline constexpr std::array<std::string_view, 4> shading_keys{"lit", "zebra", "gaussian-curvature",
                                                              "mean-curvature"};
inline constexpr std::array shading_titles{tr_later("Lit"), tr_later("Zebra stripes"),
                                           tr_later("Gaussian curvature"),
                                           tr_later("Mean curvature")};

/// What the canvas shows of a hull. `fairing` is one of its curves alone, with all the curve tools.
enum class HullView {
  lines,
  body,
  half_breadth,
  profile,
  solid,
  curves,
  sections,
  simpson,
  fairing,
  stability
};
inline constexpr std::array<std::string_view, 10> hull_view_keys{
    "lines",  "body",     "half-breadth", "profile", "3d",
    "curves", "sections", "simpson",      "fairing", "stability"};
inline constexpr std::array hull_view_titles{tr_later("Lines"),
                                             tr_later("Body"),
                                             tr_later("Half-breadth"),
                                             tr_later("Profile"),
                                             "3D",
                                             tr_later("Curves"),
                                             tr_later("Sections"),
                                             tr_later("Simpson"),
                                             tr_later("Fairing"),
                                             tr_later("Stability")};

/// One curve of a hull.
struct HullPart {
  enum class Kind { section, bulb, waterline };
  static constexpr std::array<std::string_view, 3> keys{"section", "bulb", "waterline"};

  Kind kind = Kind::section;
  /// Of its station, or among the waterlines that are drawn.
  int index = 0;

  bool operator==(const HullPart&) const = default;
};

/// What the panel under the canvas shows.
enum class Plot {
  basis,
  coordinates,
  first_derivative,
  second_derivative,
  hodograph,
  curvature,
  formulas,
  convergence,
  error,
  residuals,
  motion,
  torsion
};

inline constexpr std::array<std::string_view, 12> plot_keys{
    "basis",     "coordinates", "first-derivative", "second-derivative",
    "hodograph", "curvature",   "formulas",         "convergence",
    "error",     "residuals",   "motion",           "torsion"};

inline constexpr size_t max_lower_degrees = 12;

struct PlotChoices {
  /// Unset, or one that the item lacks, gives the item's first.
  std::optional<Plot> plot;
  /// Of a basis item.
  std::set<int> hidden_functions;
  /// Drawn beside a Weierstrass item's own.
  std::set<int> lower_degrees;
  /// Whether the formulas are those of the basis functions, and not of the curve.
  bool basis_formulas = false;
  /// Whether their powers are of the distance from the span's start. Unset, the domain decides.
  std::optional<bool> local_powers;

  bool operator==(const PlotChoices&) const = default;
};

/// The choices that only one kind of item has a use for. The editor keeps them, and that kind's
/// views read them.
struct KindChoices {
  /// Of a surface.
  Shading shading = Shading::lit;
  HullView hull_view = HullView::lines;
  /// Which part of the selected item the tools work on, if it has parts.
  std::optional<HullPart> part;
  /// In degrees to starboard: the place on the GZ curve that the Stability view shows. As with u,
  /// moving it changes nothing in the scene.
  double heel = 20;
  /// Whether a Stability view that has room for one graph shows the cross curves.
  bool cross_curves = false;
  /// Of a surface: the direction whose degree and knots the inspector shows.
  Along along = along_u;

  bool operator==(const KindChoices&) const = default;
};

/// What is being asked of the selected curve.
struct Questions {
  static constexpr int most_even_points = 1000;

  /// Whether their controls are unfolded.
  bool is_open = false;
  /// So many points, evenly spaced by length.
  std::optional<int> even;
  /// The points at which coordinate `axis` has this value.
  std::optional<double> where;
  int axis = 0;
  /// The parallel curve at this distance.
  std::optional<double> offset;
  bool intersections = false;
  /// Whether a sweep goes by length, and not by u.
  bool steady = false;
  /// Of the blossom. Unless there are as many as the degree, all are u.
  std::vector<double> arguments;

  bool operator==(const Questions&) const = default;
};

/// What a press on the canvas does. `click` and `sketch` give a fit new data, and with `pull` a
/// drag of the curve moves the curve itself.
enum class Tool { edit, click, sketch, pull };
inline constexpr std::array<std::string_view, 4> tool_keys{"edit", "click", "sketch", "pull"};

/// A refinement that has just been made, whose steps are shown over its result.
struct Replay {
  Item before;
  Algorithm algorithm;
  double u;

  bool operator==(const Replay&) const = default;
};

/// How a scene is being looked at. Saved and shared with it, but left alone by undo.
struct ViewState {
  int selected = 0;
  /// Unset until the editor chooses one.
  std::optional<double> u;
  std::optional<Algorithm> algorithm;
  int step = 0;
  std::optional<Camera> camera;
  Shown show;
  PlotChoices plots;
  /// Of a surface.
  std::optional<double> v;
  /// Whether its algorithm collapses the columns first, and not the rows.
  bool columns_first = false;
  KindChoices choices;
  /// While there is one, `step` counts its steps.
  std::optional<Replay> replay;
  bool is_practice = false;
  /// Whether the player moves u, and not the step.
  bool is_sweep = false;
  std::set<int> selected_points;
  Tool tool = Tool::edit;
  // Habits, which a scene that does not name them leaves as they are.
  std::optional<double> speed;
  bool snap_to_grid = false;
  std::optional<Notation> notation;
  /// The items that are selected along with `selected`.
  std::set<int> also_selected;
  Questions questions;

  bool operator==(const ViewState&) const = default;
};

/// What a scene file, a share link and an autosave all hold.
struct Document {
  Scene scene;
  ViewState view;

  bool operator==(const Document&) const = default;
};

}  // namespace batten
