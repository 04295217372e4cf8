#include "view/weierstrass/convergence_pane.hpp"

#include <utility>

#include "batten/error.hpp"
#include "draw/label_layout.hpp"
#include "draw/parameter_axis.hpp"
#include "scene/kinds/weierstrass_solution.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

/// Round values whose logarithms lie in `range`, at least `gap` apart there.
std::vector<double> logarithmic_ticks(Interval range, double gap) {
  std::vector<double> ticks;
  for (int power = static_cast<int>(std::floor(range.from)); power <= range.to;
       power += static_cast<int>(std::ceil(gap))) {
    for (const double factor : {1.0, 2.0, 5.0}) {
      if (range.contains(power + std::log10(factor)) && (factor == 1 || gap < 0.3))
        ticks.push_back(factor * std::pow(10.0, power));
    }
  }
  return ticks;
}

}  // namespace

std::map<int, double> ConvergencePane::errors() const {
  const WeierstrassSolution& solution = weierstrass_solution(*editor().subject());
  WeierstrassDefinition subject = *editor().recipe<WeierstrassDefinition>();
  subject.degree.reset();
  subject.tolerance.reset();
  if (std::exchange(measured_for_, subject) != subject) measured_.clear();

  const int own = solution.polynomial.degree();
  std::map<int, double> result{{own, solution.error}};
  for (int degree = 1; degree <= std::clamp(2 * own, 20, max_bernstein_degree);
       degree += degree < 12 ? 1 : degree / 6 * 2) {
    try {
      if (!measured_.contains(degree))
        measured_[degree] =
            solution.approximation.max_error(solution.approximation.polynomial(degree));
      result.emplace(degree, measured_[degree]);
    } catch (const Error&) {
      continue;  // One of this degree's nodes has no value.
    }
  }
  return result;
}

Drawing ConvergencePane::draw() const {
  const Theme& theme = look().theme;
  const std::map<int, double> by_degree = errors();
  const std::optional<double> tolerance = editor().recipe<WeierstrassDefinition>()->tolerance;
  // Rounding would show as an error that grows with the degree.
  double noise = 1e-30;
  for (const double value : weierstrass_solution(*editor().subject()).approximation.sample_values())
    noise = std::max(noise, 1e-13 * std::abs(value));
  const auto height = [&](double error) { return std::log10(std::max(error, noise)); };
  Interval heights{INFINITY, -INFINITY};
  for (const auto& entry : by_degree)
    heights = {std::min(heights.from, height(entry.second)),
               std::max(heights.to, height(entry.second))};
  if (tolerance)
    heights = {std::min(heights.from, height(*tolerance)),
               std::max(heights.to, height(*tolerance))};
  heights = {heights.from - 0.15, std::max(heights.to, heights.from + 0.5) + 0.1};

  const ParameterAxis axis{
      {0, std::log10(std::max(by_degree.rbegin()->first, 2))},
      {frame().left + 64, frame().top + 8, frame().right - 36, frame().bottom - 28}};
  const auto place = [&](double degree, double error) {
    return Pixel(axis.x_of(std::log10(degree)), axis.y_of(heights.ratio_of(height(error))));
  };
  Drawing drawing{.frame = frame()};
  for (const double degree : logarithmic_ticks(axis.range, 40 * axis.resolution())) {
    const double x = place(degree, 1).x();
    drawing.line({x, axis.box.top}, {x, axis.box.bottom}, {theme.grid});
    drawing.labels.push_back({(degree == 1 ? "n = " : "") + rounded_text(degree),
                              {x, axis.box.bottom + 13},
                              theme.curve});
  }
  for (const double error :
       logarithmic_ticks(heights, 16 * heights.length() / std::max(axis.box.height(), 16.0))) {
    const double y = place(1, error).y();
    drawing.line({axis.box.left, y}, {axis.box.right, y}, {theme.grid});
    drawing.labels.push_back(
        {rounded_text(error), {axis.box.left - 8, y}, theme.curve, TextStyle::small, Align::right});
  }
  const size_t background = drawing.shapes.size();
  if (tolerance)
    drawing.line(place(1, *tolerance), {axis.box.right, place(1, *tolerance).y()},
                 {theme.accent, 1.4, 8});
  std::vector<Pixel> line;
  line.reserve(by_degree.size());
  for (const auto& [degree, error] : by_degree) line.push_back(place(degree, error));
  drawing.stroke(line, {theme.curve, 1.8});
  for (const Pixel& at : line) drawing.marker(at, {.radius = 2.5, .fill = theme.curve});

  const WeierstrassSolution& solution = weierstrass_solution(*editor().subject());
  const Pixel own = place(solution.polynomial.degree(), solution.error);
  drawing.marker(own, {Shape::round, 6, theme.text, theme.canvas, 1.5});
  std::vector<LabelRequest> requests{
      {{rounded_text(solution.error), own, theme.text, TextStyle::small_bold},
       LabelNeed::essential}};
  if (tolerance)
    requests.push_back(
        {{tr("tolerance"), place(1.2, *tolerance), theme.accent}, LabelNeed::wanted});
  place_labels(drawing, background, std::move(requests), look(), 0);
  return drawing;
}

}  // namespace batten
