#include "ink/flora.hpp"

namespace ayaori {

std::span<const Flora> all_flora() {
    using enum Bloom;
    // clang-format off
    static constexpr auto all = std::to_array<Flora>({
    //   name        leaf        size stalk splay pitch spacing width curl rise
        {"sprig",    "oval",     80,  0.14, 0.85, 0.4,  1.4,  0.11, 1.8, 0.2, {rose, 0.72, 3}, {bud, 0.32, 1.8}, {bud, 0.24}},
        {"fern",     "fern",     290, 0.08, 0.6,  0.2,  0.7,  0.018, 1.4, 0.5, {}, {}, {tendril, 0.1}, "lance", "forest", 5},
        {"coral",    "none",     60,  0,    0,    0,    1.0,  0.24, 1.9, 0.5, {}, {}, {}, "needle", "garance", 4},
        {"paper",    "none",     76,  0,    0,    0,    1.1,  0.09, 1.4, 0.4, {rose, 0.44, 1.1}, {bud, 0.22, 0.3}, {star, 0.24}, "lance", "blush"},
        {"willow",   "lance",    124, 0.04, 0.6,  0.19, 1.15, 0.075, 1.6, 0.25, {}, {}, {}, "lance", "willow", 5},
        {"oak",      "oak",      122, 0.05, 0.75, 0.34, 1.3,  0.1,  1.8, 0.2, {}, {acorns, 0.38, 1.5}, {acorns, 0.27}, "laurel", "sepia"},
        {"vine",     "vine",     116, 0.28, 0.95, 0.6,  1.45, 0.11, 2.0, 0,   {}, {grapes, 0.66, 2.2}, {tendril, 0.24}, "laurel", "claret"},
        {"ivy",      "ivy",      80,  0.3,  1.0,  0.5,  1.6,  0.1,  2.0, 0.2, {}, {berries, 0.38, 3}, {tendril, 0.26}, "lance", "sage"},
        {"lemon",    "laurel",   112, 0.07, 0.72, 0.28, 1.25, 0.09, 1.5, 0.1, {lemon, 0.6, 2.3}, {star, 0.26, 1.8}, {star, 0.17}, "lance", "citron"},
        {"olive",    "lance",    90,  0.05, 0.62, 0.2,  1.25, 0.08, 1.3, 0.4, {}, {olives, 0.36, 1.2}, {olives, 0.28}, "needle", "sage"},
        {"ginkgo",   "ginkgo",   128, 0.38, 0.7,  0.42, 1.5,  0.055, 1.5, 0.3, {}, {}, {berries, 0.2}, "needle", "ochre", 5},
        {"peony",    "acanthus", 116, 0.04, 0.7,  0.28, 1.15, 0.085, 2.2, 0.1, {peony, 0.78, 3}, {bud, 0.28, 1.4}, {star, 0.14}, "laurel", "midnight"},
        {"marigold", "acanthus", 96,  0.04, 0.7,  0.28, 1.2,  0.085, 2.2, 0.2, {daisy, 0.66, 2.5}, {bud, 0.27, 1.6}, {berries, 0.22}, "lance", "forest"},
        {"tulip",    "lance",    140, 0.02, 0.5,  0.26, 0.85, 0.06, 1.6, 0.8, {tulip, 0.48, 1.4}, {star, 0.18, 1}, {star, 0.13}, "laurel", "delft"},
        {"jasmine",  "laurel",   60,  0.08, 0.8,  0.3,  1.55, 0.1,  2.3, 0.2, {star, 0.55, 1.5}, {bud, 0.28, 1}, {star, 0.32}, "lance", "celadon"},
    });
    // clang-format on
    return all;
}

const Flora& flora_named(std::string_view name) {
    return *std::ranges::find(all_flora(), name, &Flora::name);
}

Flora flora_behind(const Flora& front) {
    const double size = std::clamp(0.45 * front.size, 40.0, 52.0);
    return {"", front.behind, size, 0.06, 0.75, 0.26, 1.4, 0.06, 2.8, 0};
}

} // namespace ayaori
