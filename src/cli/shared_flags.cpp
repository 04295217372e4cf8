#include "cli/shared_flags.hpp"

#include "cli/table_flags.hpp"

namespace batten {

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

void add_input(CLI::App& command, Input& input) {
  command
      .add_option("FILE", input.path,
                  "A scene, a table, a workbook, DXF, IGES, STL or OBJ; - for standard input")
      ->required();
  command.add_option("--item", input.item, "The item to use")->type_name("NAME|INDEX");
  add_table_flags(command, input, command.get_name() != "fit");
}

CLI::App& add_command(CLI::App& program, const std::string& name, const std::string& summary,
                      Input& input) {
  CLI::App& command = *program.add_subcommand(name, summary);
  add_input(command, input);
  return command;
}

}  // namespace batten
