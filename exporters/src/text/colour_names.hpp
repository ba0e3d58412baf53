#pragma once

#include <ayaori/core/palette.hpp>

#include <string>

namespace ayaori {

/// A plain word for the colour, and then its hex code: `cream #f3ead7`.
[[nodiscard]] std::string described(Colour colour);

} // namespace ayaori
