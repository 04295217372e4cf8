#include <fmt/format.h>

#include "app/inspectors/inspector.hpp"
#include "app/inspectors/knots_field.hpp"
#include "app/inspectors/points_grid.hpp"
#include "app/inspectors/shared_parts.hpp"
#include "app/kinds.hpp"
#include "app/widgets/form_rows.hpp"
#include "app/widgets/widgets.hpp"
#include "batten/conics.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"
#include "view/curve/refine_commands.hpp"
#include "view/fit/fit_commands.hpp"

namespace batten {
namespace {

/// Each edit replaces the recipe, so it is looked up afresh every time.
const CurveDefinition& definition(const Ui& ui) { return *ui.editor.recipe<CurveDefinition>(); }

CurvePreview previewer(Ui& ui) {
  return [&ui](const CurveEdit& edit) { ui.editor.preview(edit(definition(ui))); };
}

void show_points(Ui& ui, float height_to_leave) {
  heading(ui, tr("Control points"));
  show_points_grid(ui, grid_of_points(ui), ImGui::GetContentRegionAvail().y - height_to_leave);
}

struct RefineAction {
  const char* id;
  const char* title;
  const char* tip;
  std::optional<Algorithm> algorithm;
  std::optional<std::string> (*simplify)(Editor&) = nullptr;
};

constexpr std::array<RefineAction, 7> refine_actions{{
    {"insert-knot", tr_later("Insert knot"), tr_later("At u, by Boehm’s algorithm"),
     Algorithm::knot_insertion},
    {"remove-knot",
     tr_later("Remove knot"),
     tr_later("The one nearest to u. Asks before changing the shape"),
     {},
     remove_nearest_knot},
    {"elevate", tr_later("Raise degree"), tr_later("Keeps the shape, with more points"),
     Algorithm::degree_elevation},
    {"reduce",
     tr_later("Lower degree"),
     tr_later("Asks before changing the shape"),
     {},
     reduce_selected_degree},
    {"halve", tr_later("Halve spans"), tr_later("A new knot in the middle of every span"),
     Algorithm::midpoint_refinement},
    {"split", tr_later("Split at u"), tr_later("Into two curves"), Algorithm::subdivision},
    {"bezier-pieces", tr_later("Bézier pieces"), tr_later("Split into one curve for each span"),
     Algorithm::bezier_pieces},
}};

void show_refinement(Ui& ui) {
  heading(ui, tr("Refine"));
  const float half = shared_width(2);
  for (size_t i = 0; i < refine_actions.size(); ++i) {
    if (i % 2 == 1) ImGui::SameLine();
    show_refine_button(ui, refine_actions[i].id, half);
  }
  ImGui::SameLine();
  if (button(ui, {.id = "use-as-data",
                  .text = tr("Fit to points"),
                  .width = half,
                  .height = 28,
                  .tip = tr("Take these points as measured data, and fit a curve to them")})) {
    ui.attempt([&] { fit_to_control_points(ui.editor); });
  }
}

/// The nearest joint, and the other too if those ends also meet.
std::vector<Joint> joints_to_show(const Editor& editor) {
  std::vector<Joint> joints = joints_of(editor.scene(), editor.selected());
  if (joints.size() == 2 && joints[1].held.empty()) joints.pop_back();
  std::sort(joints.begin(), joints.end(),
            [](const Joint& a, const Joint& b) { return a.end < b.end; });
  return joints;
}

std::string joint_text(const Scene& scene, const Joint& joint) {
  const std::string other = shortened(scene.shown_label(joint.other_item), 20);
  const bool is_start = joint.end == End::start;
  if (!joint.held.empty())
    return is_start ? tr("Its start meets {}: {}.", other, joint.name())
                    : tr("Its end meets {}: {}.", other, joint.name());
  const std::string gap = rounded_text(joint.gap, 3);
  return is_start ? tr("Its start is {} from {}.", gap, other)
                  : tr("Its end is {} from {}.", gap, other);
}
void show_joins(Ui& ui, const std::vector<Joint>& joints) {
  heading(ui, tr("Joins"));
  for (const Joint& joint : joints) {
    const bool is_start = joint.end == End::start;
    paragraph(ui, joint_text(ui.editor.scene(), joint), ui.theme->muted, TextStyle::caption);
    const float width = shared_width(count_of(continuity_titles));
    for (size_t i = 0; i < continuity_titles.size(); ++i) {
      const auto continuity = static_cast<Continuity>(i);
      const bool holds = std::count(joint.held.begin(), joint.held.end(), continuity) > 0;
      if (i > 0) ImGui::SameLine();
      if (button(ui, {.id = fmt::format("join-{}:{}", is_start ? "start" : "end", i),
                      .text = continuity_titles[i],
                      .look = holds ? ButtonLook::chosen : ButtonLook::outlined,
                      .width = width,
                      .height = 26,
                      .tip = holds ? tr("This holds")
                             : is_start
                                 ? tr("Make it so, by moving the points at this curve’s start")
                                 : tr("Make it so, by moving the points at this curve’s end")})) {
        ui.attempt([&] { make_join(ui.editor, joint, continuity); });
      }
    }
  }
}

class CurvePanels : public KindPanels {
 public:
  void show_inspector(Ui& ui) const override {
    constexpr float refinement_height = 166 + questions_height;
    const std::vector<Joint> joints = joints_to_show(ui.editor);
    heading(ui, tr("Curve"));
    show_degree(ui);
    show_knots(ui);
    show_conic(ui);
    show_points(
        ui, refinement_height + (joints.empty() ? 0 : 34 + 74 * static_cast<float>(joints.size())));
    if (!joints.empty()) show_joins(ui, joints);
    show_refinement(ui);
  }

  void show_degree(Ui& ui) const override {
    show_line_degree(ui, along_u, definition(ui), previewer(ui));
  }
  void show_knots(Ui& ui) const override {
    show_line_knots(ui, along_u, definition(ui), previewer(ui));
  }
};

}  // namespace

void show_conic(Ui& ui) {
  const Curve& curve = *ui.editor.curve();
  if (curve.degree() != 2) return;
  constexpr std::array kinds{tr_later("a straight line"), tr_later("a circle"),
                             tr_later("an ellipse"), tr_later("a parabola"),
                             tr_later("a hyperbola")};
  const Conic conic = conic_of(curve, curve.knots().span_at(ui.editor.u()));
  fact_row(ui, curve.points().size() > 3 ? tr("This span lies on") : tr("It lies on"),
           tr(kinds[static_cast<size_t>(conic)]));
}

void show_refine_button(Ui& ui, std::string_view id, float width) {
  const RefineAction& action = *std::find_if(refine_actions.begin(), refine_actions.end(),
                                             [&](const RefineAction& one) { return one.id == id; });
  if (!button(ui, {.id = action.id,
                   .text = tr(action.title),
                   .width = width,
                   .height = 28,
                   .tip = tr(action.tip)}))
    return;
  ui.attempt([&] {
    if (action.algorithm) {
      refine_selected(ui.editor, *action.algorithm);
    } else if (const std::optional<std::string> outcome = action.simplify(ui.editor)) {
      ui.workspace.tell({*outcome});
    } else {
      ui.workspace.host().announce(ui.editor.proposal->question, false);
    }
  });
}

const KindPanels& panels_for(const CurveDefinition& /*kind*/) {
  static const CurvePanels instance;
  return instance;
}

}  // namespace batten
