#pragma once

#include <cstddef>
#include <vector>

namespace batten {

/// Asks the system for all the pages of a large block that is about to be written. One request
/// takes half as long as a fault for each page. It does nothing where there is no such request.
void claim_pages(void* start, size_t bytes);

/// `reserve`, for room that will all be filled.
template <class Element>
void reserve_to_fill(std::vector<Element>& list, size_t count) {
  if (count <= list.capacity()) return;
  list.reserve(count);
  claim_pages(list.data(), count * sizeof(Element));
}

}  // namespace batten
