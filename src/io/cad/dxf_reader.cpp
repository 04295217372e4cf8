#include "io/cad/dxf_reader.hpp"

#include <algorithm>
#include <charconv>
#include <set>
#include <utility>

#include "batten/error.hpp"
#include "io/cad/cad_import.hpp"
#include "io/cad/dxf_drawing.hpp"
#include "io/cad/dxf_names.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"
#include "text/code_pages.hpp"

namespace batten {
namespace {

bool has_dxf_splines(const DxfBlock& block) {
  return std::any_of(block.entities.begin(), block.entities.end(),
                     [](DxfEntity entity) { return entity[0].type == "SPLINE"; });
}

class DxfReader {
 public:
  DxfReader(const DxfDrawing& drawing, bool takes_only_splines)
      : drawing_(drawing), takes_only_splines_(takes_only_splines) {}

  Opened read() {
    place(drawing_.model, {});
    for (const DxfBlock& paper : drawing_.papers) read_paper(paper);
    const bool has_placed_ones = !import_.is_empty() || has_hidden_ones_;
    for (const auto& [key, block] : drawing_.blocks) {
      if (!block.is_inserted) read_unplaced(block, has_placed_ones);
    }
    return import_.finish(drawing_.metres_in_unit, tr("it has no curves"));
  }

 private:
  /// What the entities of a block take from the INSERTs that place it.
  struct Setting {
    Placement placement;
    int depth = 0;
    /// Stands in for layer 0.
    const DxfLayer* layer = nullptr;
  };

  void read_paper(const DxfBlock& paper) {
    if (import_.is_empty()) {
      place(paper, {});
      if (!import_.is_empty())
        import_.note(tr("The model shows no curves, so those of paper space were read."));
      return;
    }
    for (const DxfEntity entity : paper.entities) {
      if (entity[0].type == "INSERT" || !dxf_curve_title(entity[0]).empty())
        import_.skip(tr("{} in paper space", entity[0].type));
    }
  }

  /// Most drawings carry unused symbols, which are worth a word only if they hold splines or
  /// are all there is. Those
  /// that AutoCAD makes for dimensions and arrowheads have names that start with * and _.
  void read_unplaced(const DxfBlock& block, bool has_placed_ones) {
    const bool is_own = !block.name.starts_with('*') && !block.name.starts_with('_');
    const bool is_wanted =
        is_own && !has_placed_ones && drawing_.model.entities.empty() && !block.entities.empty();
    if (!is_wanted && !has_dxf_splines(block)) return;
    import_.note(
        has_placed_ones
            ? tr("The block {} is not placed anywhere, and was skipped.", in_quotes(block.name))
            : tr("The block {} is not placed anywhere, and was read as it stands.",
                 in_quotes(block.name)));
    if (!has_placed_ones) place(block, {});
  }

  void place(const DxfBlock& block, const Setting& setting) {
    const bool is_first_copy = placed_.insert(&block).second;
    if (is_first_copy && block.is_external) import_.skip(tr("external reference"));
    for (const DxfEntity entity : block.entities) {
      import_.visit(setting.depth);
      const DxfRecord& record = entity[0];
      const bool is_read =
          takes_only_splines_ ? record.type == "SPLINE" : !counted_title(entity).empty();
      if (is_read || record.type == "INSERT") {
        read_entity(entity, block, setting);
      } else if (is_first_copy) {
        const bool is_mesh = record.type == "POLYLINE" && dxf_curve_title(record).empty();
        import_.skip(is_mesh ? tr("POLYLINE mesh") : std::string(record.type));
      }
    }
  }

  /// Telling a polyline from a mesh means reading it, which counts as any reading does.
  std::string_view counted_title(DxfEntity entity) {
    if (entity[0].type == "POLYLINE") import_.count_bytes(entity[0].bytes);
    return dxf_curve_title(entity[0]);
  }

  void read_entity(DxfEntity entity, const DxfBlock& block, const Setting& setting) {
    for (const DxfRecord& part : entity) import_.count_bytes(part.bytes);
    const DxfRecord& record = entity[0];
    const DxfLayer layer = layer_of(record, setting);
    // Turning an INSERT's layer off hides only what takes that layer from it.
    const bool is_insert = record.type == "INSERT";
    if (record.integer(60, 0) != 0 || layer.is_frozen || (layer.is_off && !is_insert)) {
      has_hidden_ones_ = true;
      import_.skip(tr("hidden {}", record.type));
    } else if (is_insert) {
      insert(record, {setting.placement, setting.depth, &layer});
    } else {
      const bool has_own_layer = !is_layer_zero(record.text(8));
      const bool has_named_block = !block.name.empty() && !block.name.starts_with('*');
      const std::string& name = has_own_layer || !has_named_block ? layer.name : block.name;
      add_curve(entity, name.empty() ? std::string(dxf_curve_title(record)) : name,
                setting.placement);
    }
  }

  static bool is_layer_zero(std::string_view name) { return name.empty() || name == "0"; }

  /// Layer 0 has no name to give.
  DxfLayer layer_of(const DxfRecord& entity, const Setting& setting) const {
    const std::string name = entity.text(8);
    if (is_layer_zero(name) && setting.layer) return *setting.layer;
    const auto listed = drawing_.layers.find(is_layer_zero(name) ? "0" : dxf_name_key(name));
    DxfLayer layer =
        listed == drawing_.layers.end() ? DxfLayer{shortened(name, 255)} : listed->second;
    if (is_layer_zero(name)) layer.name.clear();
    return layer;
  }

