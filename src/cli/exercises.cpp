#include "cli/exercises.hpp"

#include <fmt/format.h>

#include <iostream>

#include "cli/input.hpp"
#include "exercises/exercise_file.hpp"
#include "exercises/mark_book.hpp"
#include "exercises/sheet.hpp"
#include "io/disk.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

struct SetOptions {
  std::string source;
  exercises::ExerciseSet set;
  std::vector<std::string> kinds;
  int count = 1;
  std::string student;
  std::string address = "http://127.0.0.1:8000/";
  bool solutions = false;
  bool link = false;
};

struct MarkOptions {
  std::vector<std::string> sources;
  std::string set;
  std::string output;
  bool decimal_comma = false;
};

bool is_exercise_link(const std::string& argument) {
  return exercises::holds_hand_in(argument) || exercises::holds_set(argument);
}

exercises::ExerciseSet set_argument(const std::string& source) {
  if (is_exercise_link(source)) return exercises::read_set(source);
  try {
    return exercises::read_set(decode_text(read_file(source)));
  } catch (const Error& error) {
    throw error.within(source);
  }
}

exercises::ExerciseSet set_from_flags(const SetOptions& options) {
  exercises::ExerciseSet set = options.set;
  set.counts.fill(options.kinds.empty() ? options.count : 0);
  try {
    set.title = exercises::tidy_name(set.title);
    for (const std::string& entry : options.kinds) {
      const size_t equals = entry.find('=');
      const std::optional<double> count =
          equals == std::string::npos ? options.count : parse_decimal(entry.substr(equals + 1));
      if (!count || *count != std::floor(*count) || std::abs(*count) > 1e6)
        throw WrongCall(fmt::format("--kinds: {} must end in a whole number", in_quotes(entry)));
      const exercises::Kind kind = exercises::kind_named(entry.substr(0, equals));
      set.counts[static_cast<size_t>(kind)] = static_cast<int>(*count);
    }
    set.check();
  } catch (const Error& error) {
    throw WrongCall(error.what());
  }
  return set;
}

void run_exercises(const SetOptions& options, std::ostream& out) {
  const exercises::ExerciseSet set =
      options.source.empty() ? set_from_flags(options) : set_argument(options.source);
  const std::string link =
      options.address.substr(0, options.address.find('#')) + exercises::set_fragment(set);
  const std::string student = exercises::tidy_name(options.student);
  if (options.link) {
    out << link << '\n';
  } else if (set.is_varied && student.empty()) {
    throw WrongCall("this set varies by name; give --student NAME for one sheet, or --link");
  } else {
    out << exercises::sheet_text(set, student, options.solutions) << '\n' << link << '\n';
  }
}

/// A folder gives its files, and those of the folders in it, as a course's site packs them.
void add_path(exercises::MarkBook& book, const std::string& path, bool may_descend = true) {
  std::error_code ignored;
  if (!std::filesystem::is_directory(path_of(path), ignored)) {
    try {
      book.add(path, read_file(path));
    } catch (const Error& error) {
      book.add_unmarked(path, error.what());
    }
    return;
  }
  for (const std::string& file : files_in(path)) add_path(book, file);
  if (!may_descend) return;
  std::set<std::string> folders;
  for (const auto& entry : std::filesystem::directory_iterator(path_of(path), ignored)) {
    if (entry.is_directory(ignored) && !utf8_of_path(entry.path().filename()).starts_with('.'))
      folders.insert(utf8_of_path(entry.path()));
  }
  for (const std::string& folder : folders) add_path(book, folder, false);
}

