#include <ayaori/core/detail/maths/disjoint_sets.hpp>
#include <ayaori/weave/detail/weaving/repeats.hpp>
#include <ayaori/weave/detail/weaving/shuttles.hpp>

#include <algorithm>
#include <map>
#include <set>

namespace ayaori {
namespace {

/// For each shuttle, its picks in order. Those that press nothing are left out.
std::vector<std::vector<std::int64_t>> picks_by_shuttle(const Draft& draft) {
    const Kinds kinds = kinds_of(draft.weft, Alike::in_yarn);
    std::vector<std::vector<std::int64_t>> shuttles(kinds.empty() ? 0 : std::ranges::max(kinds) + 1);
    for (std::int64_t pick = 0; pick < std::ssize(kinds); ++pick) {
        if (!is_unused(draft.weft[pick], draft)) {
            shuttles[kinds[pick]].push_back(pick);
        }
    }
    std::erase(shuttles, std::vector<std::int64_t>{});
    return shuttles;
}

/// Calls `visit(turn, from, to)` for each turn of a shuttle. An odd repeat comes back on the other side, so it goes
/// twice.
template <class Visit>
void for_each_turn(const std::vector<std::int64_t>& picks, bool repeats, Visit visit) {
    const auto count = std::ssize(picks);
    const auto turns = !repeats ? count - 1 : count % 2 == 0 ? count : 2 * count;
    for (std::int64_t turn = 0; turn < turns; ++turn) {
        visit(turn, picks[turn % count], picks[(turn + 1) % count]);
    }
}

/// For each pick, whether it moves `end`.
std::vector<bool> moves_of(const Thread& end, const Draft& draft) {
    const auto has_end = [&](const Numbers& shafts) {
        return std::ranges::any_of(end.on, [&](int shaft) { return std::ranges::binary_search(shafts, shaft); });
    };
    std::vector<bool> moves;
    for (const Thread& pick : draft.weft) {
        moves.push_back(!draft.tie_up ? has_end(pick.on) : std::ranges::any_of(pick.on, [&](int treadle) {
            return has_end((*draft.tie_up)[treadle]);
        }));
    }
    return moves;
}

/// Of the edge of end 1, and then of the other.
struct EdgeEnds {
    /// For each pick, whether it moves the edge end.
    std::array<std::vector<bool>, 2> moves;
    std::array<bool, 2> floats{};
    bool first_is_right = false;
};

Shuttle shuttle_for(Colour colour, const std::vector<std::int64_t>& picks, const EdgeEnds& edges, bool repeats) {
    std::array<std::int64_t, 2> missed{};
    std::int64_t turns = 0;
    for_each_turn(picks, repeats, [&](std::int64_t turn, std::int64_t from, std::int64_t to) {
        ++turns;
        for (const std::int64_t start : {0, 1}) {
            const auto edge = (start + turn + 1) % 2;
            missed[start] += !edges.floats[edge] && edges.moves[edge][from] == edges.moves[edge][to] ? 1 : 0;
        }
    });
    const bool far = missed[1] < missed[0];
    return {colour, picks.front() + 1, edges.first_is_right != far, turns, missed[far ? 1 : 0], missed[far ? 0 : 1]};
}

Numbers threaded_among(Numbers shafts, const std::vector<std::int64_t>& heddles) {
    std::erase_if(shafts, [&](int shaft) { return heddles[shaft] == 0; });
    return shafts;
}

} // namespace

bool has_floating_selvedges(const Draft& draft) {
    return draft.warp.size() > 2 && draft.warp.front().on.empty() && draft.warp.back().on.empty();
}

std::vector<Shuttle> shuttles_of(const Draft& draft, Origin origin, bool repeats) {
    const auto is_threaded = [](const Thread& end) { return !end.on.empty(); };
    const auto first = std::ranges::find_if(draft.warp, is_threaded);
    if (first == draft.warp.end()) {
        return {};
    }
    const auto last = std::find_if(draft.warp.rbegin(), draft.warp.rend(), is_threaded);
    const EdgeEnds edges{{moves_of(*first, draft), moves_of(*last, draft)},
                         {!is_threaded(draft.warp.front()), !is_threaded(draft.warp.back())},
                         origin.right};
    std::vector<Shuttle> shuttles;
    for (const auto& picks : picks_by_shuttle(draft)) {
        shuttles.push_back(shuttle_for(draft.yarns[draft.weft[picks.front()].yarn], picks, edges, repeats));
    }
    return shuttles;
}

std::vector<int> shuttle_of_rows(const Cloth& cloth) {
    std::map<std::pair<int, double>, int> known;
    std::vector<int> shuttles;
    for (std::size_t y = 0; y < cloth.weft.size(); ++y) {
        const Colour colour = cloth.weft[y];
        const std::pair yarn(colour.red << 16 | colour.green << 8 | colour.blue,
                             cloth.weft_sizes.empty() ? 0 : cloth.weft_sizes[y].thickness);
        shuttles.push_back(known.try_emplace(yarn, static_cast<int>(known.size())).first->second);
    }
    return shuttles;
}

std::vector<Shuttle> shuttles_of(const Cloth& cloth) {
    const auto rows = shuttle_of_rows(cloth);
    const auto last = std::ssize(rows) - 1;
    std::vector<std::vector<std::int64_t>> picks(std::ranges::max(rows) + 1);
    EdgeEnds edges;
    for (std::int64_t pick = 0; pick <= last; ++pick) {
        picks[rows[last - pick]].push_back(pick);
        edges.moves[0].push_back(cloth.crossings[{0, last - pick}]);
        edges.moves[1].push_back(cloth.crossings[{cloth.crossings.ends() - 1, last - pick}]);
    }
    std::vector<Shuttle> shuttles(picks.size());
    std::ranges::transform(picks, shuttles.begin(), [&](const auto& own) {
        return shuttle_for(cloth.weft[last - own.front()], own, edges, false);
    });
    std::ranges::sort(shuttles, {}, &Shuttle::first_pick);
    return shuttles;
}

std::vector<std::int64_t> repeated_sheds(const Draft& draft, bool repeats) {
    const auto heddles = heddles_of(draft);
    const Kinds treadling = kinds_of(draft.weft, Alike::in_shafts);
    const Kinds yarns = kinds_of(draft.weft, Alike::in_yarn);
    std::map<Numbers, int> known;
    // By kind of treadling.
    std::vector<int> sheds;
    std::vector<std::int64_t> used;
    for (std::int64_t pick = 0; pick < std::ssize(treadling); ++pick) {
        if (treadling[pick] == std::ssize(sheds)) {
            const Numbers shed = threaded_among(draft.shafts_of(draft.weft[pick]), heddles);
            sheds.push_back(known.try_emplace(shed, static_cast<int>(known.size())).first->second);
        }
        if (!is_unused(draft.weft[pick], draft)) {
            used.push_back(pick);
        }
    }
    std::vector<std::int64_t> picks;
    for (std::size_t i = repeats ? 0 : 1; i < used.size(); ++i) {
        const auto before = used[(i + used.size() - 1) % used.size()];
        if (sheds[treadling[before]] == sheds[treadling[used[i]]] && yarns[before] == yarns[used[i]]) {
            picks.push_back(used[i] + 1);
        }
    }
    return picks;
}

Fold fold_of(const std::vector<Layer>& layers, const Draft& draft, Origin origin) {
    if (layers.size() < 2 || std::ranges::any_of(layers, &Layer::is_loose)) {
        return Fold::none;
    }
    std::vector<std::size_t> layer_of(draft.weft.size());
    for (std::size_t layer = 0; layer < layers.size(); ++layer) {
        for (const auto row : layers[layer].picks) {
            layer_of[origin.row_of(row, draft.size())] = layer;
        }
    }
    DisjointSets pieces(layers.size());
    auto apart = layers.size();
    bool closed = false;
    for (const auto& picks : picks_by_shuttle(draft)) {
        // For each two layers, a bit for each edge where this shuttle passes between them.
        std::map<std::pair<std::size_t, std::size_t>, unsigned> edges;
        for_each_turn(picks, true, [&](std::int64_t turn, std::int64_t from, std::int64_t to) {
            if (const auto [a, b] = std::pair(layer_of[from], layer_of[to]); a != b) {
                apart -= pieces.join(static_cast<int>(a), static_cast<int>(b)) ? 1 : 0;
                closed = (edges[{std::min(a, b), std::max(a, b)}] |= turn % 2 == 0 ? 1U : 2U) == 3 || closed;
            }
        });
    }
    return apart > 1 ? Fold::none : closed ? Fold::both_edges : Fold::one_edge;
}

std::optional<std::array<Numbers, 2>> tabby_of(const Draft& draft) {
    std::vector<int> side_of(draft.shafts, -1);
    int side = 0;
    for (const Thread& end : draft.warp) {
        for (const int shaft : end.on) {
            if (side_of[shaft] == 1 - side) {
                return std::nullopt;
            }
            side_of[shaft] = side;
        }
        side = end.on.empty() ? side : 1 - side;
    }
    std::array<Numbers, 2> sheds;
    for (int shaft = 0; shaft < draft.shafts; ++shaft) {
        if (side_of[shaft] >= 0) {
            sheds[side_of[shaft]].push_back(shaft);
        }
    }
    return sheds[1].empty() ? std::nullopt : std::optional(sheds);
}

Numbers treadles_for(const Numbers& shed, const Draft& draft) {
    const auto heddles = heddles_of(draft);
    for (int treadle = 0; treadle < draft.treadles(); ++treadle) {
        if (threaded_among((*draft.tie_up)[treadle], heddles) == shed) {
            return {treadle};
        }
    }
    std::set<Numbers> tried;
    for (const Thread& pick : draft.weft) {
        if (draft.tie_up && pick.on.size() > 1 && tried.insert(pick.on).second &&
            threaded_among(draft.shafts_of(pick), heddles) == shed) {
            return pick.on;
        }
    }
    return {};
}

bool uses_tabby(const Draft& draft) {
    const auto sheds = tabby_of(draft);
    const auto heddles = heddles_of(draft);
    const auto is_tabby = [&](const Thread& pick) {
        const Numbers moved = threaded_among(draft.shafts_of(pick), heddles);
        return moved == (*sheds)[0] || moved == (*sheds)[1];
    };
    for (std::size_t first = 0; first < 2 && sheds && draft.weft.size() >= 4; ++first) {
        const int ground = draft.weft[first].yarn;
        bool holds = true;
        for (std::size_t pick = 0; pick < draft.weft.size() && holds; ++pick) {
            const Thread& each = draft.weft[pick];
            holds = is_tabby(each) == (pick % 2 == first) && (each.yarn == ground) == (pick % 2 == first);
        }
        if (holds) {
            return true;
        }
    }
    return false;
}

void tie_up_tabby(Draft& draft, bool one_foot) {
    if (auto sheds = draft.tie_up ? tabby_of(draft) : std::nullopt) {
        std::ranges::sort(*sheds);
        for (const Numbers& shed : *sheds) {
            if (const Numbers before = treadles_for(shed, draft); before.empty() || (one_foot && before.size() > 1)) {
                for (Thread& pick : draft.weft) {
                    pick.on = !before.empty() && pick.on == before ? Numbers{draft.treadles()} : pick.on;
                }
                draft.tie_up->push_back(shed);
            }
        }
    }
}

} // namespace ayaori
