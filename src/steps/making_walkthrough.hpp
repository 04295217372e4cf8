#pragma once

#include <optional>
#include <vector>

#include "spline/mesh/surface_mesh.hpp"
#include "steps/walkthrough.hpp"

namespace batten {

/// How a ruled, lofted, Coons or swept surface gets its point at (u, v) from its curves.
class MakingWalkthrough : public Walkthrough {
 public:
  /// Of a construction that has a surface. Throws `Error` outside the domain.
  MakingWalkthrough(Item item, const Place& place);

  int step_count() const override { return count_of(stages_); }
  StepText text(int step, int digits) const override;
  /// The points of each step.
  std::vector<Level> levels() const override;
  bool draw_solids(DrawingBuilder& builder, const Moment& moment,
                   const SolidStyle& style) const override;
  void draw_lines(DrawingBuilder& builder, const Moment& moment) const override;
  void draw_points(DrawingBuilder& builder, const Moment& moment) const override;

 private:
  struct Mark {
    std::string name;
    Point point;
    /// How it is made, if from others.
    std::string formula;
  };
  /// One step, as plain data.
  struct Stage {
    const char* heading;
    std::string caption;
    std::vector<Mark> marks;
    std::vector<std::vector<Point>> lines;
    /// Shown in place of the whole.
    std::optional<SurfaceDefinition> part;
    bool shows_surface = false;
  };

  const Surface& surface() const { return *item_.surface(); }
  /// The line of `shape` that runs `along`, at the other parameter `at`.
  static std::vector<Point> line_of(const Surface& shape, Along along, double at);
  void tell_ruled();
  void tell_loft();
  void tell_coons();
  void tell_sweep();
  void end_with(std::string caption, std::string formula);

  Item item_;
  Place place_;
  std::vector<Stage> stages_;
  /// Of the last part that was drawn, and its step.
  mutable std::optional<std::pair<int, SurfaceMesh>> part_mesh_;
};

}  // namespace batten
