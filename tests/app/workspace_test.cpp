#include "app/workspace.hpp"

#include <filesystem>
#include <sstream>

#include "app/lessons/examples.hpp"
#include "scene/edits/point_edits.hpp"
#include "scene/file/link.hpp"
#include "scene/file/scene_file.hpp"
#include "support/curves.hpp"
#include "support/fake_host.hpp"

namespace batten {
namespace {

void set_first_weight(Workspace& workspace, double weight) {
  Editor& editor = workspace.editor();
  editor.apply(with_weight(*editor.recipe<CurveDefinition>(), 0, weight));
  workspace.keep_edits();
}

double first_weight(Workspace&& workspace) { return workspace.editor().item()->weight(0); }

std::string message_of(const Workspace& workspace) {
  return workspace.message().value_or(Message{}).text;
}

TEST(Workspace, TheGalleryListsEveryFileAndAllOfThemSolve) {
  const auto count_files = [](const char* folder) {
    const std::filesystem::directory_iterator files(std::string(BATTEN_TEST_DATA "/../../") +
                                                    folder);
    return std::count_if(begin(files), end(files),
                         [](const auto& file) { return file.path().extension() == ".json"; });
  };
  EXPECT_EQ(count_of(example_catalogue()), count_files("examples"));
  EXPECT_EQ(count_of(lesson_catalogue()), count_files("lessons"));
  for (const CatalogueEntry& entry : example_catalogue()) {
    for (const Item& item : read_example(entry.name).scene.items) {
      item.finish();
      EXPECT_EQ(item.solution().problem, "") << entry.name;
    }
  }
}

TEST(Workspace, ALessonLeavesTheUsersOwnWorkAloneAndABrokenOneNamesItsPage) {
  FakeHost host;
  Workspace own(host, "");
  set_first_weight(own, 7);
  Workspace student(host, "#lesson=weights&page=2");
  set_first_weight(student, 3);
  EXPECT_EQ(host.fragment, "#lesson=weights&page=2");
  EXPECT_EQ(first_weight(Workspace(host, "")), 7);
  student.open_file(
      "a.json",
      R"({"batten": 1, "pages": [{"text": "a", "example": "circle"}, {"text": "b", "scene": {"items": [{"type": "curve", "degree": 3, "points": [[0, 0]]}]}}]})");
  EXPECT_NE(message_of(student).find("page 2: item 0"), std::string::npos) << message_of(student);
  EXPECT_EQ(student.editor().item()->weight(0), 3);
}

TEST(Workspace, NoNumberOfEditedLinksDisplacesTheUsersOwnWork) {
  FakeHost host;
  Workspace own(host, "");
  set_first_weight(own, 7);
  for (int i = 0; i < 2 * Autosave::max_slots; ++i) {
    Workspace linked(host, "#example=circle");
    set_first_weight(linked, 100 + i);
  }
  EXPECT_EQ(first_weight({host, ""}), 7);
  EXPECT_EQ(first_weight({host, host.fragment}), 99 + 2 * Autosave::max_slots);
  EXPECT_EQ(count_of(host.stored), 1 + Autosave::max_slots);
}

TEST(Workspace, BrowsingExamplesKeepsEarlierWorkAndTakesOneSlot) {
  FakeHost host;
  Workspace workspace(host, "");
  set_first_weight(workspace, 7);
  for (const CatalogueEntry& entry : example_catalogue()) workspace.open(read_example(entry.name));
  ASSERT_EQ(workspace.recent_work().size(), 1U);
  workspace.open_recent(workspace.recent_work()[0].slot);
  EXPECT_EQ(first_weight(std::move(workspace)), 7);
}

TEST(Workspace, TwoWindowsBothKeepTheirWork) {
  FakeHost host;
  Workspace first(host, "");
  set_first_weight(first, 2);
  Workspace second(host, "");
  set_first_weight(first, 3);
  set_first_weight(second, 4);
  ASSERT_EQ(second.recent_work().size(), 1U);
  second.open_recent(second.recent_work()[0].slot);
  EXPECT_EQ(first_weight(std::move(second)), 3);
}

TEST(Workspace, AnAutosaveOfFormat1OpensWhole) {
  FakeHost host;
  const std::string text = host.stored["autosave-own-1797750000000"] =
      read_data("format-1-whole.json");
  EXPECT_TRUE(Workspace(host, "").editor().scene() == read_scene(text).scene);
}

TEST(Workspace, ALessonOfFormat1OpensWhole) {
  FakeHost host;
  Workspace workspace(host, "");
  workspace.open_file("a.json", read_data("format-1-lesson.json"));
  ASSERT_TRUE(workspace.lesson());
  workspace.turn_to_page(1);
  set_first_weight(workspace, 2);
  EXPECT_FALSE(workspace.lesson()->is_done());
  set_first_weight(workspace, 3);
  EXPECT_TRUE(workspace.lesson()->is_done());
  workspace.turn_to_page(2);
  EXPECT_EQ(workspace.editor().curve()->degree(), 1);
}

TEST(Workspace, EveryReleasedNameStillOpensWhenItsLinkIsPasted) {
  std::istringstream links(read_data("format-1-names.link"));
  for (std::string link; links >> link;) {
    FakeHost host;
    Workspace workspace(host, "");
    workspace.open_pasted("https://example.org/batten/" + link + "\n");
    EXPECT_EQ(message_of(workspace), "") << link;
    EXPECT_EQ(workspace.lesson() != nullptr, link.starts_with("#lesson")) << link;
    EXPECT_EQ(host.fragment.substr(0, 13), link.substr(0, 13));
  }
}

TEST(Workspace, ADamagedAutosaveIsReportedAndLeftAlone) {
  FakeHost host;
  host.stored["autosave-own-5"] = "{\"batten\": 1, \"ite";
  Workspace workspace(host, "");
  EXPECT_NE(message_of(workspace).find("cut short"), std::string::npos);
  set_first_weight(workspace, 2);
  EXPECT_TRUE(host.stored.contains("autosave-own-5"));
}

TEST(Workspace, FullStorageIsReportedAndKeepsTheLastAutosave) {
  FakeHost host;
  Workspace workspace(host, "");
  set_first_weight(workspace, 2);
  host.is_full = true;
  set_first_weight(workspace, 3);
  EXPECT_NE(message_of(workspace).find("Autosave is not working"), std::string::npos);
  EXPECT_EQ(first_weight({host, ""}), 2);
}

TEST(Workspace, ATableReplacesTheWelcomeButJoinsRealWork) {
  FakeHost host;
  Workspace workspace(host, "");
  workspace.open_file("a.csv", "0,0\n1,1\n");
  workspace.open_file("a.csv", "0,0\n2,2\n");
  ASSERT_EQ(workspace.editor().scene().items.size(), 2U);
  EXPECT_EQ(workspace.editor().item()->name(), "a 2");
}

TEST(Workspace, AnImportReplacesAnyUntouchedExample) {
  for (const CatalogueEntry& entry : example_catalogue())
    EXPECT_TRUE(is_untouched_example(read_example(entry.name).scene)) << entry.name;
  FakeHost host;
  Workspace workspace(host, "#example=torus");
  workspace.open_pasted("M0 0 L1 1");
  EXPECT_EQ(workspace.editor().scene().items.size(), 1U);
  EXPECT_EQ(message_of(workspace), "");
}

TEST(Workspace, ALargeDrawingGetsASceneOfItsOwnAndTheWorkBeforeIsKept) {
  FakeHost host;
  Workspace workspace(host, "");
  set_first_weight(workspace, 7);
  workspace.open_pasted("M0 0 L1 1");
  workspace.keep_edits();
  const Scene work = workspace.editor().scene();
  ASSERT_EQ(work.items.size(), 2U);

  std::string lines = "M0 0";
  for (int i = 0; i < 20; ++i) lines += "h1m1 1";
  workspace.open_file("steps.txt", lines);
  workspace.keep_edits();
  EXPECT_EQ(workspace.editor().scene().items.size(), 20U);
  EXPECT_EQ(workspace.editor().scene().title, "steps");
  EXPECT_NE(message_of(workspace).find("Undo brings back"), std::string::npos);
  ASSERT_EQ(workspace.recent_work().size(), 1U);
  EXPECT_TRUE(read_scene(host.stored[workspace.recent_work()[0].slot.key]).scene == work);
  workspace.editor().undo();
  EXPECT_TRUE(workspace.editor().scene() == work);
}

TEST(Workspace, APublicAddressStandsInForAPrivateOneOnly) {
  FakeHost host;
  Workspace workspace(host, "");
  workspace.set_setting(public_address_setting, "https://example.org/batten/#old");
  for (const char* address : {"http://localhost:81/", "http://[::1]:81/", "file:///batten.html"}) {
    host.address = address;
    EXPECT_TRUE(workspace.link().starts_with("https://example.org/batten/#scene=")) << address;
  }
  host.address = "https://example.com/";
  EXPECT_TRUE(workspace.link().starts_with("https://example.com/#scene="));
}

TEST(Autosave, MakesRoomFromItsOwnLastSaveAndThenFromTheOldest) {
  FakeHost host;
  host.capacity = 100;
  host.stored = {{"autosave-own-1", std::string(30, 'a')},
                 {"autosave-link-2", std::string(30, 'b')},
                 {"autosave-own-3", std::string(10, 'c')},
                 {"setting-theme", "dark"}};
  Autosave autosave(host);
  EXPECT_EQ(autosave.save(std::string(20, 'd'), 10).displaced, 0);
  const Autosave::Outcome replaced = autosave.save(std::string(25, 'e'), 11);
  EXPECT_TRUE(replaced.is_saved);
  EXPECT_EQ(replaced.displaced, 0);
  EXPECT_EQ(autosave.save(std::string(50, 'f'), 12).displaced, 1);
  EXPECT_EQ(host.keys(), (std::vector<std::string>{"autosave-link-2", "autosave-own-12",
                                                   "autosave-own-3", "setting-theme"}));
}

TEST(Autosave, LosesNothingToASaveThatCannotFitOrToALink) {
  FakeHost host;
  host.capacity = 100;
  host.stored = {{"autosave-own-1", std::string(60, 'a')},
                 {"autosave-link-2", std::string(20, 'b')}};
  Autosave autosave(host);
  EXPECT_TRUE(autosave.save("small", 10).is_saved);
  const auto before = host.stored;
  EXPECT_FALSE(autosave.save(std::string(101, 'c'), 11).is_saved);
  EXPECT_EQ(host.stored, before);
  autosave.begin(Origin::link);
  EXPECT_FALSE(autosave.save(std::string(50, 'd'), 12).is_saved);
  EXPECT_EQ(host.stored, before);
}

TEST(Workspace, AnExampleDisplacesNoWorkUntilItIsEdited) {
  FakeHost host;
  Workspace workspace(host, "");
  set_first_weight(workspace, 7);
  const auto before = host.stored;
  ASSERT_EQ(before.size(), 1U);
  host.capacity = before.begin()->second.size() + 10;
  workspace.open(read_example("cubic-bezier"));
  workspace.editor().camera.width *= 2;
  workspace.keep_all();
  EXPECT_EQ(host.stored, before);
  EXPECT_EQ(message_of(workspace), "");
  EXPECT_FALSE(workspace.has_unkept_work());
  set_first_weight(workspace, 2);
  EXPECT_EQ(first_weight({host, ""}), 2);
}

TEST(Workspace, WorkIsUnkeptUntilAFileOrAnAutosaveHoldsIt) {
  FakeHost host;
  Workspace workspace(host, "");
  host.is_full = true;
  set_first_weight(workspace, 2);
  EXPECT_TRUE(workspace.has_unkept_work());
  workspace.save_scene();
  EXPECT_FALSE(workspace.has_unkept_work());
  set_first_weight(workspace, 3);
  EXPECT_TRUE(workspace.has_unkept_work());
  host.is_full = false;
  workspace.keep_all();
  EXPECT_FALSE(workspace.has_unkept_work());
}

TEST(Workspace, AutosaveSaysWhenItMakesRoomAndWhenItRecovers) {
  FakeHost host;
  Workspace workspace(host, "");
  host.stored["autosave-own-1"] = std::string(10'000, ' ');
  host.capacity = 10'010;
  set_first_weight(workspace, 2);
  EXPECT_NE(message_of(workspace).find("the oldest autosave was removed"), std::string::npos);
  host.is_full = true;
  set_first_weight(workspace, 3);
  host.is_full = false;
  workspace.keep_all();
  EXPECT_EQ(message_of(workspace), "Autosave is working again.");
  EXPECT_EQ(first_weight({host, ""}), 3);
}

}  // namespace
}  // namespace batten
