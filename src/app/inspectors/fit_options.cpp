
#include "app/inspectors/shared_parts.hpp"
#include "app/widgets/form_rows.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "batten/detail/checks.hpp"
#include "batten/detail/fit_methods.hpp"
#include "fit/interpolate/fair.hpp"
#include "fit/smooth/rho_search.hpp"
#include "scene/edits/fit_edits.hpp"
#include "scene/kinds/fit_solution.hpp"
#include "spline/messages.hpp"
#include "text/expression.hpp"
#include "text/numbers.hpp"
#include "view/fit/fit_commands.hpp"

namespace batten {
namespace {

using ConditionKind = EndCondition::Kind;
using EndField = std::optional<EndCondition> FitDefinition::*;

const FitDefinition& fit_in(const Ui& ui) { return *ui.editor.recipe<FitDefinition>(); }
const FitReport* report_in(const Ui& ui) { return fit_report(*ui.editor.subject()); }

void preview_fit(Ui& ui, const std::function<void(FitDefinition&)>& change) {
  preview_changed<FitDefinition>(ui, change);
}

void apply_to_fit(Ui& ui, const std::function<void(FitDefinition&)>& change) {
  FitDefinition fit = fit_in(ui);
  change(fit);
  ui.attempt([&] { ui.editor.apply(Recipe(std::move(fit))); });
}

int degree_of_fit(const Ui& ui) {
  return fit_in(ui).degree.value_or(ui.editor.curve() ? ui.editor.curve()->degree() : 3);
}

int highest_fit_degree(const Ui& ui) {
  const FitDefinition& fit = fit_in(ui);
  const int tangents = fit.method == Method::global ? count_of(given_tangents(fit)) : 0;
  return std::min(count_of(fit.data) - 1 + tangents, max_degree);
}

void preview_fit_degree(Ui& ui, int degree) {
  check_degree(degree);
  preview_fit(ui, [&](FitDefinition& fit) {
    fit.degree = degree;
    fit.knots.clear();
    if (fit.count) fit.count = std::max(*fit.count, degree + 1);
  });
}

void offer_one_polynomial(Ui& ui) {
  const int most = highest_fit_degree(ui);
  if (!fit_in(ui).closed && most < max_degree &&
      button(ui, {.id = "one-polynomial",
                  .text = tr("One polynomial through all"),
                  .width = shared_width(1),
                  .height = 28,
                  .enabled = most > degree_of_fit(ui)}))
    apply_now(ui, [&] { preview_fit_degree(ui, most); });
}

void offer_holding(Ui& ui) {
  // Most data never calls for it.
  const bool matters = !fit_in(ui).hold || (report_in(ui) && report_in(ui)->is_held);
  if (bool hold = fit_in(ui).hold; matters && checkbox(ui, "hold", tr("Hold near the data"), hold))
    apply_to_fit(ui, [&](FitDefinition& fit) { fit.hold = hold; });
}

void show_closing(Ui& ui) {
  bool closed = fit_in(ui).closed;
  const bool can_close = name_of(fit_in(ui).method).takes(option::closed) || closed;
  if (can_close &&
      checkbox(ui, "closed", fit_in(ui).is_graph() ? tr("Periodic") : tr("Closed"), closed)) {
    apply_to_fit(ui, [&](FitDefinition& fit) { fit = with_closed(fit, closed); });
  }
}

void show_end_value(Ui& ui, const std::string& id, EndField field) {
  const FitDefinition& fit = fit_in(ui);
  const EndCondition end = *(fit.*field);
  const bool as_one = end.is_one_number || ui.editor.subject()->is_graph();
  const double divisor = fit.is_graph() && !end.is_one_number &&
                                 end.kind == ConditionKind::first_derivative && end.value.x() != 0
                             ? end.value.x()
                             : 1;
  const auto text = [&](auto format) {
    std::string joined = format(end.value[as_one ? 1 : 0] / divisor);
    for (int axis = 1; !as_one && axis < fit.dimension; ++axis)
      joined += "  " + format(end.value[axis] / divisor);
    return joined;
  };
  row_label(ui, "", label_width);
  text_field(ui, {.id = id + "-value",
                  .shown = text([](double value) { return rounded_text(value); }),
                  .exact = [&] { return text(typed_text); },
                  .apply =
                      [&, dimension = fit.dimension](const std::string& typed) {
                        const bool is_one = typed.find_first_of(" ;") == std::string::npos;
                        std::vector<double> values =
                            is_one ? std::vector<double>(dimension, parse_typed_number(typed))
                                   : parse_field_list(typed);
                        if (count_of(values) != dimension)
                          throw Error(Fault::syntax,
                                      tr("give one number, or {} parted by spaces", dimension));
                        values.resize(3);
                        preview_fit(ui, [&](FitDefinition& changed) {
                          changed.*field = {end.kind, {values[0], values[1], values[2]}, is_one};
                        });
                      },
                  .width = shared_width(1)});
}

void show_end(Ui& ui, const std::string& id, const std::string& label, EndField field) {
  const Method method = fit_in(ui).method;
  const bool has_natural = method == Method::cubic || method == Method::smoothing;
  std::vector<std::pair<std::string, std::optional<ConditionKind>>> choices{
      {has_natural ? tr("Natural") : tr("Free"), std::nullopt}};
  if (method == Method::cubic) choices.emplace_back(tr("Not-a-knot"), ConditionKind::not_a_knot);
  choices.emplace_back(ui.editor.subject()->is_graph() ? tr("Slope") : tr("Tangent"),
                       ConditionKind::first_derivative);
  if (method != Method::quadratic)
    choices.emplace_back(tr("2nd derivative"), ConditionKind::second_derivative);

  const std::optional<EndCondition> end = fit_in(ui).*field;
  std::vector<std::string> titles;
  std::string shown = end && end->kind == ConditionKind::natural ? tr("Natural") : choices[0].first;
  for (const auto& [title, kind] : choices) {
    titles.push_back(title);
    if (end && kind == end->kind) shown = title;
  }
  row_label(ui, label, label_width);
  if (const auto chosen = dropdown(ui, id, shown, titles, shared_width(1))) {
    apply_to_fit(ui, [&](FitDefinition& fit) {
      const std::optional<ConditionKind> kind = choices[*chosen].second;
      if (kind && method == Method::quadratic) fit.start = fit.end = std::nullopt;
      fit.*field = kind ? std::optional(EndCondition{*kind}) : std::nullopt;
      if (kind < ConditionKind::first_derivative || fit.data.empty()) return;
      (fit.*field)->value =
          present_derivative(ui.editor, end_rows(fit)[field == &FitDefinition::start ? 0 : 1],
                             kind == ConditionKind::first_derivative ? 1 : 2);
    });
  }
  if (const std::optional<EndCondition>& now = fit_in(ui).*field;
      now && now->kind >= ConditionKind::first_derivative)
    show_end_value(ui, id, field);
}

void show_tension(Ui& ui) {
  const std::vector<std::string> titles{tr("Barry–Goldman"), tr("Between neighbours")};
  row_label(ui, tr("Tangents"), label_width);
  if (const auto chosen =
          dropdown(ui, "tangents", titles[fit_in(ui).tension ? 0 : 1], titles, shared_width(1))) {
    apply_to_fit(ui, [&](FitDefinition& fit) {
      fit.tension = *chosen == 0 ? std::optional(fit.tension.value_or(0)) : std::nullopt;
    });
  }
  const std::optional<double> tension = fit_in(ui).tension;
  if (!tension) return;
  const auto preview = [&](double to) {
    preview_fit(ui, [&](FitDefinition& fit) { fit.tension = to; });
  };
  number_row(ui, "tension", tr("Tension"), *tension, preview);
  slider_row(ui, "tension", *tension,
             [&](double place) { preview(round_to_decimal(place, 0.01)); });
}

}  // namespace

void choose_fit_spacing(Ui& ui, Spacing spacing) {
  apply_to_fit(ui, [&](FitDefinition& fit) {
    fit.spacing = spacing;
    fit.parameters.clear();
    fit.knots.clear();
    if (fit.rho.size() == 1) fit.rho.clear();  // Its scale belonged to the old parameters.
    if (fit.spacing != Spacing::given || fit.data.empty()) return;
    for (size_t row = 0; row < fit.data.size(); ++row)
      fit.parameters.push_back(report_in(ui) ? report_in(ui)->parameters[row]
                                             : static_cast<double>(row));
    fit = with_closed(fit, fit.closed);
  });
}

void show_fit_spacing(Ui& ui) {
  row_label(ui, tr("Parameters"), label_width + 8);
  if (const auto chosen =
          dropdown(ui, "spacing", tr(spacing_titles[static_cast<size_t>(fit_in(ui).spacing)]),
                   tr_each(spacing_titles), shared_width(1)))
    choose_fit_spacing(ui, static_cast<Spacing>(*chosen));
}

void show_fit_degree(Ui& ui) {
  degree_row(ui,
             {"degree", tr("Degree"), degree_of_fit(ui), 1, highest_fit_degree(ui), "",
              tr("A higher degree needs more data")},
             [&](int to) { preview_fit_degree(ui, to); });
}

void show_fit_count(Ui& ui) {
  const int rows = count_of(fit_in(ui).data);
  const int degree = degree_of_fit(ui);
  const int count =
      fit_in(ui).count.value_or(ui.editor.curve() ? ui.editor.curve()->listed_count() : degree + 1);
  const auto preview_count = [&](int to) {
    preview_fit(ui, [&](FitDefinition& fit) {
      fit.count = to;
      fit.knots.clear();
    });
  };
  stepper_row(ui,
              {"count", tr("Count"), count, degree + 1, rows, tr("points"),
               tr("There is no more data to settle them")},
              preview_count);
  logarithmic_slider(
      ui, "count", count, {degree + 1.0, std::max(rows, degree + 1) + 0.0},
      [&](double to) { preview_count(std::min(static_cast<int>(std::lround(to)), rows)); });
}

void show_fit_rho(Ui& ui) {
  const std::vector<std::string> modes{tr("Automatic"), tr("One for all"), tr("One for each")};
  const int count = count_of(fit_in(ui).data);
  const Interval range = report_in(ui) && report_in(ui)->rho_range
                             ? *report_in(ui)->rho_range
                             : useful_rho_range(ui.editor.range(), count);
  const auto set_rho = [&](FitDefinition& fit, std::vector<double> rho) {
    fit = with_rho(std::move(fit), std::move(rho),
                   report_in(ui) ? report_in(ui)->spacing : fit_in(ui).spacing);
  };
  const double present = !fit_in(ui).rho.empty()
                             ? *std::max_element(fit_in(ui).rho.begin(), fit_in(ui).rho.end())
                         : report_in(ui) ? report_in(ui)->rho.value_or(range.from)
                                         : range.from;
  row_label(ui, "ρ", label_width);
  if (const auto chosen =
          dropdown(ui, "rho-mode", modes[std::min<size_t>(fit_in(ui).rho.size(), 2)], modes,
                   shared_width(1))) {
    apply_to_fit(ui, [&](FitDefinition& fit) {
      set_rho(fit, std::vector(*chosen == 2 ? count : *chosen,
                               round_to_decimal(present, present / 100)));
    });
  }
  // With one for each point, the field and the slider scale them all, and show the largest.
  const auto preview = [&](double rho) {
    preview_fit(ui, [&](FitDefinition& fit) {
      if (fit.rho.size() <= 1 || present == 0) set_rho(fit, {rho});
      for (double& own : fit.rho)
        own = fit.rho.size() > 1 ? round_to_decimal(own / present * rho, rho * 1e-12) : own;
    });
  };
  if (fit_in(ui).rho.empty() && !report_in(ui)) {
    row_label(ui, "", label_width);
    space(control_height);
  } else {
    number_row(ui, "rho", "", present, preview);
  }
  logarithmic_slider(ui, "rho", present, range, preview);
}

void show_fit_tolerance(Ui& ui) {
  const double size =
      fit_in(ui).data.empty()
          ? 1
          : size_for_tolerance(fit_in(ui), ui.editor.subject()->point_bounds().bounds());
  tolerance_rows(ui, fit_in(ui).tolerance.value_or(0), size, [&](double tolerance) {
    preview_fit(ui, [&](FitDefinition& fit) { fit.tolerance = tolerance; });
  });
  if (!name_of(fit_in(ui).method).takes(option::max_points)) return;
  const int rows = count_of(fit_in(ui).data);
  stepper_row(ui,
              {"max-points", tr("A piece"), fit_in(ui).max_points.value_or(rows), 2, rows,
               tr("points"), tr("That is all the data")},
              [&](int to) { preview_fit(ui, [&](FitDefinition& fit) { fit.max_points = to; }); });
}

void show_fit_ends(Ui& ui) {
  show_end(ui, "start", tr("Start"), &FitDefinition::start);
  show_end(ui, "end", tr("End"), &FitDefinition::end);
}

void show_fair_options(Ui& ui) {
  const bool is_smoothed = !fit_in(ui).rho.empty();
  degree_row(ui,
             {"degree", tr("Degree"), fit_in(ui).degree.value_or(3), 1, max_fair_degree, "",
              tr("A fair curve goes up to degree 5")},
             [&](int to) {
               preview_fit(ui, [&](FitDefinition& fit) {
                 fit.degree = to;
                 fit.rho.clear();
               });
             });
  // The slider's left end is no smoothing at all.
  const Interval range = useful_rho_range(ui.editor.range(), count_of(fit_in(ui).data));
  row_label(ui, tr("Smoothing"), label_width + 8);
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() + 4);
  logarithmic_slider(ui, "rho", is_smoothed ? fit_in(ui).rho[0] : 0, range, [&](double rho) {
    preview_fit(ui, [&](FitDefinition& fit) {
      fit.rho.assign(rho > 1.1 * range.from ? 1 : 0, rho);
      if (!fit.rho.empty()) fit.degree.reset();
    });
  });
  show_fit_ends(ui);
}

