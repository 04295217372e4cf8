#include "spline/query/meeting_list.hpp"

#include "batten/evaluate.hpp"
#include "spline/measure/maximum.hpp"
#include "spline/query/meetings.hpp"

namespace batten {
namespace {

using MeetingKind = Intersection::Kind;
using Parameters = std::array<double, 2>;

/// Below this sine of their angle, curves are tangent.
constexpr double tangent_sine = 1e-6;

Interval ascending(double a, double b) { return {std::min(a, b), std::max(a, b)}; }

std::vector<Point> point_and_velocity(const Curve& curve, double u) {
  return derivatives_on_span(curve, curve.knots().span_at(u), u, 1);
}

/// The parameter within `part` of the point nearest to `target`, from a near guess.
double slide_towards(const Curve& curve, const Point& target, double u, Interval part) {
  double least = (de_boor(curve, u) - target).norm();
  for (int round = 0; round < 12 && least > 0; ++round) {
    const std::vector<Point> c = point_and_velocity(curve, u);
    const double step = (target - c[0]).dot(c[1]) / c[1].squaredNorm();
    if (!std::isfinite(step)) break;
    const double next = part.clamp(u + step);
    const double distance = (de_boor(curve, next) - target).norm();
    if (distance >= least) break;
    least = distance;
    u = next;
  }
  return u;
}

/// Whether `holds` at places all over `part`. Each span has its own, since a few for the whole
/// could fall in step with a wave.
template <class Test>
bool holds_all_over(const Curve& curve, Interval part, const Test& holds) {
  if (!holds(part.at(0.5))) return false;
  const KnotVector& knots = curve.knots();
  const int count = std::clamp(curve.degree(), 2, 12);
  for (int span = knots.span_at(part.from); span <= knots.span_at(part.to); ++span) {
    const Interval piece{std::max(part.from, knots[span]), std::min(part.to, knots[span + 1])};
    for (int k = 0; k < count && piece.length() > 0; ++k) {
      if (!holds(piece.at((k + 0.43) / count))) return false;
    }
  }
  return true;
}

/// Whether the curve keeps within `reach` of the start of `part`, all over it.
bool stays_near(const Curve& curve, Interval part, double reach) {
  const Point start = de_boor(curve, part.from);
  const auto is_near = [&](double u) { return (de_boor(curve, u) - start).norm() <= reach; };
  return is_near(part.to) && holds_all_over(curve, part, is_near);
}

class MeetingList {
 public:
  MeetingList(const Curve& first, const Curve& second, double gap)
      : curves_{&first, &second},
        gap_(gap),
        are_loops_{ends_meet(first), ends_meet(second)},
        size_(std::min(bounds_of(first.points()).diagonal(),
                       bounds_of(second.points()).diagonal())) {}

  std::vector<Intersection> tidy(std::vector<Intersection> found) const {
    const auto in_order = [](const Intersection& a, const Intersection& b) { return a.u < b.u; };
    std::sort(found.begin(), found.end(), in_order);
    std::vector<Intersection> overlaps;
    std::vector<Intersection> points;
    for (const Intersection& one : found) {
      if (is_trivial(one)) continue;
      if (one.kind == MeetingKind::overlap) {
        add_overlap(overlaps, one);
      } else {
        add_point(points, one);
      }
    }
    // A touch that lies at a knot runs together with it for a moment, on pieces that are specks.
    for (const Intersection& one : overlaps) {
      if (is_speck(one)) points.push_back({MeetingKind::crossing, one.u, one.point, one.u});
    }
    std::erase_if(overlaps, [&](const Intersection& one) { return is_speck(one); });

    for (Intersection& one : overlaps) close_turn(one);

    std::vector<Intersection> result;
    for (Intersection& one : points) one = polished(one);
    std::sort(points.begin(), points.end(), in_order);
    for (const Intersection& one : points) {
      const auto holds_it = [&](const Intersection& overlap) { return holds(overlap, one.u); };
      const bool repeats_over_seam =
          std::any_of(result.begin(), result.begin() + std::min(count_of(result), looked_back),
                      [&](const Intersection& early) { return are_one(early.u, one.u); });
      if (!repeats_over_seam && std::none_of(overlaps.begin(), overlaps.end(), holds_it))
        add_point(result, one);
    }
    result.insert(result.end(), overlaps.begin(), overlaps.end());
    std::sort(result.begin(), result.end(), in_order);
    return result;
  }

