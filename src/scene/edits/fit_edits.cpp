#include "scene/edits/fit_edits.hpp"

#include <utility>

#include "batten/detail/fit_methods.hpp"
#include "fit/interpolate/fair.hpp"
#include "fit/stray/remedy.hpp"
#include "scene/kinds/fit_solution.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

/// Rearranges every list by row. `sources` gives each new row's old one.
FitDefinition rearranged(FitDefinition fit, const std::vector<int>& sources,
                         std::optional<int> fresh) {
  const size_t old_count = fit.data.size();
  const auto pick = [&](auto& list) {
    if (list.size() < old_count || list.empty()) return;
    auto old = std::exchange(list, {});
    for (const int source : sources) list.push_back(old[source]);
    if (old.size() > old_count) list.push_back(old.back());  // A closed fit's last parameter.
  };
  const auto follow = [&](std::set<int>& rows) {
    const std::set<int> old = std::exchange(rows, {});
    for (int row = 0; row < count_of(sources) && !old.empty(); ++row) {
      if (row != fresh && old.contains(sources[row])) rows.insert(row);
    }
  };
  pick(fit.data);
  pick(fit.parameters);
  if (fit.rho.size() > 1) pick(fit.rho);
  pick(fit.derivatives);
  pick(fit.data_weights);
  if (fit.pinned) follow(*fit.pinned);
  if (fit.corners) follow(*fit.corners);
  return fit;
}

/// Half-way between its neighbours, or as far on as the last step went.
void place_parameter(std::vector<double>& t, int row) {
  const int last = count_of(t) - 1;
  if (row > 0 && row < last) {
    t[row] = (t[row - 1] + t[row + 1]) / 2;
  } else {
    const int inward = row == 0 ? 1 : -1;
    t[row] = last < 2 ? t[row + inward] - inward : 2 * t[row + inward] - t[row + 2 * inward];
  }
}

bool gives_tangent(const std::optional<EndCondition>& end) {
  return end && end->kind == EndCondition::Kind::first_derivative;
}

}  // namespace

FitDefinition with_row_inserted(FitDefinition fit, int row, const Point& point) {
  if (fit.data.empty()) return with_data(fit, {point}, fit.dimension);
  std::vector<int> sources(fit.data.size() + 1);
  for (int i = 0; i < count_of(sources); ++i) sources[i] = std::max(i < row ? i : i - 1, 0);
  fit = rearranged(std::move(fit), sources, row);
  fit.data[row] = point;
  if (!fit.derivatives.empty()) fit.derivatives[row].reset();
  if (!fit.parameters.empty()) place_parameter(fit.parameters, row);
  return fit;
}

FitDefinition without_rows(FitDefinition fit, const std::set<int>& rows) {
  std::vector<int> sources;
  for (int row = 0; row < count_of(fit.data); ++row) {
    if (!rows.contains(row)) sources.push_back(row);
  }
  return sources.empty() ? with_data(fit, {}, 2)
                         : rearranged(std::move(fit), sources, std::nullopt);
}

FitDefinition with_data(const FitDefinition& fit, std::vector<Point> data, int dimension) {
  FitDefinition result{.data = std::move(data),
                       .dimension = dimension,
                       .method = fit.method,
                       .spacing = fit.spacing == Spacing::given ? Spacing::chord : fit.spacing,
                       .closed = fit.closed,
                       .degree = fit.degree,
                       .tangents = fit.tangents,
                       .max_points = fit.max_points,
                       .tension = fit.tension,
                       .hold = fit.hold};
  return with_method(std::move(result), fit.method);
}

FitDefinition with_method(FitDefinition fit, Method method) {
  const MethodName& name = name_of(method);
  // Catmull–Rom's curve starts as other programs draw it.
  if (method == Method::catmull_rom && fit.method != method) fit.tension = fit.tension.value_or(0);
  if (method != Method::catmull_rom && fit.tension == 0) fit.tension.reset();
  fit.method = method;
  for (std::optional<EndCondition>* end : {&fit.start, &fit.end}) {
    const bool is_refused =
        *end && (method == Method::quadratic ? !gives_tangent(*end)
                                             : method == Method::smoothing &&
                                                   (*end)->kind == EndCondition::Kind::not_a_knot);
    if (is_refused) end->reset();
  }
  if (method == Method::quadratic && fit.start) fit.end.reset();
  if (method == Method::fair && fit.rho.size() > 1) fit.rho.clear();
  if (fit.degree >= count_of(fit.data) || (method == Method::fair && fit.degree > max_fair_degree))
    fit.degree.reset();
  if (name.takes(option::tolerance) && !fit.tolerance) {
    const double size = size_for_tolerance(fit);
    fit.tolerance = size > 0 ? round_to_decimal(round_step(size / 300), size / 300) : 0.01;
  }
  return fit;
}

FitDefinition with_closed(FitDefinition fit, bool closed) {
  fit.closed = closed;
  if (closed) fit.start = fit.end = std::nullopt;
  if (closed && fit.method != Method::hermite) fit.derivatives.clear();
  fit.knots.clear();
  if (fit.parameters.empty()) return fit;
  fit.parameters.resize(fit.data.size());
  if (closed && !repeats_first_point(fit.data)) {
    fit.parameters.push_back(0);
    place_parameter(fit.parameters, count_of(fit.data));
  }
  return fit;
}

