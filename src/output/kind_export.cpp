#include "output/kind_export.hpp"

#include "output/kinds/kinds.hpp"
#include "spline/messages.hpp"

namespace batten {

const KindExport& export_of(const Item& item) {
  return std::visit([](const auto& kind) -> const KindExport& { return export_for(kind); },
                    item.recipe());
}

Error no_such_table(TableContent content) {
  return {Fault::missing,
          tr("this item has no table of its {}", table_content_keys[static_cast<size_t>(content)])};
}

}  // namespace batten
