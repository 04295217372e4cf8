#include "cli/table_flags.hpp"

#include <functional>

namespace batten {
namespace {

void add_offset_flags(CLI::App& command, OffsetChoices& offsets) {
  CLI::App& group = *command.add_option_group(
      "Hull offsets", "What a table of offsets leaves unsaid, in its own units");
  group
      .add_option("--units", offsets.units,
                  "What its lengths are in; for convert, those of any scene")
      ->check(CLI::IsMember({"m", "cm", "mm", "in", "ft"}));
  group.add_option("--station-spacing", offsets.station_spacing,
                   "What the stations' numbers are multiplied by");
  group.add_option("--length", offsets.length, "From the first station to the last")
      ->excludes("--station-spacing");
  group.add_option("--stations", offsets.stations, "The position of each")
      ->type_name("X,X,…")
      ->delimiter(',')
      ->allow_extra_args(false)
      ->excludes("--station-spacing", "--length");
  group.add_option("--waterline-spacing", offsets.waterline_spacing,
                   "What the waterlines' numbers are multiplied by");
  group.add_option("--waterlines", offsets.waterlines, "The height of each")
      ->type_name("Z,Z,…")
      ->delimiter(',')
      ->allow_extra_args(false)
      ->excludes("--waterline-spacing");
  group.add_option("--beam", offsets.beam, "The half-breadths are fractions of half of this");
  const auto add_either = [&](const char* name, std::optional<bool>& choice, const char* no,
                              const char* yes, const char* help) {
    group
        .add_option_function<std::string>(
            name, [&choice, yes](const std::string& word) { choice = word == yes; }, help)
        ->check(CLI::IsMember({no, yes}));
  };
  add_either("--stations-in", offsets.stations_across, "rows", "columns",
             "Which way a matrix runs");
  add_either("--x", offsets.x_runs_aft, "forward", "aft", "Which way its x runs");
  add_either("--breadths", offsets.has_whole_breadths, "half", "whole",
             "From the centre line, or from side to side");
  add_either("--z", offsets.z_runs_down, "up", "down", "Which way its z runs");
  add_either("--base-line", offsets.base_is_lowest, "zero", "lowest",
             "At its z = 0, or at its lowest offset");
}

void add_model_flags(CLI::App& command, OffsetChoices& choices) {
  CLI::App& group = *command.add_option_group(
      "Hull surfaces or mesh",
      "How it lies in its file; --units, --length and --base-line apply too");
  const auto add_way = [&](const char* name, std::optional<Way>& way, const char* help) {
    group
        .add_option_function<std::string>(
            name, [&way](const std::string& word) { way = choice_argument<Way>(way_keys, word); },
            help)
        ->transform([](const std::string& word) { return word.size() == 1 ? "+" + word : word; })
        ->check(CLI::IsMember(std::vector<std::string>(way_keys.begin(), way_keys.end())));
  };
  add_way("--bow", choices.bow, "The way that the bow points");
  add_way("--up", choices.up, "The way from the keel to the deck");
  group.add_option("--centre-plane", choices.centre_plane,
                   "Its coordinate across the ship, in the file's units");
}

void add_cell_flags(CLI::App& command, SheetChoices& cells) {
  CLI::App& group = *command.add_option_group("Cells", "Which cells of a table to read, and how");
  const auto add = [&](const std::string& name, const std::function<void(const std::string&)>& take,
                       const char* help) {
    const auto take_all = [name, take](const std::vector<std::string>& texts) {
      try {
        for (const std::string& text : texts) take(text);
      } catch (const Error& error) {
        throw WrongCall(name + ": " + error.what());
      }
    };
    return group.add_option_function<std::vector<std::string>>(name, take_all, help)
        ->allow_extra_args(false);
  };
  add(
      "--range", [&cells](const std::string& text) { cells.range = parse_range(text); },
      "Only these")
      ->type_name("B4:Z30")
      ->expected(1)
      ->multi_option_policy(CLI::MultiOptionPolicy::Throw);
  add(
      "--use", [&cells](const std::string& text) { cells.add_use(text); },
      "What a row or a column is: skip, labels, positions, data, breadths, heights, x, y, z or w")
      ->type_name("7=USE|C=USE");
  add(
      "--cell", [&cells](const std::string& text) { cells.add_mended(text); },
      "In place of the file's")
      ->type_name("B4=TEXT");
  group.add_flag("--transpose", cells.is_transposed, "Read its rows as columns");
}

}  // namespace

void add_table_flags(CLI::App& command, Input& input, bool has_degree) {
  command.add_option("--columns", input.columns,
                     "What a table's columns are: x, y, z, w, or _ to skip, as in xyw");
  command.add_option("--as", input.role, "What a table, or an OBJ file, is")
      ->check(CLI::IsMember({"points", "data", "net", "grid", "hull", "cage"}));
  command.add_option("--sheet", input.sheet, "A workbook's sheet")->type_name("NAME|INDEX");
  command
      .add_option("--knots-from", input.knots_from,
                  "A table of knots for the item; may be repeated")
      ->type_name("FILE")
      ->allow_extra_args(false);
  command.add_option("--weights-from", input.weights_from, "A table of weights for the item")
      ->type_name("FILE");
  command.add_option("--decimal", input.decimal, "A table's decimal mark")
      ->check(CLI::IsMember({"point", "comma"}));
  command.add_option("--dates", input.dates, "Whether the day or the month comes first")
      ->check(CLI::IsMember({"dmy", "mdy"}));
  if (has_degree)
    command.add_option("--degree", input.degree, "Of a table of control points")->type_name("P");
  add_cell_flags(command, input.cells);
  add_offset_flags(command, input.offsets);
  add_model_flags(command, input.offsets);
}

}  // namespace batten
