#pragma once

#include "exercises/attempt.hpp"
#include "io/results/result_table.hpp"

namespace batten::exercises {

struct MarkedHandIn {
  /// The file's name, or which link of it.
  std::string source;
  HandIn hand_in;
  /// For each problem.
  std::vector<double> marks;
  std::vector<int> out_of;

  double total() const;
  int total_out_of() const;
};

struct Unmarked {
  std::string source;
  std::string reason;

  bool operator==(const Unmarked&) const = default;
};

struct MarkRow {
  /// The student's name, with the source if that alone would not tell the row from the others.
  std::string label;
  const MarkedHandIn* marked;
  bool shares_name = false;
};

/// A class's hand-ins. Nothing that is added goes unreported: it has a row, or is among `unmarked`.
class MarkBook {
 public:
  /// Takes a hand-in's file, or any text with links to hand-ins. A copy of one that is already
  /// there changes nothing.
  void add(const std::string& source, std::string_view bytes);
  void add_unmarked(const std::string& source, const std::string& reason);
  /// To any set, in the order that they were added.
  const std::vector<MarkedHandIn>& hand_ins() const { return marked_; }
  bool is_empty() const { return marked_.empty() && unreadable_.empty(); }

  /// The sets that were answered, the commonest first.
  std::vector<ExerciseSet> sets() const;
  /// The one that is marked: as chosen, or else the commonest.
  std::optional<ExerciseSet> set() const;
  void choose(const ExerciseSet& set) { chosen_ = set; }

  /// In order of name. Good until the next `add`.
  std::vector<MarkRow> rows() const;
  /// What could not be read, and the answers to other sets.
  std::vector<Unmarked> unmarked() const;
  /// The rows, and then with empty cells what was not marked. Throws `Error` if there are no rows.
  ResultTable table() const;

 private:
  void add_one(const std::string& source, std::string_view text);

  std::vector<MarkedHandIn> marked_;
  std::vector<Unmarked> unreadable_;
  std::optional<ExerciseSet> chosen_;
};

/// Its title, with what tells it from another of that title.
std::string describe(const ExerciseSet& set);

}  // namespace batten::exercises
