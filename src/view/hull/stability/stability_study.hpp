#pragma once

#include <memory>
#include <optional>
#include <string>

#include "hull/afloat/cross_curves.hpp"
#include "hull/afloat/stability.hpp"
#include "view/editor/editor.hpp"

namespace batten {

/// All that the Stability view and its panel show of a hull. How she lies at the heel on show is
/// found at once; the curves follow, a slice at a time.
class StabilityStudy {
 public:
  /// The editor's item is a hull. It costs nothing if neither that nor the heel has changed.
  void update(const Editor& editor);
  /// Works on the curves for about so long, and returns whether more is left.
  bool work(double seconds);

  const HullShape& shape() const { return *shape_; }
  double density() const { return loading_.density; }
  /// The closed outlines of her section amidships, on both sides.
  const Polylines& section() const { return section_; }
  double section_x() const { return section_x_; }
  /// The step to which her levers are shown.
  double resolution() const;

  /// Null if she sinks, or has nothing under water. The rest then means nothing.
  const Heeled* now() const { return now_ ? &*now_ : nullptr; }
  /// Whether the lever turns her back from this heel, or is too small to show.
  bool is_righted() const;
  const LoadCondition& condition() const { return condition_; }
  /// Whether no KG is given, so that `condition` has a likely one.
  bool assumes_kg() const { return !loading_.kg; }
  /// M, as she floats upright.
  const Point& metacentre() const { return metacentre_; }
  /// Where G is in effect, with slack tanks.
  Point fluid_gravity() const { return condition_.gravity + Point(0, 0, condition_.free_surface); }

  /// Null until there is a whole curve.
  const Stability* stability() const { return stability_ ? &*stability_ : nullptr; }
  /// It always has the present G, but may be of an earlier draft.
  const GzCurve& curve() const { return shown_; }
  bool is_of_earlier_draft() const { return shown_volume_ != condition_.volume; }
  const CrossCurves& cross_curves() const { return cross_curves_; }

  /// How she floats, or why she does not, in a sentence or two.
  const std::string& verdict() const { return verdict_; }
  /// Whether she sinks, capsizes or goes down by one end.
  bool is_lost() const;

 private:
  void cut_section();
  void find_condition();
  void judge();

  std::shared_ptr<const HullShape> shape_;
  Loading loading_;
  Polylines section_;
  double section_x_ = 0;
  LoadCondition condition_;
  bool floats_ = false;
  bool has_just_changed_ = false;
  Point metacentre_ = Point::Zero();
  std::optional<Heeled> now_;
  /// The one that is being worked out is not shown, since its points are of two conditions.
  GzCurve working_;
  GzCurve shown_;
  double shown_volume_ = 0;
  std::optional<Stability> stability_;
  std::string verdict_;
  CrossCurves cross_curves_;
};

/// GZ, positive if it turns her back from her heel, to whichever side that is.
inline double righting_arm(const Heeled& state) { return state.heel < 0 ? -state.gz : state.gz; }

/// The editor's own, brought up to date. Its item is a hull.
StabilityStudy& stability_study(const Editor& editor);

/// Shows her at that heel, or at the nearer of ±180°.
void show_heel(Editor& editor, double heel);
/// Previews G at this height, and this far to port.
void preview_gravity(Editor& editor, double kg, double tcg);

}  // namespace batten
