// The `batten` command: its arguments and its exit status.

#include <CLI/CLI.hpp>
#include <iostream>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/table_flags.hpp"
#include "output/table_options.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr int bad_input = 1;
constexpr int wrong_call = 2;

void add_loading(CLI::App& command, LoadingOptions& options) {
  CLI::Option* draft =
      command.add_option("--draft", options.draft, "Of a hull, amidships, in metres")
          ->type_name("T");
  command
      .add_option("--displacement", options.displacement, "Her mass in tonnes, in place of a draft")
      ->type_name("D")
      ->excludes(draft);
  command.add_option("--trim", options.trim, "The draft aft less the draft forward")
      ->type_name("M");
  command
      .add_option("--lpp", options.lpp,
                  "The length between perpendiculars, for the trim and the coefficients")
      ->type_name("L");
  command.add_option("--density", options.density, "Of the water, in t/m³")->type_name("RHO");
  command.add_option("--kg", options.kg, "The height of the centre of gravity")->type_name("KG");
  command.add_option("--lcg", options.lcg, "Its x; by default it is over the centre of buoyancy")
      ->type_name("X");
  command.add_option("--tcg", options.tcg, "Its y, which is positive to port")->type_name("Y");
  command.add_option("--free-surface", options.free_surface, "The moment of slack tanks, in t·m")
      ->type_name("FSM");
  command.add_flag("--without-bulbs", options.without_bulbs,
                   "Leave separate bulbs out, as appendages");
}

void add_heel(CLI::App& command, LoadingOptions& options) {
  command.add_option("--heel", options.heel, "In degrees, to starboard")
      ->type_name("DEG")
      ->excludes("--displacement");
}

void add_fixed_trim(CLI::App& command, LoadingOptions& options) {
  command.add_flag("--fixed-trim", options.fixed_trim, "She keeps her trim as she heels");
}

CLI::App& add_command(CLI::App& program, const std::string& name, const std::string& summary,
                      Input& input) {
  CLI::App& command = *program.add_subcommand(name, summary);
  command
      .add_option("FILE", input.path,
                  "A scene, a table, a workbook, DXF, IGES, STL or OBJ; - for standard input")
      ->required();
  command.add_option("--item", input.item, "The item to use")->type_name("NAME|INDEX");
  add_table_flags(command, input, name != "fit");
  return command;
}

void add_eval(CLI::App& program, Input& input, EvalOptions& options) {
  CLI::App& command = add_command(program, "eval", "Print points and derivatives as CSV", input);
  CLI::App& where = *command.add_option_group("Where");
  where.add_option("--at", options.at, "A parameter, or two for a surface; may be repeated")
      ->type_name("U[,V]")
      ->allow_extra_args(false);
  where.add_option("--samples", options.samples, "Evenly spaced parameters, both ends included")
      ->type_name("N[,M]");
  where.add_option("--step", options.step, "Parameters this far apart, both ends included")
      ->type_name("H");
  where.add_option("--nearest", options.nearest, "The parameter of the point nearest to this one")
      ->type_name("X,Y[,Z]");
  where.require_option(1);
  command.add_option("--derivatives", options.derivatives, "The highest derivative to print")
      ->check(CLI::Range(0, 1000));
  command.add_flag("--geometry", options.geometry, "Also a surface's normal and curvatures");
  command.callback([&] { run_eval(input, options, std::cout); });
}

void add_steps(CLI::App& program, Input& input, StepsOptions& options) {
  CLI::App& command = add_command(program, "steps", "Print an algorithm's worked solution", input);
  std::string keys;
  for (const AlgorithmName& name : algorithm_names)
    keys.append(keys.empty() ? "" : ", ").append(name.key);
  command.add_option("--algorithm", options.algorithm, keys)->required();
  command.add_option("--at", options.at, "The parameter, if the algorithm needs one")
      ->type_name("U[,V]");
  command.add_flag("--columns-first", options.columns_first,
                   "Collapse a surface's columns before its rows");
  command.add_flag("--json", options.json, "Print the points of each level as JSON");
  command.callback([&] { run_steps(input, options, std::cout); });
}

