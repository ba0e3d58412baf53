#pragma once

#include <ayaori/patterns/detail/generator.hpp>

#include <array>

namespace ayaori {

/// The drop nearest half of `height` that gives a one-row initial value; the smaller of two.
[[nodiscard]] std::int64_t default_drop(std::int64_t height);

/// Columns of `unit`, each `drop` rows below the one on its left.
[[nodiscard]] Notation dropped(const Grid& unit, std::int64_t drop);

struct MotifGenerator : Generator {
    GridInput motif;
    std::int64_t margin = 1;
    std::optional<std::int64_t> drop;
    std::optional<std::array<Offset, 2>> vectors;

    [[nodiscard]] std::string_view name() const override { return "motif"; }
    void declare(Options& options) override;
    [[nodiscard]] Design generate() const override;
};

} // namespace ayaori
