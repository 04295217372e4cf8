#include "app/lessons/writer/writer_column.hpp"

#include <fmt/format.h>

#include <utility>

#include "app/lessons/controls.hpp"
#include "app/lessons/model/goal_doubts.hpp"
#include "app/lessons/model/lesson_file.hpp"
#include "app/widgets/column.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "scene/file/json.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr size_t most_brought_controls = 20;

std::string goal_warning(const LessonPage& page) {
  if (page.goal.empty()) return "";
  if (std::string doubt = goal_doubt(page); !doubt.empty()) return doubt;
  for (const Item& item : page.start.scene.items) item.finish();
  return !page.continues && all_hold(page.goal, Editor(page.start))
             ? tr("This goal already holds at the page’s start, so the student has nothing to do.")
             : "";
}

}  // namespace

ColumnNeeds WriterColumn::needs(const Ui& ui) {
  return {.key = "write",
          .title = tr("Write"),
          .page_key = fmt::format("draft {}", ui.workspace.draft()->page_index),
          .has_all_controls = true};
}

void WriterColumn::show(Ui& ui, const Rect& box) {
  LessonDraft& draft = *ui.workspace.draft();
  show_column(ui, box,
              {.title = tr("Writing a lesson"),
               .page_key = needs(ui).page_key,
               .tools = [&] { show_tools(ui, draft); },
               .tools_width = 128,
               .body = [&] { show_form(ui, draft); },
               .foot = [&] { show_foot(ui, draft); }});
  if (action_) {
    has_changed_ = true;
    warning_key_.clear();
    ui.attempt(std::exchange(action_, nullptr));
  }
  if (std::exchange(has_changed_, false)) ui.workspace.keep_draft();
}

void WriterColumn::turn_after(Ui& ui, std::function<void()> change, const char* outcome) {
  action_ = [&ui, outcome, change = std::move(change)] {
    change();
    ui.workspace.show_draft_page();
    if (outcome) ui.workspace.tell({outcome});
  };
}

void WriterColumn::show_tools(Ui& ui, LessonDraft& draft) {
  Workspace& workspace = ui.workspace;
  ImGui::SameLine(0, 2);
  if (button(ui, {.id = "try-lesson",
                  .text = tr("Try it"),
                  .look = ButtonLook::primary,
                  .width = 64,
                  .height = column_tool_height,
                  .tip = tr("See it as a student will")}))
    action_ = [&] { workspace.try_draft(); };
  ImGui::SameLine(0, 2);
  show_menu(ui, draft);
  ImGui::SameLine(0, 2);
  if (button(ui, {.id = "close-draft",
                  .look = ButtonLook::quiet,
                  .icon = Icon::cross,
                  .height = column_tool_height,
                  .tip = tr("Stop writing. The draft is kept")}))
    action_ = [&] { workspace.close_draft(); };
}

void WriterColumn::show_menu(Ui& ui, LessonDraft& draft) {
  const bool opens = button(ui, {.id = "draft-menu",
                                 .look = ButtonLook::quiet,
                                 .icon = Icon::chevron,
                                 .height = column_tool_height,
                                 .tip = tr("More")});
  if (!begin_menu("draft-menu", opens, 330, true)) return;
  const int index = draft.page_index;
  const int count = count_of(draft.lesson.pages);
  if (menu_entry(ui, "save-lesson", tr("Save the lesson as a file")))
    action_ = [&] { ui.workspace.save_scene(); };
  if (index > 0 && menu_entry(ui, "page-earlier", tr("Move this page earlier")))
    action_ = [&draft, index] { draft.move_page_to(index - 1); };
  if (index + 1 < count && menu_entry(ui, "page-later", tr("Move this page later")))
    action_ = [&draft, index] { draft.move_page_to(index + 1); };
  if (count > 1 && menu_entry(ui, "delete-page", tr("Delete this page")))
    turn_after(
        ui, [&] { draft.delete_page(); },
        tr("The page is deleted. The writer’s menu can bring it back."));
  if (draft.has_earlier_page() &&
      menu_entry(ui, "page-back", tr("Bring back the page last deleted or replaced")))
    turn_after(ui, [&] { draft.bring_page_back(); });
  if (menu_entry(ui, "new-lesson", tr("Start another lesson")))
    turn_after(ui, [&] { draft.replace(std::nullopt, ui.editor.document()); });
  if (draft.has_earlier_lesson() &&
      menu_entry(ui, "lesson-back", tr("Swap with the draft before this one")))
    turn_after(ui, [&] { draft.swap_with_earlier_lesson(); });
  end_menu();
}

