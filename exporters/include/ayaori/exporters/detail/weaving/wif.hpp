#pragma once

#include <ayaori/core/diagnostic.hpp>
#include <ayaori/weave/draft.hpp>

/// The Weaving Information File, version 1.1.
namespace ayaori {

/// The format has no place for them, so they go in a section of our own, by colour number.
inline constexpr std::string_view yarn_names_section = "PRIVATE AYAORI YARNS";

/// `text` has been through decoded().
[[nodiscard]] bool looks_like_wif(std::string_view text);

/// Takes the liberties that real programs take. Throws Error with the line at fault.
[[nodiscard]] Draft read_wif(std::string_view text, Diagnostics& notes);

/// Keeps to what the strictest readers accept. The text is read and woven back before it is returned, and has to give
/// the cloth and the colours of `draft`.
[[nodiscard]] std::string wif_text(const Draft& draft);

} // namespace ayaori
