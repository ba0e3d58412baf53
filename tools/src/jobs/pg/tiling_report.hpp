#pragma once

#include <ayaori/patterns/detail/pg/choice.hpp>
#include <ayaori/patterns/detail/pg/substitution.hpp>

#include <string>

namespace ayaori {

/// What is measured on the grid of a tiling.
class TilingReport {
public:
    /// Throws Error if the grid shows a gap or an overlap, or breaks the glide.
    explicit TilingReport(Tiling tiling);

    /// Adds the number of colours that keep neighbours apart.
    void add_colouring();

    [[nodiscard]] std::int64_t pieces() const { return pieces_; }
    /// `panel` is the size of the grid that is written.
    [[nodiscard]] std::string text(Size panel) const;
    [[nodiscard]] std::string json(Size panel) const;

private:
    [[nodiscard]] std::array<std::int64_t, 2> parts_by_sign() const;
    [[nodiscard]] std::array<double, 2> glide() const;

    Tiling tiling_;
    std::array<std::int64_t, 2> cells_by_sign_{};
    std::int64_t pieces_ = 0;
    Cover cover_;
    std::optional<int> colours_;
    bool fewest_ = false;
};

} // namespace ayaori