void WriterColumn::title_field(Ui& ui, const std::string& id, std::string& title,
                               const std::string& prompt) {
  const std::optional<std::string> typed =
      settled_field(ui, {.id = id,
                         .shown = title.empty() ? prompt : title,
                         .exact = [&] { return title; },
                         .width = shared_width(1),
                         .colour = title.empty() ? ui.theme->curve : ui.theme->text});
  if (!typed) return;
  title = *typed;
  has_changed_ = true;
}

void WriterColumn::show_form(Ui& ui, LessonDraft& draft) {
  LessonPage& page = draft.page();
  title_field(ui, "lesson-title", draft.lesson.title, tr("The lesson’s title"));
  heading(ui, tr("Page {} of {}", draft.page_index + 1, draft.lesson.pages.size()));
  title_field(ui, "page-title", page.title, tr("The page’s title"));
  has_changed_ |= markup_area(ui, "page-text", page.text, tr("Its text"), 4);
  paragraph(ui,
            tr("Formulas are LaTeX: {} in a line, and {} on its own. {} marks a term, and Enter "
               "starts a paragraph.",
               "$P_1$", R"($$\sum_i N_i(u) P_i$$)", R"(\textbf{…})"),
            ui.theme->muted, TextStyle::small);
  show_scene_rows(ui, draft);
  has_changed_ |= task_form_.show(ui, page);

  std::string key = std::to_string(draft.page_index);
  for (const GoalCondition& condition : page.goal) key += json_text(condition_json(condition));
  if (std::exchange(warning_key_, key) != key) warning_ = goal_warning(page);
  if (!warning_.empty()) paragraph(ui, warning_, ui.theme->danger, TextStyle::caption);
  show_control_rows(ui, page);
}

void WriterColumn::show_scene_rows(Ui& ui, LessonDraft& draft) {
  heading(ui, tr("The scene that it starts with"));
  const float half = shared_width(2);
  if (button(ui, {.id = "take-scene",
                  .text = tr("Use the present one"),
                  .width = half,
                  .tip = tr("With its view, its u and its step")}))
    action_ = [&] {
      draft.set_scene(ui.editor.document());
      ui.workspace.tell({tr("The page now starts with this scene.")});
    };
  ImGui::SameLine();
  if (button(ui, {.id = "show-start", .text = tr("Go back to it"), .width = half}))
    turn_after(ui, [] {});
  if (ui.editor.scene() != draft.page().start.scene)
    paragraph(ui,
              tr("The present scene differs, and the page keeps its own unless you use this one."),
              ui.theme->accent, TextStyle::small);
  if (bool continues = draft.page().continues;
      draft.page_index > 0 &&
      checkbox(ui, "continues", tr("Go on from the page before"), continues))
    turn_after(ui, [&draft, continues] {
      draft.set_scene(continues ? std::nullopt : std::optional(draft.page().start));
    });
}

void WriterColumn::show_control_rows(Ui& ui, LessonPage& page) {
  heading(ui, tr("Controls"));
  if (bool is_limited = page.controls.has_value();
      checkbox(ui, "limit-controls", tr("Only those that I choose"), is_limited)) {
    page.controls = is_limited ? std::optional(std::vector<std::string>{}) : std::nullopt;
    has_changed_ = true;
  }
  if (!page.controls) return;
  std::vector<std::string>& names = *page.controls;
  for (int i = 0; i < count_of(names); ++i) {
    if (bool is_kept = true;
        checkbox(ui, "control:" + names[i], control_title(names[i]), is_kept)) {
      names.erase(names.begin() + i--);
      has_changed_ = true;
    }
  }
  const bool opens = button(ui, {.id = "add-control",
                                 .text = tr("Add a control"),
                                 .icon = Icon::chevron,
                                 .width = shared_width(1),
                                 .enabled = names.size() < most_brought_controls});
  if (!begin_menu("add-control", opens, shared_width(1))) return;
  for (const auto& [name, title] : controls_for(ui.editor)) {
    if (page.brings(name) || !menu_entry(ui, "control:" + name, title)) continue;
    names.push_back(name);
    has_changed_ = true;
  }
  end_menu();
}

void WriterColumn::show_foot(Ui& ui, LessonDraft& draft) {
  const auto arrow = [&](const char* id, const char* text, int index, const char* tip) {
    if (button(ui, {.id = id,
                    .text = text,
                    .width = 34,
                    .enabled = index >= 0 && index < count_of(draft.lesson.pages),
                    .tip = tip}))
      turn_after(ui, [&draft, index] { draft.page_index = index; });
    ImGui::SameLine();
  };
  arrow("draft-back", "←", draft.page_index - 1, tr("The page before"));
  arrow("draft-next", "→", draft.page_index + 1, tr("The next page"));
  if (button(
          ui,
          {.id = "add-page", .text = tr("Add a page from this scene"), .width = shared_width(1)}))
    action_ = [&] { draft.add_page(ui.editor.document()); };
}

}  // namespace batten
