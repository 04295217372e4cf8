#include "io/background/serve_job.hpp"

#include "io/background/reading_job.hpp"
#include "scene/kinds/fit_job.hpp"

namespace batten {

void serve_job(const Parts& request, const Reply& reply) {
  Unpacker unpacker(request);
  switch (unpacker.next<JobKind>()) {
    case JobKind::fit:
      return serve_fit(unpacker, reply);
    case JobKind::reading:
      return serve_reading(unpacker, reply);
  }
}

}  // namespace batten
