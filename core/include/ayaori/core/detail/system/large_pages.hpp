#pragma once

#include <cstddef>

namespace ayaori {

void advise_large_pages(void* start, std::size_t bytes);

/// Reserves room in a string or a vector. Touching small pages one by one takes half the time of reading a large
/// picture.
template <class Container>
void reserve_large(Container& container, std::size_t count) {
    container.reserve(count);
    advise_large_pages(container.data(), count * sizeof(typename Container::value_type));
}

} // namespace ayaori
