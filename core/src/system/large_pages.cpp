#include <ayaori/core/detail/system/large_pages.hpp>

#include <memory>

#include <sys/mman.h>

namespace ayaori {

void advise_large_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
    constexpr std::size_t page = 2 << 20;
    if (bytes >= 4 * page && std::align(page, page, start, bytes) != nullptr) {
        madvise(start, bytes / page * page, MADV_HUGEPAGE);
    }
#endif
}

} // namespace ayaori
