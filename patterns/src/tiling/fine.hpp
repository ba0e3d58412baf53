#pragma once

#include <ayaori/core/fine_form.hpp>
#include <ayaori/patterns/detail/tiling/panel.hpp>

#include <memory>

namespace ayaori {

/// A tiling, and what is painted on it.
struct PaintedTiles {
    Tiling tiling;
    SquareColours colours;
    bool outline = false;
    std::optional<Grid> motif;
};

/// Whether its upright rectangle is large, and many times its block.
[[nodiscard]] bool is_slanted(const Lattice& lattice);

/// The tiles that the substitution comes ever closer to, in the place and at the size of those of `painted`.
[[nodiscard]] std::shared_ptr<const FineForm> fine_form_of(const PaintedTiles& painted, bool is_usual);

} // namespace ayaori
