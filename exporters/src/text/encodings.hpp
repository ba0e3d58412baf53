#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ayaori {

/// Each of these gives UTF-8, or nothing for bytes that are not in its encoding. The systems' own converters disagree
/// on Shift-JIS, and a browser build has none.

struct WideEncoding {
    /// 2 for UTF-16, and 4 for UTF-32.
    std::size_t unit_bytes;
    bool big_endian;
};

/// A byte-order mark is kept.
[[nodiscard]] std::optional<std::string> from_wide(std::string_view bytes, WideEncoding encoding);

/// As Windows has it: code page 932.
[[nodiscard]] std::optional<std::string> from_shift_jis(std::string_view bytes);

/// Bytes with a code that Windows-1252 leaves out are taken for Latin-1, so this never fails.
[[nodiscard]] std::string from_windows_1252(std::string_view bytes);

/// Throws Error if `text` is past the limit for a text file.
void check_text_length(std::string_view text);

} // namespace ayaori
