#include "ink/plate.hpp"

#include "scene/colour_sum.hpp"

#include <ayaori/core/detail/request/limits.hpp>

#include <fmt/ranges.h>

namespace ayaori {
namespace {

class InkedScene : public Scene {
public:
    explicit InkedScene(Inking shapes) {
        constexpr double roll_inches = 53 / 2.54;
        inking = std::make_shared<const Inking>(std::move(shapes));
        repeats = inking->repeats;
        dpi = to_point(inking->size).x / roll_inches;
        std::vector<std::string> used;
        for (std::size_t ink = 1; ink < inking->palette.size(); ++ink) {
            if (std::ranges::count(inking->marks, ink, &Inking::Mark::ink) > 0) {
                used.push_back(to_hex(inking->palette[ink]));
            }
        }
        facts = {{"Inks", fmt::format("{} on {}: {}", used.size(), to_hex(inking->palette[0]), fmt::join(used, " "))}};
    }

    [[nodiscard]] Size size() const override { return inking->size; }
    [[nodiscard]] Drawing drawing() const override { return inking->drawing(); }
    [[nodiscard]] Raster paint(PixelSize pixels, const Work& work) const override {
        return painted_in_parts(*this, pixels, work);
    }

    [[nodiscard]] PartPainter painter(PixelSize pixels) const override {
        const std::int64_t samples = samples_for(pixels);
        return [this, samples, sampler = InkSampler(*inking, {samples * pixels.width, samples * pixels.height})](
                   Offset top_left, Raster& part) {
            Grid inks({samples * part.width(), samples * part.height()});
            sampler.sample(samples * top_left, inks);
            for (std::int64_t y = 0; y < part.height(); ++y) {
                for (std::int64_t x = 0; x < part.width(); ++x) {
                    ColourSum sum;
                    for (std::int64_t row = 0; row < samples; ++row) {
                        for (const State ink : inks.row(y * samples + row).subspan(x * samples, samples)) {
                            sum.add(inking->palette[ink]);
                        }
                    }
                    part.at(x, y) = sum.mean(inking->palette[0]);
                }
            }
        };
    }
};

} // namespace

Plate::Plate(const InkScheme& scheme, Size size, Point extent, bool repeats)
    : scale_{to_point(size).x / extent.x, to_point(size).y / extent.y}, engraved_(scheme.engraved),
      line_(engraved_                    ? 1.15
            : scheme.palette.size() <= 3 ? 2
                                         : 1.45) {
    inking_ = {size, repeats, line_ * scale_.x, scheme.palette};
}

State Plate::ink_for(InkRole role) const {
    // With one ink or two, outlines and veins are cut back to the ground.
    // clang-format off
    constexpr std::array<std::array<State, 12>, 7> inks{{
    //   ground line outline behind leaf vein shade shade_vein stem petal blush heart
        {0,     1,   1,      1,     0,   1,   0,    1,         0,   0,    0,    0}, // engraved
        {0,     1,   0,      0,     1,   0,   1,    0,         1,   1,    1,    0},
        {0,     1,   0,      2,     1,   0,   1,    2,         1,   1,    2,    0},
        {0,     1,   1,      2,     3,   1,   1,    3,         3,   0,    2,    3},
        {0,     1,   1,      2,     3,   1,   3,    0,         3,   4,    2,    0},
        {0,     1,   1,      2,     3,   1,   5,    2,         4,   4,    2,    0},
        {0,     1,   1,      2,     3,   1,   5,    3,         5,   4,    6,    6},
    }};
    // clang-format on
    return inks[engraved_ ? 0 : inking_.palette.size() - 1][static_cast<std::size_t>(role)];
}

void Plate::body(InkRole role, std::vector<Path> rings) {
    std::vector<Path> outlines;
    for (const Path& ring : rings) {
        outlines.push_back(widened(ring, line_));
    }
    // In cells too coarse for lines, an engraved shape is left solid.
    add(ink_for(InkRole::outline), !engraved_ && prints(InkRole::outline) && prints(role), std::move(outlines));
    add(ink_for(role), engraved_, std::move(rings));
}

void Plate::hatch(InkRole role, const Path& ring, Point way, double weight, double start, double end) {
    std::vector<Path> lines;
    for (const auto& [from, to] : hatching(ring, way, pitch())) {
        if ((end - start) * length_of(to - from) > 1.5 * line_) {
            const Segment part{between(from, to, start), between(from, to, end)};
            lines.push_back(
                swelled(plotted(4, [&](double t) { return between(part[0], part[1], t); }), weight * line_));
        }
    }
    detail(role, std::move(lines));
}

void Plate::add(State ink, bool fine, std::vector<Path> rings) {
    std::erase_if(rings, [](const Path& ring) { return ring.size() < 3; });
    for (const Similarity& motion : rings.empty() ? std::span<Similarity>() : motions) {
        Inking::Mark mark{ink, fine, rings};
        for (Path& ring : mark.rings) {
            for (Point& point : ring) {
                // Rounded, so that the last bit of a sine does not reach the picture.
                const Point at = motion(point);
                point = {std::round(at.x * scale_.x * 1024) / 1024, std::round(at.y * scale_.y * 1024) / 1024};
            }
            if (signed_area(ring) < 0) {
                std::ranges::reverse(ring);
            }
            points_ += std::ssize(ring);
        }
        limits::inked_points.enforce(points_, "Make the leaves or the stones larger, or use fewer plants.");
        inking_.marks.push_back(std::move(mark));
    }
}

std::unique_ptr<Scene> Plate::finish() {
    return std::make_unique<InkedScene>(std::move(inking_));
}

} // namespace ayaori