 private:
  /// In order along the first curve, another of the same meeting is among the last few.
  static constexpr int looked_back = 12;

  bool is_one_curve() const { return curves_[0] == curves_[1]; }
  Point point_on(int side, double u) const { return de_boor(*curves_[side], u); }
  double miss(const Parameters& u) const { return (point_on(0, u[0]) - point_on(1, u[1])).norm(); }

  /// Whether two parameters are one place of a curve, directly or over its seam.
  bool are_one_place(int side, double a, double b, double reach) const {
    const Curve& curve = *curves_[side];
    const Interval part = ascending(a, b);
    return stays_near(curve, part, reach) ||
           (are_loops_[side] && stays_near(curve, {curve.domain().from, part.from}, reach) &&
            stays_near(curve, {part.to, curve.domain().to}, reach));
  }

  /// A curve meets itself wherever two of its pieces join.
  bool is_trivial(const Intersection& one) const {
    if (!is_one_curve()) return false;
    const auto is_one_place = [&](double ratio) {
      const Interval domain = curves_[0]->domain();
      return are_one_place(0, domain.clamp(mix(one.u[0], one.u_end[0], ratio)),
                           domain.clamp(mix(one.u[1], one.u_end[1], ratio)), 1e-5 * size_);
    };
    return is_one_place(0) && is_one_place(0.5) && is_one_place(1);
  }

  /// Where a curve turns back on itself, the two ways meet at the turn.
  void close_turn(Intersection& overlap) const {
    const Interval turn = ascending(overlap.u_end[0], overlap.u_end[1]);
    if (!is_one_curve() || !stays_near(*curves_[0], turn, 1e-4 * size_)) return;
    const auto slowness = [&](double u) { return -point_and_velocity(*curves_[0], u)[1].norm(); };
    if (turn.length() > 0) overlap.u_end.fill(find_maximum(slowness, turn, 9, 60).at);
  }

  bool is_speck(const Intersection& overlap) const {
    return stays_near(*curves_[0], {overlap.u[0], overlap.u_end[0]}, 1e-7 * size_);
  }

  /// Whether the curves keep together from one meeting to the other.
  bool are_one(const Parameters& a, const Parameters& b) const {
    const auto is_same_place = [&](const Parameters& other) {
      return are_one_place(0, a[0], other[0], 100 * gap_) &&
             are_one_place(1, a[1], other[1], 100 * gap_);
    };
    if (is_same_place(b) || (is_one_curve() && is_same_place({b[1], b[0]}))) return true;
    const std::array parts{ascending(a[0], b[0]), ascending(a[1], b[1])};
    // A stretch of one curve keeps with itself, which shows nothing.
    if (is_one_curve() && parts[0].to > parts[1].from && parts[1].to > parts[0].from) return false;
    for (const int side : {0, 1}) {
      const int other = 1 - side;
      const auto is_on_other = [&](double u) {
        const Point point = point_on(side, u);
        const double ratio = a[side] == b[side] ? 0.5 : (u - a[side]) / (b[side] - a[side]);
        const double guess = parts[other].clamp(mix(a[other], b[other], ratio));
        const double foot = slide_towards(*curves_[other], point, guess, parts[other]);
        return (point_on(other, foot) - point).norm() <= 4 * gap_;
      };
      if (!holds_all_over(*curves_[side], parts[side], is_on_other)) return false;
    }
    // The two sides of a break are not one meeting.
    return (point_on(0, a[0]) - point_on(0, b[0])).norm() < 0.2 * size_;
  }

  void add_point(std::vector<Intersection>& points, const Intersection& one) const {
    for (int k = count_of(points) - 1; k >= std::max(count_of(points) - looked_back, 0); --k) {
      if (!are_one(points[k].u, one.u)) continue;
      if (miss(one.u) < miss(points[k].u)) points[k] = one;
      return;
    }
    points.push_back(one);
  }

