#include "app/lessons/examples.hpp"
#include "batten/detail/fit_methods.hpp"
#include "scene/edits/fit_edits.hpp"
#include "scene/file/scene_file.hpp"
#include "support/desk.hpp"
#include "view/curve/refine_commands.hpp"
#include "view/editor/commands.hpp"
#include "view/editor/item_commands.hpp"
#include "view/editor/shape_commands.hpp"
#include "view/editor/step_commands.hpp"
#include "view/fit/fit_commands.hpp"
#include "view/hull/hull_selection.hpp"
#include "view/pane_layout.hpp"
#include "view/surface/construction_commands.hpp"
#include "view/surface/surface_commands.hpp"
#include "view/thumbnail.hpp"

namespace batten {
namespace {

/// Someone who presses and drags anything at all.
class Fidget {
 public:
  Fidget(const std::string& example, unsigned seed)
      : editor(read_example(example)), random_(seed) {}

  void act() {
    try {
      random_.below(2) == 0 ? gesture() : command();
    } catch (const Error&) {
      editor.cancel();
    }
    editor.commit();
    for (const Item& item : editor.scene().items) item.finish();
    editor.refresh();
  }

  Pane& any_pane() {
    std::vector<Pane*> panes = pane_layout_.lower({0, 500, 800, 720}, 200);
    panes.insert(panes.end(), 2, &pane_layout_.upper({0, 0, 800, 500}));
    return *panes[random_.below(count_of(panes))];
  }

  Editor editor;

 private:
  void gesture() {
    Pane& pane = any_pane();
    const std::vector<Handle> handles = pane.handles();
    const Rect& frame = pane.frame();
    const Pixel from = handles.empty() || random_.below(4) == 0
                           ? Pixel(random_.between(frame.left, frame.right),
                                   random_.between(frame.top, frame.bottom))
                           : handles[random_.below(count_of(handles))].at;
    const bool shift = random_.below(4) == 0;
    if (random_.below(6) == 0) return pane.double_click({from});
    if (random_.below(12) == 0) return pane.wheel(from, random_.between(-4, 4));
    pane.press({from, shift});
    for (int move = random_.below(3); move > 0; --move) {
      try {
        pane.move({from + random_.point(150).head<2>(), shift});
      } catch (const Error&) {
        continue;  // The app says why, and the drag goes on.
      }
    }
    random_.below(8) == 0 ? pane.cancel() : pane.release();
  }

  void command() {
    const bool is_small = editor.point_count() < 40 && editor.scene().items.size() < 5;
    const bool is_curve = editor.recipe<CurveDefinition>() != nullptr;
    const Along along = both_directions[random_.below(2)];
    const std::vector<std::function<void()>> commands{
        [&] { select_neighbouring_point(editor, 1); },
        [&] { select_all_points(editor); },
        [&] { nudge_selected_points(editor, random_.point()); },
        [&] { scale_selected_weights(editor, random_.between(0.2, 5)); },
        [&] { insert_point_after_selection(editor); },
        [&] { delete_selected_points(editor); },
        [&] { editor.undo(); },
        [&] { editor.redo(); },
        [&] { editor.steps.player.next(); },
        [&] { editor.set_u(random_.in(editor.range())); },
        [&] {
          set_algorithm(editor,
                        algorithm_names[random_.below(count_of(algorithm_names))].algorithm);
        },
        [&] { editor.plots.plot = static_cast<Plot>(random_.below(count_of(plot_keys))); },
        [&] { editor.show.*shown_names[random_.below(count_of(shown_names))].flag ^= true; },
        [&] {
          set_hull_view(editor, static_cast<HullView>(random_.below(count_of(hull_view_keys))));
        },
        [&] { editor.select(random_.below(std::max(count_of(editor.scene().items), 1))); },
        [&] { is_small ? duplicate_items(editor) : delete_items(editor); },
        [&] {
          if (is_curve && is_small)
            refine_selected(editor, static_cast<Algorithm>(3 + random_.below(5)));
        },
        [&] {
          if (is_curve &&
              !(random_.below(2) == 0 ? remove_nearest_knot : reduce_selected_degree)(editor))
            accept_proposal(editor);
        },
        [&] {
          if (is_curve) fit_to_control_points(editor);
        },
        [&] {
          if (editor.net_size()) insert_line(editor, along);
        },
        [&] {
          if (!editor.recipe<FitDefinition>() || editor.edits_part()) return;
          editor.apply(
              Recipe(with_method(*editor.recipe<FitDefinition>(),
                                 method_names[random_.below(count_of(method_names))].method)));
        }};
    random_.below(5) == 0 ? item_command() : commands[random_.below(count_of(commands))]();
  }

  void item_command() {
    const int count = count_of(editor.scene().items);
    if (count == 0) return;
    const auto flip = [&](bool ItemMarks::*flag) {
      mark_items(editor, {random_.below(count)}, [&](ItemMarks& marks) { marks.*flag ^= true; });
    };
    const std::vector<std::function<void()>> commands{
        [&] { toggle_selected(editor, random_.below(count)); },
        [&] { flip(&ItemMarks::is_hidden); },
        [&] { flip(&ItemMarks::is_locked); },
        [&] { move_items(editor, random_.point()); },
        [&] { group_items(editor); },
        [&] { shift_in_list(editor, random_.below(2) == 0); },
        [&] { reverse_curves(editor); },
        [&] { flip_items(editor, random_.below(2)); },
        [&] { join_curves(editor); },
        [&] { editor.tool = Tool::pull; },
        [&] {
          const auto method = static_cast<Making>(random_.below(count_of(making_keys)));
          if (can_make(editor, method)) make_from_selection(editor, method);
        }};
    commands[random_.below(count_of(commands))]();
  }

  Random random_;
  Look look_{light_theme(), [](std::string_view text, TextStyle) { return 5.0 * count_of(text); }};
  PaneLayout pane_layout_{editor, look_};
};

TEST(Thumbnail, EveryExampleHasOne) {
  const Desk desk;
  for (const CatalogueEntry& example : example_catalogue()) {
    const Drawing small = Thumbnail(read_example(example.name), desk.look).in({10, 10, 210, 130});
    EXPECT_TRUE(is_finite(small) && small.shapes.size() > 5 && small.labels.empty())
        << example.name;
  }
}

TEST(RandomEdits, TheSceneStaysValidReloadsEqualAndUndoesToItsStart) {
  unsigned seed = 900;
  for (const CatalogueEntry& example : example_catalogue()) {
    Fidget fidget(example.name, ++seed);
    Editor& editor = fidget.editor;
    const Scene start = editor.scene();
    for (int step = 0;
         step < (editor.edits_part() || editor.surface() || editor.has_facets() ? 30 : 120);
         ++step) {
      SCOPED_TRACE(example.name + ", step " + std::to_string(step));
      fidget.act();
      ASSERT_TRUE(read_scene(write_scene(editor.document())) == editor.document());
      if (step % 4 == 0) {
        ASSERT_TRUE(is_finite(fidget.any_pane().draw()));
      }
    }
    while (editor.history().can_undo()) editor.undo();
    EXPECT_TRUE(editor.scene() == start) << example.name;
  }
}

}  // namespace
}  // namespace batten
