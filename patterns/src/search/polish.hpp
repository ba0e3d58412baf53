#pragma once

#include "search/scheme.hpp"

#include <ayaori/patterns/detail/search/style.hpp>

namespace ayaori {

/// Local search over one scheme's choices of colour: it lowers a style's flaws, ends long runs and keeps the balance.
class Polisher {
public:
    Polisher(const Scheme& scheme, const Query& query);

    /// Changes `chosen` by threshold accepting. Each choice that leaves its start costs `tether` for each of its cells.
    void polish(std::vector<State>& chosen, const Style& style, int tether, Random& random) const;

private:
    /// Some cells, read as bits. The symmetry makes one of each orbit stand for all.
    struct Window {
        std::uint32_t code;
        /// 0 for a neighbourhood. For a run that would be too long, the code with all bits set.
        std::uint32_t full;
        int weight;
        /// For a ban, the one code that costs.
        std::optional<std::uint32_t> banned;
    };
    /// The bits of a window that one choice turns over.
    struct Reach {
        std::uint32_t window;
        std::uint32_t bits;
    };

    void add_window(const Scheme& scheme, std::span<const Offset> cells, bool is_run, int weight);

    void add_bans(const Scheme& scheme, const std::vector<Ban>& bans);

    std::int64_t cells_;
    std::optional<double> wanted_figure_;
    bool swaps_;
    /// What a run that is too long costs.
    int long_run_;
    /// With every choice 0.
    std::vector<Window> windows_;
    std::int64_t figure_ = 0;
    /// By choice: its windows, its cells, and what choosing 1 adds to the figure.
    std::vector<std::vector<Reach>> reaches_;
    std::vector<int> sizes_;
    std::vector<int> gains_;
};

} // namespace ayaori
