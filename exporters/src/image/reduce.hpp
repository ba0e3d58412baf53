#pragma once

#include <ayaori/core/palette.hpp>

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <span>

namespace ayaori {

struct ColourCount {
    Colour colour;
    std::int64_t count;
};

/// At most `most` opaque colours that stand for `colours`, which differ. Where one colour makes up much of a group,
/// it stands for the group as it is, so a drawing keeps its inks however soft its edges.
[[nodiscard]] Palette reduced(std::span<const ColourCount> colours, std::size_t most);

/// How many colours there are, if `colours` are a few that noise has scattered, each well apart from the others.
[[nodiscard]] std::optional<std::int64_t> count_under_noise(std::span<const ColourCount> colours);

/// The number that parts them best, where noise leaves no clear answer.
[[nodiscard]] std::int64_t likeliest_count(std::span<const ColourCount> colours);

/// How far all but a few lie from their mean.
[[nodiscard]] double spread_of(std::span<const ColourCount> colours);

/// The largest difference in red, green or blue.
[[nodiscard]] inline int channel_step(Colour a, Colour b) {
    return std::max({std::abs(a.red - b.red), std::abs(a.green - b.green), std::abs(a.blue - b.blue)});
}

/// For two greys, the levels between them.
[[nodiscard]] double distance_between(Colour a, Colour b);

/// Whether all but the two commonest are blends of those two, as on soft edges.
[[nodiscard]] bool are_soft_edges(std::vector<ColourCount> colours);

[[nodiscard]] std::size_t nearest_in(const Palette& palette, Colour colour);

} // namespace ayaori
