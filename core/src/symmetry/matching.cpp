#include "symmetry/matching.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>

#include <algorithm>
#include <array>
#include <functional>

namespace ayaori {
namespace {

// Hashes are taken modulo a prime: modulo 2^64, Thue-Morse patterns would collide everywhere.
using Hash = std::uint64_t;
constexpr Hash prime = (Hash{1} << 61U) - 1;
constexpr Hash across = 0x0b4c5e1f9a2d7731;
constexpr Hash down = 0x16a09e667f3bcc91;

Hash add(Hash a, Hash b) {
    return a + b >= prime ? a + b - prime : a + b;
}

Hash multiply(Hash a, Hash b) {
    const auto product = __extension__ static_cast<unsigned __int128>(a) * b;
    return add(static_cast<Hash>(product) & prime, static_cast<Hash>(product >> 61U));
}

Hash power(Hash base, std::int64_t exponent) {
    Hash result = 1;
    for (; exponent > 0; exponent /= 2, base = multiply(base, base)) {
        result = exponent % 2 == 1 ? multiply(result, base) : result;
    }
    return result;
}

Hash hash_of(std::span<const State> row) {
    Hash hash = 0;
    for (const State state : row) {
        hash = add(multiply(hash, across), state);
    }
    return hash;
}

/// Rabin and Karp's search in two dimensions. Calls `done` with each step, row by row, at which a block-sized
/// window of `a` hashes like the block of `b`, until it returns true.
void for_each_likely_step(const Repeat& a, const Repeat& b, const std::function<bool(Offset)>& done) {
    const auto [width, rows] = a.block().size();
    std::array<Hash, 256> wrapped{};
    const Hash wrap = add(1, prime - power(across, width));
    for (std::size_t state = 0; state < wrapped.size(); ++state) {
        wrapped[state] = multiply(state, wrap);
    }
    std::vector<Hash> rotations(width);
    const auto hash_rotations = [&](std::int64_t y) {
        const auto row = a.block().row(y);
        Hash hash = hash_of(row);
        for (std::int64_t x = 0; x < width; ++x) {
            rotations[x] = hash;
            hash = add(multiply(hash, across), wrapped[row[x]]);
        }
    };

    Hash wanted = 0;
    std::vector<Hash> windows(width);
    for (std::int64_t y = 0; y < rows; ++y) {
        wanted = add(multiply(wanted, down), hash_of(b.block().row(y)));
        hash_rotations(y);
        for (std::int64_t x = 0; x < width; ++x) {
            windows[x] = add(multiply(windows[x], down), rotations[x]);
        }
    }
    const Hash leaving = prime - power(down, rows);
    for (std::int64_t y = 0; y < rows; ++y) {
        for (std::int64_t x = 0; x < width; ++x) {
            if (windows[x] == wanted && done({x, y})) {
                return;
            }
        }
        if (y + 1 == rows) {
            return;
        }
        // The row that enters at the bottom is the one that leaves at the top, moved by the shift.
        hash_rotations(y);
        for (std::int64_t x = 0, from = mod(-a.lattice().shift(), width); x < width; ++x) {
            windows[x] = add(add(multiply(windows[x], down), multiply(rotations[x], leaving)), rotations[from]);
            from = from + 1 == width ? 0 : from + 1;
        }
    }
}

/// Replaces each cell by a digest of the way to the next cell of its colour, along its row and in the rows below.
/// Those links join all cells of a colour without naming it, so an exchange of colours leaves the digests alone.
Repeat colour_blind(const Repeat& repeat) {
    const auto [width, rows] = repeat.block().size();
    struct Sighting {
        std::int64_t y = 0;
        std::vector<std::int32_t> columns;
    };
    std::vector<Sighting> below(256);
    std::vector<std::vector<std::int32_t>> here(256);
    std::vector<State> row(width);
    std::vector<State> present;
    Grid digests({width, rows});
    // The block's second copy is read first, so that every colour has been seen below.
    for (auto y = 2 * rows - 1; y >= 0; --y) {
        repeat.read_row({0, y}, row);
        present.clear();
        for (std::int32_t x = 0; x < width; ++x) {
            if (here[row[x]].empty()) {
                present.push_back(row[x]);
            }
            here[row[x]].push_back(x);
        }
        for (const State colour : present) {
            auto& columns = here[colour];
            auto& [lower_y, lower] = below[colour];
            for (std::size_t i = 0, j = 0; y < rows && i < columns.size(); ++i) {
                const std::int64_t x = columns[i];
                while (j < lower.size() && lower[j] < x) {
                    ++j;
                }
                const auto along = (i + 1 < columns.size() ? columns[i + 1] : columns[0] + width) - x;
                const auto beneath = (j < lower.size() ? lower[j] : lower[0] + width) - x;
                digests[{x, y}] = static_cast<State>(scramble(scramble(along << 32 | beneath) + (lower_y - y)));
            }
            lower_y = y;
            lower.swap(columns);
            columns.clear();
        }
    }
    return Repeat(std::move(digests), repeat.lattice().shift());
}

bool agree(const Repeat& a, const Repeat& b, Offset step, Colouring colouring) {
    constexpr int unseen = -1;
    std::array<int, 256> image{};
    std::array<int, 256> source{};
    image.fill(unseen);
    source.fill(unseen);
    std::vector<State> moved(a.block().width());
    for (std::int64_t y = 0; y < a.block().height(); ++y) {
        a.read_row({step.x, step.y + y}, moved);
        const auto row = b.block().row(y);
        if (colouring == Colouring::kept) {
            if (!std::ranges::equal(moved, row)) {
                return false;
            }
            continue;
        }
        for (std::size_t x = 0; x < row.size(); ++x) {
            if (image[moved[x]] != row[x]) {
                if (image[moved[x]] != unseen || source[row[x]] != unseen) {
                    return false;
                }
                image[moved[x]] = row[x];
                source[row[x]] = moved[x];
            }
        }
    }
    return true;
}

void for_each_likely_step(const Repeat& a, const Repeat& b, Colouring colouring,
                          const std::function<bool(Offset)>& done) {
    if (colouring == Colouring::kept) {
        for_each_likely_step(a, b, done);
    } else {
        for_each_likely_step(colour_blind(a), colour_blind(b), done);
    }
}

} // namespace

Lattice own_lattice(const Repeat& repeat, Colouring colouring) {
    std::int64_t width = repeat.lattice().width();
    Offset descent{repeat.lattice().shift(), repeat.lattice().rows()};
    for_each_likely_step(repeat, repeat, colouring, [&](Offset step) {
        if (step == Offset{} || step.x >= width || !agree(repeat, repeat, step, colouring)) {
            return false;
        }
        if (step.y == 0) {
            width = step.x;
            return false;
        }
        descent = step;
        return true;
    });
    return {width, descent.x, descent.y};
}

std::optional<Offset> find_step(const Repeat& a, const Repeat& b, Colouring colouring) {
    std::optional<Offset> found;
    for_each_likely_step(a, b, colouring, [&](Offset step) {
        found = agree(a, b, step, colouring) ? std::optional(step) : std::nullopt;
        return found.has_value();
    });
    return found;
}

} // namespace ayaori
