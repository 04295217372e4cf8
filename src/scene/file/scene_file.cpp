#include "scene/file/scene_file.hpp"

#include "scene/file/backdrop_json.hpp"
#include "scene/file/item_json.hpp"
#include "scene/file/view_json.hpp"
#include "scene/units.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

void check_version(const Field& root) {
  if (!root.json().is_object() || !root.find("batten")) {
    throw Error(Fault::syntax,
                tr("this is not a Batten scene, which starts {}", R"({"batten": 1, …})"));
  }
  const int version = root["batten"].integer();
  if (version < 1) root["batten"].refuse(tr("it must be a format version, from 1 up"));
  if (version > format_version) {
    throw Error(Fault::newer_format, tr("this scene has format version {}, and this Batten reads "
                                        "up to version {}; open it in a newer Batten",
                                        version, format_version));
  }
}

std::string item_place(const Json& item, int index) {
  const bool named = item.is_object() && item.contains("name") && item["name"].is_string();
  return named ? tr("item {} ({})", index, in_quotes(item["name"].get<std::string>()))
               : tr("item {}", index);
}

Scene read_contents(const Field& root) {
  Scene scene;
  if (const auto title = root.find("title")) scene.title = title->text();
  if (const auto credit = root.find("credit")) scene.credit = credit->text();
  if (const auto note = root.find("note")) scene.note = note->text();
  if (const auto units = root.find("units")) {
    scene.units = units->text();
    if (!metres_in(scene.units)) {
      units->refuse(tr("it must be \"m\", \"mm\", \"in\" or \"ft\""));
    }
  }
  for (const Field& item : root["items"].elements()) {
    try {
      scene.items.push_back(read_item(Field(item.json())));
    } catch (const Error& error) {
      throw error.within(item_place(item.json(), count_of(scene.items)));
    }
  }
  read_notes_and_picture(root, scene);
  return scene;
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
  write_notes_and_picture(json, scene);
  if (document.view != ViewState{}) json["view"] = view_json(document.view);
  return json_text(json);
}

void check_file_size(size_t bytes) {
  if (bytes > max_file_size)
    throw Error(Fault::too_large, tr("it is larger than {} MB", max_file_size >> 20U));
}

std::string write_scene_to_keep(const Document& document) {
  std::string text = write_scene(document);
  try {
    check_file_size(text.size());
    check_json_size(text);
  } catch (const Error& error) {
    throw error.within(
        tr("the scene could not be opened again, so put some of its items in another"));
  }
  return text;
}

}  // namespace batten
