#include "scene/file/view_json.hpp"

#include "fit/weierstrass.hpp"
#include "scene/file/item_json.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr std::array<std::string_view, 2> direction_keys{"u", "v"};
constexpr int greatest_index = 1'000'000'000;

bool is_switched_on(const Field& view, const std::string& key) {
  return view.find(key) && view[key].boolean();
}

Camera read_camera(const Field& field) {
  const auto extent = [&](const std::string& key) {
    if (field[key].number() < 1 / max_magnitude)
      field[key].refuse(tr("it must be a positive number"));
    return field[key].number();
  };
  const auto angle = [&](const std::string& key) {
    return field.find(key) ? field[key].number() : 0;
  };
  return {field["centre"].point(), extent("width"), extent("height"),
          angle("turn"),           angle("tilt"),   field.find("stretch") ? extent("stretch") : 1};
}

std::set<int> read_index_set(const Field& view, const std::string& key, int least, int most) {
  std::set<int> values;
  if (!view.find(key)) return values;
  for (const Field& element : view[key].elements()) {
    if (element.integer() < least || element.integer() > most)
      element.refuse(tr("it must be from {} to {}", least, most));
    values.insert(element.integer());
  }
  return values;
}

PlotChoices read_plots(const Field& view) {
  PlotChoices plots{
      .hidden_functions = read_index_set(view, "hidden_functions", 0, greatest_index),
      .lower_degrees = read_index_set(view, "lower_degrees", 1, max_bernstein_degree)};
  if (plots.lower_degrees.size() > max_lower_degrees)
    view["lower_degrees"].refuse(tr("it must be a list of at most {}", max_lower_degrees));
  if (const auto plot = view.find("plot")) plots.plot = static_cast<Plot>(plot->one_of(plot_keys));
  plots.basis_formulas = is_switched_on(view, "basis_formulas");
  if (const auto local = view.find("local_powers")) plots.local_powers = local->boolean();
  return plots;
}

std::optional<double> read_parameter(const Field& view, Along along, const Scene& scene,
                                     int selected) {
  const std::optional<Field> field = view.find({letter_of(along)});
  if (!field) return std::nullopt;
  // A fit's domain is a result, which a file need not foresee; its parameter is brought into it
  // later.
  const auto range = scene.items.empty() || scene.items[selected].has_data()
                         ? std::nullopt
                         : scene.items[selected].range(along);
  if (range && !range->contains(field->number()))
    field->refuse(tr("it must be in the domain [{}, {}]", range->from, range->to),
                  Fault::outside_domain);
  return field->number();
}

KindChoices read_choices(const Field& view) {
  KindChoices choices{.cross_curves = is_switched_on(view, "cross_curves")};
  if (const auto shading = view.find("shading"))
    choices.shading = static_cast<Shading>(shading->one_of(shading_keys));
  if (const auto along = view.find("along"))
    choices.along = static_cast<Along>(along->one_of(direction_keys));
  if (const auto shown = view.find("hull_view"))
    choices.hull_view = static_cast<HullView>(shown->one_of(hull_view_keys));
  if (const auto heel = view.find("heel")) {
    choices.heel = heel->number();
    if (std::abs(choices.heel) > 180)
      heel->refuse(tr("it must be from -180 to 180"), Fault::outside_domain);
  }
  if (const auto part = view.find("part"))
    choices.part = {static_cast<HullPart::Kind>((*part)["kind"].one_of(HullPart::keys)),
                    (*part)["index"].integer()};
  return choices;
}

Notation read_notation(const Field& field) {
  Notation notation{is_switched_on(field, "exact"), is_switched_on(field, "by_order")};
  if (const auto first = field.find("first_index")) {
    notation.first_index = first->integer();
    if (notation.first_index != 0 && notation.first_index != 1)
      first->refuse(tr("it must be 0 or 1"));
  }
  return notation;
}

constexpr std::array<std::string_view, 3> coordinate_keys{"x", "y", "z"};

Questions read_questions(const Field& field) {
  Questions asked{.is_open = is_switched_on(field, "open"),
                  .intersections = is_switched_on(field, "intersections"),
                  .steady = is_switched_on(field, "steady")};
  if (const auto even = field.find("even")) {
    asked.even = even->integer();
    if (asked.even < 2 || asked.even > Questions::most_even_points)
      even->refuse(tr("it must be from 2 to {}", Questions::most_even_points));
  }
  if (const auto where = field.find("where")) asked.where = where->number();
  if (const auto axis = field.find("axis")) asked.axis = axis->one_of(coordinate_keys);
  if (const auto offset = field.find("offset")) asked.offset = offset->number();
  if (const auto arguments = field.find("arguments")) asked.arguments = arguments->numbers();
  return asked;
}

void add_questions(Json& json, const Questions& asked) {
  if (asked.is_open) json["open"] = true;
  if (asked.even) json["even"] = *asked.even;
  if (asked.where) json["where"] = *asked.where;
  if (asked.axis != 0) json["axis"] = coordinate_keys[asked.axis];
  if (asked.offset) json["offset"] = *asked.offset;
  if (asked.intersections) json["intersections"] = true;
  if (asked.steady) json["steady"] = true;
  if (!asked.arguments.empty()) json["arguments"] = asked.arguments;
}