  void add_curve(DxfEntity entity, const std::string& name, const Placement& placement) {
    const DxfRecord& record = entity[0];
    try {
      CurveDefinition curve = dxf_curve(entity);
      // A spline is the user's to edit even if its points coincide, and Batten writes such ones.
      if (record.type == "SPLINE" && curve.points.size() > 1) {
        import_.add(name, std::move(curve), placement);
      } else {
        import_.add_unless_point(name, std::move(curve), placement, record.type);
      }
    } catch (const Error& error) {
      throw error.within(tr("the {} at line {}",
                            lower_case(shown_text(std::string(dxf_curve_title(record)))),
                            record.line));
    }
  }

  void insert(const DxfRecord& entity, const Setting& outer) {
    const auto block = drawing_.blocks.find(dxf_name_key(entity.text(2)));
    if (block == drawing_.blocks.end())
      throw Error(Fault::missing, tr("line {}: there is no block {} to insert", entity.line,
                                     in_quotes(entity.text(2))));
    const Eigen::Vector2d turn = direction_at(entity.number(50, 0));
    const Eigen::Matrix3d axes = dxf_object_axes(entity);
    const Placement turned{axes.lazyProduct(Eigen::Matrix3d{
                               {turn.x(), -turn.y(), 0}, {turn.y(), turn.x(), 0}, {0, 0, 1}}),
                           axes.lazyProduct(entity.point(10))};
    const Placement array = outer.placement.after(turned);
    const Point scale(entity.number(41, 1), entity.number(42, 1), entity.number(43, 1));
    const Point spacing(entity.number(44, 0), entity.number(45, 0), 0);
    const int rows = std::max(entity.integer(71, 1), 1);
    const int columns = std::max(entity.integer(70, 1), 1);
    for (int row = 0; row < rows; ++row) {
      for (int column = 0; column < columns; ++column) {
        import_.visit(outer.depth);
        const Placement copy{scale.asDiagonal(), spacing.cwiseProduct(Point(column, row, 0)) -
                                                     scale.cwiseProduct(block->second.base)};
        place(block->second, {array.after(copy), outer.depth + 1, outer.layer});
      }
    }
  }

  const DxfDrawing& drawing_;
  bool takes_only_splines_;
  bool has_hidden_ones_ = false;
  std::set<const DxfBlock*> placed_;
  CadImport import_;
};

/// A drawing with more lines than a scene can hold may still have a few splines that are wanted.
Opened read_dxf_within_limits(const std::vector<DxfRecord>& records) {
  const DxfDrawing drawing(records);
  try {
    return DxfReader(drawing, false).read();
  } catch (const Error& error) {
    const bool has_splines = std::any_of(records.begin(), records.end(),
                                         [](const DxfRecord& one) { return one.type == "SPLINE"; });
    if (error.fault() != Fault::too_large || !has_splines) throw;
    Opened opened = DxfReader(drawing, true).read();
    opened.notes.insert(
        opened.notes.begin(),
        tr("Only the splines were read, since the whole is too large: {}.", error.what()));
    return opened;
  }
}

/// The number in $DWGCODEPAGE, as in "ANSI_1251" or "dos866". 1252 if it has none that could be.
int dxf_code_page_number(std::string_view text) {
  std::string_view rest = text.substr(std::min(text.find("\n$DWGCODEPAGE"), text.size()), 100);
  for (int line = 0; line < 3; ++line) rest.remove_prefix(rest.find('\n') + 1);  // npos + 1 is 0.
  const std::string name = lower_case(trimmed(rest.substr(0, rest.find('\n'))));
  if (name == "big5") return 950;
  if (name == "gb2312") return 936;
  if (name == "ksc5601") return 949;
  int number = 1252;
  for (const std::string_view start : {"ansi_", "dos"}) {
    if (name.starts_with(start))
      std::from_chars(name.data() + start.size(), name.data() + name.size(), number);
  }
  return number;
}

}  // namespace

bool is_dxf(std::string_view text) {
  const std::string start = replace_all(trimmed(text.substr(0, 2000)), " ", "");
  return start.starts_with("0\nSECTION") ||
         (start.starts_with("999\n") && start.find("\n0\nSECTION") != std::string::npos);
}

Opened read_dxf(std::string text, std::string_view bytes) {
  const int page_number = dxf_code_page_number(text);
  const CodePage* page = find_code_page(page_number);
  if (page && page_number != 1252) text = decode_text(bytes, *page);
  // Unicode, which later versions always are, reads alike whatever the page.
  const bool is_misread = !page && text != decode_text(bytes, *find_code_page(437));
  Opened opened = read_dxf_within_limits(read_dxf_records(text));
  const std::vector<Item>& items = opened.document.scene.items;
  const bool has_doubtful_name = std::any_of(items.begin(), items.end(), [&](const Item& item) {
    return (is_misread && in_ascii(item.name()) != item.name()) ||
           item.name().find("\\M+") != std::string::npos;
  });
  if (has_doubtful_name)
    opened.notes.emplace_back(
        tr("Names may be wrong, since they are in a code page that Batten lacks; save the drawing "
           "as DXF 2007 or later."));
  return opened;
}

}  // namespace batten
