#pragma once

#include "batten/error.hpp"
#include "output/table_options.hpp"
#include "spline/mesh/triangle_mesh.hpp"
#include "spline/messages.hpp"

namespace batten {

class DxfWriter;
class IgesWriter;

/// What every item of a scene that is exported as shapes is told.
struct ShapeOptions {
  /// The item's.
  std::string name;
  /// The scene's units in a metre.
  double units_to_metre = 1;
};

/// What an item has for CAD programs.
struct CadContents {
  bool has_curves = false;
  bool has_surfaces = false;
  /// What its DXF is, in a menu.
  const char* drawing = tr("exact curves");
  /// Surfaces that only a mesh can hold.
  bool has_meshes = false;
};

/// All that the exports know about one kind of item.
class KindExport {
 public:
  virtual ~KindExport() = default;

  /// The tables that it has.
  virtual std::vector<TableContent> table_contents(const Item& item) const = 0;
  /// One of those. Throws `Error` if the options ask for too much.
  virtual ResultTable table(const Item& item, const TableOptions& options) const = 0;
  /// That one, with those that go with it in a workbook.
  virtual std::vector<ResultTable> workbook(const Item& item,
                                            const TableOptions& options) const = 0;

  virtual CadContents cad_contents(const Item& item) const = 0;
  /// Whether its shape is whole even if its solution has a problem.
  virtual bool has_shape_anyway() const { return false; }
  // Each says whether the format could hold it.
  /// A drawing of its own goes `rise` above the origin, and adds its height to that.
  virtual bool add_to(DxfWriter& writer, const Item& item, const ShapeOptions& options,
                      double& rise) const = 0;
  virtual bool add_to(IgesWriter& writer, const Item& item, const ShapeOptions& options) const = 0;
  /// With about `segments` along each direction.
  virtual std::optional<TriangleMesh> mesh(const Item& item, const ShapeOptions& options,
                                           int segments) const = 0;
};

const KindExport& export_of(const Item& item);

/// For a table that an item does not have.
Error no_such_table(TableContent content);

}  // namespace batten
