#pragma once

#include "output/kind_export.hpp"

namespace batten {

// A line for each kind of item. Each is defined in a file of this folder.

/// The compiler names this function for a kind that has no line.
template <class Definition>
const KindExport& export_for(const Definition&) = delete;

const KindExport& export_for(const CurveDefinition&);
const KindExport& export_for(const FitDefinition&);
const KindExport& export_for(const SurfaceDefinition&);
const KindExport& export_for(const SurfaceFitDefinition&);
const KindExport& export_for(const HullDefinition&);
const KindExport& export_for(const BasisDefinition&);
const KindExport& export_for(const WeierstrassDefinition&);
const KindExport& export_for(const SubdivisionDefinition&);
const KindExport& export_for(const MeshDefinition&);
const KindExport& export_for(const TriangleDefinition&);
const KindExport& export_for(const ConstructionDefinition&);

}  // namespace batten
