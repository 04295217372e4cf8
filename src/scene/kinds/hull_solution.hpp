#pragma once

#include "hull/mesh/leaks.hpp"
#include "hull/suspects.hpp"
#include "hull/textbook.hpp"
#include "scene/item.hpp"

namespace batten {

class HullSolution : public SolutionOf<HullSolution> {
 public:
  /// Shared by every draft of one form.
  std::shared_ptr<const HullShape> shape;
  std::shared_ptr<const std::vector<Suspect>> suspects;
  /// Unset if it does not float at its draft.
  std::optional<Hydrostatics> hydrostatics;
  std::optional<Textbook> textbook;
  /// Of one that is given by surfaces or a mesh.
  ModelFaults faults;
  bool has_words() const override { return true; }
};

inline bool is_hull(const Item& item) { return item.as<HullDefinition>() != nullptr; }

/// The item is a hull.
inline const HullSolution& hull_solution(const Item& hull) {
  return *hull.solution().as<HullSolution>();
}

}  // namespace batten
