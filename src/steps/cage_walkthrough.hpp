#pragma once

#include <map>
#include <optional>
#include <vector>

#include "draw/mask_picture.hpp"
#include "scene/kinds/mesh_solution.hpp"
#include "spline/messages.hpp"
#include "steps/walkthrough.hpp"
#include "steps/weighted_sum.hpp"

namespace batten {

/// A subdivision surface: how each sort of new point is made, beside one point of the cage, and
/// then a level to a step. Its words and its mask each have a file.
class CageWalkthrough : public Walkthrough {
 public:
  /// Without a `focus` that is in a face, it takes a point that faces the usual camera. Throws
  /// `Error` if the cage is no manifold, or is too large.
  CageWalkthrough(Item item, std::optional<int> focus, const Notation& notation);

  int step_count() const override { return count_of(steps_); }
  StepText text(int step, int digits) const override;
  std::vector<Level> levels() const override;
  bool draw_solids(DrawingBuilder& builder, const Moment& moment,
                   const SolidStyle& style) const override;
  void draw_lines(DrawingBuilder& builder, const Moment& moment) const override;
  void draw_points(DrawingBuilder& builder, const Moment& moment) const override;
  std::string diagram_title() const override { return tr("The mask"); }
  Diagram diagram(const Rect& frame, const Moment& moment, const Look& look) const override;

 private:
  /// What a new point comes from.
  enum class Source { face, edge, vertex, corner };
  struct Step {
    enum class Kind { cage, one_point, all_points, level };
    Kind kind;
    Source source = Source::vertex;
    int level = 0;
  };

  const MeshDefinition& mesh() const { return *item_.as<MeshDefinition>(); }
  const MeshSolution& solution() const { return mesh_solution(item_); }
  const MeshLevel& cage() const { return solution().levels().at(0); }
  const Joins& joins() const { return cage().joins; }
  /// The indices on level 1 of the points of that sort: the first, and one past the last.
  std::array<int, 2> run_of(Source source) const;
  /// The one whose working is shown.
  int example_of(Source source) const;
  /// The faces of the cage that go into it.
  std::vector<int> faces_of(Source source) const;
  Term term_of(Source source) const;
  static Ink ink_of(Source source) { return Ink::of_level(1 + static_cast<int>(source) % 3); }
  std::vector<Summand> summands(Source source) const;
  std::string point_caption(Source source) const;
  StepText level_text(int level) const;
  MaskPicture mask_picture(Source source) const;
  const Faceted& facets_at(int level) const;
  const std::vector<Point>& first_points() const;

  Item item_;
  Notation notation_;
  int focus_ = 0;
  Joins::Ring ring_;
  /// The focus's corner in the face, and on the edge, that are worked.
  int corner_ = 0;
  std::vector<Step> steps_;
  // Made when first shown, since a drag makes a new walkthrough in every frame.
  mutable std::map<int, Faceted> facets_;
  mutable std::vector<Point> first_points_;
};

}  // namespace batten
