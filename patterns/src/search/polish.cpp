#include "search/polish.hpp"

#include <ayaori/core/detail/grid/outline.hpp>

#include <cmath>
#include <utility>

namespace ayaori {

Polisher::Polisher(const Scheme& scheme, const Query& query)
    : cells_(scheme.lattice.area()), wanted_figure_(query.figure), swaps_(scheme.swaps()),
      // Where every cell has to differ from the next, that has to outweigh the dislike of lone cells.
      long_run_(query.run_across == 1 ? 600 : 60), reaches_(scheme.choices), sizes_(scheme.choices),
      gains_(scheme.choices) {
    std::vector<int> orbit_sizes(cells_);
    for (std::int64_t cell = 0; cell < cells_; ++cell) {
        const int label = scheme.labels[cell];
        ++orbit_sizes[scheme.orbits[cell] / 2];
        ++sizes_[label / 2];
        gains_[label / 2] += label % 2 == 0 ? 1 : -1;
        figure_ += label % 2;
    }
    // A turn of the pattern takes its rows to its columns, and their limit with them.
    const bool crosses =
        std::ranges::any_of(scheme.motions, [](const Motion& motion) { return motion.turn.right.x == 0; });
    const auto down = crosses && !query.run_down ? query.run_across : query.run_down;
    std::vector<Offset> window;
    for (std::int64_t cell = 0; cell < cells_; ++cell) {
        const int weight = std::exchange(orbit_sizes[scheme.orbits[cell] / 2], 0);
        if (weight == 0) {
            continue;
        }
        const Offset here{cell % scheme.lattice.width(), cell / scheme.lattice.width()};
        window.clear();
        for (std::int64_t i = 0; i < 9; ++i) {
            window.push_back(here + Offset{i % 3 - 1, i / 3 - 1});
        }
        add_window(scheme, window, false, weight);
        for (const Offset step : edge_steps) {
            // Even with no limit, cloth needs each thread to interlace.
            constexpr std::int64_t longest = 30;
            if (const auto most = step.y == 0 ? query.run_across : down; most || query.interlaced) {
                window.clear();
                for (std::int64_t i = 0; i <= std::min(most.value_or(longest), longest); ++i) {
                    window.push_back(here + i * step);
                }
                add_window(scheme, window, true, weight);
            }
        }
    }
    add_bans(scheme, query.bans);
}

/// The symmetry does not carry a ban from one cell to another, so each cell gets its own.
void Polisher::add_bans(const Scheme& scheme, const std::vector<Ban>& bans) {
    std::vector<Offset> window;
    for (const Ban& ban : bans) {
        for (std::int64_t cell = 0; cell < cells_; ++cell) {
            const Offset here{cell % scheme.lattice.width(), cell / scheme.lattice.width()};
            if (scheme.lattice.rows() % 2 == 0 && ban.row_parity.value_or(here.y % 2) != here.y % 2) {
                continue;
            }
            window.clear();
            std::uint32_t code = 0;
            for (std::int64_t i = 0; i < std::ssize(ban.cells); ++i) {
                window.push_back(here + i * ban.step);
                code |= static_cast<std::uint32_t>(ban.cells[i]) << i;
            }
            add_window(scheme, window, true, 1);
            windows_.back().banned = code;
        }
    }
}

void Polisher::add_window(const Scheme& scheme, std::span<const Offset> cells, bool is_run, int weight) {
    const auto index = static_cast<std::uint32_t>(windows_.size());
    Window& window = windows_.emplace_back(0, is_run ? (1U << cells.size()) - 1 : 0, weight);
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const int label = scheme.labels[scheme.lattice.position(cells[i])];
        auto& reaches = reaches_[label / 2];
        if (reaches.empty() || reaches.back().window != index) {
            reaches.push_back({index, 0});
        }
        reaches.back().bits |= 1U << i;
        window.code |= static_cast<std::uint32_t>(label % 2) << i;
    }
}

void Polisher::polish(std::vector<State>& chosen, const Style& style, int tether, Random& random) const {
    constexpr int sweeps = 48;
    constexpr std::int64_t balance = 500;
    constexpr int ban = 700;
    const auto start = chosen;
    auto windows = windows_;
    auto figure = figure_;
    const auto turn_over = [&](std::size_t choice) {
        for (const auto [window, bits] : reaches_[choice]) {
            windows[window].code ^= bits;
        }
    };
    for (std::size_t choice = 0; choice < chosen.size(); ++choice) {
        if (chosen[choice] != 0) {
            turn_over(choice);
            figure += gains_[choice];
        }
    }
    // Costs are doubled, so that a window which stands for its own negative too can take the mean of both.
    const auto cost = [&](const Window& window, std::uint32_t code) {
        return window.full == 0                   ? style.flaws[code] + style.flaws[swaps_ ? code ^ 511U : code]
               : window.banned                    ? (code == window.banned ? ban : 0)
               : code == 0 || code == window.full ? 2 * long_run_
                                                  : 0;
    };
    const auto wanted = static_cast<std::int64_t>(wanted_figure_.value_or(style.figure) * static_cast<double>(cells_));
    const auto imbalance = [&](std::int64_t count) { return balance * (count - wanted) * (count - wanted) / cells_; };
    const auto heat = tether > 0 ? 30 : 40 + random.below(80);
    for (int sweep = sweeps; sweep > -2; --sweep) {
        for (std::size_t choice = 0; choice < chosen.size(); ++choice) {
            const auto gain = chosen[choice] == 0 ? gains_[choice] : -gains_[choice];
            auto rise = imbalance(figure + gain) - imbalance(figure) +
                        (chosen[choice] == start[choice] ? 2 : -2) * tether * sizes_[choice];
            for (const auto [index, bits] : reaches_[choice]) {
                const Window& window = windows[index];
                rise += window.weight * (cost(window, window.code ^ bits) - cost(window, window.code));
            }
            // The product of two draws has a long tail, as the exponential has, and is the same on every machine.
            const auto bits = random.next();
            const auto allowed = static_cast<std::int64_t>((bits & 255U) * (bits >> 8U & 255U)) * heat *
                                 std::max(0, sweep) * sizes_[choice];
            if (rise * sweeps * 16'384 < allowed) {
                turn_over(choice);
                chosen[choice] ^= 1U;
                figure += gain;
            }
        }
    }
}

} // namespace ayaori
