#pragma once

// What the benchmark's programs share. See peers.js.

#include <algorithm>
#include <chrono>
#include <fstream>
#include <functional>
#include <iostream>
#include <nlohmann/json.hpp>
#include <vector>

using Numbers = std::vector<double>;

class Bench {
 public:
  explicit Bench(const char* path) : inputs_(nlohmann::json::parse(std::ifstream(path))) {}

  Numbers operator[](const char* name) const { return inputs_.at(name).get<Numbers>(); }

  /// Prints the best time of `work`, and then every so many of the numbers in `answer`.
  void time(const char* workload, const char* name, const std::function<void()>& work,
            const std::function<Numbers()>& answer) const {
    double best = 1e9;
    double spent = 0;
    for (int round = 0;
         round < inputs_.at("rounds").get<int>() || spent < inputs_.at("seconds").get<double>();
         ++round) {
      const auto start = std::chrono::steady_clock::now();
      work();
      const double taken =
          std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
      best = std::min(best, taken);
      spent += taken;
    }
    const Numbers all = answer();
    Numbers some;
    for (size_t i = 0; i < all.size(); i += inputs_.at("stride").get<size_t>())
      some.push_back(all[i]);
    std::cout << nlohmann::json{{"workload", workload},
                                {"name", name},
                                {"seconds", best},
                                {"answer", some}}
              << std::endl;
  }

 private:
  nlohmann::json inputs_;
};

/// Runs `benchmarks` on the inputs that the one argument names.
inline int run_benchmarks(int count, char** words, void (*benchmarks)(const Bench&)) {
  try {
    if (count == 2) benchmarks(Bench(words[1]));
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
  return count == 2 ? 0 : 2;
}
