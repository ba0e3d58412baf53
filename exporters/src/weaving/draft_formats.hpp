#pragma once

#include <ayaori/core/diagnostic.hpp>
#include <ayaori/weave/draft.hpp>

#include <span>
#include <string_view>

namespace ayaori {

/// A kind of draft file that is read.
struct DraftFormat {
    std::string_view name;
    std::string_view extension;
    /// It is given the file's bytes. The others are given its text, after decoded().
    bool binary;
    bool (*recognises)(std::string_view content);
    /// Throws Error with the place of a fault.
    Draft (*read)(std::string_view content, Diagnostics& notes);
};

[[nodiscard]] std::span<const DraftFormat> draft_formats();

/// Null if there is none.
[[nodiscard]] const DraftFormat* draft_format_of(std::string_view content, bool binary);

} // namespace ayaori