void add_formulas(CLI::App& program, Input& input, FormulasOptions& options) {
  CLI::App& command =
      add_command(program, "formulas", "Print each span's polynomials, in exact fractions", input);
  command.add_option("--format", options.format)->check(CLI::IsMember({"text", "latex", "json"}));
  command.add_flag("--basis", options.basis, "The basis functions, not the curve");
  command.add_flag("--local", options.local, "In powers of u less the span's start");
  command.callback([&] { run_formulas(input, options, std::cout); });
}

void add_refine(CLI::App& program, Input& input, RefineOptions& options) {
  CLI::App& command =
      add_command(program, "refine", "Print the scene with one item refined or simplified", input);
  CLI::App& what = *command.add_option_group("What");
  what.add_option("--insert-knot", options.insert_knot)->type_name("U");
  what.add_option("--remove-knot", options.remove_knot)->type_name("U");
  what.add_option("--elevate", options.elevate, "Raise the degree by this much")
      ->check(CLI::Range(1, 1'000'000));
  what.add_flag("--reduce", options.reduce, "Lower the degree by one");
  what.add_option("--split", options.split, "Into two curves")->type_name("U");
  what.add_flag("--bezier", options.bezier, "Split into a Bézier curve for each span");
  what.add_flag("--midpoints", options.midpoints, "Insert a knot in the middle of every span");
  what.require_option(1);
  command
      .add_option("--tolerance", options.tolerance,
                  "How far removal or reduction may move the curve")
      ->type_name("D");
  command.add_option("--along", options.along, "The direction in which to refine a surface")
      ->check(CLI::IsMember({"u", "v"}));
  command.callback([&] { run_refine(input, options, std::cout); });
}

void add_fit(CLI::App& program, Input& input, FitOptions& options) {
  CLI::App& command = add_command(
      program, "fit", "Print a scene with a curve or a surface fitted to a table of points", input);
  for (const FitOption& option : fit_options()) {
    const std::string hyphened = replace_all(option.field, "_", "-");
    const std::string names =
        "--" + hyphened + (hyphened == option.field ? "" : ",--" + option.field);
    command.add_option(names, options.fields[option.field], option.help)
        ->required(option.field == "method");
  }
  command.add_flag("--closed", options.closed,
                   "Join the curve to itself, or a surface where its ends meet");
  command.add_option("--closed-along", options.closed_along, "Close a surface in these directions")
      ->check(CLI::IsMember({"u", "v", "uv"}));
  command.add_flag("--no-hold", options.no_hold,
                   "Plain least squares, even where that swings between the points");
  command.callback([&] { run_fit(input, options, std::cout); });
}

