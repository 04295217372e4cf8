#include "scene/file/json.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "batten/detail/point_helpers.hpp"
#include "batten/limits.hpp"
#include "scene/file/long_lists.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr int max_nesting = 64;
constexpr int max_fields = 200;

constexpr int max_json_values = 9'000'000;

Error syntax_error(std::string_view text, size_t bytes_read) {
  if (bytes_read > text.size()) {
    return {Fault::syntax,
            tr("the JSON is cut short at line {}", std::count(text.begin(), text.end(), '\n') + 1)};
  }
  const std::string_view before = text.substr(0, bytes_read - 1);
  const size_t line_start = before.rfind('\n') + 1;  // npos + 1 is 0.
  size_t from = std::max(line_start, before.size() - std::min<size_t>(before.size(), 12));
  while (from > line_start && (text[from] & 0xC0) == 0x80) --from;
  const std::string_view rest = text.substr(from);
  return {Fault::syntax,
          tr("the JSON is broken at line {}, column {}, near: {}",
             std::count(before.begin(), before.end(), '\n') + 1, bytes_read - line_start,
             shortened(trimmed(rest.substr(0, rest.find('\n'))), 28))};
}

std::string describe(const Json& value) {
  if (value.is_object()) return tr("an object");
  if (value.is_array()) return tr("a list of {}", value.size());
  if (value.is_string()) return in_quotes(value.get_ref<const std::string&>());
  return value.dump();
}

std::string scalar_text(const Json& value) {
  if (value.is_number_float()) return exact_text(value.get<double>());
  return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

void append_json(std::string& text, const Json& value, int depth) {
  if (!value.is_structured()) {
    text += scalar_text(value);
    return;
  }
  const bool flat =
      value.empty() ||
      (value.is_array() && std::none_of(value.begin(), value.end(),
                                        [](const Json& entry) { return entry.is_structured(); }));
  const auto new_line = [&](int level) {
    if (!flat) text.append("\n").append(2 * static_cast<size_t>(level), ' ');
  };
  text += value.is_array() ? '[' : '{';
  for (auto entry = value.begin(); entry != value.end(); ++entry) {
    if (entry != value.begin()) text += flat ? ", " : ",";
    new_line(depth + 1);
    if (value.is_object()) text += scalar_text(entry.key()) + ": ";
    append_json(text, *entry, depth + 1);
  }
  new_line(depth);
  text += value.is_array() ? ']' : '}';
}

}  // namespace

void check_json_size(std::string_view text) {
  int values = 0;
  // For each list or object that is open. Finding a field takes time in proportion to their number.
  std::vector<int> field_counts;
  bool in_string = false;
  for (size_t i = 0; i < text.size(); ++i) {
    const char letter = text[i];
    if (letter == '"') in_string = !in_string;
    if (!in_string && (letter == ',' || letter == '[' || letter == '{' || letter == ':') &&
        ++values > max_json_values)
      throw Error(Fault::too_large, tr("the JSON has more than {} values", max_json_values));
    if (in_string) {
      i += letter == '\\' ? 1 : 0;
    } else if (letter == ']' || letter == '}') {
      if (!field_counts.empty()) field_counts.pop_back();
    } else if (letter == '[' || letter == '{') {
      field_counts.push_back(0);
      if (count_of(field_counts) > max_nesting)
        throw Error(Fault::too_large, tr("the JSON is nested more than {} deep", max_nesting));
    } else if (letter == ':' && !field_counts.empty() && ++field_counts.back() > max_fields) {
      throw Error(Fault::too_large,
                  tr("an object in the JSON has more than {} fields", max_fields));
    }
  }
}

Json parse_json(std::string_view text) {
  check_json_size(text);
  try {
    return Json::parse(text);
  } catch (const Json::parse_error& error) {
    throw syntax_error(text, std::max<size_t>(error.byte, 1));
  } catch (const Json::out_of_range& error) {
    const std::string_view reason = error.what();
    throw Error(Fault::not_finite,
                tr("the number {} is too large", shortened(reason.substr(reason.find('\'')), 40)));
  }
}

std::string json_text(const Json& value) {
  std::string text;
  append_json(text, value, 0);
  return text + '\n';
}

Json json_of(const Point& point, int dimension) {
  return std::vector<double>(point.data(), point.data() + dimension);
}

