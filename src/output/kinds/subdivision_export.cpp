#include <fmt/format.h>

#include "io/cad/dxf_writer.hpp"
#include "io/results/item_tables.hpp"
#include "output/kinds/kinds.hpp"
#include "output/kinds/spline_export.hpp"

namespace batten {
namespace {

/// Its points are those of its level, and its curve is the limit.
class SubdivisionExport : public SplineExport {
 public:
  std::vector<TableContent> table_contents(const Item& /*item*/) const override {
    return {TableContent::samples, TableContent::points};
  }

  ResultTable table(const Item& item, const TableOptions& options) const override {
    if (options.content != TableContent::points) return SplineExport::table(item, options);
    const SubdivisionDefinition& definition = *item.as<SubdivisionDefinition>();
    return plain_points_table(points_at_level(definition, definition.level), item.dimension());
  }

  std::vector<ResultTable> workbook(const Item& item, const TableOptions& options) const override {
    return {table(item, options)};
  }

  using SplineExport::add_to;
  bool add_to(DxfWriter& writer, const Item& item, const ShapeOptions& options,
              double& rise) const override {
    const SubdivisionDefinition& definition = *item.as<SubdivisionDefinition>();
    writer.add_spline(fmt::format("{}, level {}", options.name, definition.level),
                      Curve({.degree = 1,
                             .points = points_at_level(definition, definition.level),
                             .dimension = item.dimension(),
                             .closed = definition.closed}));
    return SplineExport::add_to(writer, item, options, rise);
  }
};

}  // namespace

const KindExport& export_for(const SubdivisionDefinition& /*kind*/) {
  static const SubdivisionExport instance;
  return instance;
}

}  // namespace batten
