#include "view/weierstrass/weierstrass_drawing.hpp"

#include "batten/error.hpp"
#include "scene/kinds/weierstrass_solution.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

/// A point every two pixels across the part of `interval` that is in view.
std::vector<Point> graph_in_view(const Projection& projection, Interval interval,
                                 const RealFunction& function) {
  const Rect& frame = projection.frame();
  const auto x_at = [&](double pixel) {
    return interval.clamp(projection.to_point({pixel, 0}, Point::Zero()).x());
  };
  const Interval seen{x_at(frame.left), x_at(frame.right)};
  std::vector<Point> points;
  for (const double x :
       evenly_spaced(seen, 3 + 2 * static_cast<int>(seen.length() * projection.scale() / 4))) {
    try {
      points.emplace_back(x, function(x), 0);
    } catch (const Error&) {
      continue;  // A lone x with no value, as sin(x)/x has at 0.
    }
  }
  return points;
}

/// Nothing if one of its nodes has no value.
std::optional<BernsteinPolynomial> polynomial_if_finite(const BernsteinApproximation& approximation,
                                                        int degree) {
  try {
    return approximation.polynomial(degree);
  } catch (const Error&) {
    return std::nullopt;
  }
}

}  // namespace

std::vector<int> lower_degrees(const Editor& editor) {
  std::vector<int> degrees;
  for (const int degree : editor.plots.lower_degrees) {
    if (degree < weierstrass_solution(*editor.subject()).polynomial.degree())
      degrees.push_back(degree);
  }
  return degrees;
}

void draw_weierstrass(DrawingBuilder& builder, const Editor& editor) {
  const WeierstrassSolution& solution = weierstrass_solution(*editor.subject());
  const Interval interval = solution.polynomial.interval;
  const Projection& projection = builder.projection();
  const Theme& theme = builder.theme();
  const auto name = [&](const std::string& text, const std::vector<Point>& graph, double along,
                        Colour colour) {
    if (!editor.show.labels || graph.empty()) return;
    builder.label(text, graph[static_cast<size_t>(along * (count_of(graph) - 1))], colour,
                  LabelNeed::essential);
  };

  const std::vector<Point> f =
      graph_in_view(projection, interval, [&](double x) { return solution.approximation.f(x); });
  const Point band(0, editor.recipe<WeierstrassDefinition>()->tolerance.value_or(solution.error),
                   0);
  for (size_t i = 1; i < f.size(); ++i) {
    builder.drawing().fill({projection.to_pixel(f[i - 1] - band), projection.to_pixel(f[i] - band),
                            projection.to_pixel(f[i] + band), projection.to_pixel(f[i - 1] + band)},
                           theme.accent.faded(0.12));
  }
  int level = 0;
  for (const int degree : lower_degrees(editor)) {
    const std::optional<BernsteinPolynomial> polynomial =
        polynomial_if_finite(solution.approximation, degree);
    if (!polynomial) continue;
    const std::vector<Point> graph = graph_in_view(projection, interval, *polynomial);
    builder.polyline(graph, {theme.point(++level).faded(0.85), 1.6});
    name("B" + subscript(degree), graph, 0.5, theme.point_ink(level));
  }
  builder.polyline(f, {theme.accent, 2.4});
  name("f", f, 0.78, theme.accent);

  const std::vector<Point> graph = graph_in_view(projection, interval, solution.polynomial);
  name("B" + subscript(solution.polynomial.degree()), graph, 0.55, theme.text);
  if (editor.curve()) return;
  builder.polyline(graph, {theme.text, 2.4});
  builder.marker({editor.u(), solution.polynomial(editor.u()), 0},
                 {Shape::round, 6, theme.text, theme.canvas, 1.5});
}

}  // namespace batten
