#include "io/iges/iges_records.hpp"

#include <cmath>

#include "batten/error.hpp"
#include "batten/limits.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr size_t section_column = 72;
constexpr size_t parameter_width = 64;
constexpr size_t most_iges_lines = 4'000'000;
constexpr size_t most_iges_parameters = 6'000'000;

/// Field 0 to 8 of a directory line. A blank one is 0.
int directory_field(std::string_view line, size_t field, int line_number) {
  const std::string text = replace_all(line.substr(8 * field, 8), " ", field == 8 ? "0" : "");
  const std::optional<double> value = text.empty() ? 0 : parse_decimal(text);
  if (value && *value == std::floor(*value) && std::abs(*value) < 1e9)
    return static_cast<int>(*value);
  throw Error(Fault::syntax,
              tr("line {}: {} is not a whole number", line_number, in_quotes(decode_text(text))));
}

}  // namespace

IgesParameters::IgesParameters(std::string_view text, size_t width, int first_line, char delimiter,
                               char terminator) {
  const std::string ends{delimiter, terminator};
  for (size_t at = 0;;) {
    at = std::min(text.find_first_not_of(' ', at), text.size());
    const int line = first_line + static_cast<int>(std::min(at, text.size() - 1) / width);
    // A string is its length, an H, and that many characters, which may be delimiters.
    const size_t mark = text.find_first_not_of("0123456789", at);
    const bool is_string =
        mark != std::string_view::npos && mark > at && mark - at < 9 && text[mark] == 'H';
    const size_t length = is_string ? std::stoul(std::string(text.substr(at, mark - at))) : 0;
    const size_t end = text.find_first_of(ends, is_string ? mark + 1 + length : at);
    if (end == std::string_view::npos)
      throw Error(Fault::syntax, tr("line {}: the record has no end", line));
    values_.push_back({is_string ? std::string(text.substr(mark + 1, length))
                                 : replace_all(text.substr(at, end - at), " ", ""),
                       line});
    at = bytes_ = end + 1;
    if (text[end] == terminator) return;
    if (values_.size() == most_iges_parameters)
      throw Error(Fault::too_large, tr("line {}: an entity may have {} parameters", first_line,
                                       most_iges_parameters));
  }
}

double IgesParameters::number(int index, double otherwise) const {
  if (text(index).empty()) return otherwise;
  const std::optional<double> value =
      parse_decimal(replace_all(replace_all(text(index), "D", "E"), "d", "E"));
  if (value && is_usable(*value)) return *value;
  throw Error(Fault::syntax, tr("line {}: {} is not a usable number", values_[index].line,
                                in_quotes(decode_text(text(index)))));
}

int IgesParameters::integer(int index) const {
  if (std::abs(number(index)) <= 1e8 && number(index) == std::floor(number(index)))
    return static_cast<int>(number(index));
  throw Error(Fault::syntax, tr("line {}: {} is not a whole number up to 1e8", values_[index].line,
                                in_quotes(text(index))));
}

std::vector<std::string_view> iges_lines(std::string_view bytes, size_t most) {
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
  const bool has_ends = bytes.substr(0, 200).find_first_of("\r\n") != std::string_view::npos;
  std::vector<std::string_view> lines;
  while (!bytes.empty() && lines.size() < most) {
    lines.push_back(bytes.substr(0, has_ends ? bytes.find_first_of("\r\n") : 80));
    bytes.remove_prefix(lines.back().size());
    if (has_ends && !bytes.empty()) bytes.remove_prefix(bytes.starts_with("\r\n") ? 2 : 1);
  }
  return lines;
}

