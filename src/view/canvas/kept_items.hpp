#pragma once

#include "draw/kept_lines.hpp"
#include "view/editor/editor.hpp"

namespace batten {

struct ItemInk {
  /// Of a curve, or of a surface's outline.
  Colour line;
  Colour surface;

  bool operator==(const ItemInk&) const = default;
};

/// Draws items that are not being edited. It keeps them in batches of neighbours in the scene, so a
/// move of the camera does no work for any of them, and a change of one redoes only its batch.
class KeptItems {
 public:
  /// Nothing for an item that is to be left out.
  using InkOf = std::function<std::optional<ItemInk>(int item)>;

  /// Call before drawing each frame. `shift` moves them all, for a drag.
  void update(const Editor& editor, const InkOf& ink_of, const Point& shift = Point::Zero());

  /// Returns whether there were any. `curvature_scale` is in the model's units.
  bool draw_solids(DrawingBuilder& builder, const Editor& editor, Shading shading,
                   double curvature_scale);
  /// Silhouettes change with the camera's direction, so while it `is_turning` those of many
  /// surfaces are left out.
  void draw_outlines(DrawingBuilder& builder, const Editor& editor, bool is_turning);
  void draw_curves(DrawingBuilder& builder, const Editor& editor);

  /// The curves whose boxes are in view, or nothing if there are more than `most`.
  std::optional<std::vector<int>> curves_in(const Projection& view, size_t most) const;

 private:
  struct Member {
    int item;
    SharedSolution solution;
    ItemInk ink;
    Bounds bounds;
  };
  struct Batch {
    std::vector<Member> curves;
    std::vector<Member> surfaces;
    Bounds bounds;
    std::optional<std::vector<std::pair<MergedMesh, Colour>>> solids;
    std::optional<KeptLines> curve_lines;
    std::optional<KeptLines> edges;
    std::optional<KeptLines> silhouettes;
  };
  using MemberDrawer = std::function<void(DrawingBuilder&, const Member&)>;

  static bool holds(const Batch& batch, const Scene& scene, std::pair<int, int> range,
                    const InkOf& ink_of);
  static Batch gathered(const Scene& scene, std::pair<int, int> range, const InkOf& ink_of);
  static std::vector<std::pair<MergedMesh, Colour>> solids_of(const Batch& batch,
                                                              const Editor& editor);
  /// Draws `kept`, first making it afresh from `members` if it does not serve the view.
  void draw_kept(DrawingBuilder& builder, std::optional<KeptLines>& kept, const Bounds& bounds,
                 const std::vector<Member>& members, const MemberDrawer& draw) const;

  std::vector<Batch> batches_;
  Point shift_ = Point::Zero();
  bool in_space_ = false;
  int mesh_segments_ = 0;
};

}  // namespace batten
