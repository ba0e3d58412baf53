#include <ayaori/core/detail/maths/disjoint_sets.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/diagnostic.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/weave/draft.hpp>

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

/// Pairs of kinds that stand side by side in `sequence`: the most frequent first, and then the earliest.
std::vector<std::pair<int, int>> neighbours_in(const std::vector<int>& sequence) {
    std::vector<std::pair<int, int>> pairs;
    std::map<std::pair<int, int>, int> meetings;
    for (std::size_t i = 1; i < sequence.size(); ++i) {
        const std::pair<int, int> pair = std::minmax(sequence[i - 1], sequence[i]);
        if (meetings[pair]++ == 0) {
            pairs.push_back(pair);
        }
    }
    std::ranges::stable_sort(pairs, std::greater{}, [&](const auto& pair) { return meetings[pair]; });
    return pairs;
}

/// Renumbers the kinds in `sequence` along chains of frequent neighbours, starting from those that come first.
std::vector<int> easy_to_follow(std::vector<int> sequence) {
    const std::size_t kinds = std::ranges::max(sequence) + 1;
    std::vector<Numbers> links(kinds);
    DisjointSets chains(kinds);
    for (const auto& [a, b] : neighbours_in(sequence)) {
        if (links[a].size() < 2 && links[b].size() < 2 && chains.join(a, b)) {
            links[a].push_back(b);
            links[b].push_back(a);
        }
    }
    std::vector<int> number(kinds, -1);
    int numbered = 0;
    for (const int start : sequence) {
        for (int kind = start; links[start].size() < 2 && number[kind] < 0;) {
            number[kind] = numbered++;
            const auto next = std::ranges::find(links[kind], -1, [&](int link) { return number[link]; });
            kind = next == links[kind].end() ? kind : *next;
        }
    }
    for (int& kind : sequence) {
        kind = number[kind];
    }
    return sequence;
}

/// Where every second thread is one of two that lie beside all the others, as the tie-down ends and the tabby picks of
/// summer and winter do, those two come first by custom. Nothing if `sequence` is not like that.
std::optional<std::vector<int>> with_ties_first(std::vector<int> sequence, std::size_t parity) {
    std::array<std::map<int, int>, 2> kinds;
    std::array<std::vector<int>, 2> parts;
    for (std::size_t i = 0; i < sequence.size(); ++i) {
        const auto part = (i + parity) % 2;
        parts[part].push_back(kinds[part].try_emplace(sequence[i], static_cast<int>(kinds[part].size())).first->second);
    }
    const auto ties = kinds[0].size();
    const auto others = kinds[1].size();
    if (ties != 2 || others < 3 || std::ranges::max(sequence) + 1 != static_cast<int>(ties + others) ||
        neighbours_in(sequence).size() != ties * others) {
        return std::nullopt;
    }
    parts[1] = easy_to_follow(std::move(parts[1]));
    for (std::size_t i = 0; i < sequence.size(); ++i) {
        sequence[i] = (i + parity) % 2 == 0 ? parts[0][i / 2] : 2 + parts[1][i / 2];
    }
    return sequence;
}

std::vector<int> numbered(std::vector<int> kinds, bool from_the_far_side) {
    limits::shafts.enforce(std::ranges::max(kinds) + 1, "Use a smaller pattern.");
    if (from_the_far_side) {
        std::ranges::reverse(kinds);
    }
    for (const std::size_t parity : {0, 1}) {
        if (auto tied = with_ties_first(kinds, parity)) {
            return std::move(*tied);
        }
    }
    return easy_to_follow(std::move(kinds));
}

} // namespace

Numbers Draft::shafts_of(const Thread& pick) const {
    if (!tie_up) {
        return pick.on;
    }
    Numbers moved;
    for (const int treadle : pick.on) {
        Numbers both;
        std::ranges::set_union(moved, (*tie_up)[treadle], std::back_inserter(both));
        moved = std::move(both);
    }
    return moved;
}

Drawdown weave(const Draft& draft, Origin origin) {
    Drawdown cloth(draft.size());
    // For each shaft, the words of a pick that hold its ends, and their bits there.
    std::vector<std::vector<std::pair<std::int64_t, Drawdown::Word>>> ends_on(draft.shafts);
    for (std::int64_t end = 0; end < cloth.ends(); ++end) {
        const auto x = origin.column_of(end, cloth.size());
        for (const int shaft : draft.warp[end].on) {
            if (auto& words = ends_on[shaft]; words.empty() || words.back().first != x / 64) {
                words.emplace_back(x / 64, 0);
            }
            ends_on[shaft].back().second |= Drawdown::Word{1} << (x % 64);
        }
    }
    for (std::int64_t pick = 0; pick < cloth.picks(); ++pick) {
        const auto row = cloth.pick(origin.row_of(pick, cloth.size()));
        for (const int shaft : draft.shafts_of(draft.weft[pick])) {
            for (const auto& [word, bits] : ends_on[shaft]) {
                row[word] |= bits;
            }
        }
    }
    if (draft.shed == Shed::sinking) {
        cloth.invert();
    }
    return cloth;
}

