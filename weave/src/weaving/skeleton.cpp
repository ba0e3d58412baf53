#include "weaving/skeleton.hpp"

#include <ayaori/core/detail/maths/random.hpp>
#include <ayaori/core/detail/request/fixes.hpp>
#include <ayaori/core/detail/request/limits.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <limits>

namespace ayaori {
namespace {

/// Bit s is shaft s.
using Shafts = std::uint64_t;
using Feet = std::pair<int, int>;

constexpr int most_treadles = 64;

/// Gives each shed two treadles, the shed with the fewest choices first. A treadle may as well be tied to all that
/// its sheds have in common, so the tie-up follows from these choices and need not be searched.
class Search {
public:
    enum class Result { found, impossible, gave_up };

    Search(const std::vector<Shafts>& sheds, int treadles, std::uint64_t seed)
        : sheds_(sheds), treadles_(treadles), feet_(sheds.size(), unset), random_(seed) {}

    /// `work` is counted and not timed, so every machine finds the same tie-up.
    Result run(std::int64_t work) {
        work_left_ = work;
        return assign_rest() ? Result::found : work_left_ > 0 ? Result::impossible : Result::gave_up;
    }

    [[nodiscard]] const std::vector<Feet>& feet() const { return feet_; }
    [[nodiscard]] std::vector<Shafts> tie_up() const {
        std::vector<Shafts> tied(in_use_.size());
        std::ranges::transform(in_use_, tied.begin(), &Treadle::tied);
        return tied;
    }

private:
    static constexpr Feet unset{-1, -1};

    struct Treadle {
        Shafts tied = ~Shafts{0};
        /// What some shed gets from this treadle alone.
        Shafts needed = 0;
        /// Bit t is set if a shed is on this treadle and t.
        std::uint64_t partners = 0;
    };

    /// Calls `take(feet)` for the choices of `shed`, until it returns false. Unused treadles are all alike.
    template <class Take>
    void for_each_choice(Shafts shed, Take take) {
        const int used = static_cast<int>(in_use_.size());
        std::array<int, most_treadles> fitting;
        int count = 0;
        for (int t = 0; t < used; ++t) {
            fitting[count] = t;
            count += (in_use_[t].needed & ~shed) == 0 ? 1 : 0;
        }
        work_left_ -= 4 + used + count * count / 2;
        for (int i = 0; i < count; ++i) {
            const Treadle& one = in_use_[fitting[i]];
            for (int j = i; j < count; ++j) {
                if ((shed & ~(one.tied | in_use_[fitting[j]].tied)) == 0 && (one.partners >> fitting[j] & 1U) == 0 &&
                    !take(Feet{fitting[i], fitting[j]})) {
                    return;
                }
            }
            if (used < treadles_ && !take(Feet{fitting[i], used})) {
                return;
            }
        }
        if (used < treadles_ && take(Feet{used, used}) && used + 1 < treadles_) {
            take(Feet{used, used + 1});
        }
    }

    void press(std::size_t shed, Feet feet) {
        in_use_.resize(std::max<std::size_t>(in_use_.size(), feet.second + 1));
        feet_[shed] = feet;
        in_use_[feet.first].tied &= sheds_[shed];
        in_use_[feet.second].tied &= sheds_[shed];
        in_use_[feet.first].partners |= std::uint64_t{1} << feet.second;
        work_left_ -= 20 + 2 * std::ssize(sheds_);
        for (std::size_t other = 0; other < sheds_.size(); ++other) {
            if (const auto [left, right] = feet_[other]; left >= 0) {
                in_use_[left].needed |= sheds_[other] & (left == right ? ~Shafts{0} : ~in_use_[right].tied);
                in_use_[right].needed |= sheds_[other] & ~in_use_[left].tied;
            }
        }
    }

    /// The open shed with the fewest choices; the number of sheds if none is open.
    std::size_t tightest() {
        std::size_t best = sheds_.size();
        int fewest = std::numeric_limits<int>::max();
        const std::size_t start = random_.below(std::ssize(sheds_));
        for (std::size_t i = 0; i < sheds_.size() && fewest > 0; ++i) {
            const auto shed = (start + i) % sheds_.size();
            int choices = 0;
            if (feet_[shed] == unset) {
                for_each_choice(sheds_[shed], [&](Feet) { return ++choices < fewest; });
                best = choices < fewest ? shed : best;
                fewest = std::min(fewest, choices);
            }
        }
        return best;
    }