FitDefinition with_rho(FitDefinition fit, std::vector<double> rho, Spacing used) {
  if (fit.spacing == Spacing::chord && used == Spacing::track && !rho.empty()) fit.spacing = used;
  fit.rho = std::move(rho);
  return fit;
}

FitDefinition without_swing(FitDefinition fit, const FitReport& report) {
  const Remedy remedy = remedy_for(fit);
  if (remedy == Remedy::hold) {
    if (!fit.knots.empty() && !fit.count) {
      fit.degree = fit.degree.value_or(3);
      fit.count = count_of(fit.knots) - 1 - (fit.closed ? 0 : *fit.degree);
    }
    fit.knots.clear();
    fit.hold = true;
    return fit;
  }
  // What the remedy has no use for would only bring a note; undo has it.
  FitDefinition result{.dimension = fit.dimension,
                       .method = remedy == Remedy::monotone ? Method::monotone
                                 : remedy == Remedy::fair   ? Method::fair
                                                            : Method::tolerance_insert,
                       .spacing = report.spacing,
                       .parameters = fit.parameters,
                       .closed = fit.closed};
  if (remedy == Remedy::tolerance) {
    // About as near to the points as the curve now is.
    const double tolerance = std::max(1.2 * report.max_error, size_for_tolerance(fit) / 1000);
    result.tolerance = round_to_decimal(tolerance, tolerance / 10);
  } else if (remedy == Remedy::straight_pieces) {
    result.tolerance = fit.tolerance;
    result.degree = 1;
  }
  result.data = std::move(fit.data);
  return result;
}

std::array<int, 2> end_rows(const FitDefinition& fit) {
  if (!fit.is_graph()) return {0, count_of(fit.data) - 1};
  const auto [first, last] =
      std::minmax_element(fit.data.begin(), fit.data.end(),
                          [](const Point& a, const Point& b) { return a.x() < b.x(); });
  return {static_cast<int>(first - fit.data.begin()), static_cast<int>(last - fit.data.begin())};
}

std::set<int> pinned_rows(const FitDefinition& fit) {
  if (!name_of(fit.method).takes(option::pinned) || fit.data.empty()) return {};
  if (fit.pinned || fit.method != Method::least_squares)
    return fit.pinned.value_or(std::set<int>{});
  // An end with no weight is not pinned, and one that several rows share is pinned at their mean.
  std::set<int> rows;
  for (const int end : end_rows(fit)) {
    const auto shares_its_x = [&](const Point& point) { return point.x() == fit.data[end].x(); };
    const bool is_alone =
        !fit.is_graph() || std::count_if(fit.data.begin(), fit.data.end(), shares_its_x) == 1;
    if (!fit.closed && is_alone && (fit.data_weights.empty() || fit.data_weights[end] > 0))
      rows.insert(end);
  }
  return rows;
}

std::vector<std::pair<int, Point>> given_tangents(const FitDefinition& fit) {
  std::vector<std::pair<int, Point>> tangents;
  const auto add = [&](int row, Point value, bool is_one_number) {
    if (fit.is_graph() && !is_one_number && value.x() != 0) value /= value.x();
    if (fit.is_graph()) value.x() = 1;
    tangents.emplace_back(row, value);
  };
  if (name_of(fit.method).takes(option::ends) && !fit.data.empty()) {
    if (gives_tangent(fit.start)) add(end_rows(fit)[0], fit.start->value, fit.start->is_one_number);
    if (gives_tangent(fit.end)) add(end_rows(fit)[1], fit.end->value, fit.end->is_one_number);
  }
  for (int row = 0;
       row < count_of(fit.derivatives) && name_of(fit.method).takes(option::derivatives); ++row) {
    if (fit.derivatives[row]) add(row, *fit.derivatives[row], false);
  }
  return tangents;
}

FitDefinition with_tangent(FitDefinition fit, int row, const std::optional<Point>& tangent) {
  const std::array<int, 2> ends = end_rows(fit);
  std::optional<EndCondition>& end = row == ends[0] ? fit.start : fit.end;
  if ((row == ends[0] || row == ends[1]) && gives_tangent(end) &&
      name_of(fit.method).takes(option::ends)) {
    end = tangent ? std::optional(EndCondition{EndCondition::Kind::first_derivative, *tangent})
                  : std::nullopt;
    return fit;
  }
  fit.derivatives.resize(fit.data.size());
  fit.derivatives[row] = tangent;
  if (std::count(fit.derivatives.begin(), fit.derivatives.end(), std::nullopt) ==
      count_of(fit.data))
    fit.derivatives.clear();
  return fit;
}

FitDefinition fit_of(const CurveDefinition& source, const FitDefinition& like) {
  FitDefinition fit = with_data(like, source.points, source.dimension);
  if (name_of(fit.method).takes(option::count)) fit.data_weights = source.weights;
  return fit;
}

std::set<int> corner_rows(const Item& item) {
  const FitDefinition& fit = *item.as<FitDefinition>();
  if (!name_of(fit.method).takes(option::corners)) return {};
  if (fit.corners) return *fit.corners;
  const FitReport* report = fit_report(item);
  return report ? report->found_corners : std::set<int>{};
}

double size_for_tolerance(const FitDefinition& fit) {
  return size_for_tolerance(fit, bounds_of(fit.data));
}

double size_for_tolerance(const FitDefinition& fit, const Bounds& bounds) {
  if (bounds.empty()) return 0;
  return fit.is_graph() ? (bounds.high - bounds.low).tail<2>().norm() : bounds.diagonal();
}

}  // namespace batten
