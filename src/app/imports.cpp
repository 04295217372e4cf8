#include "app/imports.hpp"

#include <utility>

#include "app/lessons/examples.hpp"
#include "io/large_drawing.hpp"
#include "io/open.hpp"
#include "scene/units.hpp"
#include "spline/messages.hpp"
#include "view/editor/commands.hpp"
#include "view/editor/framing.hpp"
#include "view/editor/own_scene.hpp"

namespace batten {
namespace {

/// Text without any is prose, which no choice could make a table of.
bool has_digits(const Sheet& sheet) {
  return std::any_of(sheet.rows.begin(), sheet.rows.end(), [](const SheetRow& row) {
    return std::any_of(row.cells.begin(), row.cells.end(), [](const std::string& cell) {
      return cell.find_first_of("0123456789") != std::string::npos;
    });
  });
}

}  // namespace

std::string WaitingTable::outcome() const {
  if (!before) return problem;
  std::string text = tr("Opened.");
  for (const Warning& warning : warnings) text += ' ' + warning.text;
  for (const std::string& note : notes) text += ' ' + note;
  return text;
}

std::vector<std::string> Imports::add(const Opened& opened) {
  std::vector<std::string> notes = opened.notes;
  const Scene& imported = opened.document.scene;
  if (opened.effect == Opened::Effect::replaces_item) {
    editor_.apply(imported.items[0].recipe());
  } else if (editor_.scene().items.empty() || is_untouched_example(editor_.scene())) {
    // An example that only happens to be open would be in the way of the user's own work.
    open_as_own_scene(editor_, opened.document);
  } else if (is_large_drawing(imported)) {
    notes.insert(notes.begin(),
                 tr("Opened as a scene of its own; Undo brings back the one before."));
    open_as_own_scene(editor_, opened.document);
  } else {
    const std::string units = editor_.scene().units;
    const double factor = conversion_factor(imported.units, units);
    if (factor != 1 && !imported.items[0].is_in_metres())
      notes.push_back(tr("Converted from {} to this scene’s {}.", imported.units, units));
    std::vector<Item> items = imported.items;
    for (Item& item : items) item = scaled(item, factor);
    add_items(editor_, items);
    editor_.steps.player.go_to(0);
  }
  editor_.tool = Tool::edit;
  fit_view(editor_);
  return notes;
}

void Imports::add(const std::string& file_name, TableImport source) {
  if (waiting() && tables_.front().source.join(source)) {
    tables_.front().file_name = default_name("Files of sections");
    return choose({.offsets = waiting()->choices.offsets});
  }
  if (waiting() && waiting()->before) keep();
  WaitingTable table{.file_name = file_name, .source = std::move(source), .number = ++readings_};
  read(table);
  queue(std::move(table));
}

void Imports::add(BackgroundReading& reading) {
  if (waiting() && waiting()->before) keep();
  WaitingTable table{.file_name = reading.file()->name,
                     .source = TableImport(std::move(reading.excerpt())),
                     .number = ++readings_,
                     .file = reading.file()};
  settle(table, std::move(reading.outcome()));
  queue(std::move(table));
}

void Imports::queue(WaitingTable table) {
  const bool can_be_helped =
      has_digits(table.source.sheet()) || table.source.sheet_names().size() > 1;
  if (!table.before && !can_be_helped) throw Error(Fault::syntax, table.problem);
  tables_.push_front(std::move(table));
}

void Imports::read(WaitingTable& table) {
  if (!table.file) return settle(table, outcome_of(table.source, table.choices, editor_.item()));
  settle(table, {});
  table.rereading = std::make_shared<BackgroundReading>(table.file, table.choices, editor_.item());
}

void Imports::settle(WaitingTable& table, TableOutcome outcome) {
  table.problem = std::move(outcome.problem);
  table.options = std::move(outcome.options);
  table.faulty_cell = outcome.faulty_cell;
  table.notes.clear();
  table.warnings.clear();
  table.reading = ++readings_;
  if (!outcome.opened) return;
  try {
    Document before = editor_.document();
    table.notes = add(*outcome.opened);
    table.warnings = outcome.opened->warnings;
    table.before = std::move(before);
    table.after = editor_.scene();
  } catch (const Error& error) {
    table.problem = error.what();
  }
}

void Imports::finish_rereading() {
  WaitingTable& table = tables_.front();
  const std::shared_ptr<BackgroundReading> reading = std::move(table.rereading);
  if (reading->is_stale(editor_.item())) return read(table);
  if (reading->found() == BackgroundReading::Found::other) {
    table.source = std::get<TableImport>(read_bytes(table.file->name, table.file->bytes));
    table.file.reset();
    return read(table);
  }
  if (reading->found() == BackgroundReading::Found::table)
    table.source = TableImport(std::move(reading->excerpt()));
  settle(table, std::move(reading->outcome()));
}

void Imports::cancel_rereading() {
  WaitingTable& table = tables_.front();
  table.rereading.reset();
  settle(table, {.problem = tr("the reading was cancelled")});
}

void Imports::withdraw(WaitingTable& table) {
  std::optional<Document> before = std::exchange(table.before, std::nullopt);
  if (!before) return;
  table.after = {};
  if (before->scene != editor_.scene()) editor_.undo();
  editor_.open(std::move(*before));
}

void Imports::choose(const TableChoices& choices) {
  WaitingTable& table = tables_.front();
  table.earlier_choices.push_back(std::exchange(table.choices, choices));
  withdraw(table);
  read(table);
}

void Imports::reword() {
  if (!waiting()) return;
  withdraw(tables_.front());
  read(tables_.front());
}
bool Imports::can_undo() const {
  return editor_.history().can_undo() || (waiting() && !waiting()->earlier_choices.empty());
}

void Imports::undo() {
  if (!waiting() || waiting()->earlier_choices.empty()) {
    editor_.undo();
    return;
  }
  WaitingTable& table = tables_.front();
  table.choices = std::move(table.earlier_choices.back());
  table.earlier_choices.pop_back();
  withdraw(table);
  read(table);
}

void Imports::keep() { tables_.pop_front(); }

void Imports::cancel() {
  withdraw(tables_.front());
  tables_.pop_front();
}

void Imports::keep_if_edited() {
  if (waiting() && waiting()->before && waiting()->after != editor_.history().committed()) keep();
}

}  // namespace batten
