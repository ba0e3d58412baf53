#include "support/grids.hpp"
#include "support/laws.hpp"
#include "support/plain_cloth.hpp"

#include <ayaori/weave/detail/weaving/floats.hpp>
#include <ayaori/weave/detail/weaving/layers.hpp>
#include <ayaori/weave/detail/weaving/repair.hpp>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;

namespace {

/// Rectangles of solid colour, which is what drawn motifs are made of.
Grid any_blots(Size size) {
    Grid cells(size);
    for (auto blots = any(0, 8); blots > 0; --blots) {
        const Offset corner{any(0, size.width - 1), any(0, size.height - 1)};
        const Size blot{any(1, size.width), any(1, size.height)};
        for (std::int64_t i = 0; i < blot.width * blot.height; ++i) {
            cells[{(corner.x + i % blot.width) % size.width, (corner.y + i / blot.width) % size.height}] ^= 1U;
        }
    }
    return cells;
}

bool is_within(const Grid& cells, std::int64_t limit) {
    const Weavability weaving = plain_weavability(cells);
    return weaving.warp_float.value_or(limit + 1) <= limit && weaving.weft_float.value_or(limit + 1) <= limit;
}

} // namespace

TEST_CASE("Long floats are marked where counting along the thread finds them") {
    for_all(600, [] {
        const Size size{any(1, 200), any(1, 3)};
        const Grid cells = any(0, 1) == 0 ? any_grid(size, 2) : any_blots(size);
        const auto limit = any(0, 1) == 0 ? any(1, 9) : any(1, 80);
        const Drawdown marks = marked_floats(drawdown_of(cells), limit);
        for (std::int64_t i = 0; i < cells.area(); ++i) {
            const Offset cell{i % size.width, i / size.width};
            std::int64_t length = 1;
            for (const Offset way : {Offset{1, 0}, Offset{-1, 0}}) {
                for (Offset p = cell + way; length <= limit && wrapped_at(cells, p) == cells[cell]; p = p + way) {
                    ++length;
                }
            }
            HOLDS(marks[cell] == (length > limit));
        }
        const Float worst = long_floats(drawdown_of(cells), limit).worst;
        HOLDS(plain_weavability(cells).weft_float == (worst.endless ? std::nullopt : std::optional(worst.length)));
    });
}

TEST_CASE("Layers are the sets of threads that carry each other, from the face to the back") {
    for_all(3000, [] {
        const Size size{any(1, 8), any(1, 8)};
        Grid cells = any_grid(size, 2);
        // Threads are given heights, and cross by them where those differ.
        const Grid heights = any_grid({size.width + size.height, 1}, static_cast<int>(any(1, 3)));
        for (std::int64_t i = 0; i < cells.area(); ++i) {
            const int above = heights.cells()[i % size.width] - heights.cells()[size.width + i / size.width];
            cells.cells()[i] = above == 0 ? cells.cells()[i] : above > 0 ? 1 : 0;
        }
        remark(text_of(cells));
        const auto carried = carried_along(cells);
        const auto layers = layers_of(drawdown_of(cells));
        std::vector<std::size_t> layer_of(carried.size(), layers.size());
        for (std::size_t i = 0; i < layers.size(); ++i) {
            std::ranges::for_each(layers[i].ends, [&](std::int64_t end) { layer_of[end] = i; });
            std::ranges::for_each(layers[i].picks, [&](std::int64_t pick) { layer_of[size.width + pick] = i; });
        }
        for (std::size_t a = 0; a < carried.size(); ++a) {
            for (std::size_t b = 0; b < carried.size(); ++b) {
                const bool together = layer_of[a] == layer_of[b] && !layers.at(layer_of[a]).is_loose();
                HOLDS(a == b || (carried[a][b] && carried[b][a]) == together);
                HOLDS(!carried[a][b] || layer_of[b] <= layer_of[a]);
            }
        }
    });
}

TEST_CASE("A repair binds every float both ways, with no flip to spare") {
    for_all(400, [] {
        const Grid cells = any_blots({any(2, 30), any(2, 30)});
        const auto limit = any(2, 9);
        remark(text_of(cells));
        const auto mended = repaired(drawdown_of(cells), limit);
        HOLDS(mended.has_value());
        Grid result = grid_of(*mended);
        HOLDS(is_within(result, limit));
        HOLDS(!is_within(cells, limit) || result == cells);
        const auto probe = any(0, cells.area() - 1);
        for (auto i = probe; i < std::min(cells.area(), probe + 20); ++i) {
            if (result.cells()[i] != cells.cells()[i]) {
                result.cells()[i] ^= 1U;
                HOLDS(!is_within(result, limit));
                result.cells()[i] ^= 1U;
            }
        }
    });
}

TEST_CASE("A solid area is bound as a satin, with the fewest flips and no line") {
    for (const std::int64_t limit : {3, 4, 5, 7, 9}) {
        const auto side = 4 * (limit + 1);
        const Grid cells = grid_of(repaired(Drawdown({side, side}), limit).value());
        CAPTURE(limit, text_of(cells));
        CHECK(cells.census()[1] == side * side / (limit + 1));
        CHECK(is_within(cells, limit));
        for (std::int64_t i = 0; i < cells.area() && limit > 3; ++i) {
            for (const Offset step : {Offset{1, 0}, {0, 1}, {1, 1}, {-1, 1}}) {
                REQUIRE(cells.cells()[i] + wrapped_at(cells, Offset{i % side, i / side} + step) < 2);
            }
        }
    }
    CHECK(text_of(grid_of(repaired(drawdown_of(grid("0111 1010")), 1).value())) == "0101 1010");
    CHECK_FALSE(repaired(Drawdown({3, 4}), 1));
    CHECK_FALSE(repaired(Drawdown({1, 9}), 7));
}

TEST_CASE("A repair can keep equal ends equal") {
    for_all(100, [] {
        const Grid half = any_grid({any(3, 8), any(8, 20)}, 2);
        const Grid cells = Repeat(half).window({}, {3 * half.width(), half.height()});
        const auto mended = repaired(drawdown_of(cells), 4, Threading::kept);
        HOLDS(mended || plain_weavability(cells).shafts < half.width());
        HOLDS(!mended || (is_within(grid_of(*mended), 4) && shafts_for(*mended) <= plain_weavability(cells).shafts));
    });
}
