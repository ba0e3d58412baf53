#include <ayaori/core/detail/maths/disjoint_sets.hpp>
#include <ayaori/patterns/detail/pg/ownership.hpp>

#include <algorithm>
#include <utility>

namespace ayaori {

Ownership::Ownership(const Tiling& tiling)
    : squares_{tiling.substitution.type(), 1}, owners_{1, 2}, tiles_{{}, {0, 0}, {1, 0}} {
    for (std::int64_t step = 0; step < tiling.depth; ++step) {
        divide(tiling.substitution);
    }
    gaps_ = std::ranges::count(owners_, 0);
}

Offset Ownership::bring_home(Offset& cell) const {
    // Cells are never far out, and this is much faster than dividing.
    const Offset down{squares_.type == GlideType::d ? 1 : 0, 1};
    Offset step;
    const auto go = [&](Offset tiles) {
        step = step + tiles;
        cell = cell + squares_.side * tiles;
    };
    while (cell.y < 0 || cell.y >= squares_.side) {
        go(cell.y < 0 ? down : -down);
    }
    while (cell.x < 0 || cell.x >= 2 * squares_.side) {
        go({cell.x < 0 ? 2 : -2, 0});
    }
    return step;
}

Ownership::Owner Ownership::owner_for(Offset tile) {
    // The limit on a generator's reach keeps this list far below 65,536.
    const auto known = std::find(tiles_.begin() + 1, tiles_.end(), tile) - tiles_.begin();
    if (known == std::ssize(tiles_)) {
        tiles_.push_back(tile);
    }
    return static_cast<Owner>(known);
}

void Ownership::divide(const Substitution& substitution) {
    const Size before = block();
    const auto parents = std::move(owners_);
    const Squares squares = substitution.squares();
    squares_.side *= squares.side;
    const auto [width, height] = block();
    owners_.assign(width * height, 0);
    std::int64_t overlaps = 0;
    for (std::int64_t y = 0; y < before.height; ++y) {
        for (std::int64_t x = 0; x < before.width; ++x) {
            const Owner parent = parents[y * before.width + x];
            for (const Offset part : substitution.cells()) {
                Offset cell = squares.child({x, y}, part);
                const bool inside = cell.x >= 0 && cell.y >= 0 && cell.x < width && cell.y < height;
                const Owner owner = inside ? parent : owner_for(tiles_[parent] + bring_home(cell));
                overlaps += std::exchange(owners_[cell.y * width + cell.x], owner) == 0 ? 0 : 1;
            }
        }
    }
    overlaps_ += overlaps;
}

std::array<std::int64_t, 2> Ownership::cells_by_sign() const {
    std::array<std::int64_t, 2> counts{};
    const auto [width, height] = block();
    for (std::int64_t y = 0; y < height; ++y) {
        for (std::int64_t x = 0; x < width; ++x) {
            counts[squares_.is_minus({x, y}) ? 1 : 0] += squares_.is_minus(tiles_[owners_[y * width + x]]) ? 0 : 1;
        }
    }
    return counts;
}

std::int64_t Ownership::pieces() const {
    const auto [width, height] = block();
    DisjointSets pieces;
    std::int64_t count = 0;
    const auto join = [&](int a, int b) { count -= a != b && pieces.join(a, b) ? 1 : 0; };
    std::vector<int> piece(width);
    std::vector<int> top;
    for (std::int64_t y = 0; y < height; ++y) {
        const Owner* row = &owners_[y * width];
        for (std::int64_t x = 0; x < width; ++x) {
            const bool like_left = x > 0 && row[x] == row[x - 1];
            const bool like_above = y > 0 && row[x] == row[x - width];
            if (like_left && like_above) {
                join(piece[x - 1], piece[x]);
            } else if (!like_above) {
                piece[x] = like_left ? piece[x - 1] : pieces.add();
                count += like_left ? 0 : 1;
            }
        }
        if (tile_at({width - 1, y}) == tile_at({width, y})) {
            join(piece.back(), piece.front());
        }
        if (y == 0) {
            top = piece;
        }
    }
    for (std::int64_t x = 0; x < width; ++x) {
        if (tile_at({x, height - 1}) == tile_at({x, height})) {
            join(piece[x], top[squares_.lattice().reduce({x, height}).x]);
        }
    }
    // The block holds each cell of one plus tile and of one minus tile.
    return count / 2;
}

bool Ownership::obeys_glide(const Tiling& tiling) const {
    constexpr std::int64_t strip = 64;
    const Turn flip = squares_.type == GlideType::d ? turns::diagonal : turns::top_bottom;
    const Offset slide = tiling.moved({}, {1, 0});
    const auto [width, height] = block();
    // In strips, because a diagonal glide reads down the columns.
    for (std::int64_t left = 0; left < width; left += strip) {
        for (std::int64_t y = 0; y < height; ++y) {
            for (auto x = left; x < std::min(width, left + strip); ++x) {
                if (tile_at(flip({x, y}) + slide) != flip(tiles_[owners_[y * width + x]]) + Offset{1, 0}) {
                    return false;
                }
            }
        }
    }
    return true;
}

} // namespace ayaori
