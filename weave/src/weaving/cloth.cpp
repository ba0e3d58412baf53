
#include <ayaori/weave/cloth.hpp>

#include <algorithm>

namespace ayaori {

Cloth cloth_of(const Draft& draft, Origin origin) {
    Cloth cloth{weave(draft, origin), Palette(draft.warp.size()), Palette(draft.weft.size())};
    for (std::int64_t end = 0; end < std::ssize(draft.warp); ++end) {
        cloth.warp[origin.column_of(end, draft.size())] = draft.yarns[draft.warp[end].yarn];
    }
    for (std::int64_t pick = 0; pick < std::ssize(draft.weft); ++pick) {
        cloth.weft[origin.row_of(pick, draft.size())] = draft.yarns[draft.weft[pick].yarn];
    }
    return cloth;
}

void dye(Draft& draft, const Cloth& cloth, Origin origin) {
    draft.yarns.clear();
    const auto yarn_of = [&](Colour colour) {
        colour.alpha = 255;
        const auto known = std::ranges::find(draft.yarns, colour) - draft.yarns.begin();
        draft.yarns.resize(std::max(std::ssize(draft.yarns), known + 1), colour);
        return static_cast<int>(known);
    };
    for (std::int64_t end = 0; end < std::ssize(draft.warp); ++end) {
        draft.warp[end].yarn = yarn_of(cloth.warp[origin.column_of(end, draft.size())]);
    }
    for (std::int64_t pick = 0; pick < std::ssize(draft.weft); ++pick) {
        draft.weft[pick].yarn = yarn_of(cloth.weft[origin.row_of(pick, draft.size())]);
    }
}

Cloth mirrored(Cloth cloth) {
    std::ranges::reverse(cloth.warp);
    std::vector<State> row(cloth.crossings.ends());
    for (std::int64_t y = 0; y < cloth.crossings.picks(); ++y) {
        cloth.crossings.read_pick(y, row);
        std::ranges::reverse(row);
        cloth.crossings.write_pick(y, row);
    }
    return cloth;
}

} // namespace ayaori
