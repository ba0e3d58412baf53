#pragma once

#include <ayaori/core/repeat.hpp>

namespace ayaori {

/// How often the colour changes along each row and each column. Every symmetry keeps these counts, whatever it does
/// to the colours, so one quick pass rules out most of the symmetries that a large pattern lacks.
class ChangeCounts {
public:
    explicit ChangeCounts(const Repeat& repeat);

    /// False only if no symmetry has this turn. The turn keeps the repeat's lattice.
    [[nodiscard]] bool allows(Turn turn) const;
    /// False only if the lattice already has every step that maps the repeat onto itself.
    [[nodiscard]] bool allows_more_steps() const;

private:
    std::int64_t width_;
    /// As many as come before they repeat by the lattice.
    std::vector<std::int32_t> rows_;
    std::vector<std::int32_t> columns_;
};

} // namespace ayaori
