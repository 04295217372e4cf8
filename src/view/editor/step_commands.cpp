#include "view/editor/step_commands.hpp"

#include "batten/queries.hpp"
#include "spline/evaluate/polar_form.hpp"
#include "view/curve/answers.hpp"

namespace batten {

void set_algorithm(Editor& editor, Algorithm algorithm) {
  editor.show.construction = true;
  if (algorithm == Algorithm::cox_de_boor || algorithm == Algorithm::blossom ||
      algorithm == Algorithm::cubic_forms)
    editor.plots.plot = Plot::basis;
  editor.steps.choose(algorithm);
  if (editor.steps.needs_other_curves()) editor.retell();
}

void swap_order(Editor& editor) {
  editor.show.construction = true;
  editor.steps.swap_order();
}

void toggle_sweep(Editor& editor) {
  Player& player = editor.steps.player;
  if (!editor.subject() || !editor.subject()->range() || player.is_sweeping()) {
    player.go_to(player.step());
    return;
  }
  editor.show.construction = true;
  editor.set_u(editor.range().from);
  player.start_sweep();
}

void set_notation(Editor& editor, Notation notation) {
  editor.notation = notation;
  // Its names and numbers are the old notation's.
  editor.steps.practice.verdict.reset();
  editor.refresh();
}

void advance_steps(Editor& editor, double seconds) {
  Player& player = editor.steps.player;
  if (editor.has_facets() && editor.steps.inputs().point != editor.single_point()) editor.retell();
  const double share = player.advance(seconds);
  if (share == 0 || editor.steps.holding_u) return;
  const Interval range = editor.range();
  const Curve* curve = editor.curve();
  const double length = editor.questions.steady && curve ? length_of_subject(editor) : 0;
  editor.set_u(length > 0 ? parameter_after(*curve, editor.u(), share * length)
                          : range.at(range.ratio_of(editor.u()) + share));
  if (editor.u() == range.to) player.go_to(player.step());
}

Moment moment_of(const Editor& editor) {
  const Playback& steps = editor.steps;
  Moment now{.step = steps.player.step(),
             .progress = steps.player.progress(),
             .in_focus = !steps.player.is_sweeping(),
             .with_labels = editor.show.labels,
             .highlight = editor.highlight,
             .hides_result = steps.practice.is_on};
  if (now.hides_result && now.highlight.step > now.step) now.highlight.step.reset();
  return now;
}

bool is_underway(const Editor& editor) {
  return editor.show.construction && editor.steps.walkthrough() && editor.steps.player.step() > 0;
}

void set_arguments(Editor& editor, std::vector<double> arguments) {
  if (!arguments.empty())
    editor.set_u(editor.curve()->domain().clamp(mean_of_arguments(arguments)));
  editor.questions.arguments = std::move(arguments);
  editor.retell();
}

}  // namespace batten
