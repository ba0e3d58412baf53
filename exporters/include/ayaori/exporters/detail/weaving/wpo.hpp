#pragma once

#include <ayaori/core/diagnostic.hpp>
#include <ayaori/weave/draft.hpp>

/// The binary files of WeavePoint, as far as they are known: their notes and thread sizes are not.
namespace ayaori {

[[nodiscard]] bool looks_like_wpo(std::string_view bytes);

/// Throws Error.
[[nodiscard]] Draft read_wpo(std::string_view file, Diagnostics& notes);

} // namespace ayaori