    bool assign_rest() {
        const auto shed = tightest();
        if (shed == sheds_.size()) {
            return true;
        }
        // First the choices that take no new treadle and untie the fewest shafts.
        std::vector<std::pair<std::int64_t, Feet>> choices;
        for_each_choice(sheds_[shed], [&](Feet feet) {
            const auto cost = [&](int t) {
                return t < std::ssize(in_use_) ? std::popcount(in_use_[t].tied & ~sheds_[shed]) : 3;
            };
            choices.emplace_back(4 * (cost(feet.first) + cost(feet.second)) + random_.below(12), feet);
            return true;
        });
        std::ranges::sort(choices);
        const auto before = in_use_;
        for (const auto& [cost, feet] : choices) {
            if (work_left_ <= 0) {
                break;
            }
            press(shed, feet);
            if (assign_rest()) {
                return true;
            }
            in_use_ = before;
        }
        feet_[shed] = unset;
        return false;
    }

    const std::vector<Shafts>& sheds_;
    int treadles_;
    std::vector<Treadle> in_use_;
    std::vector<Feet> feet_;
    Random random_;
    std::int64_t work_left_ = 0;
};

struct Solution {
    std::vector<Shafts> tie_up;
    std::vector<Feet> feet;
};

/// Many short runs find a tie-up soonest; only a long one can show that there is none.
Search::Result solve(const std::vector<Shafts>& sheds, int treadles, std::int64_t work, Solution& solution) {
    constexpr int short_runs = 200;
    for (int run = 0; run <= short_runs; ++run) {
        if (run == short_runs / 10) {
            give_up_if_trial();
        }
        Search search(sheds, treadles, run);
        const auto result = search.run(run < short_runs ? work / (2 * short_runs) : work / 2);
        if (result == Search::Result::found) {
            solution = {search.tie_up(), search.feet()};
        }
        if (result != Search::Result::gave_up) {
            return result;
        }
    }
    return Search::Result::gave_up;
}

Numbers numbers_of(Shafts shafts) {
    Numbers numbers;
    for (; shafts != 0; shafts &= shafts - 1) {
        numbers.push_back(std::countr_zero(shafts));
    }
    return numbers;
}

/// Treadles that are pressed together go to opposite sides where they can, one for each foot.
std::vector<int> places_for(const Solution& solution) {
    const auto count = solution.tie_up.size();
    std::vector<bool> on_right(count);
    for (bool moved = true; moved;) {
        moved = false;
        for (int treadle = 0; treadle < static_cast<int>(count); ++treadle) {
            int same_side = 0;
            for (const auto& [left, right] : solution.feet) {
                same_side += left == right || (left != treadle && right != treadle) ? 0
                             : on_right[left] == on_right[right]                    ? 1
                                                                                    : -1;
            }
            on_right[treadle] = on_right[treadle] != (same_side > 0);
            moved = moved || same_side > 0;
        }
    }
    std::vector<int> places(count);
    int next = 0;
    for (const bool side : {true, false}) {
        for (std::size_t treadle = 0; treadle < count; ++treadle) {
            places[treadle] = on_right[treadle] == side ? next++ : places[treadle];
        }
    }
    return places;
}

} // namespace

Skeleton skeleton_for(Draft draft, int wanted) {
    limits::skeleton.enforce(draft.shafts, "Write a `liftplan` in place of `treadles`.");
    std::vector<Shafts> sheds;
    for (const Numbers& tied : *draft.tie_up) {
        Shafts& shed = sheds.emplace_back();
        for (const int shaft : tied) {
            shed |= Shafts{1} << shaft;
        }
    }
    int least = 1;
    while (least * (least + 1) / 2 < draft.treadles()) {
        ++least;
    }
    Solution best;
    // A trial only asks whether the loom has enough.
    const int enough = is_trial() ? wanted : 0;
    for (int treadles = std::min(draft.treadles() - 1, most_treadles); treadles >= std::max(least, enough);) {
        constexpr std::int64_t share = 400'000'000;
        const auto result = solve(sheds, treadles, treadles >= wanted ? 4 * share : share, best);
        least = result == Search::Result::impossible ? treadles + 1 : least;
        if (result != Search::Result::found) {
            break;
        }
        treadles = static_cast<int>(best.tie_up.size()) - 1;
    }
    if (best.tie_up.empty()) {
        return {std::move(draft), least};
    }
    const auto places = places_for(best);
    draft.tie_up.emplace(places.size());
    for (std::size_t treadle = 0; treadle < places.size(); ++treadle) {
        (*draft.tie_up)[places[treadle]] = numbers_of(best.tie_up[treadle]);
    }
    for (Thread& pick : draft.weft) {
        if (!pick.on.empty()) {
            const Shafts shed = sheds[pick.on.front()];
            const auto [left, right] = best.feet[pick.on.front()];
            // One foot will do where one treadle has the whole shed.
            const auto alone = std::ranges::find(best.tie_up, shed) - best.tie_up.begin();
            pick.on = alone < std::ssize(places)
                          ? Numbers{places[alone]}
                          : Numbers{std::min(places[left], places[right]), std::max(places[left], places[right])};
        }
    }
    return {std::move(draft), least};
}

} // namespace ayaori
