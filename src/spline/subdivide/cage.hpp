#pragma once

// A subdivision surface as its user gives it: a cage, a scheme and a level.

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "spline/subdivide/surface_schemes.hpp"

namespace batten {

inline constexpr int max_subdivided_faces = 600'000;
/// The most corners of one face, and the most faces at one point.
inline constexpr int max_valence = 500;

struct Crease {
  std::array<int, 2> ends;
  /// For how many levels it is sharp.
  double sharpness = fully_sharp;

  bool operator==(const Crease&) const = default;
};

struct MeshDefinition {
  MeshScheme scheme = MeshScheme::catmull_clark;
  std::vector<Point> points;
  Polygons faces;
  std::vector<Crease> creases;
  int level = 1;

  /// The highest level that keeps within `most_faces`.
  int highest_level(int most_faces = max_subdivided_faces) const;

  bool operator==(const MeshDefinition&) const = default;
};

/// Throws `Error` on an index, a number or a size that is not legal. Whether the faces make a
/// surface is another matter.
void check_mesh(const MeshDefinition& mesh);

/// All that follows from a cage's faces, creases and scheme, wherever its points are.
class CageLevels {
 public:
  /// Of a legal definition.
  explicit CageLevels(const MeshDefinition& mesh);

  /// Whether `mesh` differs from this one's only in its level and the places of its points.
  bool serves(const MeshDefinition& mesh) const;
  const std::optional<MeshFault>& fault() const { return fault_; }
  const std::vector<std::string>& notes() const { return notes_; }

  // These need it to have no fault. Levels are made when first asked for, and then stay.

  const MeshLevel& at(int level) const;
  std::vector<Point> points_at(std::vector<Point> cage, int level) const;

 private:
  MeshDefinition mesh_;
  std::optional<MeshFault> fault_;
  std::vector<std::string> notes_;
  mutable std::vector<std::unique_ptr<MeshLevel>> levels_;
};

}  // namespace batten
