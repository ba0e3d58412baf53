#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/patterns/detail/pavement/field.hpp>

#include <algorithm>
#include <numbers>

namespace ayaori {
namespace {

constexpr double full_turn = 2 * std::numbers::pi;

Point unit(Point way) {
    const double length = length_of(way);
    return length < 1e-9 ? Point{1, 0} : 1 / length * way;
}

/// Starts at even steps along `path`, half a stone to each side of it.
void start_beside(Field& field, const Path& path, bool closed) {
    double next = 0.5 * field.size(path[0]);
    for (std::size_t i = 0; i + (closed ? 0 : 1) < path.size(); ++i) {
        const Point along = path[(i + 1) % path.size()] - path[i];
        while (next < length_of(along)) {
            const Point at = path[i] + next * unit(along);
            const double size = field.size(at);
            field.starts.insert(field.starts.end(),
                                {at + size / 2 * across(unit(along)), at - size / 2 * across(unit(along))});
            limits::stone_starts.enforce(std::ssize(field.starts), "Draw shorter paths, or raise `stone`.");
            next += size;
        }
        next -= length_of(along);
    }
}

/// A square looks the same every quarter turn, so directions are blended as four times their angle. The nearest
/// side of a path counts by far the most. It is worked out once on a grid.
void follow(Field& field, const std::vector<Path>& paths, bool closed, const Road& road, double stone) {
    const Point extent = road.extent();
    const auto cells = [&](double length) {
        return std::clamp<std::int64_t>(std::llround(2 * length / stone), 2, 200);
    };
    const Size size{cells(extent.x), cells(extent.y)};
    const Point pitch{extent.x / to_point(size).x, extent.y / to_point(size).y};
    std::vector<Point> sums(checked_length((size.width + 1) * (size.height + 1)));
    for (const Path& path : paths) {
        start_beside(field, path, closed);
        for (std::size_t i = 0; i + (closed ? 0 : 1) < path.size(); ++i) {
            const Point along = path[(i + 1) % path.size()] - path[i];
            const double angle = 4 * std::atan2(along.y, along.x);
            const Point fourfold = std::min(stone, length_of(along)) * Point{std::cos(angle), std::sin(angle)};
            for (std::int64_t node = 0; node < std::ssize(sums); ++node) {
                const Point cell = to_point(Offset{node % (size.width + 1), node / (size.width + 1)});
                const Point at = road.way(road.wrapped(path[i] + 0.5 * along), {cell.x * pitch.x, cell.y * pitch.y});
                const Point off = at - nearest_on(-0.5 * along, 0.5 * along, at);
                const double nearness = 1 / (0.1 + dot(off, off) / (stone * stone));
                sums[node] = sums[node] + nearness * nearness * nearness * fourfold;
            }
        }
    }
    std::ranges::transform(sums, sums.begin(), [](Point sum) { return unit(1e40 * sum); });
    field.direction = [sums, size, pitch](Point at) {
        const Point cell{std::clamp(at.x / pitch.x, 0.0, to_point(size).x - 1e-6),
                         std::clamp(at.y / pitch.y, 0.0, to_point(size).y - 1e-6)};
        const Point part{cell.x - std::floor(cell.x), cell.y - std::floor(cell.y)};
        const auto node = static_cast<std::int64_t>(cell.y) * (size.width + 1) + static_cast<std::int64_t>(cell.x);
        const auto level = [&](std::int64_t first) { return (1 - part.x) * sums[first] + part.x * sums[first + 1]; };
        const Point sum = (1 - part.y) * level(node) + part.y * level(node + size.width + 1);
        const double angle = std::atan2(sum.y, sum.x) / 4;
        return Point{std::cos(angle), std::sin(angle)};
    };
}

/// Courses in rings round `centres`. `off_centre` gives the way to a place from the centre that it belongs to.
void ring(Field& field, const std::vector<Point>& centres, double radius, const std::function<Point(Point)>& off_centre,
          const Road& road) {
    field.direction = [off_centre](Point at) { return unit(off_centre(at)); };
    for (const Point centre : centres) {
        // From the outside in, so that the outermost course is whole.
        for (double out = radius - field.size(centre) / 2; out > 0; out -= field.size(centre + Point{out, 0})) {
            const auto count = std::max<std::int64_t>(
                1, static_cast<std::int64_t>(full_turn * out / field.size(centre + Point{out, 0}) + 0.2));
            for (std::int64_t i = 0; i < count; ++i) {
                const double angle = full_turn * (static_cast<double>(i) / static_cast<double>(count) - 0.25);
                const Point way = out * Point{std::cos(angle), std::sin(angle)};
                if (length_of(off_centre(road.wrapped(centre + way)) - way) < 1e-3) {
                    field.starts.push_back(centre + way);
                }
            }
        }
    }
}

/// Discs in staggered rows, each of which lies over the row behind.
void lay_fans(Field& field, const Road& road, double stone) {
    const Point extent = road.extent();
    const double columns = std::max(1.0, std::round(extent.x / (16 * stone)));
    const double radius = extent.x / columns / 2;
    const double rows = 2 * std::max(1.0, std::round(extent.y / radius / 1.25));
    const double pitch = extent.y / rows;
    const auto off_centre = [=](Point at) {
        for (double row = std::floor((at.y + radius) / pitch);; --row) {
            const double x = at.x - radius * (row + 1);
            const Point off{x - 2 * radius * std::round(x / (2 * radius)), at.y - row * pitch};
            if (length_of(off) <= radius || off.y > 0) {
                return off;
            }
        }
    };
    std::vector<Point> centres;
    const double spare = road.wraps() ? 0 : 1;
    for (double row = 0; row < rows + spare * (radius / pitch + 1); ++row) {
        for (double column = 0; column < columns + spare; ++column) {
            centres.push_back({radius * (2 * column + std::fmod(row + 1, 2)), row * pitch});
        }
    }
    ring(field, centres, radius, off_centre, road);
    field.is_accent = [=](Point at) { return length_of(off_centre(at)) > radius - stone; };
}

void lay_circles(Field& field, const Road& road, double stone) {
    const Point middle = 0.5 * road.extent();
    const double radius =
        stone * std::floor((road.wraps() ? std::min(middle.x, middle.y) : length_of(middle) + stone) / stone);
    // On a torus, smaller circles fill the corners between the large ones.
    const auto off_centre = [&road, middle, radius](Point at) {
        return !road.wraps() || length_of(at - middle) <= radius ? at - middle : road.way({}, at);
    };
    ring(field, road.wraps() ? std::vector{middle, Point{}} : std::vector{middle}, radius, off_centre, road);
    field.is_accent = [=](Point at) {
        return static_cast<int>(std::abs(radius - length_of(off_centre(at))) / stone) % 4 == 0;
    };
}

void lay_waves(Field& field, const Road& road, double stone) {
    const Point extent = road.extent();
    const double wave = full_turn * std::max(1.0, std::round(extent.x / (24 * stone))) / extent.x;
    constexpr double slope = 0.42;
    const auto rise = [wave](double x) { return slope / wave * std::sin(wave * x); };
    const double pitch = extent.y / (5 * std::max(1.0, std::round(extent.y / (5.2 * stone))));
    field.direction = [wave](Point at) { return unit({1, slope * std::cos(wave * at.x)}); };
    field.is_accent = [=](Point at) { return std::abs(std::fmod(std::floor((at.y - rise(at.x)) / pitch), 5)) == 0; };
    field.tone = [=](Point at) { return (std::fmod(std::floor((at.y - rise(at.x)) / pitch) + 500, 5) - 0.55) / 4.2; };
    const double spare = road.wraps() ? 0 : std::ceil(slope / wave / pitch);
    for (double course = 0.5 - spare; course * pitch < extent.y + spare * pitch; ++course) {
        for (double x = stone * std::fmod(std::abs(course) * 0.41, 1); x < extent.x;
             x += field.size({x, course * pitch}) * field.direction({x, 0}).x) {
            field.starts.push_back({x, course * pitch + rise(x)});
        }
    }
}

} // namespace

Field field_for(const FieldPlan& plan, const Road& road) {
    const double stone = plan.stone;
    Field field{.is_accent = [](Point) { return false; }};
    field.size = [stone, grade = plan.grade, extent = road.extent()](Point at) {
        return grade == 1 ? stone
                          : stone * std::pow(grade, -0.25 * (std::cos(full_turn * at.x / extent.x) +
                                                             std::cos(full_turn * at.y / extent.y)));
    };
    if (plan.bond == Bond::fans) {
        lay_fans(field, road, stone);
    } else if (plan.bond == Bond::circles) {
        lay_circles(field, road, stone);
    } else if (plan.bond == Bond::waves) {
        lay_waves(field, road, stone);
    } else if (plan.bond == Bond::guides) {
        follow(field, plan.guides, false, road, stone);
    } else if (plan.bond == Bond::outline) {
        follow(field, road.rings(), true, road, stone);
        field.is_accent = [&road, size = field.size](Point at) { return length_of(road.off_kerb(at)) < size(at); };
    } else {
        field.direction = [way = Point{std::cos(plan.angle), std::sin(plan.angle)}](Point) { return way; };
    }
    return field;
}

} // namespace ayaori
