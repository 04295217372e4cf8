#include "scene/kinds/surface_json.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "batten/detail/direction_names.hpp"
#include "batten/error.hpp"
#include "fit/surface/surface_methods.hpp"
#include "scene/kinds/curve_json.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

struct NetOfPoints {
  NetSize size;
  std::vector<Point> points;
};

NetOfPoints read_net(const Field& field) {
  NetOfPoints net;
  std::optional<int> dimension;
  for (const Field& row : field.elements()) {
    const PointList list = row.points();
    if (net.size.rows == 0) net.size.columns = count_of(list.points);
    if (count_of(list.points) != net.size.columns) {
      throw Error(Fault::point_count,
                  tr_count(list.points.size(),
                           "row {} has {} point and row 0 has {}; every row needs the same number",
                           "row {} has {} points and row 0 has {}; every row needs the same number",
                           net.size.rows, list.points.size(), net.size.columns));
    }
    if (dimension.value_or(list.dimension) != list.dimension)
      row.elements()[0].refuse(tr("it must be a list of {} like the points of row 0", *dimension));
    dimension = list.dimension;
    net.points.insert(net.points.end(), list.points.begin(), list.points.end());
    ++net.size.rows;
  }
  return net;
}

std::vector<double> read_net_weights(const Field& field, NetSize size) {
  const std::vector<Field> rows = field.elements();
  if (count_of(rows) != size.rows) {
    throw Error(Fault::weight_count,
                tr("along u: {0} rows of points need {0} rows of weights; there are {1}", size.rows,
                   rows.size()));
  }
  std::vector<double> weights;
  for (int i = 0; i < size.rows; ++i) {
    const std::vector<double> row = rows[i].numbers();
    if (count_of(row) != size.columns) {
      throw Error(Fault::weight_count,
                  tr("row {0} has {1} points, and needs {1} weights; there are {2}", i,
                     size.columns, row.size()));
    }
    weights.insert(weights.end(), row.begin(), row.end());
  }
  return weights;
}

std::vector<Field> read_pair(const Field& field) {
  if (!field.json().is_array() || field.json().size() != 2)
    field.refuse(tr("it must be a list of 2, for u and for v"));
  return field.elements();
}

/// One number stands for both.
std::array<int, 2> read_integers(const Field& field) {
  if (field.json().is_number()) return {field.integer(), field.integer()};
  const std::vector<Field> pair = read_pair(field);
  return {pair[0].integer(), pair[1].integer()};
}

SurfaceMethod read_surface_method(const Field& field) {
  std::vector<std::string_view> keys;
  for (const SurfaceMethodName& name : surface_method_names) {
    if (field.json() == name.key) return name.method;
    keys.push_back(name.key);
  }
  field.refuse(tr("it must be for a surface one of {}", fmt::join(keys, ", ")));
}

std::vector<TrimLoop> read_trim(const Field& field) {
  std::vector<TrimLoop> trim;
  for (const Field& loop : field.elements()) {
    trim.emplace_back();
    for (const Field& curve : loop.elements()) {
      curve.allow_only({"degree", "points", "weights", "knots", "closed"});
      trim.back().push_back(read_curve_fields(curve));
    }
  }
  return trim;
}

}  // namespace

Json trim_json(const std::vector<TrimLoop>& trim) {
  Json loops = Json::array();
  for (const TrimLoop& loop : trim) {
    loops.push_back(Json::array());
    for (const CurveDefinition& curve : loop)
      write_curve_fields(loops.back().emplace_back(), curve);
  }
  return loops;
}

Json net_json(NetSize size, std::span<const Point> points) {
  Json rows = Json::array();
  for (int i = 0; i < size.rows; ++i)
    rows.push_back(json_of(points.subspan(size.index(i, 0), size.columns), 3));
  return rows;
}

Json net_json(NetSize size, std::span<const double> values) {
  Json rows = Json::array();
  for (int i = 0; i < size.rows; ++i)
    rows.push_back(
        std::vector(values.begin() + size.index(i, 0), values.begin() + size.index(i + 1, 0)));
  return rows;
}

SurfaceDefinition read_surface(const Field& item) {
  item.allow_only({"type", "name", "degree", "points", "weights", "knots", "closed", "trim"});
  NetOfPoints net = read_net(item["points"]);
  SurfaceDefinition surface{read_integers(item["degree"]), net.size, std::move(net.points)};
  if (const auto weights = item.find("weights"))
    surface.weights = read_net_weights(*weights, surface.size);
  for (const Along along : both_directions) {
    if (const auto closed = item.find("closed"))
      surface.closed[along] = read_pair(*closed)[along].boolean();
    if (!item.find("knots")) continue;
    const Field knots = read_pair(item["knots"])[along];
    if (knots.json().is_null()) continue;
    surface.knots[along] = knots.numbers();
    if (surface.knots[along].empty())
      knots.refuse(tr("it must be the knots along {}, or null", letter_of(along)));
  }
  if (const auto trim = item.find("trim")) surface.trim = read_trim(*trim);
  return surface;
}

void write_recipe(Json& json, const SurfaceDefinition& surface) {
  json["degree"] = surface.degree;
  json["points"] = net_json(surface.size, surface.points);
  if (!surface.weights.empty()) json["weights"] = net_json(surface.size, surface.weights);
  if (!surface.knots[along_u].empty() || !surface.knots[along_v].empty()) {
    for (const std::vector<double>& knots : surface.knots)
      json["knots"].push_back(knots.empty() ? Json() : Json(knots));
  }
  if (surface.closed[along_u] || surface.closed[along_v]) json["closed"] = surface.closed;
  if (!surface.trim.empty()) json["trim"] = trim_json(surface.trim);
}

SurfaceFitDefinition read_surface_fit(const Field& item) {
  item.allow_only({"type", "name", "data", "method", "parameters", "degree", "count", "tolerance",
                   "closed", "hold"});
  NetOfPoints net = read_net(item["data"]);
  SurfaceFitDefinition fit{net.size, std::move(net.points), read_surface_method(item["method"])};
  if (const auto field = item.find("parameters"))
    fit.spacing = static_cast<Spacing>(
        field->one_of(std::span(spacing_keys).first(static_cast<size_t>(Spacing::index))));
  if (const auto field = item.find("degree")) fit.degree = read_integers(*field);
  if (const auto field = item.find("count")) fit.count = read_integers(*field);
  if (const auto field = item.find("tolerance")) fit.tolerance = field->number();
  if (const auto field = item.find("closed"))
    fit.closed = {read_pair(*field)[along_u].boolean(), read_pair(*field)[along_v].boolean()};
  if (const auto field = item.find("hold")) fit.hold = field->boolean();
  return fit;
}

void write_recipe(Json& json, const SurfaceFitDefinition& fit) {
  json["method"] = name_of(fit.method).key;
  if (fit.spacing != Spacing::chord)
    json["parameters"] = spacing_keys[static_cast<size_t>(fit.spacing)];
  if (fit.degree) json["degree"] = *fit.degree;
  if (fit.count) json["count"] = *fit.count;
  if (fit.tolerance) json["tolerance"] = *fit.tolerance;
  if (fit.closed[along_u] || fit.closed[along_v]) json["closed"] = fit.closed;
  if (!fit.hold) json["hold"] = false;
  json["data"] = net_json(fit.size, fit.data);
}

}  // namespace batten
