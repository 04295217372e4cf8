#pragma once

// Jobs that the page's scripts carry out: see web/background.js and web/list-storage.js.

#include <emscripten/val.h>

#include "scene/file/list_storage.hpp"

namespace batten {

/// Valid only until the memory next grows.
emscripten::val view_of_bytes(std::string_view bytes);

class ScriptBackground : public Background {
 public:
  explicit ScriptBackground(emscripten::val script) : script_(std::move(script)) {}
  std::unique_ptr<Job> start(std::span<const std::string_view> request) override;

 private:
  emscripten::val script_;
};

class ScriptLists : public ListStorage {
 public:
  explicit ScriptLists(emscripten::val script) : script_(std::move(script)) {}
  std::unique_ptr<Job> write(const std::string& name, std::string_view bytes) override;
  std::unique_ptr<Job> read(const std::vector<std::string>& names) override;
  void keep_only(const std::vector<std::string>& names) override;

 private:
  emscripten::val script_;
};

/// The worker's way in. `client` is a `JobClient` of web/batten.d.ts.
void serve_script_job(const emscripten::val& client);

}  // namespace batten
