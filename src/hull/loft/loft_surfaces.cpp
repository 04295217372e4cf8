#include <fmt/format.h>

#include <algorithm>
#include <functional>

#include "batten/detail/point_helpers.hpp"
#include "hull/loft/loft.hpp"

namespace batten {
namespace {

/// As a share of the hull's length, how far a surface may be from a frame. Between frames it may be
/// ten times as far.
constexpr double surface_tolerance = 2e-6;
constexpr int most_halvings = 9;

/// The stringers of a strip as a bicubic net, with u forward and v upwards.
class StripNet {
 public:
  StripNet(std::function<Stringer(double)> stringer, const std::vector<double>& creases,
           double tolerance)
      : stringer_(std::move(stringer)), tolerance_(tolerance), columns_{stringer_(creases[0])} {
    knots_.assign(4, creases[0]);
    for (size_t k = 1; k < creases.size(); ++k) add({creases[k - 1], creases[k]}, 0);
    knots_.push_back(creases.back());
  }

  SurfaceDefinition surface() const {
    SurfaceDefinition net{.size = {4, count_of(columns_)}, .knots = {{{}, knots_}}};
    for (int i = 0; i < 4; ++i) {
      for (const Stringer& column : columns_) net.points.push_back(column[i]);
    }
    return net;
  }

 private:
  /// The cubic through the stringers at the ends and the thirds of `part`, if it is near enough to
  /// those between them; otherwise each half's.
  void add(Interval part, int halvings) {
    const std::array through{columns_.back(), stringer_(part.at(1, 3)), stringer_(part.at(2, 3)),
                             stringer_(part.to)};
    std::array<Stringer, 4> piece = through;
    for (int i = 0; i < 4; ++i) {
      const Point first = through[1][i] - through[0][i];
      const Point second = through[2][i] - through[0][i];
      const Point whole = through[3][i] - through[0][i];
      piece[1][i] = through[0][i] + 3 * first - 1.5 * second + whole / 3;
      piece[2][i] = through[0][i] - 1.5 * first + 3 * second - 5 * whole / 6;
    }
    if (halvings < most_halvings && strays(piece, part)) {
      add({part.from, part.at(0.5)}, halvings + 1);
      add({part.at(0.5), part.to}, halvings + 1);
      return;
    }
    columns_.insert(columns_.end(), piece.begin() + 1, piece.end());
    knots_.insert(knots_.end(), 3, part.to);
  }

  /// Only square to the piece: along it, a difference is one of pace.
  bool strays(const std::array<Stringer, 4>& piece, Interval part) const {
    for (const double t : {0.07, 0.16, 0.25, 0.42, 0.5, 0.58, 0.75, 0.84, 0.93}) {
      const Stringer own = stringer_(part.at(t));
      for (int i = 0; i < 4; ++i) {
        const auto blend = [&](int k) {
          return mix(mix(piece[k][i], piece[k + 1][i], t), mix(piece[k + 1][i], piece[k + 2][i], t),
                     t);
        };
        const Point miss = own[i] - mix(blend(0), blend(1), t);
        const Point way = (blend(1) - blend(0)).normalized();
        const double allowed = (i == 0 || i == 3 ? 1 : 10) * tolerance_;
        if ((miss - miss.dot(way) * way).norm() > allowed || miss.norm() > 30 * allowed)
          return true;
      }
    }
    return false;
  }

  std::function<Stringer(double)> stringer_;
  double tolerance_;
  std::vector<Stringer> columns_;
  std::vector<double> knots_;
};

/// The places of a strip's seams, and of its frames' corners.
std::vector<double> creases_of(const Loft& loft, int bay, const Strip& strip) {
  std::vector<double> places = evenly_spaced({0, 1.0 * count_of(strip)}, count_of(strip) + 1);
  for (int index = 0; index < count_of(strip); ++index) {
    for (const int side : {0, 1}) {
      const Stretch& stretch = strip[index].sides[side];
      if (!stretch.exists() || stretch.girths.length() == 0) continue;
      for (const Girth::Mark* mark : loft.row(bay - 1 + side, stretch.lobe)) {
        if (mark->is_corner() && stretch.girths.contains(mark->girth))
          places.push_back(index + stretch.girths.ratio_of(mark->girth));
      }
    }
  }
  std::sort(places.begin(), places.end());
  places.erase(
      std::unique(places.begin(), places.end(), [](double a, double b) { return b - a < 1e-7; }),
      places.end());
  return places;
}

CurveDefinition run_backwards(CurveDefinition curve) {
  std::reverse(curve.points.begin(), curve.points.end());
  std::reverse(curve.knots.begin(), curve.knots.end());
  for (double& knot : curve.knots) knot = -knot;
  return curve;
}

/// The ruled surface between an edge and its mirror image.
SurfaceDefinition across_ship(const CurveDefinition& edge) {
  SurfaceDefinition surface{
      .degree = {edge.degree, 1}, .size = {count_of(edge.points), 2}, .knots = {edge.knots, {}}};
  for (const Point& point : edge.points)
    surface.points.insert(surface.points.end(), {{point.x(), -point.y(), point.z()}, point});
  return surface;
}

/// A strip's edge on its aft (0) or forward (1) side.
CurveDefinition frame_edge(const SurfaceDefinition& strip, int side) {
  return {.degree = 3,
          .points = strip.size.line_of(strip.points, along_v, 3 * side),
          .knots = strip.knots[along_v]};
}

}  // namespace

NamedSurfaces surfaces_of(const Loft& loft) {
  const Framing& framing = loft.framing();
  const int last = count_of(framing.frames) - 1;
  const double tolerance = surface_tolerance * (framing.frames[last]->x - framing.frames[0]->x);
  NamedSurfaces sides;
  NamedSurfaces lids;
  for (int bay = 0; bay < count_of(framing.bays); ++bay) {
    for (const Strip& strip : framing.bays[bay].strips) {
      const auto stringer = [&](double place) { return loft.stringer(bay, strip, place); };
      SurfaceDefinition net = StripNet(stringer, creases_of(loft, bay, strip), tolerance).surface();
      const int number = count_of(sides) / 2 + 1;
      const Stringer top = stringer(count_of(strip));
      if (top[0].y() + top[3].y() > 0) {
        lids.emplace_back(fmt::format("deck {}", number),
                          across_ship({.degree = 3, .points = {top.begin(), top.end()}}));
      }
      const auto has_frame = [&](int side) {
        return std::any_of(strip.begin(), strip.end(),
                           [&](const Panel& panel) { return panel.sides[side].exists(); });
      };
      if (bay == 1 && framing.bays.front().strips.empty() && has_frame(0))
        lids.emplace_back("transom", across_ship(frame_edge(net, 0)));
      if (bay == last && framing.bays.back().strips.empty() && has_frame(1))
        lids.emplace_back("bow", across_ship(run_backwards(frame_edge(net, 1))));
      sides.emplace_back(fmt::format("port {}", number),
                         with_lines_changed(net, along_v, run_backwards));
      for (Point& point : net.points) point.y() = -point.y();
      sides.emplace_back(fmt::format("starboard {}", number), std::move(net));
    }
  }
  sides.insert(sides.end(), lids.begin(), lids.end());
  return sides;
}

}  // namespace batten
