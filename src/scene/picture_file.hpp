#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace batten {

/// A PNG or JPEG file, which never changes.
class PictureFile {
 public:
  /// In pixels. Nearly every GPU takes a texture this large.
  static constexpr int longest_side = 4096;

  /// Throws `Error` unless its header is that of such a file, within `longest_side`.
  explicit PictureFile(std::string bytes);

  const std::string& bytes() const { return bytes_; }
  std::string_view media_type() const;
  int width() const { return width_; }
  int height() const { return height_; }
  /// Red, green, blue and alpha, row by row from the top. Empty if the file is damaged. It is
  /// decoded when first asked for, since only the canvas needs it.
  std::span<const uint8_t> pixels() const;

 private:
  std::string bytes_;
  int width_ = 0;
  int height_ = 0;
  mutable std::optional<std::vector<uint8_t>> pixels_;
};

/// Whether they start as a PNG or a JPEG does.
bool is_picture(std::string_view bytes);

struct KeptPicture {
  std::shared_ptr<const PictureFile> file;
  /// Whether it has fewer pixels or less detail than the user's.
  bool is_reduced = false;
};

/// A user's file as a scene keeps it: upright, and a smaller JPEG if it was very large. Throws
/// `Error` if it is damaged.
KeptPicture picture_to_keep(std::string_view bytes);

}  // namespace batten
