#include "shift/swatch_steps.hpp"

#include <ayaori/core/detail/maths/random.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/error.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ayaori {
namespace {

/// A cell that is picked out takes as long as this many in a row.
constexpr std::int64_t scattered_cost = 3;

/// Up to `each` scattered cells of every colour, the colours taking turns.
std::vector<Offset> sample_of(const Grid& swatch, std::int64_t each) {
    std::vector<std::vector<Offset>> kept(swatch.states());
    std::vector<std::int64_t> seen(kept.size());
    Random random(1);
    for (std::int64_t i = 0; i < swatch.area(); ++i) {
        const State state = swatch.cells()[i];
        const Offset cell{i % swatch.width(), i / swatch.width()};
        const auto place = random.below(++seen[state]);
        if (seen[state] <= each) {
            kept[state].push_back(cell);
            std::swap(kept[state][place], kept[state].back());
        } else if (place < each) {
            kept[state][place] = cell;
        }
    }
    std::vector<Offset> sample;
    for (std::int64_t i = 0; i < each; ++i) {
        for (const auto& cells : kept) {
            if (i < std::ssize(cells)) {
                sample.push_back(cells[i]);
            }
        }
    }
    return sample;
}

} // namespace

StepTester::StepTester(const Grid& swatch, std::int64_t forgiven)
    : swatch_(swatch), forgiven_(forgiven), states_(swatch.states()), sample_(sample_of(swatch, 256 + 16 * forgiven)),
      pairs_(states_ * states_), most_from_(states_), most_to_(states_) {}

void StepTester::spend(std::int64_t cells) {
    work_ += cells;
    // The work is counted, not timed, so every machine gives the same answer.
    if (!limits::recovery.allows(work_)) {
        throw Error("No repeat was found within the search's limit of work. "
                    "Crop the swatch to three or four repeats each way, or lower `tolerance`.");
    }
}

void StepTester::clear() {
    for (const auto pair : touched_) {
        pairs_[pair] = most_from_[pair / states_] = most_to_[pair % states_] = 0;
    }
    touched_.clear();
    unexplained_from_ = unexplained_to_ = 0;
}

std::int64_t StepTester::tally(State from, State to) {
    const auto count = ++pairs_[from * states_ + to];
    if (count == 1) {
        touched_.push_back(from * states_ + to);
    }
    // An exchange explains at most the commonest partner of each colour.
    ++(count > most_from_[from] ? most_from_[from] : unexplained_from_);
    ++(count > most_to_[to] ? most_to_[to] : unexplained_to_);
    return std::max(unexplained_from_, unexplained_to_);
}

// Where many cells are forgiven, proof that a step fails takes thousands of pairs, but a few hundred leave no doubt.
bool StepTester::is_plausible(Offset step) {
    constexpr int most_pairs = 4096;
    const Size shared{swatch_.width() - std::abs(step.x), swatch_.height() - step.y};
    const double spoilt = static_cast<double>(2 * forgiven_) / static_cast<double>(shared.width * shared.height);
    Random random(1);
    clear();
    for (int pairs = 1; pairs <= most_pairs && spoilt < 1; ++pairs) {
        // One draw and no division, since this is nearly all of the search's time.
        const auto bits = random.next();
        const auto share = [](std::uint64_t half, std::int64_t side) {
            return static_cast<std::int64_t>(half & 0xffffffffU) * side >> 32;
        };
        const Offset cell{std::max<std::int64_t>(-step.x, 0) + share(bits, shared.width),
                          share(bits >> 32U, shared.height)};
        const auto unexplained = static_cast<double>(tally(swatch_[cell], swatch_[cell + step]));
        work_ += scattered_cost;
        // A step that holds gets this far out less than once in a million times.
        if (pairs % 16 == 0 && unexplained > spoilt * pairs + 5 * std::sqrt(spoilt * (1 - spoilt) * pairs) + 6) {
            return false;
        }
    }
    return true;
}

bool StepTester::passes_sample(Offset step) {
    // A wrong cell spoils two pairs, and a pair may be drawn from either end.
    const auto allowed = 4 * forgiven_;
    clear();
    for (const auto* cells : {&witnesses_, &sample_}) {
        for (const Offset cell : *cells) {
            work_ += scattered_cost;
            const Offset from = swatch_.contains(cell + step) ? cell : cell - step;
            if (swatch_.contains(from) && tally(swatch_[from], swatch_[from + step]) > allowed) {
                return false;
            }
        }
    }
    return true;
}

std::optional<SwatchStep> StepTester::test(Offset step) {
    constexpr std::size_t most_witnesses = 32;
    spend(1);
    if ((forgiven_ > 16 && !is_plausible(step)) || !passes_sample(step)) {
        return std::nullopt;
    }
    clear();
    const auto right = swatch_.width() - std::max<std::int64_t>(step.x, 0);
    for (std::int64_t y = 0; y + step.y < swatch_.height(); ++y) {
        spend(right);
        for (auto x = std::max<std::int64_t>(-step.x, 0); x < right; ++x) {
            const Offset cell{x, y};
            if (tally(swatch_[cell], swatch_[cell + step]) <= 2 * forgiven_) {
                continue;
            }
            for (const Offset witness : {cell, cell + step}) {
                std::erase(witnesses_, witness);
                witnesses_.insert(witnesses_.begin(), witness);
            }
            // No single cell is proof where wrong cells are forgiven.
            witnesses_.resize(forgiven_ > 0 ? 0 : std::min(witnesses_.size(), most_witnesses));
            return std::nullopt;
        }
    }
    return SwatchStep{step, best_exchange()};
}

Rule StepTester::best_exchange() const {
    // Commonest pairs first. Among equals, which include all pairs never seen, a colour keeps to itself.
    std::vector<std::size_t> order(pairs_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(
        order, {}, [&](std::size_t pair) { return std::pair(-pairs_[pair], pair / states_ != pair % states_); });
    Rule exchange(states_);
    std::vector<bool> has_image(states_);
    std::vector<bool> is_image(states_);
    for (const auto pair : order) {
        if (!has_image[pair / states_] && !is_image[pair % states_]) {
            has_image[pair / states_] = is_image[pair % states_] = true;
            exchange[pair / states_] = static_cast<State>(pair % states_);
        }
    }
    return exchange;
}

} // namespace ayaori
