#pragma once

#include <ayaori/core/detail/request/notes.hpp>
#include <ayaori/weave/detail/weaving/draft.hpp>

/// The text files of Fiberworks PCW.
namespace ayaori {

/// `text` has been through decoded().
[[nodiscard]] bool looks_like_dtx(std::string_view text);

/// Throws Error with the line at fault.
[[nodiscard]] Draft read_dtx(std::string_view text, Notes& notes);

} // namespace ayaori
