#include "knitting/hitting_set.hpp"

#include <ayaori/core/detail/maths/disjoint_sets.hpp>
#include <ayaori/core/detail/maths/random.hpp>

#include <algorithm>
#include <bit>
#include <map>
#include <ranges>

namespace ayaori {
namespace {

using ItemSets = std::vector<std::vector<int>>;

/// Numbers in no order, which come and go in constant time.
class Bag {
public:
    explicit Bag(std::size_t most) : places_(most, -1) {}

    [[nodiscard]] bool has(int number) const { return places_[number] >= 0; }
    [[nodiscard]] const std::vector<int>& all() const { return all_; }
    [[nodiscard]] int any(Random& random) const { return all_[random.below(std::ssize(all_))]; }

    void toggle(int number) {
        if (has(number)) {
            places_[all_.back()] = places_[number];
            all_[places_[number]] = all_.back();
            all_.pop_back();
            places_[number] = -1;
        } else {
            places_[number] = static_cast<int>(all_.size());
            all_.push_back(number);
        }
    }

private:
    std::vector<int> all_;
    std::vector<int> places_;
};

/// Local search in which a set that stays unhit grows heavier, after Gao, Yao, Weise and Li, "An efficient local search
/// heuristic with row weighting for the unicost set covering problem".
class WeightedSearch {
public:
    WeightedSearch(const ItemSets& sets, int count)
        : sets_(sets), sets_of_(count), gains_(count), moved_(count), weights_(sets.size(), 1), hits_(sets.size()),
          chosen_(count), unhit_(sets.size()) {
        for (int set = 0; set < std::ssize(sets); ++set) {
            unhit_.toggle(set);
            for (const int item : sets[set]) {
                sets_of_[item].push_back(set);
                ++gains_[item];
            }
        }
        for (int set = 0; set < std::ssize(sets); ++set) {
            if (hits_[set] == 0) {
                toggle(best_in(set, -1));
            }
        }
        for (int item = 0; item < count; ++item) {
            if (chosen_.has(item) && gains_[item] == 0) {
                toggle(item);
            }
        }
    }

    /// It stops early at `least` items.
    std::vector<int> best_after(std::int64_t steps, std::size_t least) {
        for (std::int64_t step = 0, added = -1; step < steps; ++step) {
            if (unhit_.all().empty()) {
                since_best_.clear();
                if (chosen_.all().size() <= least) {
                    break;
                }
                toggle(cheapest(-1));
                continue;
            }
            const int removed = cheapest(static_cast<int>(added));
            toggle(removed);
            toggle(static_cast<int>(added = best_in(unhit_.any(random_), removed)));
            for (const int set : unhit_.all()) {
                ++weights_[set];
                std::ranges::for_each(sets_[set], [&](int item) { ++gains_[item]; });
            }
        }
        for (std::size_t i = 0; i < since_best_.size() && !unhit_.all().empty(); ++i) {
            chosen_.toggle(since_best_[i]);
        }
        return chosen_.all();
    }

private:
    [[nodiscard]] bool is_better(int a, int b) const {
        return std::pair(gains_[a], moved_[b]) >= std::pair(gains_[b], moved_[a]);
    }

    [[nodiscard]] int best_in(int set, int barred) const {
        int best = sets_[set].front();
        for (const int item : sets_[set]) {
            best = item != barred && (best == barred || is_better(item, best)) ? item : best;
        }
        return best;
    }

    /// Of a sample of the chosen.
    int cheapest(int barred) {
        constexpr std::size_t sample = 24;
        int best = chosen_.any(random_);
        for (std::size_t i = 0; i < std::min(sample, chosen_.all().size()); ++i) {
            const int item = chosen_.all().size() <= sample ? chosen_.all()[i] : chosen_.any(random_);
            best = item != barred && (best == barred || is_better(item, best)) ? item : best;
        }
        return best;
    }

    void toggle(int item) {
        const bool adds = !chosen_.has(item);
        chosen_.toggle(item);
        since_best_.push_back(item);
        moved_[item] = ++clock_;
        gains_[item] = -gains_[item];
        for (const int set : sets_of_[item]) {
            const int others = adds ? hits_[set]++ : --hits_[set];
            if (others == 0) {
                unhit_.toggle(set);
            }
            for (const int other : sets_[set]) {
                if (other != item && (others == 0 || (others == 1 && chosen_.has(other)))) {
                    gains_[other] += adds == (others == 1) ? weights_[set] : -weights_[set];
                }
            }
        }
    }

