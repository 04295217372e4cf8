#pragma once

#include <map>

#include "app/host.hpp"

namespace batten {

class FakeHost : public Host, public Storage {
 public:
  Storage& storage() override { return *this; }
  int64_t milliseconds() override { return 1000; }
  void choose_file() override {}
  void save_file(const std::string& /*name*/, const std::string& /*bytes*/) override {}
  void copy_text(const std::string& /*text*/) override {}
  std::string clipboard_text() override { return ""; }
  std::string page_address() override { return address; }
  void show_fragment(const std::string& shown) override { fragment = shown; }

  std::vector<std::string> keys() override {
    std::vector<std::string> names;
    for (const auto& entry : stored) names.push_back(entry.first);
    return names;
  }
  std::optional<std::string> read(const std::string& key) override {
    return stored.contains(key) ? std::optional(stored[key]) : std::nullopt;
  }
  bool write(const std::string& key, const std::string& text) override {
    size_t size = text.size();
    for (const auto& [other, held] : stored) size += other == key ? 0 : held.size();
    if (is_full || size > capacity) return false;
    stored[key] = text;
    return true;
  }
  void remove(const std::string& key) override { stored.erase(key); }

  std::map<std::string, std::string> stored;
  std::string address = "http://127.0.0.1:8000/";
  std::string fragment;
  bool is_full = false;
  size_t capacity = SIZE_MAX;
};

}  // namespace batten
