#include <ayaori/core/detail/grid/outline.hpp>
#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/shift/motif.hpp>
#include <ayaori/patterns/detail/shift/shift_generator.hpp>

#include <cmath>
#include <numeric>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

constexpr Range reach{-limits::initial_value.most, limits::initial_value.most};

std::array<Offset, 2> parse_vectors(std::string_view text) {
    const auto plain = half_width(text);
    const auto numbers = words(plain, " ,;:()[]/");
    if (numbers.size() != 4) {
        throw UsageError(
            fmt::format("{} is not two vectors. Give four whole numbers, like 3,5,2,-8.", in_quotes(text)));
    }
    const auto at = [&](std::size_t i) { return parse_integer_in(numbers[i], reach); };
    return {{{at(0), at(1)}, {at(2), at(3)}}};
}

std::string spell_vectors(const std::array<Offset, 2>& vectors) {
    return fmt::format("{},{},{},{}", vectors[0].x, vectors[0].y, vectors[1].x, vectors[1].y);
}

/// The nearest numbers below and above `start`, from `least` up, that share no factor with `other`.
std::vector<std::string> coprime_neighbours(std::int64_t start, std::int64_t other, std::int64_t least) {
    std::vector<std::string> found;
    for (const int step : {-1, 1}) {
        auto number = start + step;
        while (number >= least && std::gcd(number, other) != 1) {
            number += step;
        }
        if (number >= least) {
            found.push_back(std::to_string(number));
        }
    }
    return found;
}

std::string one_row_advice(std::int64_t drop, std::int64_t height) {
    auto advice =
        fmt::format("A drop of {} on a unit {} high gives an initial value of {} rows. For one row, use a drop of {}",
                    drop, height, std::gcd(drop, height), listed(coprime_neighbours(drop, height, 1), "or"));
    if (drop != 0) {
        advice += fmt::format(", or make the unit {} high", listed(coprime_neighbours(height, drop, 1), "or"));
    }
    return advice + ".";
}

Design by_drop(const Grid& motif, std::int64_t margin, std::optional<std::int64_t> drop) {
    const Size size{motif.width() + 2 * margin, motif.height() + 2 * margin};
    limits::initial_value.enforce(size.width, size.height, "Use a smaller motif or margin.");
    const Grid unit = framed(motif, {margin, margin}, {margin, margin});
    const auto rows = mod(drop ? *drop : default_drop(size.height), size.height);
    Design design = shift_design(dropped(unit, rows));
    if (design.notation->initial().height() > 1) {
        design.diagnostics.push_back(as_note("several-rows", one_row_advice(rows, size.height)));
    }
    return design;
}

Design by_vectors(const Grid& motif, std::int64_t margin, const std::array<Offset, 2>& vectors) {
    limits::initial_value.enforce(std::abs(cross(vectors[0], vectors[1])), "Use shorter vectors.");
    const Lattice lattice = Lattice::spanned_by(vectors[0], vectors[1]);
    Grid initial({lattice.width(), lattice.rows()});
    std::int64_t shared = 0;
    for (std::int64_t i = 0; i < motif.area(); ++i) {
        const Offset cell{i % motif.width(), i / motif.width()};
        State& place = initial[lattice.reduce(cell + Offset{margin, margin})];
        if (motif[cell] == 0) {
            continue;
        }
        if (place != 0 && place != motif[cell]) {
            throw Error(fmt::format("Copies of the motif overlap in different colours, at its column {}, row {}. "
                                    "Use longer vectors.",
                                    cell.x + 1, cell.y + 1));
        }
        shared += place == 0 ? 0 : 1;
        place = motif[cell];
    }
    Design design = shift_design({std::move(initial), lattice.shift()});
    if (shared > 0) {
        design.diagnostics.push_back(
            as_note("motifs-overlap", fmt::format("Copies of the motif overlap in {}. Longer vectors keep them apart.",
                                                  counted(shared, "cell"))));
    }
    if (lattice.rows() > 1) {
        design.diagnostics.push_back(as_note(
            "several-rows", fmt::format("Both vectors go down by multiples of {0}, so the initial value has {0} rows. "
                                        "For one row, give them heights that share no factor.",
                                        lattice.rows())));
    }
    return design;
}

} // namespace

std::int64_t default_drop(std::int64_t height) {
    // v and h - v are equally near and equally coprime, so the smaller lies at or below the middle.
    auto drop = height / 2;
    while (std::gcd(drop, height) != 1) {
        --drop;
    }
    return drop;
}

Notation dropped(const Grid& unit, std::int64_t drop) {
    const auto [width, height] = unit.size();
    const Lattice lattice = Lattice::spanned_by({width, drop}, {0, height});
    Grid initial({lattice.width(), lattice.rows()});
    for (std::int64_t y = 0; y < initial.height(); ++y) {
        for (std::int64_t x = 0; x < initial.width(); ++x) {
            initial[{x, y}] = unit[{x % width, mod(y - x / width * drop, height)}];
        }
    }
    return {std::move(initial), lattice.shift()};
}

void MotifGenerator::declare(Options& options) {
    options.grid("motif", "PATTERN", motif, "the motif, which is not trimmed").operand = true;
    options.integer("margin", "N", margin, {0, reach.most}, "cells of ground on each side of the motif");
    options.integer("drop", "V", drop, reach,
                    "rows that each column of motifs sits below the one on its left (default: about half)");
    options.value("vectors", "X,Y,X,Y", vectors, parse_vectors, spell_vectors,
                  "two steps from a motif to its copies, in place of a drop; x is right and y down");
}

Design MotifGenerator::generate() const {
    if (drop && vectors) {
        throw UsageError("`drop` and `vectors` both say where the copies go. Give one of them.");
    }
    return vectors ? by_vectors(*motif.cells, margin, *vectors) : by_drop(*motif.cells, margin, drop);
}

} // namespace ayaori
