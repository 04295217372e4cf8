#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace batten {

/// Named texts that outlast the program: the browser's local storage, or a folder.
class Storage {
 public:
  virtual ~Storage() = default;
  virtual std::vector<std::string> keys() = 0;
  virtual std::optional<std::string> read(const std::string& key) = 0;
  /// False if the storage is full or blocked, and then the key holds what it held.
  virtual bool write(const std::string& key, const std::string& text) = 0;
  virtual void remove(const std::string& key) = 0;
};

/// Work that began with someone's link is kept apart, so that it can never displace the user's own.
enum class Origin { own, link };

/// A scene that is as it was opened can be opened again, so it displaces no other.
enum class Worth { edited, as_opened };

struct Autosaved {
  std::string key;
  Origin origin;
  int64_t milliseconds;  ///< Since 1970.
};

/// Keeps each piece of work as a scene file in a slot of its own. A save writes a new key before it
/// removes the old one, so a second window cannot destroy anything. Only a storage that is full
/// is made to give up something first, and it has that back if the save still fails.
class Autosave {
 public:
  /// For each origin. The oldest goes first.
  static constexpr int max_slots = 20;

  explicit Autosave(Storage& storage) : storage_(storage) {}

  /// Newest first.
  std::vector<Autosaved> list() const;

  /// Later saves go to a new slot, and the present one stays as it is.
  void begin(Origin origin);
  /// Later saves replace `slot`.
  void resume(const Autosaved& slot);

  struct Outcome {
    bool is_saved = false;
    /// How many other pieces of work were removed to make room.
    int displaced = 0;
    /// Whether a slot that was removed may have named long lists, which can now go too.
    bool frees_lists = false;
  };
  Outcome save(const std::string& scene_file, int64_t milliseconds, Worth worth = Worth::edited);

  /// Changes whenever later saves are of another piece of work.
  int work_number() const { return work_number_; }
  Origin origin() const { return origin_; }
  /// Empty until the present work has been saved.
  const std::string& key() const { return key_; }

 private:
  Outcome write_making_room(const std::string& key, const std::string& text,
                            const std::vector<Autosaved>& slots, Worth worth);

  Storage& storage_;
  Origin origin_ = Origin::own;
  std::string key_;
  int work_number_ = 0;
};

}  // namespace batten
