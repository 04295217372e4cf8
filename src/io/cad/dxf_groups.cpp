#include "io/cad/dxf_groups.hpp"

#include <charconv>

#include "batten/error.hpp"
#include "batten/limits.hpp"
#include "io/cad/dxf_names.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

std::optional<int> whole_text(std::string_view text) {
  int value = 0;
  const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  return error == std::errc() && stop == text.data() + text.size() ? std::optional(value)
                                                                   : std::nullopt;
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(text.size(), line.size() + 1));
  return trimmed(line);
}

}  // namespace

double DxfGroup::number() const {
  const std::optional<double> parsed = parse_decimal(value);
  if (parsed && is_usable(*parsed)) return *parsed;
  throw Error(parsed ? Fault::not_finite : Fault::syntax,
              parsed ? tr("line {}: {} is not a usable number", line, in_quotes(value))
                     : tr("line {}: {} is not a number", line, in_quotes(value)));
}

int DxfGroup::integer() const {
  if (std::abs(number()) <= 1e9 && number() == std::floor(number()))
    return static_cast<int>(number());
  throw Error(Fault::syntax, tr("line {}: {} is not a whole number", line, in_quotes(value)));
}

const DxfGroup* DxfRecord::find(int code) const {
  const auto found = std::find_if(groups.begin(), groups.end(),
                                  [&](const DxfGroup& group) { return group.code == code; });
  return found == groups.end() ? nullptr : &*found;
}

std::string DxfRecord::text(int code) const {
  return find(code) ? dxf_unescaped(find(code)->value) : "";
}

std::vector<double> DxfRecord::numbers(int code) const {
  std::vector<double> values;
  for (const DxfGroup& group : groups) {
    if (group.code == code) values.push_back(group.number());
  }
  return values;
}

std::vector<Point> DxfRecord::points(int code) const {
  std::vector<Point> result;
  size_t y_count = 0;
  for (const DxfGroup& group : groups) {
    if (group.code == code) result.emplace_back(group.number(), 0, 0);
    if (group.code == code + 10) ++y_count;
    if (group.code != code + 10 && group.code != code + 20) continue;
    if (result.empty() || y_count != result.size())
      throw Error(Fault::syntax, tr("line {}: a point lacks its x or its y", group.line));
    result.back()[(group.code - code) / 10] = group.number();
  }
  if (y_count != result.size())
    throw Error(Fault::syntax,
                tr("line {}: a point of the {} lacks its y", line, shortened(type, 20)));
  return result;
}

std::vector<DxfRecord> read_dxf_records(std::string_view text) {
  constexpr int comment = 999;
  constexpr int max_lines = 16'000'000;
  std::vector<DxfRecord> records;
  int line = 0;
  while (text.find_first_not_of(" \t\n") != std::string_view::npos) {
    const std::string_view code_text = take_line(text);
    const std::optional<int> code = whole_text(code_text);
    if (!code)
      throw Error(Fault::syntax,
                  tr("line {}: {} is not a DXF group code", line + 1, in_quotes(code_text)));
    const std::string_view value = take_line(text);
    line += 2;
    if (line > max_lines) throw Error(Fault::too_large, tr("a DXF may have {} lines", max_lines));
    if (code == 0 && value == "EOF") return records;
    if (code == 0) records.push_back({value, line, {}});
    if (*code == 0 || *code == comment || records.empty()) continue;
    records.back().groups.push_back({*code, value, line});
    records.back().bytes += code_text.size() + value.size() + 2;
  }
  if (records.empty() || records.back().type != "ENDSEC")
    throw Error(Fault::syntax, tr("the DXF is cut short at line {}", line));
  return records;
}

}  // namespace batten
