#include "exercises/mark_book.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "batten/error.hpp"
#include "exercises/exercise_file.hpp"
#include "io/tables/xlsx/archive.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten::exercises {
namespace {

bool have_same_problems(const ExerciseSet& a, const ExerciseSet& b) {
  return a.problems_key() == b.problems_key();
}

}  // namespace

double MarkedHandIn::total() const { return std::accumulate(marks.begin(), marks.end(), 0.0); }
int MarkedHandIn::total_out_of() const { return std::accumulate(out_of.begin(), out_of.end(), 0); }

std::string describe(const ExerciseSet& set) {
  std::vector<std::string> traits{tr("seed {}", set.seed), tr("problems: {}", set.problem_count())};
  if (set.is_varied) traits.emplace_back(tr("varied by name"));
  if (set.notation.by_order) traits.emplace_back(tr("by order"));
  if (set.notation.first_index == 1) traits.emplace_back(tr("counted from 1"));
  return fmt::format("{} ({})", in_quotes(shown_text(set.title)), fmt::join(traits, ", "));
}

void MarkBook::add(const std::string& source, std::string_view bytes) {
  if (Archive::is_one(bytes))
    return add_unmarked(source, tr("it is an archive or a workbook; unpack it, or save it as CSV"));
  std::string text;
  try {
    text = decode_text(bytes);
  } catch (const Error&) {
    return add_unmarked(source, tr("it is not text, so it is not a hand-in"));
  }
  if (trimmed(text).empty()) return add_unmarked(source, tr("there is nothing in it"));
  const std::vector<std::string_view> links = hand_in_links(text);
  if (links.size() < 2) return add_one(source, text);
  for (size_t i = 0; i < links.size(); ++i) add_one(tr("{}, link {}", source, i + 1), links[i]);
}

void MarkBook::add_one(const std::string& source, std::string_view text) {
  try {
    const Attempt attempt(read_hand_in(text));
    const auto is_copy = [&](const MarkedHandIn& old) { return old.hand_in == attempt.hand_in(); };
    // Two students who gave no name may well have given the same answers.
    const auto copy = std::find_if(marked_.begin(), marked_.end(), [&](const MarkedHandIn& old) {
      return is_copy(old) && (!old.hand_in.student.empty() || old.source == source);
    });
    if (copy != marked_.end()) return;
    MarkedHandIn marked{source, attempt.hand_in()};
    for (int problem = 0; problem < count_of(attempt.problems()); ++problem) {
      marked.marks.push_back(attempt.marks(problem));
      marked.out_of.push_back(count_of(attempt.problems()[problem].steps));
    }
    marked_.push_back(std::move(marked));
  } catch (const Error& error) {
    add_unmarked(source, error.what());
  }
}

void MarkBook::add_unmarked(const std::string& source, const std::string& reason) {
  const Unmarked entry{source, reason};
  if (std::find(unreadable_.begin(), unreadable_.end(), entry) == unreadable_.end())
    unreadable_.push_back(entry);
}

std::vector<ExerciseSet> MarkBook::sets() const {
  std::vector<ExerciseSet> sets;
  std::vector<int> counts;
  for (const MarkedHandIn& marked : marked_) {
    size_t at = 0;
    while (at < sets.size() && !have_same_problems(sets[at], marked.hand_in.set)) ++at;
    if (at == sets.size()) {
      sets.push_back(marked.hand_in.set);
      counts.push_back(0);
    }
    for (++counts[at]; at > 0 && counts[at] > counts[at - 1]; --at) {
      std::swap(sets[at], sets[at - 1]);
      std::swap(counts[at], counts[at - 1]);
    }
  }
  return sets;
}

std::optional<ExerciseSet> MarkBook::set() const {
  return chosen_ || marked_.empty() ? chosen_ : sets().front();
}

std::vector<MarkRow> MarkBook::rows() const {
  const std::optional<ExerciseSet> wanted = set();
  std::multimap<std::string, const MarkedHandIn*> by_name;
  for (const MarkedHandIn& marked : marked_) {
    if (have_same_problems(marked.hand_in.set, *wanted))
      by_name.emplace(name_key(marked.hand_in.student), &marked);
  }
  std::vector<MarkRow> rows;
  for (const auto& [key, marked] : by_name) {
    const bool shares_name = !key.empty() && by_name.count(key) > 1;
    const std::string& name = marked->hand_in.student;
    rows.push_back({key.empty()   ? tr("No name ({})", marked->source)
                    : shares_name ? fmt::format("{} ({})", name, marked->source)
                                  : name,
                    marked, shares_name});
  }
  return rows;
}

std::vector<Unmarked> MarkBook::unmarked() const {
  const std::optional<ExerciseSet> wanted = set();
  std::vector<Unmarked> unmarked = unreadable_;
  for (const MarkedHandIn& marked : marked_) {
    if (have_same_problems(marked.hand_in.set, *wanted)) continue;
    unmarked.push_back(
        {marked.source, tr("it has the answers of {} to another set, {}",
                           in_quotes(marked.hand_in.student), describe(marked.hand_in.set))});
  }
  return unmarked;
}

ResultTable MarkBook::table() const {
  if (rows().empty()) throw Error(Fault::missing, tr("there is no hand-in that can be marked"));
  const InEnglish as_any_file;
  const std::vector<MarkRow> students = rows();
  const MarkedHandIn& first = *students.front().marked;
  ResultTable table{"Marks", {"Student", "Total", "Out of", "Percent", "Restarts"}};
  size_t problem = 0;
  for (size_t kind = 0; kind < kind_names.size(); ++kind) {
    for (int i = 0; i < first.hand_in.set.counts[kind]; ++i, ++problem) {
      table.header.push_back(
          fmt::format("{}. {} ({})", problem + 1, kind_names[kind].key, first.out_of[problem]));
    }
  }
  for (const auto& [label, marked, shares_name] : students) {
    const double out_of = marked->total_out_of();
    table.labels.push_back(label);
    table.values.insert(table.values.end(),
                        {marked->total(), out_of, std::round(1000 * marked->total() / out_of) / 10,
                         static_cast<double>(marked->hand_in.restarts)});
    table.values.insert(table.values.end(), marked->marks.begin(), marked->marks.end());
  }
  for (const auto& [source, reason] : unmarked()) {
    table.labels.push_back(fmt::format("Not marked: {}: {}", source, reason));
    table.values.resize(table.values.size() + table.width(), std::nan(""));
  }
  return table;
}

}  // namespace batten::exercises
