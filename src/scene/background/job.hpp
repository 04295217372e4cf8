#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string_view>

namespace batten {

/// Lists of bytes that are held outside the program's memory, and so can be copied in by degrees.
class Parts {
 public:
  virtual ~Parts() = default;
  virtual size_t size(int part) const = 0;
  virtual void copy(int part, size_t offset, std::span<char> into) const = 0;
};

/// Work that goes on elsewhere, and whose result is its parts. Destroying it gives it up.
class Job : public Parts {
 public:
  enum class State {
    running,
    done,
    /// It began, and then ran out of memory or storage.
    failed,
    /// It could not begin.
    unavailable,
  };

  virtual State state() const = 0;
  /// From 0 to 1, roughly.
  virtual double progress() const = 0;
};

/// Another instance of the same program, which answers a request by `serve_job`.
class Background {
 public:
  virtual ~Background() = default;
  /// Copies the first part at once. The others must last as long as the job.
  virtual std::unique_ptr<Job> start(std::span<const std::string_view> request) = 0;
};

/// Null unless the platform has given one. It is not passed around, since any code may make an
/// item.
Background* background();
void set_background(Background* given);

/// The first value of a request.
enum class JobKind { fit, reading };

using Reply = std::function<void(std::span<const std::string_view> parts)>;

/// Called by long work, with a share from 0 to 1. Does nothing unless there is a listener.
void report_progress(double share);
void listen_to_progress(std::function<void(double)> listener);

}  // namespace batten
