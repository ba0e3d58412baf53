#pragma once

#include <ayaori/core/detail/request/notes.hpp>
#include <ayaori/weave/detail/weaving/draft.hpp>

/// The binary files of WeavePoint, as far as they are known: their notes and thread sizes are not.
namespace ayaori {

[[nodiscard]] bool looks_like_wpo(std::string_view bytes);

/// Throws Error.
[[nodiscard]] Draft read_wpo(std::string_view file, Notes& notes);

} // namespace ayaori
