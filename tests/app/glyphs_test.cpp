#include <gtest/gtest.h>

#include <filesystem>
#include <set>
#include <sstream>

#include "io/disk.hpp"
#include "output/figures/typeface.hpp"
#include "scene/file/json.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

/// Each once. East Asian words are only ever looked for in users' tables.
std::string without_glyphs(const std::string& text) {
  const std::u32string codes = code_points(text);
  std::string missing;
  for (const char32_t code : std::set(codes.begin(), codes.end())) {
    const auto has = [&](TextStyle style) { return has_glyph(code, style); };
    if (code < ' ' || code >= 0x3000) continue;
    if (!has(TextStyle::body) || !has(TextStyle::medium) || !has(TextStyle::small_bold))
      missing += utf8_of(code);
  }
  return missing;
}

std::string without_comments(const std::string& source) {
  std::istringstream lines(source);
  std::string kept;
  for (std::string line; std::getline(lines, line);) {
    if (!trimmed(line).starts_with("//")) kept += line.substr(0, line.find("  //"));
  }
  return kept;
}

TEST(Glyphs, TheSignsOfMathematicsAreThere) {
  EXPECT_EQ(without_glyphs("u ∈ ℝ³, ∂S/∂v, ∫ ‖C″‖², I/∇, AᵀA, ⟨a, b⟩, Nᵢ,ⱼ"), "");
  EXPECT_EQ(without_glyphs("a ☃"), "☃");
  EXPECT_GT(text_width("∈", TextStyle::body), 1.3 * text_width("?", TextStyle::body));
}

TEST(Glyphs, EveryTextThatIsShippedHasThem) {
  int count = 0;
  for (const std::string folder : {"lessons", "examples", "src", "po"}) {
    for (const auto& entry :
         std::filesystem::recursive_directory_iterator(BATTEN_TEST_DATA "/../../" + folder)) {
      // That file lists what old encodings mean.
      if (!entry.is_regular_file() || entry.path().filename() == "code_pages.cpp") continue;
      const std::string text = read_file(entry.path().string());
      const bool is_json = entry.path().extension() == ".json";
      EXPECT_EQ(without_glyphs(is_json ? json_text(parse_json(text)) : without_comments(text)), "")
          << entry.path();
      ++count;
    }
  }
  EXPECT_GT(count, 100);
}

}  // namespace
}  // namespace batten
