#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/detail/tiling/named_tilings.hpp>

#include <algorithm>

namespace ayaori {
namespace {

// A name, once given, keeps its tiling.
constexpr auto all_tilings = std::to_array<NamedTiling>({
    {"dragon", "wall", "", "p2:1+i:0.5,0:#O:13:chequer", "indigo"},
});

} // namespace

TilingGenerator NamedTiling::generator() const {
    TilingGenerator made = parse_tiling(notation);
    made.shades = shades;
    made.outline = outline;
    return made;
}

Substitution NamedTiling::substitution() const {
    const TilingGenerator made = generator();
    Diagnostics none;
    return made.squares.substitution(parse_shape(*made.shape), none);
}

std::span<const NamedTiling> named_tilings() {
    return all_tilings;
}

const NamedTiling* tiling_named(std::string_view name) {
    const auto found = std::ranges::find(named_tilings(), lower_case(name), &NamedTiling::name);
    return found == named_tilings().end() ? nullptr : &*found;
}

} // namespace ayaori
