#include <ayaori/core/detail/maths/cyclic.hpp>
#include <ayaori/weave/detail/weaving/repeats.hpp>

#include <algorithm>
#include <map>
#include <tuple>

namespace ayaori {
namespace {

std::int64_t saving_of(const Bracket& bracket) {
    return bracket.length * (bracket.times - 1);
}

/// The one that saves most. Two repeats of a length always take in a multiple of it, so only those places are tried.
Bracket largest_bracket(std::span<const int> kinds) {
    const auto count = std::ssize(kinds);
    Bracket best;
    for (std::int64_t length = 1; 2 * length <= count && count - length > saving_of(best); ++length) {
        for (std::int64_t at = 0; at + length < count; at += length) {
            // Within the best so far, a multiple of its length saves less.
            if (best.times > 1 && length % best.length == 0 && at >= best.first && at + 2 * length <= best.end()) {
                continue;
            }
            auto from = at;
            auto to = at;
            while (to + length < count && kinds[to] == kinds[to + length]) {
                ++to;
            }
            while (from > 0 && kinds[from - 1] == kinds[from - 1 + length]) {
                --from;
            }
            if (const Bracket found{from, length, 1 + (to - from) / length}; saving_of(found) > saving_of(best)) {
                best = found;
            }
            at = to / length * length;
        }
    }
    return best;
}

/// Appends the places from `first` to `last`. It calls itself for what lies before a bracket and within it.
void fold_into(Folded& all, const Kinds& kinds, std::int64_t first, std::int64_t last, int depth, int deepest) {
    // A smaller saving is not worth a bracket's reading.
    constexpr std::int64_t least_saving = 4;
    while (first < last && depth < deepest) {
        Bracket bracket = largest_bracket(std::span(kinds).subspan(first, last - first));
        if (saving_of(bracket) < least_saving) {
            break;
        }
        bracket.first += first;
        bracket.depth = depth;
        fold_into(all, kinds, first, bracket.first, depth, deepest);
        all.brackets.push_back(bracket);
        fold_into(all, kinds, bracket.first, bracket.first + bracket.length, depth + 1, deepest);
        first = bracket.end();
    }
    for (; first < last; ++first) {
        all.shown.push_back(first);
    }
}

/// The least step after which `kinds` are the same, as far as they go.
std::int64_t least_step(std::span<const int> kinds) {
    std::vector<std::int64_t> overlap(kinds.size());
    for (std::size_t i = 1; i < kinds.size(); ++i) {
        auto length = overlap[i - 1];
        while (length > 0 && kinds[i] != kinds[length]) {
            length = overlap[length - 1];
        }
        overlap[i] = length + (kinds[i] == kinds[length] ? 1 : 0);
    }
    return std::ssize(kinds) - overlap.back();
}

/// Whether the last `over` threads start another repeat, and do not just happen to be like the first.
bool starts_again(std::span<const int> kinds, std::int64_t over) {
    const auto period = std::ssize(kinds) - over;
    const auto rest = kinds.last(over);
    const bool doubles_a_thread =
        period > 1 && kinds.front() == kinds.back() && std::ranges::adjacent_find(kinds) == kinds.end();
    return over >= period || doubles_a_thread ||
           (over >= std::max<std::int64_t>(4, period / 4) && std::ranges::count(rest, rest.front()) < over);
}

} // namespace

Kinds kinds_of(std::span<const Thread> threads, Alike how) {
    using Key = std::tuple<Numbers, int, double, double>;
    std::map<Key, int> known;
    Kinds kinds;
    Key key;
    for (const Thread& thread : threads) {
        if (how != Alike::in_yarn) {
            std::get<0>(key) = thread.on;
        }
        if (how != Alike::in_shafts) {
            std::get<1>(key) = thread.yarn;
            std::get<2>(key) = thread.width();
            std::get<3>(key) = how == Alike::in_both ? thread.room() : 0;
        }
        kinds.push_back(known.try_emplace(key, static_cast<int>(known.size())).first->second);
    }
    return kinds;
}

Folded folded(const Kinds& kinds, int depth) {
    Folded all;
    fold_into(all, kinds, 0, std::ssize(kinds), 0, depth);
    return all;
}

namespace {

Course course_in(const Kinds& kinds) {
    const auto count = std::ssize(kinds);
    const auto step = least_step(kinds);
    if (period_of<int>(kinds) < count) {
        return {.period = count};
    }
    const Bracket body = 2 * step <= count ? Bracket{} : largest_bracket(kinds);
    if (body.times >= 3 && body.first > 0 && body.end() < count && 3 * saving_of(body) >= count &&
        6 * std::max(body.first, count - body.end()) <= count + 6 * body.length) {
        return {.lead = body.first, .trail = count - body.end(), .period = body.length, .whole = true};
    }
    return step < count && starts_again(kinds, count - step) ? Course{.period = count - count % step, .whole = true}
                                                             : Course{.period = count};
}

/// Of the threads' shafts, and of their yarns.
std::pair<Course, Course> courses_in(std::span<const Thread> threads, bool are_ends) {
    std::int64_t floating = 0;
    while (are_ends && threads.size() > 2 && threads.front().on.empty() && threads.back().on.empty()) {
        threads = threads.subspan(1, threads.size() - 2);
        ++floating;
    }
    const Kinds dyed = kinds_of(threads, Alike::in_both);
    const auto with_yarns = least_step(dyed);
    Course shafts = course_in(kinds_of(threads, Alike::in_shafts));
    if (shafts.whole && shafts.lead == 0 && with_yarns < shafts.period) {
        shafts.period = with_yarns;
    }
    // Yarns keep their place in the threading, unless they have edges of their own or do not come round with it.
    const Course own = course_in(kinds_of(threads, Alike::in_yarn));
    const auto body = std::span(dyed).subspan(shafts.lead, std::ssize(dyed) - shafts.lead - shafts.trail);
    Course yarns = own.lead > shafts.lead || !repeats_after<int>(body, shafts.period) ? own : shafts;
    shafts.floating = yarns.floating = floating;
    shafts.whole = shafts.whole || floating > 0 || yarns.lead > 0;
    return {shafts, yarns};
}

} // namespace

Courses courses_of(const Draft& draft, std::optional<DraftIs> said) {
    if (said == DraftIs::repeat) {
        const Course warp{.period = std::ssize(draft.warp)};
        const Course weft{.period = std::ssize(draft.weft)};
        return {warp, weft, warp, weft};
    }
    Courses courses;
    std::tie(courses.warp, courses.warp_yarns) = courses_in(draft.warp, true);
    std::tie(courses.weft, courses.weft_yarns) = courses_in(draft.weft, false);
    courses.warp.whole = courses.warp.whole || said;
    courses.weft.whole = courses.weft.whole || said;
    return courses;
}

} // namespace ayaori
