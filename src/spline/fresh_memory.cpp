#include "spline/fresh_memory.hpp"

#include <cstdint>

#ifdef __linux__
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace batten {

void claim_pages([[maybe_unused]] void* start, [[maybe_unused]] size_t bytes) {
#if defined(__linux__) && defined(MADV_POPULATE_WRITE)
  // A smaller block is mostly one that the allocator has used before.
  constexpr size_t least_bytes = 256 * 1024;
  if (bytes < least_bytes) return;
  const auto page = static_cast<size_t>(sysconf(_SC_PAGESIZE));
  const size_t skipped = page - reinterpret_cast<std::uintptr_t>(start) % page;
  // Linux before 5.14 refuses, and the pages then come one by one.
  madvise(static_cast<char*>(start) + skipped, (bytes - skipped) / page * page,
          MADV_POPULATE_WRITE);
#endif
}

}  // namespace batten
