#include "print/cell_plane.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>

#include <cmath>
#include <memory>

namespace ayaori {
namespace {

class CellPainter {
public:
    CellPainter(const LaidCells& cells, PixelSize size, CellShape shape, PixelEncoder encoder)
        : cells_(cells), across_(cells.pattern.size.width, size.width), down_(cells.pattern.size.height, size.height),
          shape_(shape), encoder_(std::move(encoder)) {
        if (shape == CellShape::square) {
            return;
        }
        limits::shaped_cell.enforce(std::max(across_.narrowest(), down_.narrowest()),
                                    "Write a PDF or an SVG, or lower `cell` or `dpi`.");
        for (std::int64_t i = 0; i < 4; ++i) {
            const bool needed = (i % 2 == 0 || !across_.is_even()) && (i < 2 || !down_.is_even());
            const Size cell{across_.narrowest() + i % 2, down_.narrowest() + i / 2};
            covers_.push_back(needed && cell.width > 0 && cell.height > 0 ? coverage_of(shape, cell) : Grid({1, 1}));
        }
    }

    [[nodiscard]] std::uint64_t key(std::int64_t y) const {
        return static_cast<std::uint64_t>(shape_ == CellShape::square ? down_.cell_at(y) : y);
    }

    void read(std::int64_t x, std::int64_t y, std::span<std::uint8_t> pixels) const {
        const auto end = x + std::ssize(pixels) / encoder_.channels();
        const Offset first{across_.cell_at(x), down_.cell_at(y)};
        const auto top = down_.edge(first.y);
        const auto height = down_.edge(first.y + 1) - top;
        // With a cell to spare on each side; and for rounded cells, the next row on the side that this line is nearer.
        const auto count = across_.cell_at(end - 1) - first.x + 3;
        const auto own = row_of(first - Offset{1, 0}, count);
        const auto next =
            shape_ == CellShape::rounded ? row_of(first + Offset{-1, 2 * (y - top) < height ? -1 : 1}, count) : own;
        std::uint8_t* out = pixels.data();
        auto left = across_.edge(first.x);
        for (std::int64_t i = 1; x < end; ++i) {
            const auto right = across_.edge(first.x + i);
            const auto stop = std::min(right, end);
            if (shape_ == CellShape::square || stop == x) {
                out = encoder_.fill(own[i], stop - x, out);
            } else {
                const auto width = right - left;
                const auto cover = covers_[width - across_.narrowest() + 2 * (height - down_.narrowest())].row(y - top);
                const auto middle = std::clamp(left + width / 2, x, stop);
                const auto outer = [&](std::int64_t side) {
                    return shape_ == CellShape::rounded ? corner_state(own[i], own[i + side], next[i], next[i + side])
                                                        : State{0};
                };
                out = encoder_.blend(own[i], outer(-1), cover.subspan(x - left, middle - x), out);
                out = encoder_.blend(own[i], outer(1), cover.subspan(middle - left, stop - middle), out);
            }
            x = stop;
            left = right;
        }
    }

private:
    [[nodiscard]] std::vector<State> row_of(Offset start, std::int64_t count) const {
        std::vector<State> row(count);
        cells_.pattern.repeat.read_row(start, row);
        const bool inside = start.y >= 0 && start.y < cells_.pattern.size.height;
        for (std::int64_t i = 0; i < count; i += inside ? count - 1 : 1) {
            row[i] = cells_[start + Offset{i, 0}];
        }
        return row;
    }

    LaidCells cells_;
    Spread across_;
    Spread down_;
    CellShape shape_;
    PixelEncoder encoder_;
    /// For the narrowest cell, one a pixel wider, one a pixel higher, and one that is both.
    std::vector<Grid> covers_;
};

} // namespace

Plane cell_plane(const LaidCells& cells, PixelSize size, CellShape shape, PixelEncoder encoder) {
    const int channels = encoder.channels();
    const auto painter = std::make_shared<const CellPainter>(cells, size, shape, std::move(encoder));
    return {size, channels, std::bind_front(&CellPainter::read, painter), std::bind_front(&CellPainter::key, painter)};
}

Plane separation_of(const Plane& states, const Palette& palette, State state, std::int64_t trap,
                    const std::set<State>& above) {
    std::array<bool, 256> darker{};
    std::array<bool, 256> inked{};
    for (std::size_t other = 0; other < palette.size(); ++other) {
        inked[other] = other == state || above.contains(static_cast<State>(other));
        darker[other] = lightness(on_white(palette[other])) < lightness(on_white(palette[state]));
    }
    trap = std::ranges::count(darker, true) > 0 ? trap : 0;
    const auto read = [=](std::int64_t x, std::int64_t y, std::span<std::uint8_t> out) {
        const auto width = std::ssize(out);
        std::vector<State> row(width + 2 * trap);
        // 1 where a stretch within reach of the ink starts, and -1 after its end.
        std::vector<int> changes(width + 1);
        for (auto dy = -trap; dy <= trap && trap > 0; ++dy) {
            // Of equal rows, the nearest reaches farthest.
            if (dy != 0 && states.key(y + dy) == states.key(y + dy + (dy < 0 ? 1 : -1))) {
                continue;
            }
            const auto reach = static_cast<std::int64_t>(std::sqrt(trap * trap - dy * dy));
            states.read({x - trap, y + dy}, row);
            for (auto from = std::ranges::find(row, state); from != row.end();) {
                const auto to = std::find_if(from, row.end(), [&](State other) { return other != state; });
                ++changes[std::clamp<std::int64_t>(from - row.begin() - trap - reach, 0, width)];
                --changes[std::clamp<std::int64_t>(to - row.begin() - trap + reach, 0, width)];
                from = std::find(to, row.end(), state);
            }
        }
        states.read({x, y}, out);
        int near = 0;
        for (std::int64_t i = 0; i < width; ++i) {
            near += changes[i];
            out[i] = inked[out[i]] || (near > 0 && darker[out[i]]) ? 1 : 0;
        }
    };
    const auto key = [=](std::int64_t y) {
        std::uint64_t all = 0;
        for (auto dy = -trap; dy <= trap; ++dy) {
            all = combined(all, states.key(y + dy));
        }
        return all;
    };
    return {states.period, 1, read, key};
}

} // namespace ayaori
