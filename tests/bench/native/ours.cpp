// Batten's side of the benchmark, through the library's public header alone.

#include <batten/batten.hpp>

#include "timing.hpp"

namespace batten {
namespace {

Numbers flat(const std::vector<Point>& points) {
  Numbers numbers;
  for (const Point& point : points) numbers.insert(numbers.end(), point.begin(), point.end());
  return numbers;
}

void time_curve(const Inputs& inputs, const Timer& time, const char* order) {
  const CurveDefinition curve{3, inputs.read<Point>("curve_points"), 3,
                              inputs.read("curve_weights"), inputs.read("curve_knots")};
  const Numbers parameters = inputs.read(order);
  std::vector<Point> points(parameters.size(), Point::Ones());
  time([&] { points_at(Curve(curve), parameters, points); }, [&] { return flat(points); });
}

void time_ascending(const Inputs& inputs, const Timer& time) {
  time_curve(inputs, time, "ascending");
}

void time_scattered(const Inputs& inputs, const Timer& time) {
  time_curve(inputs, time, "scattered");
}

void time_surface(const Inputs& inputs, const Timer& time) {
  const SurfaceDefinition surface{{3, 3},
                                  {32, 32},
                                  inputs.read<Point>("net_points"),
                                  inputs.read("net_weights"),
                                  {inputs.read("net_knots"), inputs.read("net_knots")}};
  const Numbers grid = inputs.read("grid");
  std::vector<Point> points(grid.size() * grid.size(), Point::Ones());
  std::vector<Point> normals = points;
  time([&] { grid_at(Surface(surface), grid, grid, points, normals); },
       [&] {
         points.insert(points.end(), normals.begin(), normals.end());
         return flat(points);
       });
}

/// The answer is the curve between the data's parameters; of a graph, its y alone. If ρ was to be
/// chosen, it is ρ.
void time_fit(const Inputs& inputs, const Timer& time, const FitDefinition& fit) {
  std::optional<FitResult> result;
  time([&] { result = fit_curve(fit); },
       [&] {
         if (result->report.degrees_of_freedom) return Numbers{*result->report.rho};
         Numbers numbers;
         for (const double u : midpoints(inputs.read("sites"))) {
           const Point point = de_boor(result->curve, u);
           numbers.insert(numbers.end(), point.begin() + (fit.is_graph() ? 1 : 0),
                          point.begin() + fit.dimension);
         }
         return numbers;
       });
}

FitDefinition path_in_space(const Inputs& inputs) {
  return {.data = inputs.read<Point>("data"),
          .dimension = 3,
          .spacing = Spacing::given,
          .parameters = inputs.read("sites")};
}

FitDefinition graph_to_smooth(const Inputs& inputs) {
  return {.data = inputs.read<Point>("graph"), .method = Method::smoothing, .spacing = Spacing::x};
}

void time_interpolation(const Inputs& inputs, const Timer& time) {
  time_fit(inputs, time, path_in_space(inputs));
}

void time_least_squares(const Inputs& inputs, const Timer& time) {
  FitDefinition fit = path_in_space(inputs);
  fit.method = Method::least_squares;
  fit.knots = inputs.read("fit_knots");
  fit.pinned.emplace();
  time_fit(inputs, time, fit);
}

void time_smoothing(const Inputs& inputs, const Timer& time) {
  FitDefinition fit = graph_to_smooth(inputs);
  fit.rho = inputs.read("rho");
  time_fit(inputs, time, fit);
}

void time_automatic_smoothing(const Inputs& inputs, const Timer& time) {
  time_fit(inputs, time, graph_to_smooth(inputs));
}

/// The answer has u, x, y and z for each point of each polyline.
void time_tessellation(const Inputs& inputs, const Timer& time) {
  const std::vector<Point> points = inputs.read<Point>("batch_points");
  const Numbers weights = inputs.read("batch_weights");
  const Numbers knots = inputs.read("batch_knots");
  const Numbers tolerances = inputs.read("batch_tolerances");
  const size_t n = points.size() / tolerances.size();
  std::vector<Curve> curves;
  for (size_t first = 0; first < points.size(); first += n) {
    curves.emplace_back(CurveDefinition{
        3, {&points[first], &points[first] + n}, 3, {&weights[first], &weights[first] + n}, knots});
  }
  const auto polyline_of = [&](size_t k) {
    return std::move(tessellate(curves[k], curves[k].domain(), tolerances[k]).at(0));
  };
  time(
      [&] {
        for (size_t k = 0; k < curves.size(); ++k) polyline_of(k);
      },
      [&] {
        Numbers numbers;
        for (size_t k = 0; k < curves.size(); ++k) {
          for (const auto& [u, point] : polyline_of(k))
            numbers.insert(numbers.end(), {u, point.x(), point.y(), point.z()});
        }
        return numbers;
      });
}

Entrants entrants() {
  const std::string version = BATTEN_VERSION ", built by " BATTEN_COMPILER;
  return {{"curve Batten", {version, time_ascending}},
          {"curve-wasm Batten", {version, time_ascending}},
          {"curve-scattered Batten", {version, time_scattered}},
          {"surface Batten", {version, time_surface}},
          {"interpolate Batten", {version, time_interpolation}},
          {"least-squares Batten", {version, time_least_squares}},
          {"smooth Batten", {version, time_smoothing}},
          {"smooth-auto Batten", {version, time_automatic_smoothing}},
          {"tessellate Batten", {version, time_tessellation}}};
}

}  // namespace
}  // namespace batten

int main(int count, char** words) { return run_entrant(count, words, batten::entrants); }
