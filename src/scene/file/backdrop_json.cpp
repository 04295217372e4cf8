#include "scene/file/backdrop_json.hpp"

#include "spline/messages.hpp"
#include "text/base64.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr std::string_view base64_mark = ";base64,";

CanvasNote read_canvas_note(const Field& field) {
  field.allow_only({"at", "text"});
  CanvasNote note{field["at"].point(), field["text"].text()};
  if (code_points(note.text).size() > CanvasNote::most_letters)
    field["text"].refuse(tr("it must be at most {} letters long", CanvasNote::most_letters),
                         Fault::too_large);
  return note;
}

std::shared_ptr<const PictureFile> read_picture_data(const Field& field) {
  const std::string address = field.text();
  const size_t mark = address.find(base64_mark);
  if (!address.starts_with("data:image/") || mark == std::string::npos)
    field.refuse(tr("it must be a data: address that holds a PNG or a JPEG in base 64"));
  Base64Reading reading =
      from_base64(std::string_view(address).substr(mark + base64_mark.size()), "+/");
  if (reading.fault)
    throw Error(Fault::syntax, tr("the picture’s data is damaged at character {}",
                                  mark + base64_mark.size() + *reading.fault + 1));
  return std::make_shared<const PictureFile>(std::move(reading.bytes));
}

TracedPicture read_traced_picture(const Field& field) {
  field.allow_only({"bottom_left", "bottom_right", "opacity", "hidden", "data"});
  const auto corner = [&](const std::string& key) {
    if (field[key].point().z() != 0) field[key].refuse(tr("it must be a point [x, y]"));
    return field[key].point();
  };
  TracedPicture picture{read_picture_data(field["data"]), corner("bottom_left"),
                        corner("bottom_right")};
  if (picture.bottom_left == picture.bottom_right)
    field["bottom_right"].refuse(tr("it must be apart from the other corner"));
  if (const auto opacity = field.find("opacity")) {
    picture.opacity = opacity->number();
    if (picture.opacity < 0 || picture.opacity > 1) opacity->refuse(tr("it must be from 0 to 1"));
  }
  if (const auto hidden = field.find("hidden")) picture.is_hidden = hidden->boolean();
  return picture;
}

Json picture_json(const TracedPicture& picture) {
  Json json{{"bottom_left", json_of(picture.bottom_left, 2)},
            {"bottom_right", json_of(picture.bottom_right, 2)},
            {"opacity", picture.opacity}};
  if (picture.is_hidden) json["hidden"] = true;
  json["data"] = data_address(picture.file->media_type(), picture.file->bytes());
  return json;
}

}  // namespace

void read_notes_and_picture(const Field& root, Scene& scene) {
  if (const auto notes = root.find("canvas_notes")) {
    for (const Field& note : notes->elements())
      scene.canvas_notes.push_back(read_canvas_note(note));
  }
  if (const auto picture = root.find("traced_picture"))
    scene.picture = read_traced_picture(*picture);
}

void write_notes_and_picture(Json& root, const Scene& scene) {
  for (const CanvasNote& note : scene.canvas_notes)
    root["canvas_notes"].push_back(
        {{"at", json_of(note.at, note.at.z() == 0 ? 2 : 3)}, {"text", note.text}});
  if (scene.picture) root["traced_picture"] = picture_json(*scene.picture);
}

}  // namespace batten
