#include <ayaori/core/detail/grid/outline.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/wallpaper/wallpaper.hpp>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

/// Rows of turned copies. The rows come again `shift` copies to the right.
struct Layout {
    std::vector<std::vector<Turn>> rows;
    std::int64_t shift = 0;
};

Layout layout_of(PlaneGroup group) {
    using namespace turns;
    const std::array<Layout, 12> layouts{{
        /* p1  */ {{{none}}},
        /* p2  */ {{{none, half}}},
        /* pm  */ {{{none, left_right}}},
        /* pg  */ {{{none, top_bottom}}},
        /* cm  */ {{{none, left_right}}, 1},
        /* pmm */ {{{none, left_right}, {top_bottom, half}}},
        /* pmg */ {{{none, left_right}, {half, top_bottom}}},
        /* pgg */ {{{none, top_bottom}, {left_right, half}}},
        /* cmm */ {{{none, left_right}, {top_bottom, half}}, 1},
        /* p4  */ {{{none, quarter}, {three_quarters, half}}},
        /* p4m */ {{{none, left_right}, {top_bottom, half}}},
        /* p4g */ {{{none, quarter, diagonal, left_right}, {three_quarters, half, top_bottom, antidiagonal}}, 2},
    }};
    return layouts.at(static_cast<std::size_t>(group));
}

/// A square that is its own mirror image in the diagonal, with `cell` as near that as its figure can come.
Grid folded(const Grid& cell, std::int64_t clearance) {
    std::int64_t right = 0;
    for (std::int64_t i = 0; i < cell.area(); ++i) {
        right = cell.cells()[i] == 0 ? right : std::max(right, i / cell.width() - i % cell.width() + clearance);
    }
    const auto side = std::max(cell.width() + right, cell.height());
    Grid square = framed(cell, {right, 0}, {side - cell.width() - right, side - cell.height()});
    for (std::int64_t y = 0; y < side; ++y) {
        for (std::int64_t x = 0; x < y; ++x) {
            square[{x, y}] = square[{y, x}];
        }
    }
    return square;
}

/// Ground round a motif: before it on the left and at the top, and after it on the right and at the bottom.
struct Padding {
    Offset before;
    Offset after;
};

Repeat arranged(const Grid& motif, Padding padding, PlaneGroup group, bool counterchange) {
    Grid cell = framed(motif, padding.before, padding.after);
    if (group == PlaneGroup::p4m) {
        cell = folded(cell, 1 + padding.before.x + padding.after.y);
    } else if (group == PlaneGroup::p4 || group == PlaneGroup::p4g) {
        const auto side = std::max(cell.width(), cell.height());
        const Offset spare{side - cell.width(), side - cell.height()};
        const Offset before{spare.x / 2, spare.y / 2};
        cell = framed(cell, before, spare - before);
    }
    const auto [rows, shift] = layout_of(group);
    const auto columns = std::ssize(rows[0]);
    // Colours that alternate need an even step in each direction.
    const auto across = counterchange ? std::max<std::int64_t>(2, columns) : columns;
    const bool odd = counterchange && (std::ssize(rows) + shift) % 2 == 1;
    const bool by_shift = across > columns;
    const auto down = odd && !by_shift ? 2 * std::ssize(rows) : std::ssize(rows);
    Grid block({across * cell.width(), down * cell.height()});
    for (std::int64_t i = 0; i < across * down; ++i) {
        const Offset copy{i % across, i / across};
        const Turn back =
            rows[copy.y % std::ssize(rows)][(copy.x + copy.y / std::ssize(rows) * shift) % columns].inverse();
        // Turns are about the cell's middle, so coordinates are doubled.
        const Offset middle{cell.width() - 1, cell.height() - 1};
        const auto swap = counterchange ? (copy.x + copy.y) % 2 : 0;
        for (std::int64_t j = 0; j < cell.area(); ++j) {
            const Offset to{j % cell.width(), j / cell.width()};
            const Offset from = back(2 * to - middle) + middle;
            block[Offset{copy.x * cell.width(), copy.y * cell.height()} + to] =
                static_cast<State>(cell[{from.x / 2, from.y / 2}] ^ swap);
        }
    }
    return Repeat(std::move(block), cell.width() * (by_shift ? 1 : odd ? 0 : shift));
}

