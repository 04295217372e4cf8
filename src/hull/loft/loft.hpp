#pragma once

#include "batten/surface.hpp"
#include "hull/definition.hpp"
#include "hull/loft/framing.hpp"
#include "hull/shell.hpp"

namespace batten {

/// A line along a strip, as the Bézier points of a cubic from aft to forward.
using Stringer = std::array<Point, 4>;

Point stringer_point(const Stringer& points, double t);

/// The skin of one side of a hull, through its frames: a strip of cubic stringers for each piece
/// between two stations. Strips match their points as suits each, but share the skin's slope at
/// every frame, so that they join smoothly.
class Loft {
 public:
  /// A rough one, for the frames of a drag, has about a tenth of the triangles.
  enum class Finish { fine, rough };

  /// There is a frame for each of the form's stations.
  Loft(std::vector<std::shared_ptr<const HullFrame>> frames, const HullForm& form, Finish finish);

  const Framing& framing() const { return framing_; }
  Finish finish() const { return finish_; }
  /// The marks of a lobe that are vertices of the shell.
  const std::vector<const Girth::Mark*>& row(int station, int lobe) const {
    return rows_[station][lobe].marks;
  }

  /// `place` is a panel's index in the strip, plus the share within it.
  Stringer stringer(int bay, const Strip& strip, double place) const;

 private:
  struct Row {
    std::vector<const Girth::Mark*> marks;
    /// At each, the rates of y and z along x, for the stringers that leave aft and forward.
    std::array<std::vector<Eigen::Vector2d>, 2> slopes;
  };

  Row row_of(int station, int lobe) const;
  Eigen::Vector2d slope_at(int bay, const Panel& panel, int side, double share) const;
  std::array<double, 4> progress_of(int bay, const Panel& panel) const;
  Stringer joining(int bay, const Panel& panel, double share) const;
  Stringer ending(int bay, const Panel& panel, double share) const;

  Framing framing_;
  Finish finish_;
  /// By station and lobe.
  std::vector<std::vector<Row>> rows_;
};

/// With the deck and any flat ends. Every offset of a fine loft is a vertex.
Shell shell_of(const Loft& loft);

using NamedSurfaces = std::vector<std::pair<std::string, SurfaceDefinition>>;
/// Each strip on both sides, then the deck and any flat ends, with their normals outwards.
NamedSurfaces surfaces_of(const Loft& loft);

}  // namespace batten
