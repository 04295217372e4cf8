#include <numeric>

#include "hull/closed_mesh.hpp"
#include "hull/mesh/closed_model.hpp"
#include "hull/mesh/model.hpp"
#include "io/iges/iges_writer.hpp"
#include "io/offsets/hull_record.hpp"
#include "io/results/hull_tables.hpp"
#include "io/results/stability_tables.hpp"
#include "output/kinds/kinds.hpp"
#include "output/kinds/lines_dxf.hpp"
#include "scene/kinds/hull_solution.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

/// As they were given, in the ship's axes.
std::vector<std::pair<std::string, SurfaceDefinition>> surfaces_of_model(const HullShape& shape) {
  const std::optional<PlacedModel>& placed = shape.form().model;
  if (!placed || placed->model->surfaces().empty())
    throw Error(Fault::missing, tr("a hull from a mesh has no surfaces for IGES; export STL or "
                                   "OBJ, or turn it into offsets first"));
  std::vector<std::pair<std::string, SurfaceDefinition>> all;
  for (SurfaceDefinition surface : placed->model->surfaces()) {
    for (Point& point : surface.points)
      point = Point(shape.survey()->axes * point + shape.survey()->shift);
    all.emplace_back(std::to_string(all.size() + 1), std::move(surface));
  }
  return all;
}

class HullExport : public KindExport {
 public:
  std::vector<TableContent> table_contents(const Item& /*item*/) const override {
    using Content = TableContent;
    return {Content::hydrostatics, Content::sections,     Content::simpson,
            Content::curves,       Content::bonjean,      Content::offsets,
            Content::gz,           Content::cross_curves, Content::criteria};
  }

  ResultTable table(const Item& item, const TableOptions& options) const override {
    switch (options.content) {
      case TableContent::hydrostatics:
        return hydrostatics_table(item);
      case TableContent::sections:
        return sections_table(item);
      case TableContent::simpson:
        return simpson_table(item);
      case TableContent::curves:
        return curves_table(item);
      case TableContent::bonjean:
        return bonjean_table(item);
      case TableContent::offsets:
        return offsets_table(item);
      case TableContent::gz:
        return gz_table(item);
      case TableContent::cross_curves:
        return cross_curves_table(item);
      case TableContent::criteria:
        return criteria_table(item);
      case TableContent::samples:
      case TableContent::grid:
      case TableContent::points:
      case TableContent::knots:
      case TableContent::weights:
        break;
    }
    throw no_such_table(options.content);
  }

  std::vector<ResultTable> workbook(const Item& item, const TableOptions& options) const override {
    std::vector<ResultTable> tables{table(item, options)};
    const Loading& loading = item.as<HullDefinition>()->loading;
    const bool has_stability = loading.kg && hull_solution(item).hydrostatics &&
                               !condition_of(*hull_solution(item).shape, loading).sinks;
    for (const TableContent other : table_contents(item)) {
      if (other >= TableContent::gz && !has_stability) continue;
      if (other != options.content) tables.push_back(table(item, {other}));
    }
    if (std::vector<std::string> record = hull_record(item); !record.empty()) {
      std::vector<double> numbers(record.size());
      std::iota(numbers.begin(), numbers.end(), 1);
      tables.push_back({std::string(hull_record_sheet),
                        {"The whole hull, for Batten to read back", "Line"},
                        std::move(record),
                        std::move(numbers)});
    }
    return tables;
  }

  CadContents cad_contents(const Item& /*item*/) const override {
    return {.has_curves = true, .has_surfaces = true, .drawing = tr("the lines plan")};
  }

  /// Its problem can only be that it does not float.
  bool has_shape_anyway() const override { return true; }

  bool add_to(DxfWriter& writer, const Item& item, const ShapeOptions& options,
              double& rise) const override {
    rise += add_lines_plan(writer, *hull_solution(item).shape, options.units_to_metre, rise);
    return true;
  }

  bool add_to(IgesWriter& writer, const Item& item, const ShapeOptions& options) const override {
    const HullShape& shape = *hull_solution(item).shape;
    for (auto& [part, surface] : shape.survey() ? surfaces_of_model(shape) : shape.surfaces()) {
      for (Point& point : surface.points) point *= options.units_to_metre;
      writer.add(shortened(options.name, 30).append(" ").append(part), Surface(std::move(surface)));
    }
    return true;
  }

  std::optional<TriangleMesh> mesh(const Item& item, const ShapeOptions& options,
                                   int /*segments*/) const override {
    return closed_mesh(hull_solution(item).shape->plating().shell(), options.units_to_metre);
  }
};

}  // namespace

const KindExport& export_for(const HullDefinition& /*kind*/) {
  static const HullExport instance;
  return instance;
}

}  // namespace batten