void show_fit_options(Ui& ui) {
  const MethodName& method = name_of(fit_in(ui).method);
  show_fit_spacing(ui);
  show_closing(ui);
  if (method.method == Method::fair) return show_fair_options(ui);
  if (method.takes(option::degree)) show_fit_degree(ui);
  if (method.method == Method::global) offer_one_polynomial(ui);
  if (method.takes(option::count)) {
    show_fit_count(ui);
    offer_holding(ui);
  }
  if (method.takes(option::rho)) show_fit_rho(ui);
  if (method.takes(option::tolerance)) show_fit_tolerance(ui);
  if (method.takes(option::tension)) show_tension(ui);
  if (method.takes(option::tangents)) {
    const std::vector<std::string> titles{tr("Bessel"), tr("Five-point")};
    row_label(ui, tr("Tangents"), label_width);
    if (const auto chosen =
            dropdown(ui, "tangents", titles[static_cast<size_t>(fit_in(ui).tangents)], titles,
                     shared_width(1))) {
      apply_to_fit(ui, [&](FitDefinition& fit) { fit.tangents = static_cast<Tangents>(*chosen); });
    }
  }
  if (method.takes(option::ends) && (!fit_in(ui).closed || fit_in(ui).start || fit_in(ui).end))
    show_fit_ends(ui);
}

}  // namespace batten
