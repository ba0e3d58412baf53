#pragma once

#include "jobs/json_text.hpp"

#include <ayaori/core/facts.hpp>
#include <ayaori/patterns/detail/tiling/choice.hpp>
#include <ayaori/patterns/detail/tiling/tile_colours.hpp>

#include <string>

namespace ayaori {

/// What was measured on the grid of a tiling.
class TilingReport {
public:
    /// `panel` is the size of the grid that is written. `options` outlive the report.
    TilingReport(const TilingGenerator& options, Tiling tiling, const Cover& cover, Size panel);

    [[nodiscard]] std::string text() const;
    [[nodiscard]] std::string json() const;

private:
    [[nodiscard]] std::array<std::int64_t, 2> parts_by_sign() const;
    [[nodiscard]] std::array<double, 2> glide() const;
    void add_glide(Facts& table) const;
    /// Of the tiles at the depth that was measured.
    [[nodiscard]] Lattice lattice() const { return Tiling{tiling_.substitution, cover_.depth}.squares().lattice(); }

    const TilingGenerator& options_;
    Tiling tiling_;
    Cover cover_;
    Size panel_;
    std::optional<TileColours> colours_;
};

} // namespace ayaori