void read_player(const Field& field, ViewState& view) {
  if (const auto algorithm = field.find("algorithm"))
    view.algorithm = algorithm_named(algorithm->text());
  if (const auto step = field.find("step")) {
    view.step = step->integer();
    if (view.step < 0) step->refuse(tr("it must be 0 or more"));
  }
  if (const auto replay = field.find("replay"))
    view.replay = Replay{read_item((*replay)["before"]),
                         algorithm_named((*replay)["algorithm"].text()), (*replay)["u"].number()};
  if (const auto speed = field.find("speed")) {
    view.speed = speed->number();
    if (*view.speed <= 0) speed->refuse(tr("it must be a positive number"));
  }
  view.columns_first = is_switched_on(field, "columns_first");
  view.is_practice = is_switched_on(field, "practice");
  view.is_sweep = is_switched_on(field, "sweep");
}

void add_choices(Json& json, const KindChoices& choices) {
  if (choices.shading != Shading::lit)
    json["shading"] = shading_keys[static_cast<size_t>(choices.shading)];
  if (choices.along != along_u) json["along"] = direction_keys[choices.along];
  if (choices.hull_view != HullView::lines)
    json["hull_view"] = hull_view_keys[static_cast<size_t>(choices.hull_view)];
  if (choices.heel != KindChoices{}.heel || choices.hull_view == HullView::stability)
    json["heel"] = choices.heel;
  if (choices.cross_curves) json["cross_curves"] = true;
  if (choices.part)
    json["part"] = {{"kind", HullPart::keys[static_cast<size_t>(choices.part->kind)]},
                    {"index", choices.part->index}};
}

void add_player(Json& json, const ViewState& view) {
  if (view.algorithm) json["algorithm"] = name_of(*view.algorithm).key;
  json["step"] = view.step;
  if (view.replay)
    json["replay"] = {{"algorithm", name_of(view.replay->algorithm).key},
                      {"u", view.replay->u},
                      {"before", item_json(view.replay->before)}};
  if (view.speed) json["speed"] = *view.speed;
  if (view.columns_first) json["columns_first"] = true;
  if (view.is_practice) json["practice"] = true;
  if (view.is_sweep) json["sweep"] = true;
}

void add_plots(Json& json, const PlotChoices& plots) {
  if (plots.plot) json["plot"] = plot_keys[static_cast<size_t>(*plots.plot)];
  if (!plots.hidden_functions.empty()) json["hidden_functions"] = plots.hidden_functions;
  if (!plots.lower_degrees.empty()) json["lower_degrees"] = plots.lower_degrees;
  if (plots.basis_formulas) json["basis_formulas"] = true;
  if (plots.local_powers) json["local_powers"] = *plots.local_powers;
}

}  // namespace

ViewState read_view(const Field& field, const Scene& scene) {
  ViewState view{.plots = read_plots(field),
                 .choices = read_choices(field),
                 .selected_points = read_index_set(field, "selected_points", 0, greatest_index),
                 .snap_to_grid = is_switched_on(field, "snap")};
  if (const auto selected = field.find("selected")) {
    view.selected = selected->integer();
    const int last = std::max(count_of(scene.items) - 1, 0);
    if (view.selected < 0 || view.selected > last) {
      selected->refuse(tr("it must be the index of an item, from 0 to {}", last));
    }
  }
  view.also_selected = read_index_set(field, "also_selected", 0, count_of(scene.items) - 1);
  view.u = read_parameter(field, along_u, scene, view.selected);
  view.v = read_parameter(field, along_v, scene, view.selected);
  read_player(field, view);
  if (const auto asked = field.find("ask")) view.questions = read_questions(*asked);
  if (const auto notation = field.find("notation")) view.notation = read_notation(*notation);
  if (const auto tool = field.find("tool")) view.tool = static_cast<Tool>(tool->one_of(tool_keys));
  if (const auto camera = field.find("camera")) view.camera = read_camera(*camera);
  if (const auto show = field.find("show")) {
    for (const ShownName& name : shown_names) {
      if (const auto flag = show->find(std::string(name.key)))
        view.show.*name.flag = flag->boolean();
    }
  }
  return view;
}

Json view_json(const ViewState& view) {
  Json json{{"selected", view.selected}};
  if (!view.also_selected.empty()) json["also_selected"] = view.also_selected;
  if (view.u) json["u"] = *view.u;
  if (view.v) json["v"] = *view.v;
  add_choices(json, view.choices);
  add_player(json, view);
  if (view.questions != Questions{}) add_questions(json["ask"], view.questions);
  if (!view.selected_points.empty()) json["selected_points"] = view.selected_points;
  if (view.tool != Tool::edit) json["tool"] = tool_keys[static_cast<size_t>(view.tool)];
  if (view.snap_to_grid) json["snap"] = true;
  if (view.notation)
    json["notation"] = {{"exact", view.notation->exact},
                        {"by_order", view.notation->by_order},
                        {"first_index", view.notation->first_index}};
  if (const std::optional<Camera>& camera = view.camera) {
    json["camera"] = {{"centre", json_of(camera->centre, 3)},
                      {"width", camera->width},
                      {"height", camera->height},
                      {"turn", camera->turn},
                      {"tilt", camera->tilt}};
    if (camera->stretch != 1) json["camera"]["stretch"] = camera->stretch;
  }
  add_plots(json, view.plots);
  for (const ShownName& name : shown_names) {
    const bool shown = view.show.*name.flag;
    if (shown != Shown{}.*name.flag) json["show"][std::string(name.key)] = shown;
  }
  return json;
}

}  // namespace batten
