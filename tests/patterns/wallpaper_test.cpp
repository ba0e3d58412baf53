#include "support/grids.hpp"
#include "support/laws.hpp"

#include <ayaori/core/detail/grid/outline.hpp>
#include <ayaori/patterns/detail/wallpaper/wallpaper.hpp>

#include <set>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;

namespace {

/// Whether the figure looks different in each of the eight ways to turn it.
bool is_lopsided(const Grid& motif) {
    std::set<std::string> looks;
    for (const Turn turn : turns::all) {
        auto cells = figure_of(motif);
        if (cells.empty()) {
            return false;
        }
        std::ranges::transform(cells, cells.begin(), turn);
        Mask look = mask_of(cells);
        for (const Offset cell : cells) {
            look.grid[cell - look.top_left] = motif[turn.inverse()(cell)];
        }
        looks.insert(text_of(look.grid));
    }
    return looks.size() == 8;
}

} // namespace

TEST_CASE("An asymmetric motif gives exactly the group, with every copy whole") {
    constexpr std::array copies{1, 2, 2, 2, 2, 4, 4, 4, 4, 4, 8, 8};
    for_all(600, [&] {
        WallpaperGenerator generator;
        const Grid motif = *(generator.motif.cells = any_grid({any(2, 5), any(1, 5)}, static_cast<int>(any(2, 3))));
        remark(text_of(motif));
        for (const auto& [name, group] : is_lopsided(motif) ? plane_groups() : Choices<PlaneGroup>{}) {
            remark(name);
            generator.group = group;
            generator.counterchange = false;
            const Repeat plane = generator.generate().pattern.repeat;
            HOLDS(symmetry_of(plane).group == group);
            HOLDS(figure_of(plane.block()).size() ==
                  copies.at(static_cast<std::size_t>(group)) * figure_of(motif).size());
            generator.counterchange = motif.states() == 2;
            const Symmetry swapped = symmetry_of(generator.generate().pattern.repeat);
            HOLDS(!generator.counterchange || (swapped.counterchange && swapped.colour_group == group));
        }
    });
}

TEST_CASE("Ground is added only where it is needed, and a symmetric motif is told so") {
    WallpaperGenerator generator;
    generator.group = PlaneGroup::pm;
    generator.motif.cells = grid("111 100 110 000");
    CHECK(text_of(generator.generate().pattern.grid()) == "111111 100001 110011 000000");
    generator.motif.cells = grid("1");
    CHECK_THAT(generator.generate().diagnostics.at(0).text, Catch::Contains("symmetry of its own"));
}
