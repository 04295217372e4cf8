#pragma once

#include <span>

#include "view/editor/editor.hpp"

namespace batten {

struct Ui;

/// A control that a lesson's page can bring into its column. A name such as "weight:1" is a key and
/// its argument.
struct Control {
  std::string_view key;
  const char* title;
  /// Whether it has anything to work on. The editor has a subject.
  bool (*applies)(const Editor&);
  /// Null for a whole panel, which the layout brings.
  void (*show)(Ui&, const std::string& argument);
};

/// Null if there is none of that name.
const Control* find_control(std::string_view name);

struct ControlOffer {
  std::string name;
  std::string title;
};

/// All that could be brought for the editor's subject.
std::vector<ControlOffer> controls_for(const Editor& editor);
std::string control_title(const std::string& name);

/// Those of `names` that apply and are not in a panel on screen, on a card.
void show_controls(Ui& ui, std::span<const std::string> names);

}  // namespace batten
