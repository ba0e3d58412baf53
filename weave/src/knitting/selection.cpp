#include <ayaori/weave/detail/knitting/selection.hpp>

#include <algorithm>
#include <array>

namespace ayaori {
namespace {

struct YarnTurn {
    std::int64_t yarn;
    bool blank;
};

/// What pass `number`, counted over the whole piece, does.
YarnTurn turn_of(std::int64_t number, std::int64_t yarns, Separation method) {
    const auto passes = passes_per_row(static_cast<int>(yarns), method);
    const auto course = number / passes;
    const auto place = number % passes;
    const bool inner = place > 0 && place < passes - 1;
    switch (method) {
    case Separation::twice:
        return {place / 2, false};
    case Separation::blank:
        return {place / 2, place % 2 == 1};
    case Separation::pluto:
        return {yarns - 1 - (number + 1) % (2 * yarns) / 2, inner && number % 2 == 0};
    case Separation::classic:
    case Separation::middle:
        break;
    }
    return inner ? YarnTurn{(place + 3) / 2, place % 2 == 1} : YarnTurn{(course + (place == 0 ? 0 : 1)) % 2, false};
}

void select(std::span<const State> stitches, State yarn, std::span<State> needles) {
    std::ranges::transform(stitches, needles.begin(), [yarn](State state) { return state == yarn ? 1 : 0; });
}

/// The yarns of feeders A and B.
using Feeders = std::array<State, 2>;

/// The lowest and the highest state of each row, from the bottom.
std::vector<Feeders> colours_by_course(const Grid& face) {
    std::vector<Feeders> rows;
    for (auto y = face.height() - 1; y >= 0; --y) {
        const auto [low, high] = std::ranges::minmax(face.row(y));
        rows.push_back({low, high});
    }
    return rows;
}

bool threads(Feeders feeders, Feeders row) {
    return std::ranges::count(feeders, row[0]) > 0 && std::ranges::count(feeders, row[1]) > 0;
}

/// For each row, the feeders of the band that it is in; or else, for a plain row, those of the next band.
std::vector<std::optional<Feeders>> bands_of(const Grid& face, const std::vector<Feeders>& rows) {
    std::vector<std::optional<Feeders>> bands(rows.size());
    for (std::int64_t course = 0, done = 0; course < std::ssize(rows); ++course) {
        Feeders band = rows[course];
        if (band[0] == band[1]) {
            continue;
        }
        auto first = course;
        while (first > 0 && threads(band, rows[first - 1])) {
            --first;
        }
        while (course + 1 < std::ssize(rows) && threads(band, rows[course + 1])) {
            ++course;
        }
        const auto cells =
            face.cells().subspan((face.height() - 1 - course) * face.width(), (course + 1 - first) * face.width());
        if (2 * std::ranges::count(cells, band[1]) > std::ssize(cells)) {
            std::swap(band[0], band[1]);
        }
        std::fill(bands.begin() + done, bands.begin() + course + 1, band);
        done = course + 1;
    }
    return bands;
}

} // namespace

Selection stranded(const Grid& face) {
    Selection selection{Grid(face.size())};
    const auto rows = colours_by_course(face);
    const bool many = face.states() > 2;
    const auto bands = many ? bands_of(face, rows) : std::vector<std::optional<Feeders>>(rows.size());
    Feeders feeders = bands.front().value_or(Feeders{0, 1});
    for (std::int64_t course = 0; course < face.height(); ++course) {
        const Feeders row = rows[course];
        if (many && (row[0] != row[1] || !threads(feeders, row))) {
            feeders = bands[course] && threads(*bands[course], row) ? *bands[course] : Feeders{row[0], feeders[1]};
        }
        const auto y = face.height() - 1 - course;
        selection.passes.push_back({course, feeders[1], feeders[0]});
        select(face.row(y), feeders[1], selection.needles.row(y));
    }
    return selection;
}

Selection by_rows(const Grid& face, Stitching stitching) {
    Selection selection{stitching.fabric_of(face)};
    for (std::int64_t course = 0; course < selection.needles.height(); ++course) {
        const auto row = selection.needles.row(selection.needles.height() - 1 - course);
        selection.passes.push_back({course, Stitch::of(row.front()).yarn});
        std::ranges::transform(row, row.begin(), [](State code) { return Stitch::of(code).is_held() ? 0 : 1; });
    }
    return selection;
}

std::int64_t passes_per_row(int yarns, Separation method) {
    return 2 * std::int64_t{yarns} - (method == Separation::twice || method == Separation::blank ? 0 : 2);
}

std::int64_t rows_per_cycle(int yarns, Separation method) {
    return method == Separation::pluto ? yarns : starts_from_right(method) ? 2 : 1;
}

bool starts_from_right(Separation method) {
    return method != Separation::twice && method != Separation::blank;
}

Selection separated(const Grid& face, int yarns, Separation method) {
    const auto passes = passes_per_row(yarns, method);
    Selection selection{Grid({face.width(), face.height() * passes})};
    for (std::int64_t number = 0; number < selection.needles.height(); ++number) {
        const auto [yarn, blank] = turn_of(number, yarns, method);
        const Pass& pass = selection.passes.emplace_back(number / passes, static_cast<State>(yarn));
        if (!blank) {
            select(face.row(face.height() - 1 - pass.course), pass.yarn,
                   selection.needles.row(selection.needles.height() - 1 - number));
        }
    }
    return selection;
}

std::optional<Grid> knitted(const Selection& selection) {
    constexpr State none = 255;
    const Grid& needles = selection.needles;
    Grid face({needles.width(), selection.passes.back().course + 1}, none);
    for (std::int64_t number = 0; number < needles.height(); ++number) {
        const Pass& pass = selection.passes[number];
        const auto selected = needles.row(needles.height() - 1 - number);
        const auto row = face.row(face.height() - 1 - pass.course);
        const State chosen = pass.yarn;
        const State other = pass.ground.value_or(none);
        // With no branch in it, the compiler takes many needles at a time.
        State clashes = 0;
        for (std::size_t x = 0; x < row.size(); ++x) {
            const State yarn = selected[x] != 0 ? chosen : other;
            const State both = std::min(row[x], yarn);
            const State higher = std::max(row[x], yarn);
            clashes |= static_cast<State>(higher == none ? 0 : higher ^ both);
            row[x] = both;
        }
        if (clashes != 0) {
            return std::nullopt;
        }
    }
    return face.states() <= none ? std::optional(std::move(face)) : std::nullopt;
}

} // namespace ayaori
