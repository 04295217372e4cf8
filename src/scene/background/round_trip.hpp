#pragma once

#include "scene/background/parcel.hpp"

namespace batten {

/// A request to the background and its reply, in steps that are each short.
class RoundTrip {
 public:
  enum class Stage { waiting, receiving, done, failed, unavailable };

  virtual ~RoundTrip() = default;

  /// The first few only wait, so that nothing is sent for an edit that another follows at once.
  Stage step();
  Stage stage() const { return stage_; }
  double progress() const;

 private:
  virtual void pack(Packer& request) = 0;
  /// Into members, whose long lists later steps fill.
  virtual void unpack(Unpacker& reply) = 0;

  Stage next_stage();

  Stage stage_ = Stage::waiting;
  int steps_before_sending_ = 3;
  std::unique_ptr<Job> job_;
  std::optional<Unpacker> reply_;
};

}  // namespace batten
