#pragma once

#include <memory>

#include "steps/walkthrough.hpp"

namespace batten {

/// The algorithms that can run on `item`, with the one to start with first.
std::vector<Algorithm> algorithms_for(const Item& item);

/// Runs one of those at u. A replay is shown over its own result. Throws `Error` if it cannot be
/// done.
std::unique_ptr<Walkthrough> make_walkthrough(const Item& item, Algorithm algorithm, double u,
                                              const Notation& notation = {},
                                              bool is_replay = false);

/// The same for a surface.
std::unique_ptr<Walkthrough> make_walkthrough(const Item& item, Algorithm algorithm,
                                              const Place& place, bool columns_first,
                                              const Notation& notation = {});

}  // namespace batten
