#include "steps/forms_walkthrough.hpp"

#include <fmt/format.h>

#include "draw/label_layout.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

using Form = FormsWalkthrough::Form;
using FormMatrix = FormsWalkthrough::Matrix;
using WholeMatrix = std::array<std::array<int, 4>, 4>;

// Each row makes one coefficient of the second form from those of the first.
constexpr WholeMatrix unchanged{{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}};
constexpr WholeMatrix bezier_to_hermite{{{1, 0, 0, 0}, {0, 0, 0, 1}, {-3, 3, 0, 0}, {0, 0, -3, 3}}};
constexpr WholeMatrix hermite_to_power{
    {{1, 0, 0, 0}, {0, 0, 1, 0}, {-3, 3, -2, -1}, {2, -2, 1, 1}}};
constexpr WholeMatrix bezier_to_power{{{1, 0, 0, 0}, {-3, 3, 0, 0}, {3, -6, 3, 0}, {-1, 3, -3, 1}}};

struct FormStep {
  Form from;
  Form to;
  const char* heading;
  const char* caption;
};

constexpr std::array<FormStep, 6> form_steps{{
    {Form::b_spline, Form::b_spline, tr_later("B-spline form"),
     tr_later(
         "The span is one cubic in t, which runs from 0 to 1 over it. Four points or vectors fix "
         "it, and there are many ways to choose them. These four it shares with its neighbours.")},
    {Form::b_spline, Form::bezier, tr_later("Bézier form"),
     tr_later("With t from 0 to 1 over the span, these four start and end on the curve. Their "
              "matrix depends on the knots alone.")},
    {Form::bezier, Form::hermite, tr_later("Hermite form"),
     tr_later("Each Q is an end of the span, and each T is dC/dt there. The canvas shows a third "
              "of each T.")},
    {Form::hermite, Form::power, tr_later("power form"),
     tr_later("The coefficients of 1, t, t² and t³. Only a₀ is a point; the canvas adds the other "
              "terms to it in turn. The matrix’s columns are Hermite’s four functions.")},
    {Form::bezier, Form::power, tr_later("power form, from Bézier"),
     tr_later("The same coefficients. This matrix’s columns are the Bernstein polynomials.")},
    {Form::b_spline, Form::power, tr_later("power form, from B-spline"),
     tr_later("The same again. This matrix’s columns are the span’s four basis functions.")},
}};

/// The function that goes with each coefficient.
constexpr std::array<std::array<const char*, 4>, 4> form_functions{
    {{},
     {"(1 − t)³ ", "3t(1 − t)² ", "3t²(1 − t) ", "t³ "},
     {"(1 − 3t² + 2t³) ", "(3t² − 2t³) ", "(t − 2t² + t³) ", "(t³ − t²) "},
     {"", "t ", "t² ", "t³ "}}};

FormMatrix worked_matrix(const WholeMatrix& whole) {
  FormMatrix matrix;
  for (int i = 0; i < 4; ++i) {
    for (int j = 0; j < 4; ++j) matrix[i][j] = {1.0 * whole[i][j], whole[i][j]};
  }
  return matrix;
}

FormMatrix matrix_product(const FormMatrix& a, const FormMatrix& b) {
  FormMatrix product = worked_matrix({});
  for (int i = 0; i < 4; ++i) {
    for (int j = 0; j < 4; ++j) {
      for (int k = 0; k < 4; ++k) {
        if (!a[i][k].exact.is_zero()) product[i][j] = product[i][j] + a[i][k] * b[k][j];
      }
    }
  }
  return product;
}

/// Bézier point i is the blossom with the span's start 3 − i times, and its end i times.
FormMatrix bezier_matrix(const SplineSpace& space, int span) {
  FormMatrix result;
  for (int row = 0; row < 4; ++row) {
    FormMatrix shares = worked_matrix(unchanged);
    for (int r = 1; r <= 3; ++r) {
      const Worked at = Worked::knot(space, r <= row ? span + 1 : span);
      for (int j = 0; j <= 3 - r; ++j) {
        const Worked from = Worked::knot(space, span - 3 + r + j);
        const Worked alpha = (at - from) / (Worked::knot(space, span + 1 + j) - from);
        for (int k = 0; k < 4; ++k)
          shares[j][k] = alpha.from_one() * shares[j][k] + alpha * shares[j + 1][k];
      }
    }
    result[row] = shares[0];
  }
  return result;
}

/// The function that goes with one coefficient of a form other than the B-spline's.
double form_function(Form form, int index, double t) {
  const WholeMatrix& matrix = form == Form::bezier    ? bezier_to_power
                              : form == Form::hermite ? hermite_to_power
                                                      : unchanged;
  return matrix[0][index] + t * (matrix[1][index] + t * (matrix[2][index] + t * matrix[3][index]));
}

}  // namespace

