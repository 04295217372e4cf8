#pragma once

#include "io/tables/table_outcome.hpp"
#include "scene/background/round_trip.hpp"
#include "scene/file/long_lists.hpp"

namespace batten {

struct LargeFile {
  std::string name;
  std::string bytes;
};

/// Whether there is a background, and the file may be a table or a scene that would hold up frames.
bool suits_background(std::string_view file_name, size_t size);

/// A table or a scene file that is read in the background.
class BackgroundReading : public RoundTrip {
 public:
  enum class Found {
    table,
    scene,
    /// It cannot be opened, whatever is chosen. The outcome says why.
    fault,
    /// Something that does not travel well, such as a hull's offsets. It must be read here.
    other,
  };

  /// `selected` is as for `TableImport::read`.
  BackgroundReading(std::shared_ptr<const LargeFile> file, TableChoices choices,
                    const Item* selected);

  /// Goes on for a few milliseconds. Returns whether it is over.
  bool work();

  const std::shared_ptr<const LargeFile>& file() const { return file_; }
  /// Whether it would change an item that is no longer the selected one.
  bool is_stale(const Item* selected) const;

  // Once it is over.
  Found found() const { return found_; }
  TableOutcome& outcome() { return outcome_; }
  TableExcerpt& excerpt() { return excerpt_; }

 private:
  void pack(Packer& request) override;
  void unpack(Unpacker& reply) override;
  void make_scene();

  std::shared_ptr<const LargeFile> file_;
  TableChoices choices_;
  Document selected_;
  Found found_ = Found::other;
  TableOutcome outcome_;
  TableExcerpt excerpt_;
  /// The outcome's scene, until it has been made.
  std::string scene_text_;
  std::vector<LongList> lists_;
};

/// The other end of a `BackgroundReading`.
void serve_reading(Unpacker& request, const Reply& reply);

}  // namespace batten
