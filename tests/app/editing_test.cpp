#include "app/editing/list_rows.hpp"
#include "app/workspace.hpp"
#include "io/clipboard.hpp"
#include "scene/file/link.hpp"
#include "scene/file/scene_file.hpp"
#include "support/curves.hpp"
#include "support/fake_host.hpp"

namespace batten {
namespace {

Item marked_arc(ItemMarks marks) { return Item("", quarter_circle()).marked(std::move(marks)); }

TEST(SceneList, RowsAreGroupedFoldedAndSearchedWithoutCaseOrAccents) {
  const Scene scene{.items = {marked_arc({"Quilla"}), marked_arc({"Sección 1", "Casco"}),
                              marked_arc({"Корпус", "Casco"}), marked_arc({"Roda"})}};
  using Rows = std::vector<ListRow>;
  EXPECT_EQ(list_rows(scene, "", {}), (Rows{{0, 0}, {1, 2, true}, {1, 1}, {2, 2}, {3, 3}}));
  EXPECT_EQ(list_rows(scene, "", {"Casco"}), (Rows{{0, 0}, {1, 2, true}, {3, 3}}));
  EXPECT_EQ(list_rows(scene, " SECCION", {"Casco"}), (Rows{{1, 1}}));
  EXPECT_EQ(list_rows(scene, "кор", {}), (Rows{{2, 2}}));
  EXPECT_EQ(list_rows(scene, "casc", {}), (Rows{{1, 2, true}, {1, 1}, {2, 2}}));
  EXPECT_EQ(list_rows(scene, "roda", {}), (Rows{{3, 3}}));
}

TEST(SceneList, MarksAndTheSelectionAreSavedAndOutliveAnEdit) {
  const ItemMarks marks{"a", "Casco", 2, true, false};
  Editor editor({{.items = {marked_arc(marks), marked_arc({.is_locked = true})}}});
  editor.apply(Recipe(seven_point_cubic()));
  editor.select({0, 1}, 1);
  const Editor reopened(read_scene(write_scene(editor.document())));
  EXPECT_EQ(reopened.scene().items[0].marks(), marks);
  EXPECT_TRUE(reopened.item()->marks().is_locked);
  EXPECT_EQ(reopened.selected_items(), (std::set{0, 1}));
}

TEST(SceneList, ACopyOfACopyCountsOnButANumberOfTheUsersOwnStays) {
  Scene scene{.items = {marked_arc({"Keel"}), marked_arc({"Keel 2"}), marked_arc({"Frame 7"})}};
  scene.insert(3, std::vector(scene.items));
  EXPECT_EQ(scene.label(3), "Keel 3");
  EXPECT_EQ(scene.label(4), "Keel 4");
  EXPECT_EQ(scene.label(5), "Frame 7 2");
}

TEST(Clipboard, ItemsJoinAnotherSceneInItsUnitsAndNeverCoverTheirLike) {
  FakeHost host;
  Workspace workspace(host, "");
  workspace.open({{.units = "mm", .items = {marked_arc({"arc"})}}});
  const std::string text = items_for_clipboard({.units = "m", .items = {marked_arc({"arc"})}}, {0});
  workspace.open_pasted(text);
  EXPECT_EQ(workspace.editor().item()->name(), "arc 2");
  EXPECT_EQ(workspace.editor().item()->points()->front(), Point(1000, 0, 0));
  workspace.open_pasted(text);
  EXPECT_EQ(workspace.editor().item()->points()->front(), Point(1100, -100, 0));
  EXPECT_EQ(workspace.editor().scene().items.size(), 3U);
}

TEST(Clipboard, PointsGoAfterTheSelectedOneOrElseMakeANewCurve) {
  FakeHost host;
  Workspace workspace(host, "");
  workspace.open({{.items = {marked_arc({})}}});
  Editor& editor = workspace.editor();
  const std::string text = points_for_clipboard(*editor.item(), {1, 2});
  EXPECT_EQ(text, "point\tx\ty\tweight\n1\t1\t1\t1\n2\t0\t1\t2\n");
  editor.selected_points = {0};
  workspace.open_pasted("point\tx\ty\tweight\r\n7\t0,5\t1/4\t3\r\n");
  EXPECT_EQ(*editor.item()->points(), plane_points({{1, 0}, {0.5, 0.25}, {1, 1}, {0, 1}}));
  EXPECT_EQ(editor.item()->weight(1), 3);

  workspace.open_pasted("point\tx\ty\n1\t2\t3\n2\t2\n");
  EXPECT_NE(workspace.message().value_or(Message{}).text.find("line 3, column y"),
            std::string::npos);
  EXPECT_EQ(editor.point_count(), 4);

  editor.selected_points.clear();
  workspace.open_pasted(text);
  EXPECT_EQ(editor.selected(), 1);
  EXPECT_EQ(*editor.item()->points(), plane_points({{1, 1}, {0, 1}}));
  EXPECT_EQ(editor.item()->weight(1), 2);
}

TEST(Clipboard, ATableOfItemsKeepsThemApartAndTheirNamesAsText) {
  const Scene scene{.items = {marked_arc({"=1+1"}), marked_arc({"a\tb"})}};
  const std::string text = item_table_for_clipboard(scene, {0, 1});
  EXPECT_TRUE(text.starts_with("item\tpoint\tx\ty\tweight\n'=1+1\t0\t1\t0\t1\n")) << text;
  EXPECT_TRUE(text.ends_with("\na b\t2\t0\t1\t2\n")) << text;
  const std::vector<Item> curves = curves_from_item_table(text);
  ASSERT_EQ(curves.size(), 2U);
  EXPECT_EQ(curves[1].recipe(), Recipe(quarter_circle()));
}

TEST(Tracing, APictureThatALinkCannotHoldSurvivesAReloadOfThatLink) {
  FakeHost host;
  host.fragment = scene_fragment({{.items = {marked_arc({})}}});
  Workspace workspace(host, host.fragment);
  workspace.open_file(
      "plan.png", read_data("pictures/quarters.png") + std::string(most_linked_picture_bytes, ' '));
  workspace.keep_edits();
  ASSERT_TRUE(workspace.editor().scene().picture);
  EXPECT_EQ(Workspace(host, host.fragment).editor().scene(), workspace.editor().scene());
}

}  // namespace
}  // namespace batten
