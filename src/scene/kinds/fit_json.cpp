#include "scene/kinds/fit_json.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "batten/detail/fit_methods.hpp"
#include "scene/file/long_lists.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

using EndKind = EndCondition::Kind;

Method read_method(const Field& field) {
  std::vector<std::string_view> keys;
  for (const MethodName& name : method_names) {
    if (field.json() == name.key) return name.method;
    keys.push_back(name.key);
  }
  field.refuse(tr("it must be one of {}", fmt::join(keys, ", ")));
}

void read_parameters(const Field& field, FitDefinition& fit) {
  if (field.json().is_array()) {
    fit.spacing = Spacing::given;
    fit.parameters = field.numbers();
    return;
  }
  std::vector<std::string_view> keys;
  for (const Spacing spacing : named_spacings) {
    fit.spacing = spacing;
    if (field.json() == key_of(spacing)) return;
    keys.push_back(key_of(spacing));
  }
  field.refuse(tr("it must be a list of numbers, or one of {}", fmt::join(keys, ", ")));
}

Point read_vector(const Field& field, int dimension) {
  if (field.json().is_number())
    return {field.number(), field.number(), dimension == 3 ? field.number() : 0};
  if (!field.json().is_array() || count_of(field.json()) != dimension)
    field.refuse(tr("it must be a number, or a list of {} like the data", dimension));
  return field.point();
}

std::optional<EndCondition> read_end(const std::optional<Field>& field, int dimension) {
  if (!field) return std::nullopt;
  if (field->json() == "natural") return EndCondition{EndKind::natural};
  if (field->json() == "not-a-knot") return EndCondition{EndKind::not_a_knot};
  if (!field->json().is_object() || field->json().size() != 1 ||
      !(field->find("d1") || field->find("d2"))) {
    field->refuse(tr("it must be \"natural\", \"not-a-knot\", {\"d1\": …} or {\"d2\": …}"));
  }
  const bool is_first = field->find("d1").has_value();
  const Field value = (*field)[is_first ? "d1" : "d2"];
  return EndCondition{is_first ? EndKind::first_derivative : EndKind::second_derivative,
                      read_vector(value, dimension), value.json().is_number()};
}

Json end_json(const EndCondition& end, int dimension) {
  if (end.kind == EndKind::natural) return "natural";
  if (end.kind == EndKind::not_a_knot) return "not-a-knot";
  return {{end.kind == EndKind::first_derivative ? "d1" : "d2",
           end.is_one_number ? Json(end.value.y()) : json_of(end.value, dimension)}};
}

std::set<int> read_indices(const Field& field) {
  std::set<int> indices;
  for (const Field& element : field.elements()) indices.insert(element.integer());
  return indices;
}

std::vector<double> read_rho(const Field& field, size_t row_count) {
  if (field.json() == "auto") return {};
  if (field.json().is_number()) return {field.number()};
  if (std::optional<LongList> list = take_long_list(field.json())) return std::move(list->numbers);
  if (!field.json().is_array() || field.json().size() != row_count)
    field.refuse(tr("it must be a number, a list of {}, or \"auto\"", row_count));
  return field.numbers();
}

std::vector<std::optional<Point>> read_derivatives(const Field& field, const FitDefinition& fit) {
  std::vector<std::optional<Point>> derivatives;
  for (const Field& element : field.elements()) {
    std::optional<Point>& value = derivatives.emplace_back();
    if (!element.json().is_null()) value = read_vector(element, fit.dimension);
    if (element.json().is_number() && fit.is_graph()) value->x() = 1;  // A slope.
  }
  return derivatives;
}

}  // namespace

void read_fairing(const Field& owner, FitDefinition& fit) {
  fit.start = read_end(owner.find("start"), fit.dimension);
  fit.end = read_end(owner.find("end"), fit.dimension);
  if (const auto field = owner.find("rho")) fit.rho = read_rho(*field, fit.data.size());
  if (const auto field = owner.find("degree")) fit.degree = field->integer();
  if (const auto field = owner.find("corners")) fit.corners = read_indices(*field);
}

void write_fairing(Json& json, const FitDefinition& fit) {
  if (fit.start) json["start"] = end_json(*fit.start, fit.dimension);
  if (fit.end) json["end"] = end_json(*fit.end, fit.dimension);
  if (!fit.rho.empty() || fit.method == Method::smoothing)
    json["rho"] = fit.rho.empty()       ? Json("auto")
                  : fit.rho.size() == 1 ? Json(fit.rho[0])
                                        : list_json(fit.rho);
  if (fit.degree) json["degree"] = *fit.degree;
  if (fit.corners) json["corners"] = *fit.corners;
}

FitDefinition read_fit(const Field& item) {
  item.allow_only({"type",       "name",    "data",  "method",       "parameters", "closed",
                   "start",      "end",     "rho",   "pinned",       "degree",     "derivatives",
                   "tangents",   "corners", "count", "data_weights", "knots",      "tolerance",
                   "max_points", "tension", "hold"});
  PointList list = item["data"].points();
  FitDefinition fit{.data = std::move(list.points),
                    .dimension = list.dimension,
                    .method = read_method(item["method"])};
  if (const auto field = item.find("parameters")) read_parameters(*field, fit);
  if (const auto field = item.find("closed")) fit.closed = field->boolean();
  read_fairing(item, fit);

  if (const auto field = item.find("pinned")) fit.pinned = read_indices(*field);

  if (const auto field = item.find("derivatives")) fit.derivatives = read_derivatives(*field, fit);
  if (const auto field = item.find("tangents")) {
    if (field->json() != "bessel" && field->json() != "akima")
      field->refuse(tr("it must be \"bessel\" or \"akima\""));
    fit.tangents = field->json() == "akima" ? Tangents::akima : Tangents::bessel;
  }

  if (const auto field = item.find("count")) fit.count = field->integer();
  if (const auto field = item.find("data_weights")) fit.data_weights = field->numbers();
  if (const auto field = item.find("knots")) fit.knots = field->numbers();
  if (const auto field = item.find("tolerance")) fit.tolerance = field->number();
  if (const auto field = item.find("max_points")) fit.max_points = field->integer();
  if (const auto field = item.find("tension")) fit.tension = field->number();
  if (const auto field = item.find("hold")) fit.hold = field->boolean();
  return fit;
}

void write_recipe(Json& json, const FitDefinition& fit) {
  json["method"] = name_of(fit.method).key;
  json["parameters"] =
      fit.spacing == Spacing::given ? list_json(fit.parameters) : Json(key_of(fit.spacing));
  if (fit.closed) json["closed"] = true;
  write_fairing(json, fit);

  if (fit.pinned) json["pinned"] = *fit.pinned;

  for (const std::optional<Point>& value : fit.derivatives)
    json["derivatives"].push_back(value ? json_of(*value, fit.dimension) : Json());
  if (fit.tangents == Tangents::akima) json["tangents"] = "akima";

  if (fit.count) json["count"] = *fit.count;
  if (!fit.data_weights.empty()) json["data_weights"] = list_json(fit.data_weights);
  if (!fit.knots.empty()) json["knots"] = list_json(fit.knots);
  if (fit.tolerance) json["tolerance"] = *fit.tolerance;
  if (fit.max_points) json["max_points"] = *fit.max_points;
  if (fit.tension) json["tension"] = *fit.tension;
  if (!fit.hold) json["hold"] = false;
  json["data"] = list_json(fit.data, fit.dimension);
}

}  // namespace batten
