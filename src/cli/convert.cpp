#include "cli/convert.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <iostream>

#include "cli/hull_input.hpp"
#include "io/disk.hpp"
#include "io/opened.hpp"
#include "output/exports.hpp"
#include "scene/file/scene_file.hpp"
#include "scene/kinds/hull_solution.hpp"
#include "view/editor/step_commands.hpp"
#include "view/kind_view.hpp"

namespace batten {
namespace {

Format format_of(const std::string& path) {
  std::vector<std::string_view> endings;
  for (const FormatName& name : format_names) {
    if (ending_of(path) == name.ending || (!name.alias.empty() && ending_of(path) == name.alias))
      return name.format;
    endings.push_back(name.ending);
  }
  throw WrongCall(fmt::format("{}: its ending must be one of {}", path, fmt::join(endings, " ")));
}

TableOptions table_options(const Item& item, const ConvertOptions& options) {
  TableOptions table{.derivatives = options.derivatives,
                     .along = options.along == "v" ? along_v : along_u,
                     .mark = options.decimal_comma ? DecimalMark::comma : DecimalMark::point};
  const bool is_sampled = options.samples || options.step;
  if (is_sampled) table.sampling = sampling_argument(item, options.samples, options.step);
  if (!options.table.empty()) {
    table.content = choice_argument<TableContent>(table_content_keys, options.table);
  } else if (!item.range() && !table_contents_of(item).empty()) {
    table.content = table_contents_of(item).front();
  } else if (options.derivatives == 0 && item.has_shape()) {
    table.content = !is_sampled      ? TableContent::points
                    : item.surface() ? TableContent::grid
                                     : TableContent::samples;
  }
  return table;
}

/// Whether the options are a hull's, so that a table is to be read as `hydro` reads it.
bool asks_of_hull(const ConvertOptions& options) {
  const bool has_hull_table =
      !options.table.empty() && choice_argument<TableContent>(table_content_keys, options.table) >=
                                    TableContent::hydrostatics;
  return has_hull_table || !options.view.empty() || options.loading != LoadingOptions{};
}

void set_view(Editor& editor, const ConvertOptions& options) {
  if (options.at && editor.has_v()) {
    for (const Along along : both_directions)
      editor.set_parameter(along, place_argument("--at", *options.at)[along]);
  } else if (options.at) {
    editor.set_u(number_argument("--at", *options.at));
  }
  if (!options.algorithm.empty()) {
    set_algorithm(editor, algorithm_argument(options.algorithm));
    if (name_of(editor.steps.algorithm()).key != options.algorithm)
      throw Error(Fault::missing, "the item has no algorithm " + options.algorithm);
  }
  if (options.upto || !options.algorithm.empty())
    editor.steps.player.go_to(options.upto.value_or(editor.steps.player.step_count()) - 1);
}

ExportOptions export_options(const Editor& editor, const ConvertOptions& options) {
  ExportOptions chosen{
      .segments = options.segments,
      .series = {.is_sweep = options.sweep, .with_captions = !options.no_captions}};
  if (editor.subject()) chosen.table = table_options(shown_item(editor), options);
  if (!options.size.empty()) chosen.figure = {1.0 * options.size[0], 1.0 * options.size[1]};
  if (options.no_plots) chosen.figure.plot_height = 0;
  if (options.dark) chosen.figure.theme = &dark_theme();
  chosen.figure.with_diagram = options.triangle;
  if (!options.each.empty()) chosen.series.each = format_of("step." + options.each);
  return chosen;
}

void run_convert(const Input& input, const ConvertOptions& options) {
  const Format format = format_of(options.output);
  if (options.sweep && format != Format::gif) throw WrongCall("--sweep is for a .gif");
  if (!options.each.empty() && format != Format::zip) throw WrongCall("--each is for a .zip");
  Document document = input.read_document(
      {.role = asks_of_hull(options) ? std::optional(TableRole::hull) : std::nullopt});
  Scene& scene = document.scene;
  for (Item& item : scene.items) {
    item = loaded(item, options.loading);
    warn_of_faults(item);
  }
  if (options.loading != LoadingOptions{} &&
      std::none_of(scene.items.begin(), scene.items.end(), is_hull))
    print_warning(input.path,
                  {"It has no hull, so a draft and a loading do nothing.", "--as hull"});
  // For an item that is always in metres, the reader has used them to give those.
  if (!input.offsets.units.empty() &&
      std::none_of(scene.items.begin(), scene.items.end(),
                   [](const Item& item) { return item.is_in_metres(); }))
    scene.units = input.offsets.units;
  if (!options.view.empty()) {
    document.view.choices.hull_view = choice_argument<HullView>(hull_view_keys, options.view);
    document.view.camera.reset();
  }
  if (!input.item.empty()) {
    const int index = input.index_in(scene);
    if (index != document.view.selected)
      document.view = {.show = document.view.show,
                       .choices = {.hull_view = document.view.choices.hull_view}};
    scene.items = {Item(scene.items[index])};
    document.view.selected = 0;
  }
  Exported exported;
  if (format == Format::scene && !options.at && options.algorithm.empty()) {
    exported.bytes = write_scene_to_keep(document);
  } else {
    for (const Item& item : scene.items) item.finish();
    Editor editor(std::move(document));
    if (editor.subject()) check_solved(*editor.item());
    set_view(editor, options);
    if (options.triangle && !has_diagram(editor))
      print_warning(input.path, {"Its algorithm has no triangle, so --triangle does nothing."});
    exported = export_as(format, editor, export_options(editor, options));
  }
  try {
    write_file(options.output, exported.bytes);
  } catch (const Error& error) {
    throw error.within(options.output);
  }
  for (const std::string& note : exported.notes)
    std::cerr << "batten: " << options.output << ": " << note << '\n';
}

}  // namespace

void add_convert(CLI::App& program, Input& input, ConvertOptions& options) {
  CLI::App& command =
      add_command(program, "convert", "Write FILE in the format of OUT's ending", input);
  command
      .add_option(
          "OUT", options.output,
          ".json, .csv, .xlsx, .svg, .png, .tikz, .gif, .zip, .txt, .tex, .dxf, .igs, .obj or .stl")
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
  view.add_flag("--triangle", options.triangle, "With the algorithm's triangle or other diagram");
  view.add_flag("--sweep", options.sweep, "A .gif of u running over its domain, not of the steps");
  view.add_option("--each", options.each, "The figures in a .zip; by default svg")
      ->check(CLI::IsMember({"svg", "png", "tikz"}));
  view.add_flag("--no-captions", options.no_captions, "Of a .gif or a .zip");
  command.add_option("--segments", options.segments, "Of a mesh, along each direction")
      ->check(CLI::Range(1, 1000));
  command.callback([&] {
    input.names_any_units = true;
    run_convert(input, options);
  });
}

}  // namespace batten
