#include <gtest/gtest.h>

#include "app/lessons/examples.hpp"
#include "app/lessons/model/lesson_file.hpp"
#include "app/workspace.hpp"
#include "draw/maths/markup.hpp"
#include "exercises/exercise_file.hpp"
#include "exercises/sheet.hpp"
#include "io/clipboard.hpp"
#include "output/exports.hpp"
#include "scene/edits/point_edits.hpp"
#include "scene/file/link.hpp"
#include "scene/file/scene_file.hpp"
#include "scene/item_names.hpp"
#include "support/fake_host.hpp"
#include "support/spanish.hpp"
#include "text/expression.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

/// A slow fit is left pending by the clock, which would change the framing and the tables on offer.
Document solved_example(const std::string& name) {
  Document document = read_example(name);
  for (const Item& item : document.scene.items) item.finish();
  return document;
}

/// Empty where the example has nothing for that format.
std::string example_exported(const std::string& name, Format format, const ExportOptions& options) {
  Editor editor(solved_example(name));
  try {
    return export_as(format, editor, options).bytes;
  } catch (const Error&) {
    return "";
  }
}

std::vector<std::string> data_files_of(const std::string& name) {
  std::vector<std::string> files{scene_fragment(solved_example(name))};
  for (const Format format : {Format::scene, Format::dxf, Format::obj})
    files.push_back(example_exported(name, format, {.segments = 4}));
  for (const TableContent content : table_contents_of(solved_example(name).scene.items[0]))
    files.push_back(example_exported(name, Format::csv, {.table = {.content = content}}));
  return files;
}

void expect_no_english_in(const std::string& text, const std::string& place) {
  for (const char* word : {" the ", " of ", " and ", " is ", " with ", "The ", " point"}) {
    const size_t at = text.find(word);
    EXPECT_EQ(at, std::string::npos) << place << ": " << text.substr(at < 40 ? 0 : at - 40, 80);
  }
}

TEST(Wording, NumbersTakeTheDecimalComma) {
  const InSpanish reader;
  EXPECT_EQ(rounded_text(-1234.5678, 6), "−1234,57");
  EXPECT_EQ(typed_text(0.25), "0,25");
  EXPECT_EQ(exact_text(0.25), "0.25");
  EXPECT_EQ(tr("Fitting… {:.0f}%", 12.4), "Ajustando… 12%");
  EXPECT_EQ(format_for_reader("{:.{}f} {}", 1.5, 2, "a.b"), "1,50 a.b");
  EXPECT_EQ(parse_field_list("0,5"), std::vector{0.5});
  EXPECT_EQ(parse_field_list("0,5; 2"), std::vector({0.5, 2.0}));
  set_decimal_comma(false);
  EXPECT_EQ(rounded_text(0.5) + std::string(list_separator()) + tr("Save"), "0.5, Guardar");
}

TEST(Wording, PointsForASpreadsheetHaveTheCommaAndComeBack) {
  const InSpanish reader;
  const Item line("", CurveDefinition{.degree = 1, .points = {{1.234, -0.5, 0}, {2, 3, 0}}});
  const std::string copied = points_for_clipboard(line, {0});
  EXPECT_EQ(copied, "point\tx\ty\n0\t1,234\t-0,5\n");
  set_decimal_comma(false);
  EXPECT_EQ(points_from_clipboard(copied).value().points[0], Point(1.234, -0.5, 0));
}

TEST(Wording, AnUnknownMessageStaysInEnglishForEveryCount) {
  const InSpanish reader;
  EXPECT_EQ(tr_count(1, "{} gnu", "{} gnus", 1), "1 gnu");
  EXPECT_EQ(tr_count(2, "{} gnu", "{} gnus", 2), "2 gnus");
  EXPECT_EQ(tr_count(1, "{} day ago", "{} days ago", 1), "hace 1 día");
  EXPECT_EQ(tr_count(3, "{} day ago", "{} days ago", 3), "hace 3 días");
}

