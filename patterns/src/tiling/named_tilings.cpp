#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/detail/tiling/named_tilings.hpp>

#include <algorithm>

namespace ayaori {
namespace {

// A name, once given, keeps its tiling.
constexpr auto all_tilings = std::to_array<NamedTiling>({
    {"dragon", "wall", "", "p2:1+i:0.5,0:#O:13:chequer", "indigo"},
    {"surf", "wall", "", "p1:1+i:0,0:#O:13:counterchange", "sea"},
    {"starflower", "wall", "", "p1:2+i:0,0:.#./##O/.#.:6:counterchange", "madder"},
    {"peony", "wall", "", "p4:2+i:0,1:.#/##/O#:6:plain", "madder", 5},
    {"aster", "wall", "", "p4:2+i:0,1:.O./###/.#.:6:plain", "indigo", 5},
    {"rime", "wall", "", "p4:1+i:0.5,0.5:O#:13:counterchange", "plum"},
    {"ginkgo", "wall", "", "p4:2+i:0,1:.#/##/O#:6:turns", "moss", std::nullopt, true},
    {"arbour", "wall", "", "p4:3:0,0:...#/.O##/.###/##..:4:plain", "moss", 5},
    {"ikat", "wall", "", "pgg-turned:3:0,0:#./#./##/#O/##/#.:4:plain", "plum", 5},
    {"thunder", "wall", "", "pgg-turned:3:0,0:#O.../.###./..###/...#.:4:counterchange", "indigo", 2},
    {"flame", "wall", "", "pgg:3:0,0:#./##/#O/##/#./#.:4:plain", "saffron", 5},
    {"serape", "wall", "", "p4g:3:1,1:##./##./O##/#../#..:4:plain", "madder", 4},
    {"hound", "wall", "", "pg-diagonal:3:0,0:..O##/.###./###..:4:counterchange", "moss"},
    {"fishhook", "8 shafts", "summer-winter", "pmg:3:1,0:####/O#.#/##..:2:counterchange", "indigo"},
    {"puppytooth", "8 shafts", "direct", "p2-rows:2+2i:0.5,0:##.../.#O../..##./...##:2:counterchange", "madder"},
    {"sparrow", "8 shafts", "summer-winter", "pg:3:0,0:#O#./.###/.###:2:counterchange", "moss"},
    {"tern", "8 shafts", "direct", "p4:4:0.5,1.5:#..../#..../#O..#/#####/####./##...:1:sign", "sea"},
    {"tulip", "8 shafts", "direct",
     "pgg-turned:5:0,1:...###/...##./..###./..O##./#####./####../###.../##....:1:counterchange", "plum"},
    {"starlight", "16 shafts", "summer-winter", "p4:3:0,0:.#.#./##O##/.#.#.:2:counterchange", "indigo"},
    {"whirligig", "16 shafts", "summer-winter",
     "p4:6:-0.5,0.5:..##..#..../..######.../..##O###.../#.#####..../#######..../.#....#####/"
     "........##.:1:counterchange",
     "madder"},
    {"crozier", "16 shafts", "summer-winter", "p4:3:1,-1:#..#/####/O##.:2:counterchange", "moss"},
    {"swift", "16 shafts", "direct",
     "pgg-turned:5:0,1:.....##./....####/...##.#./..#O#.../#####.../#####.../#.##....:1:counterchange", "sea"},
    {"pinwheel", "24-stitch card", "fairisle",
     "p4:3+3i:-0.5,-0.5:.#..../.#..../####../.##O##/...###/..###./....#.:1:counterchange", "madder"},
    {"thistle", "24-stitch card", "fairisle",
     "p4:3+3i:-0.5,-0.5:....#./...##./.#####/###O#./.##.../.###..:1:counterchange", "plum"},
    {"barley", "24-stitch card", "fairisle",
     "pm:6:0.5,0:#...../##..../###.../###.../####../##O##./.#####/..####/...###/...###/....##/.....#:1:counterchange",
     "moss"},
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
