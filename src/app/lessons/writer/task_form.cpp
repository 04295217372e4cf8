#include "app/lessons/writer/task_form.hpp"

#include <fmt/format.h>

#include <utility>

#include "app/widgets/form_rows.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/rich_text.hpp"
#include "app/widgets/text_area.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "draw/maths/markup.hpp"
#include "spline/messages.hpp"
#include "text/expression.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr float removal_width = 28;
constexpr int most_listed = 20;

/// A field for a number or a point. Returns the new value, once it is left.
std::optional<Point> value_field(Ui& ui, const std::string& id, const Point& value, int dimension,
                                 float width) {
  const std::optional<std::string> typed =
      settled_field(ui, {.id = id,
                         .shown = answer_text(value, dimension),
                         .apply = [=](const std::string& text) { parse_answer(text, dimension); },
                         .width = width});
  return typed ? std::optional(parse_answer(*typed, dimension)) : std::nullopt;
}

/// It may be left empty, if `other` is not. Returns whether it changed.
bool bound_field(Ui& ui, const std::string& id, const std::string& label,
                 std::optional<double>& bound, const std::optional<double>& other, float width) {
  const auto parsed = [&](const std::string& text) -> std::optional<double> {
    if (!trimmed(text).empty()) return parse_typed_number(text);
    if (!other) throw Error(Fault::missing, tr("a condition needs at least one bound"));
    return std::nullopt;
  };
  row_label(ui, label, 58);
  const std::optional<std::string> typed = settled_field(
      ui,
      {.id = id, .shown = bound ? typed_text(*bound) : "", .apply = parsed, .width = width - 58});
  if (typed) bound = parsed(*typed);
  return typed.has_value();
}

bool adding_button(Ui& ui, const std::string& id, const std::string& text, bool has_room) {
  return has_room && button(ui, {.id = id, .text = text, .height = 26});
}

}  // namespace

bool markup_area(Ui& ui, const std::string& id, std::string& markup, const std::string& prompt,
                 int least_lines) {
  const bool has_changed = text_area(ui, id, markup, prompt, least_lines);
  // It stays while there are formulas, so that leaving the field moves nothing under the pointer.
  if (markup.find_first_of("$\\{}") == std::string::npos) return has_changed;
  try {
    spoken_markup(markup);
    rich_text(ui, markup, ui.theme->muted);
  } catch (const Error& error) {
    paragraph(ui, as_sentence(error.what()), ui.theme->danger, TextStyle::caption);
  }
  return has_changed;
}

void TaskForm::text(Ui& ui, const std::string& id, std::string& markup, const std::string& prompt) {
  if (markup_area(ui, id, markup, prompt)) has_changed_ = true;
}

template <class Entry>
bool TaskForm::offer_removal(Ui& ui, const std::string& id, std::vector<Entry>& list, int index) {
  ImGui::SameLine(0, 0);
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() + shared_width(1) - removal_width);
  if (!button(ui, {.id = fmt::format("remove-{}:{}", id, index),
                   .look = ButtonLook::quiet,
                   .icon = Icon::cross,
                   .height = removal_width,
                   .tip = tr("Remove")}))
    return false;
  list.erase(list.begin() + index);
  return has_changed_ = true;
}

bool TaskForm::show(Ui& ui, LessonPage& page) {
  has_changed_ = false;
  heading(ui, tr("Task"));
  show_kinds(ui, page);
  if (!page.question && page.goal.empty() && page.task.empty() && awaiting_goal_ != &page)
    return has_changed_;
  text(ui, "page-task", page.task,
       page.question ? tr("The question") : tr("What the student is to do"));
  if (!page.question) {
    show_goal(ui, page);
  } else if (page.question->kind == Question::Kind::choice) {
    show_choices(ui, *page.question);
  } else {
    show_value_question(ui, *page.question);
  }
  text(ui, "page-done", page.done, tr("What to say when it is done"));
  show_hints(ui, page);
  return has_changed_;
}

void TaskForm::show_kinds(Ui& ui, LessonPage& page) {
  const std::vector<std::string> titles{tr("None: the page only tells"), tr("Something to do"),
                                        tr("Ask for a choice"), tr("Ask for a number"),
                                        tr("Ask for a point")};
  constexpr int first_question = 2;
  const bool has_goal = !page.goal.empty() || !page.task.empty() || awaiting_goal_ == &page;
  const int current = page.question ? first_question + static_cast<int>(page.question->kind)
                                    : static_cast<int>(has_goal);
  const auto chosen = dropdown(ui, "task-kind", titles[current], titles, shared_width(1));
  if (!chosen || *chosen == current) return;
  has_changed_ = true;
  if (current != 0) ui.workspace.draft()->put_page_aside();
  awaiting_goal_ = *chosen == 1 ? &page : nullptr;
  page.goal.clear();
  page.wrong_ways.clear();
  page.question.reset();
  if (*chosen == 0) {
    page.task = page.done = "";
    page.hints.clear();
  }
  if (*chosen < first_question) return;
  Question& question = page.question.emplace();
  question.kind = static_cast<Question::Kind>(*chosen - first_question);
  if (question.kind == Question::Kind::choice) question.choices.resize(2);
  if (question.kind == Question::Kind::point) {
    question.dimension = ui.editor.subject() ? ui.editor.subject()->dimension() : 2;
    question.within = 0.05;
  }
}

