#pragma once

// The autosave of a scene with long lists. Those go to a `ListStorage`, each named after its bytes,
// so that an edit which leaves a list alone does not write it again. The slot holds a line of their
// names, and then the rest of the scene. It is written last, so a list that any slot names is
// there.

#include "scene/background/list_filler.hpp"
#include "scene/file/list_storage.hpp"
#include "scene/file/long_lists.hpp"

namespace batten {

/// Empty for a slot that holds a whole scene file.
std::vector<std::string> lists_named_in(std::string_view slot_text);
/// Those of all the slots.
std::vector<std::string> lists_named_in(Storage& storage);
/// The title of a slot that names lists, or else its first item's name. Throws `Error`.
std::string title_in_large_slot(std::string_view slot_text);

/// Stores a scene's lists, in steps that are each short.
class LargeSave {
 public:
  enum class Stage { working, waiting, done, failed };

  LargeSave(Document document, Storage& storage, ListStorage& lists)
      : document_(std::move(document)), storage_(storage), lists_(lists) {}

  /// Throws `Error` if the rest of the scene is too large.
  Stage step();
  const Document& document() const { return document_; }
  /// Of the lists that it has come to.
  const std::vector<std::string>& names() const { return names_; }
  /// Once it is done.
  std::string slot_text() const;

 private:
  Document document_;
  Storage& storage_;
  ListStorage& lists_;
  std::optional<SceneApart> apart_;
  std::vector<std::string> names_;
  /// The list that has been named and is not yet on its way.
  std::optional<std::string_view> unsent_;
  std::unique_ptr<Job> writing_;
};

/// Reads such a scene back, in the same way.
class LargeRestore {
 public:
  LargeRestore(std::string slot_text, ListStorage& lists);

  /// Gives the scene once it is there. Throws `Error` if a list is missing or damaged.
  std::optional<Document> step();
  double progress() const { return filler_ ? filler_->progress() : 0; }

 private:
  std::string text_;
  std::vector<std::string> names_;
  std::unique_ptr<Job> reading_;
  std::vector<LongList> lists_;
  std::optional<ListFiller> filler_;
  size_t checked_ = 0;
};

}  // namespace batten