IgesFile::IgesFile(std::string_view bytes) {
  const std::vector<std::string_view> lines = iges_lines(bytes, most_iges_lines + 1);
  if (lines.size() > most_iges_lines)
    throw Error(Fault::too_large, tr("an IGES file may have {} lines", most_iges_lines));
  std::vector<std::string_view> directory;
  for (size_t i = 0; i < lines.size(); ++i) {
    const int number = static_cast<int>(i) + 1;
    if (trimmed(lines[i]).empty()) continue;
    const char section = lines[i].size() > section_column ? lines[i][section_column] : ' ';
    if (section == 'T') {
      read_delimiters();
      read_directory(directory, parameters_line_ - static_cast<int>(directory.size()));
      return;
    }
    if (section == 'G' && global_.empty()) global_line_ = number;
    if (section == 'P' && parameters_.empty()) parameters_line_ = number;
    if (section == 'G') global_ += lines[i].substr(0, section_column);
    if (section == 'D') directory.push_back(lines[i]);
    if (section == 'P') parameters_ += lines[i].substr(0, parameter_width);
    if (std::string_view("SGDP").find(section) == std::string_view::npos &&
        (i == 0 || i + 1 < lines.size())) {
      throw Error(Fault::syntax,
                  tr("line {}: column 73 must name an IGES section, S, G, D, P or T", number));
    }
  }
  throw Error(Fault::syntax, tr("the IGES file is cut short at line {}", lines.size()));
}

void IgesFile::read_delimiters() {
  std::string_view rest = trimmed(global_);
  if (rest.size() < 2) throw Error(Fault::syntax, tr("the IGES file has no global section"));
  if (rest.starts_with("1H") && rest.size() > 3) delimiter_ = rest[2];
  rest.remove_prefix(rest.starts_with("1H") ? std::min<size_t>(4, rest.size()) : 1);
  if (rest.starts_with("1H") && rest.size() > 2) terminator_ = rest[2];
}

void IgesFile::read_directory(const std::vector<std::string_view>& lines, int first_line) {
  if (lines.size() % 2 != 0)
    throw Error(Fault::syntax,
                tr("line {}: the directory lacks a line", first_line + lines.size() - 1));
  for (size_t i = 0; i < lines.size(); i += 2) {
    const int line = first_line + static_cast<int>(i);
    const auto first = [&](size_t field) { return directory_field(lines[i], field, line); };
    const auto second = [&](size_t field) {
      return directory_field(lines[i + 1], field, line + 1);
    };
    const std::string_view subscript = trimmed(lines[i + 1].substr(64, 8));
    entities_.push_back(
        {first(0), second(4), first(6), first(8), std::string(trimmed(lines[i + 1].substr(56, 8))),
         subscript.find_first_not_of("0123456789") == std::string_view::npos && !subscript.empty()
             ? std::stoi(std::string(subscript))
             : 0,
         line, first(1), second(3)});
  }
}

IgesParameters IgesFile::global() const {
  return {global_, section_column, global_line_, delimiter_, terminator_};
}

size_t IgesFile::index_of(int pointer, const IgesEntity& from) const {
  if (pointer > 0 && pointer % 2 == 1 && static_cast<size_t>(pointer / 2) < entities_.size())
    return pointer / 2;
  throw Error(Fault::missing,
              tr("line {}: the entity refers to entry {}, and there is none", from.line, pointer));
}

size_t IgesFile::parameter_bytes(const IgesEntity& entity) const {
  const int last = entity.first_parameter_line + entity.parameter_line_count - 1;
  const bool are_missing = entity.first_parameter_line < 1 || entity.parameter_line_count < 1 ||
                           static_cast<size_t>(last) > parameters_.size() / parameter_width;
  return are_missing ? 0 : entity.parameter_line_count * parameter_width;
}

IgesParameters IgesFile::parameters(const IgesEntity& entity) const {
  if (parameter_bytes(entity) == 0) {
    throw Error(Fault::syntax, tr("line {}: the entity's parameters are missing", entity.line));
  }
  const int line = parameters_line_ + entity.first_parameter_line - 1;
  IgesParameters values(
      std::string_view(parameters_)
          .substr((entity.first_parameter_line - 1) * parameter_width, parameter_bytes(entity)),
      parameter_width, line, delimiter_, terminator_);
  if (values.integer(0) != entity.type)
    throw Error(Fault::syntax,
                tr("line {}: the parameters of an entity {} should start here", line, entity.type));
  return values;
}

}  // namespace batten