void TaskForm::show_goal(Ui& ui, LessonPage& page) {
  for (int i = 0; i < count_of(page.goal); ++i)
    in_card(ui, [&] { show_condition(ui, page.goal, i); });
  if (page.goal.empty())
    paragraph(ui, tr("Do the task yourself, as the student should. Then pick what must hold."),
              ui.theme->muted, TextStyle::caption);
  const bool opens = button(ui, {.id = "pick-goal",
                                 .text = tr("Pick a goal from the present state"),
                                 .icon = Icon::chevron,
                                 .width = shared_width(1),
                                 .enabled = count_of(page.goal) < most_listed});
  if (opens) offers_ = goal_offers(page.start, ui.editor);
  if (!begin_menu("pick-goal", opens, shared_width(1))) return;
  if (offers_.empty()) menu_entry(ui, "goal:none", tr("Nothing differs from the page’s start yet"));
  for (const auto& [condition, change] : offers_) {
    const std::string key =
        condition.measure ? std::string(condition.measure->key) : condition.pointer;
    if (!menu_entry(ui, "goal:" + key, condition_title(condition), change)) continue;
    page.goal.push_back(condition);
    has_changed_ = true;
  }
  end_menu();
}

void TaskForm::show_condition(Ui& ui, std::vector<GoalCondition>& goal, int index) {
  GoalCondition& condition = goal[index];
  const std::string title = condition.equals.empty() ? condition_title(condition)
                                                     : tr("{} is {}", condition_title(condition),
                                                          shortened(trimmed(condition.equals), 30));
  ImGui::Dummy({shared_width(1) - removal_width - 4, removal_width});
  const Rect row = last_item_box();
  const bool holds = all_hold({&condition, 1}, ui.editor);
  const char* const state = holds ? tr("holds now") : tr("does not hold now");
  paint_label(ui, {state,
                   {row.right, row.centre().y()},
                   holds ? ui.theme->point_ink(2) : ui.theme->muted,
                   TextStyle::small,
                   Align::right});
  paint_label(ui, {fitted_text(ui, title, TextStyle::medium,
                               row.width() - ui.fonts.width(state, TextStyle::small) - 6),
                   {row.left, row.centre().y()},
                   ui.theme->text,
                   TextStyle::medium,
                   Align::left});
  tooltip(ui, title);
  if (offer_removal(ui, "goal", goal, index) || !condition.equals.empty()) return;
  const float half = shared_width(2);
  has_changed_ |= bound_field(ui, fmt::format("at-least:{}", index), tr("At least"),
                              condition.at_least, condition.at_most, half);
  ImGui::SameLine();
  has_changed_ |= bound_field(ui, fmt::format("at-most:{}", index), tr("At most"),
                              condition.at_most, condition.at_least, half);
}

void TaskForm::show_choices(Ui& ui, Question& question) {
  std::vector<Question::Choice>& choices = question.choices;
  for (int i = 0; i < count_of(choices); ++i) {
    in_card(ui, [&] {
      has_changed_ |=
          checkbox(ui, fmt::format("right:{}", i), tr("This one is right"), choices[i].is_right);
      if (choices.size() > 2 && offer_removal(ui, "choice", choices, i)) return;
      text(ui, fmt::format("choice:{}", i), choices[i].text, tr("A choice"));
      text(ui, fmt::format("reply:{}", i), choices[i].reply, tr("What to say to it"));
    });
  }
  if (adding_button(ui, "add-choice", tr("Add a choice"), count_of(choices) < most_choices)) {
    choices.emplace_back();
    has_changed_ = true;
  }
  if (question.is_prediction())
    paragraph(ui, tr("With no right choice this is a prediction, which the next page recalls."),
              ui.theme->muted, TextStyle::caption);
}

void TaskForm::show_value_question(Ui& ui, Question& question) {
  const auto edit = [&](const std::string& id, Point& value, int dimension, float width) {
    if (const std::optional<Point> typed = value_field(ui, id, value, dimension, width)) {
      value = *typed;
      has_changed_ = true;
    }
  };
  row_label(ui, tr("Answer"), label_width);
  edit("right-answer", question.answer, question.dimension, shared_width(1));
  row_label(ui, tr("To within"), label_width);
  Point within(question.within, 0, 0);
  edit("within", within, 1, shared_width(1));
  question.within = std::abs(within.x());
  std::vector<Question::Mistake>& mistakes = question.mistakes;
  for (int i = 0; i < count_of(mistakes); ++i) {
    in_card(ui, [&] {
      row_label(ui, tr("If they give"), label_width + 8);
      edit(fmt::format("mistake:{}", i), mistakes[i].value, question.dimension,
           shared_width(1) - removal_width - 4);
      if (offer_removal(ui, "mistake", mistakes, i)) return;
      text(ui, fmt::format("reply:{}", i), mistakes[i].reply, tr("What to say to that"));
    });
  }
  if (adding_button(ui, "add-mistake", tr("Add a likely mistake"),
                    count_of(mistakes) < most_listed)) {
    mistakes.emplace_back();
    has_changed_ = true;
  }
}

void TaskForm::show_hints(Ui& ui, LessonPage& page) {
  for (int i = 0; i < count_of(page.hints); ++i) {
    row_label(ui, tr("Hint {}", i + 1), label_width);
    if (offer_removal(ui, "hint", page.hints, i)) break;
    text(ui, fmt::format("hint:{}", i), page.hints[i], tr("A hint"));
  }
  if (adding_button(ui, "add-hint", tr("Add a hint"), count_of(page.hints) < most_listed)) {
    page.hints.emplace_back();
    has_changed_ = true;
  }
}

}  // namespace batten
