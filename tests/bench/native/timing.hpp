#pragma once

// What the benchmark's compiled programs share. See peers.js.

#include <ctime>
#include <fstream>
#include <functional>
#include <iostream>
#include <map>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#ifdef __EMSCRIPTEN__
#include <emscripten.h>
#endif

using Numbers = std::vector<double>;

/// A folder with a file of doubles for each input.
class Inputs {
 public:
  explicit Inputs(std::string folder) : folder_(std::move(folder)) {}

  /// Read straight into place: a large block, once freed, would be ready memory for the work.
  template <class Element = double>
  std::vector<Element> read(const std::string& name) const {
    std::ifstream file(folder_ + "/" + name, std::ios::binary | std::ios::ate);
    if (!file) throw std::runtime_error("there is no input " + name + " in " + folder_);
    const std::streamsize bytes = file.tellg();
    std::vector<Element> elements(bytes / sizeof(Element));
    file.seekg(0).read(reinterpret_cast<char*>(elements.data()), bytes);
    return elements;
  }

 private:
  std::string folder_;
};

/// Times the work that it is given, and then takes the answer.
using Timer =
    std::function<void(const std::function<void()>& work, const std::function<Numbers()>& answer)>;

/// A library's way of doing one workload: it prepares, and calls the timer once.
struct Entrant {
  std::string version;
  std::function<void(const Inputs&, const Timer&)> run;
};

/// By workload and name, with a space between them.
using Entrants = std::map<std::string, Entrant>;

/// Half-way between the sites, where fits through the same points could differ.
inline Numbers midpoints(const Numbers& sites) {
  Numbers middles;
  for (size_t i = 1; i < sites.size(); ++i) middles.push_back((sites[i - 1] + sites[i]) / 2);
  return middles;
}

/// The process's own and the system's for it, which includes the work of giving it memory.
inline double cpu_seconds() {
#ifdef __EMSCRIPTEN__
  return emscripten_run_script_int("(used => used.user + used.system)(process.cpuUsage())") / 1e6;
#else
  return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
#endif
}

inline void rehearse(const std::function<void()>& work,
                     const std::function<Numbers()>& /*answer*/) {
  const double start = cpu_seconds();
  while (cpu_seconds() - start < 0.1) work();
}

/// The arguments are a folder, a workload, a name, and perhaps a file for the answer.
inline int run_entrant(int count, char** words, Entrants (*entrants)()) {
  if (count < 4) return 2;
  try {
    const std::string folder = words[1];
    const Entrant entrant = entrants().at(std::string(words[2]) + " " + words[3]);
    entrant.run(Inputs(folder + "/rehearsal"), rehearse);
    entrant.run(Inputs(folder + "/timed"), [&](const auto& work, const auto& answer) {
      const double start = cpu_seconds();
      work();
      const double seconds = cpu_seconds() - start;
      std::cout << seconds << ' ' << entrant.version << std::endl;
      if (count == 4) return;
      const Numbers numbers = answer();
      std::ofstream(words[4], std::ios::binary)
          .write(reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(double));
    });
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
  return 0;
}
