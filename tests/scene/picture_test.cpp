#include "scene/file/link.hpp"
#include "scene/file/scene_file.hpp"
#include "support/curves.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

/// The first letter of each quarter's colour, in reading order, with k for black and w for white.
std::string quarter_colours(const PictureFile& file) {
  std::string letters;
  for (const int y : {file.height() / 4, 3 * file.height() / 4}) {
    for (const int x : {file.width() / 4, 3 * file.width() / 4}) {
      const auto pixel = file.pixels().subspan(4 * (y * file.width() + x));
      letters += "krg?b??w"[(pixel[0] > 127 ? 1 : 0) + (pixel[1] > 127 ? 2 : 0) +
                            (pixel[2] > 127 ? 4 : 0)];
    }
  }
  return letters;
}

std::string jpeg_held(char orientation, bool is_little_endian) {
  using namespace std::string_literals;
  const std::string directory =
      is_little_endian ? "II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0"s + orientation + '\0'
                       : "MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0"s + orientation;
  return read_data("pictures/quarters.jpg")
      .insert(2, "\xFF\xE1\0\x22"s + "Exif\0\0"s + directory + std::string(6, '\0'));
}

Document traced_document(const std::string& bytes) {
  return {
      {.canvas_notes = {{{1, 2, 0}, "Quilla <b>\n\"=1\""}, {{1, 2, 3}, "In space"}},
       .picture = TracedPicture{std::make_shared<const PictureFile>(bytes), {1, 1, 0}, {4, 5, 0}}}};
}

TEST(Picture, APhotographIsTurnedAsItsCameraSays) {
  // As ImageMagick's -auto-orient leaves them.
  const std::array<std::string, 8> expected{"rgbk", "grkb", "kbgr", "bkrg",
                                            "rbgk", "brkg", "kgbr", "gkrb"};
  for (char orientation = 1; orientation <= 8; ++orientation) {
    const KeptPicture kept = picture_to_keep(jpeg_held(orientation, orientation % 2 == 0));
    EXPECT_EQ(quarter_colours(*kept.file), expected[orientation - 1]) << +orientation;
    EXPECT_EQ(kept.file->width(), orientation < 5 ? 32 : 16);
  }
}

TEST(Picture, OnlyALargeOneIsReducedAndADamagedOneIsRefused) {
  const std::string small = read_data("pictures/quarters.png");
  EXPECT_EQ(picture_to_keep(small).file->bytes(), small);
  const KeptPicture wide = picture_to_keep(read_data("pictures/wide.png"));
  EXPECT_TRUE(wide.is_reduced);
  EXPECT_EQ(std::pair(wide.file->width(), wide.file->height()), std::pair(2500, 5));
  EXPECT_EQ(quarter_colours(*wide.file), "kwkw");
  for (const size_t length : {size_t{12}, small.size() - 30})
    EXPECT_TRUE(
        refuses([&] { picture_to_keep(small.substr(0, length)); }, Fault::syntax, "damaged"));
}

TEST(Picture, AJpegWithMoreHuffmanCodesThanATableHoldsIsRefused) {
  std::string bytes = read_data("pictures/quarters.jpg");
  const size_t counts_by_length = bytes.find("\xFF\xC4") + 5;
  bytes.replace(counts_by_length, 16, 16, '\xFF');
  EXPECT_TRUE(refuses([&] { picture_to_keep(bytes); }, Fault::syntax, "damaged"));
}

TEST(Picture, AJpegIsRefusedWhereverItIsCutShortButMayHaveMoreAfterItsEnd) {
  const std::string whole = read_data("pictures/quarters.jpg");
  for (size_t length = 3; length < whole.size(); ++length)
    EXPECT_TRUE(
        refuses([&] { picture_to_keep(whole.substr(0, length)); }, Fault::syntax, "damaged"))
        << length;
  EXPECT_EQ(quarter_colours(*picture_to_keep(whole + "a camera's notes").file), "rgbk");
}

TEST(Picture, TwoPointsGiveItsPlaceScaleAndAngle) {
  const TracedPicture picture{
      picture_to_keep(read_data("pictures/quarters.png")).file, {0, 0, 0}, {2, 0, 0}};
  // A quarter turn and three times the size, with (1, 0) going to (10, 10).
  const auto corners =
      picture.matched({Point(1, 0, 0), Point(1, 1, 0)}, {Point(10, 10, 0), Point(7, 10, 0)})
          .corners();
  EXPECT_EQ(std::vector(corners.begin(), corners.end()),
            plane_points({{10, 7}, {10, 13}, {7, 13}, {7, 7}}));
}

TEST(Picture, ItAndTheNotesAreSavedAndLinkedUnlessItIsTooLarge) {
  const std::string png = read_data("pictures/quarters.png");
  const Document small = traced_document(png);
  EXPECT_EQ(read_scene(write_scene(small)), small);
  EXPECT_EQ(read_scene_link(scene_fragment(small).substr(7)), small);

  Document large = traced_document(png + std::string(most_linked_picture_bytes, ' '));
  EXPECT_EQ(read_scene(write_scene(large)), large);
  const Document linked = read_scene_link(scene_fragment(large).substr(7));
  large.scene.picture.reset();
  EXPECT_EQ(linked, large);

  const std::string text = write_scene(small);
  EXPECT_TRUE(refuses([&] { read_scene(replace_all(text, "iVBOR", "iV!OR")); }, Fault::syntax,
                      "damaged at character 25"));
  EXPECT_TRUE(
      refuses([&] { read_scene(replace_all(text, "data:image/png", "https://a.example/")); },
              Fault::syntax, "traced_picture.data"));
}

}  // namespace
}  // namespace batten
