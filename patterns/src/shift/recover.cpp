#include "shift/swatch_steps.hpp"

#include <ayaori/core/detail/grid/rule.hpp>
#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/patterns/detail/shift/recover.hpp>

#include <algorithm>
#include <cmath>
#include <set>
#include <tuple>

namespace ayaori {
namespace {

/// A lattice on which a swatch repeats, and the exchanges of colour that go with its two steps.
struct Folding {
    Lattice lattice;
    Rule sideways;
    Rule downwards;
};

Folding folding_of(const SwatchStep& p, const SwatchStep& q) {
    const Lattice lattice = Lattice::spanned_by(p.step, q.step);
    const auto exchange_at = [&](Offset step) {
        const auto area = cross(p.step, q.step);
        return then(repeated(p.exchange, cross(step, q.step) / area), repeated(q.exchange, cross(p.step, step) / area));
    };
    return {lattice, exchange_at({lattice.width(), 0}), exchange_at({lattice.shift(), lattice.rows()})};
}

/// Calls `visit(position, state)` for each cell of the swatch, as the cell of the block that it is a copy of.
template <class Visit>
void fold(const Grid& swatch, const Folding& folding, Visit visit) {
    const Lattice& lattice = folding.lattice;
    const Rule one_back = repeated(folding.sideways, -1);
    for (std::int64_t y = 0; y < swatch.height(); ++y) {
        const auto band = y / lattice.rows();
        const auto start = -band * lattice.shift();
        Rule back = then(repeated(folding.downwards, -band), repeated(one_back, floor_div(start, lattice.width())));
        auto column = mod(start, lattice.width());
        for (const State cell : swatch.row(y)) {
            visit(y % lattice.rows() * lattice.width() + column, back[cell]);
            if (++column == lattice.width()) {
                column = 0;
                back = then(std::move(back), one_back);
            }
        }
    }
}

/// The block that most copies agree on, if each of its cells is seen twice and has a clear majority.
std::optional<Grid> voted_block(const Grid& swatch, const Folding& folding) {
    // Boyer and Moore's vote needs one counter a cell, whatever the number of colours.
    Grid block({folding.lattice.width(), folding.lattice.rows()});
    const auto cells = block.cells();
    std::vector<std::int32_t> lead(cells.size());
    fold(swatch, folding, [&](std::int64_t position, State state) {
        cells[position] = lead[position] == 0 ? state : cells[position];
        lead[position] += cells[position] == state ? 1 : -1;
    });
    std::vector<std::int32_t> agreeing(cells.size());
    std::ranges::fill(lead, 0);
    fold(swatch, folding, [&](std::int64_t position, State state) {
        agreeing[position] += cells[position] == state ? 1 : 0;
        lead[position] += cells[position] == state ? 1 : -1;
    });
    return std::ranges::min(agreeing) >= 2 && std::ranges::min(lead) > 0 ? std::optional(block) : std::nullopt;
}

/// `rule` for the states that the run of `initial` comes to, and no others.
Rule needed_part(const Rule& rule, const Grid& initial) {
    Rule needed = keeping_rule(rule.size());
    const auto census = initial.census();
    State highest = 0;
    for (std::size_t first = 0; first < census.size(); ++first) {
        auto state = static_cast<State>(first);
        for (std::size_t step = 0; census[first] > 0 && step < rule.size(); ++step, state = rule[state]) {
            needed[state] = rule[state];
            highest = std::max(highest, state);
        }
    }
    needed.resize(highest + 1);
    return needed;
}

/// A row has to come back in its own colours, so a block that changes colour sideways is written out until it does.
/// Each of those copies offers a shift; one that needs no rule is best.
Notation notation_of(const Grid& block, const Folding& folding, std::int64_t copies) {
    Grid initial({copies * block.width(), block.height()});
    for (std::int64_t copy = 0; copy < copies; ++copy) {
        const Grid part = recoloured(block, repeated(folding.sideways, copy));
        for (std::int64_t y = 0; y < block.height(); ++y) {
            std::ranges::copy(part.row(y), initial.row(y).begin() + copy * block.width());
        }
    }
    const auto shift = folding.lattice.shift();
    for (std::int64_t copy = 0; copy < copies; ++copy) {
        const Rule rule = needed_part(then(folding.downwards, repeated(folding.sideways, copy)), initial);
        if (rule == keeping_rule(rule.size())) {
            return {std::move(initial), shift + copy * block.width()};
        }
    }
    Rule rule = needed_part(folding.downwards, initial);
    return {std::move(initial), shift, std::move(rule)};
}

/// Runs the notation itself, so that the answer never rests on the search that found it.
std::optional<Recovery> compared(const Grid& swatch, Notation notation, std::int64_t forgiven) {
    const Repeat plane = repeat_of(notation);
    Recovery recovery{std::move(notation)};
    std::vector<State> row(swatch.width());
    for (std::int64_t y = 0; y < swatch.height(); ++y) {
        plane.read_row({0, y}, row);
        for (std::int64_t x = 0; x < swatch.width(); ++x) {
            if (row[x] != swatch[{x, y}]) {
                recovery.wrong.push_back({{x, y}, swatch[{x, y}], row[x]});
            }
        }
        if (std::ssize(recovery.wrong) > forgiven) {
            return std::nullopt;
        }
    }
    return recovery;
}

/// The steps that reach at most halfway across `size`, and more than `inner` but at most `outer` of its extent.
/// They come shortest first, measured in shares of the swatch, so that a long thin swatch is searched evenly.
std::vector<Offset> ring_of_steps(Size size, double inner, double outer) {
    const auto length = [size](Offset step) {
        const Offset scaled{step.x * size.height, step.y * size.width};
        return dot(scaled, scaled);
    };
    const auto area = static_cast<double>(size.width * size.height);
    const auto reach = [outer](std::int64_t side) {
        return std::min(side / 2, static_cast<std::int64_t>(outer * static_cast<double>(side)));
    };
    std::vector<Offset> steps;
    for (std::int64_t y = 0; y <= reach(size.height); ++y) {
        for (auto x = y == 0 ? 1 : -reach(size.width); x <= reach(size.width); ++x) {
            const double share = static_cast<double>(length({x, y})) / (area * area);
            if (share > inner * inner && share <= outer * outer) {
                steps.push_back({x, y});
            }
        }
    }
    std::ranges::sort(steps, {}, [&](Offset step) { return std::tuple(length(step), step.y, step.x); });
    return steps;
}

class Search {
public:
    Search(const Grid& swatch, std::int64_t forgiven)
        : swatch_(swatch), forgiven_(forgiven), tester_(swatch, forgiven) {}

