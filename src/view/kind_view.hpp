#pragma once

#include "draw/drawing.hpp"
#include "spline/messages.hpp"
#include "view/editor/editor.hpp"

namespace batten {

class DrawingBuilder;
class Pane;
class PaneLayout;
class Projection;
struct Pointer;

/// A heading over the plots.
struct Tab {
  const char* id;
  /// As `tr_later` marks it.
  const char* title;
  /// With several, it has a second row of choices.
  std::vector<std::pair<Plot, const char*>> plots;

  bool has(Plot plot) const {
    return std::any_of(plots.begin(), plots.end(),
                       [&](const auto& entry) { return entry.first == plot; });
  }
};

/// The data points that are drawn in a way of their own.
struct RowMarks {
  std::set<int> pinned;
  std::set<int> corners;
};

/// Views of an item that stand in place of the canvas, the plots and the player.
class OwnViews {
 public:
  virtual ~OwnViews() = default;

  virtual Pane& pane(PaneLayout& layout, const Rect& box) const = 0;
  /// Points whose bounds hold what the present view shows.
  virtual std::vector<Point> extent(const Editor& editor) const = 0;
  /// The direction to start from, if that view is of space.
  virtual std::optional<Camera> spatial_camera(const Editor& editor) const = 0;
  /// How far the arrow keys move a point of the subject. `arrows` is −1, 0 or 1 each way, y up.
  virtual Point nudge(const Editor& editor, const Pixel& arrows) const = 0;
  /// Whether the present view has a use of its own for those keys, which it has then made.
  virtual bool take_arrows(Editor& /*editor*/, const Pixel& /*arrows*/) const { return false; }
  /// Set if the view is exported as a large sheet, whatever the window.
  virtual std::optional<std::string> sheet_title(const Editor& editor) const = 0;
};

/// All that the views know about one kind of item. By default it shows nothing.
class KindView {
 public:
  virtual ~KindView() = default;

  // These are asked of the editor's subject.

  /// Draws it on the canvas, over the other items, with its handles.
  virtual void draw(DrawingBuilder& /*builder*/, const Editor& /*editor*/) const {}
  /// What fills the top of the window. By default, the canvas.
  virtual Pane& upper_pane(PaneLayout& layout, const Rect& box) const;
  /// The plots under that. `header_start` is where their tabs end.
  virtual std::vector<Pane*> lower_panes(PaneLayout& /*layout*/, const Rect& /*box*/,
                                         double /*header_start*/) const {
    return {};
  }
  virtual std::vector<Tab> tabs(const Item& /*item*/) const { return {}; }
  virtual bool has_plots() const { return true; }
  /// The switches of the Show menu that matter to it, as bits of `shown_for`.
  virtual unsigned switches(const Editor& editor) const;
  /// Returns whether it has a use of its own for a click that hit no handle and no other item.
  virtual bool take_click(Editor& /*editor*/, const Projection& /*view*/,
                          const Pointer& /*pointer*/) const {
    return false;
  }
  /// What a gesture on its surface would do.
  virtual const char* surface_hint() const { return tr("Click to pick (u, v) · drag to orbit"); }
  /// Whether clicks and sketches can give it data.
  virtual bool takes_data_tools() const { return false; }
  /// The derivatives that have handles, by point.
  virtual std::vector<std::pair<int, Point>> tangents(const Item& /*item*/) const { return {}; }
  virtual RowMarks row_marks(const Item& /*item*/) const { return {}; }

  // These are asked of the editor's item.

  /// Called when one has been added to the scene, and selected.
  virtual void welcome(Editor& /*editor*/) const {}
  /// Whether it is never on the canvas with other items.
  virtual bool stands_alone() const { return false; }
  /// Null while it is shown on the canvas.
  virtual const OwnViews* own_views(const KindChoices& /*choices*/) const { return nullptr; }
  /// When this changes, the camera starts afresh.
  virtual std::string framing_key(const Editor& /*editor*/) const { return {}; }

  // An item that is made of parts lends them to the tools one at a time, each as a recipe of
  // another kind.

  /// The chosen one. If `choices` names none of them, it is changed to name one.
  virtual std::optional<Recipe> part_of(const Item& /*whole*/, KindChoices& /*choices*/) const {
    return std::nullopt;
  }
  /// The whole, with that one changed. Throws `Error` if it cannot have such a part.
  virtual Recipe with_part(const Item& whole, const KindChoices& /*choices*/,
                           const Recipe& /*part*/) const {
    return whole.recipe();
  }
  /// Moves the part's dragged points back to where they may be.
  virtual void confine(const Editor& /*editor*/, std::vector<Point>& /*points*/) const {}
  /// What the part is seen against.
  virtual void draw_backdrop(DrawingBuilder& /*builder*/, const Editor& /*editor*/) const {}
};

const KindView& view_of(const Item& item);

/// Null unless the selected item is in views of its own.
const OwnViews* own_views(const Editor& editor);
/// The item if it is, and otherwise the subject. The scene is not empty.
const Item& shown_item(const Editor& editor);

/// Those of the subject, or of a curve in an empty scene.
unsigned switches_for(const Editor& editor);

/// What that switch is called, among those.
const char* switch_title(const ShownName& name, unsigned switches);

/// Whether there is anything to go under the canvas.
bool has_plots(const Editor& editor);

}  // namespace batten