TEST(Wording, BattensOwnNamesAreTranslatedAndAUsersAreNot) {
  const InSpanish reader;
  EXPECT_EQ(shown_text("Circle 2"), "Circunferencia 2");
  EXPECT_EQ(shown_text(made_name(NameForm::part, "Ellipse", "3")), "Elipse, parte 3");
  for (const std::string own : {"Keel 1.5", "Save", "{} {0} {", "", "7", " 7"})
    EXPECT_EQ(shown_text(own), own);
}

TEST(Wording, FilesOfDataAreTheSameInAnyLanguage) {
  for (const CatalogueEntry& entry : example_catalogue()) {
    const std::vector<std::string> english = data_files_of(entry.name);
    const InSpanish reader;
    const std::vector<std::string> spanish = data_files_of(entry.name);
    ASSERT_EQ(english.size(), spanish.size()) << entry.name;
    for (size_t i = 0; i < english.size(); ++i)
      EXPECT_TRUE(english[i] == spanish[i]) << entry.name << ": " << spanish[i].substr(0, 200);
  }
}

TEST(Wording, ExportedWorkingIsInTheReadersLanguage) {
  const InSpanish reader;
  for (const CatalogueEntry& entry : example_catalogue())
    expect_no_english_in(example_exported(entry.name, Format::text, {}), entry.name);
  const std::string working = example_exported("cubic-b-spline", Format::text, {});
  EXPECT_NE(working.find("u = 0,4 está en el tramo [u₄; u₅) = [0,25; 0,5)"), std::string::npos)
      << working;
  EXPECT_NE(example_exported("cubic-b-spline", Format::latex, {}).find("0{,}4"), std::string::npos);
  for (int seed = 1; seed < 5; ++seed) {
    const exercises::ExerciseSet set{.seed = seed, .counts = {2, 2, 2, 2, 2, 2, 2}};
    expect_no_english_in(exercises::sheet_text(set, "", true), "exercises");
  }
}

TEST(Wording, EveryLessonCanBeSetAndKeepsItsEdition) {
  for (const CatalogueEntry& entry : lesson_catalogue()) {
    const Lesson english = built_in_lesson(entry.name);
    const InSpanish reader;
    const Lesson spanish = built_in_lesson(entry.name);
    EXPECT_EQ(spanish.edition, english.edition);
    for (const LessonPage& page : spanish.pages) {
      EXPECT_NO_THROW(check_page(page)) << page.text;
      expect_no_english_in(spoken_markup(page.text + " " + page.task + " " + page.done),
                           entry.name);
    }
  }
}

TEST(Wording, AChangeOfLanguageKeepsTheWorkAndRewritesItsText) {
  FakeHost host;
  Workspace workspace(host, "#lesson=de-boor");
  Editor& editor = workspace.editor();
  workspace.answer_question("0");
  editor.apply(with_weight(editor.item()->recipe(), 0, 3));
  const Scene weighted = editor.scene();
  Scene with_fit = weighted;
  with_fit.items[0] = Item("Fit", FitDefinition{.data = {Point::Zero()}});
  editor.apply(with_fit);
  const std::string problem = editor.item()->solution().problem;
  ASSERT_NE(problem, "");

  const InSpanish reader;
  EXPECT_TRUE(workspace.follow_wording());
  EXPECT_FALSE(workspace.follow_wording());
  EXPECT_EQ(workspace.lesson()->lesson().title, "El algoritmo de De Boor");
  expect_no_english_in(workspace.lesson()->verdict()->reply, "the reply");
  EXPECT_NE(editor.item()->solution().problem, problem);
  editor.undo();
  EXPECT_TRUE(editor.scene() == weighted);
}

TEST(Wording, AnswersAreMarkedAlikeInAnyLanguage) {
  const exercises::HandIn hand_in =
      exercises::read_hand_in(read_file(BATTEN_TEST_DATA "/exercises-1-hand-in.json"));
  const double marks = exercises::Attempt(hand_in).total();
  const std::string file = exercises::write_hand_in(hand_in);
  const InSpanish reader;
  EXPECT_EQ(exercises::Attempt(hand_in).total(), marks);
  EXPECT_EQ(exercises::write_hand_in(hand_in), file);
}

}  // namespace
}  // namespace batten
