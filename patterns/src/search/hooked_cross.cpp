#include <ayaori/patterns/detail/search/hooked_cross.hpp>

#include <algorithm>
#include <cstdlib>

namespace ayaori {
namespace {

/// Cells from the centre, beyond which the eye takes an arm for a line of the pattern.
constexpr std::int64_t farthest_arm = 9;

/// The square of `side` cells round a centre: a cell's middle if that is odd, and otherwise its top left corner.
struct Surroundings {
    const Grid& cells;
    Offset corner;
    std::int64_t side;

    Surroundings(const Grid& all, Offset centre, std::int64_t length)
        : cells(all), corner(centre - Offset{length / 2, length / 2}), side(length) {}

    [[nodiscard]] State operator[](Offset p) const { return cells[corner + p]; }
    [[nodiscard]] Offset turned(Offset p) const { return {side - 1 - p.y, p.x}; }

    /// Whether a quarter turn keeps its outermost ring.
    [[nodiscard]] bool rim_turns() const {
        for (Offset p; p.x < side - 1; ++p.x) {
            const Offset next = turned(p);
            if ((*this)[p] != (*this)[next] || (*this)[p] != (*this)[turned(next)] ||
                (*this)[p] != (*this)[turned(turned(next))]) {
                return false;
            }
        }
        return true;
    }

    /// Whether a ring that turns also has a mirror.
    [[nodiscard]] bool rim_mirrors() const {
        for (std::int64_t x = 0; x < side / 2; ++x) {
            if ((*this)[{x, 0}] != (*this)[{side - 1 - x, 0}]) {
                return false;
            }
        }
        return true;
    }

    /// 1 on the shape that `start` is in. With `by_corners`, cells that only touch there belong together.
    [[nodiscard]] Grid shape_at(Offset start, bool by_corners) const {
        Grid shape({side, side});
        shape[start] = 1;
        for (std::vector open{start}; !open.empty();) {
            const Offset from = open.back();
            open.pop_back();
            for (std::int64_t i = 0; i < 9; ++i) {
                const Offset to = from + Offset{i % 3 - 1, i / 3 - 1};
                if ((by_corners || i % 2 == 1) && shape.contains(to) && shape[to] == 0 &&
                    (*this)[to] == (*this)[start]) {
                    shape[to] = 1;
                    open.push_back(to);
                }
            }
        }
        return shape;
    }
};

/// It has a hand, and a part that another part's gap hides from the centre.
bool is_hooked(const Grid& shape) {
    const auto side = shape.width();
    bool handed = false;
    bool bent = false;
    for (std::int64_t i = 0; i < shape.area(); ++i) {
        const Offset p{i % side, i / side};
        if (shape[p] == 0) {
            continue;
        }
        handed = handed || shape[{p.y, p.x}] == 0;
        // In half cells from the centre. A gap counts once the line to it has been within the shape.
        const Offset out{2 * p.x + 1 - side, 2 * p.y + 1 - side};
        const auto steps = std::max(std::abs(out.x), std::abs(out.y));
        bool within = false;
        for (std::int64_t step = 0; step < steps && !bent; ++step) {
            const bool inside =
                shape[{(side * steps + out.x * step) / (2 * steps), (side * steps + out.y * step) / (2 * steps)}] != 0;
            bent = within && !inside;
            within = within || inside;
        }
    }
    return handed && bent;
}

bool is_hooked_at(const Grid& cells, Offset centre, std::int64_t least_side) {
    bool handed = false;
    for (auto side = least_side; side <= 2 * farthest_arm + 1; side += 2) {
        const Surroundings square(cells, centre, side);
        if (!square.rim_turns()) {
            return false;
        }
        handed = handed || !square.rim_mirrors();
        // The arms may start from the centre, or from a ring round it.
        for (std::int64_t ring = 0; ring < 2 && side >= 5 && handed; ++ring) {
            const Offset start{side / 2 + ring, side / 2};
            for (const bool by_corners : {false, true}) {
                if (const Grid shape = square.shape_at(start, by_corners);
                    shape[square.turned(start)] != 0 && is_hooked(shape)) {
                    return true;
                }
            }
        }
    }
    return false;
}

} // namespace

bool has_hooked_cross(const Repeat& repeat) {
    const auto [width, rows] = repeat.block().size();
    const Grid cells =
        repeat.window({-farthest_arm, -farthest_arm}, {width + 2 * farthest_arm, rows + 2 * farthest_arm});
    for (std::int64_t i = 0; i < width * rows; ++i) {
        const Offset centre{farthest_arm + i % width, farthest_arm + i / width};
        if (is_hooked_at(cells, centre, 3) || is_hooked_at(cells, centre, 2)) {
            return true;
        }
    }
    return false;
}

} // namespace ayaori
