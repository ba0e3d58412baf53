
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/weave/cloth.hpp>

#include <algorithm>
#include <utility>

namespace ayaori {

namespace {

std::vector<ThreadSize> sizes_of(const std::vector<Thread>& threads, bool backwards) {
    std::vector<ThreadSize> sizes;
    if (std::ranges::any_of(threads, [](const Thread& each) { return each.room() > 0 || each.width() > 0; })) {
        for (const Thread& thread : threads) {
            sizes.push_back({thread.room(), thread.width()});
        }
    }
    if (backwards) {
        std::ranges::reverse(sizes);
    }
    return sizes;
}

} // namespace

Cloth cloth_of(const Draft& draft, Origin origin) {
    Cloth cloth{weave(draft, origin), Palette(draft.warp.size()), Palette(draft.weft.size()),
                sizes_of(draft.warp, origin.right), sizes_of(draft.weft, !origin.top)};
    for (std::int64_t end = 0; end < std::ssize(draft.warp); ++end) {
        cloth.warp[origin.column_of(end, draft.size())] = draft.yarns[draft.warp[end].yarn];
    }
    for (std::int64_t pick = 0; pick < std::ssize(draft.weft); ++pick) {
        cloth.weft[origin.row_of(pick, draft.size())] = draft.yarns[draft.weft[pick].yarn];
    }
    return cloth;
}

void dye(Draft& draft, const Cloth& cloth, Origin origin) {
    const Palette before = std::exchange(draft.yarns, {});
    const auto names = std::exchange(draft.yarn_names, {});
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
    for (const auto& [yarn, name] : names) {
        if (std::ranges::count(draft.yarns, before[yarn]) > 0) {
            draft.yarn_names[yarn_of(before[yarn])] = name;
        }
    }
}

Draft draft_for(const Cloth& cloth, Origin origin) {
    Draft draft = draft_for(cloth.crossings, origin);
    dye(draft, cloth, origin);
    const auto measure = [](Thread& thread, ThreadSize size) {
        thread.spacing = size.spacing;
        thread.thickness = size.thickness;
    };
    for (std::int64_t end = 0; end < std::ssize(cloth.warp_sizes); ++end) {
        measure(draft.warp[end], cloth.warp_sizes[origin.column_of(end, draft.size())]);
    }
    for (std::int64_t pick = 0; pick < std::ssize(cloth.weft_sizes); ++pick) {
        measure(draft.weft[pick], cloth.weft_sizes[origin.row_of(pick, draft.size())]);
    }
    return draft;
}

Cloth mirrored(Cloth cloth) {
    std::ranges::reverse(cloth.warp);
    std::ranges::reverse(cloth.warp_sizes);
    std::vector<State> row(cloth.crossings.ends());
    for (std::int64_t y = 0; y < cloth.crossings.picks(); ++y) {
        cloth.crossings.read_pick(y, row);
        std::ranges::reverse(row);
        cloth.crossings.write_pick(y, row);
    }
    return cloth;
}

Pattern colour_effect(const Cloth& cloth) {
    Palette colours;
    for (const Palette* side : {&cloth.weft, &cloth.warp}) {
        for (const Colour colour : *side) {
            if (std::ranges::find(colours, colour) == colours.end()) {
                colours.push_back(colour);
                limits::colours.enforce(std::ssize(colours), "Give the draft fewer yarns.");
            }
        }
    }
    std::ranges::stable_sort(colours, std::greater{}, lightness);
    const auto state_for = [&](Colour colour) {
        return static_cast<State>(std::ranges::find(colours, colour) - colours.begin());
    };
    std::vector<State> ends(cloth.warp.size());
    std::ranges::transform(cloth.warp, ends.begin(), state_for);
    Grid cells = grid_of(cloth.crossings);
    for (std::int64_t y = 0; y < cells.height(); ++y) {
        std::ranges::transform(cells.row(y), ends, cells.row(y).begin(),
                               [pick = state_for(cloth.weft[y])](State up, State end) { return up != 0 ? end : pick; });
    }
    colours.resize(std::max<std::size_t>(2, colours.size()), colours.back());
    return pattern_of(Repeat(std::move(cells)), std::move(colours));
}

bool has_colour_effect(const Draft& draft) {
    const auto varies = [&](const std::vector<Thread>& threads) {
        return std::ranges::any_of(
            threads, [&](const Thread& each) { return draft.yarns[each.yarn] != draft.yarns[threads.front().yarn]; });
    };
    return varies(draft.warp) || varies(draft.weft);
}

} // namespace ayaori