FormsWalkthrough::FormsWalkthrough(Item item, double u, const Notation& notation)
    : item_(std::move(item)), u_(u), span_(curve().knots().span_at(u)), notation_(notation) {
  if (curve().degree() != 3)
    throw Error(Fault::degree, tr("the four forms are those of a cubic, and this curve has {}",
                                  degree_name(curve().degree(), notation)));
  if (curve().is_rational())
    throw Error(Fault::weight,
                tr("the four forms are those of a polynomial; make the weights equal to see them"));
  to_bezier_ = bezier_matrix(*item_.space(), span_);
  for (int i = 0; i < 4; ++i) {
    coefficients_[b_spline][i] = curve().acting_points(span_)[i];
    if (notation.exact) exact_[b_spline][i] = given_point(coefficients_[b_spline][i]);
  }
  for (int step = 1; step <= 3; ++step) {
    const FormMatrix change = matrix(step);
    for (int i = 0; i < 4; ++i) {
      const std::array<Summand, 4> row = row_of(change, i, form_steps[step].from);
      coefficients_[step][i].setZero();
      for (const Summand& one : row) coefficients_[step][i] += one.share.decimal * one.point;
      if (notation.exact) exact_[step][i] = exact_sum(row);
    }
  }
}

int FormsWalkthrough::step_count() const { return count_of(form_steps); }

Term FormsWalkthrough::term(Form form, int index) const {
  if (form == b_spline) {
    const int point = curve().listed_index(span_ - 3 + index);
    return {point_name(point, notation_), Ink::of_point(point)};
  }
  const int shown = notation_.shown_index(form == hermite ? index % 2 : index);
  const std::string name = form == power    ? "a" + subscript(index)
                           : form == bezier ? "B" + subscript(shown)
                                            : (index < 2 ? "Q" : "T") + subscript(shown);
  return {name, Ink::of_level(index + 1)};
}

FormMatrix FormsWalkthrough::matrix(int step) const {
  const auto [from, to, heading, caption] = form_steps[step];
  if (from == b_spline) {
    if (to == b_spline) return worked_matrix(unchanged);
    return to == bezier ? to_bezier_ : matrix_product(worked_matrix(bezier_to_power), to_bezier_);
  }
  return worked_matrix(from == hermite ? hermite_to_power
                       : to == hermite ? bezier_to_hermite
                                       : bezier_to_power);
}

std::array<Summand, 4> FormsWalkthrough::row_of(const Matrix& matrix, int row, Form from) const {
  std::array<Summand, 4> summands;
  for (int j = 0; j < 4; ++j) {
    summands[j] = {term(from, j), matrix[row][j], coefficients_[from][j], exact_[from][j]};
    if (summands[j].share.exact.is_zero()) summands[j].share.decimal = 0;
  }
  return summands;
}

StepText FormsWalkthrough::text(int step, int digits) const {
  const FormStep& now = form_steps[step];
  const FormMatrix change = matrix(step);
  const Precision precision(curve().acting_points(span_), curve().dimension(), span_interval(),
                            digits);
  return tell_step(
      arithmetic_for(notation_, 3), precision, curve().dimension(), [&](Numerals& numerals) {
        StepText told{tr(now.heading), tr(now.caption)};
        for (int i = 0; i < 4; ++i) {
          std::vector<FormulaLine> lines =
              sum_lines(term(now.to, i), row_of(change, i, now.from), true, numerals);
          if (step == 0) lines[0].resize(1);
          lines[0].push_back(lines[1][0]);
          told.formula.push_back(std::move(lines[0]));
        }
        if (step == 0) {
          told.formula.push_back(
              ratio_in_numbers("t ", *item_.space(), span_, span_ + 1, u_, numerals));
        } else if (step <= power) {
          told.formula.push_back({{"C"}});
          for (int i = 0; i < 4; ++i)
            told.formula.back().push_back({fmt::format(
                "{} {}{}", i == 0 ? '=' : '+', form_functions[now.to][i], term(now.to, i).text)});
        }
        return told;
      });
}

std::vector<Level> FormsWalkthrough::levels() const {
  std::vector<Level> all;
  for (const std::array<Point, 4>& form : coefficients_)
    all.push_back({{form.begin(), form.end()}, {1, 1, 1, 1}});
  return all;
}

std::optional<KnotRange> FormsWalkthrough::knot_range(int /*step*/) const {
  return KnotRange{span_, span_ + 1, Ink::of_result()};
}

std::vector<Point> FormsWalkthrough::power_path() const {
  std::vector<Point> path{coefficients_[power][0]};
  for (int k = 1; k < 4; ++k)
    path.emplace_back(path.back() +
                      std::pow(span_interval().ratio_of(u_), k) * coefficients_[power][k]);
  return path;
}

