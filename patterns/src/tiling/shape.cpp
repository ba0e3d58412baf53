#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/tiling/neighbours.hpp>
#include <ayaori/patterns/detail/tiling/shape.hpp>

#include <algorithm>
#include <cmath>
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

DrawnShape::DrawnShape(const Grid& marks) {
    const auto is_cell = [](State mark) { return mark == a_cell || mark == origin_cell; };
    limits::generator.enforce(std::ranges::count_if(marks.cells(), is_cell),
                              "To come close to a large drawing, use `like`.");
    for (std::int64_t i = 0; i < marks.area(); ++i) {
        const Offset place{i % marks.width(), i / marks.width()};
        if (is_cell(marks[place])) {
            cells_.push_back(place);
        }
        if (marks[place] >= bare_origin) {
            origins_.push_back(place);
        }
        if (origins_.size() > 1) {
            throw Error(fmt::format("The generator has a second origin at row {}, column {}. Keep one O or o.",
                                    place.y + 1, place.x + 1));
        }
    }
    if (cells_.empty()) {
        throw Error("The generator has no cells. Draw them as #, like ..##/#O##/.##./.#..");
    }
    marked_ = !origins_.empty();
    if (!marked_) {
        origins_ = origins_to_try(marks, cells_, std::llround(std::sqrt(static_cast<double>(area()))));
    }
}

std::optional<Offset> DrawnShape::origin_for(const Squares& squares) const {
    // Moving along a glide's axis does not change which cells clash, so there every origin can be tried.
    constexpr std::size_t most_tries = 200;
    const auto type = squares.type();
    std::map<std::int64_t, bool> valid;
    std::vector<Offset> found;
    for (std::size_t i = 0; i < origins_.size() && found.size() < 12 && (type || i < most_tries); ++i) {
        const Offset origin = origins_[i];
        const auto key = type ? mod(origin.y - (type == GlideType::d ? origin.x : 0), 2 * squares.side())
                              : static_cast<std::int64_t>(i);
        if (!valid.contains(key)) {
            valid[key] = !squares.clash_in(cells(origin));
        }
        if (valid[key]) {
            found.push_back(origin);
        }
    }
    if (found.size() < 2) {
        return found.empty() ? std::nullopt : std::optional(found.front());
    }
    const auto whole =
        std::ranges::find_if(found, [&](Offset origin) { return stays_whole({squares, cells(origin)}); });
    return whole == found.end() ? found.front() : *whole;
}

std::vector<Offset> DrawnShape::cells(std::optional<Offset> origin) const {
    std::vector<Offset> seen = cells_;
    for (Offset& cell : seen) {
        cell = cell - origin.value_or(origins_.front());
    }
    return seen;
}

void DrawnShape::tell_origin(Offset origin, Diagnostics& notes) const {
    if (!marked_) {
        notes.push_back(
            as_note("origin-assumed",
                    fmt::format("The generator has no origin mark, so its origin is taken at row {}, column {}: {}",
                                origin.y + 1, origin.x + 1, abridged(spell_shape(cells(origin)), 120))));
    }
}

std::string count_message(const Squares& squares, std::int64_t cells) {
    return fmt::format("The generator has {}, but the factor {} takes {}.", counted(cells, "cell"),
                       spell_factor(squares.factor()), squares.area());
}

std::string clash_message(const Squares& squares, std::span<const Offset> cells, bool by_type) {
    const auto [first, second] = *squares.clash_in(cells);
    auto message = fmt::format("Cells A {} and B {}, counted from the origin, are of one class in {}: the tiling lays "
                               "one on the other and leaves a gap elsewhere. Move one of them.",
                               to_string(first), to_string(second), describe(squares, by_type));
    auto [rows, corner] = rows_of(cells);
    rows[first.y - corner.y][first.x - corner.x] = 'A';
    rows[second.y - corner.y][second.x - corner.x] = 'B';
    for (std::size_t y = 0; y < rows.size() && rows.size() <= 60 && rows[y].size() <= 100; ++y) {
        message += "\n    " + rows[y];
    }
    return message;
}

} // namespace ayaori
