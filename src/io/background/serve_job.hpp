#pragma once

#include "scene/background/job.hpp"

namespace batten {

/// What the background does with a request. It replies once, unless it throws `std::bad_alloc`.
void serve_job(const Parts& request, const Reply& reply);

}  // namespace batten
