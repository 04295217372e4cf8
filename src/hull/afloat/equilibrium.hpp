#pragma once

#include "hull/afloat/stability.hpp"

namespace batten {

/// How she floats when she is left alone.
struct Equilibrium {
  Verdict verdict = Verdict::sinks;
  /// The verdict in words.
  std::string text;
  /// With the draft, trim and heel found. Unset if she sinks, capsizes or upends.
  std::optional<Loading> loading;
  Plane water;
};

/// For a mass in tonnes, with its centre at the loading's `lcg`, `tcg` and `kg`. Without `lcg` she
/// keeps her trim. Without `kg` she is upright, and G is taken to be as high as B. It takes about
/// ten cuts of the hull if she stays upright, and otherwise a whole GZ curve. Throws `Error` if the
/// mass is not positive, or there is a `tcg` and no `kg`.
Equilibrium equilibrium(const std::shared_ptr<const HullShape>& shape, const Loading& loading,
                        double displacement);

}  // namespace batten
