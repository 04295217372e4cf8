#include "scene/file/scene_file.hpp"

#include <fmt/format.h>

#include "fit/weierstrass.hpp"
#include "scene/file/item_json.hpp"
#include "scene/units.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

void check_version(const Field& root) {
  if (!root.json().is_object() || !root.find("batten")) {
    throw Error(Fault::syntax, R"(this is not a Batten scene, which starts {"batten": 1, …})");
  }
  const int version = root["batten"].integer();
  if (version < 1) root["batten"].refuse("a format version, from 1 up");
  if (version > format_version) {
    throw Error(Fault::newer_format,
                fmt::format("this scene has format version {}, and this Batten reads up to version "
                            "{}; open it in a newer Batten",
                            version, format_version));
  }
}

std::string item_place(const Json& item, int index) {
  const bool named = item.is_object() && item.contains("name") && item["name"].is_string();
  return fmt::format("item {}{}", index,
                     named ? " (" + in_quotes(item["name"].get<std::string>()) + ")" : "");
}

Scene read_contents(const Field& root) {
  Scene scene;
  if (const auto title = root.find("title")) scene.title = title->text();
  if (const auto credit = root.find("credit")) scene.credit = credit->text();
  if (const auto note = root.find("note")) scene.note = note->text();
  if (const auto units = root.find("units")) {
    scene.units = units->text();
    if (!metres_in(scene.units)) {
      units->refuse(R"("m", "mm", "in" or "ft")");
    }
  }
  for (const Field& item : root["items"].elements()) {
    try {
      scene.items.push_back(read_item(Field(item.json())));
    } catch (const Error& error) {
      throw error.within(item_place(item.json(), count_of(scene.items)));
    }
  }
  return scene;
}

Camera read_camera(const Field& field) {
  const auto extent = [&](const std::string& key) {
    if (field[key].number() < 1 / max_magnitude) field[key].refuse("a positive number");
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
      element.refuse(fmt::format("from {} to {}", least, most));
    values.insert(element.integer());
  }
  return values;
}

PlotChoices read_plots(const Field& view) {
  PlotChoices plots{
      .hidden_functions = read_index_set(view, "hidden_functions", 0, 1'000'000'000),
      .lower_degrees = read_index_set(view, "lower_degrees", 1, max_bernstein_degree)};
  if (plots.lower_degrees.size() > max_lower_degrees)
    view["lower_degrees"].refuse(fmt::format("a list of at most {}", max_lower_degrees));
  if (const auto plot = view.find("plot")) plots.plot = static_cast<Plot>(plot->one_of(plot_keys));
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
    field->refuse(fmt::format("in the domain [{}, {}]", range->from, range->to),
                  Fault::outside_domain);
  return field->number();
}

ViewState read_view(const Field& field, const Scene& scene) {
  ViewState view{.plots = read_plots(field)};
  if (const auto selected = field.find("selected")) {
    view.selected = selected->integer();
    const int last = std::max(count_of(scene.items) - 1, 0);
    if (view.selected < 0 || view.selected > last) {
      selected->refuse(fmt::format("the index of an item, from 0 to {}", last));
    }
  }
  view.u = read_parameter(field, along_u, scene, view.selected);
  view.v = read_parameter(field, along_v, scene, view.selected);
  if (const auto shading = field.find("shading"))
    view.choices.shading = static_cast<Shading>(shading->one_of(shading_keys));
  if (const auto order = field.find("columns_first")) view.columns_first = order->boolean();
  if (const auto shown = field.find("hull_view"))
    view.choices.hull_view = static_cast<HullView>(shown->one_of(hull_view_keys));
  if (const auto heel = field.find("heel")) {
    view.choices.heel = heel->number();
    if (std::abs(view.choices.heel) > 180) heel->refuse("from -180 to 180", Fault::outside_domain);
  }
  if (const auto part = field.find("part"))
    view.choices.part = {static_cast<HullPart::Kind>((*part)["kind"].one_of(HullPart::keys)),
                         (*part)["index"].integer()};
  if (const auto algorithm = field.find("algorithm")) {
    view.algorithm = algorithm_named(algorithm->text());
  }
  if (const auto step = field.find("step")) {
    view.step = step->integer();
    if (view.step < 0) step->refuse("0 or more");
  }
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
  if (view.u) json["u"] = *view.u;
  if (view.v) json["v"] = *view.v;
  if (view.choices.shading != Shading::lit)
    json["shading"] = shading_keys[static_cast<size_t>(view.choices.shading)];
  if (view.columns_first) json["columns_first"] = true;
  if (view.choices.hull_view != HullView::lines)
    json["hull_view"] = hull_view_keys[static_cast<size_t>(view.choices.hull_view)];
  if (view.choices.heel != KindChoices{}.heel || view.choices.hull_view == HullView::stability)
    json["heel"] = view.choices.heel;
  if (view.choices.part)
    json["part"] = {{"kind", HullPart::keys[static_cast<size_t>(view.choices.part->kind)]},
                    {"index", view.choices.part->index}};
  if (view.algorithm) json["algorithm"] = name_of(*view.algorithm).key;
  json["step"] = view.step;
  if (const std::optional<Camera>& camera = view.camera) {
    json["camera"] = {{"centre", json_of(camera->centre, 3)},
                      {"width", camera->width},
                      {"height", camera->height},
                      {"turn", camera->turn},
                      {"tilt", camera->tilt}};
    if (camera->stretch != 1) json["camera"]["stretch"] = camera->stretch;
  }
  if (view.plots.plot) json["plot"] = plot_keys[static_cast<size_t>(*view.plots.plot)];
  if (!view.plots.hidden_functions.empty()) json["hidden_functions"] = view.plots.hidden_functions;
  if (!view.plots.lower_degrees.empty()) json["lower_degrees"] = view.plots.lower_degrees;
  for (const ShownName& name : shown_names) {
    const bool shown = view.show.*name.flag;
    if (shown != Shown{}.*name.flag) json["show"][std::string(name.key)] = shown;
  }
  return json;
}

}  // namespace

Document read_scene(std::string_view text) {
  const Json json = parse_json(text);
  const Field root(json);
  check_version(root);
  Document document{.scene = read_contents(root)};
  if (const auto view = root.find("view")) document.view = read_view(*view, document.scene);
  return document;
}

std::string write_scene(const Document& document) {
  const Scene& scene = document.scene;
  Json json{{"batten", format_version}};
  if (!scene.title.empty()) json["title"] = scene.title;
  if (!scene.units.empty()) json["units"] = scene.units;
  if (!scene.credit.empty()) json["credit"] = scene.credit;
  if (!scene.note.empty()) json["note"] = scene.note;
  json["items"] = Json::array();
  for (const Item& item : scene.items) json["items"].push_back(item_json(item));
  if (document.view != ViewState{}) json["view"] = view_json(document.view);
  return json_text(json);
}

void check_file_size(size_t bytes) {
  if (bytes > max_file_size)
    throw Error(Fault::too_large, fmt::format("it is larger than {} MB", max_file_size >> 20U));
}

std::string write_scene_to_keep(const Document& document) {
  std::string text = write_scene(document);
  try {
    check_file_size(text.size());
    check_json_size(text);
  } catch (const Error& error) {
    throw error.within("the scene could not be opened again, so put some of its items in another");
  }
  return text;
}

}  // namespace batten
