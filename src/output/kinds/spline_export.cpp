#include "output/kinds/spline_export.hpp"

#include <utility>

#include "io/cad/dxf_writer.hpp"
#include "io/iges/iges_writer.hpp"
#include "io/results/item_tables.hpp"
#include "output/kinds/kinds.hpp"
#include "spline/refine/refine_parts.hpp"

namespace batten {
namespace {

/// The parts of the domain between breaks, which CAD programs do not allow within one spline.
std::vector<Interval> unbroken_parts(const KnotVector& knots) {
  std::vector<Interval> parts{knots.domain()};
  for (const DistinctKnot& knot : distinct_knots(knots.values())) {
    if (knot.multiplicity <= knots.degree() || knot.value <= knots.domain().from ||
        knot.value >= knots.domain().to)
      continue;
    parts.back().to = knot.value;
    parts.push_back({knot.value, knots.domain().to});
  }
  return parts;
}

/// Empty at degree 0, which has no length.
std::vector<Curve> unbroken(const Curve* curve) {
  if (!curve || curve->degree() == 0) return {};
  const std::vector<Interval> parts = unbroken_parts(curve->knots());
  std::vector<Curve> pieces;
  pieces.reserve(parts.size());
  for (const Interval& part : parts)
    pieces.emplace_back(parts.size() == 1 ? without_empty_last_span(*curve)
                                          : clamp_to(*curve, part).result);
  return pieces;
}

std::vector<Surface> unbroken(const Surface* surface) {
  if (!surface || surface->degree(along_u) == 0 || surface->degree(along_v) == 0) return {};
  std::vector<Surface> pieces{*surface};
  for (const Along along : both_directions)
    pieces[0] = Surface(without_empty_last_span(pieces[0], along));
  for (const Along along : both_directions) {
    const std::vector<Interval> parts = unbroken_parts(surface->knots(along));
    for (const Surface& whole :
         parts.size() > 1 ? std::exchange(pieces, {}) : std::vector<Surface>{}) {
      for (const Interval& part : parts) pieces.emplace_back(clamp_to(whole, along, part));
    }
  }
  return pieces;
}

const SplineExport& spline_export() {
  static const SplineExport instance;
  return instance;
}

}  // namespace

std::vector<TableContent> SplineExport::table_contents(const Item& item) const {
  using Content = TableContent;
  if (item.surface())
    return {Content::samples, Content::grid, Content::points, Content::knots, Content::weights};
  if (item.curve()) return {Content::samples, Content::points, Content::knots};
  if (item.space()) return {Content::samples, Content::knots};
  return item.range() ? std::vector{Content::samples} : std::vector<Content>{};
}

ResultTable SplineExport::table(const Item& item, const TableOptions& options) const {
  switch (options.content) {
    case TableContent::samples:
      if (item.surface()) return sample_table(item, options.sampling, options.derivatives, false);
      return samples(
          item,
          options.parameters ? *options.parameters : options.sampling.parameters(item, along_u),
          options.derivatives);
    case TableContent::grid:
      return grid_table(item, options.sampling);
    case TableContent::points:
      return points_table(item);
    case TableContent::knots:
      return knots_table(item, item.surface() ? options.along : along_u);
    case TableContent::weights:
      return weights_table(*item.surface());
    case TableContent::hydrostatics:
    case TableContent::sections:
    case TableContent::simpson:
    case TableContent::curves:
    case TableContent::bonjean:
    case TableContent::gz:
    case TableContent::cross_curves:
    case TableContent::criteria:
    case TableContent::offsets:
      break;
  }
  throw no_such_table(options.content);
}

std::vector<ResultTable> SplineExport::workbook(const Item& item,
                                                const TableOptions& options) const {
  const bool is_of_points = options.content == TableContent::points;
  if (!is_of_points && options.content != TableContent::knots) return {table(item, options)};
  std::vector<ResultTable> tables;
  if (is_of_points) tables.push_back(table(item, options));
  for (const Along along : both_directions) {
    if (item.space(along)) tables.push_back(knots_table(item, along));
  }
  if (is_of_points && item.surface() && item.is_rational())
    tables.push_back(weights_table(*item.surface()));
  return tables;
}

CadContents SplineExport::cad_contents(const Item& item) const {
  return {.has_curves = item.curve() != nullptr, .has_surfaces = item.surface() != nullptr};
}

bool SplineExport::add_to(DxfWriter& writer, const Item& item, const ShapeOptions& options,
                          double& /*rise*/) const {
  const std::vector<Curve> pieces = unbroken(item.curve());
  for (const Curve& piece : pieces) writer.add_spline(options.name, piece);
  return !pieces.empty();
}

bool SplineExport::add_to(IgesWriter& writer, const Item& item, const ShapeOptions& options) const {
  const std::vector<Curve> curves = unbroken(item.curve());
  const std::vector<Surface> surfaces = unbroken(item.surface());
  for (const Curve& piece : curves) writer.add(options.name, piece);
  for (const Surface& piece : surfaces) writer.add(options.name, piece);
  return !curves.empty() || !surfaces.empty();
}

std::optional<TriangleMesh> SplineExport::mesh(const Item& item, const ShapeOptions& /*options*/,
                                               int segments) const {
  if (!item.surface()) return std::nullopt;
  return TriangleMesh::of(*item.surface(), segments);
}

ResultTable SplineExport::samples(const Item& item, const std::vector<double>& parameters,
                                  int derivative_count) const {
  return sample_table(*item.curve(), parameters, derivative_count);
}

const KindExport& export_for(const CurveDefinition& /*kind*/) { return spline_export(); }
const KindExport& export_for(const FitDefinition& /*kind*/) { return spline_export(); }
const KindExport& export_for(const SurfaceDefinition& /*kind*/) { return spline_export(); }
const KindExport& export_for(const SurfaceFitDefinition& /*kind*/) { return spline_export(); }

const KindExport& export_for(const ConstructionDefinition& /*kind*/) { return spline_export(); }

}  // namespace batten
