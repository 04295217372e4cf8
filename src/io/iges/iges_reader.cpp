#include "io/iges/iges_reader.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "batten/error.hpp"
#include "io/cad/cad_import.hpp"
#include "io/cad/dxf_names.hpp"
#include "io/iges/iges_curves.hpp"
#include "io/iges/iges_faces.hpp"
#include "io/iges/iges_layout.hpp"
#include "io/iges/iges_model.hpp"
#include "io/iges/iges_surfaces.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"
#include "spline/trim/face.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr int most_listed_iges_faults = 4;
constexpr int longest_read_iges_name = 256;
constexpr size_t most_iges_trim_points = 5'000'000;

std::optional<double> metres_in_iges_unit(const IgesParameters& global) {
  constexpr std::array<std::pair<std::string_view, double>, 11> units{{{"in", 0.0254},
                                                                       {"mm", 0.001},
                                                                       {"inch", 0.0254},
                                                                       {"ft", 0.3048},
                                                                       {"mi", 1609.344},
                                                                       {"m", 1},
                                                                       {"km", 1000},
                                                                       {"mil", 2.54e-5},
                                                                       {"um", 1e-6},
                                                                       {"cm", 0.01},
                                                                       {"uin", 2.54e-8}}};
  const int flag = global.text(13).empty() ? 1 : global.integer(13);
  for (int i = 0; i < count_of(units); ++i) {
    // The flag 3 leaves it to the unit's name.
    if (flag == 3 ? units[i].first == lower_case(global.text(14)) : flag == i + 1)
      return units[i].second;
  }
  return std::nullopt;
}

/// Transforms, directions, colours, definitions, groups, properties and a solid's lists.
bool is_iges_bookkeeping(int type) {
  constexpr std::array types{0, 123, 124, 308, 314, 402, 406, 502, 504};
  return std::find(types.begin(), types.end(), type) != types.end();
}

/// What an entity is called while it has no name.
std::string iges_shape_word(const IgesEntity& entity) {
  if (is_iges_face(entity)) return default_name("Face");
  if (is_iges_surface(entity)) return default_name("Surface");
  if (entity.type == 100) return default_name("Arc");
  if (entity.type == 110) return default_name("Line");
  return is_iges_curve(entity) ? default_name("Curve") : default_name("Entity");
}

class IgesReader {
 public:
  explicit IgesReader(std::string_view bytes) : model_(bytes, import_) {}

  Opened read() {
    const std::vector<IgesEntity>& entities = model_.file().entities();
    const std::vector<bool> is_part = find_parts();
    const IgesParameters global = model_.file().global();
    const double scale = global.number(12, 1) > 0 ? global.number(12, 1) : 1;
    if (scale != 1) import_.note(tr("Undid the file’s model scale of {}.", scale));
    for (size_t i = 0; i < entities.size(); ++i) {
      if (is_part[i] || is_iges_bookkeeping(entities[i].type)) continue;
      if (has_lost_parts_ && entities[i].is_dependent()) {
        import_.skip(tr("part of a faulty entity"));
      } else {
        place_or_leave_out(entities[i], {Eigen::Matrix3d::Identity() / scale}, 0, false);
      }
    }
    if (import_.is_empty() && !faults_.empty()) throw Error(faults_.front());
    for (const Error& fault : faults_) import_.note(tr("Left out {}.", fault.what()));
    if (fault_count_ > most_listed_iges_faults) {
      import_.note(tr("In all, {} faulty entities were left out.", fault_count_));
    }
    return import_.finish(metres_in_iges_unit(global), tr("it has no curves or surfaces"));
  }

 private:
  /// For each entity, whether another is made of it, whatever its flags say.
  std::vector<bool> find_parts() {
    std::vector<bool> is_part(model_.file().entities().size());
    for (const IgesEntity& entity : model_.file().entities()) {
      if (!has_iges_parts(entity.type)) continue;
      try {
        for (const int pointer : iges_parts(entity.type, model_.parameters_of(entity))) {
          const bool exists = pointer % 2 == 1 && pointer / 2 < count_of(is_part);
          if (exists) is_part[pointer / 2] = true;
          if (!exists && pointer != 0) has_lost_parts_ = true;
        }
      } catch (const Error& error) {
        // The fault is reported when the entity is placed.
        if (error.fault() == Fault::too_large) throw;
        model_.count_fault();
        has_lost_parts_ = true;
      }
    }
    return is_part;
  }

  /// From a name property, or else its label. Empty if it has neither.
  std::string given_name(const IgesEntity& entity) {
    // Its parameters have been counted once already, and are too many to read again for nothing.
    if (has_names_) {
      for (const int pointer : iges_properties(entity, model_.file().parameters(entity))) {
        const std::vector<IgesEntity>& entities = model_.file().entities();
        if (pointer < 1 || pointer / 2 >= count_of(entities)) continue;
        const IgesEntity& property = entities[pointer / 2];
        if (property.type != 406 || property.form != 15) continue;
        return shortened(name_in_file(model_.parameters_of(property).text(2)),
                         longest_read_iges_name);
      }
    }
    if (entity.label.empty()) return "";
    return decode_text(entity.label) +
           (entity.subscript > 0 ? " " + std::to_string(entity.subscript) : "");
  }

