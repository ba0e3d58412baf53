#pragma once

#include <ayaori/core/symmetry.hpp>
#include <ayaori/patterns/detail/generator.hpp>

namespace ayaori {

[[nodiscard]] Choices<PlaneGroup> plane_groups();

/// A motif under a plane group. Ground is added, as little as is found to do, until the copies gain no other symmetry.
struct WallpaperGenerator : Generator {
    GridInput motif;
    std::optional<PlaneGroup> group;
    std::int64_t margin = 0;
    /// Neighbouring copies swap figure and ground. The group is then that of the motions that may swap them.
    bool counterchange = false;

    [[nodiscard]] std::string_view name() const override { return "wallpaper"; }
    void declare(Options& options) override;
    [[nodiscard]] Design generate() const override;
};

} // namespace ayaori
