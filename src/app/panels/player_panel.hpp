#pragma once

#include "app/input/pane_host.hpp"
#include "app/panels/player_controls.hpp"
#include "view/diagram_pane.hpp"

namespace batten {

/// The right panel: the algorithm, its transport, and the present step in words and as a diagram.
class PlayerPanel {
 public:
  PlayerPanel(Editor& editor, const Look& look) : diagram_(editor, look) {}

  /// The choices are those of the algorithm and of u, which a lesson's page makes for itself.
  void show(Ui& ui, PaneHost& panes, const Rect& box, bool with_choices);
  /// All but the diagram, for a projector or a small frame.
  static void show_strip(Ui& ui, const Rect& box, bool with_choices);
  void show_diagram_alone(Ui& ui, PaneHost& panes, const Rect& box);

 private:
  void show_step(Ui& ui, const Walkthrough& walkthrough);
  void show_diagram(Ui& ui, PaneHost& panes, float least_height);

  DiagramPane diagram_;
  /// The most height that a step's text has needed, so that the diagram stays put between steps.
  float text_height_ = 0;
  /// What that height was measured for.
  std::string text_height_key_;
};

}  // namespace batten
