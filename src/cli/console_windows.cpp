#ifdef _WIN32

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <cstdio>
#include <iostream>

#include "cli/console.hpp"

namespace batten {

Utf8Console::Utf8Console() : earlier_code_page_(GetConsoleOutputCP()) {
  SetConsoleOutputCP(CP_UTF8);
  for (FILE* stream : {stdin, stdout}) _setmode(_fileno(stream), _O_BINARY);
}

Utf8Console::~Utf8Console() {
  std::cout.flush();
  SetConsoleOutputCP(earlier_code_page_);
}

}  // namespace batten

#endif
