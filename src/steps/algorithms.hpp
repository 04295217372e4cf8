#pragma once

#include <memory>

#include "steps/walkthrough.hpp"

namespace batten {

/// The algorithms that can run on `item`, with the one to start with first.
std::vector<Algorithm> algorithms_for(const Item& item);

/// What a few algorithms take besides an item and its parameter.
struct StepInputs {
  /// Of the blossom. Unless there are as many as the degree, all are u.
  std::vector<double> arguments;
  /// For the search for intersections.
  std::vector<Item> other_curves;
  /// Of a cage: the point to work beside.
  std::optional<int> point;
};

/// The blossom's p arguments.
std::vector<double> blossom_arguments(const Curve& curve, double u, std::span<const double> given);

/// Runs one of those at u. A replay is shown over its own result. Throws `Error` if it cannot be
/// done.
std::unique_ptr<Walkthrough> make_walkthrough(const Item& item, Algorithm algorithm, double u,
                                              const Notation& notation = {}, bool is_replay = false,
                                              const StepInputs& inputs = {});

/// The same for an item with two parameters.
std::unique_ptr<Walkthrough> make_walkthrough(const Item& item, Algorithm algorithm,
                                              const Place& place, bool columns_first,
                                              const Notation& notation = {});

}  // namespace batten
