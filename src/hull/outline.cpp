#include "hull/outline.hpp"

#include <limits>
#include <utility>

#include "fit/interpolate/fair.hpp"
#include "spline/evaluate/bezier.hpp"
#include "spline/pieces.hpp"

namespace batten {
namespace {

using Planar = Eigen::Vector2d;

/// Gauss–Legendre with ten points, on [−1, 1]: the positive nodes and their weights. It is exact up
/// to degree 19, which is that of y³ z′ on a quintic.
constexpr std::array<std::array<double, 2>, 5> ten_point_rule{
    {{0.1488743389816312, 0.2955242247147529},
     {0.4333953941292472, 0.2692667193099963},
     {0.6794095682990244, 0.2190863625159820},
     {0.8650633666889845, 0.1494513491505806},
     {0.9739065285171717, 0.0666713443086881}}};

/// The last two points of de Casteljau's algorithm.
std::array<Planar, 2> last_pair(const std::vector<Planar>& points, double t) {
  std::array<Planar, max_fair_degree + 1> work;
  std::copy(points.begin(), points.end(), work.begin());
  for (size_t count = points.size() - 1; count > 1; --count) {
    for (size_t i = 0; i < count; ++i) work[i] += t * (work[i + 1] - work[i]);
  }
  return {work[0], work[1]};
}

/// Where `function` changes sign between the ends of `part`.
template <class Function>
double bisect(Interval part, const Function& function) {
  const bool starts_negative = function(part.from) < 0;
  constexpr int halvings = std::numeric_limits<double>::digits - 1;
  for (int step = 0; step < halvings; ++step) {
    const double middle = part.at(0.5);
    if ((function(middle) < 0) == starts_negative)
      part.from = middle;
    else
      part.to = middle;
  }
  return part.at(0.5);
}

std::vector<Planar> planar_points(const Curve& curve, int span, Interval part) {
  const SpanPoints points = bezier_points(curve, span, part);
  std::vector<Planar> result(points.cols());
  for (int i = 0; i < points.cols(); ++i) result[i] = points.col(i).head<2>();
  return result;
}

}  // namespace

Immersed& Immersed::operator+=(const Immersed& other) {
  area += other.area;
  moment += other.moment;
  half_breadth += other.half_breadth;
  cubed += other.cubed;
  reach = std::max(reach, other.reach);
  return *this;
}

void Immersed::add_crossing(double y, bool rises) {
  const double signed_y = rises ? y : -y;
  *this += {.half_breadth = signed_y, .cubed = signed_y * y * y, .reach = y};
}

Outline::Piece::Piece(std::vector<Planar> points)
    : points_(std::move(points)), whole_(integrals({0, 1})) {}

Planar Outline::Piece::at(double t) const {
  const auto [first, second] = last_pair(points_, t);
  return t == 1 ? end() : Planar(first + t * (second - first));
}

Planar Outline::Piece::slope(double t) const {
  const auto [first, second] = last_pair(points_, t);
  return (count_of(points_) - 1) * (second - first);
}

Planar Outline::Piece::direction(double t) const {
  const Planar own = slope(t);
  const bool moves = own.norm() > 1e-9 * (end() - start()).norm();
  if (moves) return own.normalized();
  constexpr double beside = 1e-3;
  return slope(t < 0.5 ? t + beside : t - beside).normalized();
}

bool Outline::Piece::is_on_centre_line() const {
  return std::all_of(points_.begin(), points_.end(),
                     [](const Planar& point) { return point.x() == 0; });
}

Outline::Piece Outline::Piece::snapped_to_centre(double hair) const {
  Piece snapped = *this;
  for (Planar* end : {&snapped.points_.front(), &snapped.points_.back()}) {
    if (end->x() <= hair) end->x() = 0;
  }
  return snapped;
}

double Outline::Piece::parameter_at(double level) const {
  if (level == start().y()) return 0;
  if (level == end().y()) return 1;
  // Newton's method, kept inside a bracket that it halves whenever a step would leave it.
  constexpr int most_steps = 100;
  constexpr double settled = 1e-15;
  const bool rises = start().y() < end().y();
  Interval bracket;
  double t = bracket.clamp(Interval{start().y(), end().y()}.ratio_of(level));
  for (int step = 0; step < most_steps; ++step) {
    const double miss = at(t).y() - level;
    if (miss == 0) break;
    if ((miss < 0) == rises)
      bracket.from = t;
    else
      bracket.to = t;
    const double next = t - miss / slope(t).y();
    if (std::abs(next - t) < settled || bracket.length() < settled) break;
    t = next > bracket.from && next < bracket.to ? next : bracket.at(0.5);
  }
  return t;
}

// ∫ y dz = ∫ y z′ dt, where z′ is the degree times the rise between de Casteljau's last two points.
AreaIntegrals Outline::Piece::integrals(Interval part) const {
  AreaIntegrals sum;
  for (const auto& [node, weight] : ten_point_rule) {
    for (const double t : {part.at((1 - node) / 2), part.at((1 + node) / 2)}) {
      const auto [first, second] = last_pair(points_, t);
      const Planar point = first + t * (second - first);
      const double y = point.x();
      const double z = point.y();
      const double strip = weight * (second.y() - first.y()) * y;
      sum.add_strip(strip, z);
      sum.cubed += strip * (y * y);
    }
  }
  const int degree = count_of(points_) - 1;
  return sum * degree * part.length() * 0.5;
}

// Each span is split where z′ changes sign, so that no piece crosses a level twice.
void Outline::append(const Curve& curve) {
  constexpr int probes = 8;
  for (const int span : curve.knots().spans()) {
    const Interval interval = curve.knots().span_interval(span);
    Piece whole(planar_points(curve, span, interval));
    const double noise = 1e-12 * (whole.end().norm() + whole.start().norm());
    const auto rise = [&](double t) { return whole.slope(t).y(); };
    double from = interval.from;
    for (int k = 0; k < probes; ++k) {
      const Interval part{1.0 * k / probes, (k + 1.0) / probes};
      if (rise(part.from) * rise(part.to) >= 0 ||
          std::min(std::abs(rise(part.from)), std::abs(rise(part.to))) < noise)
        continue;
      const double turn = interval.at(bisect(part, rise));
      if (turn > from && turn < interval.to) {
        pieces_.emplace_back(planar_points(curve, span, {from, turn}));
        from = turn;
      }
    }
    if (from == interval.from)
      pieces_.push_back(std::move(whole));
    else
      pieces_.emplace_back(planar_points(curve, span, {from, interval.to}));
  }
}

void Outline::append_line(const Planar& from, const Planar& to) {
  if (from != to) pieces_.emplace_back(std::vector{from, to});
}

Outline Outline::of_polylines(const Polylines& lines) {
  Outline outline;
  for (const std::vector<Point>& points : lines) {
    for (size_t i = 1; i < points.size(); ++i)
      outline.append_line(points[i - 1].head<2>(), points[i].head<2>());
  }
  return outline;
}

// By Green's theorem, one side's area is ∮ y dz and its moment ∮ y z dz. The centre line, where
// y = 0, adds nothing to them, nor do the level and the closing lines, where dz = 0.
Immersed Outline::below(double level) const {
  Immersed result;
  AreaIntegrals side;
  for (const Piece& piece : pieces_) {
    // Rounding must not lift an offset that lies on the level clear of it.
    const double slack = 1e-13 * std::abs(level);
    const bool starts_below = piece.start().y() < level - slack;
    const bool ends_below = piece.end().y() < level - slack;
    if (starts_below && ends_below) side += piece.whole_integrals();
    if (starts_below == ends_below) continue;
    const double t =
        piece.parameter_at(std::min(level, std::max(piece.start().y(), piece.end().y())));
    side += piece.integrals(starts_below ? Interval{0, t} : Interval{t, 1});
    result.add_crossing(piece.at(t).x(), starts_below);
  }
  result += {.area = 2 * side.area, .moment = 2 * side.first};
  return result;
}

std::optional<Curve> curve_through(const FitDefinition& offsets) {
  const Bounds bounds = bounds_of(offsets.data);
  if (bounds.empty() || bounds.diagonal() <= 1e-12 * bounds.magnitude()) return std::nullopt;
  return fit_curve(offsets).curve;
}

}  // namespace batten
