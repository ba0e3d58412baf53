#include <ayaori/patterns/detail/search/variety.hpp>

#include <algorithm>
#include <utility>

namespace ayaori {
namespace {

/// Each patch that occurs, rising, with its share of the plane.
using Texture = std::vector<std::pair<std::uint16_t, double>>;

/// The lowest code that a turn, a flip or the negative gives `patch`.
std::uint16_t standard(unsigned patch) {
    // Where each turn sends the bits of a patch's low byte, and of its high one.
    static const auto images = [] {
        std::array<std::array<std::uint16_t, 512>, turns::all.size()> all{};
        for (std::size_t turn = 0; turn < all.size(); ++turn) {
            for (std::int64_t bit = 0; bit < 16; ++bit) {
                const Offset to = turns::all[turn]({2 * (bit % 4) - 3, 2 * (bit / 4) - 3}) + Offset{3, 3};
                for (std::int64_t byte = 0; byte < 256; ++byte) {
                    all[turn][bit / 8 * 256 + byte] |=
                        static_cast<std::uint16_t>((byte >> (bit % 8) & 1) << (2 * to.y + to.x / 2));
                }
            }
        }
        return all;
    }();
    unsigned least = 0xffff;
    for (const auto& image : images) {
        const unsigned turned = image[patch & 255U] | image[256 + (patch >> 8U)];
        least = std::min({least, turned, turned ^ 0xffffU});
    }
    return static_cast<std::uint16_t>(least);
}

Texture texture_of(const Repeat& repeat) {
    const auto [width, rows] = repeat.block().size();
    const Grid cells = repeat.window({}, {width + 3, rows + 3});
    std::vector<std::uint16_t> patches;
    for (std::int64_t i = 0; i < width * rows; ++i) {
        unsigned patch = 0;
        for (std::int64_t bit = 0; bit < 16; ++bit) {
            patch |= unsigned{cells[{i % width + bit % 4, i / width + bit / 4}]} << bit;
        }
        patches.push_back(standard(patch));
    }
    std::ranges::sort(patches);
    Texture texture;
    for (auto from = patches.begin(); from != patches.end();) {
        const auto to = std::upper_bound(from, patches.end(), *from);
        texture.emplace_back(*from, static_cast<double>(to - from) / static_cast<double>(patches.size()));
        from = to;
    }
    return texture;
}

double shared(const Texture& a, const Texture& b) {
    double share = 0;
    for (auto i = a.begin(), j = b.begin(); i != a.end() && j != b.end();) {
        if (i->first == j->first) {
            share += std::min(i++->second, j++->second);
        } else {
            ++(i->first < j->first ? i : j);
        }
    }
    return share;
}

} // namespace

double resemblance(const Repeat& a, const Repeat& b) {
    return shared(texture_of(a), texture_of(b));
}

std::vector<Find> varied(const std::vector<Find>& finds, std::int64_t count) {
    struct Contender {
        Repeat repeat;
        Texture texture;
        /// Its greatest resemblance to a chosen one, and how many of those share its style or its lattice.
        double resemblance = 0;
        int same_style = 0;
        int same_lattice = 0;
        bool open = true;
    };
    std::vector<Contender> contenders;
    for (const Find& find : finds) {
        const Repeat repeat = repeat_of(find.notation);
        contenders.push_back({repeat, texture_of(repeat)});
    }
    const auto worth = [&](std::size_t i) {
        const Contender& contender = contenders[i];
        const double crowding = 12.0 * (0.09 * contender.same_style + 0.05 * contender.same_lattice) /
                                static_cast<double>(std::max<std::int64_t>(12, count));
        return contender.open
                   ? finds[i].score * (1.001 - contender.resemblance * contender.resemblance) / (1 + crowding)
                   : -1;
    };
    std::set<std::size_t> chosen;
    std::set<std::string> keys;
    while (std::ssize(chosen) < count && !contenders.empty()) {
        std::size_t best = 0;
        for (std::size_t i = 1; i < contenders.size(); ++i) {
            best = worth(i) > worth(best) ? i : best;
        }
        if (!std::exchange(contenders[best].open, false)) {
            break;
        }
        // One pattern can be in the pool under several styles.
        if (!keys.insert(likeness_key(contenders[best].repeat, true)).second) {
            continue;
        }
        chosen.insert(best);
        for (std::size_t i = 0; i < contenders.size(); ++i) {
            Contender& contender = contenders[i];
            contender.resemblance =
                std::max(contender.resemblance, shared(contender.texture, contenders[best].texture));
            contender.same_style += finds[i].scoring == finds[best].scoring ? 1 : 0;
            contender.same_lattice += contender.repeat.lattice() == contenders[best].repeat.lattice() ? 1 : 0;
        }
    }
    std::vector<Find> results;
    for (const std::size_t i : chosen) {
        results.push_back(finds[i]);
    }
    return results;
}

} // namespace ayaori
