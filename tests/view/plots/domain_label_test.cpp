#include "draw/label_layout.hpp"
#include "support/desk.hpp"

namespace batten {
namespace {

TEST(BasisView, TheDomainsNameKeepsClearOfUAndOfOtherLabels) {
  Desk desk(BasisDefinition{.degree = 2, .knots = {0, 0, 0, 1, 1, 2, 2, 2}});
  for (int k = 0; k <= 40; ++k) {
    desk.editor.set_u(k / 20.0);
    const std::vector<Label> labels = desk.plot.draw().labels;
    const auto name = std::find_if(labels.begin(), labels.end(),
                                   [](const Label& label) { return label.text == "the domain"; });
    ASSERT_NE(name, labels.end());
    const Rect box = label_box(*name, desk.look);
    EXPECT_FALSE(box.contains(Pixel(Desk::place(desk.plot, "parameter").x(), name->at.y())));
    for (const Label& other : labels)
      EXPECT_TRUE(&other == &*name || !box.overlaps(label_box(other, desk.look))) << other.text;
  }
}

}  // namespace
}  // namespace batten
