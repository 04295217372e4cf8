#include "view/dense/curve_thinning.hpp"

#include <algorithm>

#include "batten/evaluate.hpp"

namespace batten {
namespace {

constexpr size_t most_stretches = 1400;
// In pixels.
constexpr double thinnest_split = 1;
constexpr double thinnest_tessellated = 4;
constexpr double dense_tolerance = 0.25;

/// The part of a curve that a run of its control points acts on most.
struct SeenStretch {
  PointRun run;
  /// Of its box on the screen, whichever way is less.
  double thickness;
};

class CurveThinner {
 public:
  CurveThinner(const Curve& curve, const BoundsTree& tree, const Surroundings& surroundings)
      : curve_(curve), tree_(tree), surroundings_(surroundings) {}

  std::vector<Polyline> thin() {
    for (const SeenStretch& stretch : visible_stretches()) {
      const Interval part{start_of(stretch.run.first), start_of(end_of(stretch.run))};
      if (part.length() == 0) continue;
      if (polylines_.empty() || polylines_.back().back().u != part.from)
        polylines_.push_back({sample(part.from)});
      const bool shows_shape = stretch.run.length == 1 && stretch.thickness >= thinnest_tessellated;
      shows_shape ? add_in_full(part) : add_peaks(stretch.run, part.to);
    }
    return std::move(polylines_);
  }

 private:
  int count() const { return count_of(curve_.points()); }
  int end_of(PointRun run) const { return std::min(run.end(), count()); }
  /// How far a control point's index is behind that of the middle knot of its basis function.
  int lag() const { return (curve_.degree() + 1) / 2; }
  double start_of(int point) const { return curve_.domain().clamp(curve_.knots()[point + lag()]); }
  double peak_of(int point) const {
    return curve_.degree() % 2 == 1 ? start_of(point) : (start_of(point) + start_of(point + 1)) / 2;
  }
  CurveSample sample(double u) const { return {u, de_boor(curve_, u)}; }

  void add_if_visible(PointRun run, std::vector<SeenStretch>& stretches) const {
    if (run.first >= count()) return;
    // Its neighbours on both sides act on it too.
    Bounds bounds = tree_.extremes(run).bounds;
    for (int i = std::max(run.first + lag() - curve_.degree(), 0); i < run.first; ++i)
      bounds.extend(curve_.points()[i]);
    for (int i = run.end(); i < std::min(run.end() + lag(), count()); ++i)
      bounds.extend(curve_.points()[i]);
    const Rect box = surroundings_.projection().box_of(bounds);
    if (surroundings_.meets(box)) stretches.push_back({run, std::min(box.width(), box.height())});
  }

  /// Halves all that are thick, again and again, for as long as they are not too many.
  std::vector<SeenStretch> visible_stretches() const {
    std::vector<SeenStretch> stretches;
    add_if_visible(tree_.whole(), stretches);
    for (int length = tree_.whole().length; length > 1; length /= 2) {
      std::vector<SeenStretch> finer;
      for (const SeenStretch& stretch : stretches) {
        if (stretch.thickness < thinnest_split) {
          finer.push_back(stretch);
        } else {
          for (const PointRun half : stretch.run.halves()) add_if_visible(half, finer);
        }
        if (finer.size() > most_stretches) return stretches;
      }
      stretches = std::move(finer);
    }
    return stretches;
  }

  void add_peaks(PointRun run, double end) {
    const Extremes extremes = tree_.extremes(run);
    std::array<int, 6> points{};
    std::copy(extremes.lowest.begin(), extremes.lowest.end(), points.begin());
    std::copy(extremes.highest.begin(), extremes.highest.end(), points.begin() + 3);
    std::sort(points.begin(), points.end());
    for (const int point : points) add_if_later(peak_of(point));
    add_if_later(end);
  }

  void add_if_later(double u) {
    if (u > polylines_.back().back().u) polylines_.back().push_back(sample(u));
  }

  void add_in_full(Interval part) {
    const Projection& view = surroundings_.projection();
    const DetailOf detail_of = [&](const Bounds& bounds) {
      return surroundings_.meets(view.box_of(bounds)) ? Detail::full : Detail::none;
    };
    const double tolerance = dense_tolerance / std::max(view.scale(0), view.scale(1));
    for (const Polyline& piece : tessellate(curve_, part, tolerance, detail_of)) {
      // The curve may jump at a knot that is repeated p + 1 times.
      if (curve_.knots().multiplicity(piece.front().u) > curve_.degree())
        polylines_.push_back({piece.front()});
      polylines_.back().insert(polylines_.back().end(), piece.begin() + 1, piece.end());
    }
  }

  const Curve& curve_;
  const BoundsTree& tree_;
  const Surroundings& surroundings_;
  std::vector<Polyline> polylines_;
};

}  // namespace

std::vector<Polyline> thin_curve(const Curve& curve, const BoundsTree& tree,
                                 const Surroundings& surroundings) {
  return CurveThinner(curve, tree, surroundings).thin();
}

}  // namespace batten