    /// The two shortest steps that hold span the finest lattice, so the search ends at the first pair that folds.
    std::optional<Recovery> both_ways() {
        for (double inner = 0, outer = 0x1p-12; inner < 1; inner = outer, outer *= 2) {
            for (const Offset step : ring_of_steps(swatch_.size(), inner, outer)) {
                const auto found = is_multiple(step) ? std::nullopt : tester_.test(step);
                if (!found) {
                    continue;
                }
                for (const SwatchStep& earlier : steps_) {
                    consider(earlier, *found, Recovery::Ways::both);
                }
                if (best_) {
                    return best_;
                }
                steps_.push_back(*found);
            }
        }
        return std::nullopt;
    }

    /// Uses the steps that both_ways() found.
    std::optional<Recovery> one_way() {
        const Rule keeping = keeping_rule(swatch_.states());
        for (const SwatchStep& found : steps_) {
            if (found.step.y == 0) {
                consider(found, {{0, swatch_.height()}, keeping}, Recovery::Ways::sideways);
            } else if (found.step.x == 0) {
                consider(found, {{swatch_.width(), 0}, keeping}, Recovery::Ways::downwards);
            }
        }
        // A border that only turns negative halfway has not been seen to repeat.
        return best_ && 2 * best_->notation.initial().area() <= swatch_.area() ? best_ : std::nullopt;
    }

private:
    /// Where nothing is forgiven, the multiples of a step hold as well, and span nothing finer.
    bool is_multiple(Offset step) {
        tester_.spend(std::ssize(steps_));
        return std::ranges::any_of(steps_, [&](const SwatchStep& known) {
            return forgiven_ == 0 && cross(step, known.step) == 0 &&
                   dot(step, known.step) % dot(known.step, known.step) == 0;
        });
    }

    void consider(const SwatchStep& p, const SwatchStep& q, Recovery::Ways ways) {
        const auto area = std::abs(cross(p.step, q.step));
        if (area == 0 || (best_ && area > best_->notation.initial().area())) {
            return;
        }
        const Folding folding = folding_of(p, q);
        auto trial =
            std::tuple(area, folding.lattice.rows(), folding.lattice.shift(), folding.sideways, folding.downwards);
        if (!tried_.insert(std::move(trial)).second) {
            return;
        }
        tester_.spend(3 * swatch_.area());
        const auto block = voted_block(swatch_, folding);
        if (!block) {
            return;
        }
        auto found = compared(swatch_, notation_of(*block, folding, order_on(folding.sideways, *block)), forgiven_);
        const auto cost = [](const Recovery& each) {
            return std::pair(each.notation.initial().area(), each.wrong.size());
        };
        if (found && (!best_ || cost(*found) < cost(*best_))) {
            best_ = std::move(found);
            best_->ways = ways;
        }
    }

    const Grid& swatch_;
    std::int64_t forgiven_;
    StepTester tester_;
    std::vector<SwatchStep> steps_;
    std::set<std::tuple<std::int64_t, std::int64_t, std::int64_t, Rule, Rule>> tried_;
    std::optional<Recovery> best_;
};

} // namespace

std::optional<Recovery> recover(const Grid& swatch, std::int64_t forgiven) {
    limits::swatch.enforce(swatch.width(), swatch.height(), "Crop it to a few repeats each way.");
    limits::states.enforce(swatch.states(), "Reduce the picture with `colours`.");
    limits::tolerance.enforce(forgiven, "Crop the swatch, or forgive fewer.");
    Search search(swatch, forgiven);
    const auto found = search.both_ways();
    return found ? found : search.one_way();
}

} // namespace ayaori
