#pragma once

#include "io/disk.hpp"
#include "text/language/language.hpp"

namespace batten {

inline const Translations& spanish_translations() {
  static const Translations translations(read_file(BATTEN_CATALOGUES "/es.mo"));
  return translations;
}

/// While there is one, the reader has Spanish, with its decimal comma.
class InSpanish {
 public:
  InSpanish() { set_language("es", spanish_translations()); }
  ~InSpanish() {
    set_language("en", {});
    set_decimal_comma({});
  }
  InSpanish(const InSpanish&) = delete;
  InSpanish& operator=(const InSpanish&) = delete;
};

}  // namespace batten
