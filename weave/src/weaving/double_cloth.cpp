#include <ayaori/weave/detail/weaving/double_cloth.hpp>

#include <algorithm>
#include <array>
#include <utility>

namespace ayaori {

DoubleCloth double_cloth_in(const Drawdown& cloth, Offset first, Size size) {
    const Size squares{size.width / 2, size.height / 2};
    const auto up = [&](Offset square, Offset within) { return cloth[first + 2 * square + within]; };
    // The second layer's end lies over the first layer's pick where the second is on top.
    const auto top = [&](Offset square) { return up(square, {1, 0}); };
    DoubleCloth found;
    std::array<std::int64_t, 2> out_of_step{};
    // For each square, the side of the largest pocket that has it at its bottom right.
    std::vector<std::int64_t> above(squares.width);
    std::vector<std::int64_t> sides(squares.width);
    for (std::int64_t y = 0; y < squares.height; ++y) {
        for (std::int64_t x = 0; x < squares.width; ++x) {
            for (const std::int64_t layer : {0, 1}) {
                out_of_step[layer] += up({x, y}, {layer, layer}) != ((x + y) % 2 == 0) ? 1 : 0;
            }
            const bool here = top({x, y});
            found.breaks += here == up({x, y}, {0, 1}) ? 1 : 0;
            const bool left = x > 0 && top({x - 1, y}) != here;
            const bool over = y > 0 && top({x, y - 1}) != here;
            found.joins += (left ? 1 : 0) + (over ? 1 : 0);
            const bool grows = x > 0 && y > 0 && !left && !over && top({x - 1, y - 1}) == here;
            sides[x] = 1 + (grows ? std::min({sides[x - 1], above[x], above[x - 1]}) : 0);
            found.pocket = std::max(found.pocket, 2 * sides[x]);
        }
        std::swap(above, sides);
    }
    for (const auto count : out_of_step) {
        found.breaks += std::min(count, squares.width * squares.height - count);
    }
    return found;
}

} // namespace ayaori