bool is_asymmetric(const Grid& motif) {
    const auto figure = figure_of(motif);
    if (figure.empty()) {
        return false;
    }
    // Copies far apart on a square lattice have the symmetries of one copy, and no others.
    const Mask bounds = mask_of(figure);
    const auto [width, height] = bounds.grid.size();
    const auto side = 2 * std::max(width, height) + 1;
    const Grid lone = framed(Repeat(motif).window(bounds.top_left, {width, height}), {}, {side - width, side - height});
    return symmetry_of(Repeat(lone)).group == PlaneGroup::p1;
}

/// The least first. Copies that stand farther apart than their own size cannot be taken for each other, so the last
/// is sure to work for an asymmetric motif.
std::vector<Padding> paddings_for(const Grid& motif, std::int64_t margin) {
    const Offset all{margin, margin};
    std::vector<Padding> paddings;
    for (const Padding more : {Padding{},
                               {{}, {1, 0}},
                               {{}, {0, 1}},
                               {{}, {1, 1}},
                               {{1, 0}, {0, 1}},
                               {{}, {2, 1}},
                               {{1, 1}, {1, 1}},
                               {{1, 0}, {2, 1}},
                               {{1, 2}, {2, 2}},
                               {{1, 2}, {4, 3}}}) {
        paddings.push_back({all + more.before, all + more.after});
    }
    const auto widest = is_asymmetric(motif) ? 2 * std::max(motif.width(), motif.height()) : 0;
    for (std::int64_t gap = 4; gap < widest; gap *= 2) {
        paddings.push_back({all + Offset{gap, gap}, all + Offset{gap, gap}});
    }
    return paddings;
}

} // namespace

Choices<PlaneGroup> plane_groups() {
    Choices<PlaneGroup> groups;
    for (int i = 0; i <= static_cast<int>(PlaneGroup::p4g); ++i) {
        groups.emplace_back(name_of(static_cast<PlaneGroup>(i)), static_cast<PlaneGroup>(i));
    }
    return groups;
}

void WallpaperGenerator::declare(Options& options) {
    options.grid("motif", "PATTERN", motif, "the motif, which is not trimmed").operand = true;
    options.choice("group", "G", group, plane_groups(), "one of the plane groups of the square grid");
    options.integer("margin", "N", margin, {0, 1000}, "cells of ground on each side of the motif");
    options.flag("counterchange", counterchange, "swap figure and ground from each copy to the next");
}

Design WallpaperGenerator::generate() const {
    if (!group) {
        throw UsageError("The group is missing. Add one, like `group p4g`, or see them all with `all-groups`.");
    }
    const Grid& cells = *motif.cells;
    const auto side = std::max(cells.width(), cells.height()) + 2 * margin;
    limits::wallpaper_side.enforce(side, "Use a smaller motif or margin; `cells` shrinks a chart.");
    if (counterchange && cells.states() > 2) {
        throw Error("A counterchange swaps two colours, and the motif has more. Add `colours 2`, or leave out "
                    "`counterchange`.");
    }
    const auto group_of = [&](const Repeat& plane) {
        return counterchange ? symmetry_of(plane).colour_group : symmetry_of(plane).group;
    };
    const auto paddings = paddings_for(cells, margin);
    for (const Padding& padding : paddings) {
        if (Repeat plane = arranged(cells, padding, *group, counterchange); group_of(plane) == *group) {
            Design design{pattern_of(std::move(plane))};
            if (const Offset added = padding.before + padding.after - 2 * Offset{margin, margin}; added != Offset{}) {
                design.diagnostics.push_back(as_note(
                    "ground-added",
                    fmt::format(
                        "Set close, the copies would gain a symmetry, so the motif has {} and {} of ground added.",
                        counted(added.x, "column"), counted(added.y, "row"))));
            }
            return design;
        }
    }
    Design design{pattern_of(arranged(cells, paddings.front(), *group, counterchange))};
    design.diagnostics.push_back(as_note(
        "extra-symmetry", fmt::format("The motif has a symmetry of its own, so the pattern is {} and not only {}. "
                                      "For exactly {}, make the motif lopsided.",
                                      name_of(group_of(design.pattern.repeat)), name_of(*group), name_of(*group))));
    return design;
}

} // namespace ayaori
