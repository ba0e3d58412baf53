#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/pg/neighbours.hpp>
#include <ayaori/patterns/detail/pg/shape.hpp>

#include <algorithm>
#include <map>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace ayaori {
namespace {

constexpr std::string_view mark_letters = ".#oO";

/// The rows round `cells` and the origin, and the cell at their top left.
std::pair<std::vector<std::string>, Offset> rows_of(std::span<const Offset> cells) {
    std::vector<Offset> with_origin(cells.begin(), cells.end());
    with_origin.emplace_back();
    const auto [corner, frame] = mask_of(with_origin);
    std::vector rows(frame.height(), std::string(frame.width(), '.'));
    rows[-corner.y][-corner.x] = 'o';
    for (const Offset cell : cells) {
        rows[cell.y - corner.y][cell.x - corner.x] = cell == Offset{} ? 'O' : '#';
    }
    return {rows, corner};
}

std::vector<Offset> seen_from(std::vector<Offset> cells, Offset origin) {
    for (Offset& cell : cells) {
        cell = cell - origin;
    }
    return cells;
}

/// Every origin that differs from the others, the most central first, and those on a cell before those on none.
std::vector<Offset> origins_to_try(const Grid& marks, const std::vector<Offset>& cells, std::int64_t side) {
    Offset sum;
    for (const Offset cell : cells) {
        sum = sum + cell;
    }
    const auto count = std::ssize(cells);
    std::vector<Offset> origins;
    for (std::int64_t i = 0; i < 4 * side * side; ++i) {
        origins.push_back({sum.x / count - side + 1 + i % (2 * side), sum.y / count - side + 1 + i / (2 * side)});
    }
    std::ranges::stable_sort(origins, {}, [&](Offset origin) {
        const Offset away = count * origin - sum;
        return std::pair(!marks.contains(origin) || marks[origin] == no_cell, dot(away, away));
    });
    return origins;
}

/// The first of `origins` that is valid, unless one of the next few keeps the tile in one piece and it does not.
std::optional<Offset> best_origin(const Squares& squares, const std::vector<Offset>& cells,
                                  const std::vector<Offset>& origins) {
    // Moving along the glide's axis does not change which cells clash.
    std::map<std::int64_t, bool> valid;
    std::vector<Offset> found;
    for (auto origin = origins.begin(); origin != origins.end() && found.size() < 12; ++origin) {
        const auto across = mod(origin->y - (squares.type == GlideType::d ? origin->x : 0), 2 * squares.side);
        if (!valid.contains(across)) {
            valid[across] = !squares.clash_in(seen_from(cells, *origin));
        }
        if (valid[across]) {
            found.push_back(*origin);
        }
    }
    const auto whole = std::ranges::find_if(
        found, [&](Offset origin) { return stays_whole({squares.type, seen_from(cells, origin)}); });
    return found.empty() ? std::nullopt : std::optional(whole == found.end() ? found.front() : *whole);
}

} // namespace

Grid parse_shape(std::string_view text) {
    const auto rows = words(text, "/ \t\r\n");
    if (rows.empty()) {
        throw UsageError("The shape is empty. Write rows between slashes, like ..##/#O##/.##./.#..");
    }
    Grid marks({std::ssize(std::ranges::max(rows, {}, &std::string_view::size)), std::ssize(rows)});
    for (std::int64_t y = 0; y < marks.height(); ++y) {
        for (std::int64_t x = 0; x < std::ssize(rows[y]); ++x) {
            const auto mark = mark_letters.find(rows[y][x]);
            if (mark == std::string_view::npos) {
                throw UsageError(fmt::format(
                    "Row {}, column {} is not a mark. Use # for a cell, . for none, and O or o for the origin.", y + 1,
                    x + 1));
            }
            marks[{x, y}] = static_cast<State>(mark);
        }
    }
    return marks;
}

std::string spell_shape(std::span<const Offset> cells) {
    return fmt::format("{}", fmt::join(rows_of(cells).first, "/"));
}

Substitution substitution_for(const Grid& marks, std::optional<GlideType> type, Diagnostics& notes) {
    const auto is_cell = [](State mark) { return mark == a_cell || mark == origin_cell; };
    const auto side = side_for(std::ranges::count_if(marks.cells(), is_cell));
    std::vector<Offset> cells;
    std::vector<Offset> origins;
    for (std::int64_t i = 0; i < marks.area(); ++i) {
        const Offset place{i % marks.width(), i / marks.width()};
        if (is_cell(marks[place])) {
            cells.push_back(place);
        }
        if (marks[place] >= bare_origin) {
            origins.push_back(place);
        }
        if (origins.size() > 1) {
            throw Error(fmt::format("The generator has a second origin at row {}, column {}. Keep one O or o.",
                                    place.y + 1, place.x + 1));
        }
    }
    const bool marked = !origins.empty();
    origins = marked ? origins : origins_to_try(marks, cells, side);
    std::vector<std::pair<GlideType, Offset>> fits;
    std::vector<std::string> names;
    for (const GlideType each : glide_types) {
        if (const auto origin = best_origin({each, side}, cells, origins)) {
            fits.emplace_back(each, *origin);
            names.emplace_back(name_of(each));
        }
    }
    const auto taken = std::ranges::find_if(fits, [&](const auto& fit) { return !type || fit.first == *type; });
    if (taken == fits.end()) {
        const Squares squares{type.value_or(GlideType::p), side};
        const auto placed = seen_from(cells, origins.front());
        const auto [first, second] = *squares.clash_in(placed);
        throw Error(fmt::format("{}{}{}", marked ? "" : "No place for the origin works; here is the most central. ",
                                clash_message(squares.type, placed, first, second),
                                !fits.empty() ? "\nAs it is, it suits `type` " + listed(names, "or") + "."
                                              : "\nIt suits no other type either."));
    }
    if (!type) {
        notes.push_back(
            as_note("type-assumed",
                    fmt::format("The generator suits type {}{}.", listed(names, "and"),
                                names.size() > 1 ? "; " + names.front() + " is taken. Choose with `type`" : "")));
    }
    if (!marked) {
        notes.push_back(
            as_note("origin-assumed",
                    fmt::format("The generator has no origin mark, so its origin is taken at row {}, column {}: {}",
                                taken->second.y + 1, taken->second.x + 1,
                                abridged(spell_shape(seen_from(cells, taken->second)), 120))));
    }
    return {taken->first, seen_from(cells, taken->second)};
}

std::string clash_message(GlideType type, std::span<const Offset> cells, Offset first, Offset second) {
    auto message =
        fmt::format("Cells A {} and B {}, counted from the origin, are of one class in type {}: the tiling lays "
                    "one on the other and leaves a gap elsewhere. Move one of them.",
                    to_string(first), to_string(second), name_of(type));
    auto [rows, corner] = rows_of(cells);
    rows[first.y - corner.y][first.x - corner.x] = 'A';
    rows[second.y - corner.y][second.x - corner.x] = 'B';
    for (std::size_t y = 0; y < rows.size() && rows.size() <= 60 && rows[y].size() <= 100; ++y) {
        message += "\n    " + rows[y];
    }
    return message;
}

} // namespace ayaori
