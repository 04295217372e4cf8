#pragma once

#include <memory>
#include <optional>

#include "draw/drawing_builder.hpp"
#include "draw/lattice.hpp"
#include "draw/parameter_axis.hpp"

namespace batten {

struct StepText {
  /// Follows "Step 3 of 7".
  std::string heading;
  /// A sentence on what happened.
  std::string caption;
  std::vector<FormulaLine> formula;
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
  /// While a student works it out.
  bool hides_result = false;
};

/// A step as a question: a point that lies between two others.
struct Exercise {
  struct Named {
    std::string name;
    Point point;
  };

  /// The same numbers as fractions, such as "(17/6, 7/3)" and "1/3".
  struct Fractions {
    std::string first;
    std::string second;
    std::string answer;
    std::string ratio;
  };

  Named first;
  Named second;
  Named answer;
  std::string ratio_name;
  double ratio;
  /// Set where the step is worked in fractions.
  std::optional<Fractions> fractions;
};

/// The two knots between which a step measures u.
struct KnotRange {
  int from;
  int to;
  Ink ink;
  Along along = along_u;
  /// What stands in for u.
  std::optional<double> at;
};

/// One level of a trace, for programs. An algorithm without points has its values as the weights.
struct Level {
  std::vector<Point> points;
  std::vector<double> weights;
};

/// An algorithm's trace, told step by step. The player and the command line show any of these.
class Walkthrough {
 public:
  virtual ~Walkthrough() = default;

  /// At least 1: step 0 shows what the algorithm starts with.
  virtual int step_count() const = 0;
  /// With about `digits` significant digits.
  virtual StepText text(int step, int digits) const = 0;
  virtual std::vector<Level> levels() const = 0;
  virtual std::optional<KnotRange> knot_range(int /*step*/) const { return std::nullopt; }

  /// Nothing if the step makes no such point.
  virtual std::optional<Exercise> exercise(int /*step*/) const { return std::nullopt; }

  /// Whether it works on the span that holds u, and shows C(u) itself.
  virtual bool is_evaluation() const { return false; }
  /// Returns whether it has drawn what stands in place of the item's own surface, in its style.
  virtual bool draw_solids(DrawingBuilder& /*builder*/, const Moment& /*moment*/,
                           const SolidStyle& /*style*/) const {
    return false;
  }
  /// Goes under the control points.
  virtual void draw_lines(DrawingBuilder& /*builder*/, const Moment& /*moment*/) const {}
  /// Goes over them.
  virtual void draw_points(DrawingBuilder& /*builder*/, const Moment& /*moment*/) const {}
  /// Where the steps up to `moment` have put their points, for picking.
  virtual std::vector<std::pair<int, Point>> made_points(const Moment& /*moment*/) const {
    return {};
  }
  /// Returns whether it has drawn the basis plot in place of the usual one.
  virtual bool draw_basis(Drawing& /*drawing*/, const ParameterAxis& /*axis*/,
                          const Moment& /*moment*/, const Look& /*look*/) const {
    return false;
  }
  /// Whether that is another basis altogether, of which the usual sum says nothing.
  virtual bool has_other_basis(const Moment& /*moment*/) const { return false; }

  /// Empty if there is no diagram.
  virtual std::string diagram_title() const { return {}; }
  /// By default, the lattice.
  virtual Diagram diagram(const Rect& frame, const Moment& moment, const Look& look) const {
    return draw_lattice(lattice(moment.step), frame, moment.step, moment.in_focus, moment.highlight,
                        look);
  }

 protected:
  virtual std::vector<LatticeNode> lattice(int /*step*/) const { return {}; }
};

/// Every step, as plain text.
std::string worked_solution(const Walkthrough& walkthrough, int digits);

}  // namespace batten
