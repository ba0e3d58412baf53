#pragma once

#include <cstdint>

namespace ayaori {

/// Both ends belong to it.
struct Range {
    std::int64_t least;
    std::int64_t most;
};

} // namespace ayaori
