#include "batten/basis.hpp"
#include "batten/detail/checks.hpp"
#include "batten/detail/direction_names.hpp"
#include "batten/evaluate.hpp"
#include "batten/measure.hpp"
#include "spline/evaluate/bulk_parts.hpp"
#include "spline/lanes/widest_lanes.hpp"

namespace batten {
namespace {

std::vector<SpanParameter> on_their_spans(const Surface& surface, Along along,
                                          std::span<const double> parameters) {
  std::vector<SpanParameter> placed;
  placed.reserve(parameters.size());
  for (const double at : parameters) {
    check_in_domain(at, surface.domain(along), letter_of(along));
    placed.push_back({surface.knots(along).span_at(at), at});
  }
  return placed;
}

/// S(u, v) = Σ_j N_j(v) (Σ_i N_i(u) P_ij). The inner sums collapse the net to one curve for each u,
/// and the N_j(v) are the same for every u, so a point costs no more than a curve's does.
class GridSweep {
 public:
  GridSweep(const Surface& surface, std::span<const SpanParameter> vs)
      : surface_(surface), vs_(vs), origin_(surface.point(0, 0)), row_(surface.size().columns) {
    const int q = surface.degree(along_v);
    for (const auto& [span, v] : vs) {
      if (groups_.empty() || groups_.back().span != span || groups_.back().count == lane_count) {
        groups_.push_back({span, 0});
        shares_.resize(shares_.size() + q + 1);
      }
      const std::vector<BasisValues> basis = basis_derivatives(surface.knots(along_v), span, v, 1);
      // Lanes that get no v of their own repeat the last.
      for (int lane = groups_.back().count++; lane < lane_count; ++lane) {
        for (int j = 0; j <= q; ++j) {
          Share& share = shares_[shares_.size() - q - 1 + j];
          share.value[lane] = basis[0][j];
          share.slope[lane] = basis[1][j] * surface.domain(along_v).length();
        }
      }
    }
    const std::vector<double>& weights = surface.definition().weights;
    const auto [least, most] = std::minmax_element(weights.begin(), weights.end());
    heaviest_ = weights.empty() ? 1 : *most;
    // Below this, or with very uneven weights, rounding may be most of Sᵤ × Sᵥ.
    const double size = bounds_of(surface.definition().points).diagonal();
    const bool has_even_weights = weights.empty() || *most < 1e3 * *least;
    least_area_ = has_even_weights ? std::max(1e-5 * size * size, 1 / max_magnitude)
                                   : std::numeric_limits<double>::infinity();
  }

  void collapse_at(const SpanParameter& u) {
    const int p = surface_.degree(along_u);
    const std::vector<BasisValues> basis =
        basis_derivatives(surface_.knots(along_u), u.span, u.at, 1);
    u_ = u;
    std::fill(row_.begin(), row_.end(), Column{});
    for (int i = 0; i <= p; ++i) {
      const double slope = basis[1][i] * surface_.domain(along_u).length();
      for (int j = 0; j < count_of(row_); ++j) {
        const Homogeneous point = lift(surface_.point(u.span - p + i, j) - origin_,
                                       surface_.weight(u.span - p + i, j) / heaviest_);
        row_[j].value += basis[0][i] * point;
        row_[j].slope += slope * point;
      }
    }
  }

  /// The points at the u last collapsed, and unless `normals` is null their unit normals.
  template <class Lanes>
  BATTEN_INLINE static void run(const GridSweep& sweep, Point* points, Point* normals) {
    const int q = sweep.surface_.degree(along_v);
    const auto origin = Triple<Lanes>::of(sweep.origin_);
    const Share* shares = sweep.shares_.data();
    size_t k = 0;
    for (const auto [span, count] : sweep.groups_) {
      const Column* const columns = &sweep.row_[span - q];
      const bool has_room = k + lane_count <= sweep.vs_.size();
      Sum<Lanes> value;
      Sum<Lanes> in_u;
      Sum<Lanes> in_v;
      for (int j = 0; j <= q; ++j) {
        const auto share = load_lanes<Lanes>(shares[j].value.data());
        value.add(share, columns[j].value);
        if (!normals) continue;
        in_v.add(load_lanes<Lanes>(shares[j].slope.data()), columns[j].value);
        in_u.add(share, columns[j].slope);
      }
      const Triple<Lanes> point = value.weighted * (1.0 / value.weight);
      store_group(origin + point, has_room, count, points + k);
      if (normals) {
        // The quotient rule, but for a division by w that would only scale the normal.
        const Triple<Lanes> normal =
            (in_u.weighted - point * in_u.weight).cross(in_v.weighted - point * in_v.weight);
        const Lanes area = square_root(Lanes(normal.dot(normal)));
        store_group(normal * (1.0 / area), has_room, count, normals + k);
        if (!all_between(sweep.least_area_, area, max_magnitude)) {
          std::array<double, lane_count> areas;
          store_lanes(area, areas.data());
          sweep.mend_normals(std::span(areas).first(count), k, normals);
        }
      }
      k += count;
      shares += q + 1;
    }
  }

