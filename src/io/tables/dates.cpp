#include "io/tables/dates.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <vector>

#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr double seconds_in_day = 86'400;
constexpr std::string_view date_digits = "0123456789";

/// In English, Spanish, French, German, Italian and Portuguese. Three letters or more will do.
constexpr std::array<std::string_view, 12> month_spellings{
    " january enero janvier januar gennaio janeiro",
    " february febrero février februar febbraio fevereiro",
    " march marzo mars märz mrz março",
    " april abril avril aprile",
    " may mayo mai maggio maio",
    " june junio juin juni giugno junho",
    " july julio juillet juli luglio julho",
    " august agosto août",
    " september septiembre septembre settembre setembro",
    " october octubre octobre oktober ottobre outubro",
    " november noviembre novembre novembro",
    " december diciembre décembre dezember dicembre dezembro"};
constexpr std::string_view weekday_spellings =
    " monday tuesday wednesday thursday friday saturday sunday";

/// From 1, or 0 unless it names exactly one.
int month_named(const std::string& word) {
  int found = 0;
  for (int month = 1; month <= 12 && word.size() >= 3; ++month) {
    if (month_spellings[month - 1].find(' ' + word) == std::string_view::npos) continue;
    if (found != 0) return 0;
    found = month;
  }
  return found;
}

struct DateFields {
  std::vector<int> numbers;
  std::vector<size_t> lengths;
  /// What stands between them, apart from spaces.
  std::string marks;
  int month = 0;
};

std::optional<DateFields> date_fields(std::string_view text) {
  constexpr std::string_view marks = " -/.,";
  DateFields fields;
  while (!text.empty()) {
    size_t length = std::min(text.find_first_not_of(date_digits), text.size());
    if (length > 4) return std::nullopt;
    if (length > 0) {
      fields.numbers.push_back(static_cast<int>(*parse_decimal(text.substr(0, length))));
      fields.lengths.push_back(length);
    } else if (marks.find(text[0]) != std::string_view::npos) {
      length = 1;
      if (text[0] != ' ') fields.marks += text[0];
    } else {
      const std::string word(text.substr(0, text.find_first_of("0123456789 -/.,")));
      length = word.size();
      const bool is_filler =
          word == "de" || word == "st" || word == "nd" || word == "rd" || word == "th" ||
          word == "日" || (length >= 3 && weekday_spellings.find(' ' + word) != std::string::npos);
      if (word == "年" || word == "月") {
        fields.marks += '-';
      } else if (!is_filler && (fields.month != 0 || (fields.month = month_named(word)) == 0)) {
        return std::nullopt;
      }
    }
    text.remove_prefix(length);
  }
  return fields;
}

std::optional<CellMoment> moment_of_day(int year, int month, int day, bool follows_order = false) {
  // As spreadsheets take a year of two digits.
  if (year < 100) year += year < 30 ? 2000 : 1900;
  if (year < 1000 || month > 12 || day > 31) return std::nullopt;
  const std::chrono::year_month_day date{std::chrono::year(year), std::chrono::month(month),
                                         std::chrono::day(day)};
  if (!date.ok()) return std::nullopt;
  return CellMoment{std::chrono::sys_days(date).time_since_epoch().count() * seconds_in_day, true,
                    false, follows_order};
}

std::optional<CellMoment> date_in(std::string_view text, DateOrder order) {
  const std::optional<DateFields> fields = date_fields(text);
  if (!fields) return std::nullopt;
  const auto& [numbers, lengths, marks, month] = *fields;
  if (month != 0) {
    // "Jan-20" may be a day or a year.
    if (numbers.size() == 1 && lengths[0] == 4) return moment_of_day(numbers[0], month, 1);
    if (numbers.size() != 2) return std::nullopt;
    if (lengths[0] == 4) return moment_of_day(numbers[0], month, numbers[1]);
    return lengths[1] % 2 == 0 ? moment_of_day(numbers[1], month, numbers[0]) : std::nullopt;
  }
  if (text.empty() || date_digits.find(text[0]) == std::string_view::npos) return std::nullopt;
  if (numbers.size() == 2 && (marks == "-" || marks == "/" || marks == "--")) {
    const int year = lengths[0] == 4 ? 0 : 1;
    const bool is_recent = numbers[year] >= 1700 && numbers[year] < 2200;
    return is_recent ? moment_of_day(numbers[year], numbers[1 - year], 1) : std::nullopt;
  }
  if (numbers.size() != 3 || (marks != "--" && marks != "//" && marks != "..")) return std::nullopt;
  if (lengths[0] == 4) return moment_of_day(numbers[0], numbers[1], numbers[2]);
  // 2-3-4 and 2-10-06 are feet, inches and eighths.
  if (lengths[2] != 4 && (lengths[2] != 2 || marks == "--")) return std::nullopt;
  if (marks == "..") return moment_of_day(numbers[2], numbers[1], numbers[0]);
  const int day = order == DateOrder::day_first ? 0 : 1;
  return moment_of_day(numbers[2], numbers[1 - day], numbers[day], true);
}

