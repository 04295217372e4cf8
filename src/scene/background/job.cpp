#include "scene/background/job.hpp"

#include <utility>

namespace batten {
namespace {

Background* given_background = nullptr;
std::function<void(double)> progress_listener;

}  // namespace

Background* background() { return given_background; }

void set_background(Background* given) { given_background = given; }

void report_progress(double share) {
  if (progress_listener) progress_listener(share);
}

void listen_to_progress(std::function<void(double)> listener) {
  progress_listener = std::move(listener);
}

}  // namespace batten
