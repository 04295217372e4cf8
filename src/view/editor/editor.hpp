#pragma once

#include <map>
#include <memory>
#include <set>

#include "draw/highlight.hpp"
#include "scene/history.hpp"
#include "scene/type_key.hpp"
#include "view/editor/kept_meshes.hpp"
#include "view/editor/playback.hpp"

namespace batten {

/// A change of shape that waits for the user's consent.
struct Proposal {
  std::string question;
  Item result;
};

/// What the user last picked out, besides points.
struct Picking {
  std::optional<int> note;
  /// Whether the selected item was chosen as a whole, so that Delete is meant for it.
  bool is_whole_item = false;
  /// Whether a plain click adds an item to the selection, or takes it out, as for a finger.
  bool gathers = false;
};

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
  /// Selects it alone.
  void select(int item);
  /// All that are selected, with `selected` among them. None in an empty scene.
  const std::set<int>& selected_items() const { return selected_items_; }
  bool has_several_selected() const { return selected_items_.size() > 1; }
  /// `first` is the one that the tools work on, if it is among them. Does nothing if there are
  /// none.
  void select(std::set<int> items, int first);
  /// The selected one. Null in an empty scene.
  const Item* item() const;

  /// What the tools work on: the selected item or, if that is made of parts, the chosen part as an
  /// item of its own. See `KindView::part_of`.
  const Item* subject() const { return part_ ? &*part_ : item(); }
  bool edits_part() const { return part_.has_value(); }
  /// Turns to the part that these choices name.
  void choose_part(const KindChoices& changed);

  // Of the subject, if there is one.
  const Curve* curve() const { return subject() ? subject()->curve() : nullptr; }
  const Surface* surface() const { return subject() ? subject()->surface() : nullptr; }
  bool has_v() const { return subject() && subject()->has_v(); }
  bool has_facets() const { return subject() && subject()->has_facets(); }
  std::optional<NetSize> net_size() const {
    return subject() ? subject()->net_size() : std::nullopt;
  }
  int point_count() const { return subject() ? subject()->point_count() : 0; }
  std::optional<SplineSpace> space(Along along = along_u) const {
    return subject() ? subject()->space(along) : std::nullopt;
  }
  /// Null unless it is of this kind.
  template <class Kind>
  const Kind* recipe() const {
    return subject() ? subject()->as<Kind>() : nullptr;
  }

  /// The mesh of an item that has a surface, brought up to date.
  const SurfaceMesh& mesh_of(int item) const {
    return meshes_.of(scene(), item, is_dragging_ && item == selected());
  }

  /// The one object of that class, in which a kind's panes and panels keep slow results that they
  /// share. It is made when first asked for, and must itself notice when the scene has changed.
  template <class Results>
  Results& kept() const {
    std::shared_ptr<void>& results = kept_[type_key<Results>()];
    if (!results) results = std::make_shared<Results>();
    return *static_cast<Results*>(results.get());
  }

  void preview(Scene scene);
  /// Previews another recipe for the subject, or for the whole item if it is of that one's kind.
  /// Throws `Error` if the item is locked.
  void preview(Recipe recipe);
  /// Says that a pointer is making the gesture, so that until the commit a preview may be rough.
  void begin_drag() { is_dragging_ = true; }
  void commit();
  /// Also moves the camera, if the gesture sent something out of a view that held everything.
  void commit_and_follow();
  void cancel();
  /// An edit that is a whole gesture in itself.
  template <class Change>
  void apply(Change change, bool may_reframe = true) {
    commit();
    preview(std::move(change));
    may_reframe ? commit_and_follow() : commit();
  }
  /// The same for a scene in which the selected item has only moved to `first`, among `items`.
  void rearrange(Scene scene, std::set<int> items, int first);
  void undo();
  void redo();

  /// Always within `range`.
  double parameter(Along along) const { return parameters_[along].value; }
  double u() const { return parameter(along_u); }
  Place place() const { return {parameter(along_u), parameter(along_v)}; }
  /// The subject's, or the last there was.
  Interval range(Along along = along_u) const { return parameters_[along].range; }
  /// Throws `Error` outside the range.
  void set_parameter(Along along, double value);
  void set_u(double u) { set_parameter(along_u, u); }
  /// As near to `place` as the ranges allow, with no more digits than a pointer can mean.
  void point_at(const Place& place);

  /// The first item that is still being solved, if any.
  const Item* pending_item() const;
  /// Works on that one for about so long.
  void work(double seconds);

  /// Call after changing `show`, `choices` or `notation`.
  void refresh();
  /// Call after a change of language or of decimal mark.
  void reword();
  /// Runs the player's algorithm again, as after a change of `questions.arguments`.
  void retell();
  /// The point that an algorithm works beside: the selected one, if there is just one.
  std::optional<int> single_point() const {
    return selected_points.size() == 1 ? std::optional(*selected_points.begin()) : std::nullopt;
  }

  Playback steps;
  Camera camera;
  Shown show;
  PlotChoices plots;
  KindChoices choices;
  Questions questions;
  Notation notation;
  bool snap_to_grid = false;
  Tool tool = Tool::edit;
  std::set<int> selected_points;
  Picking picking;
  Highlight highlight;
  /// Dropped as soon as the scene changes.
  std::optional<Proposal> proposal;
  /// Set while the picture is being scaled: the points of it that have been clicked, up to two.
  std::optional<std::vector<Point>> picture_points;

 private:
  struct Parameter {
    double value = 0.5;
    Interval range;
  };

  void adopt(const ViewState& view);
  void travel(void (History::*move)());
  /// Ends what belonged to the subject as it was.
  void leave_subject();
  void refresh_part();
  void keep_place_in_domain(Along kept);

  History history_;
  int selected_ = 0;
  std::set<int> selected_items_;
  bool is_dragging_ = false;
  std::optional<Item> part_;
  std::array<Parameter, 2> parameters_;
  /// Where they were when the gesture began, for a gesture that moves the domain and then back.
  std::optional<std::array<Parameter, 2>> before_gesture_;
  mutable KeptMeshes meshes_;
  mutable std::map<const void*, std::shared_ptr<void>> kept_;
  /// What the camera was last framed for.
  std::string framing_;
};

}  // namespace batten
