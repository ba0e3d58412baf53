#include "symmetry/change_counts.hpp"
#include "symmetry/matching.hpp"

#include <ayaori/core/detail/symmetry/motion.hpp>
#include <ayaori/core/symmetry.hpp>

#include <algorithm>
#include <numeric>

namespace ayaori {
namespace {

/// The direction that a flip leaves alone.
Offset axis_of(Turn flip) {
    const Offset sum = Offset{1, 0} + flip.right;
    return sum == Offset{} ? Offset{0, 1} : Offset{1, sum.y};
}

/// The least distance along `axis` that lattice steps cover, in units of 1 / |axis|.
std::int64_t spacing_along(const Lattice& lattice, Offset axis) {
    return std::gcd(dot({lattice.width(), 0}, axis), dot({lattice.shift(), lattice.rows()}, axis));
}

/// A flip is a true mirror, and not only a glide, if some lattice step cancels its slide along the axis.
bool is_mirror(const Motion& flip, const Lattice& lattice) {
    const Offset axis = axis_of(flip.turn);
    return dot(flip.step, axis) % spacing_along(lattice, axis) == 0;
}

/// Only colours that cover as many cells as each other can change places.
bool can_exchange_colours(const Grid& block) {
    auto counts = block.census();
    std::erase(counts, 0);
    std::ranges::sort(counts);
    return std::ranges::adjacent_find(counts) != counts.end();
}

} // namespace

bool is_centred(const Lattice& lattice, Turn flip) {
    const Offset axis = axis_of(flip);
    const auto spacing = spacing_along(lattice, axis);
    return spacing % dot(axis, axis) != 0 || !lattice.contains(spacing / dot(axis, axis) * axis);
}

PlaneGroup group_of(const std::vector<Motion>& motions, const Lattice& lattice) {
    int rotations = 1;
    int mirrors = 0;
    std::optional<Turn> flip;
    for (const Motion& motion : motions) {
        if (motion.turn.flips()) {
            flip = motion.turn;
            mirrors += is_mirror(motion, lattice) ? 1 : 0;
        } else {
            ++rotations;
        }
    }
    using enum PlaneGroup;
    if (!flip) {
        return rotations == 1 ? p1 : rotations == 2 ? p2 : p4;
    }
    if (rotations == 4) {
        return mirrors == 4 ? p4m : p4g;
    }
    if (is_centred(lattice, *flip)) {
        return rotations == 1 ? cm : cmm;
    }
    if (rotations == 1) {
        return mirrors == 1 ? pm : pg;
    }
    return mirrors == 2 ? pmm : mirrors == 1 ? pmg : pgg;
}

std::string_view name_of(PlaneGroup group) {
    constexpr std::array names{"p1", "p2", "pm", "pg", "cm", "pmm", "pmg", "pgg", "cmm", "p4", "p4m", "p4g"};
    return names.at(static_cast<std::size_t>(group));
}

Symmetry symmetry_of(const Repeat& repeat) {
    const Repeat least = smallest(repeat);
    const Lattice& lattice = least.lattice();
    const bool exchange = can_exchange_colours(least.block());
    const ChangeCounts changes(least);
    std::vector<Motion> keeping;
    std::vector<Motion> exchanging;
    for (const Turn turn : turns::all) {
        // Even a motion that exchanges colours maps the colour-keeping steps onto themselves.
        if (turn == turns::none || lattice.turned(turn) != lattice || !changes.allows(turn)) {
            continue;
        }
        const Repeat image = turned(least, turn);
        auto step = find_step(least, image, Colouring::kept);
        if (step) {
            keeping.push_back({turn, *step});
        } else if (exchange) {
            step = find_step(least, image, Colouring::exchanged);
        }
        if (step) {
            exchanging.push_back({turn, *step});
        }
    }
    const Lattice finer = exchange && changes.allows_more_steps() ? own_lattice(least, Colouring::exchanged) : lattice;
    const bool swaps = finer != lattice || exchanging.size() > keeping.size();
    return {group_of(keeping, lattice), group_of(exchanging, finer), swaps && least.block().colours() == 2};
}

} // namespace ayaori
