#include <ayaori/weave/detail/knitting/selection.hpp>

#include <algorithm>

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

} // namespace

Selection stranded(const Grid& face) {
    Selection selection{Grid(face.size())};
    State ground = 0;
    State contrast = 1;
    for (std::int64_t course = 0; course < face.height(); ++course) {
        const auto y = face.height() - 1 - course;
        State low = 255;
        State high = 0;
        for (const State yarn : face.row(y)) {
            low = std::min(low, yarn);
            high = std::max(high, yarn);
        }
        const auto is_threaded = [&](State yarn) { return yarn == ground || yarn == contrast; };
        if (!is_threaded(low) && !is_threaded(high) && low != high) {
            ground = low;
            contrast = high;
        } else if (!is_threaded(low) || !is_threaded(high)) {
            const State fresh = is_threaded(low) ? high : low;
            (low == contrast || high == contrast ? ground : contrast) = fresh;
        }
        selection.passes.push_back({course, contrast, ground});
        select(face.row(y), contrast, selection.needles.row(y));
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