void add_convert(CLI::App& program, Input& input, ConvertOptions& options) {
  CLI::App& command =
      add_command(program, "convert", "Write FILE in the format of OUT's ending", input);
  command
      .add_option("OUT", options.output,
                  ".json, .csv, .xlsx, .svg, .png, .txt, .tex, .dxf, .igs, .obj or .stl")
      ->required();
  add_loading(command, options.loading);
  add_heel(command, options.loading);
  add_fixed_trim(command, options.loading);
  CLI::App& table = *command.add_option_group("Tables");
  table
      .add_option("--table", options.table,
                  "By default the points, or what --samples or --step gives")
      ->check(CLI::IsMember(
          std::vector<std::string>(table_content_keys.begin(), table_content_keys.end())));
  table.add_option("--samples", options.samples)
      ->type_name("N[,M]")
      ->excludes(table.add_option("--step", options.step)->type_name("H[,K]"));
  table.add_option("--derivatives", options.derivatives, "The highest derivative of the samples")
      ->check(CLI::Range(0, 1000));
  table.add_option("--along", options.along, "Which of a surface's knots go in a CSV file")
      ->check(CLI::IsMember({"u", "v"}));
  table.add_flag("--decimal-comma", options.decimal_comma,
                 "CSV with semicolons and decimal commas");
  CLI::App& view = *command.add_option_group("Figures and steps");
  view.add_option("--algorithm", options.algorithm, "As for steps; by default the scene's");
  view.add_option("--at", options.at)->type_name("U[,V]");
  view.add_option("--view", options.view, "Of a hull")
      ->check(
          CLI::IsMember(std::vector<std::string>(hull_view_keys.begin(), hull_view_keys.end())));
  view.add_option("--upto", options.upto, "The step that a figure shows, from 1")
      ->check(CLI::PositiveNumber);
  view.add_option("--size", options.size, "Of the canvas, in CSS pixels")
      ->type_name("W,H")
      ->delimiter(',')
      ->expected(2)
      ->check(CLI::Range(200, 3000));
  view.add_flag("--no-plots", options.no_plots, "The canvas alone");
  view.add_flag("--dark", options.dark, "In the dark theme");
  command.add_option("--segments", options.segments, "Of a mesh, along each direction")
      ->check(CLI::Range(1, 1000));
  command.callback([&] {
    input.names_any_units = true;
    run_convert(input, options);
  });
}

void add_stability(CLI::App& program, Input& input, StabilityOptions& options) {
  CLI::App& command =
      add_command(program, "stability", "Print a hull's GZ curve and the IMO's criteria", input);
  command.add_option("MORE", input.more_paths, "Further files of sections");
  command.add_flag("--json", options.json, "Print them as JSON");
  command
      .add_option("--angles", options.angles, "The heels, in degrees; by default every 5 to 180")
      ->type_name("A,A,…");
  add_loading(command, options.loading);
  add_fixed_trim(command, options.loading);
  command.callback([&] { run_stability(input, options, std::cout); });
}

int run(int count, char** words) {
  CLI::App program("Batten: Bézier, B-spline and NURBS curves and surfaces, worked step by step.",
                   "batten");
  program.set_version_flag("--version", "batten " BATTEN_VERSION);
  program.require_subcommand(0, 1);
  Input input;
  EvalOptions eval;
  StepsOptions steps;
  FormulasOptions formulas;
  RefineOptions refine;
  FitOptions fit;
  ConvertOptions convert;
  add_eval(program, input, eval);
  add_command(program, "solve", "Print each item's degree, knots, points and weights as JSON",
              input)
      .callback([&] { run_solve(input, std::cout); });
  add_steps(program, input, steps);
  add_formulas(program, input, formulas);
  add_refine(program, input, refine);
  add_fit(program, input, fit);
  add_convert(program, input, convert);
  LoadingOptions loading;
  bool as_json = false;
  CLI::App& hydro = add_command(program, "hydro", "Print a hull's hydrostatics", input);
  hydro.add_option("MORE", input.more_paths, "Further files of sections");
  hydro.add_flag("--json", as_json, "Print them as JSON");
  add_loading(hydro, loading);
  add_heel(hydro, loading);
  hydro.callback([&] { run_hydro(input, loading, as_json, std::cout); });
  StabilityOptions stability;
  add_stability(program, input, stability);
  try {
    program.parse(count, words);
  } catch (const CLI::ParseError& error) {
    return program.exit(error) == 0 ? 0 : wrong_call;
  }
  if (program.get_subcommands().empty()) {
    std::cerr << program.help();
    return wrong_call;
  }
  if (!std::cout.flush()) throw Error(Fault::file, "the output could not be written");
  return 0;
}

}  // namespace
}  // namespace batten

int main(int count, char** words) {
  [[maybe_unused]] const batten::Utf8Console console;
  try {
    return batten::run(count, words);
  } catch (const batten::WrongCall& error) {
    std::cerr << "batten: " << error.what() << '\n';
    return batten::wrong_call;
  } catch (const std::exception& error) {
    std::cerr << "batten: " << error.what() << '\n';
    return batten::bad_input;
  }
}
