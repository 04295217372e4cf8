// The workspace's part in taking a lesson, and in writing one.

#include <fmt/format.h>

#include "app/lessons/model/goal_doubts.hpp"
#include "app/lessons/model/lesson_file.hpp"
#include "app/workspace.hpp"
#include "draw/maths/markup.hpp"
#include "scene/file/link.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "view/editor/step_commands.hpp"

namespace batten {
namespace {

/// Pages that this leaves unchecked are checked when they are turned to.
constexpr int64_t milliseconds_for_doubts = 500;

}  // namespace

bool Workspace::open_linked_lesson(std::string_view address) {
  if (link_field(address, "write")) {
    open_draft();
    return true;
  }
  bool is_one = true;
  attempt(
      [&] {
        std::optional<Lesson> linked = linked_lesson(address);
        is_one = linked.has_value();
        const double page = parse_decimal(link_field(address, "page").value_or("1")).value_or(1);
        if (linked)
          open_lesson(
              std::move(*linked),
              page > 1 ? static_cast<int>(std::min<double>(page, max_lesson_pages)) - 1 : 0);
      },
      tr("This lesson cannot be opened"));
  return is_one;
}

void Workspace::open_own_lesson(std::string_view text) {
  open_lesson(read_lesson(text), 0);
  const std::vector<LessonPage>& pages = lesson_->lesson().pages;
  const int64_t deadline = host_.milliseconds() + milliseconds_for_doubts;
  for (size_t i = 0; i < pages.size() && host_.milliseconds() < deadline; ++i) {
    if (const std::string doubt = goal_doubt(pages[i]); !doubt.empty())
      return tell({tr("Page {}: {}", i + 1, doubt), true});
  }
}

void Workspace::open_lesson(Lesson lesson, std::optional<int> page_index) {
  draft_.reset();
  begin_lesson(std::move(lesson), page_index, &host_.storage());
}

void Workspace::begin_lesson(Lesson lesson, std::optional<int> page_index, Storage* progress) {
  keep_all();
  end_lesson();
  LessonRun run(std::move(lesson), page_index, progress, editor_.notation);
  replace_scene(run.opening(), Origin::link);
  lesson_ = std::move(run);
  lesson_->arrive(editor_);
  announce_page();
}

void Workspace::turn_to_page(int page_index) {
  keep_all();
  lesson_->turn_to(page_index, editor_);
  kept_ = editor_.document();
  message_.reset();
  announce_page();
}

void Workspace::restart_lesson() {
  keep_all();
  lesson_->restart(editor_);
  kept_ = editor_.document();
  announce_page();
}

void Workspace::answer_question(const std::string& answer, double allowance) {
  lesson_->answer(answer, allowance);
  announce_verdict();
}

void Workspace::announce_page() {
  const LessonPage& page = lesson_->page();
  if (!is_embedded_ && !draft_) host_.show_fragment(lesson_->fragment());
  host_.announce(
      fmt::format("{}\n{}\n{}", page.title, spoken_markup(page.text), spoken_markup(page.task)),
      false);
}

void Workspace::announce_verdict() {
  const std::optional<AnswerVerdict> verdict = lesson_->verdict();
  if (!verdict) return host_.announce("", false);
  const std::string words = spoken_markup(verdict->reply);
  host_.announce(verdict->is_right ? tr("Done. {}", words) : words, false);
}

void Workspace::end_lesson() {
  if (!lesson_) return;
  lesson_->keep(editor_);
  set_notation(editor_, lesson_->own_notation());
  lesson_.reset();
  if (!is_embedded_ && !draft_) host_.show_fragment("");
}

void Workspace::close_lesson() {
  if (draft_ && lesson_) draft_->page_index = lesson_->page_index();
  end_lesson();
  if (draft_) return show_draft_page();
  const std::vector<Autosaved> slots = is_embedded_ ? std::vector<Autosaved>{} : autosave_.list();
  if (std::any_of(slots.begin(), slots.end(),
                  [](const Autosaved& slot) { return slot.origin == Origin::own; }))
    tell({tr("The lesson’s scene stays open. Your own earlier work is under Open.")});
}

void Workspace::open_draft(std::optional<Lesson> copied) {
  const int page_index = lesson_ && copied ? lesson_->page_index() : 0;
  keep_all();
  end_lesson();
  if (!attempt([&] { draft_.emplace(host_.storage(), editor_.document()); })) return;
  if (copied) {
    draft_->replace(std::move(copied), {});
    draft_->page_index = page_index;
    keep_draft();
  }
  show_draft_page();
  if (!is_embedded_) host_.show_fragment("#write");
}

void Workspace::show_draft_page() {
  keep_all();
  replace_scene(draft_->page().start, Origin::link);
}

void Workspace::keep_draft() {
  if (draft_ && !draft_->keep())
    tell({tr("The draft cannot be kept: the storage is full or blocked. Use Save to keep it."),
          true});
}

void Workspace::close_draft() {
  draft_.reset();
  if (!is_embedded_) host_.show_fragment("");
}

void Workspace::try_draft() { begin_lesson(draft_->finished(), draft_->page_index, nullptr); }

void Workspace::save_draft() {
  const std::string text = write_lesson(draft_->lesson);
  read_lesson(text);
  save_named(draft_->lesson.title.empty() ? tr("Lesson") : draft_->lesson.title, ".json", text);
}

}  // namespace batten
