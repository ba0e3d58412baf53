#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/scene/symmetries.hpp>

#include <algorithm>
#include <numbers>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

/// A group by its generators. `flip` is m for an upright mirror, l for a level one, g for a glide through the origin,
/// and s and o for an upright mirror and glide a quarter of a cell aside.
struct Group {
    std::string_view name;
    int rotations;
    char flip;
    bool centred;
};

constexpr std::array<Group, 17> groups{{
    {"p1", 1, ' ', false},
    {"p2", 2, ' ', false},
    {"pm", 1, 'm', false},
    {"pg", 1, 'g', false},
    {"cm", 1, 'm', true},
    {"pmm", 2, 'm', false},
    {"pmg", 2, 's', false},
    {"pgg", 2, 'o', false},
    {"cmm", 2, 'm', true},
    {"p4", 4, ' ', false},
    {"p4m", 4, 'm', false},
    {"p4g", 4, 'o', false},
    {"p3", 3, ' ', true},
    {"p3m1", 3, 'm', true},
    {"p31m", 3, 'l', true},
    {"p6", 6, ' ', true},
    {"p6m", 6, 'm', true},
}};

const Group& group_named(std::string_view name) {
    return *std::ranges::find(groups, name, &Group::name);
}

/// The fewest hexagonal cells, each 1 by the square root of 3, that fill `size` with little stretching.
Size hexagonal_cells(Point size) {
    Size best{1, 1};
    const auto strain = [&](Size cells) {
        return std::abs(std::log(size.y * to_point(cells).x / (size.x * to_point(cells).y * std::numbers::sqrt3)));
    };
    for (std::int64_t total = 3; strain(best) > 0.15 && total < 40; ++total) {
        for (std::int64_t columns = 1; columns < total; ++columns) {
            best = strain({columns, total - columns}) < strain(best) ? Size{columns, total - columns} : best;
        }
    }
    return best;
}

} // namespace

std::vector<std::string> wallpaper_groups() {
    std::vector<std::string> names;
    for (const Group& group : groups) {
        names.emplace_back(group.name);
    }
    return names;
}

bool is_hexagonal(std::string_view group) {
    return group_named(group).rotations % 3 == 0;
}

PlaneRepeat::PlaneRepeat(std::string_view name, Size size) : period(to_point(size)), motions(1) {
    const Group& group = group_named(name);
    if (group.rotations == 4 && size.width != size.height) {
        throw Error(
            fmt::format("{0} has a quarter turn, so its tile is square. Give `size {1}x{1}`.", name, size.width));
    }
    Point cell = period;
    if (is_hexagonal(name)) {
        const Point cells = to_point(hexagonal_cells(period));
        cell = period.x / cells.x * Point{1, std::numbers::sqrt3};
        period.y = cells.y * cell.y;
    }
    const double angle = 2 * std::numbers::pi / group.rotations;
    const Point turned{std::cos(angle), std::sin(angle)};
    std::vector<Similarity> generators{{turned, across(turned)}, {.origin = group.centred ? 0.5 * cell : Point{}}};
    if (group.flip != ' ') {
        const double side = group.flip == 'l' ? 1 : -1;
        generators.push_back({{side, 0},
                              {0, -side},
                              {group.flip == 's' || group.flip == 'o' ? cell.x / 2 : 0,
                               group.flip == 'g' || group.flip == 'o' ? cell.y / 2 : 0}});
    }
    generators.insert(generators.end(), {{.origin = {cell.x, 0}}, {.origin = {0, cell.y}}});
    for (std::size_t i = 0; i < motions.size(); ++i) {
        for (const Similarity& generator : generators) {
            Similarity next = generator.after(motions[i]);
            next.origin = shortest(next.origin);
            const auto is_next = [&](const Similarity& known) {
                return length_of(known.right - next.right) + length_of(known.down - next.down) +
                           length_of(shortest(known.origin - next.origin)) <
                       1e-5;
            };
            if (std::ranges::none_of(motions, is_next)) {
                motions.push_back(next);
            }
        }
    }
}

PlaneRepeat::PlaneRepeat(const Layout& layout, Size size) : period(to_point(size)) {
    const Point copies = to_point(layout.copies);
    for (std::int64_t i = 0; i < layout.copies.width * layout.copies.height; ++i) {
        const Point index = to_point(Offset{i % layout.copies.width, i / layout.copies.width});
        const double step = static_cast<double>(i * layout.part % layout.whole) / static_cast<double>(layout.whole);
        motions.push_back(layout.kind == Layout::Kind::mirror ? Similarity{{1 - 2 * index.x, 0}, {0, 1 - 2 * index.y}}
                          : layout.kind == Layout::Kind::drop
                              ? Similarity{.origin = {period.x * index.x / copies.x, period.y * step}}
                              : Similarity{.origin = {period.x * step, period.y * index.y / copies.y}});
    }
}

std::vector<Point> PlaneRepeat::scatter(std::int64_t count, Random& random) const {
    constexpr int rounds = 6;
    constexpr int tries = 80;
    std::vector<Point> places;
    const auto room = [&](Point place, std::size_t own) {
        double least = 1e30;
        for (std::size_t other = 0; other < places.size(); ++other) {
            for (const Similarity& motion : std::span(motions).subspan(other == own ? 1 : 0)) {
                const Point step = shortest(motion(other == own ? place : places[other]) - place);
                least = std::min(least, dot(step, step));
            }
        }
        return least;
    };
    for (std::int64_t turn = 0; turn < rounds * count; ++turn) {
        const auto own = static_cast<std::size_t>(turn % count);
        if (turn < count) {
            places.push_back({period.x * random.unit(), period.y * random.unit()});
        }
        double best = room(places[own], own);
        for (int i = 0; i < tries; ++i) {
            const Point step{period.x * (random.unit() - 0.5), period.y * (random.unit() - 0.5)};
            const Point place = places[own] + (i % 2 == 0 ? 1 : 0.06) * step;
            if (const double found = room(place, own); found > best) {
                best = found;
                places[own] = place;
            }
        }
    }
    return places;
}

} // namespace ayaori
