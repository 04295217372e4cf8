#include "view/curve/refine_commands.hpp"

#include <fmt/format.h>

#include "batten/error.hpp"
#include "batten/simplify.hpp"
#include "draw/notation.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"
#include "steps/refinement.hpp"
#include "text/numbers.hpp"
#include "view/editor/commands.hpp"

namespace batten {
namespace {

std::optional<std::string> apply_or_propose(Editor& editor, const Simplification& outcome,
                                            const char* if_exact, const char* if_not,
                                            const std::string& subject) {
  if (outcome.is_exact) {
    editor.apply(Recipe(outcome.result));
    return tr(fmt::runtime(if_exact), subject);
  }
  editor.proposal = {tr(fmt::runtime(if_not), subject, rounded_text(outcome.deviation)),
                     Item("", outcome.result)};
  return std::nullopt;
}

}  // namespace

void refine_selected(Editor& editor, Algorithm algorithm) {
  editor.scene().check_unlocked(editor.selected());
  const Item before = *editor.subject();
  const double u = editor.u();
  editor.apply(
      editor.scene().with_curves(editor.selected(), refined(*before.curve(), algorithm, u)));
  editor.selected_points.clear();
  editor.steps.replay({before, algorithm, u});
}

std::optional<std::string> remove_nearest_knot(Editor& editor) {
  const double knot = nearest_removable_knot(*editor.curve(), editor.u());
  return apply_or_propose(
      editor, remove_knot(*editor.curve(), knot),
      tr_later("Removing the knot {} left the shape unchanged."),
      tr_later("Removing the knot {} moves the curve by up to {}, to the dashed one."),
      text_to_resolution(knot, editor.range().length() / 5000));
}

std::optional<std::string> reduce_selected_degree(Editor& editor) {
  return apply_or_propose(
      editor, reduce_degree(*editor.curve()), tr_later("Reducing to {} left the shape unchanged."),
      tr_later("Reducing to {} moves the curve by up to {}, to the dashed one."),
      degree_name(editor.curve()->degree() - 1, editor.notation));
}

void accept_proposal(Editor& editor) {
  if (editor.proposal) editor.apply(Recipe(editor.proposal->result.recipe()));
}

void make_join(Editor& editor, const Joint& joint, Continuity continuity) {
  if (std::count(joint.held.begin(), joint.held.end(), continuity) > 0) return;
  const CurveEnd fixed{*editor.scene().items[joint.other_item].curve(), joint.other_end};
  CurveDefinition result = joined(fixed, {*editor.curve(), joint.end}, continuity);
  if (editor.recipe<CurveDefinition>()->knots.empty() && editor.curve()->is_bezier())
    result.knots.clear();
  editor.apply(Recipe(std::move(result)));
}

void add_editable_copy(Editor& editor) {
  const std::string name = editor.scene().label(editor.selected());
  if (const auto* triangle = editor.recipe<TriangleDefinition>())
    return add_items(editor, {{made_name(NameForm::as_surface, name), as_patch(*triangle)}});
  add_items(editor,
            {editor.curve()
                 ? Item(made_name(NameForm::as_curve, name), editor.curve()->definition())
                 : Item(made_name(NameForm::as_surface, name), editor.surface()->definition())});
}

}  // namespace batten
