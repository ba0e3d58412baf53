#include "knitting/ayab.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <set>

namespace ayaori {
namespace {

/// Pillow's octree, which AYAB calls, first sorts colours into 4 x 4 x 4 cubes. That order breaks its ties.
int cube_of(Colour colour) {
    return colour.red / 64 * 16 + colour.green / 64 * 4 + colour.blue / 64;
}

/// AYAB 0.95 cuts the greys into as many equal bands as there are colours.
int band_of(Colour colour, int colours) {
    return lightness(colour) / 1000 * colours / 256;
}

std::vector<State> all_states(const Palette& colours) {
    std::vector<State> states(colours.size());
    std::iota(states.begin(), states.end(), 0);
    return states;
}

} // namespace

Palette ayab_colours(const Palette& yarns) {
    const auto count = static_cast<int>(yarns.size());
    std::set<int> cubes;
    std::set<int> bands;
    for (const Colour colour : yarns) {
        cubes.insert(cube_of(colour));
        bands.insert(band_of(colour, count));
    }
    if (cubes.size() == yarns.size() && bands.size() == yarns.size()) {
        return yarns;
    }
    constexpr std::array stand_ins{"ffffff 000000", "ffffff d8602c 000000", "ffffff e8a030 2860b0 000000",
                                   "ffffff f0b43c 4696aa 962828 000000", "ffffff ffc83c 5ab4c8 d23c32 283c96 000000"};
    const Palette light_to_dark = choose_palette(stand_ins[count - 2], count);
    auto order = all_states(yarns);
    std::ranges::stable_sort(order, std::greater{}, [&](State state) { return lightness(yarns[state]); });
    Palette colours(yarns.size());
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
        colours[order[rank]] = light_to_dark[rank];
    }
    return colours;
}

std::vector<State> ayab_ribber_order(const Grid& face, const Palette& colours) {
    auto census = face.census();
    census.resize(colours.size());
    auto order = all_states(colours);
    std::ranges::sort(order, std::greater{},
                      [&](State state) { return std::pair(census[state], cube_of(colours[state])); });
    return order;
}

State ayab_selected(const Grid& face, const Palette& colours) {
    const auto figure = std::ranges::count(face.cells(), 1);
    if (2 * figure == face.area()) {
        return cube_of(colours[1]) > cube_of(colours[0]) ? 1 : 0;
    }
    return 2 * figure < face.area() ? 1 : 0;
}

} // namespace ayaori