 private:
  /// Neighbours among the v that share a span, each of which gets a lane.
  struct Group {
    int span;
    int count;
  };
  // Slopes are by parameters that run from 0 to 1 over the domain.
  struct Share {
    std::array<double, lane_count> value;
    std::array<double, lane_count> slope;
  };
  struct Column {
    Homogeneous value = Homogeneous::Zero();
    Homogeneous slope = Homogeneous::Zero();
  };

  /// A point in homogeneous coordinates in each lane.
  template <class Lanes>
  struct Sum {
    Triple<Lanes> weighted;
    Lanes weight;

    BATTEN_INLINE Sum() : weighted(Triple<Lanes>::of({0, 0, 0})), weight(in_all_lanes<Lanes>(0)) {}
    BATTEN_INLINE void add(const Lanes& share, const Homogeneous& point) {
      weighted.x += share * point.x();
      weighted.y += share * point.y();
      weighted.z += share * point.z();
      weight += share * point.w();
    }
  };

  /// Where the row has room, the spare lanes are written too, and the next group writes over them.
  template <class Lanes>
  BATTEN_INLINE static void store_group(const Triple<Lanes>& group, bool has_room, int count,
                                        Point* to) {
    std::array<Point, lane_count> last;
    store_points(group, has_room ? to : last.data());
    if (!has_room) std::copy_n(last.begin(), count, to);
  }

  /// Finds again, with care, those from `first` on whose ‖S_u × S_v‖ cannot be trusted.
  [[gnu::noinline]] void mend_normals(std::span<const double> areas, size_t first,
                                      Point* normals) const {
    for (size_t lane = 0; lane < areas.size(); ++lane) {
      if (areas[lane] > least_area_ && areas[lane] < max_magnitude) continue;
      const SpanParameter& v = vs_[first + lane];
      const std::optional<SurfaceFrame> frame =
          frame_on_spans(surface_, {u_.span, v.span}, {u_.at, v.at});
      normals[first + lane] = frame ? frame->normal : Point::Zero();
    }
  }

  const Surface& surface_;
  std::span<const SpanParameter> vs_;
  SpanParameter u_{};
  Point origin_;
  double heaviest_;
  double least_area_;
  std::vector<Group> groups_;
  /// q + 1 for each group.
  std::vector<Share> shares_;
  std::vector<Column> row_;
};

}  // namespace

void grid_at(const Surface& surface, std::span<const double> us, std::span<const double> vs,
             std::span<Point> points, std::span<Point> normals) {
  grid_on_spans(surface, on_their_spans(surface, along_u, us), on_their_spans(surface, along_v, vs),
                points, normals);
}

void grid_on_spans(const Surface& surface, std::span<const SpanParameter> us,
                   std::span<const SpanParameter> vs, std::span<Point> points,
                   std::span<Point> normals) {
  check_room(us.size() * vs.size(), points.size());
  if (!normals.empty()) check_room(points.size(), normals.size());
  GridSweep sweep(surface, vs);
  for (size_t i = 0; i < us.size(); ++i) {
    sweep.collapse_at(us[i]);
    Point* const row = points.data() + i * vs.size();
    Point* const row_normals = normals.empty() ? nullptr : normals.data() + i * vs.size();
    on_widest_lanes<GridSweep>(sweep, row, row_normals);
  }
}

}  // namespace batten
