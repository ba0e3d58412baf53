#include "support/grids.hpp"
#include "support/laws.hpp"

#include <ayaori/core/detail/grid/outline.hpp>
#include <ayaori/core/symmetry.hpp>

#include <map>
#include <optional>
#include <set>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;

namespace {

struct Motion {
    Turn turn;
    Offset step;
    bool keeps_colours;

    Offset operator()(Offset p) const { return turn(p) + step; }
};

/// Every symmetry of `tile`, with steps up to twice its size.
std::vector<Motion> motions_of(const Grid& tile) {
    const auto side = std::lcm(tile.width(), tile.height());
    std::vector<Motion> motions;
    for (const Turn turn : turns::all) {
        for (std::int64_t i = 0; i < tile.area(); ++i) {
            Motion motion{turn, {i % tile.width(), i / tile.width()}, true};
            std::map<State, State> image;
            std::map<State, State> source;
            bool fits = true;
            for (std::int64_t j = 0; j < side * side && fits; ++j) {
                const State from = wrapped_at(tile, {j % side, j / side});
                const State to = wrapped_at(tile, motion({j % side, j / side}));
                fits = image.emplace(from, to).first->second == to && source.emplace(to, from).first->second == from;
                motion.keeps_colours = motion.keeps_colours && from == to;
            }
            for (std::int64_t copy = 0; copy < 16 && fits; ++copy) {
                const Offset more{(copy % 4 - 2) * tile.width(), (copy / 4 - 2) * tile.height()};
                motions.push_back({turn, motion.step + more, motion.keeps_colours});
            }
        }
    }
    return motions;
}

/// The usual flow chart: the highest rotation, the mirrors, and whether a glide's axis lies off them.
std::string group_by_chart(const std::vector<Motion>& motions, Size tile) {
    std::set<std::array<std::int64_t, 4>> rotations;
    std::set<std::array<std::int64_t, 4>> mirrors;
    bool flips = false;
    bool glide_off_mirrors = false;
    const auto key = [](Turn turn) { return std::array{turn.right.x, turn.right.y, turn.down.x, turn.down.y}; };
    const auto is_mirror = [](const Motion& m) { return m.turn.flips() && m(m({})) == Offset{}; };
    for (const Motion& motion : motions) {
        flips = flips || motion.turn.flips();
        if (!motion.turn.flips() || is_mirror(motion)) {
            (motion.turn.flips() ? mirrors : rotations).insert(key(motion.turn));
        }
    }
    for (const Motion& glide : motions) {
        const bool near = std::abs(glide.step.x) <= tile.width && std::abs(glide.step.y) <= tile.height;
        if (!near || !mirrors.contains(key(glide.turn))) {
            continue;
        }
        // The part of its step across the axis says where the axis lies.
        const Offset twice_across = glide.step - glide.turn(glide.step);
        glide_off_mirrors =
            glide_off_mirrors || std::ranges::none_of(motions, [&](const Motion& mirror) {
                return mirror.turn == glide.turn && is_mirror(mirror) && 2 * mirror.step == twice_across;
            });
    }
    if (rotations.size() == 4) {
        return mirrors.size() == 4 ? "p4m" : flips ? "p4g" : "p4";
    }
    if (rotations.size() == 2) {
        return mirrors.size() == 2   ? (glide_off_mirrors ? "cmm" : "pmm")
               : mirrors.size() == 1 ? "pmg"
               : flips               ? "pgg"
                                     : "p2";
    }
    return !mirrors.empty() ? (glide_off_mirrors ? "cm" : "pm") : flips ? "pg" : "p1";
}

/// Floods each piece over the torus, and notes each time that it meets a copy of itself.
PatternClass class_by_flooding(const Grid& tile) {
    PatternClass kind = tile.colours() == 1 ? PatternClass::plain : PatternClass::spot;
    std::map<const State*, Offset> reached;
    const auto cell_of = [&](Offset p) { return &tile.cells()[Lattice(tile.width(), 0, tile.height()).position(p)]; };
    for (std::int64_t i = 0; i < tile.area() && kind != PatternClass::plain; ++i) {
        std::optional<Offset> run;
        const Offset start{i % tile.width(), i / tile.width()};
        for (std::vector open(reached.contains(cell_of(start)) ? 0 : 1, start); !open.empty();) {
            const Offset p = open.back();
            open.pop_back();
            if (*cell_of(p) == 0) {
                continue;
            }
            if (const auto [first, fresh] = reached.emplace(cell_of(p), p); fresh) {
                std::ranges::transform(edge_steps, std::back_inserter(open), [&](Offset step) { return p + step; });
            } else if (first->second != p) {
                kind = std::max(kind, run && cross(*run, p - first->second) != 0 ? PatternClass::trellis
                                                                                 : PatternClass::stripe);
                run = p - first->second;
            }
        }
    }
    return kind;
}

} // namespace

TEST_CASE("The plane groups are those that trying every motion gives") {
    std::set<std::string> met;
    for_all(4000, [&] {
        const Repeat repeat = any_repeat(static_cast<int>(any(2, 4)));
        const Grid tile = repeat.window({}, smallest(repeat).lattice().rectangle());
        const Symmetry symmetry = symmetry_of(repeat);
        auto motions = motions_of(tile);
        HOLDS(name_of(symmetry.colour_group) == group_by_chart(motions, tile.size()));
        const auto swaps = std::erase_if(motions, [](const Motion& motion) { return !motion.keeps_colours; });
        HOLDS(name_of(symmetry.group) == group_by_chart(motions, tile.size()));
        HOLDS(symmetry.counterchange == (swaps > 0 && tile.colours() == 2));
        met.emplace(name_of(symmetry.colour_group));
        met.emplace(name_of(symmetry.group));
    });
    CHECK(met.size() == 12);
}

TEST_CASE("The class is the one that flooding the figure gives") {
    for_all(2000, [] {
        const Repeat repeat = any_repeat(static_cast<int>(any(2, 3)));
        HOLDS(class_of(repeat) == class_by_flooding(repeat.window({}, repeat.lattice().rectangle())));
    });
}

TEST_CASE("A Thue-Morse row, which defeats simple hashes, keeps its full width") {
    Grid row({1 << 14, 1});
    for (unsigned x = 0; x < row.width(); ++x) {
        row.cells()[x] = static_cast<State>(std::popcount(x) % 2);
    }
    CHECK(smallest(Repeat(row)).lattice().width() == row.width());
    CHECK(symmetry_of(Repeat(row)).group == PlaneGroup::pmm);
}
