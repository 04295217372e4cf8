#include "app/widgets/rich_text.hpp"

#include <fmt/format.h>

#include "app/widgets/paint.hpp"
#include "draw/maths/markup.hpp"
#include "steps/walkthrough.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

constexpr size_t most_kept_texts = 64;
constexpr int most_searched_steps = 300;

/// The style whose font is nearest in size, without being smaller.
TextStyle style_for(const TypeFace& face) {
  if (face.size <= font_size(TextStyle::small))
    return face.is_bold ? TextStyle::small_bold : TextStyle::small;
  return face.is_bold ? TextStyle::bold : TextStyle::body;
}

const TypeBox& set_once(Ui& ui, const std::string& markup, double width) {
  const std::pair key(markup, static_cast<int>(width));
  if (const auto kept = ui.set_texts.find(key); kept != ui.set_texts.end()) return kept->second;
  if (ui.set_texts.size() >= most_kept_texts) ui.set_texts.clear();
  const auto set = [&](const std::string& source) -> const TypeBox& {
    return ui.set_texts[key] =
               set_markup(source, key.second, font_size(TextStyle::body),
                          [&](std::string_view text, const TypeFace& face) {
                            const TextStyle style = style_for(face);
                            return ui.fonts.width(text, style) * face.size / font_size(style);
                          });
  };
  try {
    return set(markup);
  } catch (const Error&) {
    return set(as_markup(markup));
  }
}

void paint_run(const Ui& ui, const TypeRun& run, const Pixel& corner, Colour colour) {
  const TextStyle style = style_for(run.face);
  const ImFont* font = ui.fonts[style];
  const auto scale = static_cast<float>(run.face.size / font_size(style));
  const double ratio = ImGui::GetIO().DisplayFramebufferScale.x;
  const Pixel origin = corner + run.origin;
  // Only the base line is brought to a pixel, or the spaces between words would be uneven.
  const ImVec2 base = to_imgui(origin.x(), std::round(ratio * origin.y()) / ratio);
  const ImVec2 wanted(base.x, base.y - font->Ascent * scale);
  // Dear ImGui sets text at whole CSS pixels, and upright, so its vertices are moved afterwards.
  const ImVec2 whole(std::floor(wanted.x), std::floor(wanted.y));
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const int first = list.VtxBuffer.Size;
  list.AddText(font, font->FontSize * scale, whole, to_imgui(colour), run.text.data(),
               run.text.data() + run.text.size());
  for (int i = first; i < list.VtxBuffer.Size; ++i) {
    ImVec2& at = list.VtxBuffer[i].pos;
    at += wanted - whole;
    if (run.face.is_slanted)
      at.x += static_cast<float>(type_slant * (base.y - at.y - slant_pivot * run.face.size));
  }
}

/// What a symbol stands for on screen.
struct Counterpart {
  Ink ink;
  Highlight highlight;
  /// For what has no highlight.
  std::string handle;
};

std::optional<int> step_that_makes(const Editor& editor, const std::string& name) {
  const Walkthrough* walkthrough = editor.steps.walkthrough();
  const int count = walkthrough ? std::min(walkthrough->step_count(), most_searched_steps) : 0;
  for (int step = 1; step < count; ++step) {
    const std::optional<Exercise> made = walkthrough->exercise(step);
    if (made && made->answer.name == name) return step;
  }
  return std::nullopt;
}

