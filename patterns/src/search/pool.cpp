#include <ayaori/patterns/detail/search/hooked_cross.hpp>
#include <ayaori/patterns/detail/search/pool.hpp>
#include <ayaori/patterns/detail/search/style.hpp>
#include <ayaori/patterns/detail/search/variety.hpp>
#include <ayaori/patterns/detail/shift/score.hpp>

#include <bit>

#include <fmt/core.h>

namespace ayaori {
namespace {

/// Lowers `least` to the first, in dictionary order, of the blocks that `plane` shows from each of its cells.
void lower_to_least_block(const Repeat& plane, State flip, std::string& least) {
    const auto [width, rows] = plane.block().size();
    const Grid cells = plane.window({}, {2 * width, 2 * rows});
    for (std::int64_t start = 0; start < width * rows; ++start) {
        bool lower = false;
        bool higher = false;
        for (std::int64_t y = 0; y < rows && !higher; ++y) {
            const auto row = cells.row(start / width + y).subspan(start % width);
            for (std::int64_t x = 0; x < width && !higher; ++x) {
                const auto digit = static_cast<char>('0' + (row[x] ^ flip));
                char& known = least[y * width + x];
                higher = !lower && digit > known;
                lower = lower || digit < known;
                known = lower ? digit : known;
            }
        }
    }
}

/// The share of cells in which two planes differ. The lattice of `relative` lies within that of `original`, or nearly.
double distance(const Notation& relative, const Repeat& original) {
    const Grid& cells = relative.initial();
    const Grid before = original.window({}, cells.size());
    std::int64_t changed = 0;
    for (std::int64_t i = 0; i < cells.area(); ++i) {
        changed += cells.cells()[i] != before.cells()[i] ? 1 : 0;
    }
    return static_cast<double>(changed) / static_cast<double>(cells.area());
}

} // namespace

std::string likeness_key(const Repeat& repeat, bool either_colour) {
    const auto form = [&](Turn turn) {
        const Lattice lattice = repeat.lattice().turned(turn);
        return std::pair(lattice.rows(), lattice.shift());
    };
    const auto first = form(std::ranges::min(turns::all, {}, form));
    const auto excess = 2 * std::ranges::count(repeat.block().cells(), 1) - repeat.block().area();
    std::string least(repeat.block().area(), '2');
    for (const Turn turn : turns::all) {
        if (form(turn) != first) {
            continue;
        }
        const Repeat image = turned(repeat, turn);
        for (const State flip : {State{0}, State{1}}) {
            if (either_colour ? excess == 0 || (excess > 0) == (flip == 1) : flip == 0) {
                lower_to_least_block(image, flip, least);
            }
        }
    }
    return fmt::format("{} {} {}", first.first, first.second, least);
}

Pool::Pool(const Query& query)
    : query_(query), capacity_(query.scoring == Scoring::paper ? query.top : 3 * query.top + 20) {
    if (query.like) {
        original_ = repeat_of(*query.like);
        original_key_ = likeness_key(*original_, true);
    }
}

double Pool::bar_of(int niche) const {
    const auto found = niches_.find(niche);
    return found == niches_.end() || found->second.entries.size() < capacity_
               ? 0
               : found->second.entries.rbegin()->find.score;
}

double Pool::bar() const {
    return query_.scoring == Scoring::paper ? bar_of(0) : 0;
}

void Pool::offer(const Notation& notation, Scoring scoring, std::optional<std::size_t> drafting) {
    offer({notation, 0, scoring, drafting});
}

void Pool::offer(const Find& find) {
    const Notation& notation = find.notation;
    const Scoring scoring = find.scoring;
    const Repeat repeat = repeat_of(notation);
    if (scoring == Scoring::paper) {
        const double score = score_of(notation).value;
        if (score >= bar() && repeat.block().area() > 1 && query_.admits(repeat)) {
            keep(0, {{notation, score, scoring}, likeness_key(repeat, false), to_string(notation)});
        }
        return;
    }
    for (const Style& style : repeat.block().area() > 1 ? styles_of(scoring) : std::span<const Style>()) {
        offer(find, repeat, style);
    }
}

void Pool::offer(const Find& find, const Repeat& repeat, const Style& style) {
    const Notation& notation = find.notation;
    const auto drafting = find.drafting;
    const Scoring scoring = style.scoring;
    const int niche = 1024 * (drafting ? 1 + static_cast<int>(*drafting) : 0) + 32 * static_cast<int>(scoring) +
                      static_cast<int>(std::bit_width(static_cast<std::uint64_t>(repeat.block().area())));
    double weight = find.tiling.empty() ? 1 : find.score;
    if (original_) {
        constexpr double farthest = 0.26;
        const double changed = distance(notation, *original_);
        weight = changed > farthest ? -1 : 1 - changed;
    }
    if (weight < 0 || weight * appeal_of(repeat, style, std::nullopt) < bar_of(niche)) {
        return;
    }
    // A drafted pattern has its mirrors by the way that it is made, and may be large, so they are not looked for.
    const bool taken_for_granted = drafting && !query_.symmetry && !query_.counterchange;
    const Symmetry symmetry = taken_for_granted ? Symmetry{PlaneGroup::p4m, PlaneGroup::p4m} : symmetry_of(repeat);
    const double score = weight * appeal_of(repeat, style, symmetry);
    const auto admitted = [&] {
        const Drafting* own = drafting && query_.draftings[*drafting].test ? &query_.draftings[*drafting] : nullptr;
        return own == nullptr ? query_.admits(repeat, symmetry)
                              : own->test(repeat) && (query_.hooked_crosses || !has_hooked_cross(repeat));
    };
    if (score >= bar_of(niche) && admitted()) {
        if (auto key = likeness_key(repeat, true); key != original_key_) {
            keep(niche, {{notation, score, scoring, drafting, find.tiling},
                         std::move(key),
                         find.tiling.empty() ? to_string(notation) : find.tiling});
        }
    }
}

void Pool::keep(int niche, Entry entry) {
    auto& [entries, by_key] = niches_[niche];
    if (const auto twin = by_key.find(entry.key); twin != by_key.end()) {
        if (!(entry < *twin->second)) {
            return;
        }
        entries.erase(twin->second);
    }
    const auto kept = entries.insert(std::move(entry)).first;
    by_key[kept->key] = kept;
    if (entries.size() > capacity_) {
        by_key.erase(entries.rbegin()->key);
        entries.erase(std::prev(entries.end()));
    }
}

void Pool::merge(const Pool& other) {
    for (const auto& [niche, held] : other.niches_) {
        for (const Entry& entry : held.entries) {
            keep(niche, entry);
        }
    }
}

std::vector<Find> Pool::finds() const {
    std::set<Entry> all;
    for (const auto& [niche, held] : niches_) {
        all.insert(held.entries.begin(), held.entries.end());
    }
    std::vector<Find> finds;
    for (const Entry& entry : all) {
        finds.push_back(entry.find);
    }
    return finds;
}

std::vector<Find> Pool::results() const {
    std::vector<Find> rest = finds();
    if (query_.scoring == Scoring::paper) {
        return rest;
    }
    std::vector<Find> chosen;
    for (std::size_t i = 0; i < query_.draftings.size(); ++i) {
        const auto share = static_cast<std::int64_t>(query_.draftings[i].share * static_cast<double>(query_.top));
        std::vector<Find> own;
        std::ranges::copy_if(rest, std::back_inserter(own), [&](const Find& find) { return find.drafting == i; });
        const bool apart = !query_.draftings[i].structure.empty();
        for (const Find& find : varied(own, share)) {
            chosen.push_back(find);
        }
        std::erase_if(rest, [&](const Find& find) { return apart && find.drafting == i; });
    }
    // A pattern may have been come by in two ways.
    std::set<std::string> keys;
    const auto key_of = [](const Find& find) { return likeness_key(repeat_of(find.notation), true); };
    std::erase_if(chosen, [&](const Find& find) {
        return query_.draftings[*find.drafting].structure.empty() && !keys.insert(key_of(find)).second;
    });
    std::erase_if(rest, [&](const Find& find) { return !keys.empty() && keys.contains(key_of(find)); });
    for (const Find& find : varied(rest, query_.top - std::ssize(chosen))) {
        chosen.push_back(find);
    }
    std::ranges::stable_sort(chosen, std::greater{}, &Find::score);
    return chosen;
}

} // namespace ayaori
