#pragma once

#include <ayaori/patterns/notation.hpp>

#include <optional>

namespace ayaori {

struct WrongCell {
    Offset place;
    State found;
    State expected;
};

struct Recovery {
    enum class Ways { both, sideways, downwards };

    Notation notation;
    /// Where the swatch differs from the notation's run, in reading order.
    std::vector<WrongCell> wrong;
    /// A border repeats one way only, and its whole depth is taken as the repeat the other way.
    Ways ways = Ways::both;
};

/// The notation with the fewest cells whose run is `swatch`, but for at most `forgiven` cells. Every cell of the
/// unit has to be seen twice; if none is, the swatch does not repeat, and there is no result.
[[nodiscard]] std::optional<Recovery> recover(const Grid& swatch, std::int64_t forgiven = 0);

} // namespace ayaori