/// Seconds ahead of UTC, for "", "z", "utc", "+01", "+0100" or "-05:30".
std::optional<double> zone_offset(std::string_view text) {
  if (text.empty() || text == "z" || text == "utc" || text == "gmt") return 0;
  const std::string digits = replace_all(text.substr(1), ":", "");
  if ((text[0] != '+' && text[0] != '-') || (digits.size() != 2 && digits.size() != 4) ||
      digits.find_first_not_of(date_digits) != std::string::npos)
    return std::nullopt;
  const double minutes =
      *parse_decimal(digits.substr(0, 2)) * 60 + parse_decimal(digits.substr(2)).value_or(0);
  return (text[0] == '-' ? -60 : 60) * minutes;
}

/// The text starts with the digits of the hour and a colon. Only a date may have a zone, since
/// "10:00-11:00" is a span of time.
std::optional<double> seconds_of_clock(std::string_view text, bool has_date) {
  const size_t colon = text.find(':');
  const std::optional<double> given_hours = parse_decimal(text.substr(0, colon));
  text.remove_prefix(colon + 1);
  if (!given_hours || std::min(text.find_first_not_of(date_digits), text.size()) != 2)
    return std::nullopt;
  double hours = *given_hours;
  const double minutes = *parse_decimal(text.substr(0, 2));
  text.remove_prefix(2);
  std::optional<double> seconds = 0;
  if (text.starts_with(':')) {
    const size_t end = std::min(text.find_first_not_of("0123456789.,", 1), text.size());
    seconds = parse_decimal(replace_all(text.substr(1, end - 1), ",", "."));
    text.remove_prefix(end);
  } else if (text.starts_with('.') && !has_date) {
    // With a fraction, as in 12:30.5, it is a stopwatch's minutes and seconds.
    const std::optional<double> fraction = parse_decimal(text);
    if (!fraction || *fraction >= 1 || minutes >= 60) return std::nullopt;
    return hours * 60 + minutes + *fraction;
  }
  const std::string rest = replace_all(replace_all(text, " ", ""), ".", "");
  const bool is_of_twelve = rest == "am" || rest == "pm";
  if (is_of_twelve && hours > 12) return std::nullopt;
  if (is_of_twelve) hours = std::fmod(hours, 12) + (rest == "pm" ? 12 : 0);
  const std::optional<double> zone = is_of_twelve ? 0 : zone_offset(rest);
  if (!seconds || !zone || minutes >= 60 || *seconds >= 61 || (has_date ? hours > 24 : *zone != 0))
    return std::nullopt;
  return hours * 3600 + minutes * 60 + *seconds - *zone;
}

}  // namespace

std::optional<CellMoment> cell_moment(std::string_view cell, DateOrder order) {
  if (cell.size() < 4 || cell.size() > 48 || cell.find_first_of(date_digits) == std::string::npos)
    return std::nullopt;
  const std::string text = lower_case(cell);
  const size_t colon = text.find(':');
  if (colon == std::string::npos) return date_in(text, order);
  if (colon == 0) return std::nullopt;
  const size_t hour = text.find_last_not_of(date_digits, colon - 1) + 1;
  std::optional<CellMoment> moment = CellMoment{};
  if (hour > 0) {
    if (text[hour - 1] != ' ' && text[hour - 1] != 't') return std::nullopt;
    moment = date_in(trimmed(std::string_view(text).substr(0, hour - 1)), order);
  }
  const std::optional<double> clock =
      seconds_of_clock(std::string_view(text).substr(hour), hour > 0);
  if (!moment || !clock) return std::nullopt;
  moment->seconds += *clock;
  moment->has_time = true;
  return moment;
}

bool is_moment(std::string_view cell) {
  return cell_moment(cell, DateOrder::day_first) || cell_moment(cell, DateOrder::month_first);
}

std::string serial_date_text(double serial, bool counts_from_1904, bool shows_only_time) {
  constexpr double last_serial = 2'950'000;
  if (!(serial >= 0 && serial < last_serial)) return tr("(a date)");
  constexpr long long day_length = 86'400'000;
  const long long milliseconds = std::llround(serial * day_length);
  // A time of a few days is a duration.
  const bool has_date = shows_only_time ? serial >= 1000 : serial >= 1 || counts_from_1904;
  const long long of_day = has_date ? milliseconds % day_length : milliseconds;
  std::string clock = fmt::format("{:02}:{:02}:{:02}", of_day / 3'600'000, of_day / 60'000 % 60,
                                  of_day / 1000 % 60);
  if (of_day % 1000 != 0) clock += fmt::format(".{:03}", of_day % 1000);
  if (!has_date) return clock;
  // The system of 1900 has a 29 February, which that year had not.
  const int day = static_cast<int>(milliseconds / day_length);
  const int serial_of_1970 = counts_from_1904 ? 24'107 : day <= 60 ? 25'568 : 25'569;
  const std::chrono::year_month_day date{
      std::chrono::sys_days(std::chrono::days(day - serial_of_1970))};
  return fmt::format("{}-{:02}-{:02}{}", static_cast<int>(date.year()),
                     static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()),
                     of_day == 0 ? "" : ' ' + clock);
}

}  // namespace batten
