#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ayaori {

/// A text file as UTF-8 with LF line ends and no byte-order mark. It may be in UTF-8, UTF-16, UTF-32, Shift-JIS or
/// Windows-1252. Nothing if the bytes are not text.
[[nodiscard]] std::optional<std::string> decoded(std::string_view bytes);
/// The first few thousand bytes of it, to tell its kind by. Empty if they are not text.
[[nodiscard]] std::string decoded_start(std::string_view bytes);

/// `text` with half_width() applied to each line that this makes ASCII. A title in Japanese stays as it was typed.
[[nodiscard]] std::string with_plain_lines(std::string text);

} // namespace ayaori
