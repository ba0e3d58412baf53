#pragma once

#include <ayaori/weave/draft.hpp>

namespace ayaori {

/// A drawdown in its yarns.
struct Cloth {
    Drawdown crossings;
    /// The colour of each column from the left, and of each row from the top.
    Palette warp;
    Palette weft;

    friend bool operator==(const Cloth&, const Cloth&) = default;
};

[[nodiscard]] Cloth cloth_of(const Draft& draft, Origin origin);

/// Gives the threads of `draft` the colours of `cloth`, which is as large.
void dye(Draft& draft, const Cloth& cloth, Origin origin);

/// Left for right.
[[nodiscard]] Cloth mirrored(Cloth cloth);

} // namespace ayaori
