#include "app/lessons/controls.hpp"

#include <fmt/format.h>

#include "app/hull/hull_panels.hpp"
#include "app/hull/loading_form.hpp"
#include "app/hull/stability_panel.hpp"
#include "app/inspectors/points_grid.hpp"
#include "app/inspectors/shared_parts.hpp"
#include "app/kind_panels.hpp"
#include "app/lessons/model/measures.hpp"
#include "app/panels/player_controls.hpp"
#include "app/widgets/form_rows.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "batten/detail/fit_methods.hpp"
#include "scene/edits/point_edits.hpp"
#include "scene/kinds/hull_solution.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "view/kind_view.hpp"

namespace batten {
namespace {

constexpr int most_offered_weights = 12;

bool for_any(const Editor& /*editor*/) { return true; }
bool for_parameter(const Editor& editor) { return editor.subject()->range().has_value(); }
bool for_steps(const Editor& editor) {
  return (for_parameter(editor) || editor.has_facets()) && !own_views(editor);
}
bool for_shading(const Editor& editor) { return editor.surface() || editor.has_facets(); }
bool for_points(const Editor& editor) { return editor.subject()->has_control_points(); }
bool for_questions(const Editor& editor) { return editor.curve() && !editor.edits_part(); }
bool for_surface(const Editor& editor) { return editor.surface() && editor.net_size(); }
bool for_weights(const Editor& editor) { return editor.subject()->has_weights(); }
bool for_hull(const Editor& editor) { return is_hull(*editor.item()); }
bool for_stability(const Editor& editor) {
  return for_hull(editor) && editor.choices.hull_view == HullView::stability;
}
template <class Kind>
bool for_kind(const Editor& editor) {
  return editor.recipe<Kind>() != nullptr;
}
template <unsigned Option>
bool for_fit_with(const Editor& editor) {
  const auto* fit = editor.recipe<FitDefinition>();
  return fit && name_of(fit->method).takes(Option);
}
bool for_knots(const Editor& editor) {
  return for_kind<CurveDefinition>(editor) || for_kind<BasisDefinition>(editor);
}
bool for_degree(const Editor& editor) {
  return for_knots(editor) || for_kind<WeierstrassDefinition>(editor) ||
         for_kind<TriangleDefinition>(editor) || for_kind<SubdivisionDefinition>(editor) ||
         for_fit_with<option::degree>(editor);
}

bool for_scheme(const Editor& editor) {
  return for_kind<SubdivisionDefinition>(editor) || for_kind<MeshDefinition>(editor);
}

template <void (*Show)(Ui&)>
void plainly(Ui& ui, const std::string& /*argument*/) {
  Show(ui);
}

std::string argument_of(std::string_view name) {
  const size_t colon = name.find(':');
  return colon == std::string_view::npos ? "" : std::string(name.substr(colon + 1));
}

const ShownName* switch_named(std::string_view key) {
  for (const ShownName& name : shown_names) {
    if (name.key == key) return &name;
  }
  return nullptr;
}

const MethodName* method_keyed(std::string_view key) {
  for (const MethodName& name : method_names) {
    if (name.key == key) return &name;
  }
  return nullptr;
}

std::optional<Spacing> spacing_keyed(std::string_view key) {
  const auto* const found = std::find(spacing_keys.begin(), spacing_keys.end(), key);
  if (found == spacing_keys.end()) return std::nullopt;
  return static_cast<Spacing>(found - spacing_keys.begin());
}

std::optional<int> point_numbered(const std::string& text) {
  if (text.empty() || text.size() > 6 || text.find_first_not_of("0123456789") != std::string::npos)
    return std::nullopt;
  return std::stoi(text);
}

/// A pixel of the slider is some 3%, which would otherwise step over the whole numbers.
double as_round_weight(double weight) {
  const double whole = std::round(weight);
  return std::abs(weight - whole) < 0.035 * weight ? whole : round_to_decimal(weight, weight / 10);
}

void show_one_weight(Ui& ui, const std::string& argument) {
  const int point = point_numbered(argument).value_or(0);
  if (point >= ui.editor.point_count()) return;
  const auto preview = [&](double weight) {
    ui.editor.preview(with_weight(ui.editor.subject()->recipe(), point, weight));
  };
  const std::string id = "weight:" + argument;
  row_label(ui, "w" + subscript(ui.editor.notation.shown_index(point)) + " =", 40);
  number_field(ui, {.id = id, .width = 96}, ui.editor.subject()->weight(point), preview);
  if (ImGui::IsItemHovered()) ui.hovered = {.point = point};
  beside_field();
  logarithmic_slider(ui, id, ui.editor.subject()->weight(point), {0.05, 20},
                     [&](double weight) { preview(as_round_weight(weight)); });
}

void show_one_switch(Ui& ui, const std::string& key) {
  const ShownName& name = *switch_named(key);
  if (checkbox(ui, key, switch_title(name, switches_for(ui.editor)), ui.editor.show.*name.flag))
    ui.editor.refresh();
}

void show_reading(Ui& ui, const std::string& key) {
  const Measure& measure = *find_measure(key);
  const std::optional<double> value = measure.of(ui.editor);
  fact_row(ui, tr(measure.title),
           value ? rounded_text(round_to_decimal(*value, measure.resolution)) : "–");
}

bool option_button(Ui& ui, const std::string& key, const char* title, bool is_on) {
  return button(ui, {.id = "use-" + key,
                     .text = tr(title),
                     .look = is_on ? ButtonLook::chosen : ButtonLook::outlined,
                     .width = shared_width(1),
                     .height = 28}) &&
         !is_on;
}

void show_one_method(Ui& ui, const std::string& key) {
  const MethodName& name = *method_keyed(key);
  if (option_button(ui, key, name.title, ui.editor.recipe<FitDefinition>()->method == name.method))
    choose_fit_method(ui, name.method);
}

void show_one_spacing(Ui& ui, const std::string& key) {
  const Spacing spacing = *spacing_keyed(key);
  if (option_button(ui, key, spacing_titles[static_cast<size_t>(spacing)],
                    ui.editor.recipe<FitDefinition>()->spacing == spacing))
    choose_fit_spacing(ui, spacing);
}

void show_shading_row(Ui& ui) {
  row_label(ui, tr("Shading"), label_width);
  shading_dropdown(ui, shared_width(1), control_height);
}

void show_own_scheme(Ui& ui) { ui.editor.curve() ? show_curve_scheme(ui) : show_mesh_scheme(ui); }
void show_own_level(Ui& ui) { ui.editor.curve() ? show_curve_level(ui) : show_mesh_level(ui); }
void show_own_degree(Ui& ui) { panels_of(*ui.editor.subject()).show_degree(ui); }
void show_own_knots(Ui& ui) { panels_of(*ui.editor.subject()).show_knots(ui); }
void show_own_points(Ui& ui) { show_points_grid(ui, grid_of_points(ui), 240); }
void show_refining(Ui& ui, const std::string& id) { show_refine_button(ui, id, shared_width(1)); }

constexpr auto for_curve = for_kind<CurveDefinition>;

constexpr std::array lesson_controls{
    Control{"steps", tr_later("The step player"), for_steps, plainly<show_steps_in_brief>},
    Control{"practise", tr_later("Practise"), for_steps, plainly<show_practice_in_brief>},
    Control{"plots", tr_later("The plots and the knots’ ruler"), for_steps, nullptr},
    Control{"u", tr_later("The parameter"), for_parameter, plainly<show_parameter_sliders>},
    Control{"sweep", tr_later("Sweep"), for_steps, plainly<show_sweep_row>},
    Control{"algorithm", tr_later("The algorithm"), for_steps, plainly<show_algorithm_row>},
    Control{"order", tr_later("Rows or columns first"), for_surface, plainly<show_order_row>},
    Control{"degree", tr_later("Degree"), for_degree, plainly<show_own_degree>},
    Control{"knots", tr_later("Knots"), for_knots, plainly<show_own_knots>},
    Control{"points", tr_later("The table of points"), for_points, plainly<show_own_points>},
    Control{"conic", tr_later("Which conic it is"), for_curve, plainly<show_conic>},
    Control{"insert-knot", tr_later("Insert knot"), for_curve, show_refining},
    Control{"remove-knot", tr_later("Remove knot"), for_curve, show_refining},
    Control{"elevate", tr_later("Raise degree"), for_curve, show_refining},
    Control{"reduce", tr_later("Lower degree"), for_curve, show_refining},
    Control{"halve", tr_later("Halve spans"), for_curve, show_refining},
    Control{"split", tr_later("Split at u"), for_curve, show_refining},
    Control{"bezier-pieces", tr_later("Bézier pieces"), for_curve, show_refining},
    Control{"method", tr_later("Method"), for_kind<FitDefinition>, plainly<show_fit_method>},
    Control{"parameters", tr_later("Parameters"), for_kind<FitDefinition>,
            plainly<show_fit_spacing>},
    Control{"ends", tr_later("Ends"), for_fit_with<option::ends>, plainly<show_fit_ends>},
    Control{"rho", "ρ", for_fit_with<option::rho>, plainly<show_fit_rho>},
    Control{"count", tr_later("Count"), for_fit_with<option::count>, plainly<show_fit_count>},
    Control{"tolerance", tr_later("Tolerance"), for_fit_with<option::tolerance>,
            plainly<show_fit_tolerance>},
    Control{"function", tr_later("The function"), for_kind<WeierstrassDefinition>,
            plainly<show_function>},
    Control{"shading", tr_later("Shading"), for_shading, plainly<show_shading_row>},
    Control{"arguments", tr_later("The blossom’s arguments"), for_questions,
            plainly<show_arguments_row>},
    Control{"scheme", tr_later("The scheme"), for_scheme, plainly<show_own_scheme>},
    Control{"level", tr_later("The level"), for_scheme, plainly<show_own_level>},
    Control{"cage", tr_later("Extrude and Crease"), for_kind<MeshDefinition>,
            plainly<show_cage_tools>},
    Control{"even", tr_later("Points evenly spaced"), for_questions, plainly<show_even_question>},
    Control{"steady", tr_later("Steady speed"), for_questions, plainly<show_travel>},
    Control{"where", tr_later("Points at a given x"), for_questions, plainly<show_where_question>},
    Control{"offset", tr_later("Parallel curve"), for_questions, plainly<show_offset_question>},
    Control{"intersections", tr_later("Intersections"), for_questions,
            plainly<show_intersections_question>},
    Control{"draft", tr_later("Draft"), for_hull, plainly<show_draft>},
    Control{"kg", "KG", for_hull, plainly<show_gravity_height>},
    Control{"heel", tr_later("Heel"), for_stability, plainly<show_heel_row>},
    Control{"hull-view", tr_later("The choice of views"), for_hull, plainly<show_hull_view_row>},
    Control{"hydrostatics", tr_later("The panel of numbers"), for_hull, nullptr},
    // These take an argument.
    Control{"weight", tr_later("Weight of point {}"), for_weights, show_one_weight},
    Control{"use-method", tr_later("Method: {}"), for_kind<FitDefinition>, show_one_method},
    Control{"use-parameters", tr_later("Parameters: {}"), for_kind<FitDefinition>,
            show_one_spacing},
    Control{"show", tr_later("Show: {}"), for_any, show_one_switch},
    Control{"measure", tr_later("Read-out: {}"), for_any, show_reading},
};

bool takes_argument(const Control& control) {
  return std::string_view(control.title).ends_with("{}");
}

/// What the argument of that control stands for, or nothing if it has no such argument.
std::optional<std::string> argument_title(std::string_view key, const std::string& argument) {
  if (key == "weight" && point_numbered(argument)) return argument;
  if (key == "show" && switch_named(argument)) return tr(switch_named(argument)->title);
  if (key == "measure" && find_measure(argument)) return tr(find_measure(argument)->title);
  if (key == "use-method" && method_keyed(argument)) return tr(method_keyed(argument)->title);
  const std::optional<Spacing> spacing = spacing_keyed(argument);
  if (key == "use-parameters" && spacing) return tr(spacing_titles[static_cast<size_t>(*spacing)]);
  return std::nullopt;
}

/// The player's panel has these itself.
bool is_in_panel(const Ui& ui, std::string_view key) {
  if (key == "heel") return ui.shows_player;
  if (key == "steps") return ui.shows_player || ui.shows_strip;
  return ui.shows_player && key == "practise";
}

}  // namespace

const Control* find_control(std::string_view name) {
  const std::string_view key = name.substr(0, name.find(':'));
  for (const Control& control : lesson_controls) {
    if (control.key != key) continue;
    const bool is_well_formed =
        takes_argument(control) ? argument_title(key, argument_of(name)).has_value() : key == name;
    return is_well_formed ? &control : nullptr;
  }
  return nullptr;
}

std::string control_title(const std::string& name) {
  const Control& control = *find_control(name);
  return tr(fmt::runtime(control.title),
            argument_title(control.key, argument_of(name)).value_or(""));
}

std::vector<ControlOffer> controls_for(const Editor& editor) {
  std::vector<ControlOffer> offers;
  if (!editor.subject()) return offers;
  const auto offer = [&](const std::string& name) {
    offers.push_back({name, control_title(name)});
  };
  for (const Control& control : lesson_controls) {
    if (!takes_argument(control) && control.applies(editor)) offer(std::string(control.key));
  }
  for (int i = 0; for_weights(editor) && i < std::min(editor.point_count(), most_offered_weights);
       ++i)
    offer(fmt::format("weight:{}", i));
  if (for_kind<FitDefinition>(editor)) {
    for (const MethodName& name : method_names) offer(fmt::format("use-method:{}", name.key));
    for (const std::string_view key : spacing_keys) offer(fmt::format("use-parameters:{}", key));
  }
  const unsigned kinds = switches_for(editor);
  for (const ShownName& name : shown_names) {
    if ((name.kinds & kinds) != 0 && !own_views(editor)) offer(fmt::format("show:{}", name.key));
  }
  for (const Measure& measure : all_measures()) {
    if (measure.of(editor)) offer(fmt::format("measure:{}", measure.key));
  }
  return offers;
}

void show_controls(Ui& ui, std::span<const std::string> names) {
  const auto is_shown = [&](const std::string& name) {
    const Control& control = *find_control(name);
    return ui.editor.subject() && control.show && control.applies(ui.editor) &&
           !is_in_panel(ui, control.key);
  };
  if (std::none_of(names.begin(), names.end(), is_shown)) return;
  in_card(ui, [&] {
    // One control may change what the next has to work on.
    for (const std::string& name : names) {
      if (!is_shown(name)) continue;
      const Control& control = *find_control(name);
      ImGui::PushID(name.c_str());
      control.show(ui, takes_argument(control) ? argument_of(name) : name);
      ImGui::PopID();
    }
  });
}

}  // namespace batten
