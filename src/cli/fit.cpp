#include <fmt/format.h>
#include <fmt/ranges.h>

#include <iostream>

#include "batten/detail/fit_methods.hpp"
#include "cli/commands.hpp"
#include "fit/surface/grid_samples.hpp"
#include "fit/surface/surface_methods.hpp"
#include "scene/file/item_json.hpp"
#include "scene/file/scene_file.hpp"
#include "scene/kinds/fit_solution.hpp"
#include "scene/kinds/surface_fit_solution.hpp"
#include "scene/kinds/surface_json.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

Json numbers_json(const std::string& flag, const std::string& text, bool always_list) {
  if (text.empty() || text == "none") return Json::array();
  const std::vector<double> values = list_argument(flag, text);
  return values.size() == 1 && !always_list ? Json(values[0]) : Json(values);
}

Json derivatives_json(const std::string& flag, const std::string& text) {
  Json list = Json::array();
  for (size_t start = 0; start <= text.size();) {
    const size_t end = std::min(text.find(';', start), text.size());
    const std::string entry(trimmed(text.substr(start, end - start)));
    list.push_back(entry.empty() || entry == "null" ? Json() : numbers_json(flag, entry, false));
    start = end + 1;
  }
  return list;
}

std::string fit_summary(const Item& item) {
  const auto summary = [](const std::string& count, const auto& report, double stray) {
    return fmt::format("{} control points; largest error {:.6g}, RMS {:.6g}; stray {:.6g}", count,
                       report.max_error, report.rms_error, stray);
  };
  if (const FitReport* report = fit_report(item))
    return summary(std::to_string(item.curve()->listed_count()), *report, report->stray);
  const NetSize size = item.surface()->definition().size;
  const SurfaceFitReport& report = *surface_fit_report(item);
  return summary(fmt::format("{} × {}", size.rows, size.columns), report, report.stray.distance);
}

/// An option's text as the value of the item's field of the same name.
Json field_json(const FitOption& option, const std::string& text) {
  const std::string flag = "--" + replace_all(option.field, "_", "-");
  if (std::find(option.words.begin(), option.words.end(), text) != option.words.end()) return text;
  switch (option.form) {
    case FitOption::Form::number:
      return number_argument(flag, text);
    case FitOption::Form::number_or_list:
    case FitOption::Form::list:
      return numbers_json(flag, text, option.form == FitOption::Form::list);
    case FitOption::Form::vectors:
      return derivatives_json(flag, text);
    case FitOption::Form::end:
      if (text.starts_with("d1=") || text.starts_with("d2="))
        return {{text.substr(0, 2), numbers_json(flag, text.substr(3), false)}};
      break;
    case FitOption::Form::word:
      break;
  }
  throw WrongCall(fmt::format("{} is {}; it takes {}", flag, in_quotes(text), option.help));
}

/// The weights that the table gave its rows, whether it was read as a curve or as a fit.
std::vector<double> row_weights(const Item& source) {
  if (const auto* curve = source.as<CurveDefinition>()) return curve->weights;
  const auto* fit = source.as<FitDefinition>();
  return fit ? fit->data_weights : std::vector<double>{};
}

Json closure_json(const Item& source, const FitOptions& options) {
  const std::string& along = options.closed_along;
  if (!source.net_size()) {
    if (along.empty()) return true;
    throw WrongCall("--closed-along is for a grid; close a curve with --closed");
  }
  if (!along.empty()) return std::array{along != "v", along != "u"};
  const std::array closed = likely_closed_directions({*source.net_size(), *source.points()});
  std::cerr << fmt::format("batten: Closed along {}; --closed-along chooses otherwise.\n",
                           closed[along_u] && closed[along_v] ? "u and v"
                           : closed[along_u]                  ? "u"
                                                              : "v");
  return closed;
}

}  // namespace

std::vector<FitOption> fit_options() {
  using Form = FitOption::Form;
  std::vector<std::string_view> methods(method_names.size());
  std::transform(method_names.begin(), method_names.end(), methods.begin(),
                 [](const MethodName& name) { return name.key; });
  std::vector<std::string_view> spacings(named_spacings.size());
  std::transform(named_spacings.begin(), named_spacings.end(), spacings.begin(),
                 [](Spacing spacing) { return key_of(spacing); });
  const std::string end_help = "natural, not-a-knot, d1=X,Y or d2=X,Y";
  methods.push_back(name_of(SurfaceMethod::local_bicubic).key);
  return {
      {"method", Form::word, fmt::format("{}", fmt::join(methods, ", ")), methods},
      {"parameters", Form::list, fmt::format("{}, or a list", fmt::join(spacings, ", ")), spacings},
      {"start", Form::end, end_help, {"natural", "not-a-knot"}},
      {"end", Form::end, end_help, {"natural", "not-a-knot"}},
      {"rho", Form::number_or_list, "A number, one for each point, or auto", {"auto"}},
      {"pinned", Form::list, "Rows to pass through exactly, from 0, or none", {}},
      {"degree", Form::number_or_list, "The degree; for a surface, P or P,Q", {}},
      {"derivatives", Form::vectors, "One for each point, as in '1,0;null;0,1'", {}},
      {"tangents", Form::word, "bessel or akima", {"bessel", "akima"}},
      {"corners", Form::list, "Rows at which the curve may turn sharply", {}},
      {"count", Form::number_or_list, "The number of control points; for a surface, N or N,M", {}},
      {"data_weights", Form::list, "One for each point; by default the table's weights", {}},
      {"knots", Form::list, "The whole knot vector", {}},
      {"tolerance", Form::number, "The most that a point may be from the curve", {}},
      {"max_points", Form::number, "The most points in one piece", {}},
      {"tension",
       Form::number,
       "Of catmull-rom: from 0, the default, to 1; or none, for the slope between neighbours",
       {"none"}}};
}

void run_fit(const Input& input, const FitOptions& options, std::ostream& out) {
  Json json{{"type", "fit"}};
  for (const FitOption& option : fit_options()) {
    if (const auto given = options.fields.find(option.field);
        given != options.fields.end() && given->second) {
      json[option.field] = field_json(option, *given->second);
    }
  }
  if (json["method"] == "fair" && json.contains("rho") && json["rho"] == "auto")
    std::cerr << "batten: The fair method has no automatic ρ, and smooths only by a given one.\n";
  if (options.no_hold) json["hold"] = false;
  if (json["method"] == "catmull-rom" && !json.contains("tension")) json["tension"] = 0;
  if (json.contains("tension") && json["tension"] == "none") json.erase("tension");

  const bool takes_weights = json["method"] == "least-squares";
  Scene scene = input.read({.may_have_weights = takes_weights, .is_for_fitting = true});
  const Item source = input.find(scene);
  if (!source.points()) throw Error(Fault::missing, input.path + ": the item has no points to fit");
  json["name"] = source.name();
  if (source.net_size()) json["type"] = "surface-fit";
  if (options.closed || !options.closed_along.empty())
    json["closed"] = closure_json(source, options);
  json["data"] = source.net_size() ? net_json(*source.net_size(), *source.points())
                                   : json_of(*source.points(), source.dimension());
  if (const std::vector<double> weights = row_weights(source);
      !weights.empty() && !json.contains("data_weights"))
    json["data_weights"] = weights;
  scene.items = {read_item(Field(json))};
  check_solved(Input{}.pick(scene));
  std::cerr << "batten: " << fit_summary(scene.items[0]) << '\n';
  out << write_scene_to_keep({scene, {}});
}

}  // namespace batten
