#pragma once

#include "draw/drawing_builder.hpp"
#include "view/editor/editor.hpp"
#include "view/hull/plans.hpp"

namespace batten {

/// What is drawn of a hull's shape, kept for as long as the shape stays: through any change of
/// draft.
class HullScenery {
 public:
  /// The editor's item is a hull.
  void update(const Editor& editor);

  const HullShape& shape() const { return *shape_; }
  const HullLines& lines() const { return lines_; }
  /// Of the body, the half-breadth or the profile view.
  const Plan& plan(HullView view) const { return plans_[static_cast<size_t>(view) - 1]; }
  /// Of the hull in space.
  const std::vector<Point>& extent() const { return extent_; }
  /// Made when first asked for.
  const ShellMesh& mesh() const;

 private:
  std::shared_ptr<const HullShape> shape_;
  bool is_overview_ = false;
  HullLines lines_;
  std::array<Plan, 3> plans_;
  std::vector<Point> extent_;
  mutable std::optional<ShellMesh> mesh_;
};

/// The editor's own, brought up to date. Its item is a hull.
const HullScenery& hull_scenery(const Editor& editor);

/// Where the selected curve's offsets are in a view. Nothing if that view has it edge-on, or if
/// they are cut from a model and cannot be dragged.
std::optional<std::vector<Point>> offsets_in(const Editor& editor, HullView view);

/// The body, half-breadth or profile view, with the water, the centres and the selected curve.
void draw_plan(DrawingBuilder& builder, const Editor& editor, const HullScenery& scenery,
               HullView view);

/// The shaded hull in the water, with its lines.
void draw_hull_in_space(DrawingBuilder& builder, const Editor& editor, const HullScenery& scenery);

/// A pill with a value on it, which can be dragged. Labels under it are taken away.
void draw_tag(Drawing& drawing, const Look& look, const Pixel& at, const std::string& text);
/// The one that stands for the draft.
void draw_draft_pill(Drawing& drawing, const Look& look, const Pixel& at, double draft);

/// Puts the shapes and labels of `part` over those of `whole`.
void append(Drawing& whole, Drawing part);

}  // namespace batten
