#pragma once

#include <memory>
#include <set>

#include "scene/history.hpp"
#include "steps/player.hpp"
#include "steps/walkthrough.hpp"

namespace batten {

/// The open scene and how it is being looked at: all that the views draw from and the gestures act
/// on. Every change of the scene goes through `preview` and `commit`. One that throws leaves
/// everything as it was.
class Editor {
 public:
  explicit Editor(Document document = {});

  const Scene& scene() const { return history_.current(); }
  const History& history() const { return history_; }
  /// The scene with the whole of its view.
  Document document() const;
  /// Replaces the scene, as one entry of undo, and the view.
  void open(Document document);

  int selected() const { return selected_; }
  void select(int item);
  /// Null in an empty scene.
  const Item* item() const;
  const Curve* curve() const { return item() ? item()->curve() : nullptr; }
  /// The selected item's recipe, if it is of this kind.
  template <class Kind>
  const Kind* recipe() const {
    return item() ? item()->as<Kind>() : nullptr;
  }

  void preview(Scene scene);
  /// Previews the selected item with another recipe.
  void preview(Recipe recipe);
  void commit();
  void cancel();
  /// An edit that is a whole gesture in itself.
  template <class Change>
  void apply(Change change) {
    commit();
    preview(std::move(change));
    commit();
  }
  void undo();
  void redo();

  /// Always within the selected item's domain.
  double u() const { return u_; }
  /// Throws `Error` outside the domain.
  void set_u(double u);
  Algorithm algorithm() const;
  void set_algorithm(Algorithm algorithm);
  /// Null if the item has none.
  const Walkthrough* walkthrough() const { return walkthrough_.get(); }
  Moment moment() const;
  void toggle_sweep();
  void advance(double seconds);

  /// Whether any item is a space curve.
  bool is_spatial() const;
  /// Frames all the items, from the present direction.
  void fit_view();

  Player player;
  Camera camera;
  Shown show;
  bool snap_to_grid = false;
  /// Set while the pointer holds u, which a sweep then leaves alone.
  bool holding_u = false;
  std::set<int> selected_points;
  Highlight highlight;

 private:
  void adopt(const ViewState& view);
  void travel(void (History::*move)());
  /// Brings the selection, u and the walkthrough into line with the scene.
  void refresh();

  History history_;
  int selected_ = 0;
  double u_ = 0.5;
  Interval domain_;
  /// Where u was when the gesture began, for a gesture that moves the domain and then back.
  std::optional<std::pair<double, Interval>> u_before_gesture_;
  std::optional<Algorithm> algorithm_;
  std::unique_ptr<Walkthrough> walkthrough_;
};

}  // namespace batten
