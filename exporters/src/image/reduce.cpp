#include "image/reduce.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace ayaori {
namespace {

using Group = std::vector<ColourCount>;

/// Roughly how much the eye makes of a difference in red, green and blue.
constexpr std::array<int, 3> weights{3, 4, 2};

std::array<int, 3> channels_of(Colour colour) {
    return {colour.red, colour.green, colour.blue};
}

struct Moments {
    double count = 0;
    std::array<double, 3> sums{};

    void add(const ColourCount& each, double sign = 1) {
        count += sign * static_cast<double>(each.count);
        for (std::size_t i = 0; i < sums.size(); ++i) {
            sums[i] += sign * static_cast<double>(each.count * channels_of(each.colour)[i]);
        }
    }

    /// The larger this is, summed over groups, the smaller the squared error of their means.
    [[nodiscard]] double merit() const {
        return (weights[0] * sums[0] * sums[0] + weights[1] * sums[1] * sums[1] + weights[2] * sums[2] * sums[2]) /
               count;
    }

    [[nodiscard]] Colour mean() const {
        const auto channel = [&](std::size_t i) { return static_cast<std::uint8_t>(std::lround(sums[i] / count)); };
        return {channel(0), channel(1), channel(2)};
    }
};

Moments moments_of(const Group& group) {
    Moments moments;
    for (const ColourCount& each : group) {
        moments.add(each);
    }
    return moments;
}

/// A group, in the order in which it is best cut, and what the cut gains.
struct Cut {
    Group group;
    std::ptrdiff_t at = 0;
    double gain = -1;
};

Cut best_cut(Group group) {
    const Moments whole = moments_of(group);
    Cut best{group};
    for (std::size_t axis = 0; axis < 3; ++axis) {
        std::ranges::stable_sort(group, {}, [axis](const ColourCount& each) { return channels_of(each.colour)[axis]; });
        Moments before;
        Moments after = whole;
        const double gain_so_far = best.gain;
        for (std::ptrdiff_t at = 1; at < std::ssize(group); ++at) {
            before.add(group[at - 1]);
            after.add(group[at - 1], -1);
            if (const double gain = before.merit() + after.merit() - whole.merit(); gain > best.gain) {
                best.at = at;
                best.gain = gain;
            }
        }
        if (best.gain > gain_so_far) {
            best.group = group;
        }
    }
    return best;
}

Palette means_of(const std::vector<Group>& groups) {
    Palette means(groups.size());
    std::ranges::transform(groups, means.begin(), [](const Group& group) { return moments_of(group).mean(); });
    return means;
}

/// Squared, and nine times that of two greys.
int distance(Colour a, Colour b) {
    const auto squared = [from = channels_of(a), to = channels_of(b)](std::size_t i) {
        return weights[i] * (from[i] - to[i]) * (from[i] - to[i]);
    };
    return squared(0) + squared(1) + squared(2);
}

/// How far from `palette` all but one in 200 of `colours` stay.
double noise_about(const Palette& palette, std::span<const ColourCount> colours) {
    std::vector<double> distances;
    for (const ColourCount& each : colours) {
        distances.push_back(distance_between(each.colour, palette[nearest_in(palette, each.colour)]));
    }
    const auto far = distances.end() - 1 - std::ssize(distances) / 200;
    std::ranges::nth_element(distances, far);
    return *far;
}

} // namespace

double distance_between(Colour a, Colour b) {
    return std::sqrt(distance(a, b)) / 3;
}

double spread_of(std::span<const ColourCount> colours) {
    return noise_about(reduced(colours, 1), colours);
}

std::int64_t likeliest_count(std::span<const ColourCount> colours) {
    constexpr std::size_t most = 12;
    std::pair<double, std::int64_t> best{0, 2};
    for (std::size_t count = 2; count <= std::min(most, colours.size()); ++count) {
        const Palette palette = reduced(colours, count);
        double closest = 255;
        for (std::size_t i = 0; i < palette.size() * palette.size(); ++i) {
            closest =
                i / palette.size() == i % palette.size()
                    ? closest
                    : std::min(closest, distance_between(palette[i / palette.size()], palette[i % palette.size()]));
        }
        if (const double parting = closest / (noise_about(palette, colours) + 3); parting > best.first) {
            best = {parting, std::ssize(palette)};
        }
    }
    return best.second;
}

std::size_t nearest_in(const Palette& palette, Colour colour) {
    return std::ranges::min_element(palette, {}, [colour](Colour other) { return distance(colour, other); }) -
           palette.begin();
}

std::optional<std::int64_t> count_under_noise(std::span<const ColourCount> colours) {
    constexpr std::size_t most = 12;
    constexpr int loudest = 9 * 28 * 28;
    for (std::size_t count = 2; count <= std::min(most, colours.size()); ++count) {
        const Palette palette = reduced(colours, count);
        int noise = 0;
        for (const ColourCount& each : colours) {
            noise = std::max(noise, distance(each.colour, palette[nearest_in(palette, each.colour)]));
        }
        const auto is_apart = [&](Colour a) {
            return std::ranges::all_of(palette, [&](Colour b) { return a == b || distance(a, b) > 6 * noise; });
        };
        if (noise <= loudest && std::ranges::all_of(palette, is_apart)) {
            return std::ssize(palette);
        }
    }
    return std::nullopt;
}

bool are_soft_edges(std::vector<ColourCount> colours) {
    if (colours.size() < 4) {
        return false;
    }
    std::ranges::stable_sort(colours, std::greater{}, &ColourCount::count);
    const auto apart = [](const ColourCount& a, const ColourCount& b) {
        return std::sqrt(distance(a.colour, b.colour));
    };
    return std::ranges::all_of(colours, [&](const ColourCount& each) {
        return apart(colours[0], each) + apart(each, colours[1]) < 1.02 * apart(colours[0], colours[1]);
    });
}

Palette reduced(std::span<const ColourCount> colours, std::size_t most) {
    std::vector<Cut> cuts{best_cut({colours.begin(), colours.end()})};
    while (cuts.size() < std::min(most, colours.size())) {
        Cut& cut = *std::ranges::max_element(cuts, {}, &Cut::gain);
        Cut second = best_cut({cut.group.begin() + cut.at, cut.group.end()});
        cut = best_cut({cut.group.begin(), cut.group.begin() + cut.at});
        cuts.push_back(std::move(second));
    }
    std::vector<Group> groups(cuts.size());
    std::ranges::transform(cuts, groups.begin(), &Cut::group);
    // Lloyd's rounds mend what cuts along the axes leave crooked.
    for (int round = 0; round < 6; ++round) {
        const Palette means = means_of(groups);
        groups.assign(means.size(), {});
        for (const ColourCount& each : colours) {
            groups[nearest_in(means, each.colour)].push_back(each);
        }
        std::erase_if(groups, [](const Group& group) { return group.empty(); });
    }
    Palette palette = means_of(groups);
    for (std::size_t i = 0; i < groups.size(); ++i) {
        const ColourCount commonest = std::ranges::max(groups[i], {}, &ColourCount::count);
        if (4 * static_cast<double>(commonest.count) >= moments_of(groups[i]).count) {
            palette[i] = commonest.colour;
        }
    }
    return palette;
}

} // namespace ayaori
