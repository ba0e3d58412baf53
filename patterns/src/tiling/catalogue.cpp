#include "tiling/views.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/patterns/detail/tiling/catalogue.hpp>
#include <ayaori/patterns/detail/tiling/ownership.hpp>
#include <ayaori/patterns/detail/tiling/squares_choice.hpp>

#include <algorithm>
#include <tuple>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

/// Redelmeier's way of meeting each polyomino once: a cell that has been passed over is never offered again.
void grow(const Squares& squares, std::vector<Offset>& cells, std::vector<Offset> offered, std::size_t next,
          std::vector<Substitution>& found) {
    if (std::ssize(cells) == squares.area()) {
        found.emplace_back(squares, cells);
        return;
    }
    for (const auto end = offered.size(); next < end; ++next) {
        cells.push_back(offered[next]);
        if (!squares.clash_in(cells)) {
            for (const Offset step : edge_steps) {
                if (std::ranges::count(offered, cells.back() + step) == 0) {
                    offered.push_back(cells.back() + step);
                }
            }
            grow(squares, cells, offered, next + 1, found);
            offered.resize(end);
        }
        cells.pop_back();
    }
}

std::int64_t spread_of(const std::vector<Offset>& cells) {
    std::int64_t spread = 0;
    for (const Offset a : cells) {
        for (const Offset b : cells) {
            spread += dot(a - b, a - b);
        }
    }
    return spread;
}

} // namespace

Substitution TilePreset::substitution() const {
    Diagnostics none;
    return glide_substitution(parse_shape(shape), type, none);
}

const std::vector<TilePreset>& tile_presets() {
    using enum GlideType;
    static const std::vector<TilePreset> presets{
        {"maple", pl, "..#./####/.#O#/.#.."},      {"fir", pl, ".#../##.#/.#O#/..#./..#."},
        {"braid", pl, "..#./..O#/####/.#../.#.."}, {"kilim", pl, "..#../..O##/#####"},
        {"ivy", p, "O#../###./.###/..#."},         {"swallow", p, "##.../.#O##/..##./..#.."},
        {"cloud", p, "###O./.##../..###"},         {"holly", p, ".#../###O/.##./..##"},
        {"coral", d, ".#.../##.../.####/..#O."},   {"feather", d, "...#/.###/#O#./.##."},
        {"lace", d, ".#./###/.#./##O/.#."},        {"frost", d, ".#../.O#./..##/###./..#."},
    };
    return presets;
}

std::vector<Substitution> connected_generators(const Squares& squares) {
    limits::listed_generator.enforce(squares.area(), "Take a smaller `factor`, or use `random`.");
    std::vector<Substitution> found;
    std::vector<Offset> cells;
    grow(squares, cells, {Offset{}}, 0, found);
    std::vector<std::tuple<std::int64_t, std::string, std::size_t>> order;
    order.reserve(found.size());
    for (const Substitution& each : found) {
        order.emplace_back(spread_of(each.cells()), spell_shape(each.cells()), order.size());
    }
    std::ranges::sort(order);
    std::vector<Substitution> sorted;
    sorted.reserve(found.size());
    for (const auto& [spread, shape, place] : order) {
        sorted.push_back(found[place]);
    }
    return sorted;
}

Sheet sheet_of_generators(const std::vector<Substitution>& generators, std::int64_t depth, const Palette& palette) {
    Sheet sheet{.subtitle = fmt::format("Tiles at depth {}, with their {} parts dark.", depth,
                                        generators.front().layout().flips() ? "mirrored" : "alternate"),
                .columns = generators.size() > 400  ? 30
                           : generators.size() > 60 ? 16
                                                    : 8,
                .side = 128};
    const Palette whole{ink::paper, palette[1], palette[2]};
    const Palette broken{ink::paper, mix(palette[1], ink::paper, 0.6), mix(palette[2], ink::paper, 0.6)};
    for (const Substitution& generator : generators) {
        const Tiling tiling{generator, depth};
        const bool connected = Ownership(tiling).pieces() == 1;
        sheet.thumbnails.push_back({single_tile(tiling, TileColouring::sign).grid, connected ? whole : broken,
                                    fmt::format("{}{}", sheet.thumbnails.size() + 1, connected ? "" : ", in pieces")});
    }
    return sheet;
}

} // namespace ayaori
