#pragma once

#include <ayaori/core/pattern.hpp>

/// Less of a pattern, for a loom that cannot take it all.
namespace ayaori {

/// Its lighter colours become the ground and its darker ones the figure, parted where the two differ most.
[[nodiscard]] Pattern in_two_tones(const Pattern& pattern);

/// A two-colour pattern in at most `side` cells each way. The figure keeps its share, so thin lines do not vanish.
[[nodiscard]] Pattern shrunk(const Pattern& pattern, std::int64_t side);

} // namespace ayaori
