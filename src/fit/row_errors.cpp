#include "fit/row_errors.hpp"

#include "batten/evaluate.hpp"
#include "spline/fresh_memory.hpp"
#include "spline/lanes/widest_lanes.hpp"

namespace batten {
namespace {

struct RowDistances {
  template <class Lanes>
  BATTEN_INLINE static Lanes between(const Point* feet, const Point* data, bool is_graph) {
    Triple<Lanes> miss = points_in_lanes<Lanes>(feet) - points_in_lanes<Lanes>(data);
    if (is_graph) miss.x = in_all_lanes<Lanes>(0);
    return square_root(miss.dot(miss));
  }

  template <class Lanes>
  BATTEN_INLINE static void run(std::span<const Point> feet, const Point* data, bool is_graph,
                                double* distances) {
    size_t i = 0;
    for (; i + lane_count <= feet.size(); i += lane_count)
      store_lanes(between<Lanes>(&feet[i], data + i, is_graph), distances + i);
    for (; i < feet.size(); ++i) distances[i] = between<double>(&feet[i], data + i, is_graph);
  }
};

}  // namespace

std::vector<double> row_errors(const Curve& curve, const FitDefinition& fit,
                               std::span<const double> parameters) {
  std::vector<double> errors;
  reserve_to_fill(errors, fit.data.size());
  std::array<Point, 512> room;
  for (size_t first = 0; first < fit.data.size(); first += room.size()) {
    const auto feet = std::span(room).first(std::min(room.size(), fit.data.size() - first));
    points_at(curve, parameters.subspan(first, feet.size()), feet);
    errors.resize(first + feet.size());
    on_widest_lanes<RowDistances>(feet, &fit.data[first], fit.is_graph(), &errors[first]);
  }
  return errors;
}

}  // namespace batten
