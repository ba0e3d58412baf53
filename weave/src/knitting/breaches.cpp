#include <ayaori/weave/detail/knitting/breaches.hpp>

#include <algorithm>

namespace ayaori {

std::string_view name_of(KnittingRule rule) {
    constexpr std::array names{"syntax",          "header",     "setting",    "carrier",    "hook",       "racking",
                               "transfer",        "slider",     "bed-width",  "ignored",    "pass-order", "long-float",
                               "crowded-cast-on", "fresh-loop", "loose-yarn", "wrong-side", "loops-left", "pile",
                               "held-loop"};
    static_assert(names.size() == static_cast<std::size_t>(KnittingRule::held_loop) + 1);
    return names[static_cast<std::size_t>(rule)];
}

void Breaches::add(std::int64_t line, KnittingRule rule, std::string text) {
    ++(is_error(rule) ? errors_ : warnings_);
    if (++counts_[static_cast<std::size_t>(rule)] <= most_kept) {
        kept_.push_back({line, rule, std::move(text)});
    }
}

std::vector<Breach> Breaches::kept() const {
    auto sorted = kept_;
    std::ranges::stable_sort(sorted, {}, &Breach::line);
    return sorted;
}

} // namespace ayaori