Json json_of(std::span<const Point> points, int dimension) {
  Json list = Json::array();
  for (const Point& point : points) list.push_back(json_of(point, dimension));
  return list;
}

Field Field::operator[](const std::string& key) const {
  if (std::optional<Field> member = find(key)) return *member;
  throw Error(Fault::missing, path_.empty() ? tr("\"{}\" is missing", key)
                                            : tr("\"{}\" is missing from {}", key, path_));
}

std::optional<Field> Field::find(const std::string& key) const {
  if (!value_->is_object()) refuse(tr("it must be an object"));
  const auto member = value_->find(key);
  if (member == value_->end() || member->is_null()) return std::nullopt;
  return Field(*member, path_.empty() ? key : path_ + "." + key);
}

void Field::allow_only(std::initializer_list<std::string_view> keys) const {
  if (!value_->is_object()) refuse(tr("it must be an object"));
  std::vector<std::string_view> allowed(keys);
  allowed.insert(allowed.end(), further_keys_.begin(), further_keys_.end());
  for (const auto& member : value_->items()) {
    if (std::find(allowed.begin(), allowed.end(), member.key()) != allowed.end()) continue;
    throw Error(Fault::syntax, tr("there is no field {}; the fields are {}",
                                  in_quotes(member.key()), fmt::join(allowed, ", ")));
  }
}

Field Field::allowing(std::span<const std::string_view> keys) const {
  Field field = *this;
  field.further_keys_ = keys;
  return field;
}

std::vector<Field> Field::elements() const {
  if (!value_->is_array()) refuse(tr("it must be a list"));
  std::vector<Field> result;
  result.reserve(value_->size());
  for (const Json& element : *value_) {
    result.emplace_back(element, fmt::format("{}[{}]", path_, result.size()));
  }
  return result;
}

double Field::number() const {
  if (!value_->is_number()) refuse(tr("it must be a number"));
  const auto value = value_->get<double>();
  if (!is_usable(value)) refuse(tr("it must be within ±{}", max_magnitude), Fault::not_finite);
  return value;
}

int Field::integer() const {
  if (!value_->is_number() || number() != std::floor(number()))
    refuse(tr("it must be a whole number"));
  if (std::abs(number()) > 1e9) refuse(tr("it must be within ±1000000000"), Fault::too_large);
  return static_cast<int>(number());
}

bool Field::boolean() const {
  if (!value_->is_boolean()) refuse(tr("it must be true or false"));
  return value_->get<bool>();
}

std::string Field::text() const {
  if (!value_->is_string()) refuse(tr("it must be text in quotation marks"));
  return value_->get<std::string>();
}

int Field::one_of(std::span<const std::string_view> words) const {
  const auto word = std::find_if(words.begin(), words.end(),
                                 [&](std::string_view one) { return *value_ == one; });
  if (word == words.end()) refuse(tr("it must be one of {}", fmt::join(words, ", ")));
  return static_cast<int>(word - words.begin());
}

std::vector<double> Field::numbers() const {
  if (std::optional<LongList> apart = take_long_list(*value_)) return std::move(apart->numbers);
  std::vector<double> result;
  for (const Field& element : elements()) result.push_back(element.number());
  return result;
}

Point Field::point() const {
  if (!value_->is_array() || value_->size() < 2 || value_->size() > 3) {
    refuse(tr("it must be a list of 2 or 3 coordinates"));
  }
  const std::vector<double> values = numbers();
  return {values[0], values[1], values.size() == 3 ? values[2] : 0};
}

PointList Field::points() const {
  if (std::optional<LongList> apart = take_long_list(*value_))
    return {std::move(apart->points), value_->back() == 3 ? 3 : 2};
  PointList list;
  for (const Field& element : elements()) {
    list.points.push_back(element.point());
    if (list.points.size() == 1) list.dimension = count_of(element.json());
    if (count_of(element.json()) != list.dimension) {
      element.refuse(tr("it must be a list of {} like the first point", list.dimension));
    }
  }
  return list;
}

void Field::refuse(std::string_view demand, Fault fault) const {
  throw Error(fault, path_.empty() ? tr("this is {}; {}", describe(*value_), demand)
                                   : tr("{} is {}; {}", path_, describe(*value_), demand));
}

}  // namespace batten
