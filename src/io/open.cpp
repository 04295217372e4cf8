#include "io/open.hpp"

#include "hull/mesh/model.hpp"
#include "io/cad/dxf_reader.hpp"
#include "io/courses/bpt_reader.hpp"
#include "io/courses/geomdl_reader.hpp"
#include "io/iges/iges_reader.hpp"
#include "io/mesh/cage_import.hpp"
#include "io/mesh/mesh_readers.hpp"
#include "io/svg/pasted_path.hpp"
#include "io/svg/svg_reader.hpp"
#include "scene/file/json.hpp"
#include "scene/file/link.hpp"
#include "scene/file/scene_file.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

/// `{{1, 2}, {3, 4}}` and `{1, 2}` start like JSON, but are lists of points.
bool is_json_object(std::string_view text) {
  return text.starts_with('{') && trimmed(text.substr(1)).find_first_of("{0123456789+-.") != 0;
}

bool is_lesson(std::string_view text) {
  if (text.find(R"("pages")") == std::string_view::npos) return false;
  const Json json = parse_json(text);
  return json.contains("pages") && !json.contains("items");
}

/// Kinds that people try, and whose numbers could otherwise be misread as a table.
void refuse_other_kinds(std::string_view bytes, const std::string& ending) {
  struct Kind {
    std::string_view start;
    std::string_view ending;
    const char* advice;
  };
  constexpr std::array kinds{
      Kind{"\xD0\xCF\x11\xE0", "",
           tr_later("it is an old .xls workbook, or one with a password; save it as .xlsx")},
      Kind{"AutoCAD Binary DXF", "", tr_later("it is a binary DXF; save it as an ASCII one")},
      Kind{"AC10", ".dwg", tr_later("it is a DWG drawing; save it as DXF")},
      Kind{"ISO-10303-21", "", tr_later("it is a STEP file; save it as IGES")},
      Kind{"\x1F\x8B", ".svgz", tr_later("it is a compressed SVG; save it as a plain one")}};
  for (const Kind& kind : kinds) {
    if (bytes.starts_with(kind.start) && (kind.ending.empty() || ending == kind.ending))
      throw Error(Fault::syntax, tr(kind.advice));
  }
}

ModelFile read_obj_file(std::string_view file_name, std::string_view text) {
  ObjCage given;
  Facets facets = read_obj(text, &given);
  std::shared_ptr<const MeshDefinition> cage =
      cage_of(facets.points, std::move(given.faces), std::move(given.creases));
  return {stem_of(file_name), std::make_shared<const HullModel>(std::move(facets)), std::nullopt,
          std::move(cage), given.other_tag_count};
}

}  // namespace

Contents read_bytes(std::string_view file_name, std::string_view bytes) {
  check_file_size(bytes.size());
  const std::string ending = ending_of(file_name);
  refuse_other_kinds(bytes, ending);
  const auto model_of = [&](Facets mesh) {
    return ModelFile{stem_of(file_name), std::make_shared<const HullModel>(std::move(mesh))};
  };
  if (is_binary_stl(bytes) || (ending == ".stl" && has_binary_count(bytes)))
    return model_of(read_binary_stl(bytes));
  if (Archive::is_one(bytes))
    return TableImport(stem_of(file_name), std::make_shared<const Workbook>(std::string(bytes)));
  std::string text = decode_text(bytes);
  const std::string_view content = trimmed(text);
  if (content.empty()) throw Error(Fault::missing, tr("there is nothing in it"));
  if (is_svg(content)) return read_svg(text);
  if (is_json_object(content) && is_geomdl(content)) return read_geomdl(stem_of(file_name), text);
  if (is_json_object(content) && is_lesson(content)) return LessonFile{std::move(text)};
  if (is_json_object(content) || content.find(R"("batten":)") != std::string_view::npos)
    return Opened{read_scene(text), Opened::Effect::replaces_scene};
  if (content.find_first_of(" \n") == std::string_view::npos) {
    if (const auto payload = link_field(content, "scene"))
      return Opened{read_scene_link(*payload), Opened::Effect::replaces_scene};
    for (const char* key : {"example", "lesson", "lesson-file"}) {
      if (link_field(content, key)) return AppLink{std::string(content)};
    }
  }
  // What is named as one of these gets that reader's message, and is never taken for a table.
  if (is_text_stl(content) || ending == ".stl") return model_of(read_text_stl(text));
  if (is_obj(content) || ending == ".obj") return read_obj_file(file_name, text);
  if (is_dxf(text) || ending == ".dxf") return read_dxf(std::move(text), bytes);
  // IGES counts its columns in bytes, so it is decoded only from UTF-16, which holds zeros.
  const std::string_view records = bytes.find('\0') == std::string_view::npos ? bytes : text;
  if (is_iges(records) || ending == ".igs" || ending == ".iges") return read_iges(records);
  // These two have no mark of their own, so a name that says "table" is believed.
  const bool is_named_as_table = ending == ".csv" || ending == ".tsv";
  if (!is_named_as_table && is_path_data(content)) return read_path_data(content);
  if (ending == ".bpt" || (!is_named_as_table && is_bpt(text))) return read_bpt(text);
  if (ending == ".svg") return read_svg(text);
  return TableImport(stem_of(file_name), std::move(text));
}

Opened open_bytes(std::string_view file_name, std::string_view bytes, const TableChoices& choices,
                  const Item* selected) {
  return open_contents(read_bytes(file_name, bytes), choices, selected);
}

Opened open_contents(Contents contents, const TableChoices& choices, const Item* selected) {
  if (auto* table = std::get_if<TableImport>(&contents)) return table->read(choices, selected);
  if (const auto* file = std::get_if<ModelFile>(&contents)) {
    const bool may_be_cage = choices.role != TableRole::hull && choices.offsets == OffsetChoices{};
    return may_be_cage && looks_like_cage(*file) ? cage_from_model(*file)
                                                 : hull_from_model(*file, choices.offsets);
  }
  if (auto* opened = std::get_if<Opened>(&contents)) return std::move(*opened);
  throw Error(Fault::syntax,
              tr("it is a lesson, or a link to a lesson or an example, which only the app opens"));
}

}  // namespace batten
