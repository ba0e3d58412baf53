#pragma once

#include <span>
#include <string_view>

namespace ayaori::studio {

struct PageFile {
    /// Its path under tools/studio.
    std::string_view name;
    std::string_view bytes;
};

/// The build makes this from the files themselves: see embed.cmake.
[[nodiscard]] std::span<const PageFile> page_files();

} // namespace ayaori::studio
