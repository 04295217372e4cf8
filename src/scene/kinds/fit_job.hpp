#pragma once

#include "batten/fit.hpp"
#include "scene/background/round_trip.hpp"

namespace batten {

/// Whether there is a background, and one step of this fit could hold up a frame.
bool suits_background(const FitDefinition& fit);

/// A fit that is worked out in the background.
class BackgroundFit : public RoundTrip {
 public:
  /// `fit` is well formed, and must outlive this.
  explicit BackgroundFit(const FitDefinition& fit) : fit_(fit) {}

  /// Once, when it is done or has failed. Throws `Error` if there is no curve.
  FitResult take_result();

 private:
  void pack(Packer& request) override;
  void unpack(Unpacker& reply) override;

  const FitDefinition& fit_;
  std::string problem_;
  CurveDefinition curve_;
  FitReport report_;
};

/// The other end of a `BackgroundFit`.
void serve_fit(Unpacker& request, const Reply& reply);

}  // namespace batten
