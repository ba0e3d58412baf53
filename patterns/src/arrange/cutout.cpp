#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/arrange/cutout.hpp>

#include <memory>

#include <fmt/format.h>
#include <png.h>

namespace ayaori {
namespace {

struct Spot {
    Point at;
    /// To the nearest clear cell.
    double depth;
};

/// The middles of the squares of side `cell` in which something shows, the deepest first. Places are in cells.
std::vector<Spot> spots_of(const Raster& picture, std::int64_t cell) {
    constexpr int faintest = 8;
    Grid solid({ceil_div(picture.width(), cell) + 2, ceil_div(picture.height(), cell) + 2});
    for (std::int64_t y = 0; y < picture.height(); ++y) {
        for (std::int64_t x = 0; x < picture.width(); ++x) {
            if (picture.at(x, y).alpha >= faintest) {
                solid[{x / cell + 1, y / cell + 1}] = 1;
            }
        }
    }
    std::vector<Spot> spots;
    std::vector<Point> shore;
    for (std::int64_t y = 1; y + 1 < solid.height(); ++y) {
        for (std::int64_t x = 1; x + 1 < solid.width(); ++x) {
            if (solid[{x, y}] == 0) {
                continue;
            }
            spots.push_back({to_point(Offset{x, y}) - Point{0.5, 0.5}, 0});
            for (const Offset step : {Offset{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
                if (solid[Offset{x, y} + step] == 0) {
                    shore.push_back(spots.back().at + to_point(step));
                }
            }
        }
    }
    for (Spot& spot : spots) {
        double least = 1e9;
        for (const Point clear : shore) {
            least = std::min(least, dot(clear - spot.at, clear - spot.at));
        }
        spot.depth = std::sqrt(least);
    }
    std::ranges::stable_sort(spots, std::greater(), &Spot::depth);
    return spots;
}

/// Each disc stands on the deepest spot that is still bare, and passes the outline by `slack` at most.
std::vector<Disc> cover_of(std::vector<Spot> spots, double slack) {
    std::vector<Disc> discs;
    while (!spots.empty()) {
        const Spot deepest = spots.front();
        double farthest = 0;
        std::erase_if(spots, [&](const Spot& spot) {
            const double away = length_of(spot.at - deepest.at);
            const bool covered = away <= deepest.depth + slack;
            farthest = covered ? std::max(farthest, away) : farthest;
            return covered;
        });
        // Half a diagonal more takes in the whole of each cell.
        discs.push_back({deepest.at, farthest + 0.71});
    }
    return discs;
}

std::string from_base64(std::string_view text) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::array<std::uint8_t, 256> values{};
    for (std::size_t i = 0; i < digits.size(); ++i) {
        values[static_cast<std::uint8_t>(digits[i])] = static_cast<std::uint8_t>(i);
    }
    std::string bytes;
    std::uint32_t bits = 0;
    unsigned count = 0;
    for (const char digit : text.substr(0, text.find('='))) {
        bits = bits << 6U | values[static_cast<std::uint8_t>(digit)];
        if (count += 6; count >= 8) {
            bytes += static_cast<char>(bits >> (count -= 8));
        }
    }
    return bytes;
}

/// `pixels` counts those of all the motifs so far.
Raster motif_picture(std::string_view motif, std::int64_t& pixels) {
    constexpr std::string_view lead = "data:image/png;base64,";
    if (!motif.starts_with(lead)) {
        if (std::ranges::count(leaf_names(), motif) == 0) {
            throw Error(
                fmt::format("It is neither a PNG's data URL nor one of {}. Give the pictures to 'ayaori arrange'.",
                            listed(leaf_names(), "and")));
        }
        Raster leaf = painted_leaf(motif);
        limits::motif_pixels.enforce(pixels += leaf.width() * leaf.height(), "Use fewer motifs.");
        return leaf;
    }
    const std::string file = from_base64(motif.substr(lead.size()));
    png_image image{.version = PNG_IMAGE_VERSION};
    const std::unique_ptr<png_image, void (*)(png_image*)> freed(&image, png_image_free);
    const auto expect = [](int sound) {
        if (sound == 0) {
            throw Error("Its picture is damaged. Arrange the motifs again, from their files.");
        }
    };
    expect(png_image_begin_read_from_memory(&image, file.data(), file.size()));
    limits::motif_pixels.enforce(pixels += std::int64_t{image.width} * image.height,
                                 "Use fewer motifs, or smaller ones.");
    Raster picture({image.width, image.height});
    image.format = PNG_FORMAT_RGBA;
    expect(png_image_finish_read(&image, nullptr, picture.pixels().data(), 0, nullptr));
    return picture;
}

} // namespace

Cutout::Cutout(Raster picture) : picture_(std::move(picture)) {
    // The time to pack goes by the square of this.
    constexpr std::size_t most_discs = 72;
    const auto cell = ceil_div(std::max(picture_.width(), picture_.height()), 140);
    const auto spots = spots_of(picture_, cell);
    if (spots.empty()) {
        throw Error("Nothing shows in it. Give a picture that is not all clear.");
    }
    for (double slack = 0.5; discs_.empty() || discs_.size() > most_discs; slack *= 1.3) {
        discs_ = cover_of(spots, slack);
    }
    for (Disc& disc : discs_) {
        disc = {static_cast<double>(cell) * disc.centre - 0.5 * size(), static_cast<double>(cell) * disc.radius};
        reach_ = std::max(reach_, length_of(disc.centre) + disc.radius);
    }
}

double Cutout::area(double margin) const {
    constexpr int steps = 24;
    const double step = (reach_ + margin) / steps;
    double sum = 0;
    for (int y = -steps; y < steps; ++y) {
        for (int x = -steps; x < steps; ++x) {
            const Point at = step * Point{x + 0.5, y + 0.5};
            sum += std::ranges::any_of(
                       discs_, [&](const Disc& disc) { return length_of(disc.centre - at) < disc.radius + margin; })
                       ? step * step
                       : 0;
        }
    }
    return std::max(sum, step * step);
}

std::vector<Cutout> cutouts_in(std::string_view motifs) {
    const auto all = words(motifs, blanks);
    limits::motifs.enforce(std::ssize(all), "Use fewer motifs.");
    std::vector<Cutout> cutouts;
    std::int64_t pixels = 0;
    for (const auto motif : all) {
        try {
            cutouts.emplace_back(motif_picture(motif, pixels));
        } catch (const Error& fault) {
            throw Error(fmt::format("Motif {}: {}", cutouts.size() + 1, fault.what()));
        }
    }
    if (cutouts.empty()) {
        throw Error("There is no motif. Add a picture.");
    }
    return cutouts;
}

} // namespace ayaori
