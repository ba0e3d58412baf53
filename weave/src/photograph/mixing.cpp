#include "photograph/mixing.hpp"

#include "photograph/diffusion.hpp"
#include "weaving/units.hpp"

#include <limits>
#include <map>
#include <numeric>
#include <ranges>

#include <glm/geometric.hpp>
#include <glm/vec3.hpp>

namespace ayaori {
namespace {

/// Of each yarn; together 1.
using Shares = std::array<float, most_wefts>;

/// Lightness, and two differences of colour. A picture is known by its lightness, so that counts for more.
glm::dvec3 mixing_place(glm::dvec3 channels) {
    const glm::dvec3 value{mixing_value(channels.x), mixing_value(channels.y), mixing_value(channels.z)};
    const double light = glm::dot(value, {0.299, 0.587, 0.114});
    return {1.6 * light, value.x - light, 0.7 * (value.z - light)};
}

glm::dvec3 channels_of(Colour colour) {
    return {colour.red, colour.green, colour.blue};
}

double squared(glm::dvec3 way) {
    return glm::dot(way, way);
}

/// Finds the shares of some yarns that come nearest to a photograph's colour.
class Mixer {
public:
    /// The photograph's black and white become the darkest and the lightest of `range`.
    Mixer(const Palette& yarns, const Palette& range, const ToneCurve& curve)
        : curve_(curve), darkest_(tone_of(std::ranges::min(range, {}, tone_of))),
          lightest_(tone_of(std::ranges::max(range, {}, tone_of))) {
        for (const Colour yarn : yarns) {
            places_.push_back(mixing_place(channels_of(yarn)));
        }
    }

    struct Mix {
        Shares shares{};
        double miss = 0;
    };

    [[nodiscard]] Mix mix(Colour colour) const {
        // Of two mixes that give one colour, that of the nearer yarns is the less speckled.
        constexpr double speckle = 0.04;
        // The binding warp dulls every colour.
        constexpr double vividness = 1.25;
        const double tone = tone_of(colour);
        const glm::dvec3 wanted = mixing_place(vividness * (channels_of(colour) - tone) + darkest_ +
                                               curve_[tone_of(colour)] * (lightest_ - darkest_));
        const auto count = places_.size();
        std::array<double, most_wefts> distances{};
        std::array<double, most_wefts> shares{};
        std::size_t nearest = 0;
        for (std::size_t i = 0; i < count; ++i) {
            distances[i] = squared(places_[i] - wanted);
            nearest = distances[i] < distances[nearest] ? i : nearest;
        }
        shares[nearest] = 1;
        glm::dvec3 off = places_[nearest] - wanted;
        // The cost is convex, so it is least once no share is worth moving from one yarn to another.
        double moved = 1;
        for (int round = 0; round < 40 && moved > 1e-3; ++round) {
            moved = 0;
            for (std::size_t from = 0; from < count; ++from) {
                for (std::size_t to = 0; to < count && shares[from] > 0; ++to) {
                    const glm::dvec3 way = places_[to] - places_[from];
                    const double slope = 2 * glm::dot(off, way) + speckle * (distances[to] - distances[from]);
                    const double step = slope < 0 ? std::min(shares[from], -slope / (2 * squared(way))) : 0;
                    shares[from] -= step;
                    shares[to] += step;
                    off += step * way;
                    moved += step;
                }
            }
        }
        Mix found{.miss = squared(off) +
                          speckle * std::inner_product(shares.begin(), shares.end(), distances.begin(), 0.0)};
        std::ranges::transform(shares, found.shares.begin(), [](double share) { return static_cast<float>(share); });
        return found;
    }

private:
    const ToneCurve& curve_;
    double darkest_;
    double lightest_;
    std::vector<glm::dvec3> places_;
};

/// Colours are matched at so many bits a channel.
std::uint32_t bin_of(Colour colour, unsigned bits) {
    const unsigned lost = 8 - bits;
    return ((unsigned{colour.red} >> lost << bits | unsigned{colour.green} >> lost) << bits) |
           unsigned{colour.blue} >> lost;
}

Colour colour_of_bin(std::uint32_t bin, unsigned bits) {
    const unsigned most = (1U << bits) - 1;
    const auto channel = [&](unsigned place) {
        return static_cast<std::uint8_t>((bin >> (place * bits) & most) * 255 / most);
    };
    return {channel(2), channel(1), channel(0)};
}

/// The shares of each colour that a photograph has, found when first asked for.
class MixTable {
public:
    explicit MixTable(Mixer mixer) : mixer_(std::move(mixer)), places_(1U << (3 * bits)) {}

    [[nodiscard]] Shares operator[](Colour colour) {
        const auto bin = bin_of(colour, bits);
        if (places_[bin] == 0) {
            shares_.push_back(mixer_.mix(colour_of_bin(bin, bits)).shares);
            places_[bin] = static_cast<std::uint32_t>(shares_.size());
        }
        return shares_[places_[bin] - 1];
    }

private:
    static constexpr unsigned bits = 6;

