#include "scene/joints.hpp"

#include <algorithm>

#include "spline/messages.hpp"

namespace batten {
namespace {

/// Every curve of the scene is asked in every frame, and most are clamped.
Point end_point_of(const Curve& curve, End end) {
  if (!curve.knots().is_clamped()) return CurveEnd{curve, end}.point();
  return end == End::start ? curve.points().front() : curve.points().back();
}

}  // namespace

std::string Joint::name() const {
  const auto holds = [&](Continuity continuity) {
    return std::count(held.begin(), held.end(), continuity) > 0;
  };
  if (holds(Continuity::c1) && held.back() == Continuity::g2) return tr("C¹ and G²");
  return held.empty() ? "" : continuity_titles[static_cast<size_t>(held.back())];
}

std::vector<Joint> joints_of(const Scene& scene, int item) {
  const auto open_curve = [&](int index) {
    const Item& candidate = scene.items[index];
    const bool can_join = candidate.curve() && !candidate.curve()->is_closed() &&
                          candidate.is_graph() == scene.items[item].is_graph();
    return can_join ? candidate.curve() : nullptr;
  };
  std::vector<Joint> joints;
  for (const End end : {End::start, End::end}) {
    if (!open_curve(item) || !scene.items[item].has_control_polygon()) break;
    const CurveEnd own{*open_curve(item), end};
    const Point own_point = end_point_of(own.curve, end);
    std::optional<Joint> best;
    for (int other = 0; other < count_of(scene.items); ++other) {
      const Curve* curve = other == item ? nullptr : open_curve(other);
      if (!curve) continue;
      for (const End other_end : {End::end, End::start}) {
        const double gap = (own_point - end_point_of(*curve, other_end)).norm();
        if (!best || gap < best->gap) best = {end, other, other_end, gap, {}};
      }
    }
    if (!best) break;
    for (size_t i = 0; i < continuity_titles.size(); ++i) {
      const auto continuity = static_cast<Continuity>(i);
      if (has_continuity({*open_curve(best->other_item), best->other_end}, own, continuity))
        best->held.push_back(continuity);
    }
    joints.push_back(*best);
  }
  if (joints.size() == 2 && joints[1].gap < joints[0].gap) std::swap(joints[0], joints[1]);
  return joints;
}

}  // namespace batten
