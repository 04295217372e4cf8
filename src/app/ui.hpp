#pragma once

#include <imgui.h>

#include "app/editing/editing_state.hpp"
#include "app/input/key_focus.hpp"
#include "app/panels/export_menu.hpp"
#include "app/panels/figure_export.hpp"
#include "app/panels/practice_form.hpp"
#include "app/panels/surface_form.hpp"
#include "app/widgets/fonts.hpp"
#include "app/widgets/text_audit.hpp"
#include "app/workspace.hpp"
#include "draw/maths/type_box.hpp"

namespace batten {

/// A control's place in this frame, for `window.batten.status()`.
struct Target {
  std::string id;
  Pixel at;
};

/// The one text field that is being typed in, or whose text was refused.
struct FieldState {
  ImGuiID id = 0;
  std::string text;
  std::string initial_text;
  Place initial_place{};
  std::string error;
  Rect box;
  /// Whether it takes paragraphs, and so keeps the line ends of what is pasted.
  bool has_lines = false;
};

enum class Shelf { examples, lessons };

/// What every panel and widget works with.
struct Ui {
  Workspace& workspace;
  Editor& editor;
  const Fonts& fonts;
  const Theme* theme;
  std::vector<Target> targets;
  FieldState field;
  /// What the pointer is over in this frame. It becomes the editor's highlight.
  Highlight hovered;
  /// The ids of the handles to ring in this frame.
  std::vector<std::string> pointed_at;
  /// Markup as it was last set, by its width.
  std::map<std::pair<std::string, int>, TypeBox> set_texts;
  /// Whether a field had the keyboard as the frame began, and so may have used its Enter or Esc.
  bool was_typing = false;
  /// False in a pass that only takes input, which must stay quick.
  bool is_drawing = false;
  KeyFocus focus;
  /// Null except in tests.
  TextAudit* audit = nullptr;
  bool show_help = false;
  /// What the gallery shows, while it is open.
  std::optional<Shelf> gallery;
  bool is_presenting = false;
  bool presents_plots = false;
  bool presents_diagram = false;
  /// Which of these are on screen, so that a lesson's page need not repeat their controls.
  bool shows_player = false;
  bool shows_strip = false;
  /// False while the item has other views in its place.
  bool shows_canvas = true;
  ContextMenu menu;
  NoteForm note_form;
  ScaleForm scale_form;
  PracticeForm practice_form;
  SurfaceForm surface_form;
  TableForm table_form;
  FigureForm figure_form;
  /// For a parallel curve, once the user has given one.
  std::optional<double> offset_tolerance;
  /// Where the canvas is, and how high the plots are, which an exported figure keeps.
  Rect canvas;
  double plot_height = 0;
  bool exports_plots = true;

  void present(bool is_on) {
    is_presenting = is_on;
    focus.clear();
    workspace.host().set_full_screen(is_on);
  }
  /// Runs an edit, and shows its error if it throws one.
  bool attempt(const std::function<void()>& action) const { return workspace.attempt(action); }
};

inline ImVec2 to_imgui(double x, double y) {
  return {static_cast<float>(x), static_cast<float>(y)};
}
inline ImVec2 to_imgui(const Pixel& at) { return to_imgui(at.x(), at.y()); }
inline Pixel to_pixel(const ImVec2& at) { return {at.x, at.y}; }
inline ImU32 to_imgui(Colour colour) {
  return IM_COL32(colour.red, colour.green, colour.blue, colour.alpha);
}

/// The box of the widget just added.
inline Rect last_item_box() {
  return Rect::spanning(to_pixel(ImGui::GetItemRectMin()), to_pixel(ImGui::GetItemRectMax()));
}

}  // namespace batten