  std::string name_of(const IgesEntity& entity) {
    std::string name = given_name(entity);
    if (name.empty() && is_iges_face(entity) && entity.type != 108) {
      const int surface = iges_parts(entity.type, model_.parameters_of(entity))[0];
      name = given_name(model_.entity_at(surface, entity));
    }
    return name.empty() ? iges_shape_word(entity) : name;
  }

  void add_face(const IgesEntity& entity, const Placement& placement, int depth, bool is_turned) {
    SurfaceDefinition face = read_iges_face(model_, entity, depth);
    for (const TrimLoop& loop : face.trim) {
      for (const CurveDefinition& curve : loop) trim_point_count_ += curve.points.size();
    }
    if (trim_point_count_ > most_iges_trim_points) {
      throw Error(Fault::too_large,
                  tr("the file’s trims have more than {} control points", most_iges_trim_points));
    }
    import_.add(name_of(entity), is_turned ? turned_over(face) : std::move(face), placement);
  }

  /// Of a subfigure, its instance, a solid or a shell.
  void place_parts(const IgesEntity& entity, const Placement& outer, int depth, bool is_turned) {
    Placement placement = outer.after(model_.transform_of(entity, depth));
    std::vector<std::pair<int, bool>> parts;
    {
      const IgesParameters values = model_.parameters_of(entity);
      if (entity.type == 408) {
        placement = placement.after({values.number(5, 1) * Eigen::Matrix3d::Identity(),
                                     {values.number(2), values.number(3), values.number(4)}});
      }
      for (const int pointer : iges_parts(entity.type, values)) {
        // After each face or shell, a 0 says that it faces against its surface.
        const int k = count_of(parts);
        const bool is_against = (entity.type == 514 && values.integer(2 * k + 3) == 0) ||
                                (entity.type == 186 && values.integer(k == 0 ? 2 : 2 * k + 3) == 0);
        parts.emplace_back(pointer, is_against != is_turned);
      }
    }
    for (const auto& [pointer, is_part_turned] : parts)
      place_or_leave_out(model_.entity_at(pointer, entity), placement, depth + 1, is_part_turned);
  }

  void place(const IgesEntity& entity, const Placement& placement, int depth, bool is_turned) {
    model_.begin_shape();
    if (entity.type == 186 || entity.type == 308 || entity.type == 408 || entity.type == 514) {
      place_parts(entity, placement, depth, is_turned);
    } else if (is_iges_face(entity)) {
      add_face(entity, placement, depth, is_turned);
    } else if (is_iges_surface(entity)) {
      SurfaceDefinition surface = read_iges_surface(model_, entity, depth).shape;
      import_.add(name_of(entity), std::move(surface), placement);
    } else if (is_iges_curve(entity)) {
      CurveDefinition curve = read_iges_curve_item(model_, entity, depth);
      import_.add(name_of(entity), std::move(curve), placement);
    } else if (!is_iges_bookkeeping(entity.type)) {
      import_.skip(iges_kind(entity.type));
    }
  }

  /// A fault costs only the shape that has it. Passing a limit refuses the file.
  void place_or_leave_out(const IgesEntity& entity, const Placement& placement, int depth,
                          bool is_turned) {
    import_.visit(depth);
    // A definition or a solid's part is often blanked so that it shows only through its owner.
    const bool shows_by_itself = entity.type != 308 && (depth == 0 || entity.type < 500);
    if (entity.is_blanked() && shows_by_itself) return import_.skip(tr("hidden (blanked) entity"));
    const bool is_curve = is_iges_curve(entity);
    if (is_curve && entity.is_annotation()) return import_.skip(tr("curve of an annotation"));
    if (is_curve && entity.is_parametric() && entity.type != 142)
      return import_.skip(tr("curve in a surface’s parameters"));
    try {
      place(entity, placement, depth, is_turned);
    } catch (const Error& error) {
      const std::string word = iges_shape_word(entity);
      const std::string where = tr("the {} at line {}", lower_case(shown_text(word)), entity.line);
      if (error.fault() == Fault::too_large) throw word == "Entity" ? error : error.within(where);
      model_.count_fault();
      if (++fault_count_ <= most_listed_iges_faults) faults_.push_back(error.within(where));
    }
  }

  CadImport import_;
  IgesModel model_;
  bool has_names_ =
      std::any_of(model_.file().entities().begin(), model_.file().entities().end(),
                  [](const IgesEntity& entity) { return entity.type == 406 && entity.form == 15; });
  /// Whether an entity's list of parts could not be read, so that they seem to have no owner.
  bool has_lost_parts_ = false;
  /// The first few.
  std::vector<Error> faults_;
  int fault_count_ = 0;
  size_t trim_point_count_ = 0;
};

}  // namespace

bool is_iges(std::string_view bytes) {
  const std::vector<std::string_view> lines = iges_lines(bytes, 1);
  return !lines.empty() && lines[0].size() >= 74 && (lines[0][72] == 'S' || lines[0][72] == 'G') &&
         trimmed(lines[0].substr(73, 7)).ends_with('1') &&
         lines[0].substr(73, 7).find_first_not_of(" 01") == std::string_view::npos;
}

Opened read_iges(std::string_view bytes) { return IgesReader(bytes).read(); }

}  // namespace batten
