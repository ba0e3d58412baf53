#include "image/straighten.hpp"

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/core/detail/drawing/resampling.hpp>

#include <array>
#include <cmath>

namespace ayaori {
namespace {

using Lean = Perspective::Lean;

/// Where the lightness changes across one family of lines. Places run from -1 to 1 along the longer side.
struct Step {
    float across;
    float along;
    float weight;
};

std::vector<Step> steps_in(const Straightened& small, bool upright) {
    constexpr std::size_t most = 60'000;
    const auto [width, height] = small.picture.size();
    const auto level = [&](std::int64_t across, std::int64_t along) {
        return static_cast<float>(
                   lightness(upright ? small.picture.at(across, along) : small.picture.at(along, across))) /
               1000;
    };
    const Point middle =
        upright ? small.perspective.middle : Point{small.perspective.middle.y, small.perspective.middle.x};
    std::vector<Step> steps;
    for (std::int64_t along = 1; along + 1 < (upright ? height : width); along += 2) {
        for (std::int64_t across = 2; across + 2 < (upright ? width : height); ++across) {
            const auto rise = [&](std::int64_t at) { return std::abs(level(at + 1, along) - level(at - 1, along)); };
            const float own = rise(across);
            if (own > 8 && own >= rise(across - 1) && own > rise(across + 1) &&
                own > 2 * std::abs(level(across, along + 1) - level(across, along - 1))) {
                // A faint grid line says as much as the page's dark edge.
                steps.push_back(
                    {static_cast<float>((static_cast<double>(across) + 0.5 - middle.x) / small.perspective.unit),
                     static_cast<float>((static_cast<double>(along) + 0.5 - middle.y) / small.perspective.unit),
                     std::min(own, 30.0F)});
            }
        }
    }
    const auto stride = steps.size() / most + 1;
    std::erase_if(steps, [&, i = std::size_t{0}](const Step&) mutable { return i++ % stride != 0; });
    return steps;
}

/// How much the steps bunch when they are seen along lines of that lean, in `bins` to a unit.
double sharpness(std::span<const Step> steps, Lean lean, double bins) {
    std::vector<float> counts(static_cast<std::size_t>(5 * bins) + 2);
    for (const auto& [across, along, weight] : steps) {
        const double place =
            (std::clamp((across - lean.slope * along) / (1 + lean.spread * along), -2.5, 2.49) + 2.5) * bins;
        const auto bin = static_cast<std::size_t>(place);
        const auto past = static_cast<float>(place - static_cast<double>(bin));
        counts[bin] += weight * (1 - past);
        counts[bin + 1] += weight * past;
    }
    double sum = 0;
    for (std::size_t i = 2; i < counts.size(); ++i) {
        // Less than the square, or the page's one long edge would outweigh the chart's many lines.
        const double rise = std::abs(counts[i] - counts[i - 2]);
        sum += rise * std::sqrt(std::sqrt(rise));
    }
    return sum;
}

/// Within a small patch the lines are as good as parallel, so each patch votes on its own slope.
Lean rough_lean(const std::vector<Step>& steps, double bins) {
    constexpr int turns = 36;
    constexpr double turn = 0.01;
    std::map<std::pair<int, int>, std::vector<Step>> patches;
    for (const Step& step : steps) {
        patches[{static_cast<int>(5 * (step.across + 1)), static_cast<int>(4 * (step.along + 1))}].push_back(step);
    }
    std::vector<std::pair<Point, std::array<double, 2 * turns + 1>>> votes;
    for (const auto& [place, own] : patches) {
        auto& [middle, scores] = votes.emplace_back();
        middle = {(place.first + 0.5) / 5 - 1, (place.second + 0.5) / 4 - 1};
        for (int i = -turns; i <= turns; ++i) {
            scores[i + turns] = sharpness(own, {turn * i, 0}, bins);
        }
    }
    std::pair<double, Lean> best{-1, {}};
    for (int slope = -54; slope <= 54; ++slope) {
        for (int spread = -30; spread <= 30; ++spread) {
            const Lean lean{0.005 * slope, 0.01 * spread};
            double sum = 0;
            for (const auto& [middle, scores] : votes) {
                const double own =
                    std::clamp((lean.slope + lean.spread * middle.x) / (1 + lean.spread * middle.y) / turn + turns, 0.0,
                               2 * turns - 0.001);
                const auto i = static_cast<std::size_t>(own);
                sum += scores[i] + (own - static_cast<double>(i)) * (scores[i + 1] - scores[i]);
            }
            best = sum > best.first ? std::pair(sum, lean) : best;
        }
    }
    return best.second;
}

Lean lean_of(const Straightened& small, bool upright) {
    const auto steps = steps_in(small, upright);
    const double bins = small.perspective.unit;
    std::pair best{0.0, rough_lean(steps, bins)};
    for (const auto& [stride, reach] : {std::pair{1.5, 6}, {0.6, 2}, {0.2, 2}}) {
        const Lean start = best.second;
        for (int slope = -reach; slope <= reach; ++slope) {
            for (int spread = -reach; spread <= reach; ++spread) {
                const Lean lean{start.slope + stride * slope / bins, start.spread + 2 * stride * spread / bins};
                const double score = sharpness(steps, lean, bins);
                best = score > best.first ? std::pair(score, lean) : best;
            }
        }
    }
    return best.first > 1.05 * sharpness(steps, {}, bins) ? best.second : Lean{};
}

} // namespace

Point Perspective::operator()(Point place) const {
    const auto [u, v] = 1 / unit * (place - middle);
    const double depth = std::max(0.05, 1 - level.spread * u - upright.spread * v);
    return source_middle + source_unit / depth * Point{u + upright.slope * v, v + level.slope * u};
}

bool Perspective::is_square_on() const {
    return source_unit * std::max(std::abs(upright.slope) + std::abs(upright.spread),
                                  std::abs(level.slope) + std::abs(level.spread)) <
           1.5;
}

Perspective perspective_of(const Picture& picture) {
    const Straightened small = straightened(picture, {}, 900);
    Perspective perspective = small.perspective;
    perspective.upright = lean_of(small, true);
    perspective.level = lean_of(small, false);
    return perspective;
}

Straightened straightened(const Picture& picture, Perspective perspective, double longest) {
    const auto [width, height] = picture.size();
    const Point source = to_point(Size{width, height});
    perspective.source_middle = 0.5 * source;
    perspective.source_unit = std::max(source.x, source.y) / 2;
    perspective.unit = std::min(perspective.source_unit, longest / 2);
    // The corners of a turned picture reach out of its frame.
    const auto reach = [&](const Lean& lean) { return std::abs(lean.slope) + std::abs(lean.spread); };
    const Point size = perspective.unit / perspective.source_unit *
                       (source + Point{reach(perspective.upright) * source.y, reach(perspective.level) * source.x});
    Picture out({std::llround(std::max(1.0, size.x)), std::llround(std::max(1.0, size.y))});
    perspective.middle = 0.5 * to_point(Size{out.size().width, out.size().height});
    const auto seen = [&](Point at) {
        const Point inside{std::clamp(at.x - 0.5, 0.0, source.x - 1), std::clamp(at.y - 0.5, 0.0, source.y - 1)};
        const Offset corner{static_cast<std::int64_t>(inside.x), static_cast<std::int64_t>(inside.y)};
        const Point past = inside - to_point(corner);
        const auto along = [&](std::int64_t y) {
            const auto wash = [&](std::int64_t x) {
                return wash_of(
                    picture.at(std::min(x, picture.size().width - 1), std::min(y, picture.size().height - 1)));
            };
            return wash(corner.x) * static_cast<float>(1 - past.x) + wash(corner.x + 1) * static_cast<float>(past.x);
        };
        return along(corner.y) * static_cast<float>(1 - past.y) + along(corner.y + 1) * static_cast<float>(past.y);
    };
    const int samples = static_cast<int>(std::min(3.0, std::ceil(perspective.source_unit / perspective.unit / 1.5)));
    std::vector<Colour> row(out.size().width);
    for (std::int64_t y = 0; y < out.size().height; ++y) {
        for (std::int64_t x = 0; x < out.size().width; ++x) {
            Wash sum{};
            for (int i = 0; i < samples * samples; ++i) {
                sum +=
                    seen(perspective(to_point(Offset{x, y}) +
                                     1.0 / samples * (to_point(Offset{i % samples, i / samples}) + Point{0.5, 0.5})));
            }
            const Colour mean = colour_of(sum / static_cast<float>(samples * samples));
            row[x] = mean.alpha == 255 ? mean : on_white(mean);
        }
        out.set_row(y, row);
    }
    out.space = picture.space;
    out.lossy = true;
    return {std::move(out), perspective};
}

} // namespace ayaori
