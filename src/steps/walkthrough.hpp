#pragma once

#include <memory>
#include <optional>

#include "draw/notation.hpp"
#include "draw/sketch.hpp"
#include "scene/view_state.hpp"

namespace batten {

struct StepText {
  /// Follows "Step 3 of 7".
  std::string stage;
  /// A sentence on what happened.
  std::string caption;
  std::vector<FormulaLine> formula;
};

/// What the pointer is over, so that every view can light its own counterpart.
struct Highlight {
  /// A control point, by its index in the definition.
  std::optional<int> point;
  /// The step that makes a point of the construction.
  std::optional<int> step;

  bool operator==(const Highlight&) const = default;
};

/// A place in a walkthrough.
struct Moment {
  int step = 0;
  /// How far the step's own movement has got, from 0 to 1.
  double progress = 1;
  /// Whether to single out the step. A sweep shows the whole construction evenly.
  bool in_focus = true;
  bool with_labels = true;
  Highlight highlight;
};

/// The two knots between which a step measures u.
struct KnotRange {
  int from;
  int to;
  Ink ink;
};

/// A place in a diagram that stands for a point.
struct DiagramCell {
  Pixel centre;
  double radius;
  int step;
  Highlight highlight;
};

struct Diagram {
  Drawing drawing;
  std::vector<DiagramCell> cells;
};

/// An algorithm's trace, told step by step. The player and the command line show any of these.
class Walkthrough {
 public:
  virtual ~Walkthrough() = default;

  /// At least 1: step 0 shows what the algorithm starts with.
  virtual int step_count() const = 0;
  /// With about `digits` significant digits.
  virtual StepText text(int step, int digits) const = 0;
  virtual std::optional<KnotRange> knot_range(int /*step*/) const { return std::nullopt; }

  /// Goes under the control points.
  virtual void draw_lines(Sketch& sketch, const Moment& moment) const = 0;
  /// Goes over them.
  virtual void draw_points(Sketch& sketch, const Moment& moment) const = 0;
  /// Where the steps up to `moment` have put their points, for picking.
  virtual std::vector<std::pair<int, Point>> made_points(const Moment& /*moment*/) const {
    return {};
  }

  /// Empty if there is no diagram.
  virtual std::string diagram_title() const { return {}; }
  virtual Diagram diagram(const Rect& /*frame*/, const Moment& /*moment*/,
                          const Look& /*look*/) const {
    return {};
  }
};

/// Runs `algorithm` on `item` at u. Null if the item has nothing to run it on. Throws `Error`.
std::unique_ptr<Walkthrough> make_walkthrough(const Item& item, Algorithm algorithm, double u);

/// De Casteljau's for a Bézier curve, and de Boor's for any other.
Algorithm default_algorithm(const Item& item);

/// Every step, as plain text.
std::string worked_solution(const Walkthrough& walkthrough, int digits);

}  // namespace batten
