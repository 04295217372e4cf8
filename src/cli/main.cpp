// The `batten` command: its arguments and its exit status.

#include <CLI/CLI.hpp>
#include <iostream>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/convert.hpp"
#include "cli/exercises.hpp"
#include "cli/steps.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr int bad_input = 1;
constexpr int wrong_call = 2;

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
  where.add_option("--even", options.even, "Points evenly spaced by length, both ends included")
      ->type_name("N")
      ->check(CLI::Range(2, 1'000'000));
  where.add_option("--where", options.where, "Every point with this x, or y, or z")
      ->type_name("x=X");
  CLI::Option* const blossom =
      where
          .add_option("--blossom", options.blossom,
                      "The blossom, on the span that holds the arguments' mean")
          ->type_name("A,B,…");
  where.require_option(1);
  command.add_option("--derivatives", options.derivatives, "The highest derivative to print")
      ->check(CLI::Range(0, 1000))
      ->excludes(blossom);
  command.add_flag("--geometry", options.geometry, "Also a surface's normal and curvatures")
      ->excludes(blossom);
  command.callback([&] { run_eval(input, options, std::cout); });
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
  what.add_option("--offset", options.offset, "Add the parallel curve, so far to the left")
      ->type_name("D");
  what.require_option(1);
  command
      .add_option("--tolerance", options.tolerance,
                  "How far removal or reduction may move the curve, or an offset be out")
      ->type_name("D");
  command.add_option("--along", options.along, "The direction in which to refine a surface")
      ->check(CLI::IsMember({"u", "v"}));
  command.callback([&] { run_refine(input, options, std::cout); });
}

void add_make(CLI::App& program, Input& input, MakeOptions& options) {
  CLI::App& command =
      *program.add_subcommand("make", "Print the scene with a surface on its curves");
  command.add_option("METHOD", options.method)
      ->required()
      ->check(CLI::IsMember(std::vector<std::string>(making_keys.begin(), making_keys.end())));
  add_input(command, input);
  command.add_option("--path", options.path, "The curve to sweep along")->type_name("NAME|INDEX");
  command.add_flag("--live", options.live,
                   "A surface that follows its curves when they are dragged");
  command.callback([&] { run_make(input, options, std::cout); });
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
  MakeOptions make;
  FitOptions fit;
  ConvertOptions convert;
  add_eval(program, input, eval);
  add_command(program, "solve", "Print each item's degree, knots, points and weights as JSON",
              input)
      .callback([&] { run_solve(input, std::cout); });
  add_steps(program, input, steps);
  add_formulas(program, input, formulas);
  add_refine(program, input, refine);
  add_command(program, "intersect", "Print where the curves meet, as JSON", input).callback([&] {
    run_intersect(input, std::cout);
  });
  add_make(program, input, make);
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
  add_exercise_commands(program);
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
