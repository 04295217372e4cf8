#pragma once

#include <deque>

#include "io/background/reading_job.hpp"
#include "view/editor/editor.hpp"

namespace batten {

/// A table whose reading the user can still change.
struct WaitingTable {
  std::string file_name;
  TableImport source;
  TableChoices choices;
  /// Why it is not in the scene, and the answers that would settle that, if it is a question.
  std::string problem;
  std::vector<TableOption> options;
  std::vector<std::string> notes;
  std::vector<Warning> warnings;
  /// The cell that the problem lies in, if it is one.
  std::optional<CellAt> faulty_cell;
  /// These tell it from every other table, and its last reading from every other.
  int number = 0;
  int reading = 0;
  /// Set while it is in the scene: how things stood before, and the scene with it.
  std::optional<Document> before;
  Scene after;
  /// For undo.
  std::vector<TableChoices> earlier_choices;
  /// Set for one that is read in the background, whose `source` is then only an excerpt.
  std::shared_ptr<const LargeFile> file;
  /// While there is one, it is out of the scene, and `source` is from the reading before.
  std::shared_ptr<BackgroundReading> rereading;

  /// Its problem, or else its warnings and notes, for a screen reader.
  std::string outcome() const;
};

/// Brings what files hold into the editor. A table goes in at once where its meaning is clear, and
/// then waits, so that the user can see it and say that it is something else.
class Imports {
 public:
  explicit Imports(Editor& editor) : editor_(editor) {}

  /// One entry of undo. Returns any notes, with its own. Throws `Error`.
  std::vector<std::string> add(const Opened& opened);
  /// Throws `Error` if no choice could help.
  void add(const std::string& file_name, TableImport source);
  /// The same, for a reading that is over and has found a table.
  void add(BackgroundReading& reading);

  /// Null unless a table is waiting.
  const WaitingTable* waiting() const { return tables_.empty() ? nullptr : &tables_.front(); }
  /// Reads it again, in place of the last reading.
  void choose(const TableChoices& choices);
  /// The same, so that what it says of the table is in a new language.
  void reword();
  /// Takes back the last change of the waiting table's choices, or else the editor's last edit.
  void undo();
  bool can_undo() const;
  /// Those behind the waiting one.
  int queued_count() const { return std::max(count_of(tables_) - 1, 0); }
  void keep();
  void cancel();

  /// Null unless the waiting table is being read again in the background.
  const BackgroundReading* rereading() const {
    return waiting() ? waiting()->rereading.get() : nullptr;
  }
  /// Goes on with that. Returns whether it is time to finish it.
  bool work() { return tables_.front().rereading->work(); }
  void finish_rereading();
  void cancel_rereading();

  /// Any other edit keeps it too. Call after each frame.
  void keep_if_edited();

 private:
  void queue(WaitingTable table);
  void read(WaitingTable& table);
  void settle(WaitingTable& table, TableOutcome outcome);
  void withdraw(WaitingTable& table);

  Editor& editor_;
  std::deque<WaitingTable> tables_;
  int readings_ = 0;
};

}  // namespace batten
