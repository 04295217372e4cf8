// Goes through the app's screens in Spanish, and looks for text that does not fit or is English.

#include <fmt/format.h>

#include <set>

#include "app/lessons/examples.hpp"
#include "exercises/exercise_file.hpp"
#include "scene/item_names.hpp"
#include "support/app_window.hpp"
#include "support/spanish.hpp"

namespace batten {
namespace {

bool has_english_word(const std::string& text) {
  for (const char* word : {" the ", " of ", " and ", " is ", " to ", " with ", "The "}) {
    if (text.find(word) != std::string::npos) return true;
  }
  const std::vector<std::string>* forms = spanish_translations().forms("", text);
  return forms && forms->front() != text;
}

bool has_vowel(const std::string& text) {
  return text.find_first_of("aeiouAEIOU") != std::string::npos;
}
/// The user's own texts, and titles that are as long as theirs, are cut by design.
bool may_be_cut(Workspace& workspace, const std::string& text) {
  if (text.starts_with("http") || !has_vowel(text)) return true;
  if (workspace.lesson() && text == workspace.lesson()->lesson().title) return true;
  const Scene& scene = workspace.editor().scene();
  for (int i = 0; i < count_of(scene.items); ++i) {
    if (scene.shown_label(i).starts_with(text)) return true;
  }
  return text == shown_text(scene.title);
}

class ScreenTour {
 public:
  ScreenTour(int width, int height) : window_(width, height) {}

  /// Each fault once, with the first place where it was seen.
  std::string faults() {
    visit_menus();
    for (const CatalogueEntry& entry : example_catalogue()) visit_example(entry.name);
    visit_tables();
    for (const CatalogueEntry& entry : lesson_catalogue()) visit_lesson(entry.name);
    visit_writer();
    visit_exercises();
    EXPECT_GT(screen_count_, 400);
    return report_;
  }

 private:
  void note(const std::string& fault) {
    if (seen_.insert(fault).second) report_ += fmt::format("{}: {}\n", place_, fault);
  }

  void look() {
    ++screen_count_;
    const TextAudit audit = window_.texts();
    for (const std::string& text : audit.cut) {
      if (!may_be_cut(window_.workspace(), text)) note("cut: " + text);
    }
    for (auto one = audit.painted.begin(); one != audit.painted.end(); ++one) {
      // That is a cell of one of the tables.
      if (has_english_word(one->text) && one->text != "Station") note("English: " + one->text);
      const bool has_word = has_vowel(one->text);
      if (has_word && one->is_clipped) note("clipped: " + one->text);
      for (auto other = audit.painted.begin(); other != one; ++other) {
        if (has_word && other->window == one->window && overlap(one->box, other->box))
          note(fmt::format("overlap: {} | {}", other->text, one->text));
      }
    }
  }

  static bool overlap(const Rect& a, const Rect& b) {
    return std::min(a.right, b.right) - std::max(a.left, b.left) > 2 &&
           std::abs(a.centre().y() - b.centre().y()) < 4;
  }

  void open(const std::string& fragment) {
    place_ = fragment.substr(0, 50);
    window_.open(fragment);
    look();
  }

  void go(std::initializer_list<std::string> ids) {
    for (const std::string& id : ids) {
      window_.click(id);
      look();
    }
  }

  /// Looks at what it opens, and closes that.
  void peek(std::initializer_list<std::string> ids) {
    go(ids);
    window_.close_popups();
  }

  void peek_if_there(const std::string& id) {
    if (window_.has(id)) peek({id});
  }

  void go_to_each(std::string_view start) {
    for (const std::string& id : window_.ids(start)) go({id});
  }

  /// In the top bar or, on a phone, in its menu.
  void go_to_bar(const std::string& name) {
    window_.is_narrow() ? go({"button:menu", "menu:" + name}) : go({"button:" + name});
  }

  void go_to_panel(const std::string& name) {
    if (window_.has("button:panel-" + name)) go({"button:panel-" + name});
  }

