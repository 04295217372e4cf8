#include "scene/kinds/hull_json.hpp"

#include <algorithm>

#include "scene/kinds/fit_json.hpp"
#include "scene/kinds/model_json.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

std::vector<Point> read_pairs(const Field& field) {
  PointList list = field.points();
  if (list.dimension != 2) field.elements()[0].refuse(tr("it must be a list of 2 coordinates"));
  return std::move(list.points);
}

FitDefinition read_offsets(const Field& owner) {
  FitDefinition offsets = fair_offsets(read_pairs(owner["points"]));
  read_fairing(owner, offsets);
  return offsets;
}

void write_offsets(Json& json, const FitDefinition& offsets) {
  json["points"] = json_of(offsets.data, 2);
  write_fairing(json, offsets);
}

Station read_station(const Field& field) {
  field.allow_only({"x", "name", "points", "corners", "bulb", "degree", "start", "end", "rho"});
  Station station{field["x"].number(), read_offsets(field)};
  if (const auto name = field.find("name")) station.name = name->text();
  if (const auto bulb = field.find("bulb"); bulb && bulb->json().is_object()) {
    bulb->allow_only({"points", "corners", "degree", "start", "end", "rho"});
    station.bulb = read_offsets(*bulb);
  } else if (bulb) {
    station.bulb.data = read_pairs(*bulb);
  }
  return station;
}

Json station_json(const Station& station) {
  Json json{{"x", station.x}};
  if (!station.name.empty()) json["name"] = station.name;
  write_offsets(json, station.section);
  if (station.bulb != fair_offsets(station.bulb.data)) {
    write_offsets(json["bulb"], station.bulb);
  } else if (!station.bulb.data.empty()) {
    json["bulb"] = json_of(station.bulb.data, 2);
  }
  return json;
}

Waterline read_waterline(const Field& field) {
  if (field.json().is_number()) return {field.number()};
  field.allow_only({"z", "points", "corners", "degree", "start", "end", "rho"});
  return field.find("points") ? Waterline{field["z"].number(), read_offsets(field)}
                              : Waterline{field["z"].number()};
}

/// One list runs from the top of the stern, along the keel, to the top of the stem.
void read_profile(const Field& field, HullForm& form) {
  if (field.json().is_object()) {
    field.allow_only({"stem", "stern"});
    if (const auto stem = field.find("stem")) form.stem = read_pairs(*stem);
    if (const auto stern = field.find("stern")) form.stern = read_pairs(*stern);
  } else if (!form.stations.empty()) {
    for (const Point& point : read_pairs(field))
      (2 * point.x() < form.stations.front().x + form.stations.back().x ? form.stern : form.stem)
          .push_back(point);
  }
  for (std::vector<Point>* end : {&form.stern, &form.stem}) {
    if (!end->empty() && end->front().y() > end->back().y()) std::reverse(end->begin(), end->end());
  }
}

Loading read_loading(const Field& item) {
  Loading loading{item["draft"].number()};
  if (const auto field = item.find("lpp")) loading.lpp = field->number();
  if (const auto field = item.find("density")) loading.density = field->number();
  if (const auto field = item.find("kg")) loading.kg = field->number();
  if (const auto field = item.find("trim")) loading.trim = field->number();
  if (const auto field = item.find("heel")) loading.heel = field->number();
  if (const auto field = item.find("lcg")) loading.lcg = field->number();
  if (const auto field = item.find("tcg")) loading.tcg = field->number();
  if (const auto field = item.find("free_surface")) loading.free_surface = field->number();
  if (const auto field = item.find("fixed_trim")) loading.fixed_trim = field->boolean();
  return loading;
}

void write_loading(Json& json, const Loading& loading) {
  json["draft"] = loading.draft;
  if (loading.lpp) json["lpp"] = *loading.lpp;
  if (loading.density != Loading{}.density) json["density"] = loading.density;
  if (loading.kg) json["kg"] = *loading.kg;
  if (loading.trim != 0) json["trim"] = loading.trim;
  if (loading.heel != 0) json["heel"] = loading.heel;
  if (loading.lcg) json["lcg"] = *loading.lcg;
  if (loading.tcg != 0) json["tcg"] = loading.tcg;
  if (loading.free_surface != 0) json["free_surface"] = loading.free_surface;
  if (loading.fixed_trim) json["fixed_trim"] = true;
}

}  // namespace

HullDefinition read_hull(const Field& item) {
  item.allow_only({"type", "name", "stations", "draft", "lpp", "density", "kg", "waterlines",
                   "profile", "count_bulbs", "trim", "heel", "lcg", "tcg", "free_surface",
                   "fixed_trim", "surfaces", "mesh", "placing"});
  HullDefinition hull{.loading = read_loading(item)};
  HullForm& form = hull.form;
  form.model = read_placed_model(item);
  for (const Field& station : form.model ? std::vector<Field>{} : item["stations"].elements())
    form.stations.push_back(read_station(station));
  std::stable_sort(form.stations.begin(), form.stations.end(),
                   [](const Station& a, const Station& b) { return a.x < b.x; });
  for (const Field& waterline :
       item.find("waterlines") ? item["waterlines"].elements() : std::vector<Field>{})
    form.waterlines.push_back(read_waterline(waterline));
  std::stable_sort(form.waterlines.begin(), form.waterlines.end(),
                   [](const Waterline& a, const Waterline& b) { return a.z < b.z; });
  if (const auto profile = item.find("profile")) read_profile(*profile, form);
  if (const auto field = item.find("count_bulbs")) form.counts_bulbs = field->boolean();
  return hull;
}

void write_recipe(Json& json, const HullDefinition& hull) {
  const auto& [form, loading] = hull;
  write_loading(json, loading);
  if (!form.counts_bulbs) json["count_bulbs"] = false;
  for (const Station& station : form.stations) json["stations"].push_back(station_json(station));
  for (const Waterline& waterline : form.waterlines) {
    Json measured{{"z", waterline.z}};
    write_offsets(measured, waterline.measured);
    json["waterlines"].push_back(waterline.measured.data.empty() ? Json(waterline.z) : measured);
  }
  if (!form.stern.empty()) json["profile"]["stern"] = json_of(form.stern, 2);
  if (!form.stem.empty()) json["profile"]["stem"] = json_of(form.stem, 2);
  if (form.model) write_placed_model(json, *form.model);
}

}  // namespace batten