    const ItemSets& sets_;
    ItemSets sets_of_;
    /// For each item: the weight that is hit if it is toggled, which is negative for a chosen one; and when it last
    /// was.
    std::vector<std::int64_t> gains_;
    std::vector<std::int64_t> moved_;
    std::vector<std::int64_t> weights_;
    std::vector<int> hits_;
    Bag chosen_;
    Bag unhit_;
    std::vector<int> since_best_;
    std::int64_t clock_ = 0;
    Random random_{1};
};

/// Sets that share no item need one each.
std::size_t least_needed(const ItemSets& sets, int count) {
    const auto packed = [count](const auto& in_order) {
        std::vector<bool> taken(count);
        std::size_t found = 0;
        for (const auto& set : in_order) {
            if (std::ranges::none_of(set, [&](int item) { return taken[item]; })) {
                std::ranges::for_each(set, [&](int item) { taken[item] = true; });
                ++found;
            }
        }
        return found;
    };
    return std::max(packed(sets), packed(ItemSets(sets.rbegin(), sets.rend())));
}

/// Branch and bound, for up to 64 items.
struct ExactSearch {
    std::vector<std::uint64_t> sets;
    std::uint64_t best;
    std::int64_t& steps_left;

    void branch(std::uint64_t chosen, std::uint64_t barred) {
        std::uint64_t tightest = ~std::uint64_t{0};
        std::uint64_t packed = 0;
        int needed = std::popcount(chosen);
        for (const auto set : sets) {
            if (const auto open = set & ~barred; (set & chosen) == 0) {
                tightest = std::popcount(open) < std::popcount(tightest) ? open : tightest;
                needed += (open & packed) == 0 ? 1 : 0;
                packed |= (open & packed) == 0 ? open : 0;
            }
        }
        steps_left -= std::ssize(sets);
        if (steps_left < 0 || needed >= std::popcount(best)) {
            return;
        }
        if (needed == std::popcount(chosen)) {
            best = chosen;
            return;
        }
        for (; tightest != 0; tightest &= tightest - 1) {
            const auto item = tightest & (0 - tightest);
            branch(chosen | item, barred);
            barred |= item;
        }
    }
};

HittingSet hitting_set_of_part(const ItemSets& sets, int count, std::int64_t steps, std::int64_t& exact_steps) {
    const auto least = least_needed(sets, count);
    HittingSet found{WeightedSearch(sets, count).best_after(steps, least)};
    found.proved = found.items.size() == least;
    if (found.proved || count > 64) {
        return found;
    }
    const auto as_bits = [](const std::vector<int>& items) {
        std::uint64_t bits = 0;
        std::ranges::for_each(items, [&](int item) { bits |= std::uint64_t{1} << item; });
        return bits;
    };
    ExactSearch search{std::vector<std::uint64_t>(sets.size()), as_bits(found.items), exact_steps};
    std::ranges::transform(sets, search.sets.begin(), as_bits);
    search.branch(0, 0);
    found = {{}, exact_steps >= 0};
    for (auto bits = search.best; bits != 0; bits &= bits - 1) {
        found.items.push_back(std::countr_zero(bits));
    }
    return found;
}

} // namespace

HittingSet smallest_hitting_set(ItemSets sets, int count) {
    constexpr std::int64_t all_steps = 300'000;
    std::int64_t exact_steps = 40'000'000;
    const auto steps_a_set = std::clamp<std::int64_t>(all_steps / (1 + std::ssize(sets)), 1, 100);
    DisjointSets linked(count);
    for (const auto& set : sets) {
        std::ranges::for_each(set, [&](int item) { linked.join(set.front(), item); });
    }
    std::map<int, ItemSets> parts;
    for (auto& set : sets) {
        const int part = linked.find(set.front());
        parts[part].push_back(std::move(set));
    }
    HittingSet all;
    std::vector<int> numbers(count, -1);
    for (auto& [root, part] : parts) {
        std::vector<int> items;
        for (auto& set : part) {
            for (int& item : set) {
                if (numbers[item] < 0) {
                    numbers[item] = static_cast<int>(items.size());
                    items.push_back(item);
                }
                item = numbers[item];
            }
        }
        const HittingSet found =
            hitting_set_of_part(part, static_cast<int>(items.size()), steps_a_set * std::ssize(part), exact_steps);
        std::ranges::transform(found.items, std::back_inserter(all.items), [&](int item) { return items[item]; });
        all.proved = all.proved && found.proved;
    }
    return all;
}

} // namespace ayaori
