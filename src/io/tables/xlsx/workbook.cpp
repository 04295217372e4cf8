#include "io/tables/xlsx/workbook.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <optional>
#include <pugixml.hpp>
#include <utility>

#include "batten/error.hpp"
#include "io/tables/cell_number.hpp"
#include "io/tables/dates.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr int most_sheet_columns = 16'384;
/// Bounds the memory that a few cells far to the right, or one long text used often, could take.
constexpr size_t most_sheet_bytes = size_t{384} << 20U;

constexpr size_t most_sheets = 10'000;
constexpr size_t most_xml_nodes = 24'000'000;
constexpr size_t most_shared_strings = 4'000'000;

/// Elements, attributes and texts, each of which takes memory, counted before any is built.
size_t count_xml_nodes(std::string_view xml) {
  size_t count = 0;
  for (size_t i = 1; i < xml.size(); ++i) {
    const char before = xml[i - 1];
    if (before == '=' || (before == '<' && xml[i] != '/') || (before == '>' && xml[i] != '<'))
      ++count;
  }
  return count;
}

/// Some writers put a namespace's prefix on every name.
std::string_view local_name(std::string_view name) { return name.substr(name.find(':') + 1); }

std::vector<pugi::xml_node> children(pugi::xml_node parent, std::string_view name) {
  std::vector<pugi::xml_node> found;
  for (const pugi::xml_node node : parent) {
    if (local_name(node.name()) == name) found.push_back(node);
  }
  return found;
}

pugi::xml_node child(pugi::xml_node parent, std::string_view name) {
  return parent.find_child([&](pugi::xml_node node) { return local_name(node.name()) == name; });
}

/// One XML file of the archive, which is empty if there is none.
class XmlPart {
 public:
  XmlPart(const Archive& archive, const std::string& path)
      : bytes_(archive.read(path).value_or("")) {
    if (bytes_.empty()) return;
    if (count_xml_nodes(bytes_) > most_xml_nodes)
      throw Error(Fault::too_large,
                  tr("the workbook's part {} has more than {} elements, attributes and texts",
                     shortened(path, 60), most_xml_nodes));
    const pugi::xml_parse_result result =
        document_.load_buffer_inplace(bytes_.data(), bytes_.size());
    if (!result)
      throw Error(Fault::syntax, tr("the workbook's part {} is damaged at byte {}",
                                    shortened(path, 60), result.offset));
  }

  pugi::xml_node root() const { return document_.document_element(); }

 private:
  std::string bytes_;
  pugi::xml_document document_;
};

std::string rich_text(pugi::xml_node item) {
  std::string text = child(item, "t").child_value();
  for (const pugi::xml_node run : children(item, "r")) text += child(run, "t").child_value();
  return text;
}

Workbook::Shows shown_by_format(const std::string& code) {
  std::string letters;
  char closing = 0;
  for (size_t i = 0; i < code.size(); ++i) {
    if (closing != 0) {
      if (code[i] == closing) closing = 0;
    } else if (code[i] == '"' || code[i] == '[') {
      closing = code[i] == '"' ? '"' : ']';
    } else if (code[i] == '\\' || code[i] == '_' || code[i] == '*') {
      ++i;
    } else {
      letters += code[i];
    }
  }
  letters = lower_case(letters);
  const auto has = [&](const char* any) { return letters.find_first_of(any) != std::string::npos; };
  if (!has("dmyhs") || has("#?") || code.starts_with('0')) return Workbook::Shows::number;
  return has("dy") || !has("hs:") ? Workbook::Shows::date : Workbook::Shows::time;
}

/// The formats that ECMA-376 builds in. Those from 27 to 36 and 50 to 58 are East Asian, and those
/// from 71 are Thai.
Workbook::Shows shown_by_built_in(int id) {
  const auto within = [&](int first, int last) { return id >= first && id <= last; };
  if (within(18, 21) || within(32, 33) || within(45, 47) || within(75, 76) || within(78, 80))
    return Workbook::Shows::time;
  const bool is_date = within(14, 22) || within(27, 36) || within(50, 58) || within(71, 81);
  return is_date ? Workbook::Shows::date : Workbook::Shows::number;
}

