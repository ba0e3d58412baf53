#include "ink/sprays.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>

/// How the options of trees and sketches apply in the block and engraved looks.
namespace ayaori {

void PlantGenerator::fill_in_inks(const Flora& usual, PlantLayout usual_layout) {
    inking_.fill_in(usual.colourway, usual.inks);
    refuse_if(group_ && layout_.value_or(PlantLayout::toss) != PlantLayout::toss,
              "`layout` and `group` each say how the plants repeat. Give one.");
    if (tile || group_) {
        layout_ = layout_.value_or(group_ ? PlantLayout::toss : usual_layout);
    }
    refuse_if(count_ && !layout_, "`count` is for a tile. Add `tile`, or leave it out.");
    leaf_size_ = leaf_size_.value_or(1);
}

InkedPlants PlantGenerator::inked_plants(const Flora& usual, Diagnostics& notes) const {
    using enum PlantLayout;
    constexpr std::array leaves{"none", "oval", "round", "lance", "needle"};
    Flora flora = usual.scaled(*leaf_size_);
    flora.variation = variation_.value_or(usual.variation);
    if (leaf_) {
        flora.leaf = leaves[static_cast<std::size_t>(*leaf_)];
        flora.splay = std::max(flora.splay, 0.5);
        flora.pitch = std::max(flora.pitch, 0.1);
    }
    if (blossom_ == 0) {
        flora.flower = flora.fruit = flora.filler = {};
    } else if (blossom_) {
        flora.flower = flora.flower.kind == Bloom::none ? Bearing{Bloom::star, 0.3} : flora.flower;
        flora.flower.apart = 1.9 * flora.flower.radius / std::sqrt(*blossom_);
    }
    InkScheme scheme = inking_.scheme();
    // By their places in a colourway. With too few inks for its own, the leaves are in the first.
    const auto inks = std::ssize(scheme.palette) - 1;
    scheme.palette[0] = ground_.value_or(scheme.palette[0]);
    scheme.palette[1] = bark_.value_or(scheme.palette[1]);
    for (const auto& [name, colour, ink] :
         {std::tuple("`leaf-colour`", leaf_colour_, 3), {"`blossom-colour`", blossom_colour_, 4}}) {
        note_if_idle(colour && ink > inks, name, "with so few inks", notes);
        if (colour && ink <= inks) {
            scheme.palette[ink] = *colour;
        }
    }
    note_if_idle(count_ && layout_ == ogee, "`count`", "on an ogee", notes);
    const Size usual_size = group_ && is_hexagonal(*group_) ? Size{780, 1351}
                            : layout_ == ogee               ? Size{840, 1260}
                                                            : Size{1024, 1024};
    return {scheme, size.value_or(usual_size), static_cast<std::uint64_t>(seed), layout_, group_, count_, flora};
}

} // namespace ayaori
