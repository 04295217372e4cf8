#include "io/results/result_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "batten/error.hpp"
#include "io/tables/sheet.hpp"
#include "io/tables/xlsx/archive.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr double max_table_numbers = 5e7;
constexpr std::string_view xml_start = R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>)";
constexpr std::string_view sheet_space =
    "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
constexpr std::string_view link_space =
    "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/// Whether every number with a decimal comma would look like 1,125, which may be a thousand.
bool commas_could_group(const std::vector<double>& values) {
  return std::all_of(values.begin(), values.end(), [](double value) {
    return std::isnan(value) ||
           cell_number(replace_all(exact_text(value), ".", ","), DecimalMark::point);
  });
}

std::string sheet_xml(const ResultTable& table) {
  if (table.row_count() >= 1'048'576 || table.header.size() > 16'384) {
    throw Error(Fault::too_large, tr("a sheet holds 1048575 rows of 16384 cells, and this table "
                                     "has {} of {}; write it as CSV",
                                     table.row_count(), table.header.size()));
  }
  std::string xml = fmt::format(
      R"({}<worksheet xmlns="{}"><sheetFormatPr defaultRowHeight="15" defaultColWidth="14"/>)",
      xml_start, sheet_space);
  if (!table.labels.empty())
    xml += R"(<cols><col min="1" max="1" width="32" customWidth="1"/></cols>)";
  const auto add_text = [&](size_t row, size_t column, const std::string& text) {
    xml += fmt::format(R"(<c r="{}{}" t="inlineStr"><is><t>{}</t></is></c>)",
                       column_letters(static_cast<int>(column)), row, xml_escaped(text));
  };
  xml += R"(<sheetData><row r="1">)";
  for (size_t column = 0; column < table.header.size(); ++column)
    add_text(1, column, table.header[column]);
  const size_t first = table.labels.empty() ? 0 : 1;
  for (size_t row = 0; row < table.row_count(); ++row) {
    xml += fmt::format(R"(</row><row r="{}">)", row + 2);
    if (first > 0) add_text(row + 2, 0, table.labels[row]);
    for (size_t column = 0; column < table.width(); ++column) {
      const double value = table.values[row * table.width() + column];
      if (!std::isnan(value))
        xml += fmt::format(R"(<c r="{}{}"><v>{}</v></c>)",
                           column_letters(static_cast<int>(first + column)), row + 2,
                           exact_text(value));
    }
  }
  return xml + "</row></sheetData></worksheet>";
}

std::string links_xml(const std::string& links) {
  return fmt::format(
      R"({}<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{}</Relationships>)",
      xml_start, links);
}

}  // namespace

std::string cell_of_text(const std::string& text, char separator) {
  const bool looks_like_formula = trimmed(text).find_first_of("=+-@") == 0;
  const std::string safe = (looks_like_formula ? "'" : "") + shortened(text, 1000);
  return safe.find_first_of(std::string{separator, '"'}) == std::string::npos
             ? safe
             : '"' + replace_all(safe, "\"", "\"\"") + '"';
}

void check_table_size(double rows, double columns) {
  if (rows * columns <= max_table_numbers) return;
  throw Error(Fault::too_large,
              tr("that would be {:.6g} rows; a table holds at most {:.0f} numbers", rows,
                 max_table_numbers));
}

std::string write_csv(const ResultTable& table, DecimalMark mark) {
  const char separator = mark == DecimalMark::comma ? ';' : ',';
  const bool pads = mark == DecimalMark::comma && commas_could_group(table.values);
  std::string text;
  for (const std::string& name : table.header) text += cell_of_text(name, separator) + separator;
  text.back() = '\n';
  for (size_t k = 0; k < table.values.size(); ++k) {
    if (k % table.width() == 0 && !table.labels.empty())
      text += cell_of_text(table.labels[k / table.width()], separator) + separator;
    const std::string number = std::isnan(table.values[k]) ? "" : exact_text(table.values[k]);
    text += mark == DecimalMark::comma ? replace_all(number, ".", ",") : number;
    if (pads && number.find('.') != std::string::npos) text += '0';
    text += (k + 1) % table.width() == 0 ? '\n' : separator;
  }
  return text;
}

std::string as_csv_file(std::string csv) {
  if (std::any_of(csv.begin(), csv.end(), [](char letter) { return (letter & 0x80) != 0; }))
    csv.insert(0, "\xEF\xBB\xBF");
  return csv;
}

std::string write_workbook(std::span<const ResultTable> tables) {
  const auto part = [](const std::string& path, const char* kind) {
    return fmt::format(
        R"(<Override PartName="/{}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.{}+xml"/>)",
        path, kind);
  };
  std::map<std::string, std::string> files;
  std::string parts = part("xl/workbook.xml", "sheet.main");
  std::string sheets;
  std::string links;
  for (size_t number = 1; number <= tables.size(); ++number) {
    const std::string path = fmt::format("worksheets/sheet{}.xml", number);
    files["xl/" + path] = sheet_xml(tables[number - 1]);
    parts += part("xl/" + path, "worksheet");
    sheets += fmt::format(R"(<sheet name="{0}" sheetId="{1}" r:id="rId{1}"/>)",
                          xml_escaped(tables[number - 1].name), number);
    links += fmt::format(R"(<Relationship Id="rId{}" Type="{}/worksheet" Target="{}"/>)", number,
                         link_space, path);
  }
  files["[Content_Types].xml"] = fmt::format(
      R"({}<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">)"
      R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
      R"(<Default Extension="xml" ContentType="application/xml"/>{}</Types>)",
      xml_start, parts);
  files["_rels/.rels"] = links_xml(
      fmt::format(R"(<Relationship Id="rId1" Type="{}/officeDocument" Target="xl/workbook.xml"/>)",
                  link_space));
  files["xl/workbook.xml"] =
      fmt::format(R"({}<workbook xmlns="{}" xmlns:r="{}"><sheets>{}</sheets></workbook>)",
                  xml_start, sheet_space, link_space, sheets);
  files["xl/_rels/workbook.xml.rels"] = links_xml(links);
  return write_archive(files);
}

}  // namespace batten
