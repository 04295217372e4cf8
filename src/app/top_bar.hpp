#pragma once

#include "app/ui.hpp"

namespace batten {

/// The menus and buttons along the top.
class TopBar {
 public:
  static constexpr double height = 48;

  void show(Ui& ui, const Rect& box);

 private:
  void show_open_menu(Ui& ui);
  void show_share(Ui& ui);

  // Read when a menu opens, not in every frame.
  std::vector<RecentWork> recent_;
  std::vector<std::string> example_titles_;
  std::string link_;
};

/// The setting that is "dark" for the dark theme.
inline constexpr const char* theme_setting = "theme";

}  // namespace batten
