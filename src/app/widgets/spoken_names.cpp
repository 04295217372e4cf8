#include "app/widgets/spoken_names.hpp"

#include <algorithm>
#include <array>

#include "spline/messages.hpp"

namespace batten {
namespace {

/// Each up to its colon, if it has one. A letter needs no translation.
[[maybe_unused]] constexpr std::array spoken_ids{tr_later_as("field", "amount-u"),
                                                 tr_later_as("field", "amount-v"),
                                                 tr_later_as("field", "angle"),
                                                 tr_later_as("field", "answer"),
                                                 tr_later_as("field", "answer-point"),
                                                 tr_later_as("field", "answer-ratio"),
                                                 tr_later_as("field", "arguments"),
                                                 tr_later_as("field", "at-least"),
                                                 tr_later_as("field", "at-most"),
                                                 tr_later_as("field", "beam"),
                                                 tr_later_as("field", "by-x"),
                                                 tr_later_as("field", "by-y"),
                                                 tr_later_as("field", "by-z"),
                                                 tr_later_as("field", "cell"),
                                                 tr_later_as("field", "count"),
                                                 tr_later_as("field", "count-u"),
                                                 tr_later_as("field", "count-v"),
                                                 tr_later_as("field", "degree"),
                                                 tr_later_as("field", "degree-u"),
                                                 tr_later_as("field", "degree-v"),
                                                 tr_later_as("field", "density"),
                                                 tr_later_as("field", "distance"),
                                                 tr_later_as("field", "draft"),
                                                 tr_later_as("field", "end-value"),
                                                 tr_later_as("field", "even"),
                                                 tr_later_as("field", "first-x"),
                                                 tr_later_as("field", "first-y"),
                                                 tr_later_as("field", "free-surface"),
                                                 tr_later_as("field", "from"),
                                                 tr_later_as("field", "function"),
                                                 tr_later_as("field", "group-name"),
                                                 tr_later_as("field", "heel"),
                                                 tr_later_as("field", "knots"),
                                                 tr_later_as("field", "length"),
                                                 tr_later_as("field", "lesson-title"),
                                                 tr_later_as("field", "level"),
                                                 tr_later_as("field", "link"),
                                                 tr_later_as("field", "lower-degrees"),
                                                 tr_later_as("field", "mass"),
                                                 tr_later_as("field", "max-points"),
                                                 tr_later_as("field", "mend"),
                                                 tr_later_as("field", "mistake"),
                                                 tr_later_as("field", "model-centre"),
                                                 tr_later_as("field", "model-length"),
                                                 tr_later_as("field", "name"),
                                                 tr_later_as("field", "offset"),
                                                 tr_later_as("field", "offset-tolerance"),
                                                 tr_later_as("field", "opacity"),
                                                 tr_later_as("field", "page-title"),
                                                 tr_later_as("field", "public-address"),
                                                 tr_later_as("field", "range"),
                                                 tr_later_as("field", "right-answer"),
                                                 tr_later_as("field", "samples"),
                                                 tr_later_as("field", "search"),
                                                 tr_later_as("field", "seed"),
                                                 tr_later_as("field", "set-title"),
                                                 tr_later_as("field", "sharpness"),
                                                 tr_later_as("field", "shown-heel"),
                                                 tr_later_as("field", "start-value"),
                                                 tr_later_as("field", "station-spacing"),
                                                 tr_later_as("field", "step"),
                                                 tr_later_as("field", "student"),
                                                 tr_later_as("field", "table-degree"),
                                                 tr_later_as("field", "tension"),
                                                 tr_later_as("field", "to"),
                                                 tr_later_as("field", "tolerance"),
                                                 tr_later_as("field", "trim"),
                                                 tr_later_as("field", "waterlines"),
                                                 tr_later_as("field", "weight"),
                                                 tr_later_as("field", "where"),
                                                 tr_later_as("field", "within"),
                                                 tr_later_as("field", "x-from"),
                                                 tr_later_as("field", "x-samples"),
                                                 tr_later_as("field", "x-to"),
                                                 tr_later_as("field", "y-from"),
                                                 tr_later_as("field", "y-samples"),
                                                 tr_later_as("field", "y-to")};

}  // namespace

std::string spoken_name(const std::string& id) {
  const size_t end = std::min(id.find(':'), id.size());
  return tr_as("field", id.substr(0, end).c_str()) + id.substr(end);
}

}  // namespace batten
