#pragma once

#include "scene/item_kind.hpp"

namespace batten {

// A line for each kind of item. Each is defined in its kind's file in this folder.

/// The compiler names this function for a kind that has no line.
template <class Definition>
const ItemKind& item_kind_for(const Definition&) = delete;

const ItemKind& item_kind_for(const CurveDefinition&);
const ItemKind& item_kind_for(const FitDefinition&);
const ItemKind& item_kind_for(const SurfaceDefinition&);
const ItemKind& item_kind_for(const SurfaceFitDefinition&);
const ItemKind& item_kind_for(const HullDefinition&);
const ItemKind& item_kind_for(const BasisDefinition&);
const ItemKind& item_kind_for(const WeierstrassDefinition&);
const ItemKind& item_kind_for(const SubdivisionDefinition&);
const ItemKind& item_kind_for(const MeshDefinition&);
const ItemKind& item_kind_for(const TriangleDefinition&);
const ItemKind& item_kind_for(const ConstructionDefinition&);

}  // namespace batten
