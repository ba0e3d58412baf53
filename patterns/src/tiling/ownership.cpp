#include "tiling/stamps.hpp"

#include <ayaori/core/detail/maths/disjoint_sets.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/patterns/detail/tiling/ownership.hpp>

#include <algorithm>
#include <utility>

namespace ayaori {
namespace {

constexpr Owner no_owner = 0x8000;
/// The side of the patches in which a symmetry is checked, since a turn reads down the columns.
constexpr std::int64_t patch_side = 64;

constexpr Owner sum_of(Owner a, Owner b) {
    return static_cast<Owner>((a + b) & 0x7f7f);
}

/// Squares whose symmetries, with the lattice's steps, give all the others.
std::vector<Offset> generating_squares(const SquareLayout& layout) {
    std::vector<Offset> chosen;
    std::vector<Offset> reached{{}};
    const auto is_reached = [&](Offset square) {
        return std::ranges::any_of(reached,
                                   [&](Offset each) { return layout.kind_at(each) == layout.kind_at(square); });
    };
    for (const Offset square : layout.firsts()) {
        chosen.insert(chosen.end(), is_reached(square) ? 0 : 1, square);
        for (std::size_t i = 0; i < reached.size(); ++i) {
            for (const Offset to : chosen) {
                const Offset next = layout.moved(reached[i], to);
                reached.insert(reached.end(), is_reached(next) ? 0 : 1, next);
            }
        }
    }
    return chosen;
}

} // namespace

Ownership::Ownership(const Tiling& tiling)
    : layout_(&tiling.layout()), lattice_(tiling.squares().lattice()),
      across_(tiling.squares().in_squares({lattice_.width(), 0})),
      down_(tiling.squares().in_squares({lattice_.shift(), lattice_.rows()})), owners_(lattice_.area(), no_owner) {
    const Stamps stamps(tiling.substitution, tiling.depth);
    const auto steps = tiling.depth - stamps.depth();
    const Lattice above = tiling.substitution.squares().repeated(steps).lattice();
    for (std::int64_t i = 0; i < above.area(); ++i) {
        const Offset square{i % above.width(), i / above.width()};
        const Offset tile = tiling.substitution.parent_of(square, steps);
        stamps.lay_round(square, lattice_, [&](std::int64_t first, std::int64_t length, Offset wraps) {
            lay(first, length, owner_of(tile - tiles_in(wraps)));
        });
    }
    gaps_ = std::ranges::count(owners_, no_owner);
}

Ownership::Ownership(const Tiling& tiling, Window window)
    : layout_(&tiling.layout()), top_left_(window.top_left), lattice_(window.size.width, 0, window.size.height) {
    limits::grid.enforce(window.size.width, window.size.height, "Take a smaller window.");
    owners_.assign(lattice_.area(), no_owner);
    const Stamps stamps(tiling.substitution, tiling.depth);
    stamps.for_each_over(window, [&](Offset square) {
        const Owner owner = owner_of(tiling.substitution.parent_of(square, tiling.depth - stamps.depth()));
        stamps.lay_on(square, window, [&](std::int64_t first, std::int64_t length) { lay(first, length, owner); });
    });
    gaps_ = std::ranges::count(owners_, no_owner);
}

void Ownership::lay(std::int64_t first, std::int64_t length, Owner owner) {
    int taken = 0;
    for (Owner& cell : std::span(owners_).subspan(first, length)) {
        taken += std::exchange(cell, owner) == no_owner ? 0 : 1;
    }
    overlaps_ += taken;
}

std::pair<Offset, Offset> Ownership::home_of(Offset cell) const {
    cell = cell - top_left_;
    const auto down = floor_div(cell.y, lattice_.rows());
    cell = cell - down * Offset{lattice_.shift(), lattice_.rows()};
    const auto across = floor_div(cell.x, lattice_.width());
    return {cell - Offset{across * lattice_.width(), 0}, {across, down}};
}

Owner Ownership::operator[](Offset cell) const {
    const auto [home, wraps] = home_of(cell);
    return sum_of(owners_[home.y * lattice_.width() + home.x], owner_of(tiles_in(wraps)));
}

void Ownership::read_row(Offset start, std::span<Owner> out) const {
    for (auto [home, wraps] = home_of(start); !out.empty(); home.x = 0, ++wraps.x) {
        const auto count = std::min<std::int64_t>(std::ssize(out), lattice_.width() - home.x);
        std::ranges::transform(std::span(owners_).subspan(home.y * lattice_.width() + home.x, count), out.begin(),
                               [step = owner_of(tiles_in(wraps))](Owner owner) { return sum_of(owner, step); });
        out = out.subspan(count);
    }
}

std::vector<Ownership::Run> Ownership::runs_in(std::int64_t row) const {
    const auto owners = std::span(owners_).subspan(row * lattice_.width(), lattice_.width());
    std::vector<Run> runs;
    for (auto at = owners.begin(); at != owners.end();) {
        const Owner owner = *at;
        at = std::find_if(at, owners.end(), [owner](Owner other) { return other != owner; });
        runs.push_back({at - owners.begin(), owner});
    }
    return runs;
}

std::array<std::int64_t, 2> Ownership::cells_by_sign() const {
    std::array<std::int64_t, 2> counts{};
    for (std::int64_t y = 0; y < lattice_.rows(); ++y) {
        std::int64_t start = 0;
        for (const auto [end, owner] : runs_in(y)) {
            // The signs repeat every four cells.
            for (auto x = start; x < std::min(start + 4, end) && layout_->kind_at(tile_of(owner)) == 0; ++x) {
                counts[layout_->is_minus({x, y}) ? 1 : 0] += ceil_div(end - x, 4);
            }
            start = end;
        }
    }
    return counts;
}

std::int64_t Ownership::pieces() const {
    const auto width = lattice_.width();
    DisjointSets pieces;
    int members = 0;
    std::int64_t joins = 0;
    struct Row {
        std::vector<Run> runs;
        int first_member;
    };
    const auto add_row = [&](std::int64_t y) {
        Row row{runs_in(y), members};
        for (std::size_t i = 0; i < row.runs.size(); ++i) {
            members = pieces.add() + 1;
        }
        joins += (*this)[{width, y}] == row.runs.back().owner && pieces.join(row.first_member, members - 1) ? 1 : 0;
        return row;
    };
    const Row top = add_row(0);
    Row upper = top;
    for (std::int64_t y = 1; y <= lattice_.rows(); ++y) {
        Row lower = y < lattice_.rows() ? add_row(y) : top;
        auto [under, wraps] = home_of({0, y});
        auto below = std::ranges::upper_bound(lower.runs, under.x, {}, &Run::end) - lower.runs.begin();
        for (std::int64_t x = 0, above = 0; x < width;) {
            if (upper.runs[above].owner == sum_of(lower.runs[below].owner, owner_of(tiles_in(wraps)))) {
                joins += pieces.join(upper.first_member + static_cast<int>(above),
                                     lower.first_member + static_cast<int>(below))
                             ? 1
                             : 0;
            }
            const auto step = std::min(upper.runs[above].end - x, lower.runs[below].end - under.x);
            x += step;
            under.x += step;
            above += x == upper.runs[above].end ? 1 : 0;
            below += under.x == lower.runs[below].end ? 1 : 0;
            if (under.x == width) {
                under.x = below = 0;
                ++wraps.x;
            }
        }
        upper = std::move(lower);
    }
    // The block holds each cell of one tile of each kind.
    return (members - joins) / layout_->kinds();
}

bool Ownership::obeys(const Squares& squares, Offset to, Offset corner) const {
    const Turn turn = layout_->turn_at(to);
    const Offset first = squares.child(to, corner);
    const Offset last = squares.child(to, corner + Offset{patch_side - 1, patch_side - 1});
    const Offset image_corner{std::min(first.x, last.x), std::min(first.y, last.y)};
    std::array<Owner, patch_side * patch_side> images{};
    for (std::int64_t y = 0; y < patch_side; ++y) {
        read_row(image_corner + Offset{0, y}, std::span(images).subspan(y * patch_side, patch_side));
    }
    const auto place_of = [](Offset cell) { return cell.y * patch_side + cell.x; };
    std::array<Owner, patch_side> row{};
    Owner owner = no_owner;
    Owner expected = no_owner;
    for (std::int64_t y = 0; y < patch_side; ++y) {
        read_row(corner + Offset{0, y}, row);
        auto place = place_of(first - image_corner + y * turn.down);
        for (const Owner next : row) {
            if (next != owner) {
                owner = next;
                expected = owner_of(layout_->moved(tile_of(owner), to));
            }
            if (images[place] != expected) {
                return false;
            }
            place += place_of(turn.right);
        }
    }
    return true;
}

bool Ownership::obeys(const Squares& squares) const {
    // The patches that touch the parallelogram of the two shortest steps hold a copy of every cell.
    const auto steps = lattice_.nearest();
    const Offset a = steps[0];
    const Offset b = steps[1];
    const auto [left, right] = std::minmax({std::int64_t{0}, a.x, b.x, a.x + b.x});
    const auto is_between = [](Offset middle, Offset side, Offset other) {
        return std::abs(2 * cross(side, middle) - cross(side, other)) <=
               std::abs(cross(side, other)) + patch_side * (std::abs(side.x) + std::abs(side.y));
    };
    for (const Offset to : generating_squares(*layout_)) {
        for (std::int64_t y = 0; y <= a.y + b.y; y += patch_side) {
            for (auto x = left; x <= right; x += patch_side) {
                const Offset middle{x + patch_side / 2, y + patch_side / 2};
                if (is_between(middle, a, b) && is_between(middle, b, a) && !obeys(squares, to, {x, y})) {
                    return false;
                }
            }
        }
    }
    return true;
}

} // namespace ayaori