std::vector<Workbook::Shows> read_cell_styles(pugi::xml_node styles) {
  std::map<int, Workbook::Shows> own;
  for (const pugi::xml_node format : children(child(styles, "numFmts"), "numFmt")) {
    own[format.attribute("numFmtId").as_int()] =
        shown_by_format(format.attribute("formatCode").value());
  }
  std::vector<Workbook::Shows> result;
  for (const pugi::xml_node style : children(child(styles, "cellXfs"), "xf")) {
    const int id = style.attribute("numFmtId").as_int();
    result.push_back(own.contains(id) ? own[id] : shown_by_built_in(id));
  }
  return result;
}

/// The path in the archive of `target`, as seen from `folder`, which is empty or ends in a slash.
std::string part_path(std::string folder, std::string target) {
  target = replace_all(replace_all(target, "\\", "/"), "%20", " ");
  if (target.starts_with('/')) return target.substr(1);
  while (target.starts_with("./") || target.starts_with("../")) {
    if (target[1] == '.' && folder.size() > 1)
      folder.resize(folder.rfind('/', folder.size() - 2) + 1);
    target.erase(0, target.find('/') + 1);
  }
  return folder + target;
}

/// The paths of the parts that `part` links to, by each link's id and by the end of its type.
std::map<std::string, std::string> linked_parts(const Archive& archive, const std::string& part) {
  const std::string folder = part.substr(0, part.rfind('/') + 1);
  const XmlPart links(archive, fmt::format("{}_rels/{}.rels", folder, part.substr(folder.size())));
  std::map<std::string, std::string> targets;
  for (const pugi::xml_node link : children(links.root(), "Relationship")) {
    if (targets.size() > 4 * most_sheets)
      throw Error(Fault::too_large, tr("a workbook may have {} sheets", most_sheets));
    const std::string path = part_path(folder, shortened(link.attribute("Target").value(), 255));
    const std::string_view type = link.attribute("Type").value();
    targets[link.attribute("Id").value()] = path;
    targets[std::string(type.substr(type.rfind('/') + 1))] = path;
  }
  return targets;
}

/// From 0, for a reference such as "B4"; −1 if it has no letters.
int column_of(std::string_view reference) {
  int column = 0;
  for (size_t i = 0;
       i < std::min<size_t>(reference.size(), 4) && reference[i] >= 'A' && reference[i] <= 'Z'; ++i)
    column = 26 * column + reference[i] - 'A' + 1;
  return column - 1;
}

/// With plain spaces for line breaks and for those that do not break.
std::string on_one_line(std::string text) {
  if (text.find_first_of("\n\xC2\xE2") != std::string::npos) {
    for (const char* space : {"\n", "\u00A0", "\u202F", "\u2009"})
      text = replace_all(text, space, " ");
  }
  return std::string(trimmed(text));
}

std::string cell_text(pugi::xml_node cell, const std::vector<std::string>& shared_strings,
                      const std::vector<Workbook::Shows>& styles, bool counts_from_1904) {
  const std::string_view type = cell.attribute("t").value();
  if (type == "inlineStr") return rich_text(child(cell, "is"));
  std::string value = child(cell, "v").child_value();
  if (value.empty()) return child(cell, "f") && type != "str" ? tr(no_result_cell) : "";
  if (type == "s") {
    const size_t index = child(cell, "v").text().as_uint();
    return index < shared_strings.size() ? shared_strings[index] : tr("(missing text)");
  }
  if (type == "b") return value == "0" ? "FALSE" : "TRUE";
  const size_t style = cell.attribute("s").as_uint();
  const bool is_numeric = type.empty() || type == "n";
  if (is_numeric && style < styles.size() && styles[style] != Workbook::Shows::number) {
    return serial_date_text(parse_decimal(value).value_or(-1), counts_from_1904,
                            styles[style] == Workbook::Shows::time);
  }
  // 1.234 must not turn into 1234 for the sake of text cells that have decimal commas.
  if (is_numeric && value.find('.') != std::string::npos && cell_number(value, DecimalMark::comma))
    value += '0';
  return value;
}

}  // namespace

