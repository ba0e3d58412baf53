#pragma once

#include <ayaori/core/diagnostic.hpp>
#include <ayaori/core/pattern.hpp>

/// Open Cross Stitch, the XML that cross-stitch programs exchange.
namespace ayaori {

[[nodiscard]] bool looks_like_oxs(std::string_view text);
/// The cloth is the ground, and the threads follow in the file's order. Throws Error.
[[nodiscard]] Pattern read_oxs(std::string_view text, Diagnostics& notes);
/// Throws Error past the limit.
[[nodiscard]] std::string to_oxs(const Pattern& pattern, std::string_view title);

} // namespace ayaori
