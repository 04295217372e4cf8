#pragma once

#include "app/input/pane_host.hpp"
#include "view/thumbnail.hpp"

namespace batten {

/// The dialog of examples, or of lessons, as pictures by topic.
class Gallery {
 public:
  void show(Ui& ui, PaneHost& panes, const Look& look);

 private:
  struct Card {
    CatalogueEntry entry;
    std::string title;
    std::string text;
    Document document;
    /// Of a lesson that has been begun.
    std::string progress;
    /// Drawn when it first comes into view.
    std::optional<Thumbnail> thumbnail;
  };

  static std::vector<Card> cards_of(Shelf shelf, Storage& storage);
  /// Returns whether it was chosen.
  static bool show_card(Ui& ui, PaneHost& panes, const Look& look, Card& card,
                        const std::string& id, const Pixel& size);

  std::vector<Card> cards_;
};

}  // namespace batten