Counterpart counterpart_of(IndexedSymbol symbol, const Editor& editor) {
  const Item* item = editor.subject();
  if (!item) return {};
  const char letter = symbol.letter;
  const std::string name = letter + subscript(symbol.index);
  // From here on, indices are the program's.
  symbol.index -= editor.notation.first_index;
  if (symbol.second_index)
    *symbol.second_index = item->net_size()
                               ? *symbol.second_index - editor.notation.first_index
                               : editor.notation.degree_from_shown(*symbol.second_index);
  if (symbol.index < 0 || symbol.second_index.value_or(0) < 0) return {};
  if (letter == 'u' && item->has_given_knots())
    return {.handle = fmt::format("knot:{}", symbol.index)};
  if (letter == 'Q' || (letter == 'P' && symbol.level > 0)) {
    const std::optional<int> step =
        step_that_makes(editor, name + (symbol.level ? superscript(*symbol.level) : ""));
    const bool is_last = letter == 'P' && item->space() && symbol.level == item->space()->degree;
    return {is_last ? Ink::of_result() : Ink::of_level(std::max(symbol.level.value_or(1), 1)),
            {.step = step}};
  }
  if (letter == 'D' && item->has_data() && symbol.index < item->point_count())
    return {.highlight = {.datum = symbol.index}};
  const std::optional<SplineSpace> space = item->space();
  const bool is_function = letter == 'N' || (letter == 'B' && symbol.second_index);
  if (letter == 'P' && item->as<MeshDefinition>() && symbol.index < item->point_count())
    return {point_ink(*item, symbol.index), {.point = symbol.index}};
  if (!space || (!item->net_size() && item->has_v()) ||
      (!is_function && letter != 'P' && letter != 'w'))
    return {};
  if (const std::optional<NetSize> net = item->net_size()) {
    if (is_function || symbol.index >= net->rows ||
        symbol.second_index.value_or(net->columns) >= net->columns)
      return {};
    const int index = symbol.index * net->columns + *symbol.second_index;
    return {Ink::of_point(*net, index), {.point = index}};
  }
  if (is_function && symbol.second_index.value_or(space->degree) != space->degree) return {};
  return {Ink::of_point(symbol.index), {.point = symbol.index}};
}

/// An exercise has a picture of its own, of one curve, whatever the editor holds.
Counterpart counterpart_in_exercise(const IndexedSymbol& symbol, const ExerciseDesk& desk) {
  if (symbol.letter == 'Q' || (symbol.letter == 'P' && symbol.level > 0))
    return {Ink::of_level(std::max(symbol.level.value_or(1), 1))};
  if (symbol.letter != 'P' || !desk.attempt()) return {};
  const int index = symbol.index - desk.attempt()->hand_in().set.notation.first_index;
  return {Ink::of_point(index), {.point = index}};
}

/// Lights the symbol and its counterpart together, and returns its colour.
Colour link_symbol(Ui& ui, const IndexedSymbol& symbol, const Rect& box, Colour plain) {
  const Counterpart other = ui.workspace.exercise_desk().is_open()
                                ? counterpart_in_exercise(symbol, ui.workspace.exercise_desk())
                                : counterpart_of(symbol, ui.editor);
  const Colour colour =
      other.ink.kind == Ink::Kind::plain ? plain : other.ink.text_colour(*ui.theme);
  if (other.highlight == Highlight{} && other.handle.empty()) return colour;
  const bool is_hovered = ImGui::IsWindowHovered() && box.contains(to_pixel(ImGui::GetMousePos()));
  if (is_hovered) {
    ui.hovered = other.highlight;
    ui.pointed_at.push_back(other.handle);
  }
  if (is_hovered || (other.handle.empty() && other.highlight == ui.editor.highlight))
    paint_box(box, colour.faded(0.18), {}, 4);
  if (ImGui::IsRectVisible(to_imgui(box.centre()), to_imgui(box.right, box.bottom)))
    ui.targets.push_back({fmt::format("symbol:{}{}", symbol.letter, symbol.index), box.centre()});
  return colour;
}

}  // namespace

double rich_text_height(Ui& ui, const std::string& markup, double width) {
  return set_once(ui, markup, width).descent;
}

void paint_rich_text(Ui& ui, const std::string& markup, const Pixel& corner, double width,
                     Colour colour) {
  const TypeBox& type = set_once(ui, markup, width);
  std::vector<Colour> inks;
  inks.reserve(type.symbols.size());
  for (const auto& [symbol, box] : type.symbols)
    inks.push_back(link_symbol(
        ui, symbol, Rect::spanning(corner + box.corners()[0], corner + box.corners()[2]).grown(2),
        colour));
  for (const TypeRun& run : type.runs)
    paint_run(ui, run, corner, run.symbol ? inks[*run.symbol] : colour);
  for (const std::vector<Pixel>& stroke : type.strokes) paint_path(corner, stroke, colour, 1.1F);
}

void rich_text(Ui& ui, const std::string& markup, Colour colour) {
  const double width = ImGui::GetContentRegionAvail().x;
  paint_rich_text(ui, markup, to_pixel(ImGui::GetCursorScreenPos()), width, colour);
  ImGui::Dummy(to_imgui(width, rich_text_height(ui, markup, width)));
}

std::string spoken_text(const std::string& markup) {
  try {
    return spoken_markup(markup);
  } catch (const Error&) {
    return markup;
  }
}

}  // namespace batten