Draft retreadled(Draft draft, Shed shed, bool liftplan) {
    // An end on two shafts goes with either, so moving the other shafts does not give the other shed.
    const auto doubled = std::ranges::find_if(draft.warp, [](const Thread& end) { return end.on.size() > 1; });
    if (shed != draft.shed && doubled != draft.warp.end()) {
        throw Refusal(
            "end-on-several-shafts",
            fmt::format(
                "End {} is on more than one shaft, so this threading cannot weave the same cloth with the other shed.",
                doubled - draft.warp.begin() + 1),
            {{"Give it a new threading", {{"rethread"}}}, {"Keep its own shed", {{"shed", nullptr}}}});
    }
    Numbers all(draft.shafts);
    std::iota(all.begin(), all.end(), 0);
    const auto for_this_shed = [&](const Numbers& moved) {
        Numbers others;
        std::ranges::set_difference(all, moved, std::back_inserter(others));
        return shed == draft.shed ? moved : others;
    };
    std::vector<bool> pressed(draft.treadles());
    bool one_foot = true;
    for (const Thread& pick : draft.weft) {
        one_foot = one_foot && pick.on.size() < 2;
        for (const int treadle : draft.tie_up ? pick.on : Numbers{}) {
            pressed[treadle] = true;
        }
    }
    std::vector<Numbers> spare;
    for (int treadle = 0; treadle < draft.treadles(); ++treadle) {
        if (const Numbers& tied = (*draft.tie_up)[treadle]; !pressed[treadle] && !tied.empty()) {
            spare.push_back(for_this_shed(tied));
        }
    }
    if (draft.tie_up && !liftplan && one_foot && shed != draft.shed) {
        for (int treadle = 0; treadle < draft.treadles(); ++treadle) {
            Numbers& tied = (*draft.tie_up)[treadle];
            tied = pressed[treadle] || !tied.empty() ? for_this_shed(tied) : tied;
        }
        draft.shed = shed;
        return draft;
    }
    std::map<Numbers, int> kinds;
    std::vector<int> sequence;
    std::int64_t marks = 0;
    for (Thread& pick : draft.weft) {
        if (!pick.on.empty()) {
            pick.on = for_this_shed(draft.shafts_of(pick));
            sequence.push_back(kinds.try_emplace(pick.on, static_cast<int>(kinds.size())).first->second);
            limits::draft_marks.enforce(marks += std::ssize(pick.on), "Use fewer picks.");
        } else {
            sequence.push_back(-1);
        }
    }
    draft.shed = shed;
    draft.tie_up.reset();
    if (liftplan || kinds.empty()) {
        return draft;
    }
    auto treadles = sequence;
    std::erase(treadles, -1);
    treadles = numbered(std::move(treadles), false);
    draft.tie_up.emplace(kinds.size());
    for (std::size_t pick = 0, used = 0; pick < sequence.size(); ++pick) {
        if (sequence[pick] >= 0) {
            const int treadle = treadles[used++];
            (*draft.tie_up)[treadle] = std::exchange(draft.weft[pick].on, {treadle});
        }
    }
    std::ranges::copy_if(spare, std::back_inserter(*draft.tie_up),
                         [&](const Numbers& tied) { return !kinds.contains(tied); });
    return draft;
}

bool is_unused(const Thread& pick, const Draft& draft) {
    return std::ranges::all_of(pick.on, [&](int treadle) { return draft.tie_up && (*draft.tie_up)[treadle].empty(); });
}

Draft used_part(Draft draft) {
    std::erase_if(draft.warp, [](const Thread& end) { return end.on.empty(); });
    std::erase_if(draft.weft, [&](const Thread& pick) { return is_unused(pick, draft); });
    return draft;
}

std::vector<std::int64_t> heddles_of(const Draft& draft) {
    std::vector<std::int64_t> heddles(draft.shafts);
    for (const Thread& end : draft.warp) {
        for (const int shaft : end.on) {
            ++heddles[shaft];
        }
    }
    return heddles;
}

Draft draft_for(const Drawdown& cloth, Origin origin) {
    limits::threads.enforce(std::max(cloth.ends(), cloth.picks()), "Give fewer with `ends` and `picks`.");
    const auto threading = numbered(row_kinds(transposed(cloth)), origin.right);
    const auto treadling = numbered(row_kinds(cloth), !origin.top);
    Draft draft{.shafts = std::ranges::max(threading) + 1, .yarns = {{255, 255, 255}, {0, 0, 0}}};
    draft.tie_up.emplace(std::ranges::max(treadling) + 1);
    limits::draft_marks.enforce(draft.shafts, draft.treadles(), "Use a smaller pattern.");

    std::vector<std::int64_t> column_on(draft.shafts);
    for (std::int64_t end = 0; end < cloth.ends(); ++end) {
        draft.warp.push_back({{threading[end]}, 1});
        column_on[threading[end]] = origin.column_of(end, cloth.size());
    }
    std::vector<std::int64_t> row_on(draft.treadles());
    for (std::int64_t pick = 0; pick < cloth.picks(); ++pick) {
        draft.weft.push_back({{treadling[pick]}, 0});
        row_on[treadling[pick]] = origin.row_of(pick, cloth.size());
    }
    for (int treadle = 0; treadle < draft.treadles(); ++treadle) {
        for (int shaft = 0; shaft < draft.shafts; ++shaft) {
            if (cloth[{column_on[shaft], row_on[treadle]}]) {
                (*draft.tie_up)[treadle].push_back(shaft);
            }
        }
    }
    return draft;
}

} // namespace ayaori
