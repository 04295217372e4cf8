#pragma once

#include <optional>
#include <vector>

#include "scene/item.hpp"

namespace batten {

class ConstructionSolution : public SolutionOf<ConstructionSolution> {
 public:
  /// Throws `Error` on an illegal curve. Curves that make no surface give it a `problem`.
  explicit ConstructionSolution(const ConstructionDefinition& definition);

  const Surface* surface() const override { return surface_ ? &*surface_ : nullptr; }

  std::vector<Curve> curves;

 private:
  std::optional<Surface> surface_;
};

/// Of a construction.
inline const ConstructionSolution& construction_solution(const Item& item) {
  return *item.solution().as<ConstructionSolution>();
}

}  // namespace batten
