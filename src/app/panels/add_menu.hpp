#pragma once

namespace batten {

struct Ui;

/// Under the button just added.
void show_add_menu(Ui& ui, bool opens);

}  // namespace batten
