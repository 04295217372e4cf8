#include "platform/web/script_jobs.hpp"

#include "io/background/serve_job.hpp"
#include "scene/background/finished_job.hpp"

namespace batten {
namespace {

using emscripten::val;

class ScriptJob : public Job {
 public:
  explicit ScriptJob(val job) : job_(std::move(job)) {}
  ~ScriptJob() override { job_.call<void>("end"); }
  ScriptJob(const ScriptJob&) = delete;
  ScriptJob& operator=(const ScriptJob&) = delete;

  State state() const override {
    const auto word = job_["state"].as<std::string>();
    if (word == "running") return State::running;
    if (word == "done") return State::done;
    return word == "failed" ? State::failed : State::unavailable;
  }
  double progress() const override { return job_["progress"].as<double>(); }
  size_t size(int part) const override { return job_["parts"][part]["length"].as<size_t>(); }
  void copy(int part, size_t offset, std::span<char> into) const override {
    const val slice = job_["parts"][part].call<val>("subarray", offset, offset + into.size());
    view_of_bytes({into.data(), into.size()}).call<void>("set", slice);
  }

 private:
  val job_;
};

val views_of(std::span<const std::string_view> parts) {
  val views = val::array();
  for (const std::string_view part : parts) views.call<void>("push", view_of_bytes(part));
  return views;
}

/// With it, a large fit that the worker has read stays pending, for the page to ask for.
class NoFurtherWorker : public Background {
  std::unique_ptr<Job> start(std::span<const std::string_view> /*request*/) override {
    return std::make_unique<FinishedJob>(Job::State::unavailable);
  }
};

}  // namespace

val view_of_bytes(std::string_view bytes) {
  return val(emscripten::typed_memory_view(
      bytes.size(), static_cast<const uint8_t*>(static_cast<const void*>(bytes.data()))));
}

std::unique_ptr<Job> ScriptBackground::start(std::span<const std::string_view> request) {
  return std::make_unique<ScriptJob>(script_.call<val>("startJob", views_of(request)));
}

std::unique_ptr<Job> ScriptLists::write(const std::string& name, std::string_view bytes) {
  const val key(name);  // Passing a string could grow the memory, and so empty the view.
  return std::make_unique<ScriptJob>(script_.call<val>("writeList", key, view_of_bytes(bytes)));
}

std::unique_ptr<Job> ScriptLists::read(const std::vector<std::string>& names) {
  return std::make_unique<ScriptJob>(script_.call<val>("readLists", val::array(names)));
}

void ScriptLists::keep_only(const std::vector<std::string>& names) {
  script_.call<void>("keepOnlyLists", val::array(names));
}

void serve_script_job(const val& client) {
  static NoFurtherWorker none;
  set_background(&none);
  listen_to_progress([client](double share) { client.call<void>("report", share); });
  serve_job(ScriptJob(client), [&](std::span<const std::string_view> parts) {
    client.call<void>("reply", views_of(parts));
  });
}

}  // namespace batten