  void choose_each(const std::string& dropdown) {
    for (int i = 0; window_.has("button:" + dropdown); ++i) {
      go({"button:" + dropdown});
      const std::vector<std::string> entries = window_.ids("menu:" + dropdown + ":");
      if (i == count_of(entries)) return window_.press(ImGuiKey_Escape);
      window_.click(entries[i]);
      window_.finish_work();
      look();
    }
  }

  void visit_menus() {
    open("#example=cubic-b-spline");
    for (const char* name :
         {"examples", "lessons", "open", "export", "help", "language", "present"}) {
      go_to_bar(name);
      window_.press(ImGuiKey_Escape);
    }
    for (const char* entry : {"menu:export-table", "menu:export.gif", "menu:export.zip"}) {
      go_to_bar("export");
      peek({entry});
    }
    peek({"button:share"});
    go({"button:practise", "button:practise"});
    for (const char* entry : {"graph", "revolve", "extrude", "note"}) {
      go({"button:add"});
      window_.reveal(fmt::format("menu:add:{}", entry));
      peek({fmt::format("menu:add:{}", entry)});
    }
    go_to_panel("edit");
    peek({"button:item-menu"});
    for (const char* id : {"button:ask", "check:ask-even", "check:ask-where", "check:ask-offset",
                           "check:ask-intersections", "check:ask-steady"}) {
      window_.reveal(id);
      go({id});
    }
  }

  void visit_example(const std::string& name) {
    open("#example=" + name);
    peek_if_there("button:show");
    go_to_panel("edit");
    if (name == "tolerance") choose_each("method");
    go_to_panel("plots");
    go_to_each("button:tab-");
    choose_each("plot");
    go_to_each("button:panel-");
    choose_each("algorithm");
    open("#example=" + name);
    go_to_bar("present");
    window_.press(ImGuiKey_Escape);
    if (name == "degrees") visit_several_items();
    if (name != "trawler") return;
    go_to_each("button:view-");
    choose_each("hull-view");
  }

  void visit_several_items() {
    go_to_panel("edit");
    window_.workspace().editor().select({0, 1, 2}, 0);
    window_.settle();
    EXPECT_TRUE(window_.has("button:make-loft"));
    look();
  }

  void visit_tables() {
    for (const std::string name :
         {"tables/dates.csv", "tables/es_error.csv", "tables/workbook2.xlsx",
          "offsets/wigley_down.csv", "offsets/wl_from_1.csv", "offsets/millimetres.csv",
          "offsets/list_norm.csv"}) {
      place_ = name;
      window_.workspace().open_file("t" + name.substr(name.rfind('.')),
                                    read_file(BATTEN_TEST_DATA "/" + name));
      window_.settle();
      look();
      go({"button:cancel-import"});
    }
  }

  void visit_lesson(const std::string& name) {
    for (size_t page = built_in_lesson(name).pages.size(); page > 0; --page)
      open(fmt::format("#lesson={}&page={}", name, page));
  }

  void visit_writer() {
    go({"button:lesson-menu", "menu:edit-lesson"});
    peek({"button:draft-menu"});
    window_.reveal("button:task-kind");
    choose_each("task-kind");
    go({"button:close-draft"});
  }

  void visit_exercises() {
    open("#exercises");
    open("#marks");
    open(exercises::set_fragment({}));
    for (int page = 0; page < 8; ++page) {
      go({"button:exercises-next"});
      if (page < 7) go({"button:exercises-menu", "menu:show-solution"});
    }
  }

  AppWindow window_;
  std::string place_;
  std::set<std::string> seen_;
  std::string report_;
  int screen_count_ = 0;
};

TEST(Screens, SpanishFitsOnALaptop) {
  const InSpanish reader;
  const std::string faults = ScreenTour(1366, 768).faults();
  EXPECT_TRUE(faults.empty()) << faults;
}

TEST(Screens, SpanishFitsOnAPhone) {
  const InSpanish reader;
  const std::string faults = ScreenTour(390, 844).faults();
  EXPECT_TRUE(faults.empty()) << faults;
}

}  // namespace
}  // namespace batten
