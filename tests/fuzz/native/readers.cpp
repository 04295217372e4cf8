// libFuzzer's way into each reader. BATTEN_FUZZ names which; see ../run.js.

#include <cstdlib>

#include "app/lessons/model/lesson_file.hpp"
#include "exercises/exercise_file.hpp"
#include "exercises/mark_book.hpp"
#include "io/clipboard.hpp"
#include "io/courses/geomdl_reader.hpp"
#include "io/open.hpp"
#include "io/svg/pasted_path.hpp"
#include "scene/file/link.hpp"
#include "scene/file/scene_file.hpp"
#include "view/editor/step_commands.hpp"
#include "view/pane_layout.hpp"

namespace batten {
namespace {

/// Changing a zip's own bytes would seldom get past its checksums, so the input is its parts: a
/// name and its contents in turn, each ended by a zero.
std::string zipped(std::string_view bytes) {
  std::map<std::string, std::string> parts;
  const auto take = [&] {
    const std::string_view taken = bytes.substr(0, bytes.find('\0'));
    bytes.remove_prefix(std::min(taken.size() + 1, bytes.size()));
    return std::string(taken);
  };
  while (!bytes.empty() && parts.size() < 20) {
    const std::string name = take();
    parts[name] = take();
  }
  return write_archive(parts);
}

/// Takes what comes before a zero as the user's choices: a range, two uses and a mended cell, each
/// ended by a bar, and then anything at all to transpose.
SheetChoices cells_chosen_in(std::string_view& bytes) {
  std::string_view head = bytes.substr(0, bytes.find('\0'));
  bytes.remove_prefix(std::min(head.size() + 1, bytes.size()));
  const auto take = [&] {
    const std::string_view taken = head.substr(0, head.find('|'));
    head.remove_prefix(std::min(taken.size() + 1, head.size()));
    return taken;
  };
  SheetChoices cells{.range = parse_range(take())};
  cells.add_use(take());
  cells.add_use(take());
  cells.add_mended(decode_text(take()));
  cells.is_transposed = !head.empty();
  return cells;
}

Document read_as(std::string_view kind, std::string_view bytes) {
  if (kind == "scene" || kind == "shown") return read_scene(decode_text(bytes));
  if (kind == "link") return read_scene_link(bytes);
  if (kind == "lesson") return read_lesson(decode_text(bytes)).pages.back().start;
  if (kind == "workbook")
    return open_bytes("a.xlsx", bytes.starts_with("PK") ? std::string(bytes) : zipped(bytes))
        .document;
  if (kind == "picture") return {{.picture = TracedPicture{picture_to_keep(bytes).file}}};
  if (kind == "copied") {
    points_from_clipboard(decode_text(bytes));
    curves_from_item_table(decode_text(bytes));
    return {items_from_clipboard(decode_text(bytes)).value_or(Scene{})};
  }
  // These two have no ending of their own to send a damaged one their way.
  if (kind == "path") return read_path_data(decode_text(bytes)).document;
  if (kind == "geomdl") return read_geomdl("a", decode_text(bytes)).document;
  TableChoices choices;
  if (kind == "offsets")
    choices = {.role = TableRole::hull,
               .offsets = {.station_spacing = 2,
                           .waterline_spacing = 1,
                           .beam = 2,
                           .z_runs_down = bytes.size() % 2 == 1,
                           .base_is_lowest = true}};
  if (kind == "grid") choices.cells = cells_chosen_in(bytes);
  return open_bytes("a." + std::string(kind), bytes, choices).document;
}

std::optional<Document> accepted(std::string_view kind, std::string_view bytes) {
  try {
    return read_as(kind, bytes);
  } catch (const Error&) {
    return std::nullopt;
  }
}

/// Anyone can send a link, so whatever opens must also be safe to show.
void show(Document document) {
  Editor editor(std::move(document));
  editor.work(0.1);
  const Look look{light_theme(),
                  [](std::string_view text, TextStyle) { return 7.0 * count_of(text); }};
  PaneLayout pane_layout(editor, look);
  std::vector<Pane*> panes = pane_layout.lower({0, 500, 800, 720}, 200);
  panes.push_back(&pane_layout.upper({0, 0, 800, 500}));
  for (const Pane* pane : panes) {
    pane->draw();
    pane->hover(pane->frame().centre());
  }
  if (const Walkthrough* steps = editor.steps.walkthrough()) {
    steps->text(editor.steps.player.step(), 4);
    steps->diagram({0, 0, 300, 300}, moment_of(editor), look);
  }
}

/// Whatever is marked must be marked the same from its link.
void mark(std::string_view bytes) {
  exercises::MarkBook book;
  book.add("a", bytes);
  if (book.rows().empty()) return;
  write_csv(book.table());
  const exercises::MarkedHandIn& marked = book.hand_ins().front();
  const exercises::Attempt again(
      exercises::read_hand_in(exercises::hand_in_fragment(marked.hand_in)));
  if (again.hand_in() != marked.hand_in || again.total() != marked.total()) std::abort();
}

}  // namespace
}  // namespace batten

extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size) {
  static const char* const kind = std::getenv("BATTEN_FUZZ");
  if (kind && std::string_view(kind) == "hand-in") {
    batten::mark({data, size});
    return 0;
  }
  // Whatever opens must save, and open again the same.
  const std::optional<batten::Document> document =
      batten::accepted(kind ? kind : "scene", {data, size});
  if (document && batten::read_scene(batten::write_scene(*document)).scene != document->scene)
    std::abort();
  if (document && kind && std::string_view(kind) == "shown") batten::show(*document);
  return 0;
}
