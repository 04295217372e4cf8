#pragma once

namespace batten {

/// While it lives, the standard streams carry bytes as they are, and a console shows them as UTF-8.
/// Only Windows needs telling.
class Utf8Console {
 public:
#ifdef _WIN32
  Utf8Console();
  ~Utf8Console();

 private:
  unsigned earlier_code_page_;
#endif
};

}  // namespace batten
