#pragma once

#include <ayaori/weave/cloth.hpp>
#include <ayaori/weave/detail/weaving/structure.hpp>

#include <cstdint>

namespace ayaori {

/// A pattern in a structure, as a cloth that goes on for ever. Its crossing (0, 0) is at the pattern's top left.
class Laying {
public:
    /// One `pattern.size` is spread over `units` of the structure's units. `pattern` outlives the laying.
    Laying(const Pattern& pattern, Structure structure, Size units);

    [[nodiscard]] const Structure& structure() const { return structure_; }
    /// The threads that one pattern takes.
    [[nodiscard]] Size span() const {
        return {units_.width * structure_.unit.width, units_.height * structure_.unit.height};
    }
    /// The threads after which the pattern and the weaves come round together.
    [[nodiscard]] Size repeat() const;

    [[nodiscard]] Drawdown crossings(Offset first, Size threads) const;
    /// `crossings`, which start at `first`, in the structure's yarns.
    [[nodiscard]] Cloth dyed(Drawdown crossings, Offset first) const;

private:
    [[nodiscard]] Offset cell_at(Offset crossing) const;

    const Pattern& pattern_;
    Structure structure_;
    Size units_;
};

/// `cloth` with `ends` more on each side, in plain weave for each shuttle by itself, so that all are caught. The
/// shuttles of a pass start in one shed, counted so that row `first_row` of the laying is the cloth's top.
[[nodiscard]] Cloth with_selvedges(const Cloth& cloth, std::int64_t ends, std::int64_t picks_a_pass,
                                   std::int64_t first_row);

} // namespace ayaori
