#include "photograph/tones.hpp"

#include <algorithm>
#include <cmath>

namespace ayaori {

double mixing_value(double channel) {
    const double share = std::clamp(channel / 255, 0.0, 1.0);
    return share * std::sqrt(share);
}

Palette sample_of(const CropArea& cutout) {
    // A prime, so that the places do not keep step with a pattern.
    constexpr std::int64_t most_each_way = 199;
    const Size count{std::min(most_each_way, cutout.size.width), std::min(most_each_way, cutout.size.height)};
    Palette sample;
    for (std::int64_t y = 0; y < count.height; ++y) {
        const auto row = cutout.row((2 * y + 1) * cutout.size.height / (2 * count.height));
        for (std::int64_t x = 0; x < count.width; ++x) {
            sample.push_back(on_white(row[(2 * x + 1) * cutout.size.width / (2 * count.width)]));
        }
    }
    return sample;
}

Levels levels_for(const Palette& sample) {
    // A narrower range is a plain surface, and stretching it would only weave its noise.
    constexpr int least_range = 16;
    std::vector<int> tones(sample.size());
    std::ranges::transform(sample, tones.begin(), tone_of);
    std::ranges::sort(tones);
    const auto clipped = tones.size() / 100;
    Levels levels{tones[clipped], tones[tones.size() - 1 - clipped]};
    if (levels.white - levels.black < least_range) {
        return {};
    }
    // A black or a white backdrop says nothing of how the subject was lit.
    const int edge = (levels.white - levels.black) / 25;
    std::erase_if(tones, [&](int tone) { return tone <= levels.black + edge || tone >= levels.white - edge; });
    if (tones.size() > sample.size() / 10) {
        const double middle =
            static_cast<double>(tones[tones.size() / 2] - levels.black) / (levels.white - levels.black);
        // Halfway to the gamma that would centre them, so that a night stays a night.
        levels.gamma = std::round(20 * std::clamp(std::sqrt(-std::log2(middle)), 0.7, 1.4)) / 20;
    }
    return levels;
}

std::int64_t contrast_for(const Palette& sample, Levels levels) {
    // The mean distance from the middle of tones that are spread evenly.
    constexpr double even = 0.25;
    constexpr std::int64_t most = 50;
    std::array<double, 256> shares{};
    for (const Colour colour : sample) {
        shares[tone_of(colour)] += 1 / static_cast<double>(sample.size());
    }
    for (std::int64_t contrast = 0; contrast < most; contrast += 5) {
        const ToneCurve curve = tone_curve(levels, contrast);
        double spread = 0;
        for (std::size_t tone = 0; tone < curve.size(); ++tone) {
            spread += shares[tone] * std::abs(curve[tone] - 0.5);
        }
        if (spread > even - 0.005) {
            return contrast;
        }
    }
    return most;
}

ToneCurve tone_curve(Levels levels, std::int64_t contrast) {
    const double strength = static_cast<double>(contrast) / 100;
    ToneCurve curve{};
    for (int tone = 0; tone < std::ssize(curve); ++tone) {
        const double within = static_cast<double>(tone - levels.black) / (levels.white - levels.black);
        const double t = std::pow(std::clamp(within, 0.0, 1.0), 1 / levels.gamma);
        const auto steep = [](double at) { return at * at * (3 - 2 * at); };
        const double bent = t + strength * (strength > 0 ? steep(steep(t)) - t : (t - 0.5) / 2);
        // Rounded, so that the last bit of a power cannot change a crossing.
        curve[tone] = std::round(4096 * bent) / 4096;
    }
    return curve;
}

} // namespace ayaori