  void add_overlap(std::vector<Intersection>& overlaps, const Intersection& one) const {
    const auto goes_on = [&](const Intersection& before) {
      return (before.u_end[1] > before.u[1]) == (one.u_end[1] > one.u[1]) &&
             stays_near(*curves_[0], ascending(before.u_end[0], one.u[0]), 1e-7 * size_ + gap_) &&
             stays_near(*curves_[1], ascending(before.u_end[1], one.u[1]), 1e-7 * size_ + gap_);
    };
    const auto before = std::find_if(overlaps.rbegin(), overlaps.rend(), goes_on);
    if (before == overlaps.rend()) {
      overlaps.push_back(one);
    } else {
      before->u_end = one.u_end;
    }
  }

  bool holds(const Intersection& overlap, const Parameters& u) const {
    const auto is_within = [&](int side) {
      return ascending(overlap.u[side], overlap.u_end[side]).contains(u[side]) ||
             are_one_place(side, overlap.u[side], u[side], 100 * gap_) ||
             are_one_place(side, overlap.u_end[side], u[side], 100 * gap_);
    };
    const bool is_one_point_with_it = is_within(0) && is_within(1);
    return is_one_point_with_it || are_one(overlap.u, u) || are_one(overlap.u_end, u);
  }

  double sine_at(const Parameters& u) const {
    const Point a = point_and_velocity(*curves_[0], u[0])[1];
    const Point b = point_and_velocity(*curves_[1], u[1])[1];
    return a.isZero(0) || b.isZero(0) ? 1 : cross(a.normalized(), b.normalized()).norm();
  }

  /// Newton's method: each step goes to where the two tangent lines come nearest.
  Parameters sharpened(Parameters u) const {
    for (int round = 0; round < 8; ++round) {
      const std::vector<Point> a = point_and_velocity(*curves_[0], u[0]);
      const std::vector<Point> b = point_and_velocity(*curves_[1], u[1]);
      const Point normal = cross(a[1], b[1]);
      const Point towards = (b[0] - a[0]) / normal.squaredNorm();
      const Parameters steps{cross(towards, b[1]).dot(normal), cross(towards, a[1]).dot(normal)};
      if (!std::isfinite(steps[0] + steps[1])) break;
      const Parameters next{curves_[0]->domain().clamp(u[0] + steps[0]),
                            curves_[1]->domain().clamp(u[1] + steps[1])};
      if (miss(next) >= miss(u) || (point_on(0, next[0]) - a[0]).norm() > 1e-4 * size_) break;
      u = next;
    }
    return u;
  }

  /// The distance fixes a touch to only half the digits, and the angle to all of them.
  Parameters most_parallel_near(const Parameters& u) const {
    const Interval domain = curves_[0]->domain();
    const double reach = 2e-3 * size_ / point_and_velocity(*curves_[0], u[0])[1].norm();
    const auto paired = [&](double at) {
      return Parameters{at,
                        slide_towards(*curves_[1], point_on(0, at), u[1], curves_[1]->domain())};
    };
    const auto parallelism = [&](double at) {
      const Parameters both = paired(at);
      return miss(both) > 1e-4 * size_ ? 0 : 1 / (1e-18 + sine_at(both));
    };
    return paired(
        find_maximum(parallelism, {domain.clamp(u[0] - reach), domain.clamp(u[0] + reach)}, 9, 60)
            .at);
  }

  Intersection polished(const Intersection& rough) const {
    Parameters u = sharpened(rough.u);
    if (sine_at(u) < 1e-2) {
      const Parameters touch = most_parallel_near(u);
      if (miss(touch) <= 2 * gap_ && sine_at(touch) < sine_at(u) && are_one(touch, u)) u = touch;
    }
    if (is_one_curve() && u[0] > u[1]) std::swap(u[0], u[1]);
    return {sine_at(u) < tangent_sine ? MeetingKind::tangent : MeetingKind::crossing, u,
            point_on(0, u[0]), u};
  }

  std::array<const Curve*, 2> curves_;
  double gap_;
  std::array<bool, 2> are_loops_;
  double size_;
};

}  // namespace

std::vector<Intersection> tidied_meetings(const Curve& first, const Curve& second,
                                          std::vector<Intersection> found, double gap) {
  return found.empty() ? found : MeetingList(first, second, gap).tidy(std::move(found));
}

}  // namespace batten