Workbook::Workbook(std::string bytes) : archive_(std::move(bytes)) {
  std::string book_path = linked_parts(archive_, "")["officeDocument"];
  if (book_path.empty()) book_path = "xl/workbook.xml";
  if (book_path.ends_with(".bin"))
    throw Error(Fault::syntax, tr("it is a binary .xlsb workbook; save it as .xlsx"));
  const XmlPart book(archive_, book_path);
  if (local_name(book.root().name()) != "workbook")
    throw Error(Fault::syntax, tr("it is an archive, but not an .xlsx workbook; if it is a "
                                  "spreadsheet, save it as .xlsx"));
  std::map<std::string, std::string> targets = linked_parts(archive_, book_path);
  counts_from_1904_ = child(book.root(), "workbookPr").attribute("date1904").as_bool();
  for (const pugi::xml_node sheet : children(child(book.root(), "sheets"), "sheet")) {
    if (names_.size() == most_sheets)
      throw Error(Fault::too_large, tr("a workbook may have {} sheets", most_sheets));
    names_.emplace_back(sheet.attribute("name").value());
    const std::string_view state = sheet.attribute("state").value();
    hidden_.push_back(state == "hidden" || state == "veryHidden");
    paths_.push_back(targets[sheet
                                 .find_attribute([](pugi::xml_attribute one) {
                                   return local_name(one.name()) == "id";
                                 })
                                 .value()]);
  }
  if (names_.empty()) throw Error(Fault::missing, tr("the workbook has no sheets"));
  styles_ = read_cell_styles(XmlPart(archive_, targets["styles"]).root());
  const XmlPart strings(archive_, targets["sharedStrings"]);
  for (const pugi::xml_node item : children(strings.root(), "si")) {
    if (shared_strings_.size() == most_shared_strings)
      throw Error(Fault::too_large,
                  tr("a workbook may have {} different texts", most_shared_strings));
    shared_strings_.emplace_back(trimmed(rich_text(item)));
  }
}

int Workbook::first_visible() const {
  const auto found = std::find(hidden_.begin(), hidden_.end(), false);
  return found == hidden_.end() ? 0 : static_cast<int>(found - hidden_.begin());
}

Sheet Workbook::sheet(int index) const {
  const XmlPart part(archive_, paths_[index]);
  if (!part.root()) throw Error(Fault::missing, tr("its part of the workbook is missing"));
  Sheet sheet{.is_workbook = true};
  size_t bytes = 0;
  int line = 0;
  for (const pugi::xml_node row : child(part.root(), "sheetData")) {
    line = std::max(std::min(row.attribute("r").as_int(), 1'000'000'000), line + 1);
    std::vector<std::string> cells;
    int column = -1;
    for (const pugi::xml_node cell : row) {
      column = std::max(column_of(cell.attribute("r").value()), column + 1);
      const std::string text =
          on_one_line(cell_text(cell, shared_strings_, styles_, counts_from_1904_));
      if (text.empty()) continue;
      bytes += text.size() + sizeof(std::string) * (column + 1 - cells.size());
      if (column >= most_sheet_columns || bytes > most_sheet_bytes)
        throw Error(Fault::too_large, tr("it has too many cells, at row {}", line));
      cells.resize(column);
      cells.push_back(text);
    }
    cells.shrink_to_fit();
    if (!cells.empty()) sheet.rows.push_back({line, std::move(cells)});
    if (sheet.rows.size() > max_table_rows) throw too_many_rows();
  }
  return sheet;
}

}  // namespace batten
