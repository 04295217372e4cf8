#pragma once

#include <map>

#include "output/exports.hpp"
#include "output/series/gif.hpp"
#include "output/series/storyboard.hpp"

namespace batten {

/// An export of many pictures, made one at a time so that a page with no threads stays alive.
class SeriesExport {
 public:
  /// `format` is `gif` or `zip`. Throws `Error` if there is nothing to draw, or too much.
  SeriesExport(Format format, const Editor& editor, const ExportOptions& options);

  int count() const { return storyboard_.count(); }
  int done() const { return done_; }
  bool is_complete() const { return done_ == count(); }
  /// Adds the next picture. Throws `Error` if the file grows too large.
  void advance();
  /// Call once, when it is complete.
  Exported finish();

 private:
  void add_file(const Figure& figure);

  /// Of one picture.
  Format each_;
  Storyboard storyboard_;
  int done_ = 0;
  GifWriter gif_;
  std::map<std::string, std::string> files_;
  size_t files_size_ = 0;
  std::vector<std::string> notes_;
};

}  // namespace batten
