// The `batten` command: its arguments and its exit status.

#include <CLI/CLI.hpp>
#include <iostream>

#include "cli/commands.hpp"

namespace batten {
namespace {

constexpr int bad_input = 1;
constexpr int wrong_call = 2;

CLI::App& add_command(CLI::App& program, const std::string& name, const std::string& summary,
                      Input& input) {
  CLI::App& command = *program.add_subcommand(name, summary);
  command
      .add_option("FILE", input.path, "A scene or a table of control points; - for standard input")
      ->required();
  command.add_option("--item", input.item, "The item to use")->type_name("NAME|INDEX");
  command.add_option("--columns", input.columns,
                     "What a table's columns are: x, y, z, w, or _ to skip, as in xyw");
  command.add_option("--decimal", input.decimal, "A table's decimal mark")
      ->check(CLI::IsMember({"point", "comma"}));
  return command;
}

void add_eval(CLI::App& program, Input& input, EvalOptions& options) {
  CLI::App& command = add_command(program, "eval", "Print points and derivatives as CSV", input);
  CLI::App& where = *command.add_option_group("Where");
  where.add_option("--at", options.at, "A parameter; may be repeated")
      ->type_name("U")
      ->allow_extra_args(false);
  where.add_option("--samples", options.samples, "Evenly spaced parameters, both ends included")
      ->check(CLI::Range(2, INT_MAX));
  where.add_option("--step", options.step, "Parameters this far apart, both ends included")
      ->type_name("H");
  where.require_option(1);
  command.add_option("--derivatives", options.derivatives, "The highest derivative to print")
      ->check(CLI::Range(0, 1000));
  command.callback([&] { run_eval(input, options, std::cout); });
}

void add_steps(CLI::App& program, Input& input, StepsOptions& options) {
  CLI::App& command = add_command(program, "steps", "Print an algorithm's worked solution", input);
  command.add_option("--algorithm", options.algorithm, "de-boor or de-casteljau")->required();
  command.add_option("--at", options.at, "The parameter")->type_name("U")->required();
  command.add_flag("--json", options.json, "Print the points of each level as JSON");
  command.callback([&] { run_steps(input, options, std::cout); });
}

int run(int count, char** words) {
  CLI::App program("Batten: Bézier, B-spline and NURBS curves, worked step by step.", "batten");
  program.set_version_flag("--version", "batten " BATTEN_VERSION);
  program.require_subcommand(0, 1);
  Input input;
  EvalOptions eval;
  StepsOptions steps;
  add_eval(program, input, eval);
  add_command(program, "solve", "Print each item's degree, knots, points and weights as JSON",
              input)
      .callback([&] { run_solve(input, std::cout); });
  add_steps(program, input, steps);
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
