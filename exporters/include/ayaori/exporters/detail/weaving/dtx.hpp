#pragma once

#include <ayaori/core/diagnostic.hpp>
#include <ayaori/weave/draft.hpp>

/// The text files of Fiberworks PCW.
namespace ayaori {

/// `text` has been through decoded().
[[nodiscard]] bool looks_like_dtx(std::string_view text);

/// Throws Error with the line at fault.
[[nodiscard]] Draft read_dtx(std::string_view text, Diagnostics& notes);

} // namespace ayaori
