#pragma once

#include <optional>
#include <string>
#include <vector>

#include "draw/theme.hpp"
#include "view/hull/stability/stability_study.hpp"

namespace batten {

struct StabilityFact {
  std::string name;
  std::string value;
  /// Of a criterion: the least value that passes, and whether this one does.
  std::string least;
  std::optional<bool> passes;
};

struct FactGroup {
  std::string title;
  std::vector<StabilityFact> facts;
};

/// The criteria, her condition, and how she lies at the heel on show. Empty unless she floats.
std::vector<FactGroup> stability_facts(const StabilityStudy& study);

/// The labels of a fact, in a row. The panel and the exported figure share them.
std::vector<Label> fact_labels(const StabilityFact& fact, const Rect& row, const Theme& theme);
/// That of a criterion has two lines.
double height_of_fact(const StabilityFact& fact);

/// All of them, for a figure.
Drawing draw_facts(const StabilityStudy& study, const Rect& frame, const Look& look);

}  // namespace batten