    Mixer mixer_;
    std::vector<std::uint32_t> places_;
    std::vector<Shares> shares_;
};

void mix_by_diffusion(const Raster& picture, MixTable& table, std::size_t yarns, Grid& cells) {
    std::vector diffusions(yarns, Diffusion(cells.width()));
    for (std::int64_t y = 0; y < cells.height(); ++y) {
        for (std::int64_t i = 0; i < cells.width(); ++i) {
            const auto x = diffusions.front().column(i);
            Shares due = table[picture.at(x, y)];
            std::pair<float, std::size_t> most{std::numeric_limits<float>::lowest(), 0};
            for (std::size_t yarn = 0; yarn < yarns; ++yarn) {
                // A yarn that has no part in this colour would be a speck.
                const bool has_part = due[yarn] > 0;
                due[yarn] += diffusions[yarn].owed(x);
                most = has_part ? std::max(most, {due[yarn], yarn}) : most;
            }
            cells[{x, y}] = static_cast<State>(most.second);
            for (std::size_t yarn = 0; yarn < yarns; ++yarn) {
                diffusions[yarn].pass_on(x, std::clamp(due[yarn] - (yarn == most.second ? 1.0F : 0.0F), -1.0F, 1.0F));
            }
        }
        std::ranges::for_each(diffusions, &Diffusion::end_row);
    }
}

/// The yarns take the places of a satin in turn, from dark to light, so that a plain area is a regular weave.
void mix_in_order(const Raster& picture, MixTable& table, const Mixing& mixing, Grid& cells) {
    std::vector<State> order(mixing.yarns.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](State yarn) { return lightness(mixing.yarns[yarn]); });
    const auto steps = mixing.shades - 1;
    std::vector<float> thresholds(steps);
    for (std::int64_t i = 0; i < steps; ++i) {
        thresholds[i] = (static_cast<float>(i) + 0.5F) / static_cast<float>(steps);
    }
    // The fractions of the plastic number spread each count of places evenly.
    const Offset move{std::max<std::int64_t>(1, (755 * steps + 500) / 1000), (570 * steps + 500) / 1000};
    const auto across = std::gcd(std::gcd(move.x, move.y), steps) == 1 ? move.x : move.x - 1;
    for (std::int64_t y = 0; y < cells.height(); ++y) {
        for (std::int64_t x = 0, place = y * move.y % steps; x < cells.width(); ++x) {
            const Shares shares = table[picture.at(x, y)];
            auto yarn = static_cast<State>(std::ranges::max_element(shares) - shares.begin());
            float left = thresholds[place];
            for (std::size_t i = 0; steps > 1 && i < order.size() && left > 0; ++i) {
                left -= shares[order[i]];
                yarn = left <= 0 ? order[i] : yarn;
            }
            cells[{x, y}] = yarn;
            place += across - (place + across >= steps ? steps : 0);
        }
    }
}

} // namespace

Palette best_yarns(const Palette& owned, std::int64_t count, const Palette& sample, const ToneCurve& curve) {
    constexpr unsigned bits = 4;
    constexpr std::size_t most_colours = 300;
    std::map<std::uint32_t, std::int64_t> bins;
    for (const Colour colour : sample) {
        ++bins[bin_of(colour, bits)];
    }
    std::vector<std::pair<std::uint32_t, std::int64_t>> common(bins.begin(), bins.end());
    std::ranges::stable_sort(common, std::greater{}, [](const auto& each) { return each.second; });
    common.resize(std::min(common.size(), most_colours));
    const auto colours_of = [&](const std::vector<std::size_t>& chosen) {
        Palette yarns(chosen.size());
        std::ranges::transform(chosen, yarns.begin(), [&](std::size_t yarn) { return owned[yarn]; });
        return yarns;
    };
    std::vector<std::size_t> chosen;
    // Each place takes the best yarn beside those before it, and is then chosen twice more beside all the others.
    for (std::int64_t turn = 0; turn < 3 * count; ++turn) {
        if (turn >= count) {
            chosen.erase(chosen.begin());
        }
        std::pair<double, std::size_t> best{std::numeric_limits<double>::max(), 0};
        for (std::size_t yarn = 0; yarn < owned.size(); ++yarn) {
            if (std::ranges::count(chosen, yarn) == 0) {
                chosen.push_back(yarn);
                const Mixer mixer(colours_of(chosen), owned, curve);
                double miss = 0;
                for (const auto& [bin, pixels] : common) {
                    miss += static_cast<double>(pixels) * mixer.mix(colour_of_bin(bin, bits)).miss;
                }
                best = std::min(best, {miss, yarn});
                chosen.pop_back();
            }
        }
        chosen.push_back(best.second);
    }
    std::ranges::sort(chosen);
    return colours_of(chosen);
}

Grid mixed(const CropArea& cutout, Size size, const ToneCurve& curve, const Mixing& mixing, const Work& work) {
    Raster picture({size.width, size.height});
    resample(cutout, size, work,
             [&](std::int64_t y, std::span<const Colour> row) { std::ranges::copy(row, picture.row(y).begin()); });
    MixTable table(Mixer(mixing.yarns, mixing.yarns, curve));
    Grid cells(size);
    if (mixing.diffuse) {
        mix_by_diffusion(picture, table, mixing.yarns.size(), cells);
    } else {
        mix_in_order(picture, table, mixing, cells);
    }
    return cells;
}

} // namespace ayaori
