#include "photograph/shading.hpp"

#include "photograph/diffusion.hpp"

#include <cmath>

namespace ayaori {
namespace {

/// The picks of a repeat, each as far as can be from those before it.
std::vector<std::int64_t> scattered_picks(std::int64_t picks) {
    std::vector<std::int64_t> order;
    for (std::int64_t parts = 1; std::ssize(order) < picks; parts *= 2) {
        for (std::int64_t part = 0; part < parts; ++part) {
            if (const auto pick = part * picks / parts; std::ranges::count(order, pick) == 0) {
                order.push_back(pick);
            }
        }
    }
    return order;
}

/// For each tone, its place among the weaves: 2.5 is halfway from the third to the fourth.
std::array<float, 256> places_of(const ToneCurve& curve, const Shading& shading) {
    // Yarns of one tone still show the picture by their sheen.
    const bool alike = shading.warp == shading.weft;
    const double warp = mixing_value(alike ? 0 : shading.warp);
    const double weft = mixing_value(alike ? 255 : shading.weft);
    std::vector<double> values;
    for (const Repeat& weave : shading.weaves) {
        const double up = static_cast<double>(weave.block().census()[1]) / static_cast<double>(weave.block().area());
        values.push_back(weft + up * (warp - weft));
    }
    const auto tone_for = [](double value) { return std::round(4096 * 255 * std::cbrt(value * value)) / 4096; };
    const double darkest = tone_for(std::min(values.front(), values.back()));
    const double lightest = tone_for(std::max(values.front(), values.back()));
    std::array<float, 256> places{};
    for (std::size_t tone = 0; tone < places.size(); ++tone) {
        const double value = mixing_value(darkest + curve[tone] * (lightest - darkest));
        double place = 0;
        for (std::size_t i = 1; i < values.size(); ++i) {
            place += std::clamp((value - values[i - 1]) / (values[i] - values[i - 1]), 0.0, 1.0);
        }
        places[tone] = static_cast<float>(place);
    }
    return places;
}

/// Turns `tones` into weaves. Only the crossings at which two neighbouring weaves differ can pay what is owed.
void diffuse(Grid& tones, const std::array<float, 256>& places, const std::vector<Repeat>& weaves) {
    const Grid& repeat = weaves.front().block();
    // For each crossing of the repeat, the first weave that raises it.
    Grid raised_from(repeat.size());
    for (const Repeat& weave : weaves) {
        for (std::int64_t i = 0; i < repeat.area(); ++i) {
            const Offset at{i % repeat.width(), i / repeat.width()};
            raised_from[at] = static_cast<State>(raised_from[at] + 1 - weave.block()[at]);
        }
    }
    // What is owed lies spread over all the crossings between two of those.
    const auto gain = static_cast<float>(weaves.size()) / 2;
    const auto last = static_cast<int>(weaves.size()) - 2;
    Diffusion diffusion(tones.width());
    for (std::int64_t y = 0; y < tones.height(); ++y) {
        const auto row = tones.row(y);
        const auto firsts = raised_from.row(y % repeat.height());
        for (std::int64_t i = 0; i < tones.width(); ++i) {
            const auto x = diffusion.column(i);
            const float place = places[row[x]];
            int weave = std::min(last, static_cast<int>(place));
            float owed = diffusion.owed(x);
            if (firsts[static_cast<std::uint32_t>(x) % static_cast<std::uint32_t>(firsts.size())] == weave + 1) {
                const float part = place - static_cast<float>(weave);
                weave += part > 0.999F || (part > 0.001F && part + gain * owed > 0.5F) ? 1 : 0;
                owed += place - static_cast<float>(weave);
            }
            row[x] = static_cast<State>(weave);
            diffusion.pass_on(x, owed);
        }
        diffusion.end_row();
    }
}

} // namespace

std::vector<Repeat> shade_weaves(const std::vector<std::int64_t>& points, std::int64_t count) {
    const auto ends = std::ssize(points);
    const auto order = scattered_picks(ends);
    // Whole shades, with the same in every pick, are the smoothest, and are taken while there are enough.
    const auto step = count < ends ? ends : 1;
    const auto steps = (most_shades(ends) - 1) / step;
    std::vector<Repeat> weaves;
    for (std::int64_t shade = 0; shade < count; ++shade) {
        Grid block({ends, ends});
        const auto raised = ends + step * ((2 * shade * steps + count - 1) / (2 * (count - 1)));
        for (std::int64_t i = 0; i < raised; ++i) {
            const auto pick = order[i % ends];
            block[{(points[pick] + i / ends) % ends, pick}] = 1;
        }
        weaves.emplace_back(std::move(block));
    }
    return weaves;
}

Grid shaded(const CropArea& cutout, Size size, const ToneCurve& curve, const Shading& shading, const Work& work) {
    const auto places = places_of(curve, shading);
    std::array<State, 256> states{};
    for (std::size_t tone = 0; tone < states.size(); ++tone) {
        states[tone] = shading.diffuse ? static_cast<State>(tone) : static_cast<State>(std::lround(places[tone]));
    }
    Grid cells(size);
    resample(cutout, size, work, [&](std::int64_t y, std::span<const Colour> row) {
        std::ranges::transform(row, cells.row(y).begin(), [&](Colour colour) { return states[tone_of(colour)]; });
    });
    if (shading.diffuse) {
        diffuse(cells, places, shading.weaves);
    }
    return cells;
}

} // namespace ayaori
