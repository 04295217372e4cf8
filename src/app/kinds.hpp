#pragma once

#include "app/kind_panels.hpp"

namespace batten {

// A line for each kind of item. Each is defined beside its kind's inspector.

/// The compiler names this function for a kind that has no line.
template <class Definition>
const KindPanels& panels_for(const Definition&) = delete;

const KindPanels& panels_for(const CurveDefinition&);
const KindPanels& panels_for(const FitDefinition&);
const KindPanels& panels_for(const SurfaceDefinition&);
const KindPanels& panels_for(const SurfaceFitDefinition&);
const KindPanels& panels_for(const HullDefinition&);
const KindPanels& panels_for(const BasisDefinition&);
const KindPanels& panels_for(const WeierstrassDefinition&);
const KindPanels& panels_for(const SubdivisionDefinition&);
const KindPanels& panels_for(const MeshDefinition&);
const KindPanels& panels_for(const TriangleDefinition&);
const KindPanels& panels_for(const ConstructionDefinition&);

}  // namespace batten
