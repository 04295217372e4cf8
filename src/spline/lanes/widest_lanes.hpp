#pragma once

// The choice, at run time, of the instructions for a loop over lanes.

#include "spline/lanes/lanes.hpp"

// On Windows, GCC does not align the stack for wide registers.
#if defined(BATTEN_HAS_VECTOR_LANES) && defined(__x86_64__) && !defined(_WIN32)
#define BATTEN_MAY_HAVE_AVX2
#endif

namespace batten {

/// For any processor. GCC keeps a vector that is wider than the registers in memory.
#ifdef __clang__
using NarrowLanes = VectorLanes;
#else
using NarrowLanes = Eigen::Array4d;
#endif

/// Tests turn it off, to run what a processor without AVX2 would.
inline bool wide_lanes_allowed = true;

template <class Loop, class... Arguments>
[[gnu::flatten]] auto on_narrow_lanes(Arguments&... arguments) {
  return Loop::template run<NarrowLanes>(arguments...);
}

#ifdef BATTEN_MAY_HAVE_AVX2
template <class Loop, class... Arguments>
[[gnu::target("avx2,fma"), gnu::flatten]] auto on_avx2_lanes(Arguments&... arguments) {
  return Loop::template run<VectorLanes>(arguments...);
}
#endif

/// Gives `Loop::run<Lanes>(arguments...)`, compiled for AVX2 if this processor has it. The two
/// forms differ by rounding. All that `run` calls is inlined, unless it is marked `noinline`.
template <class Loop, class... Arguments>
auto on_widest_lanes(Arguments&&... arguments) {
#ifdef BATTEN_MAY_HAVE_AVX2
  if (wide_lanes_allowed && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
    return on_avx2_lanes<Loop>(arguments...);
#endif
  return on_narrow_lanes<Loop>(arguments...);
}

}  // namespace batten
