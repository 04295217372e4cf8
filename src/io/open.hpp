#pragma once

#include <variant>

#include "io/mesh/model_import.hpp"
#include "io/tables/table_import.hpp"

namespace batten {

/// A lesson's file, which only the app can run.
struct LessonFile {
  std::string text;
};
/// An address of an example or a lesson, which are part of the app.
struct AppLink {
  std::string address;
};
using Contents = std::variant<Opened, TableImport, ModelFile, LessonFile, AppLink>;

/// Reads a scene, a share link, a drawing or a list of patches. A table, as text or as a workbook,
/// and a mesh come back to be read with choices. The contents decide which it is. Throws `Error`.
Contents read_bytes(std::string_view file_name, std::string_view bytes);

/// What was read, with a table read by these choices. Throws `Error` or `AmbiguousTable`.
Opened open_contents(Contents contents, const TableChoices& choices, const Item* selected);

/// Both in one. Throws `Error` or `AmbiguousTable`.
Opened open_bytes(std::string_view file_name, std::string_view bytes,
                  const TableChoices& choices = {}, const Item* selected = nullptr);

}  // namespace batten
