#pragma once

#include <ayaori/core/diagnostic.hpp>
#include <ayaori/weave/draft.hpp>

#include <string_view>

/// DB-WEAVE's text files, as its version 3 writes them.
namespace ayaori {

[[nodiscard]] bool looks_like_dbw(std::string_view text);

/// The threads from the first that is used to the last. Throws Error with the line of a fault.
[[nodiscard]] Draft read_dbw(std::string_view text, Diagnostics& notes);

} // namespace ayaori
