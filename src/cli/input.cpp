#include "cli/input.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <iostream>

#include "cli/kind_report.hpp"
#include "io/disk.hpp"
#include "io/mesh/cage_import.hpp"
#include "io/open.hpp"
#include "scene/kinds/hull_solution.hpp"
#include "text/expression.hpp"
#include "text/unicode.hpp"

namespace batten {

namespace {

/// What a file was read as, which settles the flags that apply to it.
enum class Source { table, model, cage, other };

/// Surfaces are a hull where one is wanted, unless there is one beside them.
void take_surfaces_as_model(const std::string& path, Contents& contents) {
  const auto* opened = std::get_if<Opened>(&contents);
  if (!opened) return;
  const Scene& scene = opened->document.scene;
  if (std::any_of(scene.items.begin(), scene.items.end(), is_hull)) return;
  std::optional<ModelFile> file = model_of_surfaces(scene, stem_of(path));
  if (!file) return;
  for (const std::string& note : opened->notes)
    std::cerr << "batten: " << path << ": " << note << '\n';
  contents = std::move(*file);
}

/// One file; or a folder or several files, which are then a hull's sections. `source` comes in as
/// `cage` if that is what is wanted.
Opened open_paths(const std::string& path, std::vector<std::string> more,
                  const TableChoices& choices, const Item* selected, Source& source) {
  const bool wants_cage = source == Source::cage;
  source = Source::table;
  const std::vector<std::string> in_folder = files_in(path);
  if (in_folder.empty() && more.empty()) {
    Contents contents = read_bytes(path, read_file(path));
    if (wants_cage) {
      source = Source::cage;
      const auto* file = std::get_if<ModelFile>(&contents);
      return cage_from_model(file ? *file : ModelFile{});
    }
    if (choices.role == TableRole::hull) take_surfaces_as_model(path, contents);
    if (!std::holds_alternative<TableImport>(contents))
      source = std::holds_alternative<ModelFile>(contents) ? Source::model : Source::other;
    return open_contents(std::move(contents), choices, selected);
  }
  if (in_folder.empty()) more.push_back(path);
  more.insert(more.end(), in_folder.begin(), in_folder.end());
  if (std::none_of(more.begin(), more.end(),
                   [](const std::string& file) { return is_offset_file_name(stem_of(file)); }))
    throw Error(Fault::missing,
                "a folder or several files are read as a hull, and there are no files of sections, "
                "such as sec3.txt");
  std::optional<TableImport> set;
  for (const std::string& file : more) {
    if (!is_offset_file_name(stem_of(file))) {
      std::cerr << "batten: " << file
                << ": Skipped, since it is not named like sec3, bul10 or LA6.\n";
      continue;
    }
    const TableImport table(stem_of(file), decode_text(read_file(file)));
    (set ? *set : set.emplace(table)).join(table);
  }

  return set->read(choices, selected);
}

/// Gives a refusal the file's name, and the flags that would help.
Opened open_or_advise(const std::string& path, const std::vector<std::string>& more,
                      const TableChoices& choices, const Item* selected, Source& source) {
  try {
    return open_paths(path, more, choices, selected, source);
  } catch (const AmbiguousTable& doubt) {
    std::string message =
        fmt::format("{}: {}; add {}:", path, doubt.what(),
                    doubt.options()[0].needs_value ? "what it needs of these" : "one of these");
    for (const TableOption& option : doubt.options())
      message += fmt::format("\n  {:23}{}", option.flag, option.label);
    throw Error(doubt.fault(), message);
  } catch (const CellError& error) {
    const std::string advice = fmt::format(
        "\n  --cell {}=… mends the cell; --use {}=skip or --use {}=skip leaves out its "
        "row or its column; --range picks the cells to read",
        cell_name(error.cell()), error.cell().line, column_letters(error.cell().column));
    throw Error(error.fault(), error.within(path).what() + (selected ? "" : advice));
  } catch (const TableError& error) {
    const std::string advice =
        "\n  --as says what the table is; --range picks the cells to read; --use says what a row "
        "or "
        "a column is; --transpose turns it";
    throw Error(error.fault(), error.within(path).what() + (selected ? "" : advice));
  } catch (const Error& error) {
    if (source != Source::model) throw error.within(path);
    throw Error(error.fault(),
                error.within(path).what() +
                    std::string("\n  --bow, --up and --centre-plane say how it lies"));
  }
}

void print_notes(const std::string& path, const Opened& opened) {
  for (const std::string& note : opened.notes)
    std::cerr << "batten: " << path << ": " << note
              << (note.starts_with("Read the sheet") ? " --sheet picks another." : "") << '\n';
  for (const Warning& warning : opened.warnings) print_warning(path, warning);
}

/// Flags that only a table has a use for are never ignored. Those that could not change a shape
/// bring only a warning, so that one call can serve files of several kinds.
void check_flags_for_other_file(const Input& input) {
  const SheetChoices& cells = input.cells;
  const OffsetChoices& offsets = input.offsets;
  const bool has_lists = !input.knots_from.empty() || !input.weights_from.empty();
  for (const auto& [flag, is_given] :
       {std::pair("--range", cells.range != CellRange{}),
        {"--use", !cells.rows.empty() || !cells.columns.empty()},
        {"--cell", !cells.mended.empty()},
        {"--transpose", cells.is_transposed},
        {"--degree", input.degree && input.knots_from.empty()},
        {"--station-spacing", offsets.station_spacing.has_value()},
        {"--length", offsets.length.has_value()},
        {"--stations", !offsets.stations.empty()},
        {"--waterline-spacing", offsets.waterline_spacing.has_value()},
        {"--waterlines", !offsets.waterlines.empty()},
        {"--beam", offsets.beam.has_value()},
        {"--x", offsets.x_runs_aft.has_value()},
        {"--breadths", offsets.has_whole_breadths.has_value()},
        {"--units cm", offsets.units == "cm"},
        {"--z", offsets.z_runs_down.has_value()},
        {"--base-line", offsets.base_is_lowest.has_value()}}) {
    if (is_given)
      throw Error(Fault::conflict,
                  fmt::format("{}: {} is for a table, and this is not one", input.path, flag));
  }
  for (const auto& [flag, is_given] :
       {std::pair("--columns", !input.columns.empty()),
        {"--as", !input.role.empty()},
        {"--sheet", !input.sheet.empty()},
        {"--dates", !input.dates.empty()},
        {"--decimal", !input.decimal.empty() && !has_lists},
        {"--units", !offsets.units.empty() && !input.names_any_units},
        {"--stations-in", offsets.stations_across.has_value()}}) {
    if (is_given)
      print_warning(input.path, {fmt::format("It is not a table, so {} does nothing.", flag)});
  }
}

void check_flags(Input input, Source source) {
  OffsetChoices& offsets = input.offsets;
  if (source == Source::cage) input.role.clear();
  if (source == Source::model) {
    input.role = input.role == "hull" ? "" : input.role;
    offsets.units.clear();
    offsets.length.reset();
    offsets.x_runs_aft = offsets.z_runs_down = offsets.base_is_lowest = std::nullopt;
  } else if (offsets.bow || offsets.up || offsets.centre_plane) {
    throw Error(
        Fault::conflict,
        fmt::format(
            "{}: --bow, --up and --centre-plane are for reading surfaces or a mesh as a hull",
            input.path));
  }
  if (source != Source::table) check_flags_for_other_file(input);
}

}  // namespace

void print_warning(const std::string& path, const Warning& warning) {
  std::cerr << fmt::format("batten: {}: warning: {}{}\n", path, warning.text,
                           warning.flags.empty() ? "" : fmt::format(" (See {}.)", warning.flags));
}

Document Input::read_document(TableChoices choices) const {
  choices.columns = columns;
  choices.sheet = sheet;
  choices.offsets = offsets;
  choices.cells = cells;
  choices.degree = degree;
  if (!decimal.empty())
    choices.decimal_mark = decimal == "comma" ? DecimalMark::comma : DecimalMark::point;
  if (!dates.empty())
    choices.date_order = dates == "dmy" ? DateOrder::day_first : DateOrder::month_first;
  if (!role.empty() && role != "cage")
    choices.role = choice_argument<TableRole>(table_role_keys, role);
  Source source = role == "cage" ? Source::cage : Source::other;
  Opened opened = open_or_advise(path, more_paths, choices, nullptr, source);
  check_flags(*this, source);
  print_notes(path, opened);
  Document document = std::move(opened.document);
  const auto apply_list = [&](const std::string& file, TableRole list) {
    Item& target = document.scene.items[index_in(document.scene)];
    const TableChoices as_list{.decimal_mark = choices.decimal_mark,
                               .role = list,
                               .degree = list == TableRole::knots ? degree : std::nullopt};
    source = Source::other;
    const Opened changed = open_or_advise(file, {}, as_list, &target, source);
    if (source != Source::table) throw Error(Fault::syntax, file + ": it is not a table");
    print_notes(file, changed);
    target = changed.document.scene.items[0].marked(target.marks());
    document.view.u = document.view.v = std::nullopt;
  };
  for (const std::string& file : knots_from) apply_list(file, TableRole::knots);
  if (!weights_from.empty()) apply_list(weights_from, TableRole::weights);
  return document;
}

const Item& Input::pick(const Scene& scene) const {
  const Item& found = find(scene);
  found.finish();
  for (const std::string& note : found.solution().notes()) std::cerr << "batten: " << note << '\n';
  return found;
}

const Item& Input::find(const Scene& scene) const {
  if (scene.items.empty()) throw Error(Fault::missing, path + ": the scene has no items");
  if (item.empty()) return scene.items.front();
  for (const Item& candidate : scene.items) {
    if (candidate.name() == item) return candidate;
  }
  std::vector<std::string> known;
  for (int index = 0; index < count_of(scene.items); ++index) {
    if (std::to_string(index) == item) return scene.items[index];
    if (index < 12)
      known.push_back(fmt::format("{} {}", index, in_quotes(scene.items[index].name())));
  }
  throw Error(Fault::missing,
              fmt::format("{}: there is no item {}; it has {}: {}", path, in_quotes(item),
                          scene.items.size(), fmt::join(known, ", ")));
}

double number_argument(const std::string& flag, const std::string& text, AngleUnit unit) {
  try {
    return parse_typed_number(text, unit);
  } catch (const Error& error) {
    if (error.fault() == Fault::not_finite) throw error.within(flag);
    throw WrongCall(flag + ": " + error.what());
  }
}

std::vector<double> list_argument(const std::string& flag, const std::string& text,
                                  AngleUnit unit) {
  std::vector<double> values;
  for (size_t start = 0; start <= text.size();) {
    const size_t end = std::min(text.find(',', start), text.size());
    values.push_back(number_argument(flag, text.substr(start, end - start), unit));
    if (!is_usable(values.back()))
      throw Error(Fault::not_finite, fmt::format("{}: {} is too large", flag, values.back()));
    start = end + 1;
  }
  return values;
}

Place place_argument(const std::string& flag, const std::string& text) {
  const std::vector<double> values = list_argument(flag, text);
  if (values.size() != 2)
    throw WrongCall(fmt::format("{} is {}; for a surface it takes U,V", flag, in_quotes(text)));
  return {values[0], values[1]};
}

Sampling sampling_argument(const Item& item, const std::optional<std::string>& samples,
                           const std::optional<std::string>& step) {
  const std::string flag = samples ? "--samples" : "--step";
  const std::string text = samples ? *samples : step.value_or("");
  const std::vector<double> values =
      item.has_v() ? list_argument(flag, text) : std::vector{number_argument(flag, text)};
  if (values.size() > 2) throw WrongCall(flag + " takes one number, or one for u and one for v");
  for (const double value : values) {
    if (!samples && value <= 0)
      throw WrongCall(fmt::format("--step is {}; it must be positive", value));
    if (samples && (value < 2 || value != std::floor(value)))
      throw WrongCall(fmt::format("--samples is {}; it must be a whole number from 2 up", value));
  }
  return {!samples, {values.front(), values.back()}};
}

void check_solved(const Item& item) {
  item.finish();
  const std::string& problem = item.solution().problem;
  if (!problem.empty())
    throw Error(Fault::missing,
                item.name().empty() ? problem : in_quotes(item.name()) + ": " + problem);
}

const Curve& curve_of(const Item& item) {
  check_solved(item);
  if (!item.curve()) throw report_of(item).lack_of_curve(item);
  return *item.curve();
}

Algorithm algorithm_argument(const std::string& key) {
  try {
    return algorithm_named(key);
  } catch (const Error& error) {
    throw WrongCall(error.what());
  }
}

std::vector<int> curve_indices(const Scene& scene) {
  std::vector<int> indices;
  for (int index = 0; index < count_of(scene.items); ++index) {
    check_solved(scene.items[index]);
    if (scene.items[index].curve()) indices.push_back(index);
  }
  return indices;
}

}  // namespace batten
