#include "view/editor/step_commands.hpp"

namespace batten {

void set_algorithm(Editor& editor, Algorithm algorithm) {
  editor.show.construction = true;
  if (algorithm == Algorithm::cox_de_boor) editor.plots.plot = Plot::basis;
  editor.steps.choose(algorithm);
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
  const double share = player.advance(seconds);
  if (share == 0 || editor.steps.holding_u) return;
  const Interval range = editor.range();
  editor.set_u(range.at(range.ratio_of(editor.u()) + share));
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

}  // namespace batten
