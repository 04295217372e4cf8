#pragma once

#include <variant>

#include "io/table_import.hpp"

namespace batten {

/// Reads a scene, a share link, a DXF or an IGES file. A table, as text or as a workbook, comes
/// back to be read with choices. The contents decide which it is. Throws `Error`.
std::variant<Opened, TableImport> read_bytes(std::string_view file_name, std::string_view bytes);

/// The same, reading a table too. Throws `Error` or `AmbiguousTable`.
Opened open_bytes(std::string_view file_name, std::string_view bytes,
                  const TableChoices& choices = {}, const Item* selected = nullptr);

}  // namespace batten
