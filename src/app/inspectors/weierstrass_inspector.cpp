#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/inspectors/inspector.hpp"
#include "app/inspectors/shared_parts.hpp"
#include "app/kinds.hpp"
#include "app/widgets/form_rows.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "io/results/sample_table.hpp"
#include "scene/kinds/weierstrass_solution.hpp"
#include "spline/messages.hpp"
#include "text/expression.hpp"
#include "text/numbers.hpp"
#include "view/weierstrass/weierstrass_drawing.hpp"

namespace batten {
namespace {

/// The slider covers the degrees that can be followed live. Higher ones can be typed.
constexpr double highest_slider_degree = 1000;

const WeierstrassDefinition& asked_of(const Ui& ui) {
  return *ui.editor.recipe<WeierstrassDefinition>();
}
const WeierstrassSolution& reached_by(const Ui& ui) {
  return weierstrass_solution(*ui.editor.subject());
}

void preview_goal(Ui& ui, std::optional<int> degree, std::optional<double> tolerance) {
  preview_changed<WeierstrassDefinition>(ui, [&](WeierstrassDefinition& asked) {
    asked.degree = degree;
    asked.tolerance = tolerance;
  });
}

void show_bernstein_degree(Ui& ui, int degree) {
  stepper_row(ui, {"degree", tr("Degree"), degree, 1, max_bernstein_degree, "", ""},
              [&](int to) { preview_goal(ui, to, {}); });
  slider_row(ui, "degree", std::log(degree) / std::log(highest_slider_degree), [&](double place) {
    preview_goal(ui, static_cast<int>(std::lround(std::pow(highest_slider_degree, place))), {});
  });
}

void show_goal(Ui& ui) {
  const std::vector<std::string> goals{tr("A degree"), tr("A tolerance")};
  row_label(ui, tr("Give"), label_width);
  if (const auto chosen =
          dropdown(ui, "goal", goals[asked_of(ui).degree ? 0 : 1], goals, shared_width(1))) {
    const double error = std::max(reached_by(ui).error, 1e-12);
    const double tolerance = round_to_decimal(error + round_step(error / 20), error / 10);
    apply_now(ui, [&] {
      *chosen == 0 ? preview_goal(ui, reached_by(ui).polynomial.degree(), {})
                   : preview_goal(ui, {}, tolerance);
    });
  }
  if (const std::optional<int> degree = asked_of(ui).degree) {
    show_bernstein_degree(ui, *degree);
  } else {
    number_row(ui, "tolerance", tr("Tolerance"), asked_of(ui).tolerance.value_or(0),
               [&](double tolerance) { preview_goal(ui, {}, tolerance); });
    fact_row(
        ui,
        ui.editor.subject()->solution().problem.empty() ? tr("Least degree") : tr("Degree reached"),
        std::to_string(reached_by(ui).polynomial.degree()));
  }
  fact_row(ui, tr("Largest error"), rounded_text(reached_by(ui).error, 5));
}

void show_lower_degrees(Ui& ui) {
  std::set<int>& degrees = ui.editor.plots.lower_degrees;
  const std::string text = fmt::format("{}", fmt::join(degrees, " "));
  row_label(ui, tr("Also show"), label_width);
  text_field(ui, {.id = "lower-degrees",
                  .shown = text,
                  .exact = [&] { return std::string(text); },
                  .apply =
                      [&](const std::string& typed) {
                        std::set<int> chosen;
                        for (const double value : parse_typed_list(typed))
                          chosen.insert(whole_number(value));
                        if (chosen.size() > max_lower_degrees ||
                            (!chosen.empty() &&
                             (*chosen.begin() < 1 || *chosen.rbegin() > max_bernstein_degree))) {
                          throw Error(Fault::degree, tr("give up to {} degrees, each from 1 to {}",
                                                        max_lower_degrees, max_bernstein_degree));
                        }
                        degrees = chosen;
                      },
                  .width = shared_width(1),
                  .tip = tr("Lower degrees to draw too, as in 2 5 10")});
}

void show_samples(Ui& ui) {
  const auto preview = [&](std::optional<int> samples) {
    preview_changed<WeierstrassDefinition>(ui, [&](auto& asked) { asked.samples = samples; });
  };
  number_row(ui, "samples", tr("Samples"), asked_of(ui).samples.value_or(usual_error_samples),
             [&](double count) { preview(whole_number(count)); });
  bool is_sampled = asked_of(ui).samples.has_value();
  if (checkbox(ui, "sampled-error", tr("Error at the samples only"), is_sampled)) {
    apply_now(ui, [&] { preview(is_sampled ? std::optional(usual_error_samples) : std::nullopt); });
  }
}

class WeierstrassPanels : public KindPanels {
 public:
  void show_inspector(Ui& ui) const override {
    heading(ui, tr("Weierstrass"));
    show_function(ui);
    interval_row(ui, asked_of(ui).interval, [&](Interval interval) {
      preview_changed<WeierstrassDefinition>(ui, [&](auto& asked) { asked.interval = interval; });
    });
    show_goal(ui);
    heading(ui, tr("Compare"));
    show_lower_degrees(ui);
    show_samples(ui);
    if (button(ui, {.id = "export-table",
                    .text = tr("Export the table"),
                    .width = shared_width(1),
                    .tip = tr("x, f and each approximation at every sample, as CSV")})) {
      ui.attempt([&] {
        ui.workspace.save_beside_scene(
            ".csv", write_csv(weierstrass_table(weierstrass_solution(*ui.editor.subject()),
                                                lower_degrees(ui.editor))));
      });
    }
  }

  void show_degree(Ui& ui) const override {
    show_bernstein_degree(ui, reached_by(ui).polynomial.degree());
  }

  std::string why_no_steps() const override {
    return tr("The player goes up to degree {}.", max_degree);
  }
};

}  // namespace

void show_function(Ui& ui) {
  row_label(ui, "f(x) =", 44);
  text_field(
      ui,
      {.id = "function",
       .shown = asked_of(ui).function,
       .exact = [&] { return asked_of(ui).function; },
       .apply =
           [&](const std::string& text) {
             preview_changed<WeierstrassDefinition>(ui,
                                                    [&](auto& asked) { asked.function = text; });
           },
       .width = shared_width(1),
       .tip =
           tr("With + − * / ^, pi, and abs, sqrt, exp, ln, sin, cos, tan, min, max and the like")});
}

const KindPanels& panels_for(const WeierstrassDefinition& /*kind*/) {
  static const WeierstrassPanels instance;
  return instance;
}

}  // namespace batten
