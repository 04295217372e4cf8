#pragma once

#include <string>
#include <vector>

#include "scene/background/job.hpp"

namespace batten {

/// A job that was over as soon as it began.
class FinishedJob : public Job {
 public:
  explicit FinishedJob(State state, std::vector<std::string> parts = {})
      : state_(state), parts_(std::move(parts)) {}

  State state() const override { return state_; }
  double progress() const override { return 1; }
  size_t size(int part) const override { return parts_[part].size(); }
  void copy(int part, size_t offset, std::span<char> into) const override {
    parts_[part].copy(into.data(), into.size(), offset);
  }

 private:
  State state_;
  std::vector<std::string> parts_;
};

}  // namespace batten
