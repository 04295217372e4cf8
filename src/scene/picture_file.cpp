#include "scene/picture_file.hpp"

#include <stb/stb_image_write.h>
#include <stb_image.h>

#include <algorithm>
#include <array>

#include "batten/error.hpp"
#include "spline/messages.hpp"

/// In cmake/stb_image_code.c.
extern "C" stbi_uc* batten_load_picture(const stbi_uc* bytes, int size, int* width, int* height,
                                        int channels, int* used);

namespace batten {
namespace {

constexpr std::string_view png_start = "\x89PNG\r\n\x1A\n";
constexpr std::string_view jpeg_start = "\xFF\xD8\xFF";
constexpr std::string_view jpeg_end = "\xFF\xD9";
constexpr double most_decoded_pixels = 70e6;
/// Every edit writes the picture to the autosave again.
constexpr size_t most_bytes_kept_as_given = 2'000'000;
constexpr int jpeg_quality = 80;
constexpr int channels = 4;

struct Raster {
  int width = 0;
  int height = 0;
  std::vector<uint8_t> pixels;
};

const stbi_uc* start_of(std::string_view bytes) {
  return static_cast<const stbi_uc*>(static_cast<const void*>(bytes.data()));
}

Error damaged_picture() {
  return {Fault::syntax,
          tr("the picture is damaged, or is not a PNG or a JPEG that Batten can read")};
}

/// With no pixels.
Raster header_of(std::string_view bytes) {
  Raster raster;
  if (!is_picture(bytes) ||
      stbi_info_from_memory(start_of(bytes), static_cast<int>(bytes.size()), &raster.width,
                            &raster.height, nullptr) == 0 ||
      raster.width < 1 || raster.height < 1)
    throw damaged_picture();
  return raster;
}

using DecodedPixels = std::unique_ptr<stbi_uc, void (*)(void*)>;

/// Null if it is damaged.
DecodedPixels decoded(std::string_view bytes, int width, int height) {
  Raster found;
  int used = 0;
  DecodedPixels pixels(batten_load_picture(start_of(bytes), static_cast<int>(bytes.size()),
                                           &found.width, &found.height, channels, &used),
                       stbi_image_free);
  // stb stops at a JPEG's first bad segment, and returns what it has by then as if that were all.
  const bool is_whole = !bytes.starts_with(jpeg_start) || bytes.substr(0, used).ends_with(jpeg_end);
  if (!is_whole || found.width != width || found.height != height) pixels.reset();
  return pixels;
}

/// How a camera was held, from 1 to 8, as a JPEG's Exif block has it. 1 is upright.
int exif_orientation(std::string_view bytes) {
  constexpr std::string_view mark{"Exif\0\0", 6};
  constexpr uint32_t orientation_tag = 0x112;
  const size_t start = bytes.substr(0, 1U << 16U).find(mark);
  if (!bytes.starts_with(jpeg_start) || start == std::string_view::npos) return 1;
  const std::string_view block = bytes.substr(start + mark.size(), 1U << 16U);
  const auto number = [&](uint64_t at, unsigned size) {
    uint32_t value = 0;
    for (unsigned k = 0; k < size && at + size <= block.size(); ++k)
      value = value << 8U | static_cast<uint8_t>(block[at + (block[0] == 'I' ? size - 1 - k : k)]);
    return value;
  };
  const uint64_t directory = number(4, 4);
  for (uint64_t k = 0; k < number(directory, 2); ++k) {
    const uint64_t entry = directory + 2 + 12 * k;
    const int value = static_cast<int>(number(entry + 8, 2));
    if (number(entry, 2) == orientation_tag && value >= 1 && value <= 8) return value;
  }
  return 1;
}

/// Upright and on white, each of its pixels the mean of `factor` by `factor` of the given ones.
Raster reduced(const uint8_t* pixels, const Raster& size, int factor, int orientation) {
  const bool is_transposed = orientation >= 5;
  const bool flips_x = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
  const bool flips_y = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
  const int width = std::max(size.width / factor, 1);
  const int height = std::max(size.height / factor, 1);
  Raster result{is_transposed ? height : width, is_transposed ? width : height,
                std::vector<uint8_t>(size_t{channels} * width * height, 255)};
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      std::array<int, 3> sums{};
      int count = 0;
      for (int j = y * factor; j < std::min((y + 1) * factor, size.height); ++j) {
        for (int i = x * factor; i < std::min((x + 1) * factor, size.width); ++i, ++count) {
          const uint8_t* pixel = pixels + size_t{channels} * (size_t{1} * j * size.width + i);
          for (int k = 0; k < 3; ++k) sums[k] += 255 - (255 - pixel[k]) * pixel[3] / 255;
        }
      }
      const int column = flips_x ? width - 1 - x : x;
      const int row = flips_y ? height - 1 - y : y;
      const int place = is_transposed ? column * height + row : row * width + column;
      for (int k = 0; k < 3; ++k)
        result.pixels[channels * place + k] = static_cast<uint8_t>(sums[k] / count);
    }
  }
  return result;
}

std::string jpeg_of(const Raster& raster) {
  std::string bytes;
  const auto append = [](void* into, void* data, int size) {
    static_cast<std::string*>(into)->append(static_cast<const char*>(data), size);
  };
  stbi_write_jpg_to_func(append, &bytes, raster.width, raster.height, channels,
                         raster.pixels.data(), jpeg_quality);
  return bytes;
}

}  // namespace

PictureFile::PictureFile(std::string bytes) : bytes_(std::move(bytes)) {
  const Raster header = header_of(bytes_);
  width_ = header.width;
  height_ = header.height;
  if (std::max(width_, height_) > longest_side)
    throw Error(Fault::too_large,
                tr("the picture has {} × {} pixels, and a scene holds up to {} each way", width_,
                   height_, longest_side));
}

std::string_view PictureFile::media_type() const {
  return bytes_.starts_with(png_start) ? "image/png" : "image/jpeg";
}

std::span<const uint8_t> PictureFile::pixels() const {
  if (!pixels_) {
    const DecodedPixels found = decoded(bytes_, width_, height_);
    pixels_.emplace(found.get(), found.get() + (found ? size_t{channels} * width_ * height_ : 0));
  }
  return *pixels_;
}

bool is_picture(std::string_view bytes) {
  return bytes.starts_with(png_start) || bytes.starts_with(jpeg_start);
}

KeptPicture picture_to_keep(std::string_view bytes) {
  const Raster size = header_of(bytes);
  if (1.0 * size.width * size.height > most_decoded_pixels)
    throw Error(Fault::too_large,
                tr("the picture has {} × {} pixels; reduce it to {:.0f} million or fewer",
                   size.width, size.height, most_decoded_pixels / 1e6));
  const int factor = 1 + (std::max(size.width, size.height) - 1) / PictureFile::longest_side;
  const bool is_large = factor > 1 || bytes.size() > most_bytes_kept_as_given;
  const int orientation = exif_orientation(bytes);
  if (!is_large && orientation == 1) {
    auto file = std::make_shared<const PictureFile>(std::string(bytes));
    if (file->pixels().empty()) throw damaged_picture();
    return {std::move(file)};
  }
  const DecodedPixels pixels = decoded(bytes, size.width, size.height);
  if (!pixels) throw damaged_picture();
  return {std::make_shared<const PictureFile>(
              jpeg_of(reduced(pixels.get(), size, factor, orientation))),
          is_large};
}

}  // namespace batten