void run_mark(const MarkOptions& options, std::ostream& out) {
  const std::string ending = ending_of(options.output);
  if (!options.output.empty() && ending != ".csv" && ending != ".xlsx")
    throw WrongCall(
        fmt::format("--output: {} must end in .csv or .xlsx", in_quotes(options.output)));
  exercises::MarkBook book;
  if (!options.set.empty()) book.choose(set_argument(options.set));
  for (size_t i = 0; i < options.sources.size(); ++i) {
    if (is_exercise_link(options.sources[i]))
      book.add(fmt::format("link {}", i + 1), options.sources[i]);
    else
      add_path(book, options.sources[i]);
  }
  for (const auto& [source, reason] : book.unmarked())
    std::cerr << fmt::format("batten: {}: not marked: {}\n", shortened(source, 300), reason);
  for (const exercises::MarkRow& row : book.rows()) {
    if (!row.shares_name) continue;
    std::cerr << fmt::format("batten: {}: another hand-in has the name {} too\n",
                             shortened(row.marked->source, 300),
                             in_quotes(row.marked->hand_in.student));
  }
  const ResultTable table = book.table();
  const std::string csv =
      write_csv(table, options.decimal_comma ? DecimalMark::comma : DecimalMark::point);
  if (options.output.empty()) {
    out << csv;
    return;
  }
  try {
    write_file(options.output, ending == ".csv" ? as_csv_file(csv) : write_workbook({&table, 1}));
  } catch (const Error& error) {
    throw error.within(options.output);
  }
}

void add_exercises(CLI::App& program) {
  const auto options = std::make_shared<SetOptions>();
  CLI::App& command =
      *program.add_subcommand("exercises", "Print a set of exercises, and the link to it");
  std::string kinds = "Which kinds of problem, all by default:";
  for (const exercises::KindName& name : exercises::kind_names) kinds.append("\n").append(name.key);
  CLI::Option* source = command.add_option(
      "SET", options->source, "A link to a set, or a hand-in; without one, the flags make a set");
  command.add_option("--title", options->set.title)->excludes(source);
  command.add_option("--seed", options->set.seed, "Decides the numbers")->excludes(source);
  command.add_option("--kinds", options->kinds, kinds)
      ->type_name("KIND[=N],…")
      ->delimiter(',')
      ->excludes(source);
  command.add_option("--count", options->count, "How many of each kind")->excludes(source);
  command.add_flag("--varied", options->set.is_varied, "Other numbers for each student's name")
      ->excludes(source);
  command
      .add_flag("--by-order", options->set.notation.by_order,
                "Speak of the order k = p + 1, not the degree")
      ->excludes(source);
  command
      .add_flag_callback(
          "--from-one", [options] { options->set.notation.first_index = 1; },
          "Count points, knots and basis functions from 1")
      ->excludes(source);
  command.add_option("--student", options->student, "Whose sheet to print")->type_name("NAME");
  CLI::Option* solutions = command.add_flag("--solutions", options->solutions, "With the working");
  command.add_flag("--link", options->link, "Print only the link")->excludes(solutions);
  command.add_option("--address", options->address, "Where the page is served, for the link")
      ->type_name("URL")
      ->capture_default_str();
  command.footer(exercises::practice_notice);
  command.callback([options] { run_exercises(*options, std::cout); });
}

void add_mark(CLI::App& program) {
  const auto options = std::make_shared<MarkOptions>();
  CLI::App& command =
      *program.add_subcommand("mark", "Print a table of marks for hand-ins of exercises, as CSV");
  command.add_option("FILE", options->sources, "Hand-ins, links, text with links, or folders")
      ->required();
  command.add_option("--set", options->set, "The set to mark; by default the one most answered")
      ->type_name("LINK");
  command.add_option("--output", options->output, "Write a .csv or .xlsx file")->type_name("FILE");
  command.add_flag("--decimal-comma", options->decimal_comma,
                   "CSV with semicolons and decimal commas");
  command.footer(fmt::format("{}\n{}", exercises::marking_rule, exercises::practice_notice));
  command.callback([options] { run_mark(*options, std::cout); });
}

}  // namespace

void add_exercise_commands(CLI::App& program) {
  add_exercises(program);
  add_mark(program);
}

}  // namespace batten
