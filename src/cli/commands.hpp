#pragma once

#include <map>
#include <optional>
#include <ostream>

#include "cli/input.hpp"

namespace batten {

// Each command throws `Error` or `WrongCall` before it has printed anything.

struct EvalOptions {
  std::vector<std::string> at;
  std::optional<std::string> samples;
  std::optional<std::string> step;
  std::optional<std::string> nearest;
  std::optional<int> even;
  std::optional<std::string> where;
  std::optional<std::string> blossom;
  int derivatives = 0;
  bool geometry = false;
};

void run_eval(const Input& input, const EvalOptions& options, std::ostream& out);

void run_solve(const Input& input, std::ostream& out);

void run_intersect(const Input& input, std::ostream& out);

struct MakeOptions {
  /// One of `making_keys`.
  std::string method;
  /// Of a sweep: the item that is its path.
  std::string path;
  bool live = false;
};
void run_make(const Input& input, const MakeOptions& options, std::ostream& out);

struct FormulasOptions {
  std::string format = "text";
  bool basis = false;
  bool local = false;
};

void run_formulas(const Input& input, const FormulasOptions& options, std::ostream& out);

struct RefineOptions {
  std::optional<std::string> insert_knot;
  std::optional<std::string> remove_knot;
  std::optional<int> elevate;
  bool reduce = false;
  std::optional<std::string> split;
  bool bezier = false;
  bool midpoints = false;
  std::optional<std::string> offset;
  std::string along;
  std::optional<std::string> tolerance;
};

void run_refine(const Input& input, const RefineOptions& options, std::ostream& out);

/// An option of `fit`, named after the item's field that it sets.
struct FitOption {
  enum class Form { word, number, number_or_list, list, vectors, end };
  std::string field;
  Form form;
  std::string help;
  /// The words that it takes besides.
  std::vector<std::string_view> words;
};

std::vector<FitOption> fit_options();

struct FitOptions {
  std::map<std::string, std::optional<std::string>> fields;
  bool closed = false;
  /// Of a surface: u, v or uv.
  std::string closed_along;
  bool no_hold = false;
};

void run_fit(const Input& input, const FitOptions& options, std::ostream& out);

struct LoadingOptions {
  std::optional<std::string> draft;
  std::optional<std::string> lpp;
  std::optional<std::string> density;
  std::optional<std::string> kg;
  std::optional<std::string> displacement;
  std::optional<std::string> trim;
  std::optional<std::string> heel;
  std::optional<std::string> lcg;
  std::optional<std::string> tcg;
  std::optional<std::string> free_surface;
  bool fixed_trim = false;
  bool without_bulbs = false;

  bool operator==(const LoadingOptions&) const = default;
};

void run_hydro(const Input& input, const LoadingOptions& options, bool as_json, std::ostream& out);

struct StabilityOptions {
  LoadingOptions loading;
  std::optional<std::string> angles;
  bool json = false;
};

void run_stability(const Input& input, const StabilityOptions& options, std::ostream& out);

}  // namespace batten
