#pragma once

#include "draw/drawing.hpp"
#include "spline/messages.hpp"
#include "view/editor/editor.hpp"

namespace batten {

struct Ui;

inline constexpr const char* no_curve_yet =
    tr_later("Once there is a curve, you can watch here how it is worked out.");

/// The panels that go with an item's own views, in place of the player. See `OwnViews`.
class OwnPanels {
 public:
  virtual ~OwnPanels() = default;

  /// Of its tab in a narrow window: a name for the tab's id, and a title.
  virtual const char* key(const Editor& editor) const = 0;
  virtual const char* title(const Editor& editor) const = 0;
  virtual void show(Ui& ui, const Rect& box) const = 0;
  /// The gist of them in a sentence, for a screen reader.
  virtual std::string caption(const Editor& editor) const = 0;
  /// The choice among its views, and the canvas, which starts the canvas's strip of tools.
  virtual void show_view_choice(Ui& ui, double canvas_width) const = 0;
};

/// All that the panels know about one kind of item.
class KindPanels {
 public:
  virtual ~KindPanels() = default;

  /// Its controls, under the list of the scene's items.
  virtual void show_inspector(Ui& ui) const = 0;
  /// Not null for a kind that has views of its own.
  virtual const OwnPanels* own_panels() const { return nullptr; }

  // These are asked of the editor's subject.

  /// Parts of its inspector, for a lesson's page to bring alone.
  virtual void show_degree(Ui& /*ui*/) const {}
  virtual void show_knots(Ui& /*ui*/) const {}
  /// Over what it shows in place of the canvas.
  virtual const char* canvas_title() const { return nullptr; }
  /// What the player says while it has no algorithm.
  virtual std::string why_no_steps() const { return tr(no_curve_yet); }
  /// What to say in place of its problem, if that is only that the user has yet to begin.
  virtual const char* invitation(const Editor& /*editor*/) const { return nullptr; }
};

const KindPanels& panels_of(const Item& item);

/// Null unless the selected item has them, whichever view it is in.
const OwnPanels* own_panels(const Editor& editor);

}  // namespace batten
