#include "exercises/problems/parts.hpp"

#include <fmt/format.h>

#include "exercises/plain_text.hpp"
#include "spline/messages.hpp"

namespace batten::exercises {

RatioPoints draw_polygon(Dice& dice, int count) {
  RatioPoints points;
  while (count_of(points) < count) {
    const int stride = dice.between(1, count > 4 ? 2 : 4);
    const int height = dice.between(0, 7);
    const RatioPoint next{(points.empty() ? -one : points.back().x) + stride, height};
    const size_t n = points.size();
    const bool is_level = n >= 1 && abs(next.y - points[n - 1].y) < Ratio(2);
    const bool is_in_line =
        n >= 2 && cross_of(points[n - 1] - points[n - 2], next - points[n - 1]) == zero;
    if (!is_level && !is_in_line) points.push_back(next);
  }
  return points;
}

SplineAt draw_spline(Dice& dice, int degree) {
  SplineAt spline{.degree = degree, .knots = Ratios(degree + 1, zero)};
  spline.span = degree + dice.between(0, 2);
  for (int span = degree; span < degree + 3; ++span) {
    const int length = span == spline.span ? dice.between(2, 3) : dice.between(1, 3);
    if (span == spline.span) spline.u = spline.knots.back() + dice.between(1, length - 1);
    spline.knots.push_back(spline.knots.back() + length);
  }
  spline.knots.resize(2 * degree + 4, Ratio(spline.knots.back()));
  spline.points = draw_polygon(dice, degree + 3);
  return spline;
}

std::string symbol(const Notation& notation, char letter, int index, int round) {
  index = notation.shown_index(index);
  return round == 0 ? fmt::format("{}_{{{}}}", letter, index)
                    : fmt::format("{}_{{{}}}^{{{}}}", letter, index, round);
}

std::string listed_points(const Notation& notation, char letter, const RatioPoints& points) {
  std::string text;
  for (int i = 0; i < count_of(points); ++i)
    text += fmt::format("{}${} = {}$", i > 0 ? ", " : "", symbol(notation, letter, i),
                        written(points[i]));
  return text;
}

std::string listed_knots(const Notation& notation, const Ratios& knots) {
  return fmt::format(R"($({}, \dots, {}) = ({})$)", symbol(notation, 'u', 0),
                     symbol(notation, 'u', count_of(knots) - 1), written(knots));
}

std::string spline_statement(const Notation& notation, const SplineAt& spline) {
  return tr("A B-spline of {} has the knots {} and the control points {}.",
            degree_name(spline.degree, notation), listed_knots(notation, spline.knots),
            listed_points(notation, 'P', spline.points));
}

Step number_step(std::string question, const Ratio& answer) {
  return {.question = std::move(question), .values = {value_of(answer)}, .answer = written(answer)};
}

Step point_step(std::string question, const RatioPoint& answer) {
  return {.question = std::move(question),
          .form = AnswerForm::point,
          .values = values_of(answer),
          .answer = written(answer)};
}

Step blend_step(const std::string& wanted, const NamedPoint& from, const NamedPoint& to,
                const Ratio& ratio) {
  const RatioPoint point = blend(from.at, to.at, ratio);
  Step step = point_step(tr("Find ${}$.", wanted), point);
  step.working =
      fmt::format(R"(${0} = {1} {2} + {3} {4}$ $= {1} \cdot {5} + {3} \cdot {6}$ $= {7}$)", wanted,
                  stacked(one - ratio), from.symbol, stacked(ratio), to.symbol, written(from.at),
                  written(to.at), written(point));
  step.hint =
      tr("It lies ${}$ of the way from ${}$ to ${}$.", written(ratio), from.symbol, to.symbol);
  step.mistakes = {
      {values_of(blend(to.at, from.at, ratio)),
       tr("The two weights are the wrong way round. Start at ${}$ and go towards ${}$.",
          from.symbol, to.symbol)},
      {values_of(blend(from.at, to.at, {1, 2})),
       tr("That is half-way from ${}$ to ${}$, but the ratio here is not $1/2$.", from.symbol,
          to.symbol)},
      {values_of(ratio * (to.at - from.at)),
       tr("That is how far to move. Add it to ${}$.", from.symbol)}};
  return step;
}

Step span_step(const Notation& notation, const SplineAt& spline) {
  const int span = spline.span;
  const int shown = notation.shown_index(span);
  // A course that counts by order has k for that.
  const char letter = notation.by_order ? 'j' : 'k';
  const std::string u = written(spline.u);
  Step step =
      number_step(tr("Find the ${0}$ for which $u_{0} \\le {1} < u_{{{0}+1}}$.", letter, u), shown);
  step.working = tr("${} = {}$ and ${} = {}$, so ${} = {}$.", symbol(notation, 'u', span),
                    written(spline.knots[span]), symbol(notation, 'u', span + 1),
                    written(spline.knots[span + 1]), letter, shown);
  step.hint = tr("Find the last knot that is not past ${}$, and give its index.", u);
  step.mistakes = {
      {{shown + 1.0},
       tr("That is one too many. The first knot is ${}$, and $u_{}$ comes before $u$.",
          symbol(notation, 'u', 0), letter)},
      {{static_cast<double>(shown - spline.degree)}, tr("Count every copy of a repeated knot.")},
      {{value_of(spline.knots[span])}, tr("That is the value of the knot. Give its index.")}};
  if (shown != span)
    step.mistakes.push_back({{shown - 1.0}, tr("That is one too few. The first knot is $u_1$.")});
  return step;
}

Step ratios_step(const Notation& notation, const SplineAt& spline, int first, int reach,
                 std::string question) {
  Ratios ratios;
  Ratios complements;
  Ratios too_wide;
  Step step{.question = std::move(question),
            .form = first == spline.span ? AnswerForm::number : AnswerForm::list};
  for (int i = first; i <= spline.span; ++i) {
    ratios.push_back(spline.ratio(i, i + reach));
    complements.push_back(one - ratios.back());
    too_wide.push_back(spline.ratio(i, i + reach + 1));
    step.working += fmt::format(
        R"({0}$\alpha_{{{1}}} = \frac{{u - {2}}}{{{3} - {2}}}$ $= \frac{{{4} - {5}}}{{{6} - {5}}} = {7}$)",
        i > first ? "\n\n" : "", notation.shown_index(i), symbol(notation, 'u', i),
        symbol(notation, 'u', i + reach), written(spline.u), written(spline.knots[i]),
        written(spline.knots[i + reach]), stacked(ratios.back()));
  }
  step.values = values_of(ratios);
  step.answer = written(ratios);
  step.hint = tr(R"(Here $\alpha_i = \frac{{u - u_i}}{{u_{{i+{}}} - u_i}}$.)", reach);
  step.mistakes = {
      {values_of(complements),
       tr("That is $1 - \\alpha$. Measure from the left knot of the two, not from the right.")},
      {values_of(too_wide),
       tr("The right-hand knot is one too far along: it is $u_{{i+{}}}$.", reach)},
      {values_of(Ratios(ratios.rbegin(), ratios.rend())),
       tr("Give them in the order of their index.")},
      {values_of(Ratios(ratios.size(), spline.ratio(spline.span, spline.span + 1))),
       tr("That is how far $u$ is through its own span. Each ratio has a pair of knots of its "
          "own.")}};
  return step;
}

CurveDefinition curve_of(int degree, const RatioPoints& points, const Ratios& knots) {
  CurveDefinition curve{.degree = degree, .knots = values_of(knots)};
  for (const RatioPoint& point : points) curve.points.push_back(point_of(point));
  return curve;
}

void add_polygon(const Notation& notation, Picture& picture, char letter,
                 const RatioPoints& points) {
  picture.lines.push_back({curve_of(1, points)});
  for (int i = 0; i < count_of(points); ++i) {
    const std::string name =
        as_plain_text(fmt::format("${} {}$", symbol(notation, letter, i), written(points[i])));
    picture.dots.push_back({name, point_of(points[i]), Role::given, i});
    picture.extent.push_back(point_of(points[i]));
  }
}

void reveal_dot(Problem& problem, const NamedPoint& point, Role role, int index) {
  problem.picture.dots.push_back({as_plain_text("$" + point.symbol + "$"), point_of(point.at), role,
                                  index, count_of(problem.steps)});
}

void reveal_line(Problem& problem, CurveDefinition curve, Role role, int index) {
  problem.picture.lines.push_back({std::move(curve), role, index, count_of(problem.steps)});
}

Document document_of(Recipe recipe, std::optional<Algorithm> algorithm, std::optional<double> u) {
  Document document{.view = {.u = u, .algorithm = algorithm}};
  document.scene.items.emplace_back("", std::move(recipe));
  return document;
}

}  // namespace batten::exercises
