#include "scene/background/round_trip.hpp"

#include <new>

namespace batten {

RoundTrip::Stage RoundTrip::step() {
  try {
    stage_ = next_stage();
  } catch (const std::bad_alloc&) {
    stage_ = Stage::failed;
  }
  if (stage_ != Stage::waiting && stage_ != Stage::receiving) {
    reply_.reset();
    job_.reset();
  }
  return stage_;
}

RoundTrip::Stage RoundTrip::next_stage() {
  if (stage_ == Stage::receiving) {
    reply_->lists().step();
    return reply_->lists().is_done() ? Stage::done : Stage::receiving;
  }
  if (stage_ != Stage::waiting) return stage_;
  if (!job_) {
    if (steps_before_sending_-- > 0) return Stage::waiting;
    if (!background()) return Stage::unavailable;
    Packer request;
    pack(request);
    job_ = background()->start(request.parts());
    return Stage::waiting;
  }
  switch (job_->state()) {
    case Job::State::running:
      return Stage::waiting;
    case Job::State::failed:
      return Stage::failed;
    case Job::State::unavailable:
      return Stage::unavailable;
    case Job::State::done:
      break;
  }
  unpack(reply_.emplace(*job_));
  return Stage::receiving;
}

double RoundTrip::progress() const {
  constexpr double share_of_work = 0.9;
  if (reply_) return share_of_work + (1 - share_of_work) * reply_->lists().progress();
  if (job_) return share_of_work * job_->progress();
  return stage_ == Stage::waiting ? 0 : 1;
}

}  // namespace batten
