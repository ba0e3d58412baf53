#include "print/ink_layers.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>

namespace ayaori {
namespace {

/// The part of `ring` where dot(point, way) is at least `least`.
Path clipped(const Path& ring, Point way, double least) {
    Path inside;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point next = ring[(i + 1) % ring.size()];
        const double here = dot(ring[i], way) - least;
        const double there = dot(next, way) - least;
        if (here >= 0) {
            inside.push_back(ring[i]);
        }
        if ((here >= 0) != (there >= 0)) {
            inside.push_back(ring[i] + here / (here - there) * (next - ring[i]));
        }
    }
    return inside;
}

} // namespace

std::vector<InkLayer> layers_of(const Inking& inking, double margin) {
    // The top layer over each cell of a coarse grid. It wraps round, so that all copies of a mark share a layer.
    constexpr std::int64_t cells = 256;
    std::vector<std::size_t> tops(cells * cells);
    const Point size = to_point(inking.size);
    const auto for_each_top = [&](const Inking::Mark& mark, const auto& visit) {
        const auto cell = [](double share) { return static_cast<std::int64_t>(std::floor(share * cells)); };
        for (const Path& ring : mark.rings) {
            const Box box = box_of({&ring, 1});
            for (auto y = cell(box.least.y / size.y); y <= cell(box.most.y / size.y); ++y) {
                for (auto x = cell(box.least.x / size.x); x <= cell(box.most.x / size.x); ++x) {
                    visit(tops[mod(y, cells) * cells + mod(x, cells)]);
                }
            }
        }
    };
    std::vector<InkLayer> layers;
    for (const Inking::Mark& mark : inking.marks) {
        std::size_t index = 0;
        for_each_top(mark, [&](std::size_t top) { index = std::max(index, top); });
        while (index < layers.size() && layers[index].ink != mark.ink) {
            ++index;
        }
        if (index == layers.size()) {
            layers.push_back({mark.ink});
        }
        for_each_top(mark, [&](std::size_t& top) { top = index; });
        for (const Path& ring : mark.rings) {
            for (const Point moved : inking.copies_of(box_of({&ring, 1}), margin)) {
                Path copy = ring;
                std::ranges::for_each(copy, [&](Point& point) { point = point + moved; });
                copy = clipped(clipped(copy, {1, 0}, -margin), {-1, 0}, -size.x - margin);
                copy = clipped(clipped(copy, {0, 1}, -margin), {0, -1}, -size.y - margin);
                if (copy.size() > 2) {
                    layers[index].rings.push_back(std::move(copy));
                }
            }
        }
    }
    std::erase_if(layers, [](const InkLayer& layer) { return layer.rings.empty(); });
    return layers;
}

} // namespace ayaori
