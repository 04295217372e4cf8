#pragma once

#include "cli/kind_report.hpp"

namespace batten {

// A line for each kind of item. Each is defined in a file of this folder.

/// The compiler names this function for a kind that has no line.
template <class Definition>
const KindReport& report_for(const Definition&) = delete;

const KindReport& report_for(const CurveDefinition&);
const KindReport& report_for(const FitDefinition&);
const KindReport& report_for(const SurfaceDefinition&);
const KindReport& report_for(const SurfaceFitDefinition&);
const KindReport& report_for(const HullDefinition&);
const KindReport& report_for(const BasisDefinition&);
const KindReport& report_for(const WeierstrassDefinition&);
const KindReport& report_for(const SubdivisionDefinition&);
const KindReport& report_for(const MeshDefinition&);
const KindReport& report_for(const TriangleDefinition&);
const KindReport& report_for(const ConstructionDefinition&);

}  // namespace batten
