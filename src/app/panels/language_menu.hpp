#pragma once

#include "app/ui.hpp"

namespace batten {

/// The choice of language and of decimal mark, under the control just added.
void show_language_menu(Ui& ui, bool opens);

}  // namespace batten
