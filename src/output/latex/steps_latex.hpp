#pragma once

#include "output/exported.hpp"
#include "steps/walkthrough.hpp"

namespace batten {

/// Every step, as a document for pdfLaTeX whose body can be pasted into another that has amsmath.
Exported worked_solution_latex(const Walkthrough& walkthrough, const std::string& title,
                               int digits);

}  // namespace batten
