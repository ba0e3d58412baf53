#pragma once

#include <ayaori/core/palette.hpp>

#include <optional>
#include <string>

namespace ayaori {

/// A plain word for the colour, and then its hex code: `cream #f3ead7`.
[[nodiscard]] std::string described(Colour colour);

/// The colour of such a word, or of a hex code.
[[nodiscard]] std::optional<Colour> colour_called(std::string_view name);

} // namespace ayaori
