#include "batten/evaluate.hpp"
#include "spline/sweeps.hpp"
#include "support/desk.hpp"
#include "view/editor/commands.hpp"
#include "view/editor/item_commands.hpp"
#include "view/editor/shape_commands.hpp"

namespace batten {
namespace {

/// Arches, 30 to a row. Number k starts at (4 (k mod 30), 4 ⌊k / 30⌋), and is 3 wide and 1 high.
struct ArchesDesk : Desk {
  explicit ArchesDesk(int count) {
    Scene scene;
    for (int k = 0; k < count; ++k) {
      const auto [row, column] = std::div(k, 30);
      const double x = 4 * column;
      const double y = 4 * row;
      scene.items.emplace_back(
          "arch " + std::to_string(k),
          CurveDefinition{2, plane_points({{x, y}, {x + 1.5, y + 2}, {x + 3, y}})});
    }
    editor.open({scene});
  }

  Pixel at(double x, double y) const { return canvas.projection().to_pixel({x, y, 0}); }
  Point start_of(int item) const { return editor.scene().items[item].points()->front(); }
  void click(const Pixel& where, bool command = false) {
    canvas.press({.at = where, .command = command});
    canvas.release();
  }
  void drag_with(Pointer pointer, const Pixel& to) {
    canvas.press(pointer);
    pointer.at = to;
    canvas.move(pointer);
    canvas.release();
  }
  std::string names() const {
    std::string text;
    for (const Item& item : editor.scene().items)
      text += item.name().substr(5) + (item.marks().group.empty() ? " " : "* ");
    return text;
  }
};

/// What a renderer would keep on the GPU. Holding it keeps its address from being used again.
std::set<std::shared_ptr<const void>> kept_buffers(const Drawing& drawing) {
  std::set<std::shared_ptr<const void>> buffers;
  for (const auto& shape : drawing.shapes) {
    if (const auto* wires = std::get_if<Wires>(&shape)) buffers.insert(wires->vertices);
    if (const auto* solid = std::get_if<Solid>(&shape))
      buffers.insert(solid->strips.begin(), solid->strips.end());
  }
  return buffers;
}

int count_new_buffers(const std::set<std::shared_ptr<const void>>& before, const Drawing& now) {
  const auto buffers = kept_buffers(now);
  return static_cast<int>(std::count_if(buffers.begin(), buffers.end(),
                                        [&](const auto& one) { return !before.contains(one); }));
}

TEST(ManyItems, APanOrADragOfOneDoesNoWorkForTheOthers) {
  ArchesDesk desk(600);
  const auto buffers = kept_buffers(desk.canvas.draw());
  ASSERT_GT(buffers.size(), 10U);
  desk.canvas.pan({40, -25});
  Desk::drag_by(desk.canvas, "point:1", {-30, 20});
  const Drawing drawing = desk.canvas.draw();
  EXPECT_EQ(count_new_buffers(buffers, drawing), 0);
  EXPECT_LT(drawing.shapes.size(), 200U);
  EXPECT_FALSE(has_label(drawing, "arch"));
  mark_items(desk.editor, {300}, [](ItemMarks& marks) { marks.is_hidden = true; });
  EXPECT_EQ(count_new_buffers(buffers, desk.canvas.draw()), 1);
}

TEST(ManyItems, AnOrbitDoesNoWorkForOtherSurfacesAndMeshesFollowTheirItems) {
  Desk desk(sphere(1));
  for (int k = 0; k < 5; ++k) duplicate_items(desk.editor);
  const auto buffers = kept_buffers(desk.canvas.draw());
  desk.canvas.press({{5, 495}});
  desk.canvas.move({{45, 480}});
  EXPECT_EQ(count_new_buffers(buffers, desk.canvas.draw()), 0);
  desk.canvas.release();
  EXPECT_EQ(count_new_buffers(buffers, desk.canvas.draw()), 1);  // Their silhouettes.

  const auto strip = desk.editor.mesh_of(3).strips()[0];
  desk.editor.select(0);
  delete_items(desk.editor);
  EXPECT_EQ(desk.editor.mesh_of(2).strips()[0], strip);
}

TEST(ManyItems, NamesShowForTheFewInViewAndForTheOnePointedAt) {
  ArchesDesk desk(600);
  desk.editor.highlight = desk.canvas.hover(desk.at(41.5, 21)).highlight;
  EXPECT_TRUE(has_label(desk.canvas.draw(), "arch 160"));
  desk.editor.highlight = {};
  desk.editor.camera = {{41.5, 21, 0}, 4, 4};
  EXPECT_TRUE(has_label(desk.canvas.draw(), "arch 160"));
}

TEST(ManyItems, SeveralAreSelectedMovedAndDeletedAsOneEdit) {
  ArchesDesk desk(6);
  desk.editor.snap_to_grid = true;
  desk.drag_with({.at = desk.at(7.5, -1), .command = true}, desk.at(17, 1.5));
  EXPECT_EQ(desk.editor.selected_items(), (std::set{2, 3}));
  desk.click(desk.at(21.5, 1), true);
  Desk::drag(desk.canvas, desk.at(9.5, 1), desk.at(9.5, 3));
  EXPECT_EQ(desk.start_of(5), Point(20, 2, 0));
  EXPECT_EQ(desk.start_of(4), Point(16, 0, 0));

  desk.canvas.press({Desk::place(desk.canvas, "items")});
  desk.canvas.move({{0, 0}});
  desk.canvas.cancel();
  delete_items(desk.editor);
  EXPECT_EQ(desk.names(), "0 1 4 ");
  desk.editor.undo();
  EXPECT_EQ(desk.start_of(2), Point(8, 2, 0));
  desk.editor.undo();
  EXPECT_EQ(desk.start_of(2), Point(8, 0, 0));
}

TEST(ManyItems, ALockedOrHiddenItemIsNotPickedAndALockedOneIsNotChanged) {
  ArchesDesk desk(3);
  mark_items(desk.editor, {1}, [](ItemMarks& marks) { marks.is_locked = true; });
  mark_items(desk.editor, {2}, [](ItemMarks& marks) { marks.is_hidden = true; });
  desk.click(desk.at(5.5, 1));
  desk.click(desk.at(9.5, 1));
  select_all_items(desk.editor);
  EXPECT_EQ(desk.editor.selected_items(), std::set{0});
  const Scene before = desk.editor.scene();
  desk.editor.select(1);
  for (const auto edit : {delete_items, reverse_curves, insert_point_after_selection})
    EXPECT_TRUE(refuses([&] { edit(desk.editor); }, Fault::conflict, "is locked"));
  desk.editor.select({0, 1}, 0);
  EXPECT_TRUE(refuses([&] { move_items(desk.editor, {1, 1, 0}); }, Fault::conflict, "arch 1"));
  EXPECT_EQ(desk.editor.scene(), before);
}

TEST(ManyItems, TheListIsGroupedAndReorderedWithTheSelectionInStep) {
  ArchesDesk desk(5);
  desk.editor.select({1, 3}, 3);
  group_items(desk.editor);
  EXPECT_EQ(desk.names(), "0 1* 3* 2 4 ");
  shift_in_list(desk.editor, false);
  EXPECT_EQ(desk.names(), "0 2 1* 3* 4 ");
  EXPECT_EQ(desk.editor.item()->name(), "arch 3");
  desk.editor.select(4);
  shift_in_list(desk.editor, true);
  EXPECT_EQ(desk.names(), "0 2 4 1* 3* ");
  desk.editor.select(3);
  shift_in_list(desk.editor, true);
  EXPECT_EQ(desk.names(), "0 2 4 1 3* ");
}

TEST(ManyItems, ADuplicateLandsBesideItsOriginalButAFitStaysOnItsData) {
  ArchesDesk desk(2);
  duplicate_items(desk.editor);
  EXPECT_EQ(desk.names(), "0 0 2 1 ");
  EXPECT_EQ(desk.start_of(1), Point(0.2, -0.2, 0));
  Desk fit(FitDefinition{plane_points({{0, 0}, {1, 2}, {3, 1}})});
  duplicate_items(fit.editor);
  EXPECT_EQ(fit.editor.scene().items[1].recipe(), fit.editor.scene().items[0].recipe());
}

TEST(ManyItems, APointSnapsToAnotherCurvesEndUnlessAltIsDown) {
  ArchesDesk desk(2);
  const Pixel nearly = desk.at(4, 0) + Pixel(3, -3);
  desk.drag_with({.at = desk.at(3, 0), .alt = true}, nearly);
  EXPECT_GT(desk.curve().points[2].x(), 4);
  desk.editor.undo();
  desk.drag_with({desk.at(3, 0)}, nearly);
  EXPECT_EQ(desk.curve().points[2], Point(4, 0, 0));
  desk.drag_with({desk.at(1.5, 2)}, desk.at(0, 0) + Pixel(-2, 4));
  EXPECT_EQ(desk.curve().points[1], Point(0, 0, 0));
}

TEST(ManyItems, CtrlPullsTheCurveWhereAPlainDragMovesU) {
  ArchesDesk desk(1);
  const Scene before = desk.editor.scene();
  desk.drag_with({desk.at(1.5, 1)}, desk.at(0.75, 0.75));
  EXPECT_EQ(desk.editor.scene(), before);
  EXPECT_NEAR(desk.editor.u(), 0.25, 1e-3);
  desk.drag_with({.at = desk.at(1.5, 1), .command = true}, desk.at(1.5, 0.4));
  EXPECT_TRUE(near(de_boor(*desk.editor.curve(), 0.5), {1.5, 0.4, 0}, 1e-3));
  EXPECT_TRUE(near(desk.curve().points[0], {0, -0.4, 0}, 1e-3));

  ArchesDesk joined(2);
  joined.drag_with({joined.at(3, 0)}, joined.at(4, 0));
  joined.drag_with({.at = joined.at(1.75, 1), .command = true}, joined.at(1.75, 0.4));
  EXPECT_TRUE(near(de_boor(*joined.editor.curve(), 0.5), {1.75, 0.4, 0}, 2e-3));
  EXPECT_EQ(joined.curve().points[2], Point(4, 0, 0));
}

}  // namespace
}  // namespace batten
