#include "search/frames.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/detail/symmetry/motion.hpp>
#include <ayaori/core/error.hpp>

#include <numeric>

#include <fmt/format.h>

namespace ayaori {
namespace {

using enum PlaneGroup;

constexpr std::array flips{turns::left_right, turns::top_bottom, turns::diagonal, turns::antidiagonal};

bool is_among(PlaneGroup group, std::initializer_list<PlaneGroup> groups) {
    return std::ranges::count(groups, group) > 0;
}

int rotations_of(PlaneGroup group) {
    return group >= p4 ? 4 : is_among(group, {p1, pm, pg, cm}) ? 1 : 2;
}

/// Whether the motions of `wanted` can be among those of `group`. A colour-swapping motion is no part of `wanted`, so
/// `group` may be twice as large.
bool can_hold(const PointGroup& group, const Frame& frame, PlaneGroup wanted) {
    const bool flips_wanted = !is_among(wanted, {p1, p2, p4});
    const int order = rotations_of(wanted) * (flips_wanted ? 2 : 1);
    const int rotations = group.order() / (group.flip ? 2 : 1);
    if (rotations < rotations_of(wanted) || (flips_wanted && !group.flip) ||
        group.order() > (frame.inverts ? 1 : 2) * order) {
        return false;
    }
    return !flips_wanted || rotations == 4 || is_centred(frame.lattice(), *group.flip) == is_among(wanted, {cm, cmm});
}

/// The fewest different lines across which a pattern can have this period: several short periods can add up to it.
std::int64_t fewest_lines_for(std::int64_t period) {
    std::int64_t sum = 0;
    for (std::int64_t prime = 2; period > 1; ++prime) {
        std::int64_t power = 1;
        for (; period % prime == 0; period /= prime) {
            power *= prime;
        }
        sum += power > 1 ? power : 0;
    }
    return sum;
}

/// The constraints in the order in which they are tried, so that the first one to rule out all frames is named.
enum class Obstacle { none, card, interlacing, alternation, lines, counterchange, symmetry };

Obstacle obstacle_to(const Frame& frame, const Query& query) {
    const Lattice lattice = frame.lattice();
    const auto [width, height] = lattice.rectangle();
    const auto cycle = (frame.halved ? lattice : frame.form).rectangle().height;
    // Only the paper's method and a full enumeration keep initial values that repeat within their width.
    const bool exact = !query.exhaustive && query.scoring != Scoring::paper;
    if (query.card && (exact ? *query.card % width != 0 : std::gcd(*query.card, width) == 1)) {
        return Obstacle::card;
    }
    if ((query.interlaced || query.run_down) && height == 1) {
        return Obstacle::interlacing;
    }
    if (exact && ((query.run_across == 1 && width != 2) || (query.run_down == 1 && height != 2))) {
        return Obstacle::alternation;
    }
    // The rows of a one-row pattern all differ until they come round. Its columns can be fewer only if their periods
    // are.
    if (query.lines && frame.form.rows() == 1 && !query.exhaustive &&
        std::min(height, cycle == width ? width : fewest_lines_for(cycle)) > *query.lines) {
        return Obstacle::lines;
    }
    if (query.counterchange && lattice.area() % 2 != 0) {
        return Obstacle::counterchange;
    }
    return query.symmetry && !query.exhaustive && point_groups_on(frame, query).empty() ? Obstacle::symmetry
                                                                                        : Obstacle::none;
}

/// Calls `visit` with each frame of this width.
template <class Visit>
void for_each_frame(const Query& query, std::int64_t width, Visit visit) {
    constexpr std::int64_t most_free_rows = 48;
    const bool free = !query.width && query.scoring != Scoring::paper && !query.exhaustive;
    // Rule 01 gives these patterns too, and methods that draw no scheme meet them without help.
    const bool halves =
        query.inverts == true && !query.exhaustive && (query.scoring != Scoring::paper || query.symmetry > p1);
    const Range rows = query.rows.value_or(Range{1, free && width <= most_free_rows ? most_free_rows : 1});
    for (auto count = rows.least; count <= rows.most && limits::search_block.allows(width, count); ++count) {
        for (std::int64_t shift = 0; shift <= (query.shift ? 0 : width / 2); ++shift) {
            // Of the lattices with many rows, only these can have a turn or a flip.
            if (count > 1 && shift % count != 0 && 2 * shift != width) {
                continue;
            }
            const Lattice form(width, query.shift.value_or(shift), count);
            for (const bool inverts : {false, true}) {
                if (inverts == query.inverts.value_or(inverts && query.scoring != Scoring::paper)) {
                    visit(Frame{form, inverts});
                }
            }
            if (halves && width % 2 == 0) {
                visit(Frame{form, true, true});
            }
        }
    }
}

std::string reason_for(Obstacle obstacle, const Query& query, const std::string& widths) {
    switch (obstacle) {
    case Obstacle::card:
        return fmt::format("No pattern of {} repeats within a card's {} stitches.", widths, *query.card);
    case Obstacle::interlacing:
        return "With a shift of 0 every row is the same, so no end interlaces.";
    case Obstacle::alternation:
        return fmt::format("With no float over 1 the colours alternate, so the pattern repeats every 2 cells, as none "
                           "of {} does.",
                           widths);
    case Obstacle::lines:
        return fmt::format("Every pattern of {}{} has more than {} different columns and more than {} different rows.",
                           widths, query.shift ? " and that shift" : "", *query.lines, *query.lines);
    case Obstacle::counterchange:
        return fmt::format("A counterchange has as much figure as ground, which an odd {} cannot have under rule 01.",
                           widths);
    case Obstacle::symmetry:
    case Obstacle::none:
        break;
    }
    const PlaneGroup group = *query.symmetry;
    return fmt::format("No lattice of {}{}{} has {}, which {} needs.", widths, query.shift ? " with that shift" : "",
                       query.lines || query.card ? " within the other limits" : "",
                       group == p4                  ? "a quarter turn"
                       : group > p4                 ? "both a quarter turn and a mirror"
                       : is_among(group, {cm, cmm}) ? "a mirror across staggered rows"
                                                    : "a mirror across rows that are in line",
                       name_of(group));
}

std::string widths_that_work(const Query& query, Range tried) {
    constexpr std::size_t each_side = 3;
    std::vector<std::int64_t> found;
    for (const std::int64_t step : {-1, 1}) {
        const auto before = found.size();
        auto width = step < 0 ? tried.least - 1 : tried.most + 1;
        for (; width >= 4 && limits::search_width.allows(width) && found.size() < before + each_side; width += step) {
            bool works = false;
            for_each_frame(query, width, [&](const Frame& frame) {
                // A lattice with a step this short gives nothing but stripes.
                works = works || (obstacle_to(frame, query) == Obstacle::none &&
                                  dot(frame.lattice().nearest()[0], frame.lattice().nearest()[0]) > 4);
            });
            found.insert(found.end(), works ? 1 : 0, width);
        }
    }
    std::ranges::sort(found);
    std::vector<std::string> words;
    for (const auto width : found) {
        words.push_back(std::to_string(width));
    }
    const bool one_row = query.scoring == Scoring::paper || query.exhaustive;
    return (words.empty() ? "" : fmt::format(" Widths that work include {}.", listed(words, "and"))) +
           (query.shift ? " Leave out `shift` to try them all."
            : one_row   ? (words.empty() ? " Ease a constraint." : "")
                        : " With no `width`, initial values of several rows are tried too.");
}

void check_contradictions(const Query& query) {
    if (query.kind == PatternClass::stripe && query.symmetry >= p4) {
        throw Error(
            "A quarter turn makes a stripe run both ways, and so a trellis. Choose another `class` or `symmetry`.");
    }
    const bool counterchange = query.counterchange || query.inverts == true;
    const auto* cause = query.counterchange ? "`counterchange`" : "`rule 10`, which makes a counterchange";
    if (query.run_across == 1 && query.run_down == 1 && query.symmetry.value_or(p4m) != p4m) {
        throw Error("Plain weave is the only cloth with no float over 1, and it is p4m. Raise `max-float`, or leave "
                    "out `symmetry`.");
    }
    if (query.symmetry == p4g && counterchange) {
        throw Error(fmt::format(
            "A counterchange of p4g needs a diagonal mirror that swaps colours, and the cells on it cannot. Choose "
            "another `symmetry`, such as p4 or p4m, or leave out {}.",
            cause));
    }
    if (query.kind == PatternClass::trellis && counterchange) {
        throw Error(fmt::format(
            "A trellis cuts its ground into islands, so the two cannot change places. Choose another `class`, or "
            "leave out {}.",
            cause));
    }
}

} // namespace

Notation Frame::notation_of(const Repeat& plane) const {
    return {plane.window({}, {form.width(), form.rows()}), form.shift(), inverts ? Rule{1, 0} : Rule{}};
}

std::vector<PointGroup> point_groups_on(const Frame& frame, const Query& query) {
    std::vector<PointGroup> groups{{turns::none}, {turns::half}};
    const bool square = frame.is_kept_by(turns::quarter);
    for (const Turn flip : flips) {
        if (frame.is_kept_by(flip)) {
            groups.push_back({turns::none, flip});
            if (flip == turns::left_right || flip == turns::diagonal) {
                groups.push_back({turns::half, flip});
            }
        }
    }
    if (square) {
        groups.push_back({turns::quarter});
    }
    if (square && frame.is_kept_by(turns::left_right)) {
        groups.push_back({turns::quarter, turns::left_right});
    }
    std::erase_if(groups, [&](const PointGroup& group) {
        return (query.symmetry && !can_hold(group, frame, *query.symmetry)) ||
               (query.kind == PatternClass::stripe && group.rotation == turns::quarter);
    });
    return groups;
}

std::vector<Frame> frames_for(const Query& query) {
    check_contradictions(query);
    const Range widths = query.width.value_or(Range{2, 200});
    std::vector<Frame> frames;
    Obstacle last = Obstacle::card;
    for (auto width = widths.least; width <= widths.most; ++width) {
        for_each_frame(query, width, [&](const Frame& frame) {
            if (const Obstacle obstacle = obstacle_to(frame, query); obstacle == Obstacle::none) {
                frames.push_back(frame);
            } else {
                last = std::max(last, obstacle);
            }
        });
    }
    if (frames.empty()) {
        const auto named = widths.least == widths.most ? fmt::format("width {}", widths.least)
                                                       : fmt::format("width {} to {}", widths.least, widths.most);
        throw Error(reason_for(last, query, named) + (last == Obstacle::interlacing ? " Give another `shift`."
                                                      : last == Obstacle::alternation
                                                          ? " Give `width 2` or none, or allow longer floats."
                                                          : widths_that_work(query, widths)));
    }
    return frames;
}

} // namespace ayaori