void FormsWalkthrough::draw_lines(DrawingBuilder& builder, const Moment& moment) const {
  const Theme& theme = builder.theme();
  const Form form = form_steps[moment.step].to;
  builder.curve(curve(), span_interval(), {theme.accent.faded(0.2), 10});
  if (form == bezier) builder.polyline(coefficients_[bezier], {theme.muted, 1.8});
  const auto arrow = [&](const Point& from, const Point& run, const std::string& name, int index) {
    const Pixel seen =
        builder.projection().to_pixel(from + run) - builder.projection().to_pixel(from);
    if (seen.norm() > 1)
      builder.arrow(from, run.normalized(),
                    moment.progress * builder.projection().scale() *
                        run.cwiseProduct(Point(1, builder.projection().camera().stretch, 1)).norm(),
                    moment.with_labels ? name : "", theme.level(index + 1));
  };
  for (int k = 2; k < 4 && form == hermite; ++k)
    arrow(coefficients_[hermite][k - 2], coefficients_[hermite][k] / 3,
          term(hermite, k).text + " / 3", k);
  const std::vector<Point> path = power_path();
  for (int k = 1; k < 4 && form == power; ++k)
    arrow(path[k - 1], path[k] - path[k - 1],
          fmt::format("t{} {}", k > 1 ? superscript(k) : "", term(power, k).text), k);
}

void FormsWalkthrough::draw_points(DrawingBuilder& builder, const Moment& moment) const {
  const Form form = form_steps[moment.step].to;
  constexpr std::array point_counts{0, 4, 2, 1};
  for (int k = 0; k < point_counts[form]; ++k) {
    const Colour colour = builder.theme().level(k + 1);
    builder.marker(coefficients_[form][k], {Shape::square, 6, colour, builder.theme().canvas, 1.5});
    if (moment.with_labels)
      builder.label(term(form, k).text, coefficients_[form][k], colour, LabelNeed::essential);
  }
}

bool FormsWalkthrough::has_other_basis(const Moment& moment) const {
  return form_steps[moment.step].to != b_spline;
}

bool FormsWalkthrough::draw_basis(Drawing& drawing, const ParameterAxis& axis, const Moment& moment,
                                  const Look& look) const {
  if (!has_other_basis(moment)) return false;
  const Form form = form_steps[moment.step].to;
  const auto place = [&](Interval span, int index, double t) {
    return Pixel(axis.x_of(span.at(t)), axis.y_of(form_function(form, index, t)));
  };
  std::vector<LabelRequest> names;
  for (int index = 0; index < 4; ++index) {
    const Colour colour = look.theme.level(index + 1);
    for (int span = std::max(span_ - 60, 3);
         span < std::min(span_ + 60, curve().knots().function_count()); ++span) {
      const Interval part = curve().knots().span_interval(span);
      if (!axis.range.contains(part.from) || !axis.range.contains(part.to) || part.length() == 0)
        continue;
      std::vector<Pixel> graph;
      for (const double t : evenly_spaced({0, 1}, 33)) graph.push_back(place(part, index, t));
      drawing.stroke(std::move(graph),
                     span == span_ ? Pen{colour, 2.2} : Pen{colour.faded(0.22), 1.2});
    }
    drawing.marker(place(span_interval(), index, span_interval().ratio_of(u_)),
                   {Shape::round, 4.75, colour, look.theme.canvas, 1.2});
    constexpr std::array<std::array<double, 4>, 4> named_at{
        {{}, {0.12, 0.33, 0.67, 0.88}, {0.25, 0.75, 0.33, 0.67}, {0.2, 0.5, 0.7, 0.75}}};
    names.push_back({{term(form, index).text, place(span_interval(), index, named_at[form][index]),
                      colour, TextStyle::small_bold},
                     LabelNeed::wanted});
  }
  place_labels(drawing, 0, std::move(names), look, axis.box.top - drawing.frame.top);
  return true;
}

Diagram FormsWalkthrough::diagram(const Rect& frame, const Moment& moment, const Look& look) const {
  const FormStep& now = form_steps[moment.step];
  const FormMatrix change = matrix(moment.step);
  const Pixel pitch(std::min((frame.width() - 48) / 4, 66.0), std::min(frame.height() / 5, 28.0));
  const auto place = [&](double row, double column) {
    return Pixel(frame.left + 44 + (column + 0.5) * pitch.x(), frame.top + (row + 1.5) * pitch.y());
  };
  Drawing drawing{frame};
  const auto name = [&](const Term& one, const Pixel& at) {
    drawing.labels.push_back({one.text, at, one.ink.text_colour(look.theme), TextStyle::bold});
  };
  for (int i = 0; i < 4; ++i) {
    name(term(now.from, i), place(-1, i));
    name(term(now.to, i), {frame.left + 18, place(i, 0).y()});
    for (int j = 0; j < 4; ++j) {
      const std::string entry = constant_text(change[i][j]);
      drawing.labels.push_back({entry, place(i, j),
                                entry == "0" ? look.theme.curve : look.theme.text,
                                entry.size() > 6 ? TextStyle::small : TextStyle::body});
    }
  }
  for (const double side : {-0.5, 3.5}) {
    const Pixel serif(side < 0 ? 6 : -6, 0);
    drawing.stroke({place(-0.45, side) + serif, place(-0.45, side), place(3.45, side),
                    place(3.45, side) + serif},
                   {look.theme.muted, 1.3});
  }
  return {std::move(drawing), {}};
}

}  // namespace batten
