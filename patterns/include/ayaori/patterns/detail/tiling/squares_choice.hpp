#pragma once

#include <ayaori/patterns/detail/tiling/shape.hpp>

namespace ayaori {

/// What a request says of its squares. The rest is found, and a note says what was taken.
struct SquaresChoice {
    std::optional<std::string> layout;
    std::optional<Offset> factor;
    std::optional<Offset> twice_pivot;

    [[nodiscard]] bool allows(const Squares& squares) const;
    /// Where there is no generator to go by; with no factor, one near `usual`. Throws Refusal, naming what works.
    [[nodiscard]] Squares squares(Offset usual) const;
    /// The generator that `marks` show. Throws Refusal, naming what works.
    [[nodiscard]] Substitution substitution(const Grid& marks, Diagnostics& notes) const;
};

/// The same among the paper's types. Throws Error.
[[nodiscard]] Substitution glide_substitution(const Grid& marks, std::optional<GlideType> type, Diagnostics& notes);
/// The n of such a generator of n * n cells. Throws Error if there is no such n, or if it is even or under 3.
[[nodiscard]] std::int64_t side_for(std::int64_t cells);

} // namespace ayaori
