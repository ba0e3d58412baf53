#include "image/paper.hpp"

#include "image/reduce.hpp"

#include <ayaori/core/error.hpp>
#include <ayaori/core/grid.hpp>

#include <algorithm>
#include <utility>

namespace ayaori {
namespace {

/// The grain and the uneven light of a scan stay within this, of 255.
constexpr int grain = 26;

std::vector<Offset> border_of(PixelSize size) {
    std::vector<Offset> border;
    for (std::int64_t x = 0; x < size.width; ++x) {
        border.insert(border.end(), {{x, 0}, {x, size.height - 1}});
    }
    for (std::int64_t y = 0; y < size.height; ++y) {
        border.insert(border.end(), {{0, y}, {size.width - 1, y}});
    }
    return border;
}

bool lies_on(const Raster& picture, Offset at) {
    return at.x >= 0 && at.y >= 0 && at.x < picture.width() && at.y < picture.height();
}

/// Turns `from` into `mark`, from `front` on and through all that `passes`, and returns how many that was.
template <class Passes>
std::int64_t flood(const Raster& picture, Grid& parts, std::vector<Offset> front, State from, State mark,
                   const Passes& passes) {
    std::int64_t count = 0;
    for (std::vector<Offset> next; !front.empty(); front = std::exchange(next, {})) {
        for (const Offset at : front) {
            if (lies_on(picture, at) && parts[at] == from && passes(picture.at(at.x, at.y))) {
                parts[at] = mark;
                ++count;
                next.insert(next.end(), {at + Offset{1, 0}, at + Offset{-1, 0}, at + Offset{0, 1}, at + Offset{0, -1}});
            }
        }
    }
    return count;
}

enum Part : State { unknown, open_paper, paint };

/// Dust on a scan would count as outline, and keep other motifs away.
void clear_specks(const Raster& picture, Grid& parts) {
    const auto any = [](Colour) { return true; };
    const auto largest_speck = picture.width() * picture.height() / 20'000;
    for (std::int64_t y = 0; y < picture.height(); ++y) {
        for (std::int64_t x = 0; x < picture.width(); ++x) {
            if (parts[{x, y}] == unknown && flood(picture, parts, {{x, y}}, unknown, paint, any) <= largest_speck) {
                flood(picture, parts, {{x, y}}, paint, open_paper, any);
            }
        }
    }
}

/// A pixel beside the paper is a blend of it and of the strongest paint near by.
Colour without_tint(const Raster& picture, const Grid& parts, Offset at, Colour paper) {
    const Colour own = picture.at(at.x, at.y);
    Colour strongest = own;
    bool beside = false;
    for (std::int64_t i = 0; i < 25; ++i) {
        if (const Offset near = at + Offset{i % 5 - 2, i / 5 - 2}; lies_on(picture, near)) {
            beside = beside || parts[near] == open_paper;
            strongest = std::max(strongest, picture.at(near.x, near.y),
                                 [&](Colour a, Colour b) { return channel_step(a, paper) < channel_step(b, paper); });
        }
    }
    const int share = 255 * channel_step(own, paper) / std::max(1, channel_step(strongest, paper));
    return !beside || share > 230
               ? own
               : Colour{strongest.red, strongest.green, strongest.blue, static_cast<std::uint8_t>(share)};
}

} // namespace

bool clear_paper(Raster& picture) {
    auto border = border_of(picture.size());
    const auto colour_at = [&](Offset at) { return picture.at(at.x, at.y); };
    std::ranges::stable_sort(border, {}, [&](Offset at) { return lightness(colour_at(at)); });
    const Colour paper = colour_at(border[border.size() / 2]);
    const auto is_paper = [paper](Colour colour) { return channel_step(colour, paper) <= grain; };
    if (4 * std::ranges::count_if(border, is_paper, colour_at) < 3 * std::ssize(border) ||
        std::ranges::all_of(picture.pixels(), is_paper)) {
        return false;
    }
    Grid parts({picture.width(), picture.height()});
    flood(picture, parts, border, unknown, open_paper, is_paper);
    clear_specks(picture, parts);
    Raster cut(picture.size(), {0, 0, 0, 0});
    for (std::int64_t y = 0; y < picture.height(); ++y) {
        for (std::int64_t x = 0; x < picture.width(); ++x) {
            if (parts[{x, y}] == paint) {
                cut.at(x, y) = without_tint(picture, parts, {x, y}, paper);
            }
        }
    }
    picture = std::move(cut);
    return true;
}

Raster without_margins(const Raster& picture) {
    Offset least{picture.width(), picture.height()};
    Offset most{-1, -1};
    for (std::int64_t y = 0; y < picture.height(); ++y) {
        for (std::int64_t x = 0; x < picture.width(); ++x) {
            if (picture.at(x, y).alpha > 0) {
                least = {std::min(least.x, x), std::min(least.y, y)};
                most = {std::max(most.x, x), y};
            }
        }
    }
    if (most.y < 0) {
        throw Error("Nothing shows in it. Give a picture that is not all clear.");
    }
    Raster cut({most.x - least.x + 1, most.y - least.y + 1});
    for (std::int64_t y = 0; y < cut.height(); ++y) {
        std::ranges::copy(picture.row(least.y + y).subspan(least.x, cut.width()), cut.row(y).begin());
    }
    return cut;
}

} // namespace ayaori
