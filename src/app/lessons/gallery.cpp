#include "app/lessons/gallery.hpp"

#include "app/lessons/examples.hpp"
#include "app/panels/dialogs.hpp"
#include "app/widgets/widgets.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr float card_gap = 12;
constexpr double card_padding = 10;
constexpr double least_card_width = 190;

std::string progress_words(const Progress& progress) {
  const int done = progress.done_count();
  if (done == count_of(progress.pages)) return tr_as("lesson’s progress", "Done");
  return done == 0 ? ""
                   : tr_count(progress.pages.size(), "{} of {} page", "{} of {} pages", done,
                              progress.pages.size());
}

/// What else belongs with the lessons. Returns whether one was chosen.
bool show_teaching_tools(Ui& ui) {
  const bool sets_exercises = button(ui, {.id = "exercises", .text = tr("Exercises")});
  ImGui::SameLine();
  const bool writes = button(ui, {.id = "write-lesson", .text = tr("Write a lesson")});
  if (sets_exercises) ui.workspace.open_exercises();
  if (writes) ui.workspace.open_draft();
  return sets_exercises || writes;
}

}  // namespace

std::vector<Gallery::Card> Gallery::cards_of(Shelf shelf, Storage& storage) {
  std::vector<Card> cards;
  for (const CatalogueEntry& entry :
       shelf == Shelf::lessons ? lesson_catalogue() : example_catalogue()) {
    if (shelf == Shelf::lessons) {
      const Lesson lesson = built_in_lesson(entry.name);
      cards.push_back({entry, std::to_string(cards.size() + 1) + ". " + lesson.title,
                       lesson.summary, lesson.pages[lesson.pages.size() / 2].start,
                       progress_words(read_progress(storage, lesson))});
    } else {
      const Document example = read_example(entry.name);
      const Scene& scene = example.scene;
      cards.push_back(
          {entry, shown_text(scene.title),
           shown_text(scene.note) + (scene.credit.empty() ? "" : "\n" + shown_text(scene.credit)),
           example});
    }
  }
  return cards;
}

bool Gallery::show_card(Ui& ui, PaneHost& panes, const Look& look, Card& card,
                        const std::string& id, const Pixel& size) {
  const bool clicked = hit_area(ui, id, to_imgui(size), card.title + ". " + card.text);
  const Rect box = last_item_box();
  if (ImGui::IsItemVisible()) {
    const Theme& theme = *ui.theme;
    paint_box(box, theme.canvas, ImGui::IsItemHovered() ? theme.accent : theme.border, 8);
    if (!card.thumbnail) card.thumbnail.emplace(card.document, look);
    const Rect picture =
        Rect{box.left, box.top, box.right, box.top + std::round(Thumbnail::aspect * size.x())}
            .grown(-4);
    panes.paint(ui, card.thumbnail->in(picture));
    if (!card.progress.empty()) {
      const double half = ui.fonts.width(card.progress, TextStyle::small_bold) / 2 + 8;
      const Pixel centre(box.right - half - 7, box.top + 17);
      paint_box(Rect::around(centre, {half, 10}), theme.point_ink(2), {}, 10);
      paint_label(ui, {card.progress, centre, theme.canvas, TextStyle::small_bold});
    }
    double y = picture.bottom + 6;
    const double width = size.x() - 2 * card_padding;
    y += paint_paragraph(ui, card.title, {box.left + card_padding, y}, width, theme.text,
                         TextStyle::medium) +
         2;
    paint_paragraph(ui, card.text, {box.left + card_padding, y}, width, theme.muted,
                    TextStyle::small);
  }

  return clicked;
}

void Gallery::show(Ui& ui, PaneHost& panes, const Look& look) {
  if (!ui.gallery) cards_.clear();
  if (!begin_dialog("gallery", ui.gallery.has_value(), 1120)) return;
  const bool has_lessons = ui.gallery == Shelf::lessons;
  if (cards_.empty()) cards_ = cards_of(*ui.gallery, ui.workspace.host().storage());
  if (dialog_title(ui, has_lessons ? tr("Lessons") : tr("Examples"))) ui.gallery.reset();
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {card_gap, 8});
  ImGui::BeginChild(has_lessons ? "lessons" : "examples",
                    {0, std::min(ImGui::GetIO().DisplaySize.y - 110, 900.0F)}, 0,
                    ImGuiWindowFlags_AlwaysVerticalScrollbar);
  if (has_lessons && show_teaching_tools(ui)) ui.gallery.reset();
  const int columns = std::max(2, static_cast<int>(shared_width(1) / least_card_width));
  const double width =
      std::floor((shared_width(1) - 4 + card_gap) / static_cast<float>(columns)) - card_gap;
  for (auto row = cards_.begin(); row != cards_.end();) {
    if (row == cards_.begin() || row[-1].entry.topic != row->entry.topic)
      heading(ui, tr_as("topic", row->entry.topic.c_str()));
    auto end = row;
    double text_height = 0;
    for (; end != cards_.end() && end - row < columns && end->entry.topic == row->entry.topic;
         ++end)
      text_height =
          std::max(text_height,
                   paragraph_height(ui, end->title, TextStyle::medium, width - 2 * card_padding) +
                       paragraph_height(ui, end->text, TextStyle::small, width - 2 * card_padding));
    for (; row != end; ++row) {
      const std::string& name = row->entry.name;
      if (show_card(ui, panes, look, *row, (has_lessons ? "menu:lesson:" : "menu:example:") + name,
                    {width, std::round(Thumbnail::aspect * width) + text_height + 14})) {
        has_lessons ? ui.workspace.open_lesson(built_in_lesson(name))
                    : ui.workspace.open(row->document);
        ui.gallery.reset();
      }
      if (row + 1 != end) ImGui::SameLine();
    }
  }
  ImGui::EndChild();
  ImGui::PopStyleVar();
  if (!ui.gallery) ImGui::CloseCurrentPopup();
  ImGui::EndPopup();
}

}  // namespace batten
