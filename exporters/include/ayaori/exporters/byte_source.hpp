#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string_view>

namespace ayaori {

/// A file that need not be in memory.
struct ByteSource {
    std::int64_t size = 0;
    /// Fills `out` from the byte `at` on, as far as the file goes, and returns how many that was. It does not throw.
    std::function<std::size_t(std::int64_t at, std::span<char> out)> read;
};

/// `bytes` outlive it.
[[nodiscard]] ByteSource source_of(std::string_view bytes);

} // namespace ayaori
