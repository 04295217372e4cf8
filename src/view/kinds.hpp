#pragma once

#include "view/kind_view.hpp"

namespace batten {

// A line for each kind of item. Each is defined in its kind's folder.

/// The compiler names this function for a kind that has no line.
template <class Definition>
const KindView& view_for(const Definition&) = delete;

const KindView& view_for(const CurveDefinition&);
const KindView& view_for(const FitDefinition&);
const KindView& view_for(const SurfaceDefinition&);
const KindView& view_for(const SurfaceFitDefinition&);
const KindView& view_for(const HullDefinition&);
const KindView& view_for(const BasisDefinition&);
const KindView& view_for(const WeierstrassDefinition&);
const KindView& view_for(const SubdivisionDefinition&);
const KindView& view_for(const MeshDefinition&);
const KindView& view_for(const TriangleDefinition&);
const KindView& view_for(const ConstructionDefinition&);

}  // namespace batten
