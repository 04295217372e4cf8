#include <random>

#include "batten/detail/point_helpers.hpp"
#include "batten/error.hpp"
#include "output/figures/figure.hpp"
#include "output/figures/outlines.hpp"
#include "output/latex/typesetter.hpp"
#include "output/series/palette.hpp"
#include "support/curves.hpp"

namespace batten {
namespace {

TEST(Typesetter, SetsWholeNumbersOverWholeNumbersAsFractions) {
  Typesetter latex;
  EXPECT_EQ(latex.maths("P₃² = (17/6, −7/3)"),
            R"(P_{3}^{2} = \left(\frac{17}{6}, -\frac{7}{3}\right))");
  EXPECT_EQ(latex.maths("((1/2) − 0) / (1 − 0)"),
            R"(\left(\left(\frac{1}{2}\right) - 0\right) / (1 - 0))");
  EXPECT_EQ(latex.maths("0.5/2 + 1/2.5 + 1/2²"), "0.5/2 + 1/2.5 + 1/2^{2}");
  EXPECT_EQ(latex.prose("u lies 1/3 of the way"), R"($u$ lies $\frac{1}{3}$ of the way)");
  EXPECT_EQ(latex.text("Hull 1/3"), "Hull 1/3");
}

TEST(Typesetter, TellsAnExponentFromAWord) {
  Typesetter latex;
  EXPECT_EQ(latex.maths("1.5e−9 + 2e+20"), R"(1.5\times 10^{-9} + 2\times 10^{20})");
  EXPECT_EQ(latex.maths("2ex"), R"(2\text{ ex })");
}

TEST(Tikz, RefusesMoreThanTexCanHold) {
  Figure figure{.frame = {0, 0, 100, 100}, .panes = {{{.frame = {0, 0, 100, 100}}}}};
  for (int k = 0; k < 5000; ++k) figure.panes[0].drawing.marker({50, 50}, {});
  EXPECT_THROW(write_tikz(figure), Error);
  figure.panes[0].drawing.shapes.resize(2000);
  EXPECT_NO_THROW(write_tikz(figure));
}

TEST(Palette, KeepsFewColoursExactlyAndManyClosely) {
  std::mt19937 random(1);
  for (const unsigned count : {1U, 200U, 20000U}) {
    std::vector<Colour> pixels(5000, Colour::hex(0xF3F5FA));
    for (unsigned k = 1; k < count; ++k) pixels.push_back(Colour::hex(random()));
    const Paletted result = with_palette(pixels, 255);
    EXPECT_EQ(result.palette[result.indices[0]], pixels[0]);
    int worst = 0;
    for (size_t i = 0; i < pixels.size(); ++i) {
      const Colour given = result.palette[result.indices[i]];
      worst = std::max({worst, std::abs(given.red - pixels[i].red),
                        std::abs(given.green - pixels[i].green),
                        std::abs(given.blue - pixels[i].blue)});
    }
    // A grid of 6 × 6 × 6 colours would have them 51 apart.
    EXPECT_LE(worst, count <= 255 ? 0 : 51);
  }
}

TEST(Outlines, AThinnedLineStaysNearEveryPoint) {
  std::mt19937 random(2);
  std::vector<Pixel> points{{0, 0}};
  for (int k = 0; k < 500; ++k)
    points.emplace_back(points.back() + Pixel(random() % 100, random() % 100) / 50 - Pixel(1, 1));
  const std::vector<Pixel> kept = thinned(points, 1.5);
  EXPECT_LT(kept.size(), points.size() / 3);
  for (const Pixel& point : points) {
    double nearest = 1e9;
    for (size_t i = 1; i < kept.size(); ++i) {
      const Pixel foot = mix(kept[i - 1], kept[i], nearest_ratio(kept[i - 1], kept[i], point));
      nearest = std::min(nearest, (foot - point).norm());
    }
    EXPECT_LE(nearest, 1.5);
  }
}

TEST(Outlines, ARingHasItsTwoCircles) {
  Image image({100, 0, 200, 100}, 2.5);
  const Pixel middle(150, 50);
  image.for_each_in({0, 0, 250, 250}, [&](int x, int y, const Pixel& centre) {
    const double radius = (centre - image.own(middle)).norm() / 2.5;
    if (radius > 20 && radius < 40) image.at(x, y) = Colour::hex(0);
  });
  const std::vector<std::vector<Pixel>> outlines = outlines_of(image);
  ASSERT_EQ(outlines.size(), 2U);
  for (const Pixel& point : outlines[0]) EXPECT_NEAR((point - middle).norm(), 40, 0.3);
  for (const Pixel& point : outlines[1]) EXPECT_NEAR((point - middle).norm(), 20, 0.3);
}

}  // namespace
}  // namespace batten
